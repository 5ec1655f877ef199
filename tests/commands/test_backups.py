"""Backing up, moving and upgrading a site, as real processes. Databases are read without Trunnion's code."""

import json
import shutil
import sqlite3
import sys
import threading
import urllib.error
import zipfile
from contextlib import closing, contextmanager
from pathlib import Path

import psycopg
import pytest

from tests.processes import Machine, own_database, wait_for

from .test_serving import ROOT, fetch

AWKWARD = "Zoë 李 🙂 \\N \t \r\n ' \" \\u0000"
EVERY_BYTE = bytes(range(256))


def succeed(machine, *arguments):
    done = machine.run(*arguments)
    assert done.returncode == 0, done.stderr
    return done.stdout


def refusal(machine, *arguments):
    done = machine.run(*arguments)
    assert done.returncode == 1 and "Traceback" not in done.stderr, done.stdout + done.stderr
    return done.stderr


def back_up(machine):
    return Path(succeed(machine, "backup", machine.folder).splitlines()[-1])


def ask(path, query, *parameters):
    with closing(sqlite3.connect(path, timeout=30)) as database, database:
        return database.execute(query, parameters).fetchall()


def contents(path):
    """Every row, but for those that a running site keeps changing."""

    def parsed(cell):  # PostgreSQL orders an object's keys in its own way.
        try:
            return json.loads(cell) if isinstance(cell, str) else cell
        except ValueError:
            return cell

    names = {name for (name,) in ask(path, "SELECT name FROM sqlite_master WHERE type = 'table'")}
    names -= {"jobs_job", "progress_difficulty", "django_migrations", "sqlite_sequence", "sqlite_stat1"}
    return {
        name: [list(map(parsed, row)) for row in ask(path, f"SELECT * FROM {name} ORDER BY 1")]
        for name in names - {"auth_group", "rosters_classlist"}
    }


@contextmanager
def writing_pairs(connect):
    """Keep adding a row to an early table and to a late one, always in one transaction."""
    stop = threading.Event()

    def write():
        with closing(connect()) as database:
            while not stop.wait(0.003):
                database.execute(
                    "INSERT INTO auth_group (name) SELECT 'pair ' || count(*) FROM auth_group",
                )
                database.execute(
                    "INSERT INTO rosters_classlist (course_id, content) "
                    "SELECT course_id, content FROM rosters_classlist LIMIT 1"
                )
                database.commit()

    writer = threading.Thread(target=write)
    writer.start()
    try:
        yield
        assert writer.is_alive()
    finally:
        stop.set()
        writer.join()


def pairs_in(backup):
    with zipfile.ZipFile(backup) as archive:
        early, late = (
            archive.read(f"tables/{name}.jsonl").count(b"\n") for name in ("auth_group", "rosters_classlist")
        )
    assert early == late - 1
    return early


@pytest.fixture(scope="module")
def live(tmp_path_factory):
    """The demo, running, with awkward values added. It has rows in most tables."""
    machine = Machine(tmp_path_factory.mktemp("live"))
    try:
        machine.site = machine.serve("--demo")
        machine.database = machine.folder / "data/demo/trunnion.sqlite3"
        # The demo's regrade leaves a batch, which would change rows between the backup and our look at them.
        due = "SELECT id FROM jobs_job WHERE state != 'done' AND run_at < datetime('now', '+1 second')"
        wait_for(lambda: not ask(machine.database, due))
        ask(machine.database, "UPDATE courses_course SET title = ?, lms_headings = 'null'", AWKWARD)
        ask(machine.database, "INSERT INTO rosters_classlist (course_id, content) VALUES (1, ?)", EVERY_BYTE)
        ask(machine.database, "UPDATE sqlite_sequence SET seq = 5000 WHERE name = 'auth_group'")
        ask(machine.database, "UPDATE sqlite_sequence SET seq = 7000 WHERE name = 'courses_course'")
        machine.environment["TRUNNION_DEMO"] = "1"
        with writing_pairs(lambda: sqlite3.connect(machine.database, timeout=30)):
            machine.backup = back_up(machine)
        machine.contents = contents(machine.database)
        yield machine
    finally:
        machine.stop()


def test_a_live_site_moves_to_postgresql_and_back_whole(live, machine):
    assert pairs_in(live.backup) > 0
    with own_database() as url:
        machine.environment["DATABASE_URL"] = url
        succeed(machine, "restore", live.backup)
        assert (machine.folder / "data/secret-key").read_text() == (
            live.database.with_name("secret-key").read_text()
        )
        with psycopg.connect(url) as postgres:
            assert postgres.execute("SELECT title FROM courses_course").fetchall() == [(AWKWARD,)]
            assert postgres.execute("SELECT nextval('courses_course_id_seq')").fetchone() == (7001,)
        with writing_pairs(lambda: psycopg.connect(url)):
            second = back_up(machine)
            assert pairs_in(second) > pairs_in(live.backup)

    password = succeed(live, "reset-password", "teacher", "--demo").split()[-1]
    token = live.site.call("POST", "tokens/", {"username": "teacher", "password": password})["token"]
    assert "--replace" in refusal(live, "restore", second)
    assert live.site.call("GET", "site/", token=token)["last_backup_at"]

    succeed(live, "restore", second, "--replace")
    assert contents(live.database) == live.contents
    assert ask(live.database, "SELECT DISTINCT content FROM rosters_classlist") == [(EVERY_BYTE,)]
    assert len(live.contents["attempts_response"]) > 100
    assert fetch(f"{live.site.url}/healthz") == b"ok"
    with pytest.raises(urllib.error.HTTPError, match="401"):  # The token is newer than the backup.
        live.site.call("GET", "site/", token=token)
    (kept,) = live.database.parent.glob("backups/before-restore-*.zip")
    with zipfile.ZipFile(kept) as archive:
        assert archive.read("tables/accounts_apitoken.jsonl")


LATER_MIGRATION = """
from django.db import migrations

class Migration(migrations.Migration):
    dependencies = [("gradebook", "{last}")]
    operations = [
        migrations.RenameField("category", "name", "label"),
        migrations.RunSQL("UPDATE gradebook_category SET label = label || '!'"),
    ]
"""
SQUASH = """
from importlib import import_module
from django.db import migrations

NAMES = {names}
STEPS = [import_module(f"later_migrations.{{name}}").Migration for name in NAMES]

class Migration(migrations.Migration):
    replaces = [("gradebook", name) for name in NAMES]
    dependencies = [each for step in STEPS for each in step.dependencies if each[0] != "gradebook"]
    operations = [each for step in STEPS for each in step.operations]
"""


def later_release(folder):
    """The environment of a release with one more migration, which changes both a table and its rows.

    It has also squashed that with the migrations before it.
    """
    migrations = shutil.copytree(ROOT / "quizzes/gradebook/migrations", folder / "later_migrations")
    last = max(migrations.glob("0*.py")).stem
    (migrations / "9000_later.py").write_text(LATER_MIGRATION.format(last=last))
    names = sorted(path.stem for path in migrations.glob("[0-9]*.py"))
    (migrations / "9001_squashed.py").write_text(SQUASH.format(names=names))
    settings = "from trunnion.settings import *\nMIGRATION_MODULES = {'gradebook': 'later_migrations'}\n"
    (folder / "later_settings.py").write_text(settings)
    return {"DJANGO_SETTINGS_MODULE": "later_settings"}


def test_a_later_release_opens_the_backup_and_an_upgrade_can_be_undone(live, machine):
    later = Machine(machine.folder)
    later.environment |= later_release(machine.folder)
    database = machine.folder / "data/trunnion.sqlite3"
    names = ask(live.database, "SELECT name FROM gradebook_category")
    assert names

    succeed(later, "restore", live.backup)
    assert ask(database, "SELECT label FROM gradebook_category") == [(f"{name}!",) for (name,) in names]
    assert "a newer release has upgraded this site" in refusal(machine, "serve", "--port", "0")

    succeed(machine, "restore", live.backup, "--replace")
    assert contents(database) == live.contents
    (newer,) = machine.folder.glob("data/backups/before-restore-*.zip")
    assert "made by a newer release" in refusal(machine, "restore", newer, "--replace")

    ask(database, "UPDATE accounts_user SET username = 'real' WHERE username = 'teacher'")
    later.environment["TRUNNION_DEMO"] = "1"  # Without --demo, even this does not reach the demo.
    assert "The password of real" in succeed(later, "reset-password", "real")
    assert ask(database, "SELECT label FROM gradebook_category")
    (before,) = machine.folder.glob("data/backups/before-upgrade-*.zip")
    with zipfile.ZipFile(before) as archive:
        assert "name" in json.loads(archive.read("manifest.json"))["tables"]["gradebook_category"]["columns"]


def test_no_process_runs_on_a_newer_site_with_the_same_tables(live, machine):
    (machine.folder / "data").mkdir()
    ask(live.database, "VACUUM INTO ?", str(database := machine.folder / "data/trunnion.sqlite3"))
    ask(database, "UPDATE upkeep_release SET number = '999.0'")
    for command in ("worker", "scheduler"):
        assert "a newer release has upgraded this site (999.0" in refusal(machine, command)
    machine.command = [sys.executable, "-c", "import trunnion.wsgi"]
    assert "a newer release has upgraded this site (999.0" in machine.run().stderr


def test_a_restore_that_fails_at_its_last_step_changes_nothing(live, tmp_path):
    orphans = tmp_path / "orphans.zip"
    with zipfile.ZipFile(live.backup) as sound, zipfile.ZipFile(orphans, "w") as unsound:
        for name in sound.namelist():
            text = sound.read(name)
            unsound.writestr(name, text.replace(b"[1,", b"[99,") if "courses_course" in name else text)
    before = contents(live.database)
    assert "nothing was changed" in refusal(live, "restore", orphans, "--replace")
    assert contents(live.database) == before
