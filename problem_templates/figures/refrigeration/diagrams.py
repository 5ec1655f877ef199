"""The pressure-enthalpy diagram, and a freezing curve."""

from typing import Literal, NamedTuple

import numpy as np

from solvers import refrigerants

from ..kit import DOWN, LEFT, RIGHT, UP, Axis, Chart, Measure, Point, Sheet, between, clamp, figure
from .parts import draw_pipe

Fluid = Literal["R22", "R32", "R134a", "R290", "R600a", "R717"]


COLDEST, HOTTEST = 228.15, 333.15  # The saturation temperatures that a diagram has room for.


@figure
def freezing_curve(
    sheet: Sheet, water_temperature: Measure, latent_heat: Measure, specific_heat: Measure
) -> None:
    """Water's temperature against the heat taken from it, as it cools to 0 °C and freezes."""
    warmth = clamp(water_temperature.si - 273.15, 5, 60)
    cooled = 100 * warmth / (warmth + 80)  # Freezing takes as much heat as cooling by 80 K.
    chart = Chart(
        sheet, Axis("Heat removed", 0, 105), Axis("Temperature", -10, 1.2 * warmth), size=(250, 120)
    )
    chart.line([(0, warmth), (cooled, 0), (100, 0)], stroke="bold")
    chart.y_tick(0, "0 °C")
    chart.line([(0, 0), (cooled, 0)], stroke="dashed")
    chart.mark(0, warmth, water_temperature, (1, 0.4))
    chart.mark(100, 0, "Ice", UP)
    sheet.label(chart.at(0.45 * cooled, 0.55 * warmth), specific_heat, (1, 0.6), gap=8)
    sheet.label(chart.at(55, 0), latent_heat, UP)
    sheet.describe("The water's temperature falls to 0 °C, and stays there while far more heat is removed.")


class Cycle(NamedTuple):
    low_pressure: float
    high_pressure: float
    suction: float
    discharge: float
    liquid: float


def _saturated_cycle(
    fluid: str, cold: float, hot: float, superheat: float = 0, subcooling: float = 0
) -> Cycle:
    cold = clamp(cold, COLDEST, HOTTEST - 20)
    hot = clamp(hot, cold + 10, HOTTEST)
    superheat, subcooling = clamp(superheat, 0, 40), clamp(subcooling, 0, hot - cold)
    ideal = refrigerants.compressed_enthalpy(fluid, cold, superheat, hot)
    return Cycle(
        refrigerants.saturation_pressure(fluid, cold),
        refrigerants.saturation_pressure(fluid, hot),
        refrigerants.vapour_enthalpy(fluid, cold, superheat),
        np.fmax(ideal, refrigerants.vapour_enthalpy(fluid, hot, 0)),
        refrigerants.liquid_enthalpy(fluid, hot - subcooling),
    )


def _dome(sheet: Sheet, fluid: str, furthest: float) -> Chart:
    pressures, liquid, vapour = refrigerants.dome(fluid)
    span = vapour.max() - liquid[0]
    chart = Chart(
        sheet,
        Axis("Enthalpy $h$", liquid[0] - 0.08 * span, max(furthest, vapour.max()) + 0.14 * span),
        Axis("Pressure $p$ (log scale)", pressures[0], 1.3 * pressures[-1], log=True),
        size=(270, 190),
    )
    outline = [*zip(liquid, pressures, strict=True), *zip(vapour[::-1], pressures[::-1], strict=True)]
    chart.area(outline, fill="shade")
    chart.line(outline, stroke="ink")
    return chart


def _cycle(chart: Chart, cycle: Cycle) -> list[Point]:
    """Draw a cycle, and return its states 1 to 4."""
    low, high, suction, discharge, liquid = cycle
    states = [
        chart.at(suction, low),
        chart.at(discharge, high),
        chart.at(liquid, high),
        chart.at(liquid, low),
    ]
    draw_pipe(chart.sheet, *states, states[0])
    for start, end in zip(states, [*states[1:], states[0]], strict=True):
        chart.sheet.arrowhead(between(start, end) + (end - start).unit * 5, end - start)
    return states


@figure
def pressure_enthalpy(
    sheet: Sheet,
    fluid: Fluid = "R134a",
    evaporating_temperature: Measure | None = None,
    condensing_temperature: Measure | None = None,
    superheat: Measure | None = None,
    subcooling: Measure | None = None,
    enthalpy_1: Measure | None = None,
    enthalpy_2: Measure | None = None,
    enthalpy_3: Measure | None = None,
    efficiency: Measure | None = None,
) -> None:
    """A cycle on its refrigerant's true dome. Without temperatures, it is placed by enthalpies 1 and 3."""
    grid = np.linspace(COLDEST, HOTTEST, 22)
    cold, hot = 263.15, 313.15
    if evaporating_temperature and condensing_temperature:
        cold, hot = evaporating_temperature.si, condensing_temperature.si
    elif enthalpy_1 and enthalpy_3:
        cold = float(np.interp(enthalpy_1.si, refrigerants.vapour_enthalpy(fluid, grid, 0), grid))
        hot = float(np.interp(enthalpy_3.si, refrigerants.liquid_enthalpy(fluid, grid), grid))
    ideal = _saturated_cycle(fluid, cold, hot, *(each.si if each else 0 for each in (superheat, subcooling)))
    work = (ideal.discharge - ideal.suction) / (clamp(efficiency.si, 0.4, 1) if efficiency else 1)
    cycle = ideal._replace(discharge=ideal.suction + work)
    chart = _dome(sheet, fluid, cycle.discharge)
    states = _cycle(chart, cycle)
    for number, (state, toward) in enumerate(
        zip(states, [(1, -1), (1, 1), (-1, 1), (0, -1)], strict=True), 1
    ):
        sheet.dot(state)
        sheet.label(state, str(number), toward, gap=7)
    if efficiency:
        end = chart.at(ideal.discharge, ideal.high_pressure)
        sheet.line(states[0], end, stroke="dashed")
        sheet.dot(end, fill="ink")
        sheet.label(end, "2s", UP, gap=7)
    sheet.label(between(states[3], states[0]), evaporating_temperature, UP, gap=7)
    sheet.label(between(states[2], states[1], 0.4), condensing_temperature, DOWN, gap=7)
    sheet.label(chart.at(chart.x.low, chart.y.high), fluid, (1, -1), gap=14, tone="muted")
    sheet.notes(enthalpy_1, enthalpy_2, enthalpy_3, superheat, subcooling, efficiency)
    sheet.describe(
        f"The saturation dome of {fluid} on axes of pressure and enthalpy. The cycle is compression from "
        "1 to 2, condensation from 2 to 3, throttling from 3 to 4 and evaporation from 4 to 1."
    )


@figure
def pressure_enthalpy_map(sheet: Sheet, cycle: bool = False) -> None:
    """An unlabelled pressure-enthalpy diagram, with spots on its regions or on a cycle's processes."""
    drawn = _saturated_cycle("R134a", 253.15, 318.15, superheat=35, subcooling=25)
    chart = _dome(sheet, "R134a", drawn.discharge)
    sheet.describe("A dome on axes of pressure and enthalpy.")
    if not cycle:
        pressures, liquid, vapour = refrigerants.dome("R134a")
        sheet.dot(top := chart.at(liquid[-1], pressures[-1]))
        for name, at, toward in (
            ("critical point", top, Point(1, 0.6)),
            ("liquid line", chart.at(liquid[3], pressures[3]), Point(1, -0.4)),
            ("vapour line", chart.at(vapour[2], pressures[2]), RIGHT),
        ):
            sheet.spot(name, at, toward, length=20)
        for name, state in (("liquid", (190e3, 16e5)), ("mixture", (300e3, 2e5)), ("vapour", (470e3, 12e5))):
            sheet.spot(name, chart.at(*state), UP, length=0)
        return
    one, two, three, four = _cycle(chart, drawn)
    for name, at, toward in (
        ("compression", between(one, two, 0.3), RIGHT),
        ("desuperheating", two + LEFT * 18, UP),
        ("condensation", between(two, three, 0.6), DOWN),
        ("subcooling", three + RIGHT * 11, UP),
        ("throttling", between(three, four, 0.75), RIGHT),
        ("evaporation", between(four, one, 0.35), DOWN),
        ("superheating", one + LEFT * 9, Point(0.4, -1)),
    ):
        sheet.spot(name, at, toward, length=18)
    sheet.describe("A four-sided cycle runs anticlockwise, with three of its corners outside the dome.")
