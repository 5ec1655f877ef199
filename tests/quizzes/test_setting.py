"""Setting an assignment, and changing it while students work."""

import pytest

from quizzes.assignments.models import Assignment
from tests.cast import FLAT_BELT

JSON = "application/json"


def set_by_api(client, course, **fields):
    sent = {"title": "Belts", "due_at": "2099-01-01T00:00", "pools": [{"templates": [FLAT_BELT]}], **fields}
    return client.post(f"/api/v1/courses/{course.pk}/assignments/", sent, JSON)


@pytest.mark.parametrize(
    ("fields", "rules"),
    [
        ({}, [None, True, "at_once"]),
        ({"kind": "quiz"}, [30, False, "closed"]),
        ({"kind": "quiz", "minutes": None, "verdicts": "handed_in"}, [None, False, "handed_in"]),
    ],
)
def test_the_api_gives_each_kind_its_own_rules(course, as_teacher, fields, rules):
    made = set_by_api(as_teacher, course, **fields).json()
    assert [made[name] for name in ("minutes", "hints", "verdicts")] == rules


@pytest.mark.parametrize("kind", ["mastery", "adaptive"])
def test_the_kinds_that_adapt_are_not_set_as_homework_is(course, as_teacher, kind):
    assert "Choose homework or quiz" in set_by_api(as_teacher, course, kind=kind).text
    assert not Assignment.objects.exists()
