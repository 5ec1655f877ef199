"""Regrading a simulated class, against only reading the same rows and writing them back in bulk.

    python benchmarks/regrading.py [RESPONSES]             on SQLite, with the peak memory at two sizes
    python benchmarks/regrading.py [RESPONSES] --workers   one Celery worker against two

The second needs TRUNNION_TEST_POSTGRES and TRUNNION_TEST_REDIS, and makes a database and a queue of its own.
The correction changes the first step's formula, so nearly every mark changes and most need carrying.
"""

import argparse
import json
import os
import random
import re
import subprocess
import sys
import tempfile
import time
import tracemalloc
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path
from statistics import median
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

ROUNDS, TARGET = 7, 3
TEMPLATE, FORMULA = "belts/power-from-tight-side", "belts.rim_speed(diameter, speed)"
ANSWERED = ["belt_speed", "slack_tension", "power", "power"]


class Scene:
    """One assignment of one problem, on which each student has sent four answers."""

    def __init__(self, responses: int) -> None:
        from django.utils import timezone

        from problem_templates import bank
        from problem_templates.drawing import draw
        from quizzes.accounts.models import User
        from quizzes.assignments.services import PoolPlan, create_assignment
        from quizzes.attempts.models import Attempt, Problem, Response
        from quizzes.courses.services import create_course
        from quizzes.library.models import Item
        from quizzes.library.services import add_revision

        tag, now, chance = uuid.uuid4().hex, timezone.now(), random.Random(1)
        self.teacher = User.objects.create(username=tag, is_teacher=True)
        course = create_course(by=self.teacher, title="Machines")
        right = bank.files()[TEMPLATE].read_text("utf-8")
        self.sources = [right.replace(FORMULA, f"1.1 * {FORMULA}"), right]
        self.item = Item(name=tag, course=course)
        revision = add_revision(item=self.item, source=right)
        terms: dict[str, Any] = {"title": "Belts", "due_at": now + timedelta(days=1), "by": self.teacher}
        self.assignment = create_assignment(course=course, pools=[PoolPlan([self.item])], **terms)
        pool, template = self.assignment.pools.get(), revision.template
        variants = [draw(template, seed) for seed in range(200)]
        students = User.objects.bulk_create(User(username=f"{tag}{n}") for n in range(responses // 4))
        attempts = Attempt.objects.bulk_create(
            Attempt(assignment=self.assignment, student=s) for s in students
        )
        problems = Problem.objects.bulk_create(
            Problem(
                student_id=attempt.student_id,
                attempt=attempt,
                course=course,
                pool=pool,
                revision=revision,
                variant=chance.choice(variants).to_json(),
            )
            for attempt in attempts
        )

        def response(problem: Problem, part: str) -> Response:
            shown = template.units[part]
            factor = chance.choice([1, 1, 1, 2, chance.uniform(0.5, 1.5)]) * chance.uniform(0.997, 1.003)
            text = f"{shown.from_si(problem.variant['answers'][part][0]) * factor:.4g}"
            fields = {
                "unit": shown.text,
                "decimal_mark": ".",
                "sent_at": now,
                "verdict": "wrong",
                "credit": 0,
            }
            return Response(
                problem=problem, part=part, text=text + chance.choice(["", f" {shown.text}"]), **fields
            )

        sent = (response(problem, part) for problem in problems for part in ANSWERED)
        Response.objects.bulk_create(sent, batch_size=2000)

    def regrade(self, finish: Callable[[Any], None]) -> float:
        """Seconds from applying a correction to the end of its job. Rebuilding progress comes after."""
        from quizzes.library.services import add_revision
        from quizzes.regrading.selectors import job_of
        from quizzes.regrading.services import apply_regrade

        self.sources.reverse()
        revision = add_revision(item=self.item, source=self.sources[1])
        regrade = self.assignment.regrades.create(item=self.item, revision=revision)
        return timed(lambda: finish(job_of(apply_regrade(regrade=regrade, by=self.teacher))))

    def copy_rows(self, *, with_orm: bool = False) -> None:
        """The floor: the same columns of the same rows, in the same chunks, with nothing worked out."""
        from django.db import transaction
        from django.db.models import F

        from quizzes.attempts.models import Attempt, Problem, Response
        from quizzes.regrading.batches import ATTEMPTS_IN_A_CHUNK as SIZE
        from quizzes.regrading.remarking import MARK
        from quizzes.regrading.rows import among, update_rows

        ids = list(self.assignment.attempts.order_by("pk").values_list("pk", flat=True))
        for chunk in (ids[start : start + SIZE] for start in range(0, len(ids), SIZE)):
            problems = Problem.objects.filter(attempt__in=among(chunk))
            responses = Response.objects.filter(problem__attempt__in=among(chunk))
            columns = ("revision_id", "variant", "credit")
            with transaction.atomic():
                if with_orm:
                    Response.objects.bulk_update(responses, MARK, batch_size=200)
                    Problem.objects.bulk_update(problems, columns, batch_size=200)
                else:
                    read = responses.values_list("part", "text", "unit", "decimal_mark", *MARK, "pk")
                    update_rows(Response, MARK, [row[4:] for row in read])
                    rows = problems.values_list(*columns, "pk")
                    update_rows(Problem, columns, [(row[0], json.dumps(row[1]), *row[2:]) for row in rows])
                Attempt.objects.filter(pk__in=among(chunk)).update(points=F("points"))


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def run_here(job: Any) -> None:
    from quizzes.jobs.running import run

    run(job.pk)
    for chunk in list(job.chunks.values_list("pk", flat=True)):
        run(chunk)
    run(job.pk)
    job.refresh_from_db()
    assert job.state == "done", job.error


def wait_for_workers(job: Any) -> None:
    from quizzes.jobs.scheduler import sweep

    while not job.is_finished:
        sweep()
        time.sleep(0.05)
        job.refresh_from_db()
    assert job.state == "done", job.error


def against_the_floor(responses: int, with_orm: bool) -> bool:
    scene = Scene(responses)
    rounds = [(scene.regrade(run_here), timed(scene.copy_rows)) for _ in range(ROUNDS)]
    (ours, floor), ratios = map(median, zip(*rounds, strict=True)), [a / b for a, b in rounds]
    print(f"{responses:,} responses regraded in {ours:.2f} s, as the median of {ROUNDS} rounds")
    print(f"  read and written back with executemany: {floor:.2f} s")
    print(f"  ratio {median(ratios):.2f} (from {min(ratios):.2f} to {max(ratios):.2f}), target {TARGET}")
    if with_orm:
        orm = timed(lambda: scene.copy_rows(with_orm=True))
        print(f"  read and written back with bulk_update: {orm:.2f} s, ratio {ours / orm:.2f}")
    for size, each in ((responses // 10, Scene(responses // 10)), (responses, scene)):
        tracemalloc.start()
        each.regrade(run_here)
        print(f"  peak allocation at {size:,}: {tracemalloc.get_traced_memory()[1] / 1e6:.1f} MB")
        tracemalloc.stop()
    return median(ratios) <= TARGET


def one_worker_against_two(responses: int) -> bool:
    from django.db import connection

    scene, workers, seconds = Scene(responses), [], []
    # Rebuilding progress is another job, which would hold a worker through the next round.
    connection.cursor().execute(
        "CREATE FUNCTION skip() RETURNS trigger AS 'BEGIN NEW.state = ''done''; RETURN NEW; END' "
        "LANGUAGE plpgsql; CREATE TRIGGER skip BEFORE INSERT ON jobs_job FOR EACH ROW "
        "WHEN (NEW.kind = 'rebuild_progress') EXECUTE FUNCTION skip()"
    )
    connection.cursor().execute("ANALYZE")  # As autovacuum would have, had the rows come over a term.
    command = [sys.executable, "-m", "celery", "-A", "trunnion.celery", "worker", "--pool=solo", "-l", "INFO"]
    try:
        for count in (1, 2):
            log = Path(os.environ["TRUNNION_DATA"], f"worker-{count}.log")
            with log.open("w") as out:
                options = ["--without-mingle", "--without-gossip", "-n", f"worker{count}"]
                workers.append(subprocess.Popen([*command, *options], cwd=ROOT, stdout=out, stderr=out))
            while "ready" not in log.read_text("utf-8"):
                assert workers[-1].poll() is None, log.read_text("utf-8")
                time.sleep(0.1)
            times = []
            for _ in range(2):
                times.append(scene.regrade(wait_for_workers))
            seconds.append(min(times))
            print(f"{responses:,} responses, {count} worker(s): {seconds[-1]:.2f} s")
    finally:
        for worker in workers:
            worker.kill()
            worker.wait()
    print(f"two are {seconds[0] / seconds[1]:.2f} times as fast as one")
    return seconds[1] < seconds[0]


@contextmanager
def cluster() -> Iterator[None]:
    import psycopg
    import redis

    name = f"trunnion_{uuid.uuid4().hex}"
    server = os.environ.get("TRUNNION_TEST_POSTGRES", "postgresql:///postgres")
    queue = os.environ.get("TRUNNION_TEST_REDIS", "redis://127.0.0.1:6379/0")
    database = re.sub(r"/[^/?]*(\?|$)", rf"/{name}\1", server, count=1)
    os.environ.update(DATABASE_URL=database, REDIS_URL=queue, TRUNNION_QUEUE=name)
    with psycopg.connect(server, autocommit=True) as postgres:
        postgres.execute(f"CREATE DATABASE {name}")
        try:
            yield
        finally:
            postgres.execute(f"DROP DATABASE {name} WITH (FORCE)")
            redis.Redis.from_url(queue).delete(name, f"_kombu.binding.{name}")


def set_up() -> None:
    import django
    from django.core.management import call_command

    import trunnion.celery  # noqa: F401
    from trunnion import memory

    django.setup()
    call_command("migrate", verbosity=0)
    memory.settle()  # As the server and the worker do.


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("responses", nargs="?", type=int, default=100_000)
    parser.add_argument("--workers", action="store_true")
    parser.add_argument("--orm", action="store_true", help="also time Django's bulk_update, which is slow")
    asked = parser.parse_args()
    for name in ("DATABASE_URL", "REDIS_URL", "TRUNNION_DEMO"):
        os.environ.pop(name, None)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as data:
        os.environ.update(TRUNNION_DATA=data, DJANGO_SETTINGS_MODULE="trunnion.settings")
        if asked.workers:
            with cluster():
                set_up()
                return one_worker_against_two(asked.responses)
        set_up()
        return against_the_floor(asked.responses, asked.orm)


if __name__ == "__main__":
    sys.exit(not main())
