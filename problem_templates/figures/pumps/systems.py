"""A pump in its pipework, and the curves on which they meet."""

from ..kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Axis,
    Chart,
    Measure,
    Point,
    Sheet,
    clamp,
    corners,
    figure,
    polar,
)
from .parts import draw_impeller, draw_tank


@figure
def pump_installation(
    sheet: Sheet,
    head: Measure | None = None,
    discharge: Measure | None = None,
    efficiency: Measure | None = None,
    density: Measure | None = None,
    pressure: Measure | None = None,
) -> None:
    """A centrifugal pump that lifts liquid from a sump to a tank."""
    sheet.describe("A pump draws liquid up a pipe from a pool below it, and sends it up another to a tank.")
    draw_tank(sheet, -110, -20, -108, -56)
    draw_tank(sheet, 50, 120, 62, 96)
    suction = [(-65, -78), (-65, 0), (-22, 0)]
    delivery = [(17, 14), (17, 116), (80, 116), (80, 102)]
    for pipe in (suction, delivery):
        sheet.line(*pipe, stroke="bold")
        sheet.flow(pipe)
    sheet.polygon([(-14, -15), (-20, -32), (20, -32), (14, -15)], fill="shade")
    sheet.ground((-30, -32), (30, -32))
    sheet.circle(ORIGIN, 23, fill="soft")
    draw_impeller(sheet, ORIGIN, 17)
    sheet.polygon([(10, 36), (24, 36), (10, 56), (24, 56)], fill="surface")
    sheet.lines([[(17, 46), (31, 46)], [(31, 40), (31, 52)]])
    sheet.rectangle((-73, -82), (-57, -66), fill="surface")
    sheet.line((-73, -79), (-60, -72))
    sheet.hatch(corners((-76, -100), (-54, -82)))
    sheet.arrow((-77, -42), (-77, -12), tone="accent")
    sheet.arrow((30, 127), (66, 127), discharge, toward=UP, tone="accent")
    sheet.dimension((-20, -56), (120, 96), head, RIGHT, offset=14)
    sheet.notes(pressure, efficiency, density)
    sheet.spot("strainer", (-72, -92), LEFT, length=50)
    sheet.spot("foot valve", (-70, -70), (-1, 0.3), length=54)
    sheet.spot("suction pipe", (-50, 0), (-0.5, 1))
    sheet.spot("pump", (21, -8), RIGHT)
    sheet.spot("delivery valve", (13, 52), LEFT)
    sheet.spot("delivery pipe", (17, 96), LEFT)
    sheet.spot("sump", (-30, -88), RIGHT, length=30)


@figure
def pump_test_rig(
    sheet: Sheet,
    vacuum: Measure,
    pressure: Measure,
    gauge_height: Measure,
    discharge: Measure | None = None,
    speed: Measure | None = None,
    torque: Measure | None = None,
) -> None:
    """A centrifugal pump with a gauge on each side."""
    sheet.describe(
        "A pump has a vacuum gauge on its suction pipe and, higher up, a pressure gauge on its delivery pipe."
    )
    for pipe in ([(-130, 0), (-34, 0)], [(26, 22), (26, 112)]):
        sheet.line(*pipe, stroke="bold")
        sheet.flow(pipe)
    sheet.circle(ORIGIN, 34, fill="soft")
    draw_impeller(sheet, ORIGIN, 26)
    sheet.line((26, 76), (10, 76))
    for dial, reading, needle, side in (
        (Point(-80, 0), vacuum, 2.4, DOWN),
        (Point(0, 76), pressure, 0.8, LEFT),
    ):
        sheet.circle(dial, 11, fill="surface")
        sheet.line(dial, dial + polar(8, needle))
        sheet.label(dial + side * 11, reading, side)
    sheet.arrow((26, 116), (26, 138), discharge, toward=LEFT, tone="accent")
    sheet.dimension((34, 0), (26, 76), gauge_height, RIGHT)
    sheet.turn_arrow(ORIGIN, 43, [speed, torque], toward=DOWN)


@figure
def pump_curves(
    sheet: Sheet,
    speed: Measure,
    new_speed: Measure,
    discharge: Measure,
    head: Measure,
    power: Measure | None = None,
) -> None:
    """Head against discharge at two speeds, with corresponding points. Only a solution is to scale."""
    ratio = 1.25 if new_speed.si > speed.si else 0.75
    if sheet.solved:
        ratio = clamp(new_speed.si / speed.si, 0.4, 2.5)
    most = max(1, ratio)
    chart = Chart(
        sheet,
        Axis("Discharge", 0, 1.9 * most, ticks=False),
        Axis("Head", 0, 1.5 * most**2, ticks=False),
        size=(250, 160),
    )
    chart.line([(flow := most * step / 18, flow**2) for step in range(21)], stroke="dashed")
    for scale, text, name in ((1, speed, "1"), (ratio, new_speed, "2")):
        shares = [0.2 * step for step in range(9)]
        chart.curve([(scale * share, scale**2 * (1.25 - 0.25 * share**2)) for share in shares])
        chart.mark(scale, scale**2, name, UP)
        sheet.label(chart.at(1.6 * scale, 0.61 * scale**2), text, DOWN, gap=9)
    sheet.notes(discharge, head, power)
    sheet.describe(
        "Two falling curves of head against discharge, the higher for the faster speed. "
        "Corresponding points 1 and 2 lie on a parabola through the origin."
    )
