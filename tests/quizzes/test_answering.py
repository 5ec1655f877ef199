"""Homework and practice, as a student meets them."""

import math
from unittest import mock

import pytest
from django.core.exceptions import ValidationError
from django.test import Client
from django.urls import reverse

from problem_templates import bank
from quizzes.attempts.answering import answer
from quizzes.attempts.models import Flag, Problem
from quizzes.attempts.selectors import own_problem
from quizzes.library.models import Item
from quizzes.library.services import add_revision
from tests.cast import FLAT_BELT, PASSWORD, check, first_problem, keys, set_work, signed_in


def points(problem):
    problem.attempt.refresh_from_db()
    return problem.attempt.points


def verdicts(problem):
    return [response.verdict for response in problem.responses.all()]


def belt_speed(problem):
    given = problem.variant["given"]
    return given["speed"] * given["diameter"] / 2


def test_each_student_has_numbers_of_their_own_that_stay(assignment, owner, classmate, problem):
    assert first_problem(assignment, owner).pk == problem.pk
    assert first_problem(assignment, classmate).variant["given"] != problem.variant["given"]


def test_a_verdict_shows_at_once_and_earns_its_share(as_owner, problem):
    assert "Correct." in check(as_owner, problem, "belt_speed", f"{belt_speed(problem) * 3.6:.4g} km/h").text
    assert points(problem) == pytest.approx(10 / 3)


def test_a_response_keeps_the_raw_text_and_the_diagnosis(as_owner, problem):
    text = f" {2 * belt_speed(problem):.4g}  M/S"
    assert "radius" in check(as_owner, problem, "belt_speed", text).text
    stored = problem.responses.values_list("text", "unit", "decimal_mark", "diagnosis").get()
    assert stored == (text, "m/s", ".", "radius-diameter")


@pytest.mark.parametrize(("carry", "expected"), [(True, "carried"), (False, "wrong")])
def test_an_error_is_carried_unless_the_teacher_says_not(course, owner, as_owner, carry, expected):
    problem = first_problem(set_work(course, carry=carry), owner)
    check(as_owner, problem, "belt_speed", f"{1.3 * belt_speed(problem):.5g}")
    check(as_owner, problem, "power", f"{1.3 * problem.variant['answers']['power'][0]:.5g} W")
    assert verdicts(problem) == ["wrong", expected]


def test_a_part_keeps_its_best_mark(as_owner, problem):
    check(as_owner, problem, "belt_speed", f"{1.3 * belt_speed(problem):.5g}")
    check(as_owner, problem, "power", f"{1.3 * problem.variant['answers']['power'][0]:.5g} W")
    check(as_owner, problem, "power", "0")
    assert points(problem) == pytest.approx(10 / 3)


def test_the_courses_decimal_mark_rules(course, as_owner, problem):
    course.decimal_mark = ","
    course.save()
    page = check(
        as_owner, problem, "power", f"{problem.variant['answers']['power'][0] / 1000:.3f}".replace(".", ",")
    )
    assert verdicts(problem) == ["correct"]
    assert f"{problem.variant['given']['friction']:g}".replace(".", ",") in page.text


def test_a_double_click_and_an_unreadable_answer_spend_no_try(course, owner, as_owner):
    problem = first_problem(set_work(course, tries=2), owner)
    for text in ("999", "999", "4 kN", "", "x" * 201):
        page = check(as_owner, problem, "belt_speed", text)
    assert "at most 200 characters" in page.text
    assert "1 try left" in page.text


def test_after_the_last_try_the_work_stays_and_nothing_more_counts(course, owner, as_owner):
    problem = first_problem(set_work(course, tries=2), owner)
    for text in ("777", "888", keys(problem)["belt_speed"]):
        check(as_owner, problem, "belt_speed", text)
    page = signed_in(owner).get(problem.get_absolute_url()).text
    assert verdicts(problem) == ["wrong", "wrong"]
    assert all(text in page for text in ("777", "888", "No tries left"))


def test_an_edit_does_not_change_a_problem_on_the_screen(as_owner, problem):
    source = problem.revision.source.replace("belts.rim_speed(diameter, speed)", "speed * diameter / 3")
    add_revision(item=Item.objects.get(name=FLAT_BELT), source=source)
    check(as_owner, problem, "belt_speed", f"{belt_speed(problem):.4g}")
    assert verdicts(problem) == ["correct"]


def test_if_marking_fails_the_answer_is_kept_and_the_teacher_told(course, owner, as_owner, as_teacher):
    problem = first_problem(set_work(course, tries=1), owner)
    with mock.patch("quizzes.attempts.grading.mark", side_effect=ZeroDivisionError):
        page = check(as_owner, problem, "belt_speed", keys(problem)["belt_speed"])
    assert "Your answer is kept" in page.text
    assert "could not mark" in as_teacher.get(course.get_absolute_url()).text
    check(as_owner, problem, "belt_speed", keys(problem)["belt_speed"])
    assert verdicts(problem) == ["unreadable", "correct"]


def test_typing_is_read_back_without_a_hint_of_whether_it_is_right(as_owner, problem):
    def reading(text):
        return as_owner.post(f"{problem.get_absolute_url()}draft/", {"part": "power", "text": text}).json()

    right = round(problem.variant["answers"]["power"][0], -1)
    assert reading("4150 W")["reading"] == "Read as 4150 W = 4.15 kW"
    assert reading(f"{right:g} W") == {
        **reading("4150 W"),
        "reading": f"Read as {right:g} W = {right / 1000:g} kW",
    }
    assert verdicts(problem) == []


def test_checking_one_part_keeps_what_is_typed_in_the_others(as_owner, problem):
    form = {"was-belt_speed": "", "answer-belt_speed": "1", "was-power": "", "answer-power": "12.34"}
    page = as_owner.post(f"{problem.get_absolute_url()}answer/", {**form, "check": "belt_speed"}, follow=True)
    assert 'value="12.34"' in page.text
    assert len(verdicts(problem)) == 1


def test_a_hint_costs_only_what_comes_after_it_and_a_double_click_opens_one(course, owner, as_owner):
    problem = first_problem(set_work(course, hint_cost=25), owner)
    check(as_owner, problem, "belt_speed", keys(problem)["belt_speed"])
    for _ in range(2):
        as_owner.post(f"{problem.get_absolute_url()}answer/", {"hint": "power:1"})
    check(as_owner, problem, "power", keys(problem)["power"])
    assert points(problem) == pytest.approx(10 / 3 * 1.75)


def test_no_hint_opens_where_the_teacher_offers_none(course, owner, as_owner):
    problem = first_problem(set_work(course, hints=False), owner)
    assert as_owner.post(f"{problem.get_absolute_url()}answer/", {"hint": "power:1"}).status_code == 409
    assert not problem.hints.exists()


@pytest.mark.parametrize(
    ("policy", "when_done", "when_closed"),
    [("closed", False, True), ("finished", True, True), ("never", False, False)],
)
def test_the_solution_shows_when_it_is_due(course, owner, as_owner, later, policy, when_done, when_closed):
    problem = first_problem(set_work(course, solutions=policy, tries=1), owner)

    def is_shown():
        page = as_owner.post(f"{problem.get_absolute_url()}solution/", follow=True).text
        assert ('id="solution"' in page) == bool(
            as_owner.get(f"/api/v1/problems/{problem.pk}/").json()["solution"]
        )
        return keys(problem)["slack_tension"] in page

    assert not is_shown()
    for part in keys(problem):
        check(as_owner, problem, part, "0")
    assert is_shown() == when_done
    later(days=2)
    assert is_shown() == when_closed


def test_handing_in_early_shows_no_solution_that_waits_for_the_closing(course, owner, as_owner):
    problem = first_problem(set_work(course, solutions="closed"), owner)
    as_owner.post(f"/attempts/{problem.attempt_id}/hand-in/")
    page = as_owner.post(f"{problem.get_absolute_url()}solution/", follow=True).text
    assert 'id="solution"' not in page
    assert not as_owner.get(f"/api/v1/problems/{problem.pk}/").json()["solution"]


def test_a_dropped_student_can_neither_see_nor_answer_a_problem_that_they_began(owner, as_owner, problem):
    owner.memberships.update(role="dropped")
    assert as_owner.get(problem.get_absolute_url()).status_code == 404
    assert check(as_owner, problem, "power", keys(problem)["power"]).status_code == 404
    assert verdicts(problem) == []


def practise(client, name=FLAT_BELT):
    return client.post(f"/bank/{name}/practise/")


def test_practice_has_fresh_numbers_and_ends_with_the_solution(as_owner):
    practise(as_owner), practise(as_owner)
    first, second = Problem.objects.all()
    assert first.variant["given"] != second.variant["given"]
    as_owner.post(f"{first.get_absolute_url()}solution/")
    assert check(as_owner, first, "power", keys(first)["power"]).status_code == 409


def test_practice_withholds_the_concept_questions_of_open_homework(course, as_owner, later):
    earlier = practise(as_owner, "belts/kinds-of-drive").url
    set_work(course, FLAT_BELT, "belts/kinds-of-drive")
    assert practise(as_owner).status_code == 302
    assert practise(as_owner, "belts/kinds-of-drive").status_code == 403
    assert as_owner.post(f"{earlier}solution/").status_code == 403
    later(days=2)
    assert practise(as_owner, "belts/kinds-of-drive").status_code == 302


def test_practice_withholds_a_running_quiz_and_whatever_the_teacher_says(course, owner, as_owner):
    quiz = set_work(course, kind="quiz")
    set_work(course, "belts/length", withhold_numeric=True)
    assert practise(as_owner).status_code == 302
    first_problem(quiz, owner)
    assert practise(as_owner).status_code == practise(as_owner, "belts/length").status_code == 403


def test_a_flag_shows_the_teacher_what_the_student_saw(course, as_owner, as_teacher, problem):
    check(as_owner, problem, "power", "<b>7</b>")
    as_owner.post(f"{problem.get_absolute_url()}flag/", {"comment": "<i>Too steep</i>"})
    page = as_teacher.get(problem.get_absolute_url()).text
    assert f"{math.degrees(problem.variant['given']['lap_angle']):.0f}°" in page
    assert "&lt;i&gt;Too steep" in page
    assert "&lt;b&gt;7" in page
    assert "<b>7</b>" not in page
    as_teacher.post(f"/flags/{Flag.objects.get().pk}/resolve/")
    assert "Too steep" not in as_teacher.get(course.get_absolute_url()).text


def draft(client, problem, text, **more):
    return client.post(f"{problem.get_absolute_url()}draft/", {"part": "power", "text": text, **more})


def test_a_draft_replaces_only_text_that_its_sender_knows_of(as_owner, problem):
    draft(as_owner, problem, "4.15", was="")
    stale = draft(as_owner, problem, "12", was=["", "1"])
    assert (stale.status_code, stale.json()["newer"]) == (409, "4.15")
    assert draft(as_owner, problem, "4.15", was="").status_code == 200  # Its first reply was lost.
    assert draft(as_owner, problem, "4.156", was=["", "4.15"]).status_code == 200
    assert Problem.objects.get().drafts["power"]["text"] == "4.156"


@pytest.mark.parametrize("is_checked", [False, True])
def test_a_draft_keeps_its_meaning_when_the_courses_decimal_mark_changes(
    course, as_owner, problem, is_checked
):
    watts = problem.variant["answers"]["power"][0]
    text = f"{watts:,.0f} W"
    assert "," in text
    draft(as_owner, problem, text)
    course.decimal_mark = ","
    course.save()
    assert f"Read as {watts:.0f} W" in as_owner.get(problem.get_absolute_url()).text
    if is_checked:
        check(as_owner, problem, "power", text)
    as_owner.post(f"/attempts/{problem.attempt_id}/hand-in/")
    assert list(problem.responses.values_list("verdict", "decimal_mark")) == [("correct", ".")]


def test_a_problem_replaced_while_an_answer_waits_refuses_it(owner, problem):
    loaded = own_problem(owner, problem.pk)
    Problem.objects.update(pool=None)
    with pytest.raises(ValidationError, match="replaced"):
        answer(problem=loaded, typed=keys(problem))


def test_a_pick_moved_to_another_row_is_saved_without_javascript(course, owner, as_owner):
    questions = ((name, *each) for name in bank.files() for each in bank.template(name).questions.items())
    name, part = next((name, part) for name, part, question in questions if question.pairs_up)
    problem = first_problem(set_work(course, name), owner)
    as_owner.post(
        f"{problem.get_absolute_url()}answer/", {f"was-{part}": "1,,", f"answer-{part}": ["", "1", ""]}
    )
    assert Problem.objects.get().drafts[part]["text"] == ",1,"


@pytest.mark.parametrize("button", ["answer", "next", "solution", "flag", "hand-in"])
def test_a_button_pressed_when_signed_out_leads_back_to_its_page(problem, button):
    client, page = Client(), (problem.attempt if button == "hand-in" else problem).get_absolute_url()
    sign_in = client.post(f"{page}{button}/", headers={"Referer": f"http://testserver{page}"}).url
    back = client.post(sign_in, {"username": "owner", "password": PASSWORD}, follow=True)
    assert (back.status_code, back.request["PATH_INFO"]) == (200, page)
    assert Problem.objects.get().attempt.handed_in_at is None


@pytest.mark.parametrize("headers", [{}, {"Referer": "https://elsewhere.example/"}])
def test_a_button_from_no_page_of_ours_leads_home(owner, headers):
    client = Client()
    sign_in = client.post(reverse("next-practice"), headers=headers).url
    assert client.post(sign_in, {"username": "owner", "password": PASSWORD}).url == "/"
