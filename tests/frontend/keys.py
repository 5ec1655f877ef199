"""Using a page with Tab, Enter and Space alone."""

from playwright.sync_api import expect

HAS_RING = "getComputedStyle(document.activeElement).outlineStyle !== 'none'"
WHERE_NEXT = f"""target => [
    target === document.activeElement ? null
        : target.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING
        ? "Shift+Tab" : "Tab",
    {HAS_RING} ? null : document.activeElement.outerHTML.slice(0, 200),
]"""


def tab_to(tab, target):
    """Every stop on the way must show the focus."""
    target.wait_for()
    tab.wait_for_load_state()
    for presses in range(60):
        key, without_ring = target.evaluate(WHERE_NEXT)
        assert not (presses and without_ring), without_ring
        if key is None:
            return
        tab.keyboard.press(key)
    raise AssertionError(f"Tab does not reach {target}")


def use(tab, role, name, key="Enter"):
    tab_to(tab, tab.get_by_role(role, name=name).first)
    tab.keyboard.press(key)


def unfold(tab, words):
    tab_to(tab, tab.locator("summary", has_text=words).first)
    tab.keyboard.press("Enter")


def type_over(tab, box, text):
    tab_to(tab, box)
    tab.keyboard.press("ControlOrMeta+A")
    tab.keyboard.type(text)


def type_in(tab, **fields):
    for name, text in fields.items():
        type_over(tab, tab.locator(f"[name={name}]"), text)


def shows_focus(tab, selector, words):
    expect(tab.locator(f"{selector}:focus")).to_contain_text(words)
    assert tab.evaluate(HAS_RING)
