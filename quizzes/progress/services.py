"""Taking answers into a student's progress, one at a time or all over again."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from typing import Any

from django.db import transaction
from django.db.models import Exists, F, QuerySet, Subquery
from django.utils import timezone

import learning
from quizzes.jobs import services as jobs
from quizzes.jobs.models import Job
from quizzes.prepared import Prepared, insert, save_fields

from .models import Difficulty, Learner, Observation
from .selectors import shared, shared_at

FOLD_AFTER = timedelta(minutes=1)
DERIVED = ["template", "skill", "is_proof", "slip", "slip_title", "easiness", "trace"]

Key = tuple[int, str, int]  # A problem, its part, and a response or 0.


@dataclass(frozen=True)
class Entry:
    """A piece of evidence, and where it came from."""

    key: Key
    template: str
    time: datetime
    evidence: learning.Evidence
    slip: str = ""
    slip_title: str = ""


@transaction.atomic(savepoint=False)
def record(*, student_id: int, entries: Sequence[Entry], are_new: bool = False) -> None:
    """Count each entry once. Answers stored in this very transaction `are_new`, which saves looking."""
    if not entries:
        return
    learner = _lock(student_id)
    if not are_new:
        counted = Observation.objects.filter(problem__in={entry.key[0] for entry in entries})
        keys = set(counted.values_list("problem", "part", "response"))
        if not (entries := [entry for entry in entries if entry.key not in keys]):
            return
    state, now = learning.Student.from_json(learner.state), shared_at(learner.shared_version)
    for entry in sorted(entries, key=lambda entry: entry.time):
        insert(_observe(student_id, state, entry, _easiness(now, entry)))
    learner.state, learner.version = state.to_json(), learner.version + 1
    save_fields(learner, "state", "version")
    if not learner.will_fold:
        jobs.enqueue("fold_answers", learner, course=None, at=timezone.now() + FOLD_AFTER)


def rebuild(*, student_id: int, gather: Callable[[Collection[Key]], Sequence[Entry]]) -> None:
    """Work a student's progress out afresh. `gather` is told which answers have counted so far."""
    # The arithmetic holds no lock, so it starts over if the student answers meanwhile.
    while True:
        learner, _ = Learner.objects.get_or_create(student_id=student_id)
        old = {each.key: each for each in Observation.objects.filter(student_id=student_id)}
        state, now, fresh = learning.Student(), shared(), []
        entries = sorted(gather(old), key=lambda entry: entry.time)
        counted = sorted((each for each in entries if each.key in old), key=lambda each: old[each.key].pk)
        for entry in [*counted, *(each for each in entries if each.key not in old)]:
            was = old.get(entry.key)
            is_alike = was is not None and was.skill == entry.evidence.item.skill
            easiness = was.easiness if was and is_alike else _easiness(now, entry)
            fresh.append(_observe(student_id, state, entry, easiness))
        with transaction.atomic():
            unmoved = Learner.objects.filter(pk=student_id, version=learner.version)
            if unmoved.update(state=state.to_json(), version=F("version") + 1):
                _replace(old, fresh)
                return


def _lock(student_id: int) -> Any:
    if learner := _locked_learner.first(student_id):
        return learner
    Learner.objects.bulk_create([Learner(student_id=student_id)], ignore_conflicts=True)
    return _locked_learner.first(student_id)


@Prepared
def _locked_learner(student_id: int) -> QuerySet[Learner]:
    """The student's row, with all else that an answer needs to know, in one query."""
    rows = Learner.objects.select_for_update().annotate(
        shared_version=Subquery(Difficulty.objects.values("version")[:1]),
        will_fold=Exists(Job.objects.filter(state=Job.State.WAITING, kind="fold_answers")),
    )
    return rows.filter(pk=student_id)


def _easiness(now: learning.Shared, entry: Entry) -> list[Any]:
    item = entry.evidence.item
    return [now.course, now.skills.get(item.skill), now.items.get(item.id)]


def _observe(student_id: int, state: learning.Student, entry: Entry, easiness: list[Any]) -> Observation:
    evidence, item = entry.evidence, entry.evidence.item
    if state.time and state.time > entry.time.timestamp():  # Released late: the clock must not run back.
        evidence = replace(evidence, time=datetime.fromtimestamp(state.time, UTC))
    then = learning.Shared(easiness[0], {item.skill: easiness[1]}, {item.id: easiness[2]})
    problem, part, response = entry.key
    return Observation(
        student_id=student_id,
        problem=problem,
        part=part,
        response=response,
        template=entry.template,
        skill=item.skill,
        is_proof=evidence.kind == "proof",
        slip=entry.slip,
        slip_title=entry.slip_title,
        easiness=easiness,
        trace=list(learning.record(state, then, evidence)),
    )


def _replace(old: dict[Key, Observation], fresh: list[Observation]) -> None:
    """A row that stays keeps its id, which is its place in the order of answers."""
    changed = []
    for each in fresh:
        if was := old.pop(each.key, None):
            each.pk = was.pk
            if any(getattr(each, name) != getattr(was, name) for name in DERIVED):
                changed.append(each)
    Observation.objects.filter(pk__in=[each.pk for each in old.values()]).delete()
    Observation.objects.bulk_create(
        changed, update_conflicts=True, update_fields=DERIVED, unique_fields=["id"]
    )
    Observation.objects.bulk_create(each for each in fresh if each.pk is None)
