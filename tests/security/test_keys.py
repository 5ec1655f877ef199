"""Nothing that a student can reach gives the key to their open work."""

import html
import io
import re
import zipfile
from types import SimpleNamespace

import pytest
from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from problem_templates import bank
from problem_templates.drawing import draw
from problem_templates.presenting import Presenter, hint_count, hints
from quizzes.attempts import stock
from quizzes.attempts.answering import open_hint
from quizzes.attempts.grading import hand_in
from quizzes.attempts.work import Work
from quizzes.courses.services import create_course, join_course
from tests.access.routes import ARGUMENTS, OWNER, RULES
from tests.access.test_access import ROUTES
from tests.cast import FLAT_BELT, first_problem, keys, run_due_jobs, set_work, signed_in

CONCEPT = "belts/kinds-of-drive"
CSRF_TOKEN = re.compile(r"\b[A-Za-z0-9]{64}\b")


@pytest.fixture(autouse=True)
def still(time_machine):
    time_machine.move_to(timezone.now(), tick=False)


def addresses(problem, teacher):
    """Every route that lets a student in. The access tests show that the others refuse them."""
    assignment = problem.attempt.assignment
    scene = SimpleNamespace(
        teacher=teacher, course=problem.course, assignment=assignment, problem=problem, owner=problem.student
    )
    arguments = ARGUMENTS | {"name": lambda _: problem.revision.item.name}
    return [
        reverse(route.name, kwargs={name: arguments[name](scene) for name in route.pattern.converters})
        for route in ROUTES
        if route.name in RULES
        and OWNER in RULES[route.name].allowed
        and route.name not in ("api-schema", "sign-out")
    ]


def text_of(reply):
    content = reply.getvalue()
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            content = b"".join(map(archive.read, archive.namelist()))
    return f"{reply.status_code} " + CSRF_TOKEN.sub("", html.unescape(content.decode(errors="replace")))


def crawl(client, paths, methods=("get", "post")):
    seen = {}
    for path in paths:
        for method in methods:
            with transaction.atomic():
                body = {"content_type": "application/json"} if method == "post" and "/api/" in path else {}
                seen[method, path] = text_of(getattr(client, method)(path, follow=True, **body))
                transaction.set_rollback(True)
    return seen


def holding(seen, secrets):
    found = re.compile("|".join(rf"(?<![\d.]){re.escape(secret)}" for secret in secrets))
    return [where for where, text in seen.items() if found.search(text)]


def api(client, path, **body):
    return client.post(f"/api/v1/{path}", body, content_type="application/json")


def with_every_hint(problem):
    for part in Work.on(problem, timezone.now()).parts:
        for number in range(1, part.hints_left + 1):
            open_hint(problem=problem, part=part.name, number=number)
    return problem


def test_no_route_shows_the_reference_values(course, teacher, owner, as_owner, as_teacher):
    problem = first_problem(set_work(course), owner)
    # The stored references become numbers that could turn up nowhere by chance.
    for number, band in enumerate(problem.variant["answers"].values(), 1):
        band[0] = 76543.21 * number
    problem.save()
    secrets = [str(band[0])[:7] for band in problem.variant["answers"].values()]
    secrets += [text.split()[0] for text in keys(with_every_hint(problem)).values()]
    api(as_owner, f"problems/{problem.pk}/answers/", typed=dict.fromkeys(keys(problem), "1"))
    seen = crawl(as_owner, addresses(problem, teacher))
    assert len(seen) > 90 and not holding(seen, secrets)
    assert holding(crawl(as_teacher, [problem.get_absolute_url()], ["get"]), secrets)


def test_no_route_shows_why_an_option_is_right(course, teacher, owner, as_owner, as_teacher):
    problem = with_every_hint(first_problem(set_work(course, CONCEPT), owner))
    reasons = re.findall(r"why: (.*)", bank.files()[CONCEPT].read_text("utf-8"))
    assert not holding(crawl(as_owner, addresses(problem, teacher)), reasons)
    assert holding(crawl(as_teacher, [problem.get_absolute_url()], ["get"]), reasons)


def test_the_right_option_looks_like_the_others_and_moves_about(course, owner, as_owner):
    page = as_owner.get(first_problem(set_work(course, CONCEPT), owner).get_absolute_url()).text
    options = re.findall(r'<label class="option">.*?</label>', page)
    assert len(options) > 2 and len({re.sub(r'value="\d"|>[^<]+<', "", each) for each in options}) == 1
    template = bank.template(CONCEPT)
    places = {Presenter(template, draw(template, seed)).answer_texts()["drive"] for seed in range(40)}
    assert len(places) == len(options)


@pytest.mark.parametrize("is_handed_in", [False, True])
def test_while_verdicts_are_withheld_right_and_wrong_work_look_alike(course, teacher, owner, is_handed_in):
    quiz = set_work(course, FLAT_BELT, CONCEPT, kind="quiz", verdicts="closed", solutions="finished", tries=1)
    problem = first_problem(quiz, owner)
    choice = problem.attempt.problems.last()
    client, paths = signed_in(owner), addresses(problem, teacher)
    speed, option = float(keys(problem)["belt_speed"].split()[0]), keys(choice)["drive"]

    def seen_after(speed, option):
        with transaction.atomic():
            reply = api(client, f"problems/{problem.pk}/answers/", typed={"belt_speed": speed})
            api(client, f"problems/{choice.pk}/answers/", typed={"drive": option})
            if is_handed_in:
                hand_in(attempt=problem.attempt)
                run_due_jobs()
            seen = crawl(client, paths, ["get"]) | {"answer": text_of(reply)}
            points = owner.attempts.get().points
            transaction.set_rollback(True)
        typed = rf'{speed}|Read as [^<]*|"text": ?"\d"'
        return points, {where: re.sub(typed, "", text) for where, text in seen.items()}

    (high, right), (low, wrong) = (
        seen_after(f"{speed:.6f}", option),
        seen_after(f"{speed * 1.7:.6f}", "2" if option == "1" else "1"),
    )
    assert (high > low) == is_handed_in
    assert [where for where in right if right[where] != wrong[where]] == []


def test_no_statement_figure_or_hint_in_the_bank_prints_an_answer():
    """A figure's text alternative is part of its SVG. An answer that shows in every draw is no chance."""

    def printed(template, seed):
        page = Presenter(template, draw(template, seed))
        helps = [hints(page, part, hint_count(template, part)) for part in template.parts]
        shown = (
            page.statement_text()
            + page.figure()
            + " ".join(hint.idea + hint.equation for each in helps for hint in each)
        )
        words = re.sub(r'<[^>]*?(?:aria-label="([^"]*)"[^>]*)?>', r" \1 ", shown)
        numbers = [float(each) for each in re.findall(r"\d+(?:\.\d+)?", words)]
        values = {name: re.match(r"[-−]?(\d+\.?\d*)", page.value_text(name)) for name in page.variant.answers}
        return {
            name
            for name, value in values.items()
            if value
            and len(value[1]) > 1  # A lone digit is in every formula.
            and any(abs(each - float(value[1])) <= 0.005 * each for each in numbers)
        }

    leaks = {}
    for name in bank.files():
        template, suspects = bank.template(name), None
        for seed in range(12 if template.steps else 0):
            suspects = printed(template, seed) if suspects is None else suspects & printed(template, seed)
            if not suspects:
                break
        if suspects:
            leaks[name] = suspects
    assert leaks == {}


@pytest.mark.parametrize(("template", "kind"), [(CONCEPT, "homework"), (FLAT_BELT, "quiz")])
def test_practice_old_and_new_is_withheld(course, owner, as_owner, template, kind):
    old = api(as_owner, "practice/", template=template).json()["id"]
    assert api(as_owner, f"problems/{old}/solution/").json()["solution"]
    first_problem(set_work(course, template, kind=kind), owner)
    refused = [
        as_owner.post(f"/bank/{template}/practise/"),
        api(as_owner, "practice/", template=template),
        as_owner.get(f"/problems/{old}/"),
        as_owner.get(f"/api/v1/problems/{old}/"),
        api(as_owner, f"problems/{old}/solution/"),
    ]
    assert {reply.status_code for reply in refused} == {403}


def test_practice_never_deals_the_numbers_of_open_homework(problem, owner, as_owner, monkeypatch):
    own = Work.on(problem, timezone.now()).variant
    unlucky = [own]
    monkeypatch.setattr(stock, "draw", lambda *asked: unlucky.pop() if unlucky else draw(*asked))
    dealt = api(as_owner, "practice/", template=FLAT_BELT).json()["id"]
    assert not unlucky and owner.problems.get(pk=dealt).variant["given"] != own.given


def test_old_practice_with_the_numbers_of_open_homework_is_withheld(problem, owner, as_owner):
    twin = owner.problems.create(revision=problem.revision, variant=problem.variant)
    assert api(as_owner, f"problems/{twin.pk}/solution/").status_code == 403


@pytest.fixture
def studying_teacher(course, outsider):
    join_course(user=outsider, join_code=course.join_code)
    return outsider


def test_a_teacher_elsewhere_is_only_a_student_here(course, studying_teacher, problem):
    own, client = first_problem(problem.attempt.assignment, studying_teacher), signed_in(studying_teacher)
    assert not own.attempt.is_preview
    assert client.get(f"/api/v1/problems/{own.pk}/").json()["solution"] is None
    assert 'id="solution"' not in client.get(own.get_absolute_url()).text
    work = f"/api/v1/assignments/{own.attempt.assignment_id}/students/{studying_teacher.pk}/work/"
    assert client.get(work).status_code == client.get(problem.get_absolute_url()).status_code == 404


@pytest.mark.parametrize(
    ("method", "path"),
    [
        ("get", "/api/v1/bank/{name}/preview/"),
        ("get", "/bank/{name}/preview/"),
        ("post", "/courses/{own}/templates/copy/{name}/"),
    ],
)
def test_a_teacher_elsewhere_cannot_look_up_their_own_open_question(course, studying_teacher, method, path):
    own = create_course(by=studying_teacher, title="Mine")
    visit = getattr(signed_in(studying_teacher), method)
    assert visit(path.format(name=CONCEPT, own=own.pk)).status_code < 400
    set_work(course, CONCEPT)
    assert visit(path.format(name=CONCEPT, own=own.pk)).status_code == 403


def test_a_teacher_elsewhere_cannot_export_their_own_open_question(course, studying_teacher):
    own, client = create_course(by=studying_teacher, title="Mine"), signed_in(studying_teacher)
    path, wanted = f"courses/{own.pk}/templates/exports/", {"templates": [CONCEPT], "to": "gift"}
    assert api(client, path, **wanted).status_code < 400
    set_work(course, CONCEPT)
    assert api(client, path, **wanted).status_code == 403


def test_a_teacher_elsewhere_cannot_set_themselves_their_open_question(course, studying_teacher):
    mine = set_work(create_course(by=studying_teacher, title="Mine"), CONCEPT)
    set_work(course, CONCEPT)
    assert api(signed_in(studying_teacher), f"assignments/{mine.pk}/attempt/").status_code == 403


def test_a_dropped_student_sees_nothing_of_the_work_even_after_it_closes(
    course, teacher, owner, as_owner, problem, later
):
    paths = [
        path for path in addresses(problem, teacher) if re.search("/(problem|attempt|assignment)s/", path)
    ]
    course.memberships.filter(user=owner).update(role="dropped")
    later(days=2)
    assert {text[:3] for text in crawl(as_owner, paths).values()} == {"404", "405"}
    assert api(as_owner, "practice/", template=FLAT_BELT).status_code == 403
    assert api(as_owner, "join/", join_code=course.join_code).status_code == 400
