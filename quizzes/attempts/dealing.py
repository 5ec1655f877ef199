"""Giving students their problems."""

import secrets
from datetime import datetime

from django.conf import settings
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils import timezone

from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment, Pool
from quizzes.assignments.terms import terms_for
from quizzes.courses.models import Course
from quizzes.courses.selectors import courses_of, teaches
from quizzes.library.models import Item, Revision
from quizzes.prepared import Prepared, insert, insert_all

from .adapting import next_pick
from .evidence import variant_key
from .grading import grade_attempt, hand_in, mark_drafts, schedule_end
from .models import Attempt, Problem
from .picking import candidates, picks, secret_chance
from .selectors import (
    WITHHELD,
    attempt_on,
    is_being_asked,
    problems_in,
    require_not_withheld,
    works_of,
)
from .sitting import Sitting
from .stock import variant_of
from .work import Work

DRAWS_FOR_A_NEW_VARIANT = 12
NO_COURSE = "Practice on this site is for people in a course. Join one with your teacher’s code."


def start_attempt(*, assignment: Assignment, student: User) -> Attempt:
    """Start an assignment, or come back to it. Any problem that the teacher has added since is dealt too."""
    now, terms = timezone.now(), terms_for(assignment, student.pk)
    attempt = attempt_on.first(assignment, student)
    if attempt:
        attempt.assignment = assignment
    if attempt and Sitting(attempt, terms, now).is_over:
        return attempt
    is_preview = teaches(student, assignment.course)
    if is_preview:
        items = Item.objects.filter(pools__assignment=assignment)
        require_not_withheld(student, *items.values_list("pk", flat=True))
    if not is_preview and (terms.has_closed(now) or not terms.has_opened(now)):
        raise ValidationError("This assignment is not open.")
    # Drawn before the transaction, so that a class starting together does not wait on the arithmetic.
    problems = _draw_missing(assignment, student, attempt)
    if attempt is None:
        attempt = Attempt(assignment=assignment, student=student, is_preview=is_preview)
        return _begin(Sitting(attempt, terms, now), problems)
    return _add(attempt, problems) if problems else attempt


def _begin(sitting: Sitting, problems: list[Problem]) -> Attempt:
    attempt = sitting.attempt
    try:
        with transaction.atomic():
            _deal(insert(attempt), problems)
            schedule_end(sitting, is_new=True)
    except IntegrityError:  # A double click: the other request dealt these same problems.
        return attempt_on.or_404(attempt.assignment, attempt.student)
    return attempt


@transaction.atomic
def _add(attempt: Attempt, problems: list[Problem]) -> Attempt:
    attempt = Attempt.objects.select_for_update().get(pk=attempt.pk)
    dealt = {problem.pool_id for problem in problems_in(attempt)}
    _deal(attempt, [problem for problem in problems if problem.pool_id not in dealt])
    return attempt


def _deal(attempt: Attempt, problems: list[Problem]) -> None:
    for problem in problems:
        problem.attempt = attempt
    insert_all(problems)


@transaction.atomic
def move_on(*, problem: Problem) -> Problem | None:
    """End a problem of an assignment that adapts, and give the next. After the last, hand the work in."""
    if not (problem.attempt and problem.pool and problem.attempt.assignment.adapts):
        raise ValidationError("Only mastery homework and adaptive quizzes deal one problem at a time.")
    now = timezone.now()
    attempt = Attempt.objects.select_for_update().get(pk=problem.attempt.pk)
    sitting = Sitting.of(attempt, now)
    if sitting.is_over:
        return None
    works = works_of(sitting)
    last = works[-1].problem
    if last.pk != problem.pk:  # A double click, or a stale tab.
        return last
    mark_drafts(works[-1])
    last.left_at = last.left_at or now
    last.save(update_fields=["drafts", "left_at"])
    following = _draw_next(problem.pool, attempt.student, works, now)
    if following is None:
        hand_in(attempt=attempt)
        return None
    following.attempt = attempt
    following.save()
    grade_attempt(attempt_id=attempt.pk)
    return following


def may_practise(user: User) -> bool:
    return settings.OPEN_PRACTICE or user.is_teacher or courses_of(user).exists()


def deal_practice(*, student: User, item: Item, skill: str = "", reason: str = "") -> Problem:
    if not may_practise(student):
        raise PermissionDenied(NO_COURSE)
    require_not_withheld(student, item.pk)
    for _ in range(DRAWS_FOR_A_NEW_VARIANT):
        problem = new_problem(student, courses_of(student).first(), item, secrets.randbits(128))
        if not is_being_asked(problem):
            break
    else:
        raise PermissionDenied(WITHHELD)
    problem.skill, problem.reason = skill, reason
    problem.save()
    return problem


def new_problem(student: User, course: Course | None, item: Item, seed: int) -> Problem:
    return _drawn(student, course, item.newest_revision(), seed)


def _drawn(student: User, course: Course | None, revision: Revision, seed: int) -> Problem:
    return Problem(student=student, course=course, revision=revision, variant=variant_of(revision, seed))


@transaction.atomic
def discard_preview(*, assignment: Assignment, teacher: User) -> None:
    assignment.attempts.filter(student=teacher, is_preview=True).delete()


@Prepared
def _pools(assignment: Assignment) -> QuerySet[Pool]:
    return Pool.objects.filter(assignment=assignment)


def _draw_missing(assignment: Assignment, student: User, attempt: Attempt | None) -> list[Problem]:
    dealt = {problem.pool_id for problem in problems_in(attempt)} if attempt else set()
    pools = [pool for pool in _pools(assignment) if pool.pk not in dealt]
    for pool in pools:
        pool.assignment = assignment
    if assignment.adapts:
        return [first for pool in pools if (first := _draw_next(pool, student, [], timezone.now()))]
    problems, among = [], candidates(assignment) if pools else []
    for pool in pools:
        for revision, seed in picks(pool, student.pk, among):
            problems.append(_drawn(student, assignment.course, revision, seed))
            problems[-1].pool = pool
    return problems


def _draw_next(pool: Pool, student: User, works: list[Work], now: datetime) -> Problem | None:
    chance = secret_chance(f"{pool.pk}/{student.pk}/{len(works)}")
    pick = next_pick(pool.assignment, student, works, now, chance)
    if pick is None:
        return None
    # A question that was asked before proves nothing new, and would waste a turn.
    asked = {variant_key(work.problem) for work in works}
    for _ in range(DRAWS_FOR_A_NEW_VARIANT):
        problem = new_problem(student, pool.assignment.course, pick.item, chance.getrandbits(128))
        if variant_key(problem) not in asked:
            break
    problem.pool, problem.skill, problem.reason = pool, pick.skill, pick.reason
    return problem
