import pytest
from django.test import Client
from django.urls import reverse

from quizzes.accounts.models import User
from quizzes.accounts.services import reset_password
from quizzes.assignments.services import arrange
from quizzes.courses.selectors import courses_of, students
from quizzes.courses.services import create_course, join_course
from tests.cast import PASSWORD, check, enrol, keys, person, signed_in

ANU = "Name,Username,Email,Roll\nAnu Rao,anu,anu@x.edu,00742"
NEW = "a fresh long phrase"


def api(client, route, *arguments, **body):
    return client.post(reverse(f"api-{route}", args=arguments), body, "application/json")


def slip_for_anu(client, course):
    api(client, "import-people", course.pk, text=ANU)
    return api(client, "slips", course.pk).json()[0]["code"]


def works(code):
    return api(Client(), "use-slip", code=code, password=NEW).status_code == 201


def can_sign_in(username, password):
    return api(Client(), "tokens", username=username, password=password).status_code == 201


def co_teach(lead, course, colleague):
    token = api(signed_in(lead), "offer-teaching", course.pk).json()["offer"]
    assert api(signed_in(colleague), "accept-teaching", offer=token).status_code == 200
    return token


@pytest.fixture
def heat(outsider):
    return courses_of(outsider).get()


def test_a_student_signs_in_with_a_printed_slip_once(as_teacher, course, client):
    code = slip_for_anu(as_teacher, course)
    assert code in as_teacher.post(reverse("slips", args=[course.pk]), follow=True).text
    assert not can_sign_in("anu", "!")
    typed = {"code": code.lower().replace("-", " ")}
    assert "Anu Rao" in client.post("/slip/", typed).text
    assert "too short" in client.post("/slip/", {**typed, "password": "abc"}).text
    assert "sign in as anu" in client.post("/slip/", {**typed, "password": NEW}, follow=True).text
    assert can_sign_in("anu", NEW)
    assert not works(code)
    assert api(as_teacher, "slips", course.pk).json() == []


@pytest.mark.parametrize("event", ["a month", "a new slip", "dropping", "the administrator"])
def test_a_slip_stops_working_after(event, as_teacher, course, later):
    code = slip_for_anu(as_teacher, course)
    anu = User.objects.get(username="anu")
    {
        "a month": lambda: later(days=31),
        "a new slip": lambda: api(as_teacher, "reset-password", course.pk, anu.pk),
        "dropping": lambda: as_teacher.post(reverse("drop-student", args=[course.pk, anu.pk])),
        "the administrator": lambda: reset_password(user=anu),
    }[event]()
    assert not works(code)


def test_a_reset_ends_the_password_and_every_sign_in(as_teacher, as_owner, course, owner):
    page = as_teacher.post(reverse("reset-password", args=[course.pk, owner.pk]), follow=True)
    assert not can_sign_in("owner", PASSWORD)
    assert as_owner.get(reverse("api-me")).status_code == 401
    assert as_owner.get(reverse("home")).status_code == 302
    assert works(page.context["slips"][0].printed_code)
    assert can_sign_in("owner", NEW)


@pytest.mark.parametrize("whose", ["another course", "no course", "a teacher"])
def test_a_list_never_touches_an_outside_account(whose, as_teacher, course, heat):
    fields = {"name": "Anu Rao", "email": "anu@x.edu", "is_teacher": whose == "a teacher"}
    anu = enrol(heat, "anu", **fields) if whose == "another course" else person("anu", **fields)
    assert works(slip_for_anu(as_teacher, course))
    assert students(course).get().user.username == "anu-2"
    assert course not in courses_of(anu)
    assert can_sign_in("anu", PASSWORD)


@pytest.mark.parametrize("who", ["also elsewhere", "dropped elsewhere", "a teacher"])
def test_a_teacher_cannot_reset_or_rename_an_account_that_is_not_only_theirs(who, as_teacher, course, heat):
    anu = enrol(course, "anu", name="Anu", is_teacher=who == "a teacher")
    if who != "a teacher":
        heat.memberships.create(user=anu, role="student" if who == "also elsewhere" else "dropped")
    assert "administrator" in api(as_teacher, "reset-password", course.pk, anu.pk).text
    assert api(as_teacher, "import-people", course.pk, text=ANU).json()["changed"]
    anu.refresh_from_db()
    assert (anu.name, anu.email) == ("Anu", "")
    assert can_sign_in("anu", PASSWORD)


def test_a_slip_dies_when_its_account_reaches_another_teachers_course(as_teacher, course, owner, heat):
    code = api(as_teacher, "reset-password", course.pk, owner.pk).json()["code"]
    join_course(user=owner, join_code=heat.join_code)
    assert not works(code)


def test_one_teachers_courses_share_an_account(as_teacher, teacher, course):
    assert works(slip_for_anu(as_teacher, course))
    second = create_course(by=teacher, title="Gears")
    api(as_teacher, "import-people", second.pk, text=ANU)
    assert students(second).get().user == students(course).get().user
    assert can_sign_in("anu", NEW)


def test_a_student_moves_their_place_to_their_own_account(as_teacher, teacher, course, heat, assignment):
    own = enrol(heat, "anu")
    code = slip_for_anu(as_teacher, course)
    arrange(assignment=assignment, student=students(course).get().user, by=teacher, extra_minutes=10)
    signed_in(own).post("/slip/", {"code": code, "move": ""})
    assert (students(course).get().user, students(course).get().student_id) == (own, "00742")
    assert assignment.arrangements.get().student == own
    assert not User.objects.filter(username="anu-2")
    assert not works(code)
    assert api(as_teacher, "import-people", course.pk, text=ANU).json()["unchanged"]
    assert api(as_teacher, "reset-password", course.pk, own.pk).status_code == 400


def test_a_slip_merges_with_the_place_that_a_join_code_gave(as_teacher, as_owner, course, owner):
    assert api(as_owner, "join-with-slip", code=slip_for_anu(as_teacher, course)).status_code == 200
    assert [(each.user, each.student_id) for each in students(course)] == [(owner, "00742")]


def test_a_slip_cannot_swallow_a_used_account_or_demote_a_teacher(as_teacher, as_owner, course, classmate):
    code = slip_for_anu(as_teacher, course)
    assert api(as_teacher, "join-with-slip", code=code).status_code == 400
    reset = api(as_teacher, "reset-password", course.pk, classmate.pk).json()["code"]
    assert api(as_owner, "join-with-slip", code=reset).status_code == 400
    assert works(code)
    assert works(reset)


def test_a_co_teacher_joins_by_a_link_that_works_once(teacher, course, outsider):
    token = co_teach(teacher, course, outsider)
    assert signed_in(outsider).get(reverse("people", args=[course.pk])).status_code == 200
    assert api(signed_in(person("third", is_teacher=True)), "accept-teaching", offer=token).status_code == 400


def test_a_co_teacher_cannot_carry_students_off_or_take_the_lead(teacher, course, outsider, heat, as_teacher):
    assert works(slip_for_anu(as_teacher, course))
    co_teach(teacher, course, outsider)
    colleague = signed_in(outsider)
    api(colleague, "import-people", heat.pk, text=ANU)
    assert students(heat).get().user != students(course).get().user
    assert api(colleague, "offer-teaching", course.pk).status_code == 400
    assert colleague.delete(reverse("api-remove-teacher", args=[course.pk, teacher.pk])).status_code == 400


def test_inviting_a_co_teacher_gives_no_hold_on_their_students(
    teacher, course, outsider, heat, owner, as_teacher
):
    join_course(user=owner, join_code=heat.join_code)
    co_teach(teacher, course, outsider)
    assert api(as_teacher, "reset-password", course.pk, owner.pk).status_code == 400


def test_the_slips_of_a_removed_co_teacher_stop_working(teacher, course, outsider, as_teacher):
    co_teach(teacher, course, outsider)
    theirs, mine = slip_for_anu(signed_in(outsider), course), slip_for_anu(as_teacher, course)
    as_teacher.post(reverse("remove-teacher", args=[course.pk, outsider.pk]))
    assert not works(theirs)
    assert works(mine)


def test_the_last_teacher_cannot_leave(as_teacher, teacher, course):
    assert as_teacher.delete(reverse("api-remove-teacher", args=[course.pk, teacher.pk])).status_code == 400


def test_a_dropped_student_comes_back_to_their_work(as_teacher, as_owner, course, owner, problem):
    check(as_owner, problem, "belt_speed", keys(problem)["belt_speed"])
    as_teacher.post(reverse("drop-student", args=[course.pk, owner.pk]))
    assert as_owner.get(problem.attempt.assignment.get_absolute_url()).status_code == 404
    as_teacher.patch(
        reverse("api-person", args=[course.pk, owner.pk]), {"dropped": False}, "application/json"
    )
    assert as_owner.get(problem.get_absolute_url()).status_code == 200
    assert problem.responses.get().verdict == "correct"
    assert [each.what for each in course.changes.filter(student=owner)] == [
        "Put back in the course",
        "Dropped",
    ]


def test_ticked_students_move_to_a_section(as_teacher, course, owner, classmate, outsider):
    form = {"students": [owner.pk, outsider.pk], "section": "B"}
    assert (
        "Moved 1 to B"
        in as_teacher.post(reverse("move-to-section", args=[course.pk]), form, follow=True).text
    )
    page = as_teacher.get(reverse("people", args=[course.pk]), {"section": "B"}).context["page"]
    assert [each.user for each in page] == [owner]
