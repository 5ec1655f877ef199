"""What a release offered, and what it stored, keeps working.

`first` holds a site of simulated students, with a throwaway key. `make.py` made it: never make it again.
"""

import csv
import io
import json
import lzma
import shutil
from pathlib import Path

import pytest

from .make import shown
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
    exported = site.call("GET", "courses/1/gradebook/export/csv/", token=teacher)
    rows = list(csv.DictReader(io.StringIO(exported)))
    for column, grades in STORED["grades"].items():
        assert {row["Username"]: row[column] for row in rows} == grades
    for stored in STORED["problems"]:
        assert shown(site.call("GET", f"problems/{stored['id']}/", token=student)) == stored
    handed_in = site.call("POST", f"attempts/{STORED['open']['attempt']}/hand-in/", token=student)
    assert handed_in["points"] == STORED["open"]["points"]
    assert any(skill["status"] != "new" for skill in site.call("GET", "practice/skills/", token=student))


def test_the_first_releases_template_files_still_draw(machine):
    drawn = machine.run("draw", *sorted(FIRST.glob("*.yaml")), "--json")
    assert drawn.returncode == 0, drawn.stderr
    assert len(drawn.stdout.splitlines()) == 4
