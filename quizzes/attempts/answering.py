"""What a student does on a problem. Each write locks the work, checks the clock, and stores the raw text."""

from collections.abc import Collection, Mapping
from datetime import datetime

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from quizzes.prepared import Prepared, save_fields
from quizzes.text import storable

from .evidence import record_answers, record_shown
from .grading import grade_attempt, mark_drafts, save_points, store_response
from .models import LONGEST_ANSWER, Attempt, HintOpened, Problem
from .work import Part, Work, is_blank

MOST_RESPONSES = 500


class ChangedElsewhere(ValidationError):
    """A draft would overwrite text that its sender has never seen."""

    def __init__(self, text: str) -> None:
        super().__init__("This answer has been changed on another device.")
        self.text = text


def answer(
    *,
    problem: Problem,
    typed: Mapping[str, str],
    drafts: Mapping[str, str] | None = None,
    was: Collection[str] = (),
    at: datetime | None = None,
) -> Work:
    """Mark the typed parts and save the drafts. Where verdicts come later, it is all drafts.

    `was`, if given, lists every text that the sender means to replace. `at` is when the request arrived.
    """
    now = at or timezone.now()  # Before the lock: waiting for it must not make an answer late.
    with transaction.atomic():
        work = _lock_open(problem, now)
        texts = _cleaned(work, {**(drafts or {}), **typed})
        stored = len(work.responses)
        for part in work.parts:
            if part.name not in texts:
                continue
            text = texts[part.name]
            if was and part.text not in (text, *was):
                raise ChangedElsewhere(part.text)
            if part.is_open:
                _take(part, text, now, is_sent=part.name in typed)
        if work.sitting and work.sitting.is_overtaken:
            mark_drafts(work)
        if stored >= MOST_RESPONSES and len(work.responses) > stored:
            raise ValidationError(f"A problem takes at most {MOST_RESPONSES} answers.")
        has_gained = work.credit != work.problem.credit
        work.problem.credit = work.credit
        save_fields(work.problem, "drafts", "credit")
        new = work.responses[stored:]
        if work.sitting and (has_gained or (new and work.sitting.assignment.adapts)):
            save_points(work.sitting.attempt)
        record_answers(work, new)
        if work.sitting and work.sitting.attempt.graded_at:
            # It arrived in time, but the deadline's job or the hand-in took the lock first.
            grade_attempt(attempt_id=work.sitting.attempt.pk)
    return work


def open_hint(*, problem: Problem, part: str, number: int, at: datetime | None = None) -> Work:
    """Open a part's hint by its number, from 1, so that a double click opens only one."""
    now = at or timezone.now()
    with transaction.atomic():
        work = _lock_open(problem, now)
        _cleaned(work, {part: ""})
        state = Part(work, part)
        if number > state.hints_opened:
            if not state.hints_left:
                raise ValidationError("There is no further hint for this part.")
            work.hints.append(HintOpened.objects.create(problem=work.problem, part=part, at=now))
    return work


@transaction.atomic
def show_solution(*, problem: Problem) -> Work:
    """Reveal the worked solution, after which the problem takes no more answers."""
    now = timezone.now()
    work = _lock(problem, now)
    if not work.offers_solution:
        raise ValidationError("The solution is not available yet.")
    work.problem.solution_shown_at = work.problem.solution_shown_at or now
    work.problem.save(update_fields=["solution_shown_at"])
    record_shown(work.problem.student_id, [work])
    return work


@Prepared
def _locked_attempt(attempt_id: int) -> QuerySet[Attempt]:
    return Attempt.objects.select_for_update().filter(pk=attempt_id)


@Prepared
def _locked_problem(problem_id: int) -> QuerySet[Problem]:
    return Problem.objects.select_for_update().filter(pk=problem_id)


def _lock(problem: Problem, now: datetime) -> Work:
    if problem.attempt:
        locked = _locked_attempt.or_404(problem.attempt.pk)
        locked.assignment = problem.attempt.assignment
        problem.attempt = locked
    fresh = _locked_problem.or_404(problem.pk)
    fresh.attempt, fresh.course = problem.attempt, problem.course
    # What is loaded already saves a query, unless a regrade has just changed it.
    if fresh.pool_id == problem.pool_id:
        fresh.pool = problem.pool
    if fresh.revision_id == problem.revision_id:
        fresh.revision = problem.revision
    return Work.on(fresh, now)


def _lock_open(problem: Problem, now: datetime) -> Work:
    work = _lock(problem, now)
    if work.sitting and work.sitting.is_over:
        reason = (
            "You have handed this in" if work.sitting.attempt.handed_in_at else "The time for this has ended"
        )
        raise ValidationError(
            f"{reason}, so it takes no more answers. What you saved before still counts.", code="over"
        )
    if work.problem.is_replaced:
        raise ValidationError(
            "Your teacher has replaced this problem, so it takes no more answers.", code="over"
        )
    if work.problem.left_at:
        raise ValidationError("You have gone on from this problem, so it takes no more answers.", code="over")
    if not work.is_open:
        raise ValidationError(
            "You have seen the solution, so this problem takes no more answers.", code="over"
        )
    return work


def _cleaned(work: Work, texts: Mapping[str, str]) -> dict[str, str]:
    for part, text in texts.items():
        if part not in work.template.parts:
            raise ValidationError(f"There is no such part. The parts are {', '.join(work.template.parts)}.")
        if len(text) > LONGEST_ANSWER:
            raise ValidationError(f"An answer may have at most {LONGEST_ANSWER} characters.")
    return {part: storable(text) for part, text in texts.items()}


def _take(part: Part, text: str, now: datetime, *, is_sent: bool) -> None:
    work, decimal_mark = part.work, part.decimal_mark_of(text)
    if is_sent and work.marks_at_once and not is_blank(text):
        work.problem.drafts.pop(part.name, None)
        if not _is_repeat(part, text, decimal_mark):
            store_response(work, part.name, text, decimal_mark, now)
    elif text != part.text:
        work.problem.drafts[part.name] = {"text": text, "decimal_mark": decimal_mark, "at": now.isoformat()}


def _is_repeat(part: Part, text: str, decimal_mark: str) -> bool:
    """The same answer again, as from a double click, unless an earlier part has changed under it."""
    latest = part.latest
    if latest is None or not latest.spends_a_try:
        return False
    if latest.text.strip() != text.strip() or latest.decimal_mark != decimal_mark:
        return False
    feeds = part.work.template.feeds.get(part.name, ())
    return not any(
        each.part in feeds and each.pk > latest.pk and each.spends_a_try for each in part.work.responses
    )
