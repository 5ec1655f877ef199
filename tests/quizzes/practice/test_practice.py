import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from problem_templates import bank
from quizzes.accounts.models import User
from quizzes.attempts.work import Work
from quizzes.library.models import Item
from quizzes.library.services import add_revision
from tests.cast import FLAT_BELT, PASSWORD, enrol, first_problem, keys, person, set_work, signed_in

from .doing import dealt, get, miss, post, practise, put, send, solve

WEIGHTED = """
format: 1
title: Two sums
statement: Add them up.
steps:
  small: {ask: One and one, equals: 1 + 1, skill: belt-speed}
  large: {ask: Two and three, equals: 2 + 3, skill: belt-speed, weight: 3}
"""


def next_items(client, times, **wish):
    return [dealt(post(client, "practice/next", **wish)).revision.item for _ in range(times)]


def topics_dealt(client):
    return {item.topic for item in next_items(client, 5)}


def forget_the_sixty(client):
    problem = practise(client)
    send(client, problem, belt_speed=str(float(keys(problem)["belt_speed"].split()[0]) * 60))


@pytest.fixture
def private(course):
    item = Item(name="own/sums", course=course, topic="belts", shared=True)
    add_revision(item=item, source=WEIGHTED)
    return item


def test_one_button_gives_a_problem_with_its_reason_and_refresher(assignment, as_owner):
    page = as_owner.post("/practice/next/", follow=True)
    assert "Something new: “" in page.text
    assert f'href="/notes/belts/#{page.context["problem"].skill}"' in page.text


def test_practice_follows_the_work_set_then_the_teacher_then_the_student(course, as_owner, as_teacher):
    assert "Pick a topic" in as_owner.post("/practice/next/", follow=True).text
    set_work(course)
    assert topics_dealt(as_owner) == {"belts"}
    as_teacher.post(f"/courses/{course.pk}/topics/", {"topics": ["gears"]})
    assert topics_dealt(as_owner) == {"gears"}
    as_owner.post("/practice/topics/", {"topics": ["pumps"]})
    assert topics_dealt(as_owner) == {"pumps"}
    as_owner.post("/practice/topics/", {"topics": ["pumps"], "follow": ""})
    assert get(as_owner, "practice/topics") == {"topics": [], "in_effect": ["gears"]}


def test_unknown_names_are_refused(as_owner):
    assert "no topic called “art”" in put(as_owner, "practice/topics", topics=["art"]).text
    assert "no skill called “art”" in post(as_owner, "practice/next", skill="art").text
    assert "not in your notebook" in post(as_owner, "practice/next", slip="art").text


def test_practice_offers_neither_a_running_quiz_nor_a_private_template(course, owner, as_owner, private):
    *asked, spare = Item.objects.filter(course=None, topic="chains").values_list("name", flat=True)
    Item.objects.filter(pk=private.pk).update(topic="chains")
    first_problem(set_work(course, *asked, kind="quiz"), owner)
    assert {item.name for item in next_items(as_owner, 4)} == {spare}
    first_problem(set_work(course, spare, kind="quiz"), owner)
    assert "work that you have open" in post(as_owner, "practice/next").text


def test_every_topic_starts_with_a_short_problem_of_level_1(as_owner):
    for topic in bank.topics():
        put(as_owner, "practice/topics", topics=[topic])
        [item] = next_items(as_owner, 1)
        assert (item.level, len(item.skills) <= 3) == (1, True), item.name


def test_harder_problems_open_with_success_and_not_with_failure(as_owner):
    put(as_owner, "practice/topics", topics=["belts"])
    miss(as_owner, practise(as_owner, "belts/speed"))
    assert {item.level for item in next_items(as_owner, 3)} == {1}
    for name in ("speed", "pulleys-from-sum", "length"):
        solve(as_owner, practise(as_owner, f"belts/{name}"))
    assert max(item.level for item in next_items(as_owner, 3)) >= 3


def test_a_newcomer_who_asks_for_a_hard_skill_gets_its_gentlest_problem(as_owner):
    skill = "belt-centrifugal-tension"
    levels = {
        item.level for item in Item.objects.filter(topic="belts") if skill in dict(item.skills).values()
    }
    assert 1 < min(levels) < max(levels)
    assert [item.level for item in next_items(as_owner, 1, skill=skill)] == [min(levels)]


def test_repeated_failure_steps_down(assignment, as_owner):
    for _ in range(2):
        problem = practise(as_owner)
        send(as_owner, problem, power="123456789")
    assert " builds on " in post(as_owner, "practice/next").json()["reason"]


def test_a_slip_enters_the_notebook_when_it_recurs_and_leaves_when_mended(assignment, as_owner):
    forget_the_sixty(as_owner)
    assert get(as_owner, "practice/slips") == []
    forget_the_sixty(as_owner)
    (slip,) = get(as_owner, "practice/slips")
    assert (slip["skill"], slip["times"]) == ("belt-speed", 2)
    assert "Made in 2 problems" in as_owner.get("/practice/notebook/").text
    for _ in range(2):
        problem = dealt(post(as_owner, "practice/next", slip=slip["id"]))
        assert problem.revision.item.name == FLAT_BELT
        solve(as_owner, problem)
    assert get(as_owner, "practice/slips") == []


def test_home_leads_to_due_work_then_review_then_practice(assignment, owner, as_owner, later):
    assert "Open it" in as_owner.get("/").text
    solve(as_owner, first_problem(assignment, owner))
    assert "Next problem" in as_owner.get("/").text
    for _ in range(2):
        solve(as_owner, practise(as_owner))
    assert "To review" not in as_owner.get("/").text
    later(days=12)
    assert "To review" in as_owner.get("/").text
    assert "Time to review" in as_owner.post("/practice/next/", {"review": ""}, follow=True).text


def test_practice_needs_a_course_unless_the_site_is_open(db, client, settings):
    account = {"username": "solo", "name": "Solo", "password": PASSWORD}
    assert post(client, "register", **account).status_code == 400
    assert client.post("/join/", account).status_code == 200
    loner = signed_in(person("loner"))
    assert post(loner, "practice/next", skill="belt-speed").status_code == 403
    assert post(loner, "practice", template=FLAT_BELT).status_code == 403

    settings.OPEN_PRACTICE = True
    assert post(client, "register", **account | {"username": "other"}).status_code == 201
    assert post(client, "register", **account, join_code="WRONG").status_code == 400
    assert "Pick topics" in client.post("/join/", account, follow=True).text
    client.post("/practice/topics/", {"topics": ["belts"]})
    assert "Something new" in client.post("/practice/next/", follow=True).text


def test_the_teacher_sees_who_is_stuck_on_what(course, owner, classmate, as_owner, as_teacher):
    as_classmate = signed_in(classmate)
    for _ in range(3):
        miss(as_owner, practise(as_owner))
        solve(as_classmate, practise(as_classmate))
    found = get(as_teacher, f"courses/{course.pk}/skills")
    assert {"skill": "belt-speed", "students": [owner.pk]} in found["stuck"]
    first_skill = {row["name"]: row["standings"][0]["status"] for row in found["rows"]}
    assert first_skill == {"Owner": "stuck", "Classmate": "mastered"}
    assert as_teacher.get(f"/courses/{course.pk}/skills/?topic=art").status_code == 404


def test_the_heat_map_s_queries_do_not_grow_with_the_class(course, as_teacher):
    counts = []
    for names in ("a", "bcd"):
        for name in names:
            client = signed_in(enrol(course, name))
            solve(client, practise(client))
        with CaptureQueriesContext(connection) as queries:
            assert as_teacher.get(f"/courses/{course.pk}/skills/").status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_the_heat_map_is_paged_and_its_totals_are_of_the_whole_class(course, owner, as_owner, as_teacher):
    for number in range(50):
        course.memberships.create(
            user=User.objects.create(username=number, name=f"A {number}"), role="student"
        )
    for _ in range(3):
        solve(as_owner, practise(as_owner))
    first, second, sought = (
        as_teacher.get(f"/courses/{course.pk}/skills/?topic=belts&{query}")
        for query in ("", "page=2", "q=own")
    )
    assert first.text.count('<th scope="row">A ') == 50
    assert 'href="?topic=belts&amp;page=2#map"' in first.text
    assert "Owner" not in first.text
    assert "of all 51</small></th><td>1</td>" in first.text
    for page in (second, sought):
        assert [row.student for row in page.context["rows"]] == [owner]


def test_parts_count_by_their_weights(course, owner, as_owner, private):
    problem = first_problem(set_work(course, private.name), owner)
    send(as_owner, problem, large="5")
    assert Work.on(problem, problem.dealt_at).credit == 0.75
    assert get(as_owner, "tasks")[0]["points"] == 7.5
