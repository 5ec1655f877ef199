"""Working out, without writing anything, what a regrade makes of some attempts."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from django.db.models import F, QuerySet
from django.db.models.lookups import IsNull
from django.utils import timezone

from problem_templates.marking import mark
from problem_templates.numeric.bulk import Keys, Sent, mark_all
from problem_templates.variant import Variant
from problem_templates.verdicts import Mark, Verdict
from quizzes.assignments.terms import Terms
from quizzes.attempts.models import Problem, Response
from quizzes.attempts.sitting import Sitting
from quizzes.attempts.work import Work
from quizzes.library.models import Revision

from .fitting import misfit
from .models import Regrade
from .rows import among

MARK = ("verdict", "credit", "message", "value", "diagnosis")
KEPT = "This problem was corrected after you answered. You keep the marks that this answer had earned."
NO_ANSWER = "With this student’s numbers, the corrected problem has no answer."


@dataclass(slots=True)
class Dealt:
    """A problem's row. Model instances would cost more than marking does."""

    pk: int
    attempt_id: int
    pool_id: int
    revision_id: int
    variant: dict[str, Any]
    credit: float
    kept_credit: float
    is_ungraded: bool
    new_credit: float = 0.0
    cause: str = ""
    # The part and new credit of each response, by its id.
    earned: dict[int, tuple[str, float]] = field(default_factory=dict)


@dataclass
class Remarking:
    problems: list[Dealt]
    marks: list[tuple]  # MARK and the id, of each response whose mark changes.


def problems_of(regrade: Regrade) -> QuerySet[Problem]:
    """Those that a later regrade has moved on stay there."""
    problems = Problem.objects.filter(
        pool__assignment=regrade.assignment_id, attempt__is_preview=False, revision__item=regrade.item_id
    )
    is_same_item = regrade.revision.item_id == regrade.item_id
    return problems.filter(revision__lte=regrade.revision_id) if is_same_item else problems


def remark(regrade: Regrade, attempt_ids: list[int]) -> Remarking:
    problems, template = _read(regrade, attempt_ids), regrade.template
    fitting = [problem for problem in problems if not problem.cause]
    if not fitting:
        return Remarking(problems, [])
    keys = Keys(template, [problem.variant["given"] for problem in fitting])
    places = {}
    for place, (problem, answers, is_finite) in enumerate(
        zip(fitting, keys.answers(), keys.finite.tolist(), strict=True)
    ):
        if is_finite:
            problem.variant["answers"], places[problem.pk] = answers, place
        else:
            problem.cause = NO_ANSWER
    responses = Response.objects.filter(problem__in=among(places)).order_by("problem", "pk")
    rows = list(responses.values_list("pk", "problem", "part", "text", "unit", "decimal_mark", *MARK))
    sent = [Sent(places[row[1]], *row[2:6]) for row in rows]
    steps, carry = template.steps, regrade.assignment.carry
    in_bulk = iter(mark_all(keys, [each for each in sent if each.part in steps], carry=carry))
    changed, never_lower, adapts = [], regrade.never_lower, regrade.assignment.adapts
    for row, each in zip(rows, sent, strict=True):
        problem, old = fitting[each.variant], row[6:]
        fresh = next(in_bulk) if each.part in steps else _mark_question(regrade, problem, each)
        new = _settled(old, fresh, never_lower, adapts)
        problem.earned[row[0]] = each.part, new[1]
        if new != old:
            changed.append((*new, row[0]))
    _add_up(regrade, [fitting[place] for place in places.values()])
    return Remarking(problems, changed)


def _read(regrade: Regrade, attempt_ids: list[int]) -> list[Dealt]:
    columns = ("pk", "attempt", "pool", "revision", "variant", "credit", "kept_credit")
    found = problems_of(regrade).filter(attempt__in=among(attempt_ids))
    problems = [Dealt(*row) for row in found.values_list(*columns, IsNull(F("attempt__graded_at"), True))]
    revisions = Revision.objects.filter(pk__in={problem.revision_id for problem in problems})
    old, new = {revision.pk: revision.template for revision in revisions}, regrade.template
    for each in problems:
        each.new_credit = each.credit
        each.cause = misfit(old[each.revision_id], new, each.variant["deals"], is_running=each.is_ungraded)
    return problems


def _mark_question(regrade: Regrade, problem: Dealt, sent: Sent) -> Mark:
    variant = Variant.from_json(problem.variant)
    return mark(regrade.template, variant, {sent.part: sent.text}, decimal_mark=sent.decimal_mark)[sent.part]


def _settled(old: tuple, new: Mark, never_lower: bool, adapts: bool) -> tuple:
    """Grades are rebuilt from the responses, so credit that must never fall is kept in them."""
    verdict, credit = old[:2]
    if verdict == Verdict.UNREADABLE and new.credit <= credit:
        return old  # It cost no try, and must not cost one now.
    if never_lower and new.credit < credit:
        if adapts:
            return old  # Mastery is judged by verdicts as well.
        return str(new.verdict), credit, f"{new.message} {KEPT}", new.value, new.diagnosis
    return str(new.verdict), new.credit, new.message, new.value, new.diagnosis


def _add_up(regrade: Regrade, problems: list[Dealt]) -> None:
    """`Work` holds the rules of credit. Without penalties, alike marks share one reckoning."""
    assignment, template = regrade.assignment, regrade.template
    if assignment.hint_cost or assignment.late_penalty:
        works = _works(regrade, problems)
        for problem in problems:
            work = works[problem.pk]
            work.template = template
            for response in work.responses:  # One sent meanwhile has the chunk worked out again.
                response.credit = problem.earned.get(response.pk, ("", 0.0))[1]
            problem.new_credit = work.credit
        return
    alike = defaultdict(list)
    for problem in problems:
        alike[problem.kept_credit, frozenset(problem.earned.values())].append(problem)
    for (kept, earned), members in alike.items():
        responses = [Response(part=part, credit=credit) for part, credit in earned]
        work = Work(Problem(kept_credit=kept), None, responses, [])
        work.template = template
        credit = work.credit
        for problem in members:
            problem.new_credit = credit


def sittings(regrade: Regrade, problems: QuerySet[Problem]) -> dict[Problem, Sitting]:
    assignment, now = regrade.assignment, timezone.now()
    arranged = assignment.arrangements.filter(student__in=problems.values("student"))
    own = {each.student_id: each for each in arranged}
    return {
        each: Sitting(each.attempt, Terms(assignment, own.get(each.student_id)), now)
        for each in problems.select_related("attempt").defer("variant", "drafts")
        if each.attempt
    }


def _works(regrade: Regrade, problems: list[Dealt]) -> dict[int, Work]:
    found = Problem.objects.filter(pk__in=[each.pk for each in problems])
    seated = sittings(regrade, found.prefetch_related("responses", "hints"))
    return {problem.pk: Work.on(problem, sitting.now, sitting) for problem, sitting in seated.items()}
