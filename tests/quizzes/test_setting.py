"""Setting an assignment, and changing it while students work."""

import re
from datetime import timedelta

import pytest
from django.http import Http404
from django.utils import timezone

from quizzes.assignments import services
from quizzes.assignments.models import Assignment, Pool
from quizzes.attempts.grading import hand_in, reopen
from quizzes.attempts.models import Attempt
from quizzes.jobs.models import Job
from tests.cast import FLAT_BELT, first_problem, run_due_jobs, set_work

JSON = "application/json"


def set_by_api(client, course, **fields):
    sent = {"title": "Belts", "due_at": "2099-01-01T00:00", "pools": [{"templates": [FLAT_BELT]}], **fields}
    return client.post(f"/api/v1/courses/{course.pk}/assignments/", sent, JSON)


@pytest.mark.parametrize(
    ("fields", "rules"),
    [
        ({}, [None, True, "at_once"]),
        ({"kind": "quiz"}, [30, False, "closed"]),
        ({"kind": "quiz", "minutes": None, "verdicts": "handed_in"}, [None, False, "handed_in"]),
    ],
)
def test_the_api_gives_each_kind_its_own_rules(course, as_teacher, fields, rules):
    made = set_by_api(as_teacher, course, **fields).json()
    assert [made[name] for name in ("minutes", "hints", "verdicts")] == rules


@pytest.mark.parametrize("kind", ["mastery", "adaptive"])
def test_the_kinds_that_adapt_are_not_set_as_homework_is(course, as_teacher, kind):
    assert "Choose homework or quiz" in set_by_api(as_teacher, course, kind=kind).text
    assert not Assignment.objects.exists()


@pytest.mark.parametrize("ending", ["handed in", "out of time"])
def test_no_problem_is_added_while_a_student_could_not_answer_it(
    course, teacher, owner, as_teacher, later, ending
):
    quiz = set_work(course, kind="quiz")
    attempt = first_problem(quiz, owner).attempt
    hand_in(attempt=attempt) if ending == "handed in" else later(minutes=31)
    address, form = f"/assignments/{quiz.pk}/add/", {"items": "belts/length", "points": 10}
    assert "1 student has finished this" in as_teacher.post(address, form).text
    assert quiz.points == 10
    reopen(attempt=attempt, by=teacher)
    as_teacher.post(address, form)
    assert quiz.points == 20


def test_the_opening_moves_to_the_future_only_until_a_student_starts(assignment, owner, as_teacher):
    def open_in(hours):
        sent = {"opens_at": timezone.now() + timedelta(hours=hours)}
        return as_teacher.patch(f"/api/v1/assignments/{assignment.pk}/", sent, JSON)

    as_teacher.post(f"/assignments/{assignment.pk}/preview/")
    assert [open_in(1).status_code, open_in(-1).status_code] == [200, 200]
    first_problem(assignment, owner)
    assert "Students have started this" in open_in(1).text
    assert open_in(-2).status_code == 200


@pytest.mark.parametrize("change", ["arrange", "edit", "points"])
def test_a_change_from_a_stale_copy_keeps_a_co_teachers_new_deadline(assignment, teacher, owner, change):
    stale, pool = Assignment.objects.get(), Pool.objects.select_related("assignment").get()
    due_at = timezone.now() + timedelta(days=5)
    services.edit_assignment(assignment=assignment, by=teacher, due_at=due_at)
    if change == "arrange":
        services.arrange(assignment=stale, student=owner, by=teacher, extra_minutes=5)
    elif change == "edit":
        services.edit_assignment(assignment=stale, by=teacher, tries=3)
    else:
        services.set_points(pool=pool, points=4, by=teacher)
    assert Assignment.objects.get().due_at == due_at
    assert Job.objects.filter(kind="grade_class", run_at=due_at).count() == 1


def test_an_edit_does_not_bring_back_what_a_co_teacher_has_deleted(assignment, teacher):
    services.delete_assignment(assignment=Assignment.objects.get(), by=teacher)
    with pytest.raises(Http404):
        services.edit_assignment(assignment=assignment, by=teacher, title="Back")


def test_rewording_and_one_students_arrangement_grade_nobody_else_again(
    assignment, problem, teacher, owner, classmate, later
):
    first_problem(assignment, classmate)
    later(days=2)
    run_due_jobs()
    Attempt.objects.update(points=7)  # As an earlier release worked it out.
    services.edit_assignment(assignment=assignment, by=teacher, title="Belt drives")
    services.arrange(assignment=assignment, student=classmate, by=teacher, comment="Well done")
    services.arrange(assignment=assignment, student=owner, by=teacher, due_at=timezone.now() + timedelta(1))
    run_due_jobs()
    later(days=2)
    run_due_jobs()
    graded = Attempt.objects.exclude(graded_at=None)
    assert dict(graded.values_list("student", "points")) == {owner.pk: 0, classmate.pk: 7}


@pytest.mark.parametrize("is_moved", [False, True])
def test_a_form_left_open_changes_only_what_was_edited_in_it(assignment, teacher, as_teacher, is_moved):
    address = f"/assignments/{assignment.pk}/edit/"
    opened_with = dict(re.findall(r'name="(initial-\w+)"(?: value="([^"]*)")?', as_teacher.get(address).text))
    form = opened_with | {name.removeprefix("initial-"): text for name, text in opened_with.items()}
    due_at = assignment.due_at + timedelta(days=is_moved)
    services.edit_assignment(assignment=assignment, by=teacher, due_at=due_at, hints=not is_moved)
    as_teacher.post(address, form | {"title": "Drives", "carry": ""})
    saved = Assignment.objects.values_list("title", "carry", "due_at", "hints").get()
    assert saved == ("Drives", False, due_at, not is_moved)
