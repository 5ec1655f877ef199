"""The demo's course and people, and what each of its scenes needs."""

import random
import secrets
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from django.contrib.auth.hashers import make_password
from django.utils import timezone
from django.utils.text import slugify

from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment
from quizzes.assignments.services import PoolPlan, create_assignment
from quizzes.courses.models import Course, Membership
from quizzes.courses.services import create_course
from quizzes.jobs import running
from quizzes.jobs.models import Job
from quizzes.library.models import Item

from .students import SimulatedStudent

ABILITIES = {
    **{"Asha Rao": 0.95, "Ben Okafor": 0.3, "Chen Wei": 0.9, "Dara Murphy": 0.45, "Elif Kaya": 0.8},
    **{"Farid Haddad": 0.6, "Grace Mensah": 0.85, "Hiro Tanaka": 0.35, "Inés García": 0.7},
    **{"Jomo Kariuki": 0.9, "Kavya Nair": 0.75, "Lukas Novák": 0.5, "Mina Park": 0.8, "Noor Rahman": 0.65},
    **{"Olu Adeyemi": 0.55, "Pavel Sokolov": 0.7},
}


@dataclass(frozen=True)
class Classroom:
    course: Course
    teacher: User
    visitor: SimulatedStudent  # The account that "Be a student" opens.
    classmates: list[SimulatedStudent]

    def set(self, title: str, *pools: list[str], days: int, **fields: Any) -> Assignment:
        """Each student is dealt one template from each pool."""
        plans = [PoolPlan([Item.objects.get(name=name) for name in names]) for names in pools]
        return create_assignment(
            course=self.course, pools=plans, by=self.teacher, title=title, due_at=due_in(days), **fields
        )


def enrol_the_class() -> Classroom:
    # A password that nobody knows, since a student without one is shown as waiting for a sign-in slip.
    password, chance = make_password(secrets.token_urlsafe()), random.Random(1)
    teacher = User.objects.create_user("teacher", name="Demo Teacher", is_teacher=True, is_superuser=True)
    course, students = create_course(by=teacher, title="Theory of Machines"), []
    for number, (name, ability) in enumerate({"Demo Student": 0.6, **ABILITIES}.items()):
        username, student_id = slugify(name) if number else "student", f"{number + 1:04}"
        user = User.objects.create(username=username, name=name, password=password)
        course.memberships.create(
            user=user,
            role=Membership.Role.STUDENT,
            student_id=student_id,
            section="AB"[number % 2],
            lms_ids={"login": username, "sourced_id": f"user-{student_id}"},  # As a class list would bring.
        )
        students.append(SimulatedStudent(user, ability, chance))
    return Classroom(course, teacher, students[0], students[1:])


def due_in(days: int) -> datetime:
    return (timezone.now() + timedelta(days=days)).replace(hour=23, minute=59, second=0, microsecond=0)


def finish(kind: str) -> None:
    """Run the batches of a kind that are due, since no worker has started yet."""
    due = Job.objects.filter(kind=kind, state=Job.State.WAITING, run_at__lte=timezone.now())
    for job_id in list(due.order_by("pk").values_list("pk", flat=True)):
        running.run(job_id)
