"""One Python process uses one core, so a crowd gets a second on the same port."""

import logging
import multiprocessing
import os
import time
from multiprocessing.process import BaseProcess
from socket import socket
from threading import Thread

from django.conf import settings

from .listening import Server
from .lookout import Lookout
from .warming import warm_up

logger = logging.getLogger(__name__)

SECONDS_BETWEEN_STARTS = 30


class SecondProcess:
    def __init__(self, listening: list[socket]) -> None:
        self._listening = listening
        self._process: BaseProcess | None = None
        self._not_before = 0.0

    def start_unless_running(self) -> None:
        is_running = self._process is not None and self._process.is_alive()
        if is_running or _cores() == 1 or time.monotonic() < self._not_before:
            return
        self._not_before = time.monotonic() + SECONDS_BETWEEN_STARTS
        process = multiprocessing.get_context("spawn").Process(
            target=_serve, args=[self._listening, settings.SECRET_KEY], daemon=True
        )
        try:
            process.start()
        except OSError as error:
            logger.warning("Serving a crowd with one process, since a second cannot start: %s", error)
        else:
            self._process = process


def _serve(listening: list[socket], secret_key: str) -> None:
    Thread(target=_end_with_the_first_process, daemon=True).start()
    if log := os.environ.get("TRUNNION_LOG_FILE"):  # Two processes cannot rotate one file.
        os.environ["TRUNNION_LOG_FILE"] = f"{log}.second"
    from trunnion.wsgi import application

    settings.SECRET_KEY = secret_key  # A restore may have replaced the key's file since the first began.
    warm_up()
    server = Server(application, sockets=listening)
    Lookout(server.is_busy).start()
    server.run()


def _end_with_the_first_process() -> None:
    first = multiprocessing.parent_process()
    assert first
    first.join()
    os._exit(0)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
