import json

import pytest
from django.apps import apps
from django.contrib.sessions.models import Session
from django.db import models

from quizzes.accounts.models import User
from quizzes.attempts.flags import raise_flag
from quizzes.attempts.grading import hand_in
from quizzes.courses import trail
from quizzes.jobs.models import Job
from quizzes.paper.models import Row, Sheet
from quizzes.upkeep.holdings import DISCARDED, HOLDINGS, IMPERSONAL, MENTIONS, SIGNATURES
from tests.cast import check, enrol, first_problem, keys, run_due_jobs, set_work, signed_in

NAMES = ["Zoë Quibble", "zquibble", "zq@college.example", "R-90417", "canvas-55123"]
HELD = {holding.model: holding for holding in HOLDINGS.values()}


def everything():
    rows = [list(model._base_manager.values()) for model in apps.get_models()]
    return repr(rows).casefold()


def download(client, address):
    return json.loads(client.get(address).getvalue())


@pytest.fixture
def zoe(course, assignment):
    student = enrol(course, "zquibble", name="Zoë Quibble", email="zq@college.example")
    student.memberships.update(student_id="R-90417", lms_ids={"canvas_id": "canvas-55123"})
    check(signed_in(student), first_problem(assignment, student), "belt_speed", "123.456")
    return student


def test_every_model_is_known_to_hold_students_data_or_not():
    listed = {*HELD, *(each.model for each in MENTIONS), *DISCARDED, *IMPERSONAL}
    assert {model._meta.label for model in apps.get_models()} == listed, "List it in upkeep/holdings.py"


def test_whatever_points_at_a_student_or_their_work_is_exported_and_erased_with_them():
    for model in apps.get_models():
        for field in model._meta.fields:
            label = f"{model._meta.label}.{field.name}"
            if field.is_relation and field.related_model._meta.label in HELD and label not in SIGNATURES:
                assert model._meta.label in HELD, f"List {label} in upkeep/holdings.py"
                if field.related_model is User:
                    assert HELD[model._meta.label].owner == field.name, label
    for holding in HELD.values():
        model = apps.get_model(holding.model)
        for step in holding.owner.split("__") if model is not User else []:
            field = model._meta.get_field(step)
            assert field.remote_field.on_delete is models.CASCADE, holding
            model = field.related_model
        assert model is User


def test_the_export_has_their_work_and_nothing_secret_or_anyone_elses(zoe, as_teacher, as_owner, problem):
    check(as_owner, problem, "belt_speed", "987.654")
    own = download(signed_in(zoe), "/account/data.json")
    assert own["account"][0]["name"] == "Zoë Quibble"
    assert own["courses"][0]["student_id"] == "R-90417"
    assert [(each["text"], each["verdict"]) for each in own["answers"]] == [("123.456", "wrong")]
    assert "rpm" in own["statements"][0]["text"]
    text, dealt = json.dumps(own), zoe.problems.get()
    secrets = [zoe.password, "987.654", *(str(band[0]) for band in dealt.variant["answers"].values())]
    assert not [secret for secret in secrets if secret in text]
    for address in (f"/site/students/{zoe.pk}/data.json", f"/api/v1/site/students/{zoe.pk}/data/"):
        assert download(as_teacher, address)["answers"] == own["answers"]


def test_the_export_is_no_way_to_see_a_withheld_mark(course, owner, as_owner, later):
    problem = first_problem(set_work(course, kind="quiz", verdicts="closed"), owner)
    check(as_owner, problem, "belt_speed", keys(problem)["belt_speed"])
    hand_in(attempt=problem.attempt)
    held = download(as_owner, "/api/v1/me/data/")
    (answer,) = held["answers"]
    assert {answer["verdict"], held["attempts"][0]["points"], held["problems"][0]["credit"]} == {"withheld"}
    assert not held["observations"]
    later(days=2)
    assert download(as_owner, "/api/v1/me/data/")["answers"][0]["verdict"] == "correct"


def test_erasing_leaves_no_trace_in_any_table_and_spares_classmates(
    zoe, as_teacher, as_owner, teacher, course, assignment, problem, owner
):
    check(as_owner, problem, "belt_speed", "987.654")
    raise_flag(problem=problem, comment="ZOË QUIBBLE has the same numbers")
    trail.record(course, teacher, "Swapped the sheets of Zoë Quibble (zquibble) and Owner")
    found = {"refused": [{"who": NAMES}], "zquibble": 3}
    job = Job.objects.create(
        course=course, state="done", arguments={"of": NAMES}, result=found, error=NAMES[2]
    )
    course.class_lists.create(content=b"zquibble,R-90417")
    upload, sheet = assignment.uploads.create(), Sheet.objects.create(assignment=assignment, student=zoe)
    Row.objects.create(upload=upload, line=2, sheet=sheet, who="Z. Q.", typed={"1a": "123.456"})
    Row.objects.create(upload=upload, line=3, who="zquibble", typed={"1a": "123.456"})
    Row.objects.create(upload=upload, line=4, who="Owner", typed={}, note="The username is Zoë Quibble’s.")
    traces = [name.casefold() for name in [*NAMES, "123.456'"]]
    assert all(trace in everything() for trace in traces)
    classmates = download(as_owner, "/account/data.json")

    reply = as_teacher.post(f"/site/students/{zoe.pk}/", {"confirmation": " ZQuibble"}, follow=True)

    assert "have been erased" in reply.text
    left = everything()
    assert not [trace for trace in traces if trace in left]
    assert str(zoe.pk) not in [each.get_decoded().get("_auth_user_id") for each in Session.objects.all()]
    assert course.changes.filter(what="Swapped the sheets of [erased] ([erased]) and Owner").exists()
    assert course.changes.first().what == "Erased a student and all their work"
    job.refresh_from_db()
    assert job.result["[erased]"] == 3
    assert download(as_owner, "/account/data.json")["answers"] == classmates["answers"]
    run_due_jobs()
    assert as_teacher.get(f"/api/v1/courses/{course.pk}/gradebook/").status_code == 200


def test_erasing_needs_the_username_and_never_takes_a_teacher(zoe, as_teacher, outsider):
    def erase(user, confirmation):
        address = f"/api/v1/site/students/{user.pk}/erase/"
        return as_teacher.post(address, {"confirmation": confirmation}, "application/json").status_code

    assert "type zquibble" in as_teacher.post(f"/site/students/{zoe.pk}/", {"confirmation": "yes"}).text
    assert (erase(zoe, "owner"), erase(outsider, "outsider")) == (400, 404)
    assert zoe.problems.exists()
    assert erase(zoe, "zquibble") == 204
    assert not User.objects.filter(pk=zoe.pk).exists()


def test_a_student_named_like_a_number_or_an_argument_damages_nothing(course, teacher, as_teacher):
    student = enrol(course, "course_id", name="10")
    trail.record(course, teacher, "points: 10 → 12")
    job = Job.objects.create(course=course, kind="rebuild_progress", arguments={"course_id": course.pk})
    as_teacher.post(f"/site/students/{student.pk}/", {"confirmation": "course_id"})
    assert not User.objects.filter(pk=student.pk).exists()
    assert course.changes.filter(what="points: 10 → 12").exists()
    assert Job.objects.get(pk=job.pk).arguments == job.arguments


@pytest.mark.parametrize("search", ["quib", "r-90417", "college.example zo"])
def test_a_student_is_found_by_name_id_or_email(zoe, owner, as_teacher, search):
    assert [
        each["id"] for each in as_teacher.get("/api/v1/site/students/", {"search": search}).json()["results"]
    ] == [zoe.pk]
