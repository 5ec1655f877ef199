"""Clocks, closing and a teacher's arrangements."""

from datetime import UTC, datetime, timedelta

import pytest
from django.utils import timezone

from quizzes.assignments.models import Assignment
from quizzes.assignments.services import edit_assignment
from quizzes.attempts.models import Attempt
from quizzes.gradebook.table import gradebook
from tests.cast import FLAT_BELT, check, enrol, first_problem, keys, run_due_jobs, set_work, signed_in

QUIZ = {"kind": "quiz", "minutes": 30, "verdicts": "closed"}


def grades(course):
    run_due_jobs()
    return {
        row.member.user.username: (
            row.grades[0].status,
            row.grades[0].points and round(row.grades[0].points, 2),
        )
        for row in gradebook(course).rows
    }


def save(client, problem, texts):
    return [
        client.post(f"{problem.get_absolute_url()}draft/", {"part": part, "text": text}).status_code
        for part, text in texts.items()
    ]


def arrange(as_teacher, assignment, student, **fields):
    reply = as_teacher.patch(
        f"/api/v1/assignments/{assignment.pk}/students/{student.pk}/", fields, "application/json"
    )
    assert reply.status_code == 200, reply.text


def test_the_deadline_grades_the_class_and_marks_what_was_typed_but_not_sent(
    course, problem, as_owner, classmate, later
):
    check(as_owner, problem, "belt_speed", keys(problem)["belt_speed"])
    save(as_owner, problem, {"power": keys(problem)["power"]})
    assert grades(course) == {"owner": ("in progress", 3.33), "classmate": ("not started", None)}
    later(days=1, seconds=1)
    assert grades(course) == {"owner": ("graded", 6.67), "classmate": ("missing", None)}


def test_the_deadline_holds_though_no_worker_runs(problem, as_owner, assignment, classmate, later):
    later(days=1, seconds=1)
    page = check(as_owner, problem, "power", "12.345")
    assert (page.status_code, problem.responses.count()) == (409, 0)
    assert "12.345" in page.text
    assert signed_in(classmate).post(f"/api/v1/assignments/{assignment.pk}/attempt/").status_code == 400


def test_a_due_time_is_in_the_courses_zone_on_that_day(course, as_teacher, time_machine):
    time_machine.move_to(datetime(2027, 1, 10, tzinfo=UTC))
    as_teacher.force_login(course.memberships.get().user)
    form = {"title": "Spring", "due_at": "2027-03-20T23:59", "items": FLAT_BELT, "points": 10}
    form |= {"late_penalty": 0, "hint_cost": 0, "verdicts": "at_once", "solutions": "closed"}
    page = as_teacher.post(f"/courses/{course.pk}/assignments/new/", form, follow=True)
    assert Assignment.objects.get().due_at == datetime(
        2027, 3, 21, 4, 59, tzinfo=UTC
    )  # Chicago is UTC-5 by then.
    assert "Sat 20 Mar 2027, 23:59 CDT" in page.text


def test_nothing_of_an_assignment_shows_before_it_opens(course, as_owner, later):
    assignment = set_work(course, title="Surprise", opens_at=timezone.now() + timedelta(hours=1))
    assert as_owner.post(assignment.get_absolute_url()).status_code == 404
    assert "Surprise" not in as_owner.get("/").text
    later(hours=2)
    assert "Surprise" in as_owner.get("/").text


def test_only_late_answers_are_penalised_and_an_extension_lifts_that(
    course, owner, as_owner, as_teacher, later
):
    assignment = set_work(course, late_until=timezone.now() + timedelta(days=3), late_penalty=50)
    problem = first_problem(assignment, owner)
    check(as_owner, problem, "belt_speed", keys(problem)["belt_speed"])
    later(days=2)
    check(as_owner, problem, "power", keys(problem)["power"])
    assert grades(course)["owner"] == ("in progress", 5)
    arrange(as_teacher, assignment, owner, due_at=timezone.now() + timedelta(hours=1))
    assert grades(course)["owner"] == ("in progress", 6.67)


def test_an_extension_reopens_closed_work_for_that_student_alone(
    course, assignment, problem, owner, as_owner, as_teacher, classmate, later
):
    as_teacher.post(f"/assignments/{assignment.pk}/close/")
    assert grades(course) == {"owner": ("graded", 0), "classmate": ("missing", None)}
    arrange(as_teacher, assignment, owner, due_at=timezone.now() + timedelta(hours=1))
    save(as_owner, problem, keys(problem))
    assert grades(course) == {"owner": ("in progress", 0), "classmate": ("missing", None)}
    later(hours=2)
    assert grades(course)["owner"] == ("graded", 10)


def test_excusing_and_a_changed_mark_show_and_leave_a_trail(
    course, assignment, owner, classmate, as_teacher, as_owner
):
    arrange(as_teacher, assignment, owner, points=7.5, comment="Good method")
    arrange(as_teacher, assignment, classmate, excused=True)
    assert grades(course) == {"owner": ("changed", 7.5), "classmate": ("excused", None)}
    assert "Good method" in as_owner.get(assignment.get_absolute_url()).text
    assert "changed mark: none → 7.5" in as_teacher.get(f"/courses/{course.pk}/history/").text


def test_a_time_limit_takes_minute_10_and_refuses_minute_45(course, owner, as_owner, later):
    problem = first_problem(set_work(course, **QUIZ), owner)
    later(minutes=10)
    assert save(as_owner, problem, {"belt_speed": keys(problem)["belt_speed"]}) == [200]
    later(minutes=35)
    assert save(as_owner, problem, {"power": keys(problem)["power"]}) == [409]
    assert grades(course)["owner"] == ("graded", 3.33)


@pytest.mark.parametrize("minutes", [5, 30.1])
def test_an_empty_form_from_another_tab_or_after_the_end_wipes_nothing(
    course, owner, as_owner, later, minutes
):
    problem = first_problem(set_work(course, **QUIZ), owner)
    save(as_owner, problem, keys(problem))
    later(minutes=minutes)
    empty = {f"{field}-{part}": "" for part in keys(problem) for field in ("was", "answer")}
    as_owner.post(f"{problem.get_absolute_url()}answer/", {**empty, "check": "*"})
    later(minutes=30)
    assert grades(course)["owner"] == ("graded", 10)


def test_a_late_start_does_not_carry_the_time_limit_past_the_closing(course, owner, as_owner, later):
    problem = first_problem(set_work(course, **QUIZ, due_at=timezone.now() + timedelta(minutes=10)), owner)
    later(minutes=9)
    assert save(as_owner, problem, {"power": "1"}) == [200]
    later(minutes=2)
    assert save(as_owner, problem, {"power": "2"}) == [409]


def test_an_extension_never_leaves_less_time_than_the_class_has(
    assignment, problem, teacher, owner, as_owner, as_teacher, later
):
    arrange(as_teacher, assignment, owner, due_at=timezone.now() + timedelta(days=2))
    edit_assignment(assignment=assignment, by=teacher, due_at=timezone.now() + timedelta(days=5))
    later(days=3)
    assert save(as_owner, problem, {"power": "1"}) == [200]


def test_what_was_typed_in_time_is_not_late_though_it_is_marked_later(course, owner, as_owner, later):
    assignment = set_work(course, late_until=timezone.now() + timedelta(days=3), late_penalty=50)
    problem = first_problem(assignment, owner)
    save(as_owner, problem, keys(problem))
    later(days=4)
    assert grades(course)["owner"] == ("graded", 10)


def test_the_closing_marks_no_draft_of_a_part_without_tries(
    course, assignment, problem, teacher, as_owner, later
):
    check(as_owner, problem, "belt_speed", "999")
    save(as_owner, problem, {"belt_speed": keys(problem)["belt_speed"]})
    edit_assignment(assignment=assignment, by=teacher, tries=1)
    later(days=2)
    assert grades(course)["owner"] == ("graded", 0)


def test_starting_again_does_not_restart_the_clock(course, owner, as_owner, later):
    quiz = set_work(course, **QUIZ)
    ends = as_owner.post(f"/api/v1/assignments/{quiz.pk}/attempt/").json()["ends_at"]
    later(minutes=20)
    assert as_owner.post(f"/api/v1/assignments/{quiz.pk}/attempt/").json()["ends_at"] == ends


def test_extra_time_outlasts_a_quiz_that_closes_with_its_limit(course, owner, as_owner, as_teacher, later):
    quiz = set_work(course, **QUIZ, due_at=timezone.now() + timedelta(minutes=30))
    arrange(as_teacher, quiz, owner, extra_minutes=15)
    problem = first_problem(quiz, owner)
    later(minutes=40)
    run_due_jobs()
    assert save(as_owner, problem, {"power": "1"}) == [200]
    later(minutes=6)
    assert save(as_owner, problem, {"power": "2"}) == [409]


def test_withheld_verdicts_show_nowhere_until_the_quiz_closes(course, owner, as_owner, later):
    problem = first_problem(set_work(course, **QUIZ), owner)
    check(as_owner, problem, "power", keys(problem)["power"])
    as_owner.post(f"/attempts/{problem.attempt_id}/hand-in/")

    def seen():
        pages = ["/", problem.get_absolute_url(), f"/attempts/{problem.attempt_id}/"]
        api = ["/api/v1/tasks/", f"/api/v1/problems/{problem.pk}/", f"/api/v1/attempts/{problem.attempt_id}/"]
        return [any(sign in as_owner.get(each).text for sign in ("3.33", "Correct")) for each in pages + api]

    assert not any(seen())
    later(days=2)
    assert all(seen())


def test_handing_in_twice_marks_once_and_only_the_teacher_can_reopen(course, owner, as_owner, as_teacher):
    problem = first_problem(set_work(course, **QUIZ), owner)
    save(as_owner, problem, {"power": "1"})
    for _ in range(2):
        as_owner.post(f"/attempts/{problem.attempt_id}/hand-in/")
    assert (problem.responses.count(), save(as_owner, problem, {"power": "2"})) == (1, [409])
    as_teacher.post(f"/attempts/{problem.attempt_id}/reopen/")
    assert save(as_owner, problem, {"power": "2"}) == [200]


def test_a_pool_deals_each_student_their_own_selection(course, as_teacher):
    names = [f"belts/{name}" for name in ("length", "creep", "compound-drive", "maximum-power", "rope-count")]
    sent = {
        "title": "Any two",
        "due_at": "2099-01-01T00:00",
        "pools": [{"templates": names, "pick": 2, "out_of": 4}],
    }
    assignment = Assignment.objects.get(
        pk=as_teacher.post(f"/api/v1/courses/{course.pk}/assignments/", sent, "application/json").json()["id"]
    )
    attempts = [first_problem(assignment, enrol(course, f"s{number}")).attempt for number in range(8)]
    dealt = {
        frozenset(attempt.problems.values_list("revision__item__name", flat=True)) for attempt in attempts
    }
    assert assignment.points == 8
    assert {len(each) for each in dealt} == {2}
    assert len(dealt) > 1


def test_a_preview_counts_for_nothing_but_a_students_work_cannot_be_deleted(course, owner, as_teacher):
    previewed, begun = set_work(course), set_work(course)
    assert "what a student sees" in as_teacher.post(f"/assignments/{previewed.pk}/preview/", follow=True).text
    assert list(grades(course)) == ["owner"]
    first_problem(begun, owner)
    for assignment in (previewed, begun):
        as_teacher.post(f"/assignments/{assignment.pk}/delete/")
    assert list(Assignment.objects.all()) == [begun]
    assert Attempt.objects.get().problems.count() == 1


def test_an_answer_sent_in_time_counts_though_the_deadlines_job_got_there_first(
    course, owner, as_owner, later
):
    problem = first_problem(set_work(course, **QUIZ), owner)
    later(minutes=30, seconds=5)
    assert grades(course)["owner"] == ("graded", 0)
    later(seconds=-20)
    save(as_owner, problem, keys(problem))
    later(seconds=30)
    assert grades(course)["owner"] == ("graded", 10)


def test_reopening_restarts_the_clock_and_keeps_when_the_student_began(
    course, owner, as_owner, as_teacher, later
):
    problem = first_problem(set_work(course, **QUIZ), owner)
    later(minutes=40)
    as_teacher.post(f"/attempts/{problem.attempt_id}/reopen/")
    later(minutes=29)
    assert save(as_owner, problem, {"power": "1"}) == [200]
    later(minutes=2)
    assert save(as_owner, problem, {"power": "2"}) == [409]
    assert Attempt.objects.get().started_at == problem.attempt.started_at


def send(client, problem, route, text, arrived):
    """An answer to the last part, which reached the server at a time before its turn came."""
    body = {"typed": {"power": text}}
    form = {"part": "power", "text": text, "was-power": "", "answer-power": text, "check": "power"}
    stamp = {"trunnion.arrived": arrived.timestamp()}
    if route in ("answer", "draft"):
        return client.post(f"/problems/{problem.pk}/{route}/", form, **stamp)
    return client.post(f"/api/v1/problems/{problem.pk}/{route}/", body, "application/json", **stamp)


@pytest.mark.parametrize("route", ["answer", "draft", "answers", "save"])
@pytest.mark.parametrize(("seconds", "points"), [(-1, 3.33), (1, 0)])
def test_an_answer_is_as_late_as_its_arrival(
    course, assignment, problem, as_owner, later, route, seconds, points
):
    later(days=1, seconds=20)
    arrived = assignment.due_at + timedelta(seconds=seconds)
    reply = send(as_owner, problem, route, keys(problem)["power"], arrived)
    assert (reply.status_code in (400, 409)) == (seconds > 0)
    assert grades(course)["owner"] == ("graded", points)


@pytest.mark.parametrize("route", ["answer", "draft"])
@pytest.mark.parametrize("verdicts", ["at_once", "closed"])
@pytest.mark.parametrize("ending", ["deadline", "hand-in"])
def test_an_answer_that_waited_counts_though_its_half_typed_draft_was_marked_meanwhile(
    course, owner, as_owner, later, route, verdicts, ending
):
    problem = first_problem(set_work(course, minutes=30, tries=1, verdicts=verdicts), owner)
    save(as_owner, problem, {"power": "0."})
    later(minutes=29, seconds=50)
    arrived = timezone.now()
    later(seconds=20 if ending == "deadline" else 1)
    if ending == "hand-in":
        as_owner.post(f"/attempts/{problem.attempt_id}/hand-in/")
    assert grades(course)["owner"] == ("graded", 0)
    assert send(as_owner, problem, route, "1", timezone.now()).status_code == 409
    send(as_owner, problem, route, keys(problem)["power"], arrived)
    assert grades(course)["owner"] == ("graded", 3.33)


def test_a_draft_that_waited_does_not_set_the_pages_clock_back(course, owner, as_owner, later):
    problem, arrived = first_problem(set_work(course, **QUIZ), owner), timezone.now()
    later(minutes=10)
    assert send(as_owner, problem, "draft", "1", arrived).json()["secondsLeft"] <= 20 * 60
