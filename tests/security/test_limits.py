import html
import re
import subprocess
import sys
import uuid

import pytest
import redis
from django.conf import settings as real_settings
from django.db import connection
from django.test import Client, RequestFactory
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from problem_templates.exchange import MAX_FILE_BYTES
from problem_templates.format import document, pictures
from quizzes.accounts import counters, limits
from quizzes.accounts.services import invite_teacher, reset_password
from quizzes.courses.services import create_course
from quizzes.rosters import slips, tables
from tests.access.test_access import ROUTES
from tests.cast import FLAT_BELT, PASSWORD, first_problem, keys, signed_in
from tests.conftest import missing

HOME = "127.0.0.1"


@pytest.fixture(autouse=True)
def fresh_counts(settings, tmp_path, time_machine):
    settings.DATA = tmp_path
    time_machine.move_to(timezone.now(), tick=False)


def sign_in(username, password=PASSWORD, client=None, address=HOME):
    form = {"username": username, "password": password}
    return (client or Client()).post("/sign-in/", form, REMOTE_ADDR=address).status_code


def api(client, path, **body):
    return client.post(f"/api/v1/{path}", body, content_type="application/json")


def register(code, username):
    return api(Client(), "register/", join_code=code, username=username, name="N", password=PASSWORD)


def use_up(limit, *whose):
    limit.add(*whose, amount=limit.most)


def use_up_own(limit, user):
    use_up(limit, user.pk, user.date_joined.timestamp())


def test_the_page_and_the_api_share_ten_wrong_passwords_for_two_minutes(client, owner, classmate, later):
    assert {sign_in(" Owner", "wrong") for _ in range(5)} == {200}
    assert {api(client, "tokens/", username="OWNER", password="x").status_code for _ in range(5)} == {400}
    refused = api(client, "tokens/", username="owner", password=PASSWORD)
    assert (refused.status_code, refused["Retry-After"]) == (429, "120")
    assert refused.json() == {"detail": "Too many wrong passwords. Try again in 120 seconds."}
    page = client.post("/sign-in/", {"username": "owner", "password": PASSWORD})
    assert page.status_code == 429 and PASSWORD not in page.text
    assert sign_in("classmate") == sign_in("owner", address="192.0.2.1") == 302
    later(seconds=121)
    assert sign_in("owner") == 302


def test_right_passwords_are_not_counted(owner):
    assert {sign_in("owner") for _ in range(12)} == {302}


def test_guessing_from_many_addresses_is_stopped_but_the_owners_browser_gets_in(owner, classmate):
    mine, theirs = Client(), Client()
    assert sign_in("owner", client=mine) == sign_in("classmate", client=theirs) == 302
    guesses = [sign_in("owner", "wrong", address=f"192.0.2.{number}") for number in range(31)]
    assert guesses == [200] * 30 + [429]
    assert sign_in("owner", client=theirs) == 429
    assert sign_in("owner", client=mine) == 302


def test_a_new_password_ends_the_trust_in_other_browsers(owner):
    stolen, mine, new = Client(), Client(), "another long phrase"
    assert sign_in("owner", client=stolen) == sign_in("owner", client=mine) == 302
    mine.post("/account/password/", {"old_password": PASSWORD, "new_password1": new, "new_password2": new})
    use_up(limits.PASSWORDS_FROM_ANYWHERE, "owner")
    assert [sign_in("owner", new, client) for client in (stolen, mine)] == [429, 302]
    assert sign_in("owner", reset_password(user=owner), mine) == 429


def test_a_slip_and_an_invitation_make_the_browser_trusted(course, teacher, owner):
    slip = slips.reset_password(member=course.memberships.get(user=owner), by=teacher)
    for username, path in [("owner", "/slip/"), ("asha", f"/invitation/{invite_teacher(by=teacher)}/")]:
        client = Client()
        client.post(path, {"code": slip.code, "name": "N", "username": username, "password": PASSWORD})
        use_up(limits.PASSWORDS_FROM_ANYWHERE, username)
        assert [sign_in(username), sign_in(username, client=client)] == [429, 302]


def test_a_right_password_gets_twenty_tokens(client, owner, classmate):
    replies = [api(client, "tokens/", username="owner", password=PASSWORD).status_code for _ in range(21)]
    assert replies == [201] * 20 + [429] and owner.tokens.count() == 20
    assert api(client, "tokens/", username="classmate", password=PASSWORD).status_code == 201


def test_a_class_of_a_thousand_behind_one_address_may_each_mistype_twice():
    for password in ("wrong", "wrong again", "right"):
        for student in range(1000):
            try:
                with limits.password_try(f"student{student}", HOME):
                    if password != "right":
                        raise KeyError
            except KeyError:
                continue
    assert limits.PASSWORDS_OF_AN_ADDRESS.wait(HOME)


def test_a_noisy_address_gets_fewer_guesses_and_still_signs_in(owner, classmate):
    use_up(limits.PASSWORDS_OF_AN_ADDRESS, HOME)
    assert [sign_in("owner", "wrong") for _ in range(4)] == [200, 200, 200, 429]
    assert sign_in("classmate") == 302


def test_guessing_join_codes_stops_without_stopping_the_class(client, course, teacher):
    other = create_course(by=teacher, title="Heat")
    assert register(course.join_code, "first").status_code == 201
    limits.JOIN_CODES.add(HOME, amount=1999)
    assert [register("WRONG", "x").status_code for _ in range(2)] == [400, 429]
    assert register(other.join_code, "lucky").status_code == 429
    form = {"name": "N", "username": "second", "password": PASSWORD}
    assert client.post("/join/", {**form, "join_code": "WRONG"}).status_code == 429
    assert client.post("/join/", {**form, "join_code": course.join_code.lower()}).status_code == 302


def test_one_person_gets_twenty_join_codes(as_owner, classmate):
    assert {as_owner.post("/join/", {"join_code": "WRONG"}).status_code for _ in range(20)} == {200}
    assert api(as_owner, "join/", join_code="WRONG").status_code == 429
    assert api(signed_in(classmate), "join/", join_code="WRONG").status_code == 400


def test_registration_has_room_for_three_thousand(course, later):
    limits.REGISTRATIONS.add(course.join_code, HOME, amount=2999)
    assert [register(course.join_code, name).status_code for name in "ab"] == [201, 429]
    later(minutes=11)
    assert register(course.join_code, "b").status_code == 201


def test_wrong_slips_and_invitations_are_limited_and_right_ones_always_work(client, course, teacher, owner):
    def wrong():
        return [
            client.post("/slip/", {"code": "WRONG"}).status_code,
            api(client, "slip/", code="WRONG", password=PASSWORD).status_code,
            client.get("/invitation/wrong/").status_code,
        ]

    limits.SECRETS.add(HOME, amount=1997)
    assert (wrong(), wrong()) == ([200, 400, 404], [429] * 3)
    use_up(limits.PASSWORDS, "owner", HOME)
    slip = slips.reset_password(member=course.memberships.get(user=owner), by=teacher)
    assert client.get(f"/invitation/{invite_teacher(by=teacher)}/").status_code == 200
    assert client.post("/slip/", {"code": slip.code, "password": PASSWORD}).status_code == 302


def test_a_limited_answer_is_kept_on_the_page_and_can_be_sent_again(owner, problem, classmate, later):
    client, right = Client(enforce_csrf_checks=True), keys(problem)["belt_speed"]
    client.force_login(owner)
    client.get(problem.get_absolute_url())
    form = {"answer-belt_speed": right, "was-belt_speed": "", "check": "belt_speed", "answer-power": '"<7>'}
    form["csrfmiddlewaretoken"] = client.cookies["csrftoken"].value
    use_up_own(limits.ANSWERS, owner)
    page = client.post(reverse("answer", args=[problem.pk]), form)
    assert page.status_code == 429 and not problem.responses.exists()
    kept = {name: html.unescape(text) for name, text in re.findall(r'name="(\S+)" value="(.*?)"', page.text)}
    assert kept == form
    theirs = first_problem(problem.attempt.assignment, classmate)
    assert api(signed_in(classmate), f"problems/{theirs.pk}/answers/", typed={}).status_code == 200
    later(seconds=61)
    assert client.post(reverse("answer", args=[problem.pk]), kept).status_code == 302
    assert problem.responses.get().verdict == "correct"


@pytest.mark.parametrize(
    ("limit", "paths"),
    [
        (limits.ANSWERS, ["/problems/{}/answer/", "/api/v1/problems/{}/answers/"]),
        (limits.DRAFTS, ["/problems/{}/draft/", "/api/v1/problems/{}/save/"]),
        (limits.DEALS, [f"/bank/{FLAT_BELT}/practise/", "/practice/next/", "/api/v1/practice/next/"]),
        (limits.OWN_TRIES, ["/account/password/", "/account/", "/api/v1/slip/join/"]),
    ],
)
def test_a_persons_own_limits(as_owner, owner, problem, limit, paths):
    def statuses():
        return {as_owner.post(path.format(problem.pk), {}, "application/json").status_code for path in paths}

    assert 429 not in statuses()
    use_up_own(limit, owner)
    assert statuses() == {429}
    assert as_owner.get(problem.get_absolute_url()).status_code == 200


def test_counting_costs_no_query(owner):
    request = RequestFactory().post("/")
    request.user, request.resolver_match = owner, next(each for each in ROUTES if each.name == "answer")
    request.resolver_match = request.resolver_match.resolve("problems/1/answer/")
    with CaptureQueriesContext(connection) as queries:
        for _ in range(240):
            limits.spend_on_route(request)
        with pytest.raises(limits.TooMany):
            limits.spend_on_route(request)
    assert not queries


def test_every_limit_names_a_route():
    assert {*limits.BY_ROUTE, *real_settings.LARGEST_UPLOADS} <= {route.name for route in ROUTES}


@pytest.mark.parametrize(
    ("proxies", "forwarded", "address"),
    [
        (0, "192.0.2.1", HOME),
        (1, "", HOME),
        (1, "198.51.100.9, 192.0.2.1", "192.0.2.1"),
        (2, "198.51.100.9, 192.0.2.1, 10.0.0.1", "192.0.2.1"),
        (1, "192.0.2.1:5050", "192.0.2.1"),
        (1, "::ffff:192.0.2.1", "192.0.2.1"),
        (1, "[2001:db8:1:2:3::4]:443", "2001:db8:1:2::/64"),
        (1, "nonsense", "unknown"),
    ],
)
def test_the_address_is_the_one_that_our_proxy_saw(settings, proxies, forwarded, address):
    settings.PROXIES = proxies
    assert limits.client_address(RequestFactory().get("/", headers={"X-Forwarded-For": forwarded})) == address


def test_processes_share_their_counts(tmp_path):
    path = tmp_path / "counts"
    here = counters.FileCounters(path)
    script = (
        "import pathlib, sys; from quizzes.accounts.counters import FileCounters;"
        "FileCounters(pathlib.Path(sys.argv[1])).add(7, 5, 3600)"
    )
    subprocess.run([sys.executable, "-c", script, path], check=True)
    assert here.add(7, 1, 7200).total == 6


def test_machines_share_their_counts_through_redis(tmp_path):
    one, other = (
        counters.RedisCounters(real_settings.REDIS, counters.FileCounters(tmp_path / name)) for name in "ab"
    )
    try:
        one.redis.ping()
    except redis.RedisError:
        missing("Redis")
    key = uuid.uuid4().int >> 64
    assert [one.add(key, 0, 30).total, one.add(key, 2, 30).total, other.add(key, 1, 30).total] == [0, 2, 3]
    assert 1 < other.add(key, 0, 30).seconds_left <= 30


def test_counting_goes_on_without_redis_or_a_disk(tmp_path):
    spare = counters.FileCounters(tmp_path / "no such folder" / "counts")
    counting = counters.RedisCounters(f"redis://{HOME}", spare)

    def refuse(*_, **__):
        raise redis.ConnectionError

    counting.redis.connection_pool.get_connection = refuse
    assert [counting.add(7, 1, 60).total for _ in range(2)] == [1, 2]


@pytest.mark.parametrize(
    ("path", "megabytes"),
    [
        ("/sign-in/", 1),
        ("/api/v1/tokens/", 1),
        ("/drafts/1/pictures/", pictures.MAX_PICTURE_BYTES // 10**6),
        ("/drafts/1/save/", document.MAX_BYTES // 10**6),
        ("/courses/1/people/add/", tables.MAX_BYTES // 10**6),
        ("/assignments/1/paper/", tables.MAX_BYTES // 10**6),
        ("/courses/1/templates/import/", MAX_FILE_BYTES // 10**6),
    ],
)
def test_a_request_past_its_size_is_refused_unread(client, db, path, megabytes):
    refused = client.post(path, CONTENT_LENGTH=str(megabytes * 10**6 + 200_000))
    assert refused.status_code == 413 and f"The limit here is {megabytes} MB." in refused.text
    fits = client.post(path, b" " * megabytes * 10**6, "application/octet-stream")
    assert fits.status_code != 413
