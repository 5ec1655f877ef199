"""A lock on writing one SQLite file, whose waiters wake as soon as it is free."""

import os
import sys
from contextlib import suppress
from threading import Lock

if sys.platform != "win32":
    import fcntl


class Turn:
    """Threads queue on a lock, and processes on a file. Where no file can be locked, processes poll."""

    def __init__(self, database: str | None) -> None:
        self._threads, self._file = Lock(), None
        if database and sys.platform != "win32":
            with suppress(OSError):
                self._file = os.open(f"{database}-turn", os.O_RDONLY | os.O_CREAT, 0o600)

    def take(self, seconds: float) -> bool:
        if not self._threads.acquire(timeout=seconds):
            return False
        try:
            self._lock_file(True)
        except BaseException:  # Ctrl+C, say.
            self._threads.release()
            raise
        return True

    def pass_on(self) -> None:
        self._lock_file(False)
        self._threads.release()

    def _lock_file(self, is_wanted: bool) -> None:
        if self._file is not None and sys.platform != "win32":
            with suppress(OSError):
                fcntl.flock(self._file, fcntl.LOCK_EX if is_wanted else fcntl.LOCK_UN)
