"""How wide an answer's band must be for every honest way of working it out.

We work the problem again as each of two dozen simulated students would. They round angles in radians,
each formula's result and each step, in the step's unit or in SI, and some take the usual rough constants.
Some also write down, and round, every power, function and term of a sum.

Real students take other routes too, on which rounding falls differently. Eight unlucky students stand for
them: each of their figures is out, one way or the other, by as much as rounding to three figures can put
it, even where the statement asks for more. They widen the band, but reject no draw.
"""

from dataclasses import dataclass

import numpy as np

from problem_templates.expressions import PI, Call, Name, Node, Values, Worked
from problem_templates.expressions.operations import NOISE, nearest_whole
from problem_templates.format import Step, Template, per_template
from solvers.formula import Real
from solvers.quantities import Kind, Unit, default_width, round_figures, unit

from .graph import TURN

USUAL_TOLERANCE = 0.01
MOST_WIDENING = 3
LEAST_FOR_DIRECTION = np.radians(1)
GRAVITY = 9.81
USUAL_FIGURES = 3

AS_IS, IN_UNIT, IN_SI = range(3)
ROUNDERS, UNLUCKY = 24, 8
STUDENTS = ROUNDERS + UNLUCKY
BAD_LUCK = 0.5  # Of a unit in the last figure kept.
STEP, RESULT, DETAIL = range(3)
# The first students keep to one habit at each of those depths, with each value of pi. The rest vary.
STEADY_HABITS = [
    (AS_IS, AS_IS, AS_IS),
    (IN_UNIT, AS_IS, AS_IS),
    (IN_SI, AS_IS, AS_IS),
    (IN_UNIT, IN_SI, AS_IS),
    (IN_SI, IN_SI, AS_IS),
    (IN_UNIT, IN_SI, IN_SI),
]
WRITTEN_DOWN = {
    "^",
    "sqrt",
    "cbrt",
    "exp",
    "ln",
    "log10",
    "sin",
    "cos",
    "tan",
    "tanh",
    "asin",
    "acos",
    "atan",
}
PIS = np.resize([np.pi, 3.14, 22 / 7], STUDENTS)[:, None]
TAKES_USUAL = np.not_equal(PIS, np.pi)


@dataclass(frozen=True)
class Widths:
    """For one part, an entry for each variant."""

    width: Real
    fair: Real


def widths(template: Template, values: Values) -> dict[str, Widths]:
    with np.errstate(all="ignore"):
        worked = _work_as_students(template, values)
        return {name: _widths(step, values[name], worked[name]) for name, step in template.asked.items()}


def plain_width(step: Step, centre: Real) -> Real:
    if step.kind == "count":
        return 0.0 * centre
    least = LEAST_FOR_DIRECTION if step.kind == "direction" else 0.0
    return np.maximum(
        default_width(centre, step.unit, step.tolerance), max(least, step.within * step.unit.factor)
    )


def widest(step: Step, centre: Real) -> Real:
    """3 %, or its like for a temperature, a direction or a zero; or more, if the author allows more."""
    if step.kind == "count":
        return 0.0 * centre
    usual = default_width(centre, step.unit, USUAL_TOLERANCE)
    least = LEAST_FOR_DIRECTION if step.kind == "direction" else 0.0
    return np.maximum(MOST_WIDENING * np.maximum(usual, least), plain_width(step, centre))


def is_gravity(template: Template, name: str) -> bool:
    constant = template.constants.get(name)
    return constant is not None and (constant.value, constant.unit.dimension) == (
        GRAVITY,
        unit("m/s^2").dimension,
    )


def _widths(step: Step, reference: Real, worked: Real) -> Widths:
    if step.kind != "count":
        # What a student with rough constants writes in the box.
        factor, offset = _conversion(step.unit)
        worked = step.unit.to_si((worked - offset) / factor)
    error = worked - reference
    if step.kind == "direction":
        error = (error + TURN / 2) % TURN - TURN / 2
    error = np.abs(error + np.zeros((STUDENTS, 1)))
    needed = error[:ROUNDERS].max(axis=0)
    if step.kind != "count":
        shown = step.unit.to_si(round_figures(step.unit.from_si(reference), USUAL_FIGURES))
        needed = np.maximum(needed, np.abs(shown - reference))
    most = widest(step, reference)
    return Widths(
        np.fmin(np.maximum(plain_width(step, reference), np.fmax(needed, error.max(axis=0))), most),
        needed <= most,
    )


def _conversion(shown_in: Unit) -> tuple[Real, Real]:
    """The factor and offset by which each student takes a unit to SI."""
    factor = np.where(TAKES_USUAL, shown_in.usual.factor, shown_in.factor)
    if shown_in.kind == Kind.ROTATION and shown_in != shown_in.coherent:
        factor = factor * PIS / np.pi
    return factor, np.where(TAKES_USUAL, shown_in.usual.offset, shown_in.offset)


class Rounded(Node):
    """A figure that each student leaves as it is, or rounds in its unit, or rounds in SI."""

    def __init__(
        self, exact: Node, habits: np.ndarray, luck: np.ndarray, shown_in: Unit, figures: int
    ) -> None:
        self.exact, self.figures, self.rounders = exact, figures, np.flatnonzero(habits != AS_IS)
        self.luck = luck[self.rounders[self.rounders >= ROUNDERS], None]
        in_unit, (factor, offset) = (habits == IN_UNIT)[:, None], _conversion(shown_in)
        self.factor = np.where(in_unit, factor, 1.0)[self.rounders]
        self.offset = np.where(in_unit, offset, 0.0)[self.rounders]

    def evaluate(self, values: Values) -> Real:
        figure = self.exact.evaluate(values) + np.zeros((STUDENTS, 1))
        shown = (figure[self.rounders] - self.offset) / self.factor
        rounded, unlucky = round_figures(shown, self.figures), slice(len(shown) - len(self.luck), None)
        last_figure = 10 ** (np.floor(np.log10(abs(shown[unlucky]))) + 1 - USUAL_FIGURES)
        needs_rounding = abs(rounded[unlucky] - shown[unlucky]) > NOISE * last_figure
        rounded[unlucky] = shown[unlucky] + self.luck * last_figure * needs_rounding
        figure[self.rounders] = rounded * self.factor + self.offset
        return figure


@per_template
def _students_program(template: Template) -> list[tuple[str, Node]]:
    # RandomState's stream is frozen, so the students stay the same from one NumPy to the next.
    chance = np.random.RandomState(0)

    def rounded(node: Node, depth: int, shown_in: Unit | None = None) -> Node:
        steady = np.repeat([habit[depth] for habit in STEADY_HABITS], 3)
        habits = np.concatenate([steady, chance.randint(3, size=STUDENTS - len(steady))])
        if depth != DETAIL:
            habits[ROUNDERS:] = np.resize([IN_UNIT, IN_SI], UNLUCKY)
        luck = np.concatenate(
            [np.zeros(ROUNDERS), chance.permutation(np.resize([BAD_LUCK, -BAD_LUCK], UNLUCKY))]
        )
        return Rounded(node, habits, luck, shown_in or unit(""), template.keep_figures)

    def term(node: Node) -> Node:
        return rounded(node, DETAIL) if isinstance(node, Call) and node.operation in ("*", "/") else node

    def round_inside(node: Node) -> Node:
        if isinstance(node, Worked):
            return rounded(node, RESULT)
        if isinstance(node, Call) and node.operation in ("+", "-"):
            return Call(node.operation, *map(term, node.arguments))
        return rounded(node, DETAIL) if isinstance(node, Call) and node.operation in WRITTEN_DOWN else node

    angles = [name for name, given in template.given.items() if given.unit.kind == Kind.ANGLE]
    program = [(name, rounded(Name(name), RESULT)) for name in angles]
    for name, step in template.steps.items():
        is_exact = step.kind == "count"
        program.append(
            (name, step.equals if is_exact else rounded(step.equals.rewrite(round_inside), STEP, step.unit))
        )
    return program


def _work_as_students(template: Template, values: Values) -> dict[str, Real]:
    worked = {**values, PI.name: PIS}
    for name in [*template.constants, *template.given]:
        shown_in = template.units[name]
        if is_gravity(template, name):
            worked[name] = np.where(TAKES_USUAL, 9.8, GRAVITY)
        elif shown_in.usual != shown_in or shown_in.kind == Kind.ROTATION:
            factor, offset = _conversion(shown_in)
            worked[name] = shown_in.from_si(values[name]) * factor + offset
    for name, node in _students_program(template):
        worked[name] = node.evaluate(worked)
        if name in template.steps and template.steps[name].kind == "count":
            # Givens from outside the ranges can make a count fractional; nobody is expected to mend that.
            whole = values[name] == np.rint(values[name])
            worked[name] = np.where(whole, nearest_whole(worked[name]), values[name])
    return worked
