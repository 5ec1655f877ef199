from datetime import datetime
from functools import partial
from typing import Any

from django.db import transaction
from django.db.models import Model, Q
from django.utils import timezone

from quizzes.courses.models import Course
from quizzes.prepared import insert

from .models import Job
from .running import BATCHES
from .scheduler import RESEND_AFTER, send
from .selectors import subject_of


def enqueue(
    kind: str, subject: Model, *, course: Course | None, at: datetime | None = None, **arguments: Any
) -> Job:
    """Ask for a batch, as part of the caller's transaction. With `at`, it runs then and not before."""
    if kind not in BATCHES:
        raise KeyError(f"no app's batches module offers {kind}")
    now = timezone.now()
    is_later = at is not None and at > now
    job = Job(
        kind=kind,
        subject=subject_of(subject),
        course=course,
        arguments=arguments,
        run_at=at if at and is_later else now,
        send_at=at if at and is_later else now + RESEND_AFTER,
    )
    insert(job)
    if not is_later:
        transaction.on_commit(partial(send, job.pk))
    return job


def cancel_future(subject: Model) -> None:
    Job.objects.filter(subject=subject_of(subject), runs=0, run_at__gt=timezone.now()).delete()


def retry(*, job: Job) -> None:
    now = timezone.now()
    Job.objects.filter(Q(pk=job.pk) | Q(whole=job), state=Job.State.FAILED).update(
        state=Job.State.WAITING, runs=0, run_at=now, send_at=now
    )
