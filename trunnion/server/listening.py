"""Waitress, set up for a whole class that arrives at once."""

import gc
import multiprocessing
import os
import socket
import sys
import time
from operator import attrgetter
from threading import Thread
from typing import Any

from django.conf import settings
from django.template.loader import get_template
from django.urls import reverse
from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, create_server

# select() takes 512 sockets on Windows, and elsewhere only descriptors below 1,024, open files included.
MOST_CONNECTIONS = 400
# A phone keeps up to six connections open for minutes. Past this many, those that have rested longest go.
CROWDED = 64
SECONDS_AT_REST = 1
THREADS = 4
LARGEST_REQUEST = 51_000_000  # Just above the largest upload, so that its own page can refuse that in words.


class Server:
    def __init__(self, application: Any, **where: Any) -> None:
        """`where` is a `host` and `port`, or the listening `sockets` of the first process."""
        self._wants_help = "sockets" not in where and _cores() > 1
        self._sockets: dict[int, Any] = {}
        self._waitress = create_server(
            application,
            map=self._sockets,
            **where,
            ident="",
            threads=THREADS,
            connection_limit=MOST_CONNECTIONS,
            max_request_body_size=LARGEST_REQUEST,
            clear_untrusted_proxy_headers=not settings.PROXIES,
        )
        self._listeners = [each for each in self._sockets.values() if isinstance(each, BaseWSGIServer)]
        self.port = self._listeners[0].effective_port

    def run(self) -> None:
        _allow_enough_open_files()
        try:
            while True:
                wasyncore.loop(timeout=SECONDS_AT_REST / 10, map=self._sockets, count=10)
                if len(self._sockets) > CROWDED:
                    self._make_room()
                    self._call_for_help()
        except (SystemExit, KeyboardInterrupt):
            self._waitress.task_dispatcher.shutdown()

    def _call_for_help(self) -> None:
        """One Python process uses one core, so a crowd gets a second on the same port."""
        if self._wants_help:
            self._wants_help = False
            listening = [each.socket for each in self._listeners]
            multiprocessing.get_context("spawn").Process(target=_help, args=[listening], daemon=True).start()

    def _make_room(self) -> None:
        """Hang up only between requests. A browser then connects again by itself."""
        since = time.time() - SECONDS_AT_REST
        resting = [
            each
            for each in self._sockets.values()
            if isinstance(each, HTTPChannel)
            and each.last_activity < since
            and not (each.request or each.requests or each.total_outbufs_len)
        ]
        for channel in sorted(resting, key=attrgetter("last_activity"))[: len(self._sockets) - CROWDED]:
            channel.handle_close()


def _help(listening: list[socket.socket]) -> None:
    def end_with_the_first_process() -> None:
        first = multiprocessing.parent_process()
        assert first
        first.join()
        os._exit(0)

    Thread(target=end_with_the_first_process, daemon=True).start()
    from .wsgi import application

    warm_up()
    Server(application, sockets=listening).run()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def warm_up() -> None:
    """Load now what the first students would otherwise wait for together."""
    from problem_templates import figures
    from solvers.quantities import read_answer, unit

    from .fonts import maths_font
    from .static_files import release

    reverse("home")
    release()
    maths_font()
    get_template("problems/problem.html")
    figures.kinds()
    read_answer("1 W", unit("kW"), ".")
    gc.freeze()  # All this lives for ever, so the collector need not stop everyone to look through it.


def _allow_enough_open_files() -> None:
    if sys.platform != "win32":  # macOS starts a process with 256.
        import resource

        allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 < allowed < 1024:
            resource.setrlimit(resource.RLIMIT_NOFILE, (min(1024, most) if most > 0 else 1024, most))
