from django.db import models
from django.urls import reverse

from problem_templates.format import Template
from quizzes.courses.models import Course

from .parsing import parsed_once


class Item(models.Model):
    """A template in all its revisions, described as the newest. The bank's belong to no course."""

    name = models.CharField(max_length=200, unique=True)
    course = models.ForeignKey(Course, models.PROTECT, null=True, related_name="items")
    shared = models.BooleanField(default=False)
    retired = models.BooleanField(default=False)
    topic = models.CharField(max_length=100)
    title = models.CharField(max_length=200)
    kind = models.CharField(max_length=10)
    level = models.PositiveSmallIntegerField()
    skills = models.JSONField()  # Pairs of a part and its skill, in the template's order.
    words = models.TextField()
    digest = models.CharField(max_length=64)

    class Meta:
        ordering = ["topic", "level", "title"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("preview", args=[self.name])

    def newest_revision(self) -> "Revision":
        return self.revisions.latest("pk")


class WithoutSources(models.Manager["Revision"]):
    """A source may be megabytes of pictures, so it is read only when asked for. A join must defer it too."""

    def get_queryset(self) -> models.QuerySet["Revision"]:
        return super().get_queryset().defer("source")


class Revision(models.Model):
    """Never changed: editing a template, or upgrading the bank, adds one."""

    item = models.ForeignKey(Item, models.PROTECT, related_name="revisions")
    source = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)

    objects = WithoutSources()

    def __str__(self) -> str:
        return f"{self.item.name}, revision {self.pk}"

    @property
    def template(self) -> Template:
        # The time is in the key since an id is used again after a rollback.
        return parsed_once((self.pk, self.created_at), self._read_source)

    def _read_source(self) -> str:
        if "source" in self.get_deferred_fields():  # Left on this row, it would outlast the parsing.
            return Revision.objects.values_list("source", flat=True).get(pk=self.pk)
        return self.source
