"""Each file of tests has a `site` of its own."""

import pytest


@pytest.fixture(scope="module")
def undisturbed(site):
    site.expected = site.new_exam().undisturbed()


@pytest.fixture
def exam(site, undisturbed):
    return site.new_exam()
