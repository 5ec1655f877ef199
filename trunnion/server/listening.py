"""Waitress, set up for a whole class that arrives at once."""

import signal
import sys
import time
from collections.abc import Callable
from operator import attrgetter
from typing import Any

from django.conf import settings
from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.server import BaseWSGIServer, create_server
from waitress.task import WSGITask

# select() takes 512 sockets on Windows, and elsewhere only descriptors below 1,024, open files included.
MOST_CONNECTIONS = 400
# A phone keeps up to six connections open for minutes. Past this many, those that have rested longest go.
CROWDED = 64
SECONDS_AT_REST = 1
THREADS = 4
LARGEST_REQUEST = 51_000_000  # Just above the largest upload, so that its own page can refuse that in words.


class _Request(HTTPRequestParser):
    def received(self, data: bytes) -> int:
        self.arrived = time.time()
        return super().received(data)


class _Task(WSGITask):
    request: _Request

    def get_environment(self) -> Any:
        """An answer is on time if its last byte was, however long it then waits for a thread."""
        environment = super().get_environment()
        environment["trunnion.arrived"] = self.request.arrived
        return environment


class _Channel(HTTPChannel):
    parser_class, task_class = _Request, _Task


class Server:
    def __init__(self, application: Any, **where: Any) -> None:
        """`where` is a `host` and `port`, or the listening `sockets` of the first process."""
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
        listeners: list[Any] = [each for each in self._sockets.values() if isinstance(each, BaseWSGIServer)]
        for each in listeners:
            each.channel_class = _Channel
        self.port, self.listening = listeners[0].effective_port, [each.socket for each in listeners]

    def is_crowded(self) -> bool:
        return len(self._sockets) > CROWDED

    def is_busy(self) -> bool:
        return self.is_crowded() or bool(self._waitress.task_dispatcher.queue)

    def run(self, now_and_then: Callable[[], None] = lambda: None) -> None:
        """Serve until told to stop, and then finish the requests that are in hand."""
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        _allow_enough_open_files()
        try:
            while True:
                wasyncore.loop(timeout=SECONDS_AT_REST / 10, map=self._sockets, count=10)
                if self.is_crowded():
                    self._make_room()
                now_and_then()
        except (SystemExit, KeyboardInterrupt):
            self._waitress.task_dispatcher.shutdown()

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


def _allow_enough_open_files() -> None:
    if sys.platform != "win32":  # macOS starts a process with 256.
        import resource

        allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 < allowed < 1024:
            resource.setrlimit(resource.RLIMIT_NOFILE, (min(1024, most) if most > 0 else 1024, most))
