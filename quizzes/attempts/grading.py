"""From text to marks to points, and the end of an attempt."""

import logging
from dataclasses import asdict
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from problem_templates.marking import mark
from problem_templates.verdicts import Mark, Verdict
from quizzes.accounts.models import User
from quizzes.courses import trail
from quizzes.jobs import services as jobs
from quizzes.prepared import Prepared, insert, save_fields

from .adapting import outcome
from .evidence import record_shown
from .models import Attempt, Flag, Problem, Response
from .selectors import works_of
from .sitting import Sitting
from .work import Work, is_blank

logger = logging.getLogger(__name__)

NOT_MARKED = "We could not mark this. Your answer is kept, it cost no try, and your teacher has been told."


def store_response(
    work: Work, part: str, text: str, decimal_mark: str, sent_at: datetime, *, is_from_draft: bool = False
) -> Response:
    """Mark an answer against the earlier ones as they stand. The caller holds the work's lock."""
    carry = work.sitting is None or work.sitting.assignment.carry
    try:
        marks = mark(
            work.template,
            work.variant,
            {part: text},
            earlier=work.standing,
            decimal_mark=decimal_mark,
            carry=carry,
        )
    except Exception:  # Our fault must never cost a student their answer.
        logger.exception("Could not mark %s of problem %s", part, work.problem.pk)
        Flag.objects.create(problem=work.problem, comment=f"Trunnion could not mark “{text}” for {part}.")
        marks = {part: Mark(Verdict.UNREADABLE, message=NOT_MARKED)}
    step = work.template.steps.get(part)
    response = Response(
        problem=work.problem,
        part=part,
        text=text,
        unit=step.unit.text if step else "",
        decimal_mark=decimal_mark,
        sent_at=sent_at,
        is_from_draft=is_from_draft,
        **asdict(marks[part]),
    )
    work.responses.append(insert(response))
    return response


def save_points(attempt: Attempt) -> None:
    if attempt.assignment.adapts:
        attempt.points = outcome(Sitting.of(attempt, timezone.now())).share * attempt.assignment.points
    else:
        attempt.points = sum(problem.earned or 0 for problem in _earnings(attempt))
    save_fields(attempt, "points", "graded_at")


@Prepared
def _earnings(attempt: Attempt) -> QuerySet[Any]:
    return Problem.objects.filter(attempt=attempt).only("pk").annotate(earned=F("credit") * F("pool__points"))


@transaction.atomic
def grade_attempt(*, attempt_id: int) -> Sitting:
    """Rebuild an attempt's points from its responses. If it is over, first mark its saved drafts."""
    attempt = Attempt.objects.select_for_update().get(pk=attempt_id)
    sitting = Sitting.of(attempt, timezone.now())
    works = works_of(sitting)
    for work in works:
        if sitting.is_over:
            mark_drafts(work)
        work.problem.credit = work.credit
    Problem.objects.bulk_update([work.problem for work in works], ["drafts", "credit"])
    attempt.graded_at = (attempt.graded_at or sitting.now) if sitting.is_over else None
    save_points(attempt)
    record_shown(attempt.student_id, works)
    schedule_end(sitting)
    return sitting


def up_to_date(attempt: Attempt) -> Sitting:
    """The attempt as it stands, graded now if its time has run out, so that a stalled queue delays nobody."""
    sitting = Sitting.of(attempt, timezone.now())
    return grade_attempt(attempt_id=attempt.pk) if sitting.is_over and not attempt.graded_at else sitting


def current_work(problem: Problem) -> Work:
    if problem.attempt is None:
        return Work.on(problem, timezone.now())
    sitting = up_to_date(problem.attempt)
    if sitting.attempt is not problem.attempt:
        problem.refresh_from_db(fields=["drafts", "credit"])
    return Work.on(problem, sitting.now, sitting)


@transaction.atomic
def hand_in(*, attempt: Attempt) -> Sitting:
    now = timezone.now()
    attempt = Attempt.objects.select_for_update().get(pk=attempt.pk)
    if not Sitting.of(attempt, now).is_over:
        attempt.handed_in_at = now
        attempt.save(update_fields=["handed_in_at"])
    return grade_attempt(attempt_id=attempt.pk)


@transaction.atomic
def reopen(*, attempt: Attempt, by: User) -> Sitting:
    """Undo a hand-in and restart any time limit. The deadline still holds."""
    Attempt.objects.filter(pk=attempt.pk).update(handed_in_at=None, reopened_at=timezone.now())
    trail.record(attempt.assignment.course, by, f"Reopened “{attempt.assignment}”", student=attempt.student)
    return grade_attempt(attempt_id=attempt.pk)


def schedule_end(sitting: Sitting, *, is_new: bool = False) -> None:
    """A time limit that runs out before the assignment closes needs a job of its own."""
    if sitting.terms.time_limit is None:
        return
    attempt = sitting.attempt
    if not is_new:
        jobs.cancel_future(attempt)
    if not sitting.is_over and sitting.ends_at < sitting.terms.closes_at:
        jobs.enqueue(
            "end_attempt",
            attempt,
            course=sitting.assignment.course,
            at=sitting.ends_at,
            attempt_id=attempt.pk,
        )


def mark_drafts(work: Work) -> None:
    for part in work.parts:
        draft = work.problem.drafts.pop(part.name, None)
        if draft and not is_blank(draft["text"]) and part.can_improve and draft["text"] != part.text:
            saved_at = datetime.fromisoformat(draft["at"])
            store_response(
                work, part.name, draft["text"], draft["decimal_mark"], saved_at, is_from_draft=True
            )
