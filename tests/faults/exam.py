"""A running site, and a class that does the same homework on it whatever goes wrong."""

import json
import sqlite3
import subprocess
import sys
from collections import Counter, deque
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime, timedelta
from http.client import HTTPException
from itertools import count
from pathlib import Path
from urllib.error import HTTPError

import psycopg

from tests.cast import FLAT_BELT
from tests.processes import wait_for

# Three parts share 10 points. Everyone sends the first, every second student gets the last on
# a second try, and every third leaves the middle one as a draft for the closing batch to mark.
POINTS = [10, 3.33, 6.67, 6.67, 6.67, 3.33] * 2


def script(place, keys):
    yield "answers", "belt_speed", keys["belt_speed"]
    yield "answers", "power", "123456"
    if place % 2 == 0:
        yield "answers", "power", keys["power"]
    if place % 3 == 0:
        yield "save", "slack_tension", keys["slack_tension"]


class Site:
    def __init__(self, machine, *, classes):
        self.machine = machine
        machine.environment |= {
            "DJANGO_SETTINGS_MODULE": "tests.faults.settings",
            "PYTHONPATH": str(Path(__file__).parents[2]),
        }
        command = [sys.executable, "-m", "tests.faults.seed", str(classes)]
        seeded = subprocess.run(command, env=machine.environment, capture_output=True, timeout=180)
        assert seeded.returncode == 0, seeded.stderr.decode()
        self.classes = json.loads(seeded.stdout)

    def serve(self):
        self.server = self.machine.serve()

    def connect(self):
        if url := self.machine.environment.get("DATABASE_URL"):
            return psycopg.connect(url, autocommit=True)
        return sqlite3.connect(self.machine.folder / "data/trunnion.sqlite3", 30, isolation_level=None)

    def rows(self, query):
        with closing(self.connect()) as connection:
            return connection.execute(query).fetchall()

    def add_job(self, kind, **arguments):
        """As if it had been committed, and its message lost."""
        return self.rows(
            "INSERT INTO jobs_job"
            " (kind, arguments, subject, state, run_at, send_at, runs, done, total, error)"
            f" VALUES ('{kind}', '{json.dumps(arguments)}', '', 'waiting', '2000-01-01 00:00:00',"
            " '2000-01-01 00:00:00', 0, 0, 0, '') RETURNING id"
        )[0][0]

    def job(self, job_id):
        return self.rows(f"SELECT state, runs FROM jobs_job WHERE id = {job_id}")[0]

    def wait_until_idle(self):
        """Until no job is running or due."""
        zone = "+00" if "DATABASE_URL" in self.machine.environment else ""

        def due():
            # A job that fails while we wait is put off for a moment, so the horizon must move with the clock.
            soon = f"{datetime.now(UTC) + timedelta(seconds=2):%Y-%m-%d %H:%M:%S}{zone}"
            return self.rows(f"SELECT id FROM jobs_job WHERE state != 'done' AND run_at < '{soon}'")

        wait_for(lambda: not due())

    def new_exam(self):
        return Exam(self, **self.classes.pop())


class Exam:
    def __init__(self, site, token, course, assignment, students):
        self.site, self.token, self.students = site, token, students
        self.course, self.assignment = course, assignment
        self.unsent = [deque(script(place, each["keys"])) for place, each in enumerate(students)]
        self.acknowledged = []

    def answer(self, *, midway=lambda: None, first=None):
        """All, or the first few, send what is left until a request fails. Tells whether none did."""
        turn = count(1)

        def send(student, unsent):
            while unsent:
                route, part, text = unsent[0]
                path = f"problems/{student['problem']}/{route}/"
                try:
                    self.site.server.call("POST", path, {"typed": {part: text}}, student["token"])
                except (OSError, HTTPException) as error:
                    assert not isinstance(error, HTTPError) or error.code >= 500, error.read()
                    return
                unsent.popleft()
                self.acknowledged.append((student["problem"], part, text))
                if next(turn) == 10:
                    midway()

        with ThreadPoolExecutor(4) as pool:
            list(pool.map(send, self.students[:first], self.unsent))
        return not any(self.unsent[:first])

    def prepare_regrade(self):
        """Everyone's first answer will be 5 % out, and right only by the regrade that this returns."""
        for unsent in self.unsent:
            route, part, key = unsent[0]
            unsent[0] = route, part, f"1.05 * {key}"
        correction = {"template": FLAT_BELT, "part": "belt_speed", "tolerance": 10}
        regrade = self.ask("POST", f"assignments/{self.assignment}/regrades/", correction)
        wait_for(lambda: self.site.job(regrade["job"]["id"])[0] == "done")
        return lambda: self.ask("POST", f"regrades/{regrade['id']}/apply/")["job"]["id"]

    def ask(self, method, path, body=None):
        return self.site.server.call(method, path, body, self.token)

    def close(self):
        return self.ask("POST", f"assignments/{self.assignment}/close/")["id"]

    def close_in(self, seconds):
        due = datetime.now(UTC) + timedelta(seconds=seconds)
        self.ask("PATCH", f"assignments/{self.assignment}/", {"due_at": due.isoformat()})
        return due

    def grades(self):
        """Once every job has finished, and each acknowledged answer is found stored exactly once."""
        unfinished = f"SELECT id FROM jobs_job WHERE course_id = {self.course} AND state != 'done'"
        wait_for(lambda: not self.site.rows(unfinished))
        stored = self.site.rows(
            "SELECT problem_id, part, text FROM attempts_response"
            f" WHERE problem_id IN (SELECT id FROM attempts_problem WHERE course_id = {self.course})"
        )
        assert Counter(stored) == Counter(self.acknowledged)
        book = self.ask("GET", f"courses/{self.course}/gradebook/")
        return [(row["grades"][0]["status"], round(row["grades"][0]["points"], 2)) for row in book["rows"]]

    def undisturbed(self):
        assert self.answer()
        self.close()
        grades = self.grades()
        assert grades == [("graded", points) for points in POINTS]
        return grades

    def assert_points_before_closing(self):
        """Closing adds the points up again, which would hide any that a regrade had lost."""
        self.site.wait_until_idle()
        query = f"SELECT points FROM attempts_attempt WHERE assignment_id = {self.assignment} ORDER BY id"
        assert [round(points, 2) for (points,) in self.site.rows(query)] == [6.67, 3.33] * 6

    def assert_unharmed(self):
        assert self.grades() == self.site.expected

    def assert_recovers(self):
        """The students send again whatever failed, and the teacher closes the homework."""
        assert self.answer()
        self.close()
        self.assert_unharmed()
