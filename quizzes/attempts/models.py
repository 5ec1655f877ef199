from datetime import datetime

from django.db import models
from django.urls import reverse
from django.utils import timezone

from problem_templates.format import Template
from problem_templates.verdicts import Mark, Verdict
from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment, Pool
from quizzes.courses.models import Course
from quizzes.library.models import Revision

LONGEST_ANSWER = 200


class Attempt(models.Model):
    """One student's work on one assignment. Its row is the lock for all of that work."""

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="attempts")
    student = models.ForeignKey(User, models.CASCADE, related_name="attempts")
    is_preview = models.BooleanField(default=False)
    started_at = models.DateTimeField(default=timezone.now)
    reopened_at = models.DateTimeField(null=True)
    handed_in_at = models.DateTimeField(null=True)
    graded_at = models.DateTimeField(null=True)
    points = models.FloatField(default=0)  # Derived from the responses, as is a problem's credit.

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "student"], name="one_attempt_each")]

    def __str__(self) -> str:
        return f"{self.student} on {self.assignment}"

    def get_absolute_url(self) -> str:
        return reverse("attempt", args=[self.pk])

    @property
    def timed_from(self) -> datetime:
        return self.reopened_at or self.started_at


class Problem(models.Model):
    """A variant dealt to a student: within an attempt, or for practice."""

    student = models.ForeignKey(User, models.CASCADE, related_name="problems")
    course = models.ForeignKey(Course, models.PROTECT, null=True, related_name="problems")
    attempt = models.ForeignKey(Attempt, models.CASCADE, null=True, related_name="problems")
    pool = models.ForeignKey(Pool, models.PROTECT, null=True, related_name="problems")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="problems")
    variant = models.JSONField()
    drafts = models.JSONField(default=dict)  # For each part: its box's text, decimal_mark and time, `at`.
    credit = models.FloatField(default=0)
    # Earned on a faulty problem that this one replaces. No part gets less.
    kept_credit = models.FloatField(default=0)
    dealt_at = models.DateTimeField(default=timezone.now)
    solution_shown_at = models.DateTimeField(null=True)
    # Where Trunnion chose the problem: for which skill, and why.
    skill = models.TextField(blank=True)
    reason = models.TextField(blank=True)
    left_at = models.DateTimeField(null=True)  # When the student went on, in an assignment that adapts.

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.revision.template.title

    def get_absolute_url(self) -> str:
        return reverse("problem", args=[self.pk])

    @property
    def template(self) -> Template:
        return self.revision.template

    @property
    def is_replaced(self) -> bool:
        """Dealt again, or set aside for a paper sheet. It is kept, and is worth nothing."""
        return self.attempt_id is not None and self.pool_id is None


class Calibration(models.Model):
    """How hard an adaptive quiz takes its questions to be. It never changes, so all are scored alike."""

    assignment = models.OneToOneField(Assignment, models.CASCADE, primary_key=True, related_name="+")
    quiz = models.JSONField()

    def __str__(self) -> str:
        return f"Calibration of {self.assignment}"


class Response(models.Model):
    """Only ever added. A regrade may change its mark, but never what was sent."""

    problem = models.ForeignKey(Problem, models.CASCADE, related_name="responses")
    part = models.CharField(max_length=60)
    text = models.CharField(max_length=LONGEST_ANSWER)
    unit = models.CharField(max_length=100, blank=True)
    decimal_mark = models.CharField(max_length=1)
    sent_at = models.DateTimeField()
    is_from_draft = models.BooleanField(default=False)  # Only saved, and marked when the work ended.
    verdict = models.CharField(max_length=10, choices=[(each.value, each.value) for each in Verdict])
    credit = models.FloatField()
    message = models.TextField(blank=True)
    value = models.FloatField(null=True)
    diagnosis = models.CharField(max_length=100, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text

    @property
    def mark(self) -> Mark:
        return Mark(Verdict(self.verdict), self.credit, self.message, self.value, self.diagnosis)

    @property
    def spends_a_try(self) -> bool:
        return self.verdict != Verdict.UNREADABLE


class HintOpened(models.Model):
    problem = models.ForeignKey(Problem, models.CASCADE, related_name="hints")
    part = models.CharField(max_length=60)
    at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Hint for {self.part}"


class Flag(models.Model):
    """Word to the teacher that something is wrong with a problem: from its student, or from the marker."""

    problem = models.ForeignKey(Problem, models.CASCADE, related_name="flags")
    comment = models.TextField(max_length=2000)
    raised_at = models.DateTimeField(auto_now_add=True)
    resolved_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.comment
