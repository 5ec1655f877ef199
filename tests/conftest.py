import os
import shutil

import pytest
from hypothesis import settings

pytest_plugins = ["tests.cast", "tests.processes", "tests.frontend.browsing"]

settings.register_profile("quick", derandomize=True, max_examples=150, deadline=None, database=None)
settings.load_profile("quick")


def missing(what):
    """Skip for want of a service, unless this run promised to have them all."""
    if os.environ.get("TRUNNION_TEST_NO_SKIPS"):
        pytest.fail(f"{what} is missing, and this run may skip nothing")
    pytest.skip(f"{what} is missing")


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    names = [os.environ.get("TRUNNION_TEST_CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None) or missing("Chromium")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path)
        yield chromium
        chromium.close()


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """The long files start first, so that no worker is left alone with one at the end."""
    items.sort(key=lambda item: item.path.parent.name not in ("frontend", "faults", "commands"))


def pytest_make_parametrize_id(val, argname):
    """An archive's bytes hold the time, and parallel workers must agree on every test's name."""
    return argname if isinstance(val, bytes) else None
