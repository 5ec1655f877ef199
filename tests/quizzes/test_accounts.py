import re

import pytest
from django.contrib.auth.hashers import make_password
from django.contrib.sessions.models import Session
from django.db import connection
from django.test import Client
from django.utils import timezone

from quizzes.accounts.models import ApiToken, User
from quizzes.accounts.services import create_api_token, invite_first_teacher, reset_password
from quizzes.rosters import people, slips
from tests.cast import PASSWORD, enrol, signed_in

pytestmark = pytest.mark.django_db
NEWCOMER = {"name": "Asha Rao", "username": "Asha", "password": PASSWORD}


def test_the_first_link_makes_the_administrator_once(client):
    first, second = invite_first_teacher(), invite_first_teacher()
    client.post(f"/invitation/{first}/", NEWCOMER)
    assert User.objects.filter(username="asha", is_teacher=True, is_superuser=True).exists()
    for token in (first, second):
        assert Client().post(f"/invitation/{token}/", {**NEWCOMER, "username": "eve"}).status_code == 404
    assert invite_first_teacher() is None


def test_a_refused_password_does_not_spend_the_link(client):
    link = f"/invitation/{invite_first_teacher()}/"
    assert "too common" in client.post(link, {**NEWCOMER, "password": "password1"}).text
    assert client.post(link, NEWCOMER).status_code == 302


def invitation(as_teacher):
    return re.search(r"/invitation/\w+/", as_teacher.post("/teachers/").text)[0]


def test_an_invited_teacher_is_no_administrator_and_the_link_works_once(client, as_teacher):
    link = invitation(as_teacher)
    client.post(link, NEWCOMER)
    assert client.get("/courses/new/").status_code == 200
    assert client.get("/teachers/").status_code == 403
    assert Client().get(link).status_code == 404


def test_an_invitation_expires(client, as_teacher, later):
    link = invitation(as_teacher)
    later(days=8)
    assert client.get(link).status_code == 404


def test_registering_never_makes_a_teacher(client, course):
    sent = {**NEWCOMER, "join_code": course.join_code, "is_teacher": True, "is_superuser": True}
    client.post("/join/", sent)
    refused = client.post("/api/v1/register/", {**sent, "username": "ben"}, "application/json")
    assert (refused.status_code, set(refused.json())) == (400, {"is_teacher", "is_superuser"})
    honest = {**NEWCOMER, "join_code": course.join_code, "username": "ben"}
    client.post("/api/v1/register/", honest, "application/json")
    assert list(
        User.objects.filter(is_teacher=False, is_superuser=False)
        .order_by("pk")
        .values_list("username", flat=True)
    ) == ["asha", "ben"]


def test_a_join_code_and_a_username_are_read_as_a_phone_types_them(client, course):
    client.post(
        "/join/", {**NEWCOMER, "join_code": f" {course.join_code[:4]}-{course.join_code[4:]} ".lower()}
    )
    assert course.memberships.filter(user__username="asha", role="student").exists()
    assert Client().post("/sign-in/", {"username": "ASHA ", "password": PASSWORD}).status_code == 302
    assert (
        "taken"
        in Client().post("/join/", {**NEWCOMER, "username": "aSHA", "join_code": course.join_code}).text
    )


@pytest.mark.parametrize("change", ["replace", "close"])
def test_an_old_or_closed_code_makes_no_account(client, course, as_teacher, change):
    if change == "replace":
        as_teacher.post(f"/courses/{course.pk}/join-code/")
    else:
        as_teacher.patch(f"/api/v1/courses/{course.pk}/", {"open_to_join": False}, "application/json")
    assert "No course is open" in client.post("/join/", {**NEWCOMER, "join_code": course.join_code}).text
    assert not User.objects.filter(username="asha").exists()


def test_a_reset_signs_the_account_out_everywhere(client, owner):
    before = signed_in(owner)
    password = reset_password(user=owner)
    assert before.get("/api/v1/me/").status_code == 401
    assert before.get("/").status_code == 302
    assert client.login(username="owner", password=password)


def test_a_token_is_stored_hashed_and_can_be_revoked(client, owner):
    token = create_api_token(user=owner, name="script")
    assert token not in str(list(ApiToken.objects.values()))
    headers = {"Authorization": f"Bearer {token}"}
    assert client.delete("/api/v1/tokens/current/", headers=headers).status_code == 204
    assert client.get("/api/v1/me/", headers=headers).status_code == 401


def test_nobody_revokes_anothers_token(as_owner, classmate):
    theirs = signed_in(classmate)
    as_owner.post(f"/account/tokens/{classmate.tokens.get().pk}/revoke/")
    assert theirs.get("/api/v1/me/").status_code == 200


def test_a_session_in_use_outlasts_a_fortnight_and_an_idle_one_is_cleared(as_owner, classmate, later):
    idle = signed_in(classmate)
    later(days=13, hours=23)
    assert as_owner.get("/").cookies["trunnion"]["max-age"] == 14 * 24 * 3600
    later(hours=2)
    assert (as_owner.get("/").status_code, idle.get("/").status_code) == (200, 302)
    assert Session.objects.count() == 2
    Client().post("/sign-in/", {"username": "classmate", "password": PASSWORD})
    assert [each.expire_date > timezone.now() for each in Session.objects.all()] == [True, True]


def test_a_session_is_written_at_most_once_a_day(as_owner, later):
    def is_written(hours):
        later(hours=hours)
        return "trunnion" in as_owner.get("/").cookies

    assert [is_written(hours) for hours in (0, 23, 2, 0, 23)] == [False, False, True, False, False]


def test_no_password_is_hashed_inside_a_transaction(client, as_teacher, owner, monkeypatch):
    link, outside, depths = invitation(as_teacher), len(connection.atomic_blocks), []

    def noting(password):
        depths.append(len(connection.atomic_blocks) - outside)
        return make_password(password)

    monkeypatch.setattr("django.contrib.auth.base_user.make_password", noting)
    client.post(link, NEWCOMER)
    new = {"new_password1": "another long phrase", "new_password2": "another long phrase"}
    client.post("/account/password/", {"old_password": PASSWORD, **new})
    reset_password(user=owner)
    assert depths == [0, 0, 0]


def test_a_taken_username_does_not_spend_the_link(client, as_teacher):
    link = invitation(as_teacher)
    assert "taken" in client.post(link, {**NEWCOMER, "username": "teacher"}).text
    assert client.post(link, NEWCOMER).status_code == 302


def test_a_disabled_teacher_is_shut_out_until_enabled(as_teacher, outsider):
    theirs, credentials = signed_in(outsider), {"username": "outsider", "password": PASSWORD}
    assert "no longer sign in" in as_teacher.post(f"/teachers/{outsider.pk}/disable/", follow=True).text
    assert (theirs.get("/").status_code, theirs.get("/api/v1/me/").status_code) == (302, 401)
    assert Client().post("/sign-in/", credentials).status_code == 200
    assert Client().post("/api/v1/tokens/", credentials, "application/json").status_code == 400
    as_teacher.post(f"/teachers/{outsider.pk}/enable/")
    assert Client().post("/sign-in/", credentials).status_code == 302
    assert theirs.get("/api/v1/me/").status_code == 401


def test_the_administrator_disables_neither_themselves_nor_a_student(as_teacher, teacher, owner):
    assert "your own account" in as_teacher.post(f"/teachers/{teacher.pk}/disable/", follow=True).text
    assert as_teacher.post(f"/teachers/{owner.pk}/disable/").status_code == 404
    assert not User.objects.filter(is_active=False).exists()


def test_a_disabled_teachers_slips_and_links_end_and_their_co_teacher_leads(as_teacher, teacher, outsider):
    course = outsider.memberships.get().course
    people.accept_teaching(token=people.offer_teaching(course=course, by=outsider), user=teacher)
    offer = people.offer_teaching(course=course, by=outsider)
    slip = slips.reset_password(member=enrol(course, "pupil").memberships.get(), by=outsider)
    as_teacher.post(f"/teachers/{outsider.pk}/disable/")
    assert Client().post("/slip/", {"code": slip.code, "password": PASSWORD}).status_code == 200
    assert as_teacher.get(f"/co-teach/{offer}/").status_code == 404
    teachers = f"/api/v1/courses/{course.pk}/teachers"
    assert as_teacher.delete(f"{teachers}/{teacher.pk}/").status_code == 400
    assert as_teacher.delete(f"{teachers}/{outsider.pk}/").status_code == 204
