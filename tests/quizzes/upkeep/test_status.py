from datetime import timedelta

import pytest
from django.db import OperationalError, connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from quizzes.jobs import services as jobs
from quizzes.jobs.models import Job
from tests.cast import enrol, run_due_jobs


def health(client):
    reply = client.get("/healthz")
    assert reply.status_code == 200
    return reply.text.partition(":")[0]


@pytest.fixture
def job(course):
    return jobs.enqueue("rebuild_progress", course, course=course, course_id=course.pk)


def test_work_that_nobody_takes_shows_as_a_stall_until_it_is_done(client, as_teacher, job, later):
    assert health(client) == "ok"
    later(minutes=2)
    assert health(client) == "stalled"
    assert "The queue has stalled" in as_teacher.get("/site/").text
    assert as_teacher.get("/api/v1/site/").json()["queue"]["is_stalled"]
    run_due_jobs()
    assert health(client) == "ok"


def test_a_deadline_that_has_not_come_is_no_stall(client, assignment, later):
    run_due_jobs()
    later(hours=23)
    assert health(client) == "ok"
    later(hours=2)
    assert health(client) == "stalled"


def test_a_busy_worker_is_no_stall_unless_it_never_finishes_or_dies(client, job, later):
    lease = timezone.now() + timedelta(hours=1)
    Job.objects.create(kind=job.kind, state="running", send_at=lease)
    later(minutes=5)
    assert health(client) == "ok"
    later(minutes=15)
    assert health(client) == "stalled"
    job.delete()
    assert health(client) == "ok"
    later(hours=1)
    assert health(client) == "stalled"


def test_a_long_queue_that_moves_is_no_stall(client, job, later):
    later(hours=1)
    Job.objects.create(kind=job.kind, state="done", finished_at=timezone.now())
    assert health(client) == "ok"


def test_a_failed_job_shows_its_cause_and_can_be_retried(as_teacher, job):
    Job.objects.update(state="failed", error="OSError: <disk> full")
    page = as_teacher.get("/site/").text
    assert "OSError: &lt;disk&gt; full" in page
    assert f'action="/jobs/{job.pk}/retry/"' in page
    assert as_teacher.get("/api/v1/site/failed-jobs/").json()["results"][0]["id"] == job.pk
    as_teacher.post(f"/jobs/{job.pk}/retry/")
    run_due_jobs()
    assert "OSError" not in as_teacher.get("/site/").text


def test_a_site_is_not_ready_without_its_database_or_with_a_stale_key(client, db, settings):
    def down(*_):
        raise OperationalError("connection refused")

    with connection.execute_wrapper(down):
        assert client.get("/healthz").status_code == 503
    assert health(client) == "ok"
    settings.SECRET_KEY = "the key from before a restore"
    assert client.get("/healthz").status_code == 503


def test_the_pages_queries_do_not_grow(as_teacher, course):
    def queries(number):
        enrol(course, f"student{number}")
        Job.objects.create(kind="rebuild_progress", course=course, state="failed")
        with CaptureQueriesContext(connection) as seen:
            assert (
                as_teacher.get("/site/").status_code == as_teacher.get("/site/students/").status_code == 200
            )
        return len(seen)

    assert queries(1) == queries(2) == queries(3)
