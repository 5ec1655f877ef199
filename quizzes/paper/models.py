from django.db import models

from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment, Pool
from quizzes.attempts.models import Problem
from quizzes.library.models import Revision


class Sheet(models.Model):
    """What is printed for one student. It is no attempt: that begins when their answers are uploaded."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="sheets")
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    decimal_mark = models.CharField(max_length=1)  # It is printed and read with this, whatever comes later.
    typed = models.JSONField(null=True)  # The answers as last uploaded, by heading.
    # The time on all its responses, which tells them from any sent online.
    sat_at = models.DateTimeField(null=True)
    newest_upload = models.PositiveBigIntegerField(default=0)  # An older one that runs late must not undo it.

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "student"], name="one_sheet_each")]

    def __str__(self) -> str:
        return self.code

    @property
    def code(self) -> str:
        return f"S{self.pk}"


class Printed(models.Model):
    """A problem on a sheet, stored whole, so that no later edit changes what the student was asked."""

    sheet = models.ForeignKey(Sheet, models.CASCADE, related_name="printed")
    number = models.PositiveSmallIntegerField()
    pool = models.ForeignKey(Pool, models.SET_NULL, null=True, related_name="+")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    variant = models.JSONField()
    problem = models.OneToOneField(Problem, models.SET_NULL, null=True, related_name="+")

    class Meta:
        ordering = ["number"]

    def __str__(self) -> str:
        return f"Question {self.number}"


class Upload(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="uploads")
    replace_online = models.BooleanField(default=False)
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")

    def __str__(self) -> str:
        return f"Upload {self.pk}"


class Row(models.Model):
    """A row of an upload that has answers in it, and what became of them."""

    class Outcome(models.TextChoices):
        WAITING = "waiting"
        GRADED = "graded"
        CORRECTED = "corrected"
        UNCHANGED = "unchanged"
        REFUSED = "refused"

    upload = models.ForeignKey(Upload, models.CASCADE, related_name="rows")
    line = models.PositiveIntegerField()
    sheet = models.ForeignKey(Sheet, models.CASCADE, null=True, related_name="+")
    who = models.CharField(max_length=150)
    typed = models.JSONField()
    outcome = models.CharField(max_length=10, choices=Outcome, default=Outcome.WAITING)
    note = models.TextField(blank=True)  # Why it was refused, or which answers could not be read.

    class Meta:
        ordering = ["line"]

    def __str__(self) -> str:
        return f"Row {self.line}"
