"""Running a job row. A batch must be safe to run twice, since a worker can die at any line."""

import logging
import time
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, TypeVar

from django.db import connection, transaction
from django.db.models import F
from django.utils import timezone

from quizzes.text import storable

from . import leases
from .leases import LEASE
from .locks import limit_locks
from .models import Job

logger = logging.getLogger(__name__)

MOST_RUNS = 4
FIRST_PAUSE = LEASE / 12
SECONDS_BETWEEN_REPORTS = 0.5
LONGEST_CAUSE = 1000

Each = TypeVar("Each")
Function = TypeVar("Function", bound=Callable[..., Any])
State = Job.State


@dataclass(frozen=True)
class Batch:
    title: str
    function: Callable[..., Any]


BATCHES: dict[str, Batch] = {}


def batch(title: str) -> Callable[[Function], Function]:
    """Offer `function(progress, **arguments)` as a kind of job. What it returns is stored as JSON.

    Stored jobs name the function and its arguments, so neither may be renamed after a release.
    """

    def register(function: Function) -> Function:
        BATCHES[function.__name__] = Batch(title, function)
        return function

    return register


class _SharedOut(Exception):
    """The job has nothing to do until its chunks are done."""


class _Interrupted(Exception):
    """The process is ending, or another worker has taken the job over."""


@dataclass(frozen=True)
class Progress:
    job: Job

    def over(self, items: Collection[Each]) -> Iterator[Each]:
        """Go through the items, moving the progress bar. The batch may be stopped between any two."""
        reported = -SECONDS_BETWEEN_REPORTS
        for done, item in enumerate(items):
            if time.monotonic() - reported >= SECONDS_BETWEEN_REPORTS:
                if leases.stopping.is_set() or not leases.update(self.job, done=done, total=len(items)):
                    raise _Interrupted
                leases.note_step(self.job)
                reported = time.monotonic()
            yield item

    def share(self, chunk: Callable[..., Any], ids: Iterable[int], *, size: int, **arguments: Any) -> None:
        """Have the batch `chunk(progress, ids=[...], **arguments)` cover the ids, on any free workers.

        This frees the worker, and the calling batch runs again from its top when all chunks are done.
        Only then does the call return, so a batch can share once. A lone chunk runs on the spot.
        """
        if self.job.chunks.exists():
            pieces = []
        else:
            waiting = iter(ids)
            pieces = list(iter(lambda: list(islice(waiting, size)), []))
            if len(pieces) < 2:
                leases.update(self.job, total=sum(map(len, pieces)))
                for piece in pieces:
                    chunk(self, ids=piece, **arguments)
                return
        with transaction.atomic():
            whole = Job.objects.select_for_update().get(pk=self.job.pk)
            if (whole.state, whole.runs) != (State.RUNNING, self.job.runs):
                raise _SharedOut
            if pieces:
                alike = {"kind": chunk.__name__, "subject": f"job:{whole.pk}", "course_id": whole.course_id}
                Job.objects.bulk_create(
                    Job(whole=whole, arguments={"ids": piece, **arguments}, **alike) for piece in pieces
                )
                leases.update(whole, done=0, total=sum(map(len, pieces)))
            if not whole.chunks.exclude(state=State.DONE).exists():
                return
            leases.update(whole, state=State.SHARED)
        raise _SharedOut


def run(job_id: int) -> None:
    if job := leases.claim(job_id):
        with leases.kept(job):
            _run_claimed(job)


def _run_claimed(job: Job) -> None:
    try:
        if job.runs > MOST_RUNS:
            raise RuntimeError("its worker stopped each time that it ran")
        limit_locks()
        result = BATCHES[job.kind].function(Progress(job), **job.arguments)
        _end_run(job, State.DONE, done=F("total"), result=result, error="", finished_at=timezone.now())
    except _SharedOut:
        pass
    except _Interrupted:  # No failure, so it does not count towards MOST_RUNS.
        leases.update(job, state=State.WAITING, runs=job.runs - 1, send_at=timezone.now())
    except Exception as error:
        logger.exception("%s failed", job)
        if not connection.in_atomic_block:
            connection.close_if_unusable_or_obsolete()  # A dropped connection may be the very cause.
        again = timezone.now() + FIRST_PAUSE * 2 ** (job.runs - 1)
        state = State.WAITING if job.runs < MOST_RUNS else State.FAILED
        _end_run(job, state, error=_cause(error), run_at=again, send_at=again)


def _cause(error: Exception) -> str:
    return storable(f"{type(error).__name__}: {error}"[:LONGEST_CAUSE])


@transaction.atomic
def _end_run(job: Job, state: str, **fields: Any) -> None:
    # The whole's row is the lock, so that of two chunks ending together one sees that it is the last.
    whole = Job.objects.select_for_update().get(pk=job.whole_id) if job.whole_id else None
    if not leases.update(job, state=state, **fields):
        return
    if whole is None:
        if state == State.DONE:
            job.chunks.all().delete()
    elif state == State.FAILED:
        leases.update(whole, state=State.FAILED, error=fields["error"])
    elif state == State.DONE:
        leases.update(whole, done=F("done") + len(job.arguments["ids"]))
        if whole.state == State.SHARED and not whole.chunks.exclude(state=State.DONE).exists():
            # Waiting for chunks was no failure, so it does not count towards MOST_RUNS.
            leases.update(whole, state=State.WAITING, runs=0, send_at=timezone.now())
