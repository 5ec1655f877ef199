"""Where the demo's teacher can see each feature."""

from dataclasses import dataclass

from django.db.models import QuerySet
from django.urls import reverse

from quizzes.accounts.models import User
from quizzes.assignments.models import Assignment
from quizzes.attempts.models import Flag
from quizzes.authoring.models import Transfer
from quizzes.courses.selectors import Role, courses_of
from quizzes.regrading.models import Regrade


@dataclass(frozen=True)
class Stop:
    title: str
    about: str
    address: str


def tour(teacher: User) -> list[Stop]:
    """Each stop is the oldest thing of its kind, and is left out if visitors have deleted them all."""
    course = courses_of(teacher, Role.TEACHER).order_by("pk").first()
    if course is None:
        return []
    work, itself = course.assignments.all(), courses_of(teacher).filter(pk=course.pk)
    stops: list[tuple[str, str, str, QuerySet]] = [
        ("How the class did", "The commonest slips, and the hardest parts.", "report", work),
        ("The gradebook", "Weights, an extension, an excuse, and files for an LMS.", "gradebook", itself),
        ("Skills", "Who is stuck on what.", "heat-map", itself),
        (
            "A student’s question",
            "Their own numbers, and every try.",
            "problem",
            course.problems.filter(pk__in=Flag.objects.filter(resolved_at=None).values("problem")),
        ),
        (
            "Mastery homework",
            "Problems come until the skills are shown.",
            "manage-assignment",
            work.filter(kind=Assignment.Kind.MASTERY),
        ),
        (
            "An adaptive quiz",
            "Each question is chosen from the answers so far.",
            "report",
            work.filter(kind=Assignment.Kind.ADAPTIVE),
        ),
        ("A test on paper", "A sheet for each student, and the key.", "paper", work.exclude(sheets=None)),
        ("A problem of your own", "The editor, with a live preview.", "editor", course.drafts.all()),
        (
            "A regrade",
            "That problem’s key was wrong. See whose grade rose when it was mended.",
            "regrade-result",
            Regrade.objects.filter(assignment__course=course),
        ),
        (
            "Questions from Moodle",
            "What was converted, and what could not be.",
            "transfer",
            Transfer.objects.filter(course=course, is_import=True),
        ),
    ]
    return [
        Stop(title, about, reverse(route, args=[pk]))
        for title, about, route, things in stops
        if (pk := things.order_by("pk").values_list("pk", flat=True).first())
    ]
