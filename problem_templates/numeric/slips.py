"""The slips that could lead to a wrong answer: the template's own mistakes, then those common to all."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from problem_templates.expressions import Call, Name, Node, Number, Values, Worked
from problem_templates.format import Template, per_template
from solvers.formula import Real
from solvers.quantities import Kind, Unit, round_figures, unit

from .bands import GRAVITY, is_gravity
from .graph import TURN, Program, reworking


@dataclass(frozen=True)
class Common:
    title: str
    advice: str
    of_units: bool = False


COMMON = {
    "radius-diameter": Common(
        "Mixed up radius and diameter", "Check where you need a radius and where a diameter."
    ),
    "degrees-radians": Common(
        "Mixed up degrees and radians",
        "Check your angles: degrees and radians seem to be mixed up, perhaps in your calculator's mode.",
        of_units=True,
    ),
    "rpm-rad": Common(
        "Mixed up rpm and rad/s",
        "Check your speeds of rotation: revolutions and radians seem to be mixed up.",
        of_units=True,
    ),
    "sixty": Common(
        "Mixed up seconds, minutes and hours",
        "Check your units of time: seconds, minutes or hours seem to be mixed up.",
        of_units=True,
    ),
    "prefix": Common(
        "Lost a unit prefix",
        "Check your unit conversions, and the unit of the answer: a prefix such as kilo or milli seems lost.",
        of_units=True,
    ),
    "celsius-kelvin": Common(
        "Mixed up Celsius and kelvin",
        "Check where you need a temperature in kelvin and where in degrees Celsius.",
        of_units=True,
    ),
    "mass-weight": Common(
        "Mixed up mass and weight", "Check where you need a mass and where a weight, which is a force."
    ),
    "inverted-ratio": Common("Turned a ratio upside down", "Check your ratios: one seems to be upside down."),
    "sign": Common("Got the sign wrong", "Check your signs, and which direction counts as positive."),
    "half-angle": Common(
        "Mixed up a whole angle and its half", "Check where you need a whole angle and where half of it."
    ),
    "early-rounding": Common(
        "Rounded too early",
        "You seem to have rounded too early. Keep more figures, and round only at the end.",
    ),
}

RPM = TURN / 60
DEGREE = TURN / 360


@dataclass(frozen=True)
class Slip:
    id: str
    say: str
    program: Program

    @property
    def named(self) -> bool:
        return self.id not in COMMON


Changes = Iterator[tuple[str, dict[str, Node]]]


@per_template
def slips(template: Template, part: str) -> list[Slip]:
    """Likeliest first: the nearest named mistakes, then slips in the working, then slips in the answer."""
    involved = [name for name in template.quantities if name == part or name in template.feeds[part]]
    found = [
        Slip(f"{name}/{index}", mistake.say, reworking(template, part, {name: mistake.equals}))
        for name in reversed(involved)
        if name in template.steps
        for index, mistake in enumerate(template.steps[name].mistakes)
    ]
    common = [
        *_in_the_working(template, part, involved),
        *((slip, {part: wrong}) for slip, wrong in _in_the_answer(template, part, involved)),
        *_early_rounding(template, part, involved),
    ]
    return found + [
        Slip(slip, COMMON[slip].advice, reworking(template, part, changes)) for slip, changes in common
    ]


def slip_title(template: Template, diagnosis: str) -> str:
    """A slip in a few words, for a teacher's reports and a student's notebook."""
    if diagnosis in COMMON:
        return COMMON[diagnosis].title
    step, _, index = diagnosis.partition("/")
    return template.steps[step].mistakes[int(index)].say


def _in_the_working(template: Template, part: str, involved: list[str]) -> Changes:
    temperatures: dict[str, Node] = {}
    for name in involved:
        step = template.steps.get(name)
        right = Name(name) if step is None else step.equals
        if is_gravity(template, name):
            yield "mass-weight", {name: Number(1)}
        elif name != part:
            for slip, factor in _misused(name, template.units[name]):
                yield slip, {name: right * factor}
            if template.units[name].kind == Kind.TEMPERATURE and step is None:
                temperatures[name] = right - 273.15
            if template.units[name].kind == Kind.ANGLE and _is_halved(template, name, involved):
                yield "half-angle", {name: right * 2}
        if step is not None:
            yield from (("inverted-ratio", {name: wrong}) for wrong in _inversions(template, name))
    if temperatures:
        yield "celsius-kelvin", temperatures
    # Forgetting to convert one length usually means forgetting them all.
    for prefixed in {template.units[name] for name in involved if _has_prefix(template.units[name])}:
        alike = [name for name in involved if name in template.given and template.units[name] == prefixed]
        if len(alike) > 1:
            yield "prefix", {name: Name(name) / prefixed.factor for name in alike}
    speeds = [name for name in involved if name in template.given and template.units[name] == unit("rpm")]
    if len(speeds) > 1:
        yield from (("rpm-rad", {name: Name(name) / factor for name in speeds}) for factor in (RPM, TURN))
    diameters = [name for name in involved if name in template.given and re.search("diameter|bore", name)]
    if len(diameters) > 1:
        yield "radius-diameter", {name: Name(name) * 2 for name in diameters}


def _misused(name: str, shown_in: Unit) -> Iterator[tuple[str, float]]:
    """The factors by which a value is commonly taken wrongly into a formula."""
    if shown_in.dimension == unit("m").dimension and re.search("diameter|bore|radius", name):
        yield from [("radius-diameter", 2.0), ("radius-diameter", 0.5)]
    if shown_in.kind == Kind.ANGLE:
        yield "degrees-radians", 1 / DEGREE
        if re.search("half|semi", name):
            yield "half-angle", 2.0
    elif shown_in.kind == Kind.ROTATION:
        yield from [("rpm-rad", 1 / RPM), ("rpm-rad", 1 / TURN), ("sixty", 60.0)]
    elif _has_prefix(shown_in):
        yield "prefix", 1 / shown_in.factor
    elif sixties := _sixties(shown_in):
        yield "sixty", sixties


def _in_the_answer(template: Template, part: str, involved: list[str]) -> Iterator[tuple[str, Node]]:
    step = template.steps[part]
    right, shown_in = step.equals, step.unit
    if shown_in.kind == Kind.TEMPERATURE:
        yield from [("celsius-kelvin", right + 273.15), ("celsius-kelvin", right - 273.15)]
        yield "sign", 2 * shown_in.offset - right
        return
    yield "sign", -right
    if step.kind == "count":
        return
    factors: list[tuple[str, float]] = []
    if shown_in.kind == Kind.ANGLE:
        factors += [("degrees-radians", DEGREE), ("half-angle", 2)]
    elif shown_in.kind in (Kind.ROTATION, Kind.FREQUENCY):
        factors += [("rpm-rad", TURN)] + [("rpm-rad", RPM)] * (shown_in.kind == Kind.ROTATION)
    elif shown_in.kind == Kind.TEMPERATURE_DIFFERENCE:
        yield "celsius-kelvin", right + 273.15
    elif not any(shown_in.dimension):
        yield "inverted-ratio", 1 / right
    if re.search("diameter|bore|radius", part):
        factors.append(("radius-diameter", 2))
    if shown_in.dimension in (unit("N").dimension, unit("kg").dimension):
        factors.append(("mass-weight", GRAVITY))
    if any(_sixties(template.units[name]) for name in involved) or shown_in.kind == Kind.FREQUENCY:
        factors += [("sixty", 60), ("sixty", 3600)]
    if any(shown_in.dimension):
        factors += [("prefix", 1e3), ("prefix", 1e6)]
    if _has_prefix(shown_in):
        factors.append(("prefix", shown_in.factor))
    for slip, factor in factors:
        yield from [(slip, right * factor), (slip, right / factor)]


def _inversions(template: Template, name: str) -> Iterator[Node]:
    """The step with each ratio of like quantities, as in `speed * driver / driven`, turned over."""
    equation = template.steps[name].equals
    pairs = set()
    for node in equation.walk():
        if isinstance(node, Call) and node.operation == "/" and isinstance(below := node.arguments[1], Name):
            above = [each for each in node.arguments[0].names() if each != below.name]
            pairs |= {
                (each, below.name) for each in above if template.units[each] == template.units.get(below.name)
            }
    for first, second in sorted(pairs):
        yield equation.substitute({first: Name(second), second: Name(first)})


class TwoFigures(Node):
    def __init__(self, exact: Node, shown_in: Unit) -> None:
        self.arguments, self.shown_in = (exact,), shown_in

    def evaluate(self, values: Values) -> Real:
        shown = self.shown_in.from_si(self.arguments[0].evaluate(values))
        return np.float64(self.shown_in.to_si(round_figures(shown, 2)))


def _early_rounding(template: Template, part: str, involved: list[str]) -> Changes:
    def round_results(node: Node) -> Node:
        return TwoFigures(node, unit("")) if isinstance(node, Worked) else node

    measures = {
        name: step for name, step in template.steps.items() if name in involved and step.kind != "count"
    }
    inside = {name: step.equals.rewrite(round_results) for name, step in measures.items()}
    rounded = {name: TwoFigures(inside[name], step.unit) for name, step in measures.items() if name != part}
    if part in measures:
        yield "early-rounding", {**rounded, part: inside[part]}


def _is_halved(template: Template, angle: str, involved: list[str]) -> bool:
    return any(
        isinstance(node, Call)
        and node.operation == "/"
        and getattr(node.arguments[0], "name", "") == angle
        and getattr(node.arguments[1], "value", 0) == 2
        for name in involved
        if name in template.steps
        for node in template.steps[name].equals.walk()
    )


def _is_power_of_ten(factor: float) -> bool:
    return abs(np.log10(factor) - round(np.log10(factor))) < 1e-9


def _has_prefix(shown_in: Unit) -> bool:
    return (
        shown_in.kind != Kind.PERCENT
        and not np.isclose(shown_in.factor, 1)
        and _is_power_of_ten(shown_in.factor)
    )


def _sixties(shown_in: Unit) -> float | None:
    """The factor lost by taking a unit's minutes or hours as seconds."""
    if shown_in.kind == Kind.ROTATION:
        return 60.0
    factors = (60.0, 3600.0, 1 / 60, 1 / 3600)
    return next((factor for factor in factors if _is_power_of_ten(shown_in.factor * factor)), None)
