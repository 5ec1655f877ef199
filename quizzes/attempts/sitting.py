"""Where an attempt stands at one moment: what its student may do, and may know."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from quizzes.assignments.models import Assignment
from quizzes.assignments.terms import Terms, terms_for

from .models import Attempt

PREVIEW_LIFE = timedelta(days=7)


@dataclass(frozen=True)
class Sitting:
    attempt: Attempt
    terms: Terms
    now: datetime

    @classmethod
    def of(cls, attempt: Attempt, now: datetime) -> "Sitting":
        return cls(attempt, terms_for(attempt.assignment, attempt.student_id), now)

    @property
    def assignment(self) -> Assignment:
        return self.terms.assignment

    @property
    def ends_at(self) -> datetime:
        if self.attempt.is_preview:  # A teacher may preview at any time.
            return self.attempt.timed_from + (self.terms.time_limit or PREVIEW_LIFE)
        return self.terms.ends_at(self.attempt.timed_from)

    @property
    def is_over(self) -> bool:
        handed_in_at = self.attempt.handed_in_at
        return (handed_in_at is not None and handed_in_at <= self.now) or self.now > self.ends_at

    @property
    def is_overtaken(self) -> bool:
        """Graded since this moment, as a request that has waited its turn may find."""
        return self.attempt.graded_at is not None and self.attempt.graded_at > self.now

    @property
    def seconds_left(self) -> int | None:
        """For a timed attempt that is running."""
        if self.is_over or self.terms.time_limit is None:
            return None
        return int((self.ends_at - self.now).total_seconds())

    @property
    def marks_at_once(self) -> bool:
        """If not, answers stay drafts until the attempt is over, and are then marked once."""
        return self.assignment.verdicts == Assignment.Verdicts.AT_ONCE

    @property
    def has_closed(self) -> bool:
        return self.is_over and (self.attempt.is_preview or self.terms.has_closed(self.now))

    @property
    def shows_verdicts(self) -> bool:
        if self.assignment.verdicts == Assignment.Verdicts.CLOSED:
            return self.has_closed
        return self.marks_at_once or self.is_over

    def shows_solution(self, *, is_finished: bool) -> bool:
        if self.assignment.solutions == Assignment.Solutions.FINISHED:
            return self.shows_verdicts and (is_finished or self.is_over)
        return self.assignment.solutions == Assignment.Solutions.CLOSED and self.has_closed

    def worth(self, sent_at: datetime, hints: int) -> float:
        """The share of its credit that an answer keeps, after hints and lateness."""
        is_late = sent_at > self.terms.due_at and not self.attempt.is_preview
        after_hints = max(0, 100 - self.assignment.hint_cost * hints) / 100
        return after_hints * (100 - self.assignment.late_penalty * is_late) / 100
