from contextlib import suppress

from quizzes.jobs.running import Progress, batch

from .grading import grade_attempt
from .models import Attempt


@batch("Grading the class")
def grade_class(progress: Progress, *, assignment_id: int, student_ids: list[int] | None = None) -> None:
    attempts = Attempt.objects.filter(assignment_id=assignment_id)
    if student_ids is not None:
        attempts = attempts.filter(student__in=student_ids)
    for attempt_id in progress.over(list(attempts.values_list("pk", flat=True))):
        end_attempt(progress, attempt_id=attempt_id)


@batch("Marking a quiz whose time has ended")
def end_attempt(progress: Progress, *, attempt_id: int) -> None:
    with suppress(Attempt.DoesNotExist):  # A preview may have been discarded meanwhile.
        grade_attempt(attempt_id=attempt_id)
