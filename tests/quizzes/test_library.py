from unittest import mock

import pytest

from problem_templates import bank
from quizzes.library.models import Item, Revision
from quizzes.library.services import store_bank
from tests.cast import FLAT_BELT


def found(client, **query):
    return {each["template"] for each in client.get("/api/v1/bank/", query).json()["results"]}


@pytest.mark.parametrize(
    ("query", "present", "absent"),
    [
        ({"words": "Crossed BELTS"}, "belts/length", "belts/creep"),
        ({"topic": "gears"}, "gears/worm-drive", "belts/creep"),
        ({"skill": "belt-slip-creep"}, "belts/creep", "belts/length"),
        ({"level": 4}, "belts/rope-count", "belts/creep"),
        ({"kind": "concept"}, "belts/kinds-of-drive", "belts/creep"),
    ],
)
def test_the_bank_can_be_searched(as_teacher, query, present, absent):
    assert {present, absent} & found(as_teacher, **query) == {present}
    page = as_teacher.get("/bank/", query).text
    assert f"/{present}/" in page
    assert f"/{absent}/" not in page


def test_an_ordinary_start_parses_nothing(db):
    with mock.patch("quizzes.library.services.parsed", side_effect=AssertionError):
        store_bank()
    assert Revision.objects.count() == len(bank.files())


def test_an_upgrade_adds_a_revision_and_keeps_what_was_dealt(problem, tmp_path):
    changed = tmp_path / "belt.yaml"
    changed.write_text(problem.revision.source.replace("title: Power", "title: Horsepower"), "utf-8")
    with mock.patch.object(bank, "files", return_value={FLAT_BELT: changed}):
        store_bank()
    problem.refresh_from_db()
    assert Item.objects.get(retired=False).title.startswith("Horsepower")
    assert problem.revision.template.title.startswith("Power")
