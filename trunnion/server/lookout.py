"""A thread that sees a large quiz coming, and does beforehand what would slow its first minute."""

import logging
import time
from collections.abc import Callable
from threading import Thread
from typing import NoReturn

from django.db import close_old_connections

logger = logging.getLogger(__name__)

SECONDS_BETWEEN_LOOKS = 10


class Lookout:
    def __init__(self, is_busy: Callable[[], bool]) -> None:
        self._is_busy = is_busy
        self._ready_for: set[int] = set()
        self.expects_a_crowd = False

    def start(self) -> None:
        Thread(target=self._watch, name="lookout", daemon=True).start()

    def _watch(self) -> NoReturn:
        while True:
            try:
                close_old_connections()
                self.look()
            except Exception as error:
                logger.warning("Could not prepare for a quiz: %r", error)
            time.sleep(SECONDS_BETWEEN_LOOKS)

    def look(self) -> None:
        from quizzes.attempts import stock

        quizzes = list(stock.large_quizzes_at_hand())
        self.expects_a_crowd = bool(quizzes)
        if (coming := {quiz.pk for quiz in quizzes}) == self._ready_for or self._is_busy():
            return
        for _ in stock.restock(quizzes):
            if self._is_busy():
                return
            time.sleep(0)  # Otherwise a request would wait 5 ms for its turn, after every query.
        self._ready_for = coming
