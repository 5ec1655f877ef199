"""Plants, and the heat that passes through them."""

import math

from ..kit import DOWN, LEFT, RIGHT, UP, Measure, Point, Sheet, Text, figure
from .parts import draw_pipe


def _coil(sheet: Sheet, centre: Point, leftwards: bool) -> None:
    sheet.rectangle(centre - (46, 15), centre + Point(46, 15), fill="shade")
    bends = [centre + Point(-35 + 10 * bend, 9 * (-1) ** bend) for bend in range(8)]
    route = [centre + LEFT * 46, centre + LEFT * 40, *bends, centre + RIGHT * 40, centre + RIGHT * 46]
    sheet.line(*route[:: -1 if leftwards else 1], stroke="accent")


def _valve(sheet: Sheet, at: Point) -> None:
    for side in (1, -1):
        sheet.polygon([at, at + Point(-9, 13 * side), at + Point(9, 13 * side)], fill="surface")


def _named(name: str, measure: Measure | None, named: bool) -> Text:
    return [name if named else None, measure]


@figure
def refrigeration_circuit(
    sheet: Sheet,
    cooling: Measure | None = None,
    power: Measure | None = None,
    heat_rejected: Measure | None = None,
    note: Measure | None = None,
    named: bool = True,
) -> None:
    """A vapour-compression circuit with its flows of heat and work. `named: false` suits a label question."""
    width, height = 190, 124
    evaporator, condenser = Point(width / 2, 0), Point(width / 2, height)
    compressor, valve = Point(width, height / 2), Point(0, height / 2)
    draw_pipe(sheet, evaporator, (width, 0), (width, height), (0, height), (0, 0), evaporator)
    _coil(sheet, evaporator, leftwards=False)
    _coil(sheet, condenser, leftwards=True)
    _valve(sheet, valve)
    sheet.circle(compressor, 19, fill="shade")
    sheet.lines(
        [[compressor + Point(14 * side, -13), compressor + Point(7 * side, 17.5)] for side in (1, -1)]
    )
    for tip, heading in (((width, 28), UP), ((width, 110), UP), ((0, 92), DOWN), ((0, 14), DOWN)):
        sheet.arrowhead(tip, heading)
    sheet.arrow(evaporator + DOWN * 44, evaporator + DOWN * 18, cooling or "Heat", toward=RIGHT)
    sheet.arrow(condenser + UP * 18, condenser + UP * 44, heat_rejected or "Heat", toward=RIGHT)
    sheet.arrow(compressor + RIGHT * 52, compressor + RIGHT * 22)
    if named:
        sheet.label(evaporator + UP * 15, "Evaporator", UP, tone="muted")
        sheet.label(condenser + DOWN * 15, "Condenser", DOWN, tone="muted")
        sheet.label(compressor + LEFT * 19, "Compressor", LEFT, tone="muted")
        sheet.label(valve + RIGHT * 9, "Valve", RIGHT, tone="muted")
    sheet.label(compressor + Point(6, 20), power or "Work", (1, 1), gap=2)
    for name, at, toward in (
        ("evaporator", evaporator + Point(-20, 15), UP),
        ("condenser", condenser + Point(20, -15), DOWN),
        ("compressor", compressor + LEFT * 19, LEFT),
        ("valve", valve + Point(-5, 7), LEFT),
        ("suction", Point(width, 0), (1, -1)),
        ("discharge", Point(width, height), (1, 1)),
        ("liquid", Point(0, height), (-1, 1)),
        ("mixture", Point(0, 0), (-1, -1)),
    ):
        sheet.spot(name, at, toward, length=14)
    sheet.notes(note)
    sheet.describe(
        "Refrigerant flows anticlockwise round a loop: through a coil at the bottom that takes in heat, a "
        "machine on the right that takes in work, a coil at the top that gives out heat, and a restriction "
        "on the left."
    )


@figure
def absorption_circuit(
    sheet: Sheet,
    cooling: Measure | None = None,
    generator_heat: Measure | None = None,
    pump_power: Measure | None = None,
    named: bool = True,
) -> None:
    """A simple absorption plant with its flows of heat and work. `named: false` suits a label question."""
    width, height = 160, 120
    pump = Point(width + 24, height / 2)
    draw_pipe(sheet, (width, height), (0, height), (0, 0), (width, 0))
    draw_pipe(sheet, (pump.x, 0), (pump.x, height))
    draw_pipe(sheet, (width - 24, height), (width - 24, 0))
    vessels = {
        "generator": (Point(width, height), UP, True, generator_heat),
        "condenser": (Point(0, height), UP, False, None),
        "evaporator": (Point(0, 0), DOWN, True, cooling),
        "absorber": (Point(width, 0), DOWN, False, None),
    }
    for name, (centre, outward, is_heated, heat) in vessels.items():
        sheet.rectangle(centre - (44, 17), centre + Point(44, 17), fill="shade")
        sheet.label(centre, name.title() if named else None, None, fixed=True)
        near, far = centre + outward * 20, centre + outward * 46
        sheet.arrow(*((far, near) if is_heated else (near, far)))
        sheet.label(far, heat or ("Heat in" if is_heated else "Heat out"), outward)
        sheet.spot(name, centre + RIGHT * math.copysign(36, centre.x - 1), (centre.x - 1, 0))
    _valve(sheet, Point(0, height / 2))
    _valve(sheet, Point(width - 24, height / 2))
    sheet.circle(pump, 13, fill="shade")
    sheet.polygon([pump + UP * 13, pump + Point(-11, -6.5), pump + Point(11, -6.5)], fill="surface")
    for tip, heading in (((74, height), LEFT), ((86, 0), RIGHT), ((0, 26), DOWN), ((width - 24, 26), DOWN)):
        sheet.arrowhead(tip, heading)
    sheet.label(pump + RIGHT * 13, _named("Pump", pump_power, named), RIGHT)
    sheet.spot("pump", pump + RIGHT * 13, RIGHT, length=16)
    sheet.spot("expansion valve", (-5, height / 2 + 7), LEFT)
    sheet.describe(
        "Four vessels in a loop. Vapour leaves the heated one at top right for the cooled one at top left, "
        "drops through a restriction to the one at bottom left, which takes in heat, and goes on to the "
        "cooled one at bottom right. Liquid is raised from there to top right, and returns through a valve."
    )


@figure
def reversed_heat_engine(
    sheet: Sheet,
    cold: str = "Cold space",
    hot: str = "Surroundings",
    cold_temperature: Measure | None = None,
    hot_temperature: Measure | None = None,
    heat_in: Measure | None = None,
    heat_out: Measure | None = None,
    power: Measure | None = None,
) -> None:
    """A refrigerator or heat pump that lifts heat from a cold body to a hot one."""
    for side, name, temperature in ((UP, hot, hot_temperature), (DOWN, cold, cold_temperature)):
        sheet.rectangle(side * 68 + LEFT * 80, side * 112 + RIGHT * 80, fill="shade")
        sheet.label(side * 90, [name, temperature], None, fixed=True)
    sheet.circle((0, 0), 26, stroke="accent", fill="soft")
    sheet.turn_arrow((0, 0), 12)
    sheet.arrow(DOWN * 66, DOWN * 28, heat_in, toward=RIGHT, tone="accent")
    sheet.arrow(UP * 28, UP * 66, heat_out, toward=RIGHT, tone="accent")
    sheet.arrow(LEFT * 66, LEFT * 28)
    sheet.label(LEFT * 66, power or "Work", LEFT)
    sheet.describe(f"A machine takes in work, and moves heat from the {cold.lower()} to the {hot.lower()}.")
