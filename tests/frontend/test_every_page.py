"""Goes through the demo as a teacher and as a student, and checks one page of each kind.

The tests share one demo, and the first reads it before the others change it.
"""

import os
import re
from urllib.parse import urlsplit

import pytest
from django.urls import resolve
from playwright.sync_api import expect

from tests.cast import PASSWORD
from tests.processes import Machine

from .browsing import PHONE, faults_in_both_looks, fill, press

expect.set_options(timeout=20_000)

DOWNLOADS = (".csv", ".json", ".xlsx", "/download/", "/api/v1/schema/")
OPEN_WORK = ["Belt drives", "Quick quiz on belts", "Master belt speeds", "Where are you on gears?"]


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    machine = Machine(tmp_path_factory.mktemp("demo"))
    try:
        yield machine.serve("--demo")
        assert not list((machine.folder / "data").glob("*.sqlite3")), "the demo touched real data"
    finally:
        machine.stop()


@pytest.fixture
def visit(demo, new_tab):
    def sign_in(button=None, **options):
        tab = new_tab(demo, **PHONE | options)
        tab.goto("/")
        if button:
            press(tab, button)
            tab.wait_for_url("/")
        return tab

    return sign_in


class Checker:
    def __init__(self):
        self.found = {}

    def __call__(self, tab, words=None):
        """Check the page that the tab is on, once it shows the words."""
        if words:
            expect(tab.get_by_text(words).locator("visible=true").first).to_be_visible()
        label = f"{len(self.found)}-{re.sub(r'[^a-z]+', '-', words.lower()) if words else route_of(tab.url)}"
        self.found[label] = faults_in_both_looks(tab)
        if folder := os.environ.get("TRUNNION_TEST_SCREENSHOTS"):
            tab.screenshot(path=f"{folder}/{label}.png", full_page=True)

    @property
    def faults(self):
        return {page: each for page, each in self.found.items() if each}


def route_of(address):
    return resolve(urlsplit(address).path).url_name


def crawl(tab, check, seen):
    """Visit the page that the tab is on, and every kind of page that its links lead to."""
    waiting = [tab.url]
    while waiting:
        tab.goto(waiting.pop(0))
        check(tab)
        for link in tab.eval_on_selector_all("a[href]", "links => links.map(link => link.href)"):
            if not urlsplit(link).path.endswith(DOWNLOADS) and (route := route_of(link)) not in seen:
                seen.add(route)
                waiting.append(link)


def follow(tab, *names):
    tab.goto("/")
    for name in names:
        press(tab, name)


def start(tab, title):
    follow(tab, title)
    tab.get_by_role("button", name="Start").click()
    tab.wait_for_url("/problems/*/")


def test_the_demo_has_something_to_show_of_each_feature(visit):
    teacher = visit("Be the teacher")
    for stop, words in {
        "How the class did": "of 14",
        "The gradebook": "Excused",
        "Skills": "Set homework",
        "A student’s question": "Reported",
        "Mastery homework": "so far",
        "An adaptive quiz": "Median",
        "A test on paper": "See the last upload",
        "A problem of your own": "Published",
        "A regrade": "→",
        "Questions from Moodle": "2 converted, 1 skipped",
    }.items():
        follow(teacher, stop)
        expect(teacher.locator("main")).to_contain_text(words)
    for assignment in range(1, 8):
        teacher.goto(f"/assignments/{assignment}/report/")
        expect(teacher.get_by_role("heading", name="hardest first")).to_be_visible()
        expect(teacher.get_by_text("None so far")).to_have_count(0)
    teacher.goto("/courses/1/people/")
    expect(teacher.get_by_text("a slip")).to_have_count(0)

    student = visit("Be a student")
    expect(student.get_by_role("heading", name="To review")).to_be_visible()
    for title in OPEN_WORK:
        expect(student.get_by_role("listitem").filter(has_text=title)).to_contain_text("Not started")
    student.goto("/practice/notebook/")
    expect(student.get_by_text("Made in").first).to_be_visible()


def test_every_linked_page_is_accessible_and_fits_the_screen(visit):
    tab, check, seen = visit(), Checker(), {"home"}
    crawl(tab, check, seen)
    follow(tab, "Be the teacher")
    crawl(tab, check, seen)
    # A table with an empty corner, and menus labelled by mathematics alone.
    for name in ("balancing/single-plane", "vibration/amounts-of-damping"):
        tab.goto(f"/bank/{name}/preview/")
        check(tab)
    press(tab, "Switch to the student")
    crawl(tab, check, seen - {"practice", "notebook", "assignment"})
    for title in OPEN_WORK:
        start(tab, title)
        crawl(tab, check, seen)
    assert len(check.found) > 45
    assert check.faults == {}


def test_so_is_what_a_teacher_reaches_by_a_form(visit):
    tab, check = visit("Be the teacher"), Checker()
    tab.goto("/courses/1/people/add/")
    press(tab, "Preview")
    check(tab, "Either choose a file")
    fill(tab, text="Name,Roll number\nZara Ali,0101\nAsha Rao,0002\nZara Ali,0101")
    press(tab, "Preview")
    check(tab, "1 to add")
    press(tab, "Import")
    press(tab, "Invite a co-teacher")
    check(tab, "Send this link")
    press(tab, "Print sign-in slips")
    check(tab, "cut along the lines")

    zara = visit()
    press(zara, "use your sign-in slip")
    fill(zara, code=tab.locator(".slips code").inner_text())
    press(zara, "Next")
    fill(zara, password="12345678901")
    press(zara, "Save and sign in")
    check(zara, "This password")

    tab.goto("/courses/1/assignments/new/")
    fill(tab, title="Late", due_at="2001-01-01T09:00")
    tab.get_by_role("button", name="Set the").click()
    expect(tab.locator(".fault, .error").first).to_be_focused()
    check(tab)

    follow(tab, "Theory of Machines", "Pulleys and speeds", "Regrade", "Sizing a driven pulley")
    fill(tab, tolerance="50")
    press(tab, "See whose grade would move")
    check(tab, "Grades that would rise")

    for content, words in [
        (b"Sheet,Q1a\nnone,5", "No student here has a sheet"),
        (bytes(6_000_000), "too large"),
    ]:
        follow(tab, "A test on paper")
        tab.locator("[type=file]").set_input_files(
            {"name": "a.csv", "mimeType": "text/csv", "buffer": content}
        )
        press(tab, "Upload and grade")
        check(tab, words)

    follow(tab, "A problem of your own", "Find a formula")
    tab.get_by_role("searchbox").fill("belt tension")
    check(tab, "found")
    press(tab, "Close")
    press(tab, "Publish")
    check(tab, "The spread of each answer")

    tab.goto("/courses/1/templates/export/?item=belts/speed")
    press(tab, "Export")
    check(tab, "1 converted")

    tab.goto("/teachers/")
    press(tab, "Invite a teacher")
    check(tab, "Send this link")
    zara.goto(tab.locator(".copy code").inner_text())
    check(zara, "Make your teacher’s account")
    assert check.faults == {}


def test_so_is_what_a_student_reaches_by_a_form(visit):
    tab, check = visit(), Checker()
    fill(tab, username="nobody", password=PASSWORD)
    press(tab, "Sign in")
    expect(tab.get_by_role("alert")).to_be_visible()
    check(tab)
    tab.context.clear_cookies()
    press(tab, "Be a student")
    check(tab, "had gone stale")
    follow(tab, "Be a student", "Account")
    tab.goto("/courses/1/gradebook/")
    check(tab, "Page not found")

    tab.goto("/bank/?topic=belts")
    press(tab, "Power carried by a flat belt")
    for part, text in {"belt_speed": "123456", "slack_tension": "5 kg"}.items():
        tab.locator(f"#answer-{part}").fill(text)
        tab.locator(f"#answer-{part}").press("Enter")
        expect(tab.locator(f"#part-{part} .verdict")).to_be_visible()
    press(tab, "Hint")
    press(tab, "Another hint")
    check(tab, "Hint 2")
    press(tab, "Give up and show the solution")
    expect(tab.locator("#solution")).to_be_visible()
    check(tab)

    follow(tab, "Switch to the teacher", "Mastery homework", "Preview as a student")
    tab.get_by_text("Hand in", exact=True).click()
    check(tab, "After handing in")
    press(tab, "Hand in now")
    check(tab, "Your work is handed in")
    assert check.faults == {}


@pytest.mark.parametrize("with_script", [True, False])
def test_a_match_question_on_a_phone(visit, with_script):
    tab = visit("Be the teacher", java_script_enabled=with_script)
    tab.goto("/bank/belts/materials/preview/")
    press(tab, "Try it yourself")
    tab.wait_for_url("/problems/*/")
    clues = {"hide": "Leather", "canvas": "Cotton fabric", "vulcanising": "Rubber on fabric"}
    clues |= {"tropical": "Balata", "synthetic": "Polyamide"}
    pairs = tab.locator(".pair").all()
    right = [next(clues[each] for each in clues if each in pair.inner_text()) for pair in pairs]
    for picks, verdict in [(right[1:] + right[:1], "wrong"), (right, "correct")]:
        for pair, pick in zip(pairs, picks, strict=True):
            pair.get_by_role("combobox").select_option(label=pick)
        press(tab, "Check")
        expect(tab.locator(f".verdict.{verdict}")).to_be_in_viewport()
        expect(tab.locator("option:checked")).to_have_text(picks)
        assert tab.evaluate("document.documentElement.scrollWidth") == 360
