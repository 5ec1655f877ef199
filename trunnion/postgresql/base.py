"""Django tests a kept connection with a query before every request. A busy one needs no such test."""

import select
import time
from typing import Any

from django.db.backends.postgresql import base, operations

TRUSTED_FOR_SECONDS = 5


class Operations(operations.DatabaseOperations):
    def last_executed_query(self, cursor: Any, sql: str, params: Any) -> str:
        """For Django's log of queries. The driver keeps no text of a prepared one."""
        return super().last_executed_query(cursor, sql, params) or sql


class DatabaseWrapper(base.DatabaseWrapper):
    ops_class = Operations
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
