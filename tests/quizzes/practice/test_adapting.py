from datetime import timedelta

import pytest
from django.utils import timezone

from quizzes.assignments.models import Assignment
from quizzes.attempts.grading import grade_attempt
from quizzes.attempts.models import Attempt
from quizzes.gradebook.table import gradebook
from quizzes.progress.models import Observation
from tests.cast import first_problem, keys, run_due_jobs, set_work, signed_in

from .doing import dealt, get, miss, post, practise, solve


def days_on(days):
    return (timezone.now() + timedelta(days=days)).isoformat()


@pytest.fixture
def set_it(course, as_teacher):
    def set_it(route, **fields):
        reply = post(as_teacher, f"courses/{course.pk}/{route}", title="Adapts", due_at=days_on(1), **fields)
        return Assignment.objects.get(pk=reply.json()["id"]) if reply.status_code == 201 else reply.text

    return set_it


@pytest.fixture
def mastery(set_it):
    return lambda **fields: set_it("mastery-homework", **{"skills": ["belt-length"], **fields})


@pytest.fixture
def quiz(set_it):
    return lambda **fields: set_it("adaptive-quizzes", **{"topics": ["belts", "chains"], **fields})


def work_through(client, problem, act, at_most=100):
    """Do problems until there are no more, and give those done."""
    done = []
    while problem and len(done) < at_most:
        act(client, problem)
        done.append(problem)
        reply = post(client, f"problems/{problem.pk}/next")
        problem = None if reply.status_code == 204 else dealt(reply)
    return done


def task(client):
    found = get(client, "tasks")[0]
    return found["status"], found["points"], found["out_of"]


def test_mastery_homework_ends_with_full_marks_when_its_skills_are_mastered(mastery, owner, as_owner):
    homework = mastery(skills=["belt-length", "belt-speed"], out_of=30)
    assert 2 <= len(work_through(as_owner, first_problem(homework, owner), solve)) <= 8
    assert task(as_owner) == ("graded", 30, 30)
    assert "Skills mastered: 2 of 2." in as_owner.get(homework.get_absolute_url(), follow=True).text


def test_mastery_homework_stops_at_its_cap_and_keeps_the_best_credit(mastery, owner, as_owner):
    homework = mastery(most_problems=5)
    work_through(as_owner, first_problem(homework, owner), solve, at_most=1)
    _, best, _ = task(as_owner)
    assert 0 < best <= 8
    assert len(work_through(as_owner, owner.problems.last(), miss)) == 4
    assert task(as_owner) == ("graded", best, 10)


def test_only_what_is_gained_late_is_penalised_until_an_extension(
    mastery, owner, as_owner, as_teacher, later
):
    homework = mastery(late_until=days_on(3), late_penalty=50)
    work_through(as_owner, first_problem(homework, owner), solve, at_most=1)
    on_time = task(as_owner)[1]
    later(days=2)
    work_through(as_owner, owner.problems.last(), solve)
    assert task(as_owner)[1] == pytest.approx(on_time + (10 - on_time) / 2)
    address = f"/api/v1/assignments/{homework.pk}/students/{owner.pk}/"
    as_teacher.patch(address, {"due_at": days_on(1)}, content_type="application/json")
    run_due_jobs()
    assert task(as_owner)[1] == 10


def test_mastery_homework_does_not_give_a_running_quiz_away(course, mastery, owner, as_owner):
    homework = mastery()
    *asked, spare = homework.pools.get().items.values_list("name", flat=True)
    first_problem(set_work(course, *asked, kind="quiz"), owner)
    done = work_through(as_owner, first_problem(homework, owner), miss, at_most=3)
    assert {each.revision.item.name for each in done} == {spare}


def test_going_on_twice_deals_once_and_closes_the_problem(quiz, owner, as_owner):
    problem = first_problem(quiz(), owner)
    form = {}
    for part, text in keys(problem).items():
        form |= {f"answer-{part}": text, f"was-{part}": ""}
    first, second = (as_owner.post(f"/problems/{problem.pk}/next/", form).url for _ in range(2))
    assert first == second == owner.problems.exclude(pk=problem.pk).get().get_absolute_url()
    assert {each.verdict for each in problem.responses.all()} == {"correct"}
    assert "gone on" in post(as_owner, f"problems/{problem.pk}/answers", typed=keys(problem)).text


def test_an_adaptive_quiz_covers_its_topics_and_explains_its_score(quiz, owner, as_owner, course, as_teacher):
    assignment = quiz(fewest_problems=4, most_problems=8)
    done = work_through(as_owner, first_problem(assignment, owner), solve)
    assert 4 <= len({each.revision_id for each in done}) == len(done) <= 8
    assert {each.revision.item.topic for each in done[:2]} == {"belts", "chains"}
    assert task(as_owner) == ("graded", 10, 10)
    assert "So your score is 100 %." in as_owner.get(assignment.get_absolute_url(), follow=True).text
    assert "score is 100 %" in as_teacher.get(f"/assignments/{assignment.pk}/students/{owner.pk}/").text
    assert gradebook(course).rows[0].grades[0].points == 10


def test_an_adaptive_quiz_withholds_everything_until_it_closes(quiz, owner, as_owner, later):
    assignment = quiz(fewest_problems=2, most_problems=2, verdicts="closed")
    problem = first_problem(assignment, owner)
    assert post(as_owner, "practice", template="belts/length").status_code == 403
    work_through(as_owner, problem, solve)
    assert task(as_owner) == ("graded", None, 10)
    assert as_owner.get(f"/api/v1/attempts/{problem.attempt_id}/outcome/").status_code == 204
    assert "%" not in as_owner.get(assignment.get_absolute_url(), follow=True).text
    assert not Observation.objects.exists()
    later(days=2)
    run_due_jobs()
    assert get(as_owner, f"attempts/{problem.attempt_id}/outcome")["share"] == 1
    assert Observation.objects.count() == sum(each.responses.count() for each in owner.problems.all())


def test_when_time_ends_saved_answers_count_and_missing_ones_do_not(quiz, owner, as_owner, later):
    work_through(as_owner, first_problem(quiz(minutes=10, fewest_problems=5), owner), solve, at_most=1)
    solve(as_owner, owner.problems.last())
    later(minutes=11)
    assert post(as_owner, f"problems/{owner.problems.last().pk}/next").status_code == 204
    assert task(as_owner) == ("graded", pytest.approx(10 * 2 / 5), 10)


def test_a_score_does_not_move_with_what_the_site_learns_later(quiz, owner, classmate, as_owner, later):
    problem = first_problem(quiz(fewest_problems=2, most_problems=2), owner)
    work_through(as_owner, problem, lambda client, each: each == problem and solve(client, each))
    points = task(as_owner)[1]
    as_classmate = signed_in(classmate)
    for _ in range(3):
        miss(as_classmate, practise(as_classmate))
    later(minutes=2)
    run_due_jobs()
    assert 0 < points == grade_attempt(attempt_id=problem.attempt_id).attempt.points < 10


@pytest.mark.parametrize(
    ("route", "content"),
    [
        ("mastery", {"skills": "belt-length", "most_problems": 6}),
        ("adaptive", {"topics": "chains", "fewest_problems": 2, "most_problems": 3, "margin": 7}),
    ],
)
def test_a_teacher_sets_edits_and_previews_one(route, content, course, teacher, as_teacher):
    form = {"title": "New", "due_at": days_on(2)[:16], "late_penalty": 0, "solutions": "never"}
    form |= {"verdicts": "closed", "points": 5, **content}
    page = as_teacher.post(f"/courses/{course.pk}/assignments/new/{route}/", form, follow=True)
    assert "Chosen for each student" in page.text
    assignment = Assignment.objects.get(kind=route)
    assert (
        as_teacher.post(f"/assignments/{assignment.pk}/edit/", form | {"title": "Newer"}).status_code == 302
    )
    as_teacher.post(f"/assignments/{assignment.pk}/preview/")
    work_through(as_teacher, teacher.problems.get(), solve)
    assert Attempt.objects.get(is_preview=True).points == 5
    assert not Observation.objects.exists()
    assert as_teacher.post(f"/assignments/{assignment.pk}/delete/").url == course.get_absolute_url()


def test_settings_that_cannot_be_kept_are_refused(mastery, quiz, as_teacher):
    assert "Allow at least 5" in mastery(most_problems=2)
    assert "verdicts at once" in mastery(verdicts="closed")
    assert "no skill called" in mastery(skills=["art"])
    assert "no verdicts until" in quiz(verdicts="at_once")
    assert "cannot cover 2 topics" in quiz(fewest_problems=1, most_problems=1)
    assert not Assignment.objects.exists()
    assert (
        "none can be added"
        in post(as_teacher, f"assignments/{quiz().pk}/pools", templates=["belts/length"]).text
    )
