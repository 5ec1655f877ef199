"""SQL that is built once must do what Django's own does, and keep nothing from one call to the next."""

from datetime import timedelta

import pytest
from django.db import connection
from django.forms.models import model_to_dict
from django.http import Http404
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from quizzes.accounts.models import User
from quizzes.assignments.selectors import assignment_seen_by
from quizzes.attempts import dealing
from quizzes.attempts.models import Problem, Response
from quizzes.attempts.selectors import own_problem
from quizzes.prepared import MOST_AT_ONCE, insert, insert_all, save_fields
from tests.cast import first_problem, keys, set_work, signed_in

AWKWARD = 'it\'s 100%s "right"; -- π'


def test_each_call_reads_its_own_rows_afresh(assignment, problem, owner, classmate):
    theirs = first_problem(assignment, classmate)
    own_problem(owner, problem.pk).drafts["left"] = "behind"
    assert own_problem(classmate, theirs.pk).variant == theirs.variant
    with pytest.raises(Http404):
        own_problem(classmate, problem.pk)
    Problem.objects.filter(pk=problem.pk).update(credit=0.5)
    found, expected = own_problem(owner, problem.pk), Problem.objects.get(pk=problem.pk)
    assert model_to_dict(found) == model_to_dict(expected)
    assert model_to_dict(found.attempt.assignment) == model_to_dict(expected.attempt.assignment)


def test_the_time_is_not_frozen_into_a_query(course, owner, later):
    assignment = set_work(course, opens_at=timezone.now() + timedelta(hours=1))
    later(minutes=59)
    with pytest.raises(Http404):
        assignment_seen_by(owner, assignment.pk)
    later(minutes=2)
    assert assignment_seen_by(owner, assignment.pk) == assignment


def test_an_id_too_large_for_the_database_finds_nothing(owner):
    with pytest.raises(Http404):
        own_problem(owner, 2**63)


def test_a_row_is_inserted_as_django_would(problem):
    fields = {"problem": problem, "part": "power", "text": AWKWARD, "sent_at": timezone.now(), "credit": 0.5}
    ours, djangos = insert(Response(**fields)), Response.objects.create(**fields)
    stored = Response.objects.get(pk=ours.pk)
    assert model_to_dict(stored, exclude=["id"]) == model_to_dict(djangos, exclude=["id"])


def test_only_the_named_fields_of_the_one_row_are_saved(assignment, problem, classmate):
    theirs, now = first_problem(assignment, classmate), timezone.now()
    problem.drafts, problem.left_at, problem.credit = {"power": {"text": AWKWARD}}, now, 1
    save_fields(problem, "drafts", "left_at")
    stored = Problem.objects.filter(pk__in=[problem.pk, theirs.pk]).values_list("drafts", "left_at", "credit")
    assert list(stored) == [({"power": {"text": AWKWARD}}, now, 0), ({}, None, 0)]


def test_a_right_answer_takes_few_queries_and_locks_its_rows(problem, as_owner):
    for part, text in keys(problem).items():
        form = {f"answer-{part}": text, f"was-{part}": "", "check": part}
        with CaptureQueriesContext(connection) as queries:
            as_owner.post(f"{problem.get_absolute_url()}answer/", form, headers={"HX-Request": "true"})
    statements = [each["sql"] for each in queries if "SAVEPOINT" not in each["sql"]]
    assert Problem.objects.get(pk=problem.pk).credit == 1
    assert len(statements) <= 15
    if connection.features.has_select_for_update:  # The attempt, the problem and the learner.
        assert sum("FOR UPDATE" in each for each in statements) == 3


@pytest.mark.parametrize("count", [0, 3, MOST_AT_ONCE + 1])
def test_rows_inserted_together_each_get_their_own_id(problem, count):
    fields = {"problem": problem, "part": "power", "sent_at": timezone.now(), "credit": 0}
    rows = insert_all([Response(text=str(number), **fields) for number in range(count)])
    assert [Response.objects.get(pk=row.pk).text for row in rows] == [str(each) for each in range(count)]


@pytest.mark.parametrize("key", ["a" * 32, "nul\0" * 8, "é" * 32])
def test_a_made_up_session_signs_nobody_in(client, db, settings, key):
    client.cookies[settings.SESSION_COOKIE_NAME] = key
    assert client.get("/account/").status_code == 302


def test_a_session_ends_with_its_time_or_its_account(as_owner, owner, classmate, later):
    as_classmate = signed_in(classmate)
    assert [each.get("/account/").status_code for each in (as_owner, as_classmate)] == [200, 200]
    User.objects.filter(pk=owner.pk).update(is_active=False)
    assert [each.get("/account/").status_code for each in (as_owner, as_classmate)] == [302, 200]
    later(days=15)
    assert as_classmate.get("/account/").status_code == 302


def test_a_double_click_on_start_deals_once(assignment, owner, monkeypatch):
    draw_missing = dealing._draw_missing

    def overtaken(*arguments):
        monkeypatch.undo()
        dealing.start_attempt(assignment=assignment, student=owner)
        return draw_missing(*arguments)

    monkeypatch.setattr(dealing, "_draw_missing", overtaken)
    attempt = dealing.start_attempt(assignment=assignment, student=owner)
    assert attempt == owner.attempts.get()
    assert owner.problems.count() == assignment.pools.count()
