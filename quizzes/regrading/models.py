from django.db import models
from django.urls import reverse

from problem_templates.format import Template
from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment
from quizzes.attempts.models import Attempt
from quizzes.library.models import Item, Revision
from quizzes.library.parsing import parsed

NOISE = 1e-9  # Of a point.


class Regrade(models.Model):
    """A correction to one template of an assignment. It is a dry run until it is applied."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="regrades")
    item = models.ForeignKey(Item, models.PROTECT, related_name="+")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    # The revision with a new tolerance in it. Applying stores this as a revision, which takes its place.
    source = models.TextField(blank=True)
    correction = models.TextField()  # In words.
    never_lower = models.BooleanField(default=False)
    deal_again = models.BooleanField(default=False)
    by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    applied_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"“{self.item}” with {self.correction}"

    def get_absolute_url(self) -> str:
        return reverse("regrade-result", args=[self.pk])

    @property
    def template(self) -> Template:
        return parsed(self.source) if self.source else self.revision.template


class Move(models.Model):
    """What a regrade does to one student. Those whom it does not affect have none."""

    class Fate(models.TextChoices):
        MARKED = "marked", "Marked again"
        DEALT = "dealt", "Dealt again"
        MISFIT = "misfit", "Left as it is"
        FINISHED = "finished", "Left as it is, since they have finished"

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="moves", db_index=False)
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="+")
    before = models.FloatField()
    after = models.FloatField()
    fate = models.CharField(max_length=10, choices=Fate)
    cause = models.TextField(blank=True)  # Why the problem cannot be marked again.

    class Meta:
        constraints = [models.UniqueConstraint(fields=["regrade", "attempt"], name="one_move_each")]

    def __str__(self) -> str:
        return f"{self.before:g} → {self.after:g}"
