import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from quizzes.assignments.models import Assignment
from quizzes.attempts.answering import answer, open_hint
from quizzes.attempts.grading import grade_attempt, hand_in
from quizzes.attempts.models import Attempt, Problem, Response
from quizzes.attempts.work import Work
from quizzes.jobs.models import Job
from quizzes.library.models import Item
from quizzes.regrading import applying, batches
from quizzes.regrading.models import Regrade
from tests.cast import FLAT_BELT, check, enrol, first_problem, keys, run_due_jobs, set_work

from .faulty import FAULTY, NAME, RIGHT, own_item

RESHAPED = RIGHT.replace("time", "duration")
CHOICE = """
format: 1
title: Drives
questions:
  slip:
    kind: choice
    ask: Which drive can slip?
    shuffle: false
    answers: [{text: Belt, credit: %s}, {text: Chain, credit: %s}]
"""


@pytest.fixture
def crate(course):
    own_item(course)
    return set_work(course, NAME, tries=2)


@pytest.fixture
def regrade(as_teacher):
    def go(assignment, item=NAME, apply=True, **form):
        reply = as_teacher.post(f"/assignments/{assignment.pk}/regrade/?item={item}", form)
        assert reply.status_code == 302, reply.context["form"].errors
        run_due_jobs()
        if apply:
            as_teacher.post(f"{reply.url}apply/")
            run_due_jobs()
        return as_teacher.get(reply.url)

    return go


def sits(assignment, student, *answers):
    problem = first_problem(assignment, student)
    for part, text in answers:
        answer(problem=problem, typed={part: text})
    return problem


def points(problem):
    """As stored, which must be what grading from scratch gives."""
    stored = Attempt.objects.get(pk=problem.attempt_id).points
    assert grade_attempt(attempt_id=problem.attempt_id).attempt.points == pytest.approx(stored)
    return pytest.approx(stored)


def verdicts(problem):
    return list(problem.responses.values_list("verdict", flat=True))


def moves(page):
    return [(move.attempt.student.username, move.before, move.after) for move in page.context["page"]]


def test_a_dry_run_shows_whose_grade_would_move_and_applying_moves_them(crate, owner, classmate, regrade):
    right = sits(crate, owner, ("work", "200"), ("power", "20"))
    wrong = sits(crate, classmate, ("work", "140"), ("power", "14"))
    own_item(crate.course, RIGHT)
    expected = [("classmate", 10, 5), ("owner", 5, 10)]
    assert moves(regrade(crate, apply=False)) == expected
    assert (points(right), verdicts(right)) == (5, ["wrong", "carried"])
    assert moves(regrade(crate)) == expected
    assert (points(right), verdicts(right)) == (10, ["correct", "correct"])
    assert (points(wrong), verdicts(wrong)) == (5, ["wrong", "carried"])
    assert "regraded “Pushing a crate”" in crate.course.changes.first().what
    assert Job.objects.get(kind="rebuild_progress").arguments == {"course_id": crate.course_id}


def test_an_answer_is_carried_only_from_what_was_sent_before_it(crate, owner, regrade):
    problem = sits(crate, owner, ("power", "17"), ("work", "170"), ("power", "17 W"))
    own_item(crate.course, RIGHT)
    regrade(crate)
    assert verdicts(problem) == ["wrong", "wrong", "carried"]


def test_never_lowering_survives_later_grading_and_running_twice(crate, owner, regrade):
    problem = sits(crate, owner, ("work", "140"), ("power", "14"))
    own_item(crate.course, RIGHT)
    assert moves(regrade(crate, never_lower="on")) == []
    before = list(Response.objects.values())
    applying.carry_out(Regrade.objects.get(), [problem.attempt_id])
    assert (points(problem), list(Response.objects.values())) == (10, before)
    assert "You keep the marks" in before[0]["message"]


def test_hints_and_lateness_still_cost_what_they_did(course, owner, regrade, later):
    own_item(course, FAULTY.replace("unit: J,", "unit: J, hint: Multiply,"))
    late_until = timezone.now() + timezone.timedelta(days=3)
    crate = set_work(course, NAME, hint_cost=20, late_penalty=50, late_until=late_until)
    problem = first_problem(crate, owner)
    open_hint(problem=problem, part="work", number=1)
    sits(crate, owner, ("work", "200"))
    later(days=2)
    sits(crate, owner, ("power", "20"))
    own_item(course, RIGHT)
    regrade(crate)
    assert points(problem) == 5 * 0.8 + 5 * 0.5


def test_a_new_tolerance_makes_the_course_its_own_copy_of_a_bank_problem(assignment, problem, regrade):
    speed = float(keys(problem)["belt_speed"].split()[0])
    answer(problem=problem, typed={"belt_speed": f"{speed * 1.04:.3f}"})
    items = Item.objects.count()
    regrade(assignment, FLAT_BELT, apply=False, tolerance=5)
    assert (points(problem), Item.objects.count()) == (0, items)
    regrade(assignment, FLAT_BELT, tolerance=5, part="belt_speed")
    copy = assignment.pools.get().items.get()
    assert (points(problem), copy.course) == (10 / 3, assignment.course)
    assert [step.tolerance for step in copy.newest_revision().template.asked.values()] == [0.05, 0.01, 0.01]
    assert Item.objects.get(name=FLAT_BELT).revisions.count() == 1


def test_a_corrected_copy_replaces_the_original_in_the_pool(crate, owner, classmate, regrade):
    problem = sits(crate, owner, ("work", "200"))
    copy = own_item(crate.course, RIGHT, "own/mended")
    regrade(crate, copy=copy.pk)
    assert (points(problem), first_problem(crate, classmate).revision.item) == (5, copy)


def test_another_courses_problem_is_no_copy(crate, outsider, as_teacher):
    theirs = own_item(outsider.memberships.get().course, RIGHT, "own/theirs")
    as_teacher.post(f"/assignments/{crate.pk}/regrade/", {"copy": theirs.pk})
    assert not Regrade.objects.exists()


def test_stored_text_is_read_as_it_was_when_sent(crate, owner, classmate, regrade):
    crate.course.decimal_mark = ","
    crate.course.save()
    done, busy = (sits(crate, each, ("work", "200,000")) for each in (owner, classmate))
    hand_in(attempt=done.attempt)
    crate.course.decimal_mark = "."
    crate.course.save()
    own_item(crate.course, RIGHT.replace("unit: J", "unit: kJ"))
    assert "The unit beside a box has changed" in regrade(crate).text
    assert (verdicts(done), verdicts(busy)) == (["correct"], ["wrong"])


def test_an_edit_alone_changes_no_mark(crate, owner, as_owner):
    problem = first_problem(crate, owner)
    own_item(crate.course, RIGHT.replace("[50]", "[80]"))
    check(as_owner, problem, "work", "140")
    assert verdicts(problem) == ["correct"]


@pytest.mark.parametrize(("form", "kept"), [({}, 0), ({"never_lower": "on"}, 5)])
def test_with_other_givens_it_deals_again_with_no_tries_lost(
    crate, owner, classmate, regrade, as_teacher, as_owner, form, kept
):
    old = sits(crate, owner, ("work", "200"), ("work", "200 J"), ("power", "20"))
    finished = sits(crate, classmate, ("work", "140"))
    hand_in(attempt=finished.attempt)
    own_item(crate.course, RESHAPED)
    page = regrade(crate, apply=False, **form)
    assert "The givens are not the same" in page.text
    offer = as_teacher.post(f"{page.request['PATH_INFO']}deal-again/").url
    as_teacher.post(f"{offer}apply/")
    run_due_jobs()
    new = old.attempt.problems.exclude(pk=old.pk).get()
    assert [part.tries_left for part in Work.on(new, timezone.now()).parts] == [2, 2]
    assert (len(verdicts(old)), points(new), points(finished)) == (3, kept, 5)
    assert verdicts(new) == []
    assert ("replaces a faulty one" in as_owner.get(new.get_absolute_url()).text) == bool(kept)
    regrade(crate)
    assert points(new) == kept
    for each in (old, new, old.attempt):
        assert as_owner.get(each.get_absolute_url()).status_code == 200
    answer(problem=new, typed={"work": "200", "power": "20"})
    assert points(new) == 10


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (RIGHT.replace("ask: Power, ", ""), "The parts are not the same"),
        (RIGHT.replace("work / time", "work / (time - time)"), "has no answer"),
    ],
)
def test_a_problem_that_does_not_fit_is_left_as_it_is(crate, owner, regrade, source, cause):
    problem = sits(crate, owner, ("work", "140"))
    own_item(crate.course, source)
    assert cause in regrade(crate).text
    assert (points(problem), Problem.objects.get().variant) == (5, problem.variant)


def test_an_answer_that_could_not_be_marked_earns_its_marks_but_never_costs_a_try(
    crate, owner, regrade, monkeypatch
):
    with monkeypatch.context() as broken:
        broken.setattr("quizzes.attempts.grading.mark", lambda *_, **__: 1 / 0)
        problem = sits(crate, owner, ("work", "200"), ("power", "3"))
    own_item(crate.course, RIGHT)
    regrade(crate)
    assert (verdicts(problem), points(problem)) == (["correct", "unreadable"], 5)


def test_the_key_of_a_choice_can_be_corrected(course, owner, regrade):
    own_item(course, CHOICE % (0, 1))
    drives = set_work(course, NAME)
    problem = sits(drives, owner, ("slip", "1"))
    own_item(course, CHOICE % (1, 0))
    regrade(drives)
    assert points(problem) == 10


def test_what_is_sent_while_it_runs_is_kept_and_meets_the_new_key(crate, owner, regrade, monkeypatch):
    problem = sits(crate, owner)
    own_item(crate.course, RIGHT)
    page, remark, sent = regrade(crate, apply=False), applying.remark, []

    def while_a_student_answers(*arguments):
        remarking = remark(*arguments)
        if not sent:
            sent.append(answer(problem=problem, typed={"work": "200"}, drafts={"power": "2"}))
        return remarking

    monkeypatch.setattr(applying, "remark", while_a_student_answers)
    page.client.post(f"{page.request['PATH_INFO']}apply/")
    run_due_jobs()
    assert (verdicts(problem), Problem.objects.get().drafts["power"]["text"]) == (["correct"], "2")
    answer(problem=problem, typed={"power": "20"})  # From a request that read the problem before.
    assert (verdicts(problem), points(problem)) == (["correct", "correct"], 10)


def test_a_dry_run_that_is_out_of_date_cannot_be_applied(crate, regrade):
    page = regrade(crate, apply=False, tolerance=2)
    own_item(crate.course, RIGHT)
    assert "has changed since" in page.client.post(f"{page.request['PATH_INFO']}apply/", follow=True).text


@pytest.mark.parametrize("kind", [Assignment.Kind.MASTERY, Assignment.Kind.ADAPTIVE])
def test_work_that_adapts_is_scored_by_its_own_rules(course, owner, regrade, kind):
    def skilled(source):
        return source.replace("ask:", "skill: belt-speed, ask:")

    own_item(course, skilled(FAULTY))
    crate = set_work(course, NAME)
    terms = {"skills": ["belt-speed"], "fewest_problems": 1, "most_problems": 1, "margin": 10}
    Assignment.objects.update(kind=kind, **terms)
    problem = sits(Assignment.objects.get(), owner, ("work", "200"), ("power", "20"))
    own_item(course, skilled(RIGHT))
    [(_, before, after)] = moves(regrade(crate, apply=False))
    assert points(problem) == before < after
    regrade(crate)
    assert points(problem) == after


def test_a_class_is_regraded_in_chunks_through_the_api(crate, owner, as_teacher, monkeypatch):
    def queries(address):
        with CaptureQueriesContext(connection) as made:
            assert as_teacher.get(address).status_code == 200
        return len(made)

    def dry_run():
        body = {"template": NAME, "copy": "own/mended"}
        started = as_teacher.post(f"/api/v1/assignments/{crate.pk}/regrades/", body, "application/json")
        run_due_jobs()
        return f"/regrades/{started.json()['id']}/"

    monkeypatch.setattr(batches, "ATTEMPTS_IN_A_CHUNK", 2)
    own_item(crate.course, RIGHT, "own/mended")
    sits(crate, owner, ("work", "200"))
    few = queries(dry_run())
    for number in range(4):
        sits(crate, enrol(crate.course, f"student{number}"), ("work", "200"))
    address = dry_run()
    assert queries(address) == few
    as_teacher.post(f"/api/v1{address}apply/")
    run_due_jobs()
    state = as_teacher.get(f"/api/v1{address}").json()
    assert (state["job"]["state"], state["job"]["done"], state["summary"]["raised"]) == ("done", 5, 5)
    assert [move["after"] for move in as_teacher.get(f"/api/v1{address}moves/").json()["results"]] == [5] * 5
