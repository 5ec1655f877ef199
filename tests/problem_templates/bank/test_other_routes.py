"""Where an answer is a small difference of large numbers, another route must still be marked right."""

from functools import cache
from types import SimpleNamespace

import pytest

from problem_templates import bank
from problem_templates.drawing import draw
from problem_templates.marking import mark

from .other_routes import ROUTES

DRAWS = 100


@cache
def variants(name):
    return [draw(bank.template(name), seed) for seed in range(DRAWS)]


def worked(name, work, figures):
    """Each variant, with what this student types for it."""

    def rounded(value):
        return float(f"{value:.{figures}g}")

    units = bank.template(name).units
    for variant in variants(name):
        shown = {key: round(float(units[key].from_si(value)), 9) for key, value in variant.given.items()}
        answers = work(SimpleNamespace(**shown), rounded)
        yield variant, {part: str(rounded(value)) for part, value in answers.items()}


def wrong_alone(name, work, figures):
    """Each part is sent by itself, so that no earlier answer can carry it."""
    return [
        (variant.given, part, text)
        for variant, typed in worked(name, work, figures)
        for part, text in typed.items()
        if mark(bank.template(name), variant, {part: text})[part].verdict != "correct"
    ]


@pytest.mark.parametrize(("name", "work"), ROUTES)
def test_a_student_who_keeps_the_figures_asked_for_is_right(name, work):
    assert not wrong_alone(name, work, bank.template(name).keep_figures)


@pytest.mark.parametrize("work", [work for name, work in ROUTES if name == "governors/porter"])
def test_three_figures_earn_the_porter_governors_marks_though_it_asks_for_four(work):
    name = "governors/porter"
    for variant, typed in worked(name, work, 3):
        assert all(each.credit == 1 for each in mark(bank.template(name), variant, typed).values())
    assert len(wrong_alone(name, work, 3)) <= 0.04 * DRAWS
