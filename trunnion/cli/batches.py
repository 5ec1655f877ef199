"""The worker and scheduler that run beside a site that uses Redis."""

import signal
import sys
from argparse import Namespace

from celery.signals import worker_shutting_down
from django.conf import settings

from trunnion import memory
from trunnion.celery import app

from . import CommandError
from .startup import explained, set_up


def _set_up_beside_the_site() -> None:
    set_up()
    from quizzes.upkeep.upgrading import require_same_release

    with explained("cannot start"):
        require_same_release()
    if not settings.REDIS_URL:
        raise CommandError("without REDIS_URL, `trunnion serve` runs batches itself")


def worker(options: Namespace) -> int:
    _set_up_beside_the_site()
    from quizzes.jobs import leases

    # Otherwise Celery waits for the whole batch, and a supervisor soon kills it instead.
    worker_shutting_down.connect(lambda **_: leases.stopping.set(), weak=False)
    memory.settle()
    app.worker_main(["worker", "--pool=solo", "--without-gossip", "--without-mingle", "--without-heartbeat"])
    return 0


def scheduler(options: Namespace) -> int:
    _set_up_beside_the_site()
    from quizzes.jobs.scheduler import sweep_forever

    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    sweep_forever()
