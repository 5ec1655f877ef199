"""What every template in the bank must do. The worked cases are model-computed, apart from the solvers."""

import json
from pathlib import Path

import pytest

from problem_templates import bank, figures
from problem_templates.concepts import facts
from problem_templates.concepts.marking import key, mark_question
from problem_templates.drawing import draw, from_givens
from problem_templates.marking import mark
from problem_templates.presenting import Presenter
from problem_templates.presenting.illustration import callouts
from problem_templates.variant import Deal
from solvers.quantities import read_quantity, show, to_si_as
from trunnion.cli.problems import SIZES

FOLDER = Path(__file__).parent / "cases"
WORKED = {
    entry["template"]: entry["cases"]
    for path in FOLDER.glob("*.json")
    for entry in json.loads(path.read_text("utf-8"))
}
CORE = [entry["template"] for entry in json.loads((FOLDER / "core.json").read_text("utf-8"))]


@pytest.fixture(params=bank.files())
def name(request):
    return request.param


def variant_of(template, case):
    given = {key: to_si_as(*read_quantity(text), template.units[key]) for key, text in case["given"].items()}
    return from_givens(template, given)


def test_it_agrees_with_its_worked_cases(name):
    template = bank.template(name)
    assert template.kind == "concept" or WORKED[name]
    for case in WORKED.get(name, []):
        variant = variant_of(template, case)
        assert name in CORE or case["answers"].keys() == template.asked.keys()
        for part, answer in case["answers"].items():
            asked_in = template.units[part]
            expected = answer["si"] if "si" in answer else asked_in.to_si(answer["value"])
            assert variant.answers[part].centre == pytest.approx(expected, rel=1e-3), part
            assert asked_in == read_quantity(f"1 {answer['unit']}")[1], part


def test_it_teaches(name):
    template = bank.template(name)
    for part in template.parts.values():
        assert part.skill in bank.skills()
    for step in [*template.steps.values(), *template.questions.values()]:
        assert step.hint
    assert all(step.ask or step.title for step in template.steps.values())
    assert all(template.quantities[each].symbol for each in [*template.steps, *template.constants])
    assert template.kind == "concept" or any(step.mistakes for step in template.steps.values())


def test_its_own_answers_are_marked_right(name):
    template = bank.template(name)
    for seed in range(6):
        decimal_mark = ".,"[seed % 2]
        page = Presenter(template, variant := draw(template, seed), decimal_mark)
        assert all(si >= 0 for each, si in variant.given.items() if SIZES.intersection(each.split("_")))
        keys = {part: key(question, variant.deals[part]) for part, question in template.questions.items()}
        displayed = {part: page.value_text(part) for part in template.asked}
        rounded = {
            part: show(variant.answers[part].centre, step.unit, 3, decimal_mark)
            for part, step in template.asked.items()
            if step.kind != "count"
        }
        for typed in (keys | displayed, rounded):
            for part, result in mark(template, variant, typed, decimal_mark=decimal_mark).items():
                assert result.verdict == "correct", (seed, part, typed[part], result)


def test_its_figure_has_no_clashing_labels(name):
    template = bank.template(name)
    for seed in range(4 * (template.figure is not None)):
        page, solved = Presenter(template, draw(template, seed)), seed % 2 == 1
        numbers = callouts(template, page.variant)
        assert not figures.overlaps(template.figure.kind, page.drawn(solved), solved=solved, callouts=numbers)


def test_every_term_of_a_blank_is_accepted_and_every_other_is_not(name):
    for question in bank.template(name).questions.values():
        for row, fact in enumerate(question.facts if question.kind == "blank" else []):
            dealt = Deal((row,))
            for term in [facts.answer(question, fact), *fact.accept]:
                assert mark_question(question, dealt, term.upper()).verdict == "correct", term
            for term in facts.distractors(question, fact).keys() - set(fact.accept):
                assert mark_question(question, dealt, term).verdict == "wrong", term
