from unittest import mock

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from quizzes.assignments.services import arrange
from quizzes.attempts.models import Response
from quizzes.practice import batches
from quizzes.progress.models import Difficulty, Learner, Observation
from tests.cast import first_problem, keys, run_due_jobs, set_work, signed_in

from .doing import WRONG, get, miss, post, practise, send, solve, standing, states


def outcomes():
    """The outcome and weight of each piece of evidence."""
    return [tuple(each.trace[4:6]) for each in Observation.objects.order_by("pk")]


def rebuild(as_teacher, course):
    assert as_teacher.post(f"/courses/{course.pk}/skills/rebuild/").status_code == 302
    run_due_jobs()


def test_mastery_takes_more_than_one_variant(as_owner):
    assert standing(as_owner, "belt-speed")["status"] == "new"
    solve(as_owner, practise(as_owner))
    assert standing(as_owner, "belt-speed")["status"] == "learning"
    for _ in range(2):
        solve(as_owner, practise(as_owner))
    assert standing(as_owner, "belt-speed")["status"] == "mastered"


def test_answers_after_a_hint_never_show_mastery(as_owner):
    for _ in range(4):
        problem = practise(as_owner)
        post(as_owner, f"problems/{problem.pk}/hints", part="belt_speed", number=1)
        solve(as_owner, problem)
    assert standing(as_owner, "belt-speed")["status"] == "learning"


def test_each_kind_of_try_has_its_documented_weight(as_owner, problem):
    right = float(keys(problem)["belt_speed"].split()[0])
    for text in ["no idea", f"{right * 60}", WRONG, f"{right}"]:
        send(as_owner, problem, belt_speed=text)
    assert outcomes() == [(0.75, 0.3), (0, 0.3)]


def test_opening_the_solution_gives_up_the_untried_parts_once(as_owner):
    problem = practise(as_owner)
    send(as_owner, problem, belt_speed=keys(problem)["belt_speed"])
    for _ in range(2):
        post(as_owner, f"problems/{problem.pk}/solution")
    assert outcomes() == [(1, 1), (0, 0.5), (0, 0.5)]


def test_a_withheld_quiz_counts_on_release_and_once(course, owner, as_owner, as_teacher, later):
    quiz = set_work(course, kind="quiz", verdicts="closed")
    problem = first_problem(quiz, owner)
    solve(as_owner, problem)
    post(as_owner, f"attempts/{problem.attempt_id}/hand-in")
    rebuild(as_teacher, course)
    assert {each["status"] for each in get(as_owner, "practice/skills")} == {"new"}
    later(days=2)
    run_due_jobs()
    assert outcomes() == [(1, 1)] * 3
    post(as_teacher, f"assignments/{quiz.pk}/close")
    run_due_jobs()
    assert outcomes() == [(1, 1)] * 3


def test_a_verdict_once_shown_survives_an_extension_and_a_rebuild(
    course, owner, teacher, as_owner, as_teacher, later
):
    quiz = set_work(course, kind="quiz", verdicts="closed")
    solve(as_owner, first_problem(quiz, owner))
    later(days=2)
    run_due_jobs()
    live = states()
    arrange(assignment=quiz, student=owner, by=teacher, due_at=quiz.due_at.replace(year=2190, day=1))
    rebuild(as_teacher, course)
    assert live and states() == live


def test_a_preview_records_nothing(course, assignment, teacher, as_teacher):
    problem = first_problem(assignment, teacher)
    solve(as_teacher, problem)
    post(as_teacher, f"attempts/{problem.attempt_id}/hand-in")
    rebuild(as_teacher, course)
    assert outcomes() == []


def test_an_answer_costs_three_queries_and_writes_no_shared_row(as_owner, problem, later):
    send(as_owner, problem, belt_speed=WRONG)
    later(minutes=2)
    run_due_jobs()
    send(as_owner, problem, slack_tension=WRONG)
    with CaptureQueriesContext(connection) as queries:
        send(as_owner, problem, power=WRONG)
    ours = [each["sql"] for each in queries if "progress_" in each["sql"] or "jobs_job" in each["sql"]]
    assert [sql.split()[0] for sql in ours] == ["SELECT", "INSERT", "UPDATE"]
    assert ours[2].startswith('UPDATE "progress_learner"')


@pytest.fixture
def busy(course, owner, classmate, later):
    """A class whose answers were folded now and then, with a quiz released in between."""
    quiz = set_work(course, "belts/length", kind="quiz", verdicts="closed")
    clients = {each: signed_in(each) for each in (owner, classmate)}
    for student, client in clients.items():
        solve(client, first_problem(quiz, student))
    for turn in range(4):
        for student, client in clients.items():
            problem = practise(client)
            (miss if student == owner and turn % 2 else solve)(client, problem)
        post(clients[owner], f"problems/{practise(clients[owner]).pk}/solution")
        later(hours=9)
        run_due_jobs()
    later(minutes=2)
    run_due_jobs()


def test_a_rebuild_equals_the_live_result(busy, course, as_teacher):
    live, shared = states(), Difficulty.objects.get().state
    assert len(live) == 2 and shared["items"][0]
    Learner.objects.all().delete()
    Observation.objects.update(trace=[], is_proof=False)
    Difficulty.objects.update(state={})
    rebuild(as_teacher, course)
    assert states() == live
    assert Difficulty.objects.get().state == shared


def test_a_rebuild_needs_nothing_but_the_responses(course, as_owner, as_teacher):
    solve(as_owner, practise(as_owner))
    miss(as_owner, practise(as_owner))
    live = states()
    Learner.objects.all().delete()
    Observation.objects.all().delete()
    rebuild(as_teacher, course)
    assert live and states() == live


def test_an_answer_sent_during_a_rebuild_is_not_lost(course, problem, as_owner, as_teacher, monkeypatch):
    send(as_owner, problem, belt_speed=WRONG)
    gather, unsent = batches._entries, ["power"]

    def interrupted(student_id, counted):
        entries = gather(student_id, counted)
        if entries and unsent:
            send(as_owner, problem, **{unsent.pop(): WRONG})
        return entries

    monkeypatch.setattr(batches, "_entries", interrupted)
    rebuild(as_teacher, course)
    assert standing(as_owner, "belt-power")["status"] == "learning"
    assert outcomes() == [(0, 1)] * 2


def test_a_rebuild_follows_a_regrade(course, as_owner, as_teacher):
    for _ in range(3):
        miss(as_owner, practise(as_owner))
    assert standing(as_owner, "belt-speed")["status"] == "stuck"
    Response.objects.update(verdict="correct", credit=1)
    Response.objects.filter(part="power").update(verdict="unreadable")
    rebuild(as_teacher, course)
    assert standing(as_owner, "belt-speed")["status"] == "mastered"
    assert outcomes() == [(1, 1)] * 6


def test_an_observation_that_commits_after_a_later_one_is_folded_once(as_owner, later):
    def fold():
        solve(as_owner, practise(as_owner))
        later(minutes=2)
        run_due_jobs()

    miss(as_owner, practise(as_owner))
    slow = Observation.objects.earliest("pk")
    Observation.objects.filter(pk=slow.pk).delete()
    with mock.patch("learning.update_shared") as update:
        fold()
        slow.save()
        fold()
        fold()
    folded = [call.args[1] for call in update.call_args_list]
    assert (folded.count(slow.trace), len(folded)) == (1, Observation.objects.count())
