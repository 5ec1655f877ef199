from collections.abc import Iterable
from uuid import uuid4

from django.db.models import Max, Q

import learning
from quizzes.jobs.running import Progress, batch

from .models import Difficulty, Observation

AT_A_TIME = 5000
# PostgreSQL may commit a lower id after a higher one, so the latest gaps are looked at again.
MOST_AWAITED = 500


@batch("Learning how hard each problem is")
def fold_answers(progress: Progress, *, afresh: bool = False) -> None:
    """Bring the shared estimates up to the latest answer, or with `afresh` make them again from the first."""
    row, _ = Difficulty.objects.get_or_create(pk=1)
    state, start, awaited = ({}, 0, []) if afresh else (row.state, row.folded_through, row.awaited)
    shared = learning.Shared.from_json(state)
    end = max(start, Observation.objects.aggregate(last=Max("pk"))["last"] or 0)
    awaited = _fold(shared, awaited, Q(pk__in=awaited))
    for first in progress.over(range(start + 1, end + 1, AT_A_TIME)):
        ids = range(first, min(first + AT_A_TIME, end + 1))
        awaited = [*awaited, *_fold(shared, ids, Q(pk__range=(ids[0], ids[-1])))][-MOST_AWAITED:]
    # A fold gives way to any other that finished first, and a fresh start to none.
    target = Difficulty.objects.all() if afresh else Difficulty.objects.filter(version=row.version)
    target.update(state=shared.to_json(), folded_through=end, awaited=awaited, version=uuid4().hex)


def _fold(shared: learning.Shared, ids: Iterable[int], having_them: Q) -> list[int]:
    """Fold these observations, and return the ids of those that are missing."""
    traces = dict(Observation.objects.filter(having_them).order_by("pk").values_list("pk", "trace"))
    for trace in traces.values():
        learning.update_shared(shared, trace)
    return [pk for pk in ids if pk not in traces]
