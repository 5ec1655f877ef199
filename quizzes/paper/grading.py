"""Turning a row of an upload into an attempt, marked as any other is."""

import re
from contextlib import suppress

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from quizzes.assignments.terms import terms_for
from quizzes.attempts.grading import grade_attempt, store_response
from quizzes.attempts.models import LONGEST_ANSWER, Attempt, Problem, Response
from quizzes.attempts.sitting import Sitting
from quizzes.attempts.work import Work
from quizzes.courses import trail
from solvers.quantities import Unreadable, read_answer

from .models import Row, Sheet, Upload
from .sheets import Question, applied_regrades, questions_on

Outcome = Row.Outcome
LEFT_BLANK = {"", "-", "–", "—"}
ANSWERED_ONLINE = (
    "This student has answered online. To count the paper instead, tick “Replace work done online” "
    "and upload again."
)


@transaction.atomic
def grade_row(upload: Upload, row_id: int) -> None:
    row = upload.rows.select_for_update().filter(pk=row_id, outcome=Outcome.WAITING).first()
    if row is None or row.sheet_id is None:
        return
    sheet = Sheet.objects.select_for_update().get(pk=row.sheet_id)
    try:
        with transaction.atomic():
            row.outcome = _grade(upload, sheet, row.typed)
        row.note = _unread(sheet)
    except ValidationError as refusal:
        row.outcome, row.note = Outcome.REFUSED, refusal.messages[0]
    row.save(update_fields=["outcome", "note"])


def _grade(upload: Upload, sheet: Sheet, cells: dict[str, str]) -> str:
    assignment, was = upload.assignment, sheet.typed
    if sheet.newest_upload > upload.pk:
        raise ValidationError("A later upload has graded this sheet.")
    # Paper is never late: the teacher took it in, however long they took to type it up.
    sheet.sat_at = sheet.sat_at or min(timezone.now(), terms_for(assignment, sheet.student_id).due_at)
    attempt, _ = Attempt.objects.select_for_update().get_or_create(
        assignment=assignment, student_id=sheet.student_id, defaults={"started_at": sheet.sat_at}
    )
    questions = questions_on(sheet, applied_regrades(assignment))
    # A column that the file lacks stays as it was, so that each marker can upload their own questions.
    sheet.typed = {**(was or {}), **_checked(sheet, questions, cells)}
    sheet.typed = {heading: text for heading, text in sheet.typed.items() if text}
    sheet.newest_upload = upload.pk
    sheet.save()
    if sheet.typed == was and not upload.replace_online:
        return Outcome.UNCHANGED
    if not _set_aside_online_work(upload, sheet, attempt, questions) and sheet.typed == was:
        return Outcome.UNCHANGED
    attempt.handed_in_at = attempt.handed_in_at or max(sheet.sat_at, attempt.started_at)
    attempt.save(update_fields=["handed_in_at"])
    sitting = Sitting.of(attempt, timezone.now())
    for question in questions:
        is_same = all((was or {}).get(each) == sheet.typed.get(each) for each in question.headings.values())
        if not (is_same and question.printed.problem):
            _mark(sitting, sheet, question)
    grade_attempt(attempt_id=attempt.pk)
    if upload.by:
        what = f"{'Entered' if was is None else 'Corrected'} the paper answers to “{assignment}”"
        trail.record(assignment.course, upload.by, what + _changes(was, sheet.typed), student=sheet.student)
    return Outcome.GRADED if was is None else Outcome.CORRECTED


def _checked(sheet: Sheet, questions: list[Question], cells: dict[str, str]) -> dict[str, str]:
    known = {heading for question in questions for heading in question.headings.values()}
    withdrawn = tuple(f"Q{each.number}" for each in sheet.printed.filter(pool=None))
    for heading, text in cells.items():
        if heading not in known and text not in LEFT_BLANK and re.sub("[a-z]", "", heading) not in withdrawn:
            raise ValidationError(f"It has an answer under {heading}, but sheet {sheet} has no such part.")
        if len(text) > LONGEST_ANSWER:
            raise ValidationError(f"{heading} is longer than the limit of {LONGEST_ANSWER} characters.")
    return {heading: text for heading, text in cells.items() if heading in known}


def _set_aside_online_work(upload: Upload, sheet: Sheet, attempt: Attempt, questions: list[Question]) -> bool:
    """It is kept, but without a pool it is worth nothing. Problems that were only looked at go."""
    assert sheet.sat_at is not None
    counting = attempt.problems.exclude(pool=None)
    online = Response.objects.filter(problem__attempt=attempt).exclude(sent_at=sheet.sat_at)
    answered = set(
        counting.filter(Q(pk__in=online.values("problem")) | ~Q(drafts={})).values_list("pk", flat=True)
    )
    if answered and not upload.replace_online:
        raise ValidationError(ANSWERED_ONLINE)
    for printed in (question.printed for question in questions):
        if printed.problem and (printed.problem_id in answered or printed.problem.pool_id is None):
            printed.problem = None
    others = counting.exclude(pk__in=[each.printed.problem_id or 0 for each in questions])
    others.exclude(pk__in=answered).filter(flags=None, responses=None).delete()
    return bool(others.update(pool=None))


def _mark(sitting: Sitting, sheet: Sheet, question: Question) -> None:
    assert sheet.typed is not None and sheet.sat_at is not None
    printed = question.printed
    if printed.problem:
        # A part keeps its best mark, so a slip in typing up has to go. The audit trail keeps it.
        printed.problem.responses.all().delete()
    else:
        revision, variant = question.key
        printed.problem = Problem.objects.create(
            student_id=sheet.student_id,
            course=sitting.assignment.course,
            attempt=sitting.attempt,
            pool_id=printed.pool_id,
            revision=revision,
            variant=variant.to_json(),
        )
        printed.save(update_fields=["problem"])
    work = Work(printed.problem, sitting, [], [])
    for part in work.template.parts:
        if (text := sheet.typed.get(question.headings[part], "")) not in LEFT_BLANK:
            store_response(work, part, _as_sent(question, work, part, text), sheet.decimal_mark, sheet.sat_at)


def _as_sent(question: Question, work: Work, part: str, text: str) -> str:
    """What the page would have sent for what the student wrote."""
    page = question.page
    if part in page.variant.deals:
        is_list = page.variant.deals[part].options and re.fullmatch(r"\d+([ ,;.]+\d+)*", text)
        return ",".join(re.findall(r"\d+", text)) if is_list else text
    shown = page.template.units[part]
    if shown != work.template.units[part]:  # A correction has changed the unit since it was printed.
        with suppress(Unreadable):
            if read_answer(text, shown, page.decimal_mark).typed is None:
                return f"{text} {shown.text}"[:LONGEST_ANSWER]
    return text


def _unread(sheet: Sheet) -> str:
    unread = Response.objects.filter(problem__in=sheet.printed.values("problem"), verdict="unreadable")
    return " ".join(f"“{each.text}” earned nothing: {each.message}" for each in unread)


def _changes(was: dict[str, str] | None, now: dict[str, str]) -> str:
    if was is None:
        return ""
    changed = [heading for heading in {**was, **now} if was.get(heading) != now.get(heading)]
    return ". " + "; ".join(f"{each}: {was.get(each, 'none')} → {now.get(each, 'none')}" for each in changed)
