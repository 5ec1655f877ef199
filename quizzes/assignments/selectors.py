from datetime import datetime

from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from quizzes.accounts.models import User
from quizzes.courses.selectors import Role, courses_of
from quizzes.prepared import Prepared

from .models import Arrangement, Assignment, Pool
from .terms import Terms


def _assignments() -> QuerySet[Assignment]:
    return Assignment.objects.select_related("course").prefetch_related("pools")


def set_for(student: User, now: datetime) -> QuerySet[Assignment]:
    """The assignments of a student's courses that have opened."""
    opened = Q(opens_at=None) | Q(opens_at__lte=now)
    return _assignments().filter(opened, course__in=courses_of(student, Role.STUDENT))


def set_by(teacher: User) -> QuerySet[Assignment]:
    return _assignments().filter(course__in=courses_of(teacher, Role.TEACHER))


def assignment_seen_by(user: User, assignment_id: int) -> Assignment:
    return _assignment_seen_by.or_404(user, assignment_id, timezone.now())


@Prepared
def _assignment_seen_by(user: User, assignment_id: int, now: datetime) -> QuerySet[Assignment]:
    return (set_for(user, now) | set_by(user)).filter(pk=assignment_id)


def assignment_set_by(teacher: User, assignment_id: int) -> Assignment:
    return get_object_or_404(set_by(teacher), pk=assignment_id)


def pool_set_by(teacher: User, pool_id: int) -> Pool:
    return get_object_or_404(Pool, assignment__in=set_by(teacher), pk=pool_id)


def terms_set_for(student: User, now: datetime) -> list[Terms]:
    own = {each.assignment_id: each for each in Arrangement.objects.filter(student=student)}
    return [Terms(assignment, own.get(assignment.pk)) for assignment in set_for(student, now)]
