"""Numbers drawn before a large class starts its quiz. They only save time: drawing later gives the same."""

import json
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

from django.db.models import Count, Q, QuerySet
from django.utils import timezone

from problem_templates.drawing import draw
from quizzes.assignments.models import Assignment
from quizzes.courses.models import Membership
from quizzes.library.models import Revision

from .picking import candidates, picks

LARGE_CLASS = 100
NOTICE = timedelta(minutes=15)
MOST_VARIANTS = 20_000  # Of about 700 bytes each.

_stock: dict[tuple[int, datetime, int], str] = {}


def variant_of(revision: Revision, seed: int) -> dict[str, Any]:
    stocked = _stock.pop((revision.pk, revision.created_at, seed), None)
    return json.loads(stocked) if stocked else draw(revision.template, seed).to_json()


def large_quizzes_at_hand() -> QuerySet[Assignment]:
    """Those that are open or about to be, the most urgent first."""
    now, students = timezone.now(), Q(course__memberships__role=Membership.Role.STUDENT)
    quizzes = Assignment.objects.filter(kind=Assignment.Kind.QUIZ, due_at__gt=now)
    near = quizzes.filter(Q(opens_at=None) | Q(opens_at__lt=now + NOTICE))
    sized = near.annotate(size=Count("course__memberships", filter=students))
    return sized.filter(size__gte=LARGE_CLASS).order_by("due_at")


def restock(quizzes: list[Assignment]) -> Iterator[None]:
    """Draw for all who have yet to start, and drop the rest. It yields after each draw."""
    wanted = {}
    for revision, seed in _to_be_dealt(quizzes):
        wanted[revision.pk, revision.created_at, seed] = revision, seed
        if len(wanted) == MOST_VARIANTS:
            break
    for key in _stock.copy().keys() - wanted.keys():
        _stock.pop(key, None)
    for key, (revision, seed) in wanted.items():
        if key not in _stock:
            _stock[key] = json.dumps(draw(revision.template, seed).to_json())
            yield


def _to_be_dealt(quizzes: list[Assignment]) -> Iterator[tuple[Revision, int]]:
    for quiz in quizzes:
        pools, among = list(quiz.pools.all()), candidates(quiz)
        students = Membership.objects.filter(course=quiz.course_id, role=Membership.Role.STUDENT)
        waiting = students.exclude(user__in=quiz.attempts.values("student"))
        for student_id in waiting.values_list("user", flat=True):
            for pool in pools:
                yield from picks(pool, student_id, among)
