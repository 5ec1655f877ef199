"""A browser tab that fails its test on a script error, and checks for each page."""

import pytest
from axe_playwright_python.sync_playwright import Axe

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}
DESKTOP = {"width": 1280, "height": 800}
# To preload, axe puts a failed stylesheet inline, which the content policy would blame on the page.
AXE_OPTIONS = {"resultTypes": ["violations"], "preload": False, "rules": {"target-size": {"enabled": True}}}
RULES_OF_LOOKS = ["color-contrast", "link-in-text-block", "scrollable-region-focusable", "target-size"]
VIOLATIONS = """async options => (await axe.run(options)).violations
    .map(each => `${each.id}: ${each.nodes[0].html.slice(0, 120)}`)"""
FAILED_STYLESHEETS = """[...document.styleSheets]
    .filter(sheet => { try { return !sheet.cssRules.length } catch { return true } })
    .map(sheet => sheet.href)"""


@pytest.fixture
def new_tab(browser):
    contexts, errors = [], []

    def open_tab(site, **options):
        contexts.append(browser.new_context(base_url=site.url, **options))
        tab = contexts[-1].new_page()
        tab.on("pageerror", lambda error: errors.append(str(error)))
        tab.on("console", lambda message: "Content Security" in message.text and errors.append(message.text))
        return tab

    yield open_tab
    for context in contexts:
        context.close()
    assert errors == []


def press(tab, name):
    tab.get_by_role("button", name=name, exact=True).or_(
        tab.get_by_role("link", name=name, exact=True)
    ).first.click()


def fill(tab, **fields):
    for name, text in fields.items():
        tab.locator(f"[name={name}]").fill(text)


def faults(tab, **axe_options):
    """What axe finds, any stylesheet that failed to load, and whether the page is wider than the screen."""
    tab.wait_for_load_state()
    if not tab.evaluate("'axe' in window"):
        tab.evaluate(f"{Axe().axe_script};0")  # Without the 0, all of axe would be sent back.
    found = tab.evaluate(VIOLATIONS, AXE_OPTIONS | axe_options)
    found += [f"did not load: {address}" for address in tab.evaluate(FAILED_STYLESHEETS)]
    is_too_wide = tab.evaluate("document.documentElement.scrollWidth") > tab.viewport_size["width"]
    return found + ["scrolls sideways"] * is_too_wide


def faults_in_both_looks(tab):
    """On a phone in the light, and then whatever can differ on a desktop in the dark."""
    found = faults(tab)
    tab.set_viewport_size(DESKTOP)
    tab.emulate_media(color_scheme="dark")
    found += [f"dark desktop {each}" for each in faults(tab, runOnly=RULES_OF_LOOKS)]
    tab.set_viewport_size(PHONE["viewport"])
    tab.emulate_media(color_scheme="light")
    return found
