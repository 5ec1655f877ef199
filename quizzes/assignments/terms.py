"""The times that hold for one student, once their arrangement is counted."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import QuerySet

from quizzes.prepared import Prepared

from .models import Arrangement, Assignment


@dataclass(frozen=True)
class Terms:
    assignment: Assignment
    arrangement: Arrangement | None = None

    @property
    def due_at(self) -> datetime:
        extension = self.arrangement.due_at if self.arrangement else None
        return max(self.assignment.due_at, extension or self.assignment.due_at) + self._extra_time

    @property
    def closes_at(self) -> datetime:
        return max(self.due_at, self.assignment.late_until or self.due_at)

    @property
    def time_limit(self) -> timedelta | None:
        minutes = self.assignment.minutes
        return timedelta(minutes=minutes) + self._extra_time if minutes else None

    @property
    def _extra_time(self) -> timedelta:
        """It moves the deadline too, or a quiz sat in its own half hour would grant nothing."""
        return timedelta(minutes=self.arrangement.extra_minutes if self.arrangement else 0)

    def has_opened(self, now: datetime) -> bool:
        return self.assignment.opens_at is None or self.assignment.opens_at <= now

    def has_closed(self, now: datetime) -> bool:
        return now > self.closes_at

    def ends_at(self, started_at: datetime) -> datetime:
        return min(self.closes_at, started_at + self.time_limit) if self.time_limit else self.closes_at


def terms_for(assignment: Assignment, student_id: int) -> Terms:
    return Terms(assignment, _arrangement.first(assignment, student_id))


@Prepared
def _arrangement(assignment: Assignment, student_id: int) -> QuerySet[Arrangement]:
    return Arrangement.objects.filter(assignment=assignment, student=student_id)
