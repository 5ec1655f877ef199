"""A simulated class, its quiz and its answers. Import this only while a site is running."""

import random
import secrets
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta

from django.conf import settings
from django.contrib.auth import BACKEND_SESSION_KEY, HASH_SESSION_KEY, SESSION_KEY
from django.contrib.auth.hashers import make_password
from django.contrib.sessions.backends.db import SessionStore
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment
from quizzes.assignments.services import PoolPlan, create_assignment
from quizzes.attempts.models import Problem, Response
from quizzes.attempts.work import Work
from quizzes.courses.models import Membership
from quizzes.courses.services import create_course
from quizzes.library.models import Item
from quizzes.prepared import Prepared
from quizzes.progress.models import Observation

PASSWORD = "a simulated student's phrase"
PROBLEMS = 5
SHARE_RIGHT = 0.7


@dataclass(frozen=True)
class Answer:
    problem: int
    part: str
    text: str

    @property
    def form(self) -> dict[str, str]:
        return {f"answer-{self.part}": self.text, f"was-{self.part}": "", "check": self.part}


@transaction.atomic
def set_quiz(size: int) -> tuple[Assignment, list[User]]:
    """A timed quiz that marks at once. Each student gets their own pick of 20 problems with figures."""
    teacher = User.objects.create(username="teacher", name="Teacher", is_teacher=True)
    course, password = create_course(by=teacher, title="Machines"), make_password(PASSWORD)
    students = User.objects.bulk_create(
        User(username=f"student{n}", name=f"Student {n}", password=password) for n in range(size)
    )
    Membership.objects.bulk_create(Membership(course=course, user=each, role="student") for each in students)
    numeric = Item.objects.filter(kind="numeric").order_by("name")
    illustrated = [item for item in numeric if item.newest_revision().template.figure]
    chosen = random.Random(0).sample(illustrated, 4 * PROBLEMS)
    pools = [PoolPlan(chosen[first::PROBLEMS]) for first in range(PROBLEMS)]
    rules = {"kind": "quiz", "minutes": 30, "tries": 3, "due_at": timezone.now() + timedelta(hours=2)}
    rules |= {"verdicts": "at_once", "hints": True}
    return create_assignment(course=course, pools=pools, by=teacher, title="Quiz", **rules), students


@transaction.atomic
def signed_in(students: list[User]) -> list[dict[str, str]]:
    """Each student's cookies, as if they had signed in earlier."""
    jars = []
    for student in students:
        session = SessionStore()
        session[SESSION_KEY], session[HASH_SESSION_KEY] = str(student.pk), student.get_session_auth_hash()
        session[BACKEND_SESSION_KEY] = settings.AUTHENTICATION_BACKENDS[0]
        session.create()
        jars.append({settings.SESSION_COOKIE_NAME: session.session_key, "csrftoken": secrets.token_hex(16)})
    return jars


def answers_of(student: User) -> Iterator[Answer]:
    """One for each part, in order. A wrong one fits no known slip, so the marker has to try them all."""
    chance = random.Random(student.pk)
    for problem in _problems(student):
        work = Work(problem, None, [], [])
        for part, key in work.presenter.answer_texts().items():
            if part in work.template.steps and chance.random() > SHARE_RIGHT:
                key = f"{work.template.units[part].from_si(work.variant.answers[part].centre) * 1.37:.4g}"
            yield Answer(problem.pk, part, key)


@Prepared  # The simulated students share their cores with the site, so they should cost little.
def _problems(student: User) -> QuerySet[Problem]:
    problems = Problem.objects.filter(student=student).select_related("revision", "course")
    return problems.only("variant", "revision__created_at", "course__decimal_mark")


def check_stored(acknowledged: list[Answer]) -> tuple[bool, str]:
    """Whether each acknowledged answer is stored once, marked, and counted in its student's progress."""
    rows = list(Response.objects.values_list("pk", "problem", "part", "text", "verdict"))
    stored = Counter(Answer(*row[1:4]) for row in rows)
    once = sum(stored[answer] == 1 for answer in acknowledged)
    counted = Observation.objects.filter(response__in=Response.objects.values("pk")).count()
    verdicts = ", ".join(f"{count:,} {name}" for name, count in Counter(row[4] for row in rows).most_common())
    words = f"{once:,} of {len(acknowledged):,} stored once ({verdicts}); {counted:,} counted in progress"
    return once == len(acknowledged) > 0 and counted > 0, words
