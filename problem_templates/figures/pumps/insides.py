"""Pumps in section."""

import math
from typing import Literal

from ..kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Measure,
    Point,
    Sheet,
    arc_points,
    clamp,
    corners,
    figure,
    polar,
)
from .parts import draw_impeller, draw_tank


def _passages(sheet: Sheet, *outlines: list[Point]) -> None:
    """Spaces full of liquid, with no wall where they run into each other."""
    for outline in outlines:
        sheet.polygon(outline, stroke="heavy")
    for outline in outlines:
        sheet.polygon(outline, stroke="none", fill="soft")


@figure
def reciprocating_pump(
    sheet: Sheet,
    action: Literal["single", "double"] = "single",
    bore: Measure | None = None,
    stroke: Measure | None = None,
    speed: Measure | None = None,
    head: Measure | None = None,
    discharge: Measure | None = None,
    rod_diameter: Measure | None = None,
    slip: Measure | None = None,
    efficiency: Measure | None = None,
) -> None:
    """A piston pump with ball valves, driven by a crank. The bore is to scale with the stroke."""
    throw, rod, centre = 26, 60, Point(204, 0)
    half = clamp(throw * bore.si / stroke.si, 11, 24) if bore and stroke else 18
    chambers = [10, 98] if action == "double" else [10]
    draw_tank(sheet, -14, 60, -116, -90)
    spaces = [corners((0, -104), (20, 84)), corners((0, -half), (92, half))]
    if action == "double":
        spaces += [
            corners(*ends) for ends in (((88, -72), (108, 72)), ((0, 58), (108, 72)), ((0, -72), (108, -58)))
        ]
    _passages(sheet, *spaces)
    draw_tank(sheet, -14, 60, 84, 106)
    for end in (-104, 84):
        sheet.rectangle((0.5, end - 3), (19.5, end + 3), stroke="none", fill="soft")
    seats = [(x + side, y) for x in chambers for y in (-48, 32) for side in (-10, 4)]
    sheet.lines([[(x, y), (x + 6, y)] for x, y in seats], stroke="heavy")
    sheet.circle(centre, throw, stroke="centre")
    sheet.ground((112, -7), (174, -7))

    def pose(phase: float) -> None:
        angle = 2 - math.tau * phase
        pin = centre + polar(throw, angle)
        crosshead = Point(pin.x - math.sqrt(rod**2 - pin.y**2), 0)
        face = crosshead.x - 96
        if action == "single":
            sheet.rectangle((face, -half), (95, half), stroke="none", fill="surface")
        sheet.rectangle((face, -half), (face + 10, half), fill="muted")
        sheet.rectangle((face + 10, -2), crosshead + UP * 2, fill="shade")
        sheet.rectangle(crosshead - (7, 7), crosshead + Point(7, 7), fill="shade")
        sheet.line(crosshead, pin, centre, stroke="heavy")
        sheet.pin(crosshead)
        sheet.pin(pin)
        for x, filling in zip(chambers, (math.sin(angle), -math.sin(angle)), strict=False):
            for seat, opening in ((-48, filling), (32, -filling)):
                sheet.circle((x, seat + 5 + 7 * clamp(3 * opening, 0, 1)), 5.5, fill="surface")
        sheet.spot("piston", (face + 5, half / 2), (0.3, 1), length=30)
        sheet.spot("piston rod", (face + 72, 0), UP, length=28)
        sheet.spot("connecting rod", (crosshead + pin) / 2, (-0.3, 1))
        sheet.spot("crank", (centre + pin) / 2, (1, 0.6), length=32)

    sheet.play(pose, seconds=4)
    sheet.pivot(centre, DOWN)
    sheet.turn_arrow(centre, throw + 9, speed, clockwise=True, toward=UP)
    sheet.dimension(centre + LEFT * throw, centre + RIGHT * throw, stroke, DOWN, offset=throw + 14)
    if action == "single":
        sheet.dimension((92, -half), (92, half), bore and " ", RIGHT, offset=9)
        sheet.label((92, -half), bore, (-0.2, -1), gap=12)
    sheet.dimension((-14, -90), (-14, 106), head and " ", LEFT, offset=10)
    sheet.label((-24, 106), head, (0.5, 1), gap=14)
    sheet.notes(bore if action == "double" else None, rod_diameter, discharge, slip, efficiency)
    sheet.spot("suction valve", (8, -36), LEFT, length=28)
    sheet.spot("delivery valve", (8, 37), LEFT, length=28)
    sheet.spot("suction pipe", (20, -68), RIGHT)
    sheet.spot("delivery pipe", (20, 70), RIGHT)
    sheet.spot("cylinder", (76, -half), DOWN)
    ends = "each end of the cylinder" if action == "double" else "the cylinder's closed end"
    sheet.describe(
        f"A crank drives a piston. One-way valves join {ends} to a pool below and to a tank above."
    )


@figure
def centrifugal_pump(sheet: Sheet, casing: Literal["volute", "vortex", "diffuser"] = "volute") -> None:
    """A section across the shaft of a centrifugal pump, with one of three casings."""
    tip, tongue = 44, math.radians(25)
    inner = tip + (4 if casing == "volute" else 24)
    spiral = [polar(inner + 30 * step / 48, tongue + (math.tau - tongue) * step / 48) for step in range(49)]
    top = inner + 40
    sheet.polygon([*spiral, (inner + 30, top), (spiral[0].x, top)], stroke="none", fill="soft")
    sheet.line((spiral[0].x, top), *spiral, (inner + 30, top), stroke="heavy")
    if casing != "volute":
        sheet.circle(ORIGIN, inner - 2, stroke="dashed" if casing == "vortex" else "thin")
    for guide in range(11 if casing == "diffuser" else 0):
        sheet.curve(
            [polar(tip + 4 + 9 * step, guide * math.tau / 11 + 0.3 * step**0.8) for step in range(3)],
            stroke="bold",
        )
    draw_impeller(sheet, ORIGIN, tip)
    outlet = (spiral[0].x + inner + 30) / 2
    sheet.arrow((outlet, top - 22), (outlet, top + 14), tone="accent")
    sheet.turn_arrow(ORIGIN, inner + 9, toward=(0.3, -1))
    sheet.spot("eye", (-8, 3), (-1, 0.4), length=inner + 22)
    sheet.spot("vane", polar(0.86 * tip, math.tau / 3 + 0.26), (-0.4, 1), length=inner - 4)
    sheet.spot("shaft", (0, -2), (-1, -0.9), length=inner + 34)
    sheet.spot("volute", polar(inner + 14, -0.6), (1, -0.6), length=34)
    sheet.spot("outlet", (inner + 22, top - 10), RIGHT)
    ring = {
        "volute": "directly into",
        "vortex": "across an empty ring-shaped space into",
        "diffuser": "through a ring of fixed blades into",
    }
    sheet.describe(f"A wheel with curved blades throws water {ring[casing]} a passage that widens round it.")


@figure
def gear_pump(
    sheet: Sheet,
    tip_diameter: Measure | None = None,
    root_diameter: Measure | None = None,
    width: Measure | None = None,
    speed: Measure | None = None,
    discharge: Measure | None = None,
) -> None:
    """Two equal gears in a close casing, which carry liquid from the bottom port to the top."""
    tip, teeth = 52, 10
    root = (
        tip * clamp(root_diameter.si / tip_diameter.si, 0.6, 0.85) if tip_diameter and root_diameter else 37
    )
    centres = [LEFT * (tip + root + 2) / 2, RIGHT * (tip + root + 2) / 2]
    body = [*arc_points(centres[0], tip + 12, math.pi / 2, 1.5 * math.pi)]
    sheet.hatch([*body, *(-point for point in body)])
    bores = [arc_points(centre, tip + 1, 0, math.tau) for centre in centres]
    _passages(sheet, corners((-15, -tip - 26), (15, tip + 26)), *bores)
    profile = [(root, -0.3), ((root + tip) / 2, -0.23), (tip, -0.1)]
    profile += [(radius, -share) for radius, share in reversed(profile)]
    for centre, lead in zip(centres, (0, 0.5), strict=True):
        with sheet.spin(centre, 8, clockwise=not lead):
            outline = [
                centre + polar(radius, (tooth + lead + share) * math.tau / teeth)
                for tooth in range(teeth)
                for radius, share in profile
            ]
            sheet.polygon(outline, fill="shade")
        sheet.circle(centre, 6, fill="surface")
        sheet.turn_arrow(centre, 19, clockwise=not lead, toward=centre)
    for end in (-tip - 26, tip + 26):
        sheet.rectangle((-14.5, end - 2), (14.5, end + 2), stroke="none", fill="soft")
        sheet.arrow((0, end - 16), (0, end + 16), discharge if end > 0 else None, tone="accent")
    for centre, radius, text in ((centres[0], tip, tip_diameter), (centres[1], root, root_diameter)):
        sheet.dimension(centre + LEFT * radius, centre + RIGHT * radius, text, DOWN, offset=tip + 50)
    sheet.notes(width, speed)
    sheet.describe(
        "Two gears mesh in a close casing. Liquid enters below, is carried round the outside of each, "
        "and leaves above."
    )


@figure
def impeller_outlet(
    sheet: Sheet,
    diameter: Measure,
    vane_angle: Measure,
    speed: Measure | None = None,
    flow_velocity: Measure | None = None,
) -> None:
    """An impeller, with the triangle of velocities at the top of its rim. Only the vane angle is to scale."""
    angle, radius = clamp(vane_angle.si, math.radians(15), math.radians(70)), 56
    draw_impeller(sheet, ORIGIN, radius, angle)
    start = UP * radius
    rim_speed = start + LEFT * 180
    leaving = rim_speed + polar(min(100, 52 / math.sin(angle)), angle)
    sheet.arrow(start, rim_speed, "$u$", toward=DOWN)
    sheet.arrow(rim_speed, leaving, "$V_r$", toward=(-1, 1))
    sheet.arrow(start, leaving, "$V$", toward=(1, 1), tone="accent")
    sheet.line(leaving, (leaving.x, radius), stroke="dashed")
    sheet.label((leaving.x, radius + 0.35 * (leaving.y - radius)), "$V_f$", RIGHT, gap=3)
    sheet.dimension(leaving, start, "$V_w$", UP, offset=14)
    sheet.angle(rim_speed, 0, angle, " ", radius=32)
    sheet.label(rim_speed + RIGHT * 24, vane_angle, DOWN, gap=8)
    sheet.turn_arrow(ORIGIN, radius + 9, speed, toward=(-1, -0.2))
    sheet.dimension(LEFT * radius, RIGHT * radius, diameter, DOWN, offset=radius + 12)
    sheet.notes(flow_velocity, "Velocities not to scale")
    sheet.describe(
        "An impeller with backward-curved vanes. At its rim, the rim's speed and the water's velocity along "
        "the vane add up to the water's true velocity, which has a radial part and a whirl."
    )
