"""What a student types reaches the server, whatever the network and their other tabs and devices do."""

from dataclasses import dataclass

import pytest
from django.conf import settings
from playwright.sync_api import expect

from tests.cast import FLAT_BELT, PASSWORD
from tests.processes import Machine, Process

from .browsing import PHONE, fill, press

expect.set_options(timeout=20_000)


@dataclass
class School:
    """A server with one course and one student, shared by these tests. Each sets a quiz of its own."""

    site: Process
    course: int
    teacher: str
    student: str
    signed_in: dict

    def start_quiz(self, template=FLAT_BELT):
        quiz = {"kind": "quiz", "title": "Quiz", "due_at": "2099-01-01T00:00"}
        quiz["pools"] = [{"templates": [template]}]
        made = self.site.call("POST", f"courses/{self.course}/assignments/", quiz, self.teacher)
        attempt = self.site.call("POST", f"assignments/{made['id']}/attempt/", token=self.student)
        return f"problems/{attempt['problems'][0]['id']}/"

    def saved(self, problem):
        return self.site.call("GET", problem, token=self.student)["parts"][0]["text"]


def sign_in(tab):
    fill(tab, username="asha", password=PASSWORD)
    tab.locator("[name=password]").press("Enter")
    expect(tab.get_by_role("link", name="Account")).to_be_visible()


@pytest.fixture(scope="module")
def school(tmp_path_factory, browser):
    machine = Machine(tmp_path_factory.mktemp("saving"))
    try:
        site = machine.serve()
        machine.add_teacher(PASSWORD)
        teacher = site.call("POST", "tokens/", {"username": "teacher", "password": PASSWORD})["token"]
        course = site.call("POST", "courses/", {"title": "Machines"}, teacher)
        account = {"join_code": course["join_code"], "username": "asha", "name": "Asha", "password": PASSWORD}
        student = site.call("POST", "register/", account)["token"]
        with browser.new_page(base_url=site.url) as tab:
            tab.goto("/sign-in/")
            sign_in(tab)
            signed_in = tab.context.storage_state()
        yield School(site, course["id"], teacher, student, signed_in)
    finally:
        machine.stop()


@pytest.fixture
def device(school, new_tab):
    def open_at(problem):
        tab = new_tab(school.site, storage_state=school.signed_in, **PHONE)
        tab.goto(problem)
        return tab

    return open_at


def box(tab):
    return tab.locator("[data-number]").first


def reading(tab):
    return expect(tab.locator(".reading").first)


def notice(tab):
    return expect(tab.locator("#connection"))


def save(tab, text):
    box(tab).fill(text)
    reading(tab).to_contain_text(f"Saved. Read as {text}")


def network(reply):
    """A script that stands in for the network. Playwright's routes miss what is sent as a page closes."""
    return f"""void ((fetch) => window.fetch = (address, options) => {{
        const body = options.body, real = () => fetch(address, options);
        return {reply};
    }})(window.fetch)"""


def type_offline(tab, text):
    tab.context.set_offline(True)
    box(tab).fill(text)
    notice(tab).to_contain_text("No connection")


def test_a_practice_draft_that_a_quiz_withholds_is_kept_and_stops_nothing(school, device):
    template = "belts/length"
    practice = (
        f"problems/{school.site.call('POST', 'practice/', {'template': template}, school.student)['id']}/"
    )
    tab = device(practice)
    quiz = school.start_quiz(template)
    box(tab).fill("7")
    reading(tab).to_contain_text("Not saved. This problem is part of an assignment")
    tab.goto(quiz)
    save(tab, "12")
    press(tab, "Finish")
    tab.get_by_text("Hand in", exact=True).click()
    press(tab, "Hand in now")
    expect(tab.get_by_text("Your work is handed in")).to_be_visible()
    tab.goto(practice)
    expect(box(tab)).to_have_value("7")


@pytest.mark.parametrize("status", [413, 500, None])
def test_another_problems_draft_that_fails_or_hangs_stops_nothing(school, device, status):
    other, quiz = school.start_quiz(), school.start_quiz()
    tab = device(other)
    reply = f"Promise.resolve(new Response('No', {{status: {status}}}))" if status else "new Promise(() => 0)"
    script = network(f"address.includes('{other}') ? {reply} : real()")
    tab.evaluate(script)
    tab.add_init_script(script)
    box(tab).fill("7")
    tab.goto(quiz)
    save(tab, "12")
    press(tab, "Finish")
    expect(tab.get_by_text("not handed in yet")).to_be_visible()


def test_a_student_who_is_signed_out_is_told_and_keeps_their_text(school, device):
    quiz = school.start_quiz()
    tab = device(quiz)
    tab.context.clear_cookies(name=settings.SESSION_COOKIE_NAME)
    box(tab).fill("12")
    notice(tab).to_contain_text("You are signed out")
    press(tab, "Sign in again")
    sign_in(tab)
    reading(tab).to_contain_text("Saved")
    assert school.saved(quiz) == box(tab).input_value() == "12"


def test_a_phone_that_reconnects_gives_way_to_the_laptop_until_the_student_says(school, device):
    quiz = school.start_quiz()
    phone, laptop = device(quiz), device(quiz)
    type_offline(phone, "12")
    save(laptop, "15.7")
    phone.context.set_offline(False)
    reading(phone).to_contain_text("from another device")
    assert school.saved(quiz) == box(phone).input_value() == "15.7"
    press(phone, "Use “12” instead")
    reading(phone).to_contain_text("Saved")
    assert school.saved(quiz) == "12"
    laptop.clock.set_fixed_time(0)  # However slow the machine, this is typed just now.
    save(laptop, "16")
    assert school.saved(quiz) == "16"


def test_a_reload_keeps_what_was_typed_after_a_reply_was_lost(school, device):
    quiz = school.start_quiz()
    tab = device(quiz)
    tab.evaluate(network("Promise.resolve(body.get('text') === '12' && real()).then(() => Promise.reject())"))
    box(tab).fill("12")
    notice(tab).to_contain_text("No connection")
    box(tab).fill("12.5")
    assert school.saved(quiz) == "12"
    tab.reload()
    reading(tab).to_contain_text("Saved")
    assert school.saved(quiz) == box(tab).input_value() == "12.5"


def test_a_link_does_not_leave_a_timed_quiz_while_offline(school, device):
    tab = device(school.start_quiz())
    tab.context.set_offline(True)
    press(tab, "Account")
    notice(tab).to_contain_text("you cannot go on yet")
    tab.context.set_offline(False)
    press(tab, "Account")
    tab.wait_for_url("**/account/")


def test_a_phone_types_signs_powers_and_units_with_only_letters_digits_and_the_pages_keys(school, device):
    tab = device(school.start_quiz())
    box(tab).tap()
    for piece in ["−", "1.5", "×10^", "3", " mm", "/", "s"]:
        key = tab.locator(".keys").get_by_role("button", name=piece, exact=True)
        key.tap() if piece in ("−", "×10^", "/") else tab.keyboard.type(piece)
    reading(tab).to_contain_text("1.5 m/s")
    expect(box(tab)).to_have_value("−1.5×10^3 mm/s")
    assert tab.evaluate("document.documentElement.scrollWidth") <= 360
