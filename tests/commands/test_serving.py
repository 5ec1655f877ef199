"""The site as real processes."""

import csv
import io
import os
import re
import subprocess
import sys
import sysconfig
import urllib.request
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

from tests.cast import FLAT_BELT, PASSWORD
from tests.conftest import missing
from tests.processes import Machine, wait_for

ROOT = Path(__file__).parents[2]


def new_browser():
    return urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())


def fetch(url):
    with new_browser().open(url) as reply:
        return reply.read()


def play_a_round(machine, site):
    """Through the API alone: set homework, answer it, let the deadline grade it, and download the grades."""
    machine.add_teacher(PASSWORD)
    teacher = site.call("POST", "tokens/", {"username": "teacher", "password": PASSWORD})["token"]
    course = site.call("POST", "courses/", {"title": "Machines"}, teacher)
    homework = {
        "title": "Belts",
        "due_at": "2099-01-01T00:00",
        "pools": [{"templates": [FLAT_BELT], "out_of": 9}],
    }
    assignment = site.call("POST", f"courses/{course['id']}/assignments/", homework, teacher)["id"]
    for name, route in [("asha", "answers"), ("ben", "save"), ("chen", None)]:
        account = {"join_code": course["join_code"], "username": name, "name": name, "password": PASSWORD}
        token = site.call("POST", "register/", account)["token"]
        if route:
            (problem,) = site.call("POST", f"assignments/{assignment}/attempt/", token=token)["problems"]
            millimetres, rpm = re.search(r"(\d+) mm.*?(\d+) rpm", problem["statement"]).groups()
            typed = {"belt_speed": f"pi * {millimetres} / 1000 * {rpm} / 60"}
            site.call("POST", f"problems/{problem['id']}/{route}/", {"typed": typed}, token)
    soon = datetime.now(UTC) + timedelta(seconds=2)
    site.call("PATCH", f"assignments/{assignment}/", {"due_at": soon.isoformat()}, teacher)

    def statuses():
        rows = site.call("GET", f"courses/{course['id']}/gradebook/", token=teacher)["rows"]
        return [row["grades"][0]["status"] for row in rows]

    wait_for(lambda: statuses() == ["graded", "graded", "missing"])
    rows = csv.DictReader(
        io.StringIO(site.call("GET", f"courses/{course['id']}/gradebook/export/csv/", token=teacher))
    )
    return [row["Belts (out of 9)"].removesuffix(".0") for row in rows]


@pytest.fixture
def installed(tmp_path):
    """Trunnion from a built wheel, with this environment's dependencies but not its checkout."""
    build = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--no-build-isolation"]
    subprocess.run([*build, "--target", tmp_path / "site", ROOT], check=True, capture_output=True)
    assert any((tmp_path / "site" / "bin").glob("trunnion*"))
    machine = Machine(tmp_path, [sys.executable, "-S", "-m", "trunnion"])
    machine.environment["PYTHONPATH"] = os.pathsep.join(
        [str(tmp_path / "site"), sysconfig.get_path("purelib")]
    )
    yield machine
    machine.stop()


def test_an_installed_copy_serves_the_whole_site_on_sqlite_alone(installed):
    site = installed.serve()
    assert fetch(f"{site.url}/healthz").startswith(b"ok")
    assert b"Create account" in fetch(site.first_teacher_link)
    for asset in ("trunnion/site.css", "django_htmx/htmx-2.min.js", "fonts/maths.woff"):
        assert fetch(f"{site.url}/static/{asset}")
    assert play_a_round(installed, site) == ["3", "3", "missing"]

    password = installed.run("reset-password", "Teacher").stdout.split()[-1]
    assert site.call("POST", "tokens/", {"username": "teacher", "password": password})["token"]
    assert "Teachers: teacher" in installed.run("reset-password", "nobody").stderr
    assert "Try another --port" in installed.run("serve", "--port", site.url.rpartition(":")[2]).stderr


def test_a_classroom_address_is_printed_with_a_warning_and_works_over_plain_http(machine):
    if sys.platform == "darwin":
        missing("A second loopback address")
    site, browser = machine.serve("--host", "127.0.0.2"), new_browser()
    address = site.printed(r"Phones on this network can open (\S+)")[1]
    assert site.printed("Warning: this is plain HTTP")
    csrf = re.search(
        r'csrfmiddlewaretoken" value="(\w+)', browser.open(site.first_teacher_link).read().decode()
    )[1]
    form = f"csrfmiddlewaretoken={csrf}&name=T&username=t&password=a+long+enough+phrase"
    assert browser.open(site.first_teacher_link, form.encode()).url == address


def test_the_migrations_match_the_models_and_manage_py_works(machine):
    command = [sys.executable, ROOT / "manage.py", "makemigrations", "--check", "--dry-run"]
    done = subprocess.run(command, env=machine.environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
