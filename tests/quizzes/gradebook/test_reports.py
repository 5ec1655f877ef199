import random

import numpy as np
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from quizzes.attempts.answering import answer
from quizzes.attempts.dealing import start_attempt
from quizzes.attempts.grading import hand_in
from quizzes.library.models import Item
from tests.cast import FLAT_BELT, first_problem, keys, set_work

from .marks import EXCUSED, graded, student

CHOICE = """
format: 1
title: {title}
questions:
  pick:
    kind: {kind}
    ask: Which is a belt?
    answers: [{answers}]
"""
OPTIONS = "{text: Flat, credit: 1}, {text: Spur, credit: 0}, {text: Worm, credit: 0}"


@pytest.fixture
def report(as_teacher):
    def both(assignment, **query):
        assert as_teacher.get(reverse("report", args=[assignment.pk]), query).status_code == 200
        return as_teacher.get(reverse("api-report", args=[assignment.pk]), query).json()

    return both


def question(title, kind="choice", answers=OPTIONS):
    item = Item.objects.create(name=title, title=title, kind="concept", level=1, skills=[])
    item.revisions.create(source=CHOICE.format(title=title, kind=kind, answers=answers))
    return title


def choose(problem, *options):
    shown = problem.variant["deals"]["pick"][1]
    answer(problem=problem, typed={"pick": ",".join(str(shown.index(each) + 1) for each in options)})


def test_scores_fall_in_bands_and_the_idle_are_named(report, course, teacher):
    marks = {student(course, f"S{n}", section="A"): mark for n, mark in enumerate([0, 0.7 * 3, 2.3, 3, 3.3])}
    marks |= {student(course, "Ill"): EXCUSED, student(course, "Gone", role="dropped"): 1, teacher: 1}
    student(course, "Idle", section="B")
    work = graded(course, "One", 3, marks)
    found = report(work)
    assert [band["students"] for band in found["distribution"]] == [1, 0, 0, 0, 0, 0, 0, 2, 0, 2]
    assert (found["mean"], found["median"]) == pytest.approx((100 * 10.7 / 15, 100 * 2.3 / 3))
    assert [each["name"] for each in found["not_started"]] == ["Idle"]
    assert (found["students"], found["excused"]) == (7, 1)
    assert report(work, section="A")["not_started"] == [] and report(work, section="B")["mean"] is None


def test_difficulty_and_discrimination_agree_with_the_textbook_formulas(report, course):
    titles, chance = [question(title) for title in "ABCD"], random.Random(3)
    work = set_work(course, *titles)
    right = np.array([[chance.random() < p for p in (n / 12, n / 12, 0.7, 1 - n / 12)] for n in range(13)])
    for row in right:
        attempt = start_attempt(assignment=work, student=student(course, "S"))
        for problem, is_right in zip(attempt.problems.all(), row, strict=True):
            choose(problem, "Flat" if is_right else "Spur")
    found = {each["title"]: each for each in report(work)["questions"]}
    for title, here in zip(titles, right.T, strict=True):
        rest, p = right.sum(axis=1) - here, here.mean()
        point_biserial = (rest[here].mean() - rest[~here].mean()) / rest.std() * np.sqrt(p * (1 - p))
        assert (found[title]["average"], found[title]["discrimination"]) == pytest.approx((p, point_biserial))
    assert found["D"]["reading"].startswith("Weaker students did better")


def test_a_blank_is_a_zero_only_once_the_work_is_over(report, assignment, problem):
    assert report(assignment)["questions"] == []
    for text in ("1e9", keys(problem)["belt_speed"]):
        answer(problem=problem, typed={"belt_speed": text})
    [found] = report(assignment)["questions"]
    assert (found["average"], found["first_try"], found["discrimination"]) == (1, 0, None)
    hand_in(attempt=problem.attempt)
    assert report(assignment)["questions"][0]["average"] == pytest.approx(1 / len(keys(problem)))


def test_an_adaptive_kinds_untried_problem_is_not_a_zero(report, assignment, problem):
    hand_in(attempt=problem.attempt)
    assert [each["average"] for each in report(assignment)["questions"]] == [0]
    assignment.course.assignments.update(kind="mastery")
    assert report(assignment)["questions"] == []


def test_a_slip_counts_each_present_student_once(report, as_teacher, course, assignment, teacher):
    slipping = [student(course, "S") for _ in range(4)]
    for user in [*slipping, teacher]:
        problem = first_problem(assignment, user)
        speed = float(keys(problem)["belt_speed"].split()[0])
        for figures in (4, 5):
            answer(problem=problem, typed={"belt_speed": f"{-speed:.{figures}f}"})
    careful = first_problem(assignment, student(course, "Careful"))
    answer(problem=careful, typed=keys(careful))
    first_problem(assignment, student(course, "Only looked"))
    slipping[0].memberships.update(role="dropped")
    assignment.arrangements.create(student=slipping[1], excused=True)
    [slip] = report(assignment)["slips"]
    assert (slip["students"], slip["out_of"], slip["what"]) == (2, 3, "Got the sign wrong")
    assert "2 of 3" in as_teacher.get(reverse("report", args=[assignment.pk])).text


def test_a_templates_own_slip_is_named_and_a_vanished_one_is_passed_over(report, assignment, problem):
    for diagnosis in ("power/0", "power/99", "gone/0"):
        fields = {"verdict": "wrong", "credit": 0, "sent_at": timezone.now(), "diagnosis": diagnosis}
        problem.responses.create(part="power", text="1", **fields)
    [slip] = report(assignment)["slips"]
    assert problem.revision.template.steps["power"].mistakes[0].say in slip["what"]
    assert slip["where"].endswith(f"({problem.revision.template.steps['power'].ask})")


@pytest.mark.parametrize(("kind", "also"), [("choice", []), ("multiple", ["Flat"])])
def test_wrong_options_are_counted_by_their_words_whatever_their_order(report, course, kind, also):
    work = set_work(course, question("Belts", kind))
    for picks in [["Worm", *also]] * 4 + [["Spur"], ["Flat"]]:
        choose(first_problem(work, student(course, "S")), *picks)
    found = [(each["students"], each["out_of"], each["what"]) for each in report(work)["wrong_options"]]
    assert found == [(4, 6, "Chose “Worm”"), (1, 6, "Chose “Spur”")]


def test_a_wrong_pair_is_reported_with_its_line(report, course, owner):
    pairs = "{prompt: Belt, text: Friction}, {prompt: Chain, text: Teeth}"
    work = set_work(course, question("Pairs", "match", pairs))
    problem = first_problem(work, owner)
    choose(problem, "Teeth", "Teeth")
    [found] = report(work)["wrong_options"]
    assert found["what"] == "Chose “Teeth”" and found["where"].endswith("Belt")


def test_what_a_student_typed_stays_text(as_teacher, course, owner):
    work = set_work(course, question("Blank", "blank", "{text: Flat, credit: 1}"))
    answer(problem=first_problem(work, owner), typed={"pick": "<i>*x*</i> $y$"})
    assert "&lt;i&gt;*x*&lt;/i&gt; $y$" in as_teacher.get(reverse("report", args=[work.pk])).text


def test_a_reports_queries_do_not_grow_with_the_class(as_teacher, course):
    work = set_work(course, question("Belts"), FLAT_BELT)

    def queries_with(more):
        for _ in range(more):
            choose(first_problem(work, student(course, "S")), "Spur")
            student(course, "Idle")
        with CaptureQueriesContext(connection) as made:
            as_teacher.get(reverse("report", args=[work.pk]))
        return len(made)

    assert queries_with(1) == queries_with(6)
