"""What a release offered, and what it stored, keeps working.

`first` holds a site of simulated students, with a throwaway key. Never make its files again.
"""

import csv
import io
import json
import lzma
import shutil
from pathlib import Path

import pytest

from .surface import LISTED, surface

FIRST = Path(__file__).with_name("first")
STORED = json.loads((FIRST / "expected.json").read_text("utf-8"))


def test_nothing_public_has_gone_and_nothing_is_public_by_accident(db):
    listed, present = set(LISTED.read_text("utf-8").splitlines()), surface()
    assert sorted(listed - present) == []
    assert sorted(present - listed) == []


def from_the_database(machine):
    (machine.folder / "data").mkdir()
    (machine.folder / "data/trunnion.sqlite3").write_bytes(
        lzma.decompress((FIRST / "trunnion.sqlite3.xz").read_bytes())
    )


def from_the_backup(machine):
    restored = machine.run("restore", shutil.copy(FIRST / "backup.zip", machine.folder))
    assert restored.returncode == 0, restored.stderr


@pytest.mark.parametrize("bring_back", [from_the_database, from_the_backup])
def test_the_first_releases_site_opens_whole(machine, bring_back):
    bring_back(machine)
    site = machine.serve()
    teacher, student = (
        site.call("POST", "tokens/", {"username": name, "password": STORED["password"]})["token"]
        for name in ("teacher", "student")
    )
    grades = csv.DictReader(io.StringIO(site.call("GET", "courses/1/gradebook/export/csv/", token=teacher)))
    assert {row["Username"]: row[STORED["column"]] for row in grades} == STORED["grades"]
    for stored in STORED["problems"]:
        problem = site.call("GET", f"problems/{stored['id']}/", token=student)
        assert problem["statement"] == stored["statement"]
        assert [[(each["text"], each["verdict"]) for each in part["tries"]] for part in problem["parts"]] == [
            list(map(tuple, tries)) for tries in stored["tries"]
        ]
    answered = site.call(
        "POST", f"problems/{STORED['open']['id']}/answers/", {"typed": STORED["open"]["key"]}, student
    )
    assert answered["credit"] == 1
    assert any(skill["status"] != "new" for skill in site.call("GET", "practice/skills/", token=student))


def test_the_first_releases_template_files_still_draw(machine):
    drawn = machine.run("draw", *sorted(FIRST.glob("*.yaml")), "--json")
    assert drawn.returncode == 0, drawn.stderr
    assert len(drawn.stdout.splitlines()) == 4
