"""The rules of a job row, with a real in-memory broker and no worker. tests/faults has the real processes."""

import inspect
import time
from datetime import timedelta
from threading import Event

import psycopg
import pytest
from django.db import connection, transaction
from django.utils import timezone

from quizzes.jobs import leases, locks, running, scheduler, services
from quizzes.jobs.models import Job
from tests.cast import first_problem, set_work
from trunnion.celery import app


@pytest.fixture
def delivered(settings):
    """Empties the queue, and gives the job ids that it held."""
    with app.connection_for_read() as broker:
        queue = app.amqp.queues[settings.CELERY_TASK_DEFAULT_QUEUE](broker)
        queue.declare()
        queue.purge()
        yield lambda: [message.payload[0][0] for message in iter(lambda: queue.get(no_ack=True), None)]


@pytest.fixture
def work(delivered):
    def sweep_and_run():
        scheduler.sweep()
        for job_id in (ids := delivered()):
            running.run(job_id)
        return ids

    return sweep_and_run


@pytest.fixture
def job_of(course, monkeypatch):
    def enqueue(function, **options):
        monkeypatch.setitem(running.BATCHES, "trial", running.Batch("Trying", function))
        return services.enqueue("trial", course, course=course, **options)

    return enqueue


def now(job):
    job.refresh_from_db()
    return job.state, job.runs


def test_a_quiz_that_closes_three_hours_ahead_closes_once(course, owner, work, later):
    quiz = set_work(course, kind="quiz", minutes=None, due_at=timezone.now() + timedelta(hours=3))
    attempt, job = first_problem(quiz, owner).attempt, Job.objects.get()
    sent = []
    for _ in range(5):
        later(minutes=59)
        sent.append(work())
    attempt.refresh_from_db()
    assert sent == [[], [], [], [job.pk], []]
    assert now(job) == ("done", 1)
    assert attempt.graded_at > quiz.due_at


def test_a_job_is_sent_after_its_commit_and_never_after_a_rollback(
    job_of, delivered, work, later, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True):
        with transaction.atomic():
            job_of(print)
            transaction.set_rollback(True)
        kept = job_of(print)
        assert delivered() == []
    assert delivered() == [kept.pk]
    later(minutes=5)
    assert work() == [kept.pk]


def test_a_message_that_comes_early_or_again_does_nothing(job_of, later):
    calls = []
    job = job_of(calls.append, at=timezone.now() + timedelta(hours=1))
    running.run(job.pk)
    assert not calls
    later(hours=2)
    running.run(job.pk)
    running.run(job.pk)
    assert len(calls) == 1


def test_a_job_that_keeps_failing_stops_shows_its_cause_and_can_be_retried(job_of, work, later, as_teacher):
    faults = [OSError("No space left on <device>\0")]

    def write(progress):
        if faults:
            raise faults[0]

    job = job_of(write)
    for _ in range(6):
        later(minutes=1)
        work()
    assert now(job) == ("failed", 4)
    assert "No space left on &lt;device&gt;" in as_teacher.get(f"/jobs/{job.pk}/").text
    faults.clear()
    as_teacher.post(f"/jobs/{job.pk}/retry/")
    work()
    assert (now(job), job.error) == (("done", 1), "")


def test_a_result_that_cannot_be_stored_is_shown_as_the_cause(job_of):
    job = job_of(lambda progress: {1, 2})
    running.run(job.pk)
    assert now(job) == ("waiting", 1)
    assert "not JSON serializable" in job.error


def test_a_job_that_kills_each_worker_stops(job_of, work, later):
    job = job_of(print)
    for _ in range(4):
        assert leases.claim(job.pk)
        later(minutes=2)
    work()
    assert now(job)[0] == "failed"
    assert "its worker stopped" in job.error


def test_a_worker_that_lost_its_job_stops_and_leaves_it_to_the_new_one(job_of, later, monkeypatch):
    monkeypatch.setattr(running, "SECONDS_BETWEEN_REPORTS", 0)
    seen = []

    def dawdle(progress):
        for item in progress.over("abc"):
            seen.append(item)
            later(minutes=2)
            leases.claim(progress.job.pk)

    job = job_of(dawdle)
    running.run(job.pk)
    assert (seen, now(job)) == (["a"], ("running", 2))


def test_a_batch_that_hangs_loses_its_lease(job_of, monkeypatch):
    renewed = Event()
    job = job_of(print)
    monkeypatch.setattr(leases, "LEASE", timedelta(seconds=0.04))
    monkeypatch.setattr("django.db.models.QuerySet.update", lambda *_, **__: renewed.set())
    with leases.kept(job):
        assert renewed.wait(30)
    monkeypatch.setattr(leases, "LONGEST_STEP", timedelta(0))
    time.sleep(0.1)
    renewed.clear()
    with leases.kept(job):
        assert not renewed.wait(0.2)


def test_sweeps_do_not_flood_the_queue_of_a_busy_worker(course, delivered, later, monkeypatch):
    monkeypatch.setattr(scheduler, "MOST_QUEUED", 10)
    jobs = Job.objects.bulk_create(Job(kind="trial") for _ in range(25))
    rounds = []
    for _ in range(3):
        for _ in range(5):
            later(minutes=1)
            scheduler.sweep()
        rounds.append(delivered())
    assert [len(each) for each in rounds] == [10, 10, 10]
    assert {job_id for each in rounds for job_id in each} == {job.pk for job in jobs}


def test_the_job_of_a_dead_worker_is_not_sent_again_by_every_sweep(job_of, delivered, later):
    job = leases.claim(job_of(print).pk)
    later(minutes=2)
    for _ in range(3):
        scheduler.sweep()
    assert delivered() == [job.pk]


def test_old_jobs_go_but_not_the_newest_of_a_kind_nor_one_that_failed(job_of, later):
    failed, old, newest = (job_of(print) for _ in range(3))
    Job.objects.filter(pk=failed.pk).update(state="failed")
    for job in (old, newest):
        running.run(job.pk)
    later(days=6)
    scheduler.tidy()
    assert Job.objects.count() == 3
    later(days=2)
    scheduler.tidy()
    assert set(Job.objects.all()) == {failed, newest}


if connection.vendor == "postgresql":

    def test_a_batch_gives_up_waiting_for_a_lock(job_of, monkeypatch):
        monkeypatch.setattr(locks, "LONGEST_WAIT", timedelta(seconds=0.05))

        def wait(progress):
            with transaction.atomic(), connection.cursor() as cursor:
                cursor.execute("SET LOCAL statement_timeout = '20s'")  # So that a failure is not a hang.
                cursor.execute("SELECT pg_advisory_xact_lock(1)")

        job = job_of(wait)
        with psycopg.connect(
            connection.connection.info.dsn, password=connection.settings_dict["PASSWORD"]
        ) as other:
            other.execute("SELECT pg_advisory_xact_lock(1)")
            running.run(job.pk)
        assert now(job) == ("waiting", 1)
        assert "lock timeout" in job.error


def test_stored_jobs_can_still_find_their_batches():
    """A row names its function and arguments, and may wait months for a deadline. Only add to this list."""
    offered = {
        kind: " ".join(list(inspect.signature(each.function).parameters)[1:])
        for kind, each in running.BATCHES.items()
        if each.function.__module__.startswith("quizzes.")
    }
    assert offered == {
        "apply_regrade": "regrade_id",
        "apply_regrade_chunk": "ids regrade_id",
        "audit_template": "audit_id",
        "deal_sheets": "assignment_id",
        "deal_sheets_chunk": "ids assignment_id",
        "end_attempt": "attempt_id",
        "export_questions": "transfer_id item_ids options",
        "fold_answers": "afresh",
        "forget_class_list": "list_id",
        "grade_class": "assignment_id student_ids",
        "grade_upload": "upload_id",
        "grade_upload_chunk": "ids upload_id",
        "import_questions": "transfer_id",
        "rebuild_progress": "course_id",
        "try_regrade": "regrade_id",
        "try_regrade_chunk": "ids regrade_id",
    }
