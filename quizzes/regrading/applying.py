"""Regrading some attempts while their students go on answering."""

import json
import secrets

from django.db import transaction
from django.db.models import Count, F, Max, OuterRef, Subquery, Sum
from django.db.models.functions import Coalesce

from problem_templates.drawing import draw
from quizzes.attempts.grading import save_points
from quizzes.attempts.models import Attempt, Problem, Response

from .models import NOISE, Move, Regrade
from .remarking import MARK, Dealt, Remarking, remark, sittings
from .rows import among, insert_missing, update_rows

Fate = Move.Fate
Points = dict[int, float]  # By attempt.


def try_out(regrade: Regrade, attempt_ids: list[int]) -> None:
    remarking = remark(regrade, attempt_ids)
    with transaction.atomic():
        # Applying clears the dry run's moves, so none may be added after it.
        if not Regrade.objects.select_for_update(no_key=True).filter(pk=regrade.pk, applied_at=None).exists():
            return
        fates, before = _fates(regrade, remarking.problems), _points(attempt_ids)
        if regrade.assignment.adapts:
            with transaction.atomic():  # Its points are no sum, so do it and undo it.
                _lock(attempt_ids)
                _write(regrade, remarking, fates, attempt_ids)
                after = _points(attempt_ids)
                transaction.set_rollback(True)
        else:
            after = _foreseen(regrade, remarking.problems, fates, before)
        _record_moves(regrade, remarking.problems, fates, before, after)


def carry_out(regrade: Regrade, attempt_ids: list[int]) -> None:
    """The marking is done before the lock, and again under it only if something has changed meanwhile."""
    stamp = _stamp(regrade, attempt_ids)
    remarking = remark(regrade, attempt_ids)
    with transaction.atomic():
        before = _lock(attempt_ids)
        regrade.assignment.refresh_from_db()
        if _stamp(regrade, attempt_ids) != stamp:
            remarking = remark(regrade, attempt_ids)
        fates = _fates(regrade, remarking.problems)
        _write(regrade, remarking, fates, attempt_ids)
        _record_moves(regrade, remarking.problems, fates, before, _points(attempt_ids))


def _lock(attempt_ids: list[int]) -> Points:
    attempts = Attempt.objects.select_for_update().filter(pk__in=among(attempt_ids)).order_by("pk")
    return dict(attempts.values_list("pk", "points"))


def _points(attempt_ids: list[int]) -> Points:
    return dict(Attempt.objects.filter(pk__in=among(attempt_ids)).values_list("pk", "points"))


def _write(regrade: Regrade, remarking: Remarking, fates: dict[int, str], attempt_ids: list[int]) -> None:
    update_rows(Response, MARK, remarking.marks)
    update_rows(
        Problem,
        ("revision_id", "variant", "credit"),
        [
            (regrade.revision_id, json.dumps(each.variant), each.new_credit, each.pk)
            for each in remarking.problems
            if not each.cause
        ],
    )
    for problem in Problem.objects.filter(pk__in=[pk for pk in fates if fates[pk] == Fate.DEALT]):
        _deal_again(regrade, problem)
    attempts = regrade.assignment.attempts.filter(pk__in=among(attempt_ids))
    if regrade.assignment.adapts:
        for attempt in attempts:
            save_points(attempt)
    else:
        own = Problem.objects.filter(attempt=OuterRef("pk")).order_by().values("attempt")
        total = own.annotate(total=Sum(F("credit") * F("pool__points"))).values("total")
        attempts.update(points=Coalesce(Subquery(total), 0.0))


def _stamp(regrade: Regrade, attempt_ids: list[int]) -> tuple:
    """Whatever could change a remarking changes this too."""
    assignment = regrade.assignment
    problems = Problem.objects.filter(attempt__in=among(attempt_ids))
    return (
        [getattr(assignment, field.attname) for field in assignment._meta.concrete_fields],
        list(assignment.arrangements.order_by("pk").values_list("student", "due_at", "extra_minutes")),
        problems.aggregate(Count("pool"), Max("pk"), Sum("revision"), Count("attempt__graded_at")),
        Response.objects.filter(problem__attempt__in=among(attempt_ids)).aggregate(Count("pk"), Max("pk")),
    )


def _fates(regrade: Regrade, problems: list[Dealt]) -> dict[int, str]:
    """For each problem that cannot be marked again."""
    misfits = Problem.objects.filter(pk__in=[each.pk for each in problems if each.cause])
    return {
        problem.pk: Fate.FINISHED if sitting.is_over else Fate.DEALT if regrade.deal_again else Fate.MISFIT
        for problem, sitting in sittings(regrade, misfits).items()
    }


def _foreseen(regrade: Regrade, problems: list[Dealt], fates: dict[int, str], before: Points) -> Points:
    worth, after = dict(regrade.assignment.pools.values_list("pk", "points")), dict(before)
    for problem in problems:
        is_lost = fates.get(problem.pk) == Fate.DEALT and not regrade.never_lower
        gain = ((0.0 if is_lost else problem.new_credit) - problem.credit) * worth[problem.pool_id]
        after[problem.attempt_id] = max(0.0, after[problem.attempt_id] + gain)
    return after


def _record_moves(
    regrade: Regrade, problems: list[Dealt], fates: dict[int, str], before: Points, after: Points
) -> None:
    notes = {each.attempt_id: (str(fates[each.pk]), each.cause) for each in problems if each.pk in fates}
    marked = str(Fate.MARKED), ""
    insert_missing(
        Move,
        ("regrade_id", "attempt_id", "before", "after", "fate", "cause"),
        [
            (regrade.pk, pk, points, after[pk], *notes.get(pk, marked))
            for pk, points in before.items()
            if abs(after[pk] - points) > NOISE or pk in notes
        ],
    )


def _deal_again(regrade: Regrade, old: Problem) -> None:
    """The old problem stays in the attempt with its responses. Without a pool it is worth nothing."""
    kept = old.credit if regrade.never_lower else 0
    Problem.objects.create(
        student_id=old.student_id,
        course_id=old.course_id,
        attempt_id=old.attempt_id,
        pool_id=old.pool_id,
        revision_id=regrade.revision_id,
        variant=draw(regrade.template, secrets.randbits(128)).to_json(),
        credit=kept,
        kept_credit=kept,
    )
    Problem.objects.filter(pk=old.pk).update(pool=None)
