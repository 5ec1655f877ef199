"""Django tests a kept connection with a query before every request. A busy one needs no such test."""

import select
import time

from django.db.backends.postgresql import base

TRUSTED_FOR_SECONDS = 5


class DatabaseWrapper(base.DatabaseWrapper):
    _tested_at = 0.0

    def is_usable(self) -> bool:
        if time.monotonic() < self._tested_at + TRUSTED_FOR_SECONDS and self._is_quiet():
            return True
        self._tested_at = time.monotonic()
        return super().is_usable()

    def _is_quiet(self) -> bool:
        """A server that hangs up, or restarts, leaves something to read on the socket."""
        if self.connection is None or self.connection.closed or self.errors_occurred:
            return False
        try:
            return not select.select([self.connection], [], [], 0)[0]
        except (OSError, ValueError):
            return False
