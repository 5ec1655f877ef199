"""SQLite has no queue: a writer that finds it busy sleeps, for up to 100 ms at a time, and tries again.

Under load the file then stands idle while newcomers overtake the sleepers. So writers take turns on a
lock of ours first. SQLite's own locking still guards the file.
"""

from collections.abc import Callable
from typing import Any

from django.db import OperationalError
from django.db.backends.sqlite3 import base

from .turns import Turn

WRITES = ("BEGIN IMMEDIATE", "INSERT", "UPDATE", "DELETE")

_turns: dict[str, Turn] = {}  # By file.


class DatabaseWrapper(base.DatabaseWrapper):
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self._turn: Turn | None = None
        self.execute_wrappers.append(self._in_turn)

    def _in_turn(self, execute: Callable[..., Any], sql: str, *rest: Any) -> Any:
        if self._turn is None and sql.startswith(WRITES):
            name = str(self.settings_dict["NAME"])
            turn = _turns.get(name) or _turns.setdefault(name, Turn(None if self.is_in_memory_db() else name))
            if not turn.take(self.settings_dict["OPTIONS"]["timeout"]):
                raise OperationalError("database is locked")
            self._turn = turn
        try:
            return execute(sql, *rest)
        finally:
            self._pass_turn_if_done()

    def _pass_turn_if_done(self) -> None:
        if self._turn and not (self.connection and self.connection.in_transaction):
            self._pass_turn()

    def _pass_turn(self) -> None:
        if turn := self._turn:
            self._turn = None
            turn.pass_on()

    def commit(self) -> None:
        try:
            super().commit()
        finally:
            self._pass_turn()

    def rollback(self) -> None:
        try:
            super().rollback()
        finally:
            self._pass_turn()

    def close(self) -> None:
        try:
            super().close()
        finally:
            self._pass_turn()
