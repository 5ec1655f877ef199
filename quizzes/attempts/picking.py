"""Which templates a student gets from an assignment's pools, and with which seeds."""

import random
from collections.abc import Iterator
from typing import Any

from django.db.models import F, OuterRef, QuerySet, Subquery
from django.utils.crypto import salted_hmac

from quizzes.assignments.models import Assignment, Pool
from quizzes.library.models import Revision
from quizzes.prepared import Prepared


def picks(pool: Pool, student_id: int, among: list[Any]) -> Iterator[tuple[Revision, int]]:
    """`among` is the assignment's `candidates`. The same student always gets the same picks."""
    chance = secret_chance(f"{pool.pk}/{student_id}")
    for revision in chance.sample([each for each in among if each.pool_id == pool.pk], pool.pick):
        yield revision, chance.getrandbits(128)


@Prepared
def candidates(assignment: Assignment) -> QuerySet[Any]:
    """The newest revision of each pool's templates."""
    newest = Revision.objects.filter(item=OuterRef("item")).order_by("-pk").values("pk")[:1]
    revisions = Revision.objects.filter(item__pools__assignment=assignment, pk=Subquery(newest))
    return revisions.annotate(pool_id=F("item__pools")).order_by("item_id")


def secret_chance(label: str) -> random.Random:
    """From the server's secret, so nobody can work out a classmate's numbers."""
    return random.Random(salted_hmac("deal", label, algorithm="sha256").digest())
