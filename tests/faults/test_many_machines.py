"""Faults with PostgreSQL, Redis and separate workers. The Redis and the database are the tests' own."""

import shutil
import signal
import socket
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from datetime import UTC, datetime
from functools import partial
from urllib.error import HTTPError

import pytest
import redis
from celery import Celery

from tests.conftest import missing
from tests.processes import Machine, own_database, wait_for

from .exam import Site
from .settings import JOB_LEASE_SECONDS

OURS = "FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend'"
# While the table `no_room` has a row, a write fails as late as it can: at its commit.
FULL_DISK = """
CREATE TABLE no_room ();
CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
  IF EXISTS (SELECT FROM no_room) THEN RAISE 'No space left on device' USING ERRCODE = '53100'; END IF;
  RETURN NULL;
END $$
"""
REFUSING = """
CREATE CONSTRAINT TRIGGER refuse AFTER INSERT OR UPDATE OR DELETE ON {}
INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION refuse()
"""


class Redis:
    def __init__(self, machine):
        self.machine = machine
        self.program = shutil.which("redis-server") or missing("The redis-server program")
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.start()

    def start(self):
        log = self.machine.folder / f"redis-{len(self.machine.children)}.log"
        log.touch()
        options = ["--bind", "127.0.0.1", "--port", str(self.port), "--save", "", "--logfile", log]
        self.child = subprocess.Popen([self.program, *options], cwd=self.machine.folder)
        self.machine.children.append(self.child)
        wait_for(lambda: "Ready to accept" in log.read_text())

    def queued(self):
        with redis.Redis.from_url(self.url) as client:
            return client.llen("trunnion")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    if not hasattr(signal, "SIGSTOP"):
        missing("A way to freeze a process")
    machine = Machine(tmp_path_factory.mktemp("many-machines"))
    with own_database() as database:
        try:
            queue = Redis(machine)
            machine.environment |= {"DATABASE_URL": database, "REDIS_URL": queue.url}
            machine.environment["TRUNNION_QUEUE"] = "trunnion"
            site = Site(machine, classes=10)
            site.redis, site.worker = queue, machine.start("worker")
            machine.start("scheduler")
            site.serve()
            yield site
        finally:
            machine.stop()


@contextmanager
def frozen(child):
    child.send_signal(signal.SIGSTOP)
    try:
        yield
    finally:
        child.send_signal(signal.SIGCONT)


@contextmanager
def held(exam, place=6):
    """Lock one student's attempt, so that whoever works through the class stops there."""
    with closing(exam.site.connect()) as connection, connection.transaction():
        connection.execute(
            f"SELECT FROM attempts_attempt WHERE id = {exam.students[place]['attempt']} FOR UPDATE"
        )
        yield connection


def wait_until_held(site):
    wait_for(lambda: site.rows(f"SELECT pid {OURS} AND wait_event_type = 'Lock'"))


def drop_the_others(connection):
    wait = f"SELECT pg_terminate_backend(pid, 10000) {OURS} AND pid != pg_backend_pid()"
    assert connection.execute(wait).fetchall()


def test_a_worker_is_killed_in_mid_batch(site, exam):
    assert exam.answer()
    with held(exam):
        job = exam.close()
        wait_until_held(site)
        site.worker.child.kill()
        site.worker.child.wait()
    site.worker = site.machine.start("worker")
    exam.assert_unharmed()
    assert site.job(job) == ("done", 2)


def test_redis_restarts_empty_with_30_jobs_queued(site, exam):
    assert exam.answer()
    with frozen(site.worker.child):
        jobs = {exam.close(), *(site.add_job("linger", until=".") for _ in range(29))}
        wait_for(lambda: site.redis.queued() >= 30)
        site.redis.child.kill()
        site.redis.child.wait()
        jobs.add(exam.close())  # A request still succeeds.
        site.redis.start()
    exam.assert_unharmed()
    wait_for(lambda: [site.job(job) for job in jobs] == [("done", 1)] * 31)


def test_redis_hangs_during_a_request(site, exam):
    with frozen(site.redis.child):
        assert exam.answer()
        exam.close()
    exam.assert_unharmed()


def test_a_worker_outlives_a_redis_that_is_out_of_memory(site, undisturbed):
    with redis.Redis.from_url(site.redis.url) as client:
        try:
            with frozen(site.worker.child):
                jobs = [site.add_job("linger", until=".") for _ in range(2)]
                wait_for(site.redis.queued)
                client.config_set("maxmemory", 1)
            site.worker.printed("maxmemory")
        finally:
            client.config_set("maxmemory", 0)
    wait_for(lambda: [site.job(job)[0] for job in jobs] == ["done"] * 2)


def test_the_database_drops_its_connections_during_an_answer_and_a_batch(site, exam):
    with ThreadPoolExecutor(1) as pool, held(exam) as connection:
        answering = pool.submit(exam.answer)
        wait_until_held(site)
        drop_the_others(connection)
    assert not answering.result()
    assert exam.answer()
    with held(exam) as connection:
        job = exam.close()
        wait_until_held(site)
        drop_the_others(connection)
        wait_for(lambda: site.rows(f"SELECT 1 FROM jobs_job WHERE id = {job} AND error LIKE '%connection%'"))
    exam.assert_unharmed()


def test_students_answer_between_a_regrades_marking_and_its_writing(site, exam):
    apply = exam.prepare_regrade()
    assert exam.answer(first=6)
    with held(exam, place=0):
        apply()
        wait_until_held(site)
        assert exam.answer()
    exam.assert_points_before_closing()
    exam.assert_recovers()


def test_a_worker_that_hangs_in_a_regrade_does_not_keep_the_students_locked_out(site, exam):
    apply = exam.prepare_regrade()
    with ExitStack() as hanging:
        with held(exam):
            job = apply()
            wait_until_held(site)
            hanging.enter_context(frozen(site.worker.child))
        assert exam.answer()
    exam.assert_points_before_closing()
    exam.assert_recovers()
    assert site.job(job) == ("done", 2)


def test_the_databases_disk_is_full_during_submissions_and_a_batch(site, exam):
    with closing(site.connect()) as disk:
        tables = site.rows("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
        for statement in [FULL_DISK, *(REFUSING.format(table) for (table,) in tables)]:
            disk.execute(statement)
        fill, clear = (
            partial(disk.execute, each)
            for each in ("INSERT INTO no_room DEFAULT VALUES", "DELETE FROM no_room")
        )
        try:
            assert not exam.answer(midway=fill)
            clear()
            assert exam.answer()
            with held(exam):
                job = exam.close()
                wait_until_held(site)
                fill()
            site.worker.printed("run_job.* raised unexpected.*No space")  # It cannot even record its failure.
        finally:
            clear()
    exam.assert_unharmed()
    assert site.job(job) == ("done", 2)


def test_deadlines_hold_while_the_worker_is_connected_but_takes_no_work(site, exam):
    assert exam.answer()
    student = exam.students[0]
    with frozen(site.worker.child):
        due = exam.close_in(0.5)
        wait_for(lambda: datetime.now(UTC) > due)
        with pytest.raises(HTTPError) as refusal:
            typed = {"typed": {"slack_tension": "1"}}
            site.server.call("POST", f"problems/{student['problem']}/answers/", typed, student["token"])
        assert b"time for this has ended" in refusal.value.read()
        assert (
            site.server.call("GET", f"attempts/{student['attempt']}/", token=student["token"])["points"] == 10
        )
    exam.assert_unharmed()


def test_a_job_runs_once_though_delivered_twice_and_slower_than_its_lease(site, exam, tmp_path):
    assert exam.answer()
    with held(exam), Celery(set_as_current=False, fixups=[]) as sender:
        job = exam.close()
        wait_until_held(site)
        lease_ends = time.monotonic() + JOB_LEASE_SECONDS
        second = site.machine.start("worker")
        with sender.connection_for_write(site.redis.url) as broker:
            sender.send_task("trunnion.run_job", [job], queue="trunnion", connection=broker)
        wait_for(lambda: time.monotonic() > lease_ends + 1)
        # Only the second worker is free, and it takes messages in order.
        other = site.add_job("linger", until=str(tmp_path / "go"))
        wait_for(lambda: site.job(other) == ("running", 1))
    exam.assert_unharmed()
    assert site.job(job) == ("done", 1)

    with frozen(site.worker.child):
        second.child.terminate()
        assert second.child.wait(30) == 0
        assert site.job(other) == ("waiting", 0)
    (tmp_path / "go").touch()
    wait_for(lambda: site.job(other) == ("done", 1))
