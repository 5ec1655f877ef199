"""Store a site as this release makes it, for later ones to open: python -m tests.release.make NAME"""

import csv
import io
import json
import lzma
import os
import sqlite3
import sys
import tempfile
from contextlib import closing
from datetime import timedelta
from pathlib import Path

PASSWORD = "a long enough phrase"


def fill():
    """The demo, which uses every feature, and homework that stays open with a right answer saved in it."""
    from django.utils import timezone

    from quizzes.attempts.answering import answer
    from quizzes.courses.models import Course
    from quizzes.demo import build_demo, demo_user
    from tests.cast import first_problem, keys, run_due_jobs, set_work, signed_in

    build_demo()
    teacher, student = demo_user("teacher"), demo_user("student")
    for user in (teacher, student):
        user.set_password(PASSWORD)
        user.save()
    course, far_off = Course.objects.get(), timezone.now() + timedelta(days=365 * 60)
    unsent = first_problem(set_work(course, title="Still open", due_at=far_off), student)
    answer(problem=unsent, typed={}, drafts=keys(unsent))
    run_due_jobs()

    closed = list(course.assignments.filter(due_at__lt=timezone.now()))
    exported = signed_in(teacher).get(f"/api/v1/courses/{course.pk}/gradebook/export/csv/")
    rows = list(csv.DictReader(io.StringIO(exported.getvalue().decode("utf-8-sig"))))
    columns = [name for name in rows[0] if name.startswith(tuple(each.title for each in closed))]
    client, problems = signed_in(student), student.problems.filter(attempt__assignment__in=closed)
    return {
        "password": PASSWORD,
        "grades": {name: {row["Username"]: row[name] for row in rows} for name in columns},
        "problems": [shown(client.get(f"/api/v1/problems/{each.pk}/").json()) for each in problems],
        "open": {"attempt": unsent.attempt_id, "points": unsent.pool.points},
    }


def shown(problem):
    tries = [[[each["text"], each["verdict"]] for each in part["tries"]] for part in problem["parts"]]
    return {"id": problem["id"], "statement": problem["statement"], "tries": tries}


def main(folder):
    with tempfile.TemporaryDirectory() as data:
        for name in ("DATABASE_URL", "REDIS_URL"):
            os.environ.pop(name, None)
        os.environ |= {"TRUNNION_DATA": data, "TRUNNION_HOSTS": "testserver"}
        from trunnion import cli
        from trunnion.cli.startup import set_up

        set_up(migrate=True)
        with (folder / "expected.json").open("x", encoding="utf-8") as expected:
            json.dump(fill(), expected, indent=1, ensure_ascii=False)
        assert cli.main(["backup", str(folder / "backup.zip")]) == 0
        with closing(sqlite3.connect(Path(data, "trunnion.sqlite3"))) as database:
            database.execute("VACUUM INTO ?", [f"{data}/copy"])
        (folder / "trunnion.sqlite3.xz").write_bytes(lzma.compress(Path(data, "copy").read_bytes()))


if __name__ == "__main__":
    made = Path(__file__).with_name(sys.argv[1])
    made.mkdir(exist_ok=True)
    main(made)
