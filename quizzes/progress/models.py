from django.db import models

from quizzes.accounts.models import User


class Learner(models.Model):
    """What the learner model knows of one student. Its row is the lock for their observations."""

    student = models.OneToOneField(User, models.CASCADE, primary_key=True, related_name="+")
    state = models.JSONField(default=dict)
    version = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"Progress of {self.student}"


class Observation(models.Model):
    """One answer as the learner model took it. There is none until the student may see the verdict."""

    student = models.ForeignKey(User, models.CASCADE, related_name="+")
    # Plain numbers, since attempts are built on this app. A part that was given up has response 0.
    problem = models.BigIntegerField()
    part = models.CharField(max_length=60)
    response = models.BigIntegerField()
    template = models.CharField(max_length=200)
    skill = models.TextField()
    is_proof = models.BooleanField()
    slip = models.CharField(max_length=100, blank=True)
    slip_title = models.TextField(blank=True)
    # The shared estimates as they stood, so that a rebuild comes out exactly as the live run did.
    easiness = models.JSONField()
    trace = models.JSONField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["problem", "part", "response"], name="each_answer_counts_once")
        ]

    def __str__(self) -> str:
        return f"{self.template}:{self.part}"

    @property
    def key(self) -> tuple[int, str, int]:
        return self.problem, self.part, self.response


class Difficulty(models.Model):
    """The site's one row of shared estimates. Requests only read it, and a batch folds answers into it."""

    state = models.JSONField(default=dict)
    folded_through = models.BigIntegerField(default=0)  # The last observation in the state.
    awaited = models.JSONField(default=list)  # Lower ids that were not there to be folded.
    version = models.CharField(max_length=32, blank=True)

    def __str__(self) -> str:
        return f"Difficulty after observation {self.folded_through}"
