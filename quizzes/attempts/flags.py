"""A student's report that something is wrong with a problem."""

from django.core.exceptions import ValidationError
from django.utils import timezone

from .models import Flag, Problem

MOST_OPEN_FLAGS = 5


def raise_flag(*, problem: Problem, comment: str) -> Flag:
    if problem.course_id is None:
        raise ValidationError("This problem belongs to no course, so there is no teacher to tell.")
    if problem.flags.filter(resolved_at=None).count() >= MOST_OPEN_FLAGS:
        raise ValidationError("Your teacher has your reports on this problem already.")
    flag = Flag(problem=problem, comment=comment)
    flag.full_clean()
    flag.save()
    return flag


def resolve_flag(*, flag: Flag) -> None:
    flag.resolved_at = timezone.now()
    flag.save(update_fields=["resolved_at"])
