from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import ProtectedError
from django.http import Http404
from django.utils import timezone

from quizzes.accounts.models import User
from quizzes.courses import trail
from quizzes.courses.models import Course
from quizzes.jobs import services as jobs
from quizzes.jobs.models import Job
from quizzes.library.models import Item

from .models import MOST_PROBLEMS, Arrangement, Assignment, Pool
from .terms import Terms

QUIZ_DEFAULTS = {"minutes": 30, "hints": False, "verdicts": Assignment.Verdicts.CLOSED}
WORDING = {"title", "instructions"}


@dataclass(frozen=True)
class PoolPlan:
    items: Sequence[Item]
    pick: int = 1
    points: float = 10


def defaults_of(kind: str) -> dict[str, Any]:
    """Where a kind's rules differ from homework's, which are the model's own."""
    return QUIZ_DEFAULTS if kind == Assignment.Kind.QUIZ else {}


@transaction.atomic
def create_assignment(*, course: Course, pools: Sequence[PoolPlan], by: User, **fields: Any) -> Assignment:
    assignment = Assignment(course=course, **defaults_of(fields.get("kind", "")) | fields)
    assignment.full_clean()
    if assignment.due_at <= timezone.now():
        raise ValidationError({"due_at": "That time has passed."})
    if not pools:
        raise ValidationError("Choose at least one problem.")
    assignment.save()
    for plan in pools:
        _create_pool(assignment, plan)
    trail.record(course, by, f"Set “{assignment}”")
    _schedule_closing(assignment)
    return assignment


@transaction.atomic
def edit_assignment(*, assignment: Assignment, by: User, **fields: Any) -> Assignment:
    _lock(assignment)
    edited = {name for name, value in fields.items() if getattr(assignment, name) != value}
    opens_at = fields["opens_at"] if "opens_at" in edited else None
    if opens_at and opens_at > timezone.now() and assignment.attempts.filter(is_preview=False).exists():
        raise ValidationError({"opens_at": "Students have started this, so it cannot open later."})
    if changes := trail.edit(assignment, fields, assignment.course):
        trail.record(assignment.course, by, f"Changed “{assignment}”. {changes}")
    if edited - WORDING:
        grade_again(assignment)
    return assignment


@transaction.atomic
def close_now(*, assignment: Assignment, by: User) -> Job:
    """Bring the deadline forward to this moment, and grade the class. Extensions and extra time hold."""
    _lock(assignment)
    now = timezone.now()
    if not Terms(assignment).has_closed(now):
        is_late = assignment.due_at < now
        times = {"late_until": now} if is_late else {"due_at": now, "late_until": None}
        times |= {} if Terms(assignment).has_opened(now) else {"opens_at": None}
        trail.record(
            assignment.course,
            by,
            f"Closed “{assignment}”. {trail.edit(assignment, times, assignment.course)}",
        )
    return grade_again(assignment)


@transaction.atomic
def delete_assignment(*, assignment: Assignment, by: User) -> None:
    _lock(assignment)
    jobs.cancel_future(assignment)
    _delete_unless_begun(assignment, assignment, "Students have started this, so it stays with their work.")
    trail.record(assignment.course, by, f"Deleted “{assignment}”")


@transaction.atomic
def add_pools(*, assignment: Assignment, pools: Sequence[PoolPlan], by: User) -> None:
    _lock(assignment)
    if finished := _count_finished(assignment):
        raise ValidationError(
            f"{finished} {'student has' if finished == 1 else 'students have'} finished this, and would lose "
            "the points for a problem that they cannot answer. Set it as a new assignment, "
            "or reopen their work first."
        )
    for plan in pools:
        trail.record(assignment.course, by, f"Added “{_create_pool(assignment, plan)}” to “{assignment}”")


@transaction.atomic
def set_points(*, pool: Pool, points: float, by: User) -> None:
    assignment = _lock_pool(pool)
    if changes := trail.edit(pool, {"points": points}, assignment.course):
        trail.record(assignment.course, by, f"Changed “{pool}” in “{assignment}”. {changes}")
        grade_again(assignment)


@transaction.atomic
def remove_pool(*, pool: Pool, by: User) -> None:
    assignment = _lock_pool(pool)
    if assignment.pools.count() == 1:
        raise ValidationError("An assignment needs at least one problem.")
    trail.record(assignment.course, by, f"Removed “{pool}” from “{assignment}”")
    _delete_unless_begun(pool, assignment, "Students have been dealt this. Set its points to 0 instead.")


@transaction.atomic
def arrange(*, assignment: Assignment, student: User, by: User, **fields: Any) -> Arrangement:
    """Grant an extension or extra time, excuse the student, or change their mark."""
    _lock(assignment)
    arrangement, _ = Arrangement.objects.get_or_create(assignment=assignment, student=student)
    times = arrangement.due_at, arrangement.extra_minutes
    extension = fields.get("due_at")
    if extension and extension != arrangement.due_at and extension <= assignment.due_at:
        raise ValidationError({"due_at": "An extension must end after the class's due time."})
    if changes := trail.edit(arrangement, fields, assignment.course):
        trail.record(assignment.course, by, f"On “{assignment}”. {changes}", student=student)
    if times != (arrangement.due_at, arrangement.extra_minutes):
        _schedule_closing(assignment)
        _grade(assignment, student_ids=[student.pk])  # Work already handed in may no longer be late.
    return arrangement


def grade_again(assignment: Assignment) -> Job:
    _schedule_closing(assignment)
    return _grade(assignment)


def _lock(assignment: Assignment) -> None:
    """Make teachers take turns, each with the row as it now is. Students do not wait on this kind of lock."""
    try:
        assignment.refresh_from_db(from_queryset=Assignment.objects.select_for_update(no_key=True))
    except Assignment.DoesNotExist:
        raise Http404 from None


def _lock_pool(pool: Pool) -> Assignment:
    assignment = pool.assignment
    _lock(assignment)
    try:
        pool.refresh_from_db(fields=["points"])
    except Pool.DoesNotExist:
        raise Http404 from None
    return assignment


def _grade(assignment: Assignment, **when_and_whom: Any) -> Job:
    return jobs.enqueue(
        "grade_class", assignment, course=assignment.course, assignment_id=assignment.pk, **when_and_whom
    )


def _schedule_closing(assignment: Assignment) -> None:
    """One student's extension grades only them: an upgrade since the closing must not move the others."""
    jobs.cancel_future(assignment)
    now, usual = timezone.now(), Terms(assignment)
    if not usual.has_closed(now):
        _grade(assignment, at=usual.closes_at)
    later = defaultdict(list)
    for arrangement in assignment.arrangements.all():
        terms = Terms(assignment, arrangement)
        if terms.closes_at != usual.closes_at and not terms.has_closed(now):
            later[terms.closes_at].append(arrangement.student_id)
    for moment, student_ids in later.items():
        _grade(assignment, at=moment, student_ids=student_ids)


def _count_finished(assignment: Assignment) -> int:
    now, arranged = timezone.now(), {each.student_id: each for each in assignment.arrangements.all()}
    return sum(
        each.handed_in_at is not None
        or now > Terms(assignment, arranged.get(each.student_id)).ends_at(each.timed_from)
        for each in assignment.attempts.filter(is_preview=False)
    )


def _create_pool(assignment: Assignment, plan: PoolPlan) -> Pool:
    if assignment.adapts and (plan.pick > 1 or Pool.objects.filter(assignment=assignment).exists()):
        raise ValidationError("This assignment chooses its own problems, so none can be added.")
    pool = Pool(assignment=assignment, pick=plan.pick, points=plan.points)
    try:
        pool.full_clean()
    except ValidationError as error:
        raise ValidationError(error.messages) from None
    if plan.pick > len(set(plan.items)):
        raise ValidationError(f"Cannot deal {plan.pick} problems from a pool of {len(set(plan.items))}.")
    if (
        plan.pick + sum(Pool.objects.filter(assignment=assignment).values_list("pick", flat=True))
        > MOST_PROBLEMS
    ):
        raise ValidationError(f"An assignment can have at most {MOST_PROBLEMS} problems.")
    pool.save()
    pool.items.set(plan.items)
    return pool


def _delete_unless_begun(doomed: Assignment | Pool, assignment: Assignment, refusal: str) -> None:
    assignment.attempts.filter(is_preview=True).delete()
    try:
        type(doomed).objects.filter(pk=doomed.pk).delete()
    except ProtectedError:
        raise ValidationError(refusal) from None
