"""Whether a corrected template still asks what a student was shown. Each cause is worded for a teacher."""

from dataclasses import replace

from problem_templates.concepts.marking import key
from problem_templates.drawing import from_givens
from problem_templates.errors import InputError
from problem_templates.format import Question, Template, per_template
from problem_templates.variant import Deal, Variant


def misfit(old: Template, new: Template, deals: dict[str, list], *, is_running: bool) -> str:
    """Why a problem dealt from `old` cannot be marked by `new`, if it cannot."""
    cause, units_differ = _compare(old, new)
    if cause:
        return cause
    if is_running and units_differ:
        return "The unit beside a box has changed, and the student may still type in the old one."
    for name, (rows, options) in deals.items():
        if not _has_key(new.questions[name], Deal(tuple(rows), tuple(options))):
            return "The right answer is not among the options that were shown."
    return ""


def corrected(old: Template, new: Template, variant: Variant) -> Variant | None:
    """One variant with the key of `new`, if that fits it."""
    if misfit(old, new, variant.to_json()["deals"], is_running=False):
        return None
    try:
        return replace(variant, answers=from_givens(new, variant.given).answers)
    except InputError:
        return None


@per_template
def _compare(old: Template, new: Template) -> tuple[str, bool]:
    if _measures(old, old.given) != _measures(new, new.given) or not _columns(new) <= _columns(old):
        return "The givens are not the same.", False
    if not _constants(new) <= _constants(old):
        return "A constant is new, or has another value than was shown.", False
    if _measures(old, old.asked) != _measures(new, new.asked) or old.questions.keys() != new.questions.keys():
        return "The parts are not the same.", False
    if any(
        _subjects(each, each) != _subjects(each, new.questions[name]) for name, each in old.questions.items()
    ):
        return "A question has other facts or options.", False
    return "", any(old.units[name] != new.units[name] for name in old.asked)


def _measures(template: Template, names: dict) -> dict[str, tuple]:
    return {name: (template.units[name].dimension, template.units[name].angle) for name in names}


def _columns(template: Template) -> set[tuple[str, str]]:
    return {(table, column) for table, rows in template.tables.items() for column in rows[0]}


def _constants(template: Template) -> set[tuple[str, str]]:
    return {(name, f"{each.unit.to_si(each.value):.12g}") for name, each in template.constants.items()}


def _subjects(wording: Question, question: Question) -> tuple:
    """What a deal's rows stand for. One wording is used for both sides, so that it alone may change."""
    facts = [(fact.fill(wording.ask), fact.fill(wording.prompt), fact.spot) for fact in question.facts]
    if question.kind in ("number", "blank"):
        return question.kind, facts
    listed = [each.prompt if question.kind == "match" else each.text for each in question.answers]
    return question.kind, facts, listed


def _has_key(question: Question, dealt: Deal) -> bool:
    try:
        return not dealt.options or bool(key(question, dealt))
    except ValueError:
        return False
