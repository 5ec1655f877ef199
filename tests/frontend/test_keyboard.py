"""A teacher's way and a student's, from an empty site, with Tab, Enter and Space alone."""

import math
import re
from pathlib import Path

from playwright.sync_api import expect

from tests.cast import PASSWORD

from .keys import shows_focus, tab_to, type_in, type_over, unfold, use
from .test_round import solve, start_a_course


def test_homework_by_keyboard(machine, new_tab):
    site = machine.serve()
    teacher, code = start_a_course(new_tab, site)
    use(teacher, "link", "Set homework")
    type_in(teacher, title="Belts")
    unfold(teacher, "Belt and rope drives")
    use(teacher, "checkbox", "Power carried by a flat belt", "Space")
    teacher.keyboard.press("Enter")
    expect(teacher.get_by_text("The homework is set")).to_be_visible()

    asha = new_tab(site)
    asha.goto("/join/")
    type_in(asha, join_code=code, name="Asha", username="asha", password=PASSWORD)
    asha.keyboard.press("Enter")
    use(asha, "link", "Open it")
    use(asha, "button", "Start")
    speed, slack, _ = solve(asha)
    type_in(asha, **{"answer-belt_speed": f"{2 * speed:.3g}\n"})
    shows_focus(asha, ".verdict", "radius")
    use(asha, "button", "Hint", "Space")
    shows_focus(asha, ".hint", "Hint 1")
    type_in(asha, **{"answer-slack_tension": f"{slack:.4g}\n"})
    shows_focus(asha, ".verdict", "Correct")
    use(asha, "button", "Finish")
    tab_to(asha, asha.locator("summary", has_text="Hand in"))
    asha.keyboard.press("Space")
    expect(asha.get_by_text("1 part has no answer yet")).to_be_visible()
    use(asha, "button", "Hand in now")
    expect(asha.get_by_text("Your work is handed in")).to_be_visible()

    use(asha, "link", "Practice")
    use(asha, "button", "Next problem")
    use(asha, "button", "Give up and show the solution")
    shows_focus(asha, "#solution", "Solution")


def test_a_faulty_problem_is_written_set_mended_and_regraded_by_keyboard(machine, new_tab):
    site = machine.serve()
    teacher = new_tab(site)
    teacher.goto(site.first_teacher_link)
    type_in(teacher, name="Dr Rao", username="rao", password=f"{PASSWORD}\n")
    use(teacher, "link", "New course")
    type_in(teacher, title="Machines\n")
    use(teacher, "link", "add a class list")
    type_in(teacher, text="Name,Roll number\nAsha Nair,17")
    use(teacher, "button", "Preview")
    use(teacher, "button", "Import")
    use(teacher, "button", "Print sign-in slips")
    code = teacher.locator(".slips code").inner_text()

    use(teacher, "link", "Templates")
    use(teacher, "link", "New template")
    type_in(teacher, title="Shaft", statement="A shaft carries 30 kW at 300 rpm.")
    use(teacher, "button", "Start")
    use(teacher, "button", "Add a step")
    teacher.keyboard.type("Torque")
    teacher.keyboard.press("Tab")
    equals = teacher.get_by_role("group", name="torque").get_by_label("Equals")
    type_over(teacher, equals, "2 * power / speed")
    expect(teacher.locator("output")).to_contain_text("1910 N·m")
    use(teacher, "button", "Publish")
    use(teacher, "link", "Set it as work")
    type_in(teacher, title="Shafts\n")
    expect(teacher.get_by_text("The homework is set")).to_be_visible()

    asha = new_tab(site)
    asha.goto("/")
    use(asha, "link", "use your sign-in slip")
    type_in(asha, code=f"{code}\n", password=f"{PASSWORD}\n")
    use(asha, "link", "Open it")
    use(asha, "button", "Start")
    kilowatts, rpm = map(int, re.findall(r"\d+", asha.locator(".statement p").inner_text()))
    type_in(asha, **{"answer-torque": f"{30_000 * kilowatts / (math.pi * rpm):.4g}\n"})
    shows_focus(asha, ".verdict", "not right")
    unfold(asha, "Report a fault")
    type_in(asha, comment="I think that I am right.")
    use(asha, "button", "Tell your teacher")

    use(teacher, "link", "Templates")
    use(teacher, "link", "Shaft")
    type_over(teacher, equals, "power / speed")
    use(teacher, "button", "Publish")
    use(teacher, "link", "Regrade Shafts")
    use(teacher, "button", "See whose grade would move")
    use(teacher, "button", "Apply this regrade")
    expect(teacher.get_by_text("Regrading: done")).to_be_visible()
    use(teacher, "link", "Gradebook")
    use(teacher, "link", "Export")
    with teacher.expect_download() as download:
        use(teacher, "button", re.compile("Download.*CSV"))
    assert re.search(r"Asha Nair,.*,10(\.0+)?,", Path(download.value.path()).read_text("utf-8-sig"))


def test_the_editor_never_drops_the_keyboard(machine, new_tab):
    tab, _ = start_a_course(new_tab, machine.serve())
    tab.on("dialog", lambda question: question.accept())
    tab.goto(f"{tab.url}templates/new/")
    type_in(tab, title="Belt", statement="A pulley 600 mm in diameter turns at 400 rpm.")
    use(tab, "button", "Start")

    def is_on(role, name):
        expect(tab.get_by_role(role, name=name).and_(tab.locator(":focus"))).to_have_count(1)

    # Arrow keys go through a menu's other choices on the way, and that must lose nothing.
    lowest = tab.locator("#at-given-diameter-from").input_value()
    unfold(tab, "More")
    tab.keyboard.press("Tab")
    for key in ("ArrowDown", "ArrowDown", "ArrowUp", "ArrowUp"):
        tab.keyboard.press(key)
        is_on("combobox", "Comes from")
    expect(tab.locator("#at-given-diameter-from")).to_have_value(lowest)

    use(tab, "button", "Add a step")
    tab.keyboard.type("Belt speed")
    tab.keyboard.press("Shift+Tab")
    expect(tab.get_by_role("group", name="belt_speed")).to_be_visible()
    is_on("button", "Add a given")
    use(tab, "button", "Find a formula")
    is_on("searchbox", "Search")
    tab.keyboard.press("Escape")
    is_on("button", "Find a formula")
    tab.keyboard.press("Enter")
    type_over(tab, tab.get_by_role("searchbox"), "belts.rim")
    use(tab, "button", "belts.rim_speed")
    use(tab, "button", "Use this formula")
    is_on("textbox", "Equals")
    expect(tab.locator("output")).to_contain_text("12.57 m/s")

    unfold(tab, "Hint, mistakes")
    use(tab, "button", "Add a common mistake")
    use(tab, "button", "Remove this mistake")
    is_on("button", "Add a common mistake")
    use(tab, "button", "Add a step")
    use(tab, "button", "Move up step")
    is_on("textbox", "Ask for")
    use(tab, "button", "Remove step")
    is_on("textbox", "Ask for")

    use(tab, "button", "Add one multiple-choice question")
    tab.keyboard.type("Which side is tight?")
    type_over(tab, tab.get_by_label("Answer, row 1"), "The driving side")
    type_over(tab, tab.get_by_label("Answer, row 2"), "The other")
    use(tab, "button", "Remove row 3")
    is_on("button", "Add a row")
    expect(tab.get_by_role("radio")).to_have_count(2)
    use(tab, "radio", "", "Space")
    tab.keyboard.press("Enter")
    expect(tab.locator("#preview .verdict")).to_be_visible()
    expect(tab.locator("#preview :checked")).to_be_focused()
    use(tab, "button", "Draw again")
    use(tab, "button", "Middle of each range")
    is_on("button", "Draw again")
