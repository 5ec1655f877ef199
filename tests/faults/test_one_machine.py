"""Faults on the default set-up: SQLite, and a worker inside the server."""

import os
import socket
import sys
from contextlib import ExitStack, suppress
from datetime import UTC, datetime, timedelta
from urllib.parse import urlsplit

import psutil
import pytest

from tests.conftest import missing
from tests.processes import Machine, wait_for

from .exam import Site


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    machine = Machine(tmp_path_factory.mktemp("one-machine"))
    try:
        site = Site(machine, classes=7)
        site.serve()
        yield site
    finally:
        machine.stop()


def crowd_in(site):
    """The server's two processes, once a crowd has brought the second."""
    if (os.cpu_count() or 1) == 1:
        missing("A second core")
    address, first = urlsplit(site.server.url), psutil.Process(site.server.child.pid)

    def second():
        for child in first.children():
            with suppress(psutil.NoSuchProcess):
                if any(each.laddr.port == address.port for each in child.net_connections()):
                    return child
        return None

    with ExitStack() as phones:
        for _ in range(80):
            phones.enter_context(socket.create_connection((address.hostname, address.port)))
        return first, wait_for(second)


def answer_through_the_second_process(exam, *, midway):
    """The first is frozen until then, so that every request in flight is the second's."""
    first, second = crowd_in(exam.site)
    exam.site.wait_until_idle()  # Frozen in a job, it could hold the database's lock.
    first.suspend()
    try:
        exam.answer(midway=lambda: midway(first, second))
    finally:
        with suppress(psutil.NoSuchProcess):
            first.resume()
    assert len(exam.acknowledged) >= 10, "it never came to midway"


def test_students_answer_while_their_homework_is_regraded(exam):
    assert exam.answer(midway=exam.prepare_regrade())
    exam.assert_points_before_closing()
    exam.assert_recovers()


def test_both_of_the_servers_processes_are_killed_during_submissions(site, exam):
    answer_through_the_second_process(exam, midway=lambda *both: [each.kill() for each in both])
    site.serve()
    exam.assert_recovers()


def test_the_servers_second_process_is_killed_during_submissions(exam):
    def kill(first, second):
        second.kill()
        first.resume()

    answer_through_the_second_process(exam, midway=kill)
    exam.assert_recovers()


def test_the_server_is_killed_during_submissions_and_a_batch(site, exam, tmp_path):
    job = site.add_job("linger", until=str(tmp_path / "go"))
    wait_for(lambda: site.job(job) == ("running", 1))
    assert not exam.answer(midway=site.server.child.kill)
    (tmp_path / "go").touch()
    site.serve()
    exam.assert_recovers()
    wait_for(lambda: site.job(job) == ("done", 2))


def test_the_disk_is_full_during_submissions_and_again_at_the_deadline(site, exam):
    if sys.platform != "linux":
        missing("A way to limit another process's files")
    import resource

    def allow(size):
        first = psutil.Process(site.server.child.pid)
        for process in [first, *first.children()]:
            process.rlimit(resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

    try:
        assert not exam.answer(midway=lambda: allow(0))
        allow(resource.RLIM_INFINITY)
        assert exam.answer()
        due = exam.close_in(1)
        allow(0)
        wait_for(lambda: datetime.now(UTC) > due + timedelta(seconds=1.5))
    finally:
        allow(resource.RLIM_INFINITY)
    exam.assert_unharmed()
    assert site.rows("PRAGMA integrity_check") == [("ok",)]


def test_a_deadline_is_graded_while_a_long_batch_holds_the_worker(site, exam, tmp_path):
    job = site.add_job("linger", until=str(tmp_path / "go"))
    wait_for(lambda: site.job(job)[0] == "running")
    exam.assert_recovers()
    assert site.job(job)[0] == "running"
    (tmp_path / "go").touch()
    wait_for(lambda: site.job(job)[0] == "done")


def test_a_worker_thread_that_dies_is_replaced(site):
    job = site.add_job("stop_the_worker")
    wait_for(lambda: site.job(job) == ("done", 2))
    assert site.server.printed("The worker stopped")


def test_a_server_that_is_asked_to_stop_hands_its_batch_back(site, tmp_path):
    if sys.platform == "win32":
        missing("SIGTERM")
    job = site.add_job("linger", until=str(tmp_path / "go"))
    wait_for(lambda: site.job(job) == ("running", 1))
    site.server.child.terminate()  # Last in this file, so that no new server is needed.
    assert site.server.child.wait(30) == 0
    assert site.job(job) == ("waiting", 0)
