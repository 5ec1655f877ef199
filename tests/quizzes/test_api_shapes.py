"""A name means one thing throughout the API, and a long list comes in pages."""

import pytest
from drf_spectacular.generators import SchemaGenerator

from quizzes.accounts.models import User
from quizzes.attempts.models import Flag
from quizzes.courses.models import Change, Membership
from quizzes.jobs.models import Job
from tests.cast import FLAT_BELT, signed_in

DUE = "2150-01-01T00:00:00Z"


def post(client, path, **body):
    return client.post(f"/api/v1/{path}", body, "application/json")


def test_a_name_has_one_meaning():
    description = SchemaGenerator().get_schema(public=True)
    schemas = description["components"]["schemas"]

    def having(field):
        found = {name: each.get("properties", {}).get(field) for name, each in schemas.items()}
        return {name: each.get("type") for name, each in found.items() if each}

    assert set(having("student").values()) == {"integer"}
    assert set(having("student_id").values()) == {"string"}
    assert not [path for path in description["paths"] if "student_id" in path]
    earned = {"Task", "CountedGrade", "StudentAttempt", "TeacherAttempt", "StudentArrangement"}
    assert {name.removeprefix("Patched").removesuffix("Request") for name in having("points")} == earned


def test_long_lists_come_in_pages_that_miss_nothing(as_teacher, teacher, course, problem):
    users = User.objects.bulk_create(User(username=f"s{number}", name="Same") for number in range(120))
    Membership.objects.bulk_create(Membership(course=course, user=each, role="student") for each in users)
    course.changes.all().delete()
    Change.objects.bulk_create(Change(course=course, by=teacher, what=each.username) for each in users)
    Flag.objects.bulk_create(Flag(problem=problem, comment="Odd") for _ in users)
    Job.objects.bulk_create(Job(kind="grade_class", state="failed") for _ in users)
    counts = {"flags": 120, "site/failed-jobs": 120, "site/students": 121}
    counts |= {f"courses/{course.pk}/history": 120, f"courses/{course.pk}/people": 122}
    for path, count in counts.items():
        first = as_teacher.get(f"/api/v1/{path}/").json()
        last = as_teacher.get(first["next"]).json()
        assert (first["count"], len(first["results"]), last["next"]) == (count, 100, None)
        assert len({str(each) for each in first["results"] + last["results"]}) == count
        assert as_teacher.get(f"/api/v1/{path}/?page=3").status_code == 404


def test_a_maximum_is_out_of_wherever_it_appears(as_teacher, as_owner, course):
    course.decimal_mark = ","
    course.save()
    pools = [{"templates": [FLAT_BELT], "out_of": 7}]
    made = post(as_teacher, f"courses/{course.pk}/assignments/", title="A", due_at=DUE, pools=pools).json()
    assert made["out_of"] == made["pools"][0]["out_of"] == 7
    pool = f"/api/v1/pools/{made['pools'][0]['id']}/"
    assert list(as_teacher.put(pool, {"out_of": -1}, "application/json").json()) == ["out_of"]
    assert as_teacher.put(pool, {"out_of": 8}, "application/json").json()["out_of"] == 8
    (problem,) = post(as_owner, f"assignments/{made['id']}/attempt/").json()["problems"]
    assert (problem["out_of"], problem["decimal_mark"]) == (8, ",")
    book = as_teacher.get(f"/api/v1/courses/{course.pk}/gradebook/").json()
    assert book["assignments"] == [{"id": made["id"], "title": "A", "out_of": 8}]


@pytest.mark.parametrize(
    ("route", "sought", "kept"),
    [
        ("mastery-homework", {}, {"skills": ["belt-speed"], "most_problems": 9}),
        ("adaptive-quizzes", {"topics": ["belts"]}, {"fewest_problems": 4, "most_problems": 9, "margin": 12}),
    ],
)
def test_an_assignment_that_adapts_reads_back_as_it_was_set(as_teacher, course, route, sought, kept):
    kept = {"out_of": 30, **kept}
    made = post(as_teacher, f"courses/{course.pk}/{route}/", title="A", due_at=DUE, **sought, **kept).json()
    found = as_teacher.get(f"/api/v1/assignments/{made['id']}/").json()
    assert {name: found[name] for name in kept} == kept


def test_an_offer_to_co_teach_is_sent_back_as_it_came(as_teacher, course, outsider):
    offer = post(as_teacher, f"courses/{course.pk}/teachers/invite/").json()
    assert list(offer) == ["offer"]
    assert post(signed_in(outsider), "co-teach/", **offer).json()["id"] == course.pk


def test_a_misspelt_field_is_refused_by_name(as_teacher, course):
    pools = [{"templates": [FLAT_BELT], "points": 5}]
    refused = post(
        as_teacher, f"courses/{course.pk}/assignments/", title="A", due_at=DUE, pools=pools, trys=1
    )
    assert (refused.status_code, set(refused.json())) == (400, {"pools.points", "trys"})
    assert not course.assignments.exists()
