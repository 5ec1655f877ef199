import random
from datetime import timedelta
from pathlib import Path
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.text import slugify

from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment
from quizzes.assignments.services import PoolPlan, arrange, close_now, create_assignment
from quizzes.attempts.dealing import start_attempt
from quizzes.attempts.flags import raise_flag
from quizzes.authoring.drafts import draft_from
from quizzes.authoring.publishing import release
from quizzes.courses.models import Course, Membership
from quizzes.courses.services import create_course
from quizzes.library.models import Item

from .gradebook import weight_the_grades
from .practice import add_practice
from .students import NAMES, SimulatedStudent

DUE_IN = timedelta(days=7)


def demo_user(role: str) -> User:
    return User.objects.get(username=role)


@transaction.atomic
def build_demo() -> None:
    """Make the demo on its first start. Later starts keep whatever visitors have done."""
    if User.objects.filter(username="teacher").exists():
        return
    teacher = User.objects.create_user("teacher", name="Demo Teacher", is_teacher=True, is_superuser=True)
    course = create_course(by=teacher, title="Theory of Machines")
    visitor, *classmates = _enrol(course)
    visitor.ability = 0.4  # So that the student's notebook has slips in it.

    first = _set(
        course, teacher, "Pulleys and speeds", ["pulleys-from-sum", "compound-drive", "driven-diameter"]
    )
    _work(first, [visitor, *classmates[:-1]])
    close_now(assignment=first, by=teacher)

    problems = ["power-from-tight-side", "open-drive-power", "v-belt-power", "kinds-of-drive"]
    _work(_set(course, teacher, "Belt drives", problems, tries=5), classmates[:10])

    quiz = {
        "kind": Assignment.Kind.QUIZ,
        "minutes": 20,
        "hints": False,
        "verdicts": Assignment.Verdicts.HANDED_IN,
    }
    _set(course, teacher, "Quick quiz on belts", ["length", "tensions-from-power"], **quiz)

    add_practice(course, teacher)
    weight_the_grades(course, teacher)

    source = Path(__file__).with_name("torsion.yaml").read_text("utf-8")
    release(draft_from(course=course, by=teacher, source=source), source)
    arrange(assignment=first, student=classmates[1].user, by=teacher, excused=True, comment="Away ill.")
    raise_flag(problem=classmates[3].user.problems.earliest("pk"), comment="Which pulley is the driver?")


def _enrol(course: Course) -> list[SimulatedStudent]:
    chance, students = random.Random(1), []
    for number, name in enumerate(["Demo Student", *NAMES]):
        user = User.objects.create_user(slugify(name) if number else "student", name=name)
        course.memberships.create(
            user=user, role=Membership.Role.STUDENT, student_id=f"{number + 1:04}", section="AB"[number % 2]
        )
        students.append(SimulatedStudent(user, chance.uniform(0.35, 0.95), chance))
    return students


def _set(course: Course, teacher: User, title: str, names: list[str], **fields: Any) -> Assignment:
    pools = [PoolPlan([Item.objects.get(name=f"belts/{name}")]) for name in names]
    due_at = (timezone.now() + DUE_IN).replace(hour=23, minute=59, second=0, microsecond=0)
    return create_assignment(course=course, pools=pools, by=teacher, title=title, due_at=due_at, **fields)


def _work(assignment: Assignment, students: list[SimulatedStudent]) -> None:
    for student in students:
        for problem in start_attempt(assignment=assignment, student=student.user).problems.all():
            student.work_on(problem)
