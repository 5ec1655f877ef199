from datetime import UTC, datetime

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse

from quizzes.accounts.models import User
from quizzes.courses.models import Course
from quizzes.library.models import Item

PERCENT = [MaxValueValidator(100)]
POINTS = [MinValueValidator(0), MaxValueValidator(10_000)]
MOST_PROBLEMS = 100
PROBLEMS = [MinValueValidator(1), MaxValueValidator(MOST_PROBLEMS)]
A_WEEK_OF_MINUTES = 7 * 24 * 60

# What a teacher may change about an assignment once it is set.
SETTINGS = [
    *("title", "instructions", "opens_at", "due_at", "late_until", "late_penalty", "minutes"),
    *("tries", "hints", "hint_cost", "verdicts", "solutions", "carry", "withhold_numeric"),
]


def sane_date(moment: datetime) -> None:
    if not datetime(2000, 1, 1, tzinfo=UTC) < moment < datetime(2200, 1, 1, tzinfo=UTC):
        raise ValidationError("Check the year.")


class Assignment(models.Model):
    class Kind(models.TextChoices):
        HOMEWORK = "homework", "Homework"
        QUIZ = "quiz", "Quiz"
        MASTERY = "mastery", "Mastery homework"
        ADAPTIVE = "adaptive", "Adaptive quiz"

    class Verdicts(models.TextChoices):
        AT_ONCE = "at_once", "At once, part by part"
        HANDED_IN = "handed_in", "When the student hands in"
        CLOSED = "closed", "When the assignment closes"

    class Solutions(models.TextChoices):
        FINISHED = "finished", "When the student has finished the problem"
        CLOSED = "closed", "When the assignment closes"
        NEVER = "never", "Never"

    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.HOMEWORK)
    title = models.CharField(max_length=150)
    instructions = models.TextField(blank=True, max_length=5000)
    opens_at = models.DateTimeField("opens", null=True, blank=True, validators=[sane_date])
    due_at = models.DateTimeField("due", validators=[sane_date])
    late_until = models.DateTimeField(
        "late work accepted until", null=True, blank=True, validators=[sane_date]
    )
    late_penalty = models.PositiveSmallIntegerField("late penalty (%)", default=0, validators=PERCENT)
    minutes = models.PositiveIntegerField(
        "time limit (minutes)",
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(A_WEEK_OF_MINUTES)],
    )
    tries = models.PositiveSmallIntegerField(
        "tries for each part",
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(100)],
    )
    hints = models.BooleanField("offer hints", default=True)
    hint_cost = models.PositiveSmallIntegerField("cost of a hint (%)", default=0, validators=PERCENT)
    verdicts = models.CharField("show verdicts", max_length=10, choices=Verdicts, default=Verdicts.AT_ONCE)
    solutions = models.CharField("show solutions", max_length=10, choices=Solutions, default=Solutions.CLOSED)
    carry = models.BooleanField("give credit for errors carried forward", default=True)
    withhold_numeric = models.BooleanField("keep its numeric problems out of practice too", default=False)
    # For the kinds that adapt, and fixed once set. They have one pool, whose points are for the whole.
    skills = models.JSONField(default=list, blank=True)
    fewest_problems = models.PositiveSmallIntegerField(null=True, blank=True, validators=PROBLEMS)
    most_problems = models.PositiveSmallIntegerField(null=True, blank=True, validators=PROBLEMS)
    margin = models.PositiveSmallIntegerField(
        "stop at a margin of (%)", null=True, blank=True, validators=[MaxValueValidator(50)]
    )

    class Meta:
        ordering = ["due_at", "pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("assignment", args=[self.pk])

    def clean(self) -> None:
        if self.due_at and self.opens_at and self.opens_at >= self.due_at:
            raise ValidationError({"due_at": "It must be due after it opens."})
        if self.due_at and self.late_until and self.late_until <= self.due_at:
            raise ValidationError({"late_until": "This must be after the due time."})
        if self.adapts and not self.most_problems:
            raise ValidationError({"most_problems": "Say how many problems it may ask at most."})
        at_once = self.verdicts == self.Verdicts.AT_ONCE
        if self.kind == self.Kind.MASTERY and not (self.skills and at_once and not self.hint_cost):
            raise ValidationError("Mastery homework needs skills, verdicts at once, and hints that are free.")
        if self.kind == self.Kind.ADAPTIVE and (at_once or self.hints):
            raise ValidationError("An adaptive quiz gives no hints, and no verdicts until it is handed in.")

    @property
    def adapts(self) -> bool:
        """Whether problems are dealt one at a time, each chosen from the answers so far."""
        return self.kind in (self.Kind.MASTERY, self.Kind.ADAPTIVE)

    @property
    def is_quiz(self) -> bool:
        return self.kind in (self.Kind.QUIZ, self.Kind.ADAPTIVE)

    @property
    def points(self) -> float:
        return sum(pool.points * pool.pick for pool in self.pools.all())


class Pool(models.Model):
    """Any 3 of these 8, say. A problem that everyone gets is a pool of one."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="pools")
    items = models.ManyToManyField(Item, related_name="pools")
    pick = models.PositiveSmallIntegerField("problems to deal", default=1, validators=[MinValueValidator(1)])
    points = models.FloatField("points for each", default=10, validators=POINTS)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        titles = [item.title for item in self.items.all()]
        if self.assignment.adapts:
            return f"Chosen for each student from {len(titles)} problems"
        return titles[0] if len(titles) == 1 else f"Any {self.pick} of {len(titles)} problems"


class Arrangement(models.Model):
    """What a teacher has granted one student on one assignment."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="arrangements")
    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    due_at = models.DateTimeField("extension until", null=True, blank=True, validators=[sane_date])
    extra_minutes = models.PositiveIntegerField(default=0, validators=[MaxValueValidator(A_WEEK_OF_MINUTES)])
    excused = models.BooleanField(default=False)
    points = models.FloatField("changed mark", null=True, blank=True, validators=POINTS)
    comment = models.TextField(blank=True, max_length=2000)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "student"], name="one_arrangement_each")]

    def __str__(self) -> str:
        return f"{self.student} on {self.assignment}"
