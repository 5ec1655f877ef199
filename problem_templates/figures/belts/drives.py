"""Whole drives: pulleys and the belts between them."""

import math
from typing import Literal

from ..kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    FigureError,
    Measure,
    Point,
    Sheet,
    arc_points,
    between,
    figure,
    fit,
    polar,
)
from .parts import BELT_SPEED, Pulley


def _pulley(sheet: Sheet, pulley: Pulley, *, clockwise: bool = True, seconds: float | None = None) -> None:
    centre, radius = pulley
    sheet.circle(centre, radius, fill="shade")
    with sheet.spin(centre, seconds or math.tau * radius / BELT_SPEED, clockwise=clockwise):
        for hole in range(3):
            at = centre + polar(0.6 * radius, math.tau * (hole + 0.25) / 3)
            sheet.circle(at, 0.14 * radius, stroke="thin", fill="surface")
    sheet.circle(centre, min(3.5, radius / 5), fill="surface")


def _belt(
    sheet: Sheet, left: Pulley, right: Pulley, *, crossed: bool = False, speed: float = BELT_SPEED
) -> float:
    """Draw a belt that runs clockwise round `left`, and return the angle at which it leaves that pulley."""
    reach = left.radius + right.radius if crossed else left.radius - right.radius
    leaves = math.acos(reach / (right.centre - left.centre).length)
    far_arc = (leaves + math.pi, 3 * math.pi - leaves) if crossed else (leaves, -leaves)
    loop = arc_points(*left, math.tau - leaves, leaves) + arc_points(*right, *far_arc)
    sheet.polygon(loop, stroke="bold")
    sheet.flow([*loop, loop[0]], speed)
    return leaves


def _sizes(*diameters: float) -> None:
    if min(diameters) <= 0:
        raise FigureError("a pulley's diameter must be positive.")


def _proportion(
    left: Measure | None, right: Measure | None, left_speed: Measure | None, right_speed: Measure | None
) -> tuple[float, float]:
    """Both diameters. One that is missing is guessed, too roughly to give away an answer."""
    ratio = 0.6
    if left_speed and right_speed:
        ratio = 1.25 ** round(math.log(abs(left_speed.si / right_speed.si), 1.25))
    left_size = left.si if left else right.si / ratio if right else 0.5
    right_size = right.si if right else left_size * ratio
    _sizes(left_size, right_size)
    return left_size, right_size


def _pair(left_size: float, right_size: float, distance: float, room: float) -> tuple[Pulley, Pulley]:
    radii = (left_size + right_size) / 2
    scale = fit(distance + radii, max(left_size, right_size), into=(room, 116))
    return Pulley(ORIGIN, scale * left_size / 2), Pulley(RIGHT * scale * distance, scale * right_size / 2)


@figure
def belt_drive(
    sheet: Sheet,
    arrangement: Literal["open", "crossed", "both"] = "open",
    left_diameter: Measure | None = None,
    right_diameter: Measure | None = None,
    left_speed: Measure | None = None,
    right_speed: Measure | None = None,
    centre_distance: Measure | None = None,
    lap_angle: Measure | None = None,
    tight_tension: Measure | None = None,
    slack_tension: Measure | None = None,
    belt_speed: Measure | None = None,
    power: Measure | None = None,
    friction: Measure | None = None,
    width: Measure | None = None,
    thickness: Measure | None = None,
    slip: Measure | None = None,
    note: Measure | None = None,
) -> None:
    """Two pulleys, the left one driving, joined by an open or a crossed belt, or by each in turn."""
    sizes = _proportion(left_diameter, right_diameter, left_speed, right_speed)
    true_distance = centre_distance.si if centre_distance else 1.5 * sum(sizes)
    # Keep the pulleys apart, and the smaller one big enough to see.
    distance = max(0.55 * sum(sizes), min(true_distance, max(14 * min(sizes), 1.5 * sum(sizes))))
    left, right = _pair(*sizes, distance, room=240 if lap_angle else 270)
    largest = max(left.radius, right.radius)
    sheet.describe(
        {
            "open": "Two pulleys joined by an open belt.",
            "crossed": "Two pulleys joined by a crossed belt.",
            "both": "Two pulleys joined by an open belt and, below, the same two joined by a crossed belt.",
        }[arrangement]
    )
    for pulley, text in ((left, [left_diameter, left_speed]), (right, [right_diameter, right_speed])):
        sheet.leader(pulley.rim(math.pi / 2), text, UP, length=max(18, largest - pulley.radius + 14))
    if arrangement == "both":
        _drive(sheet, left, right, crossed=False, lap_angle=None)
        drop = DOWN * (2 * largest + 24)
        left, right = Pulley(left.centre + drop, left.radius), Pulley(right.centre + drop, right.radius)
    crossed = arrangement != "open"
    leaves = _drive(sheet, left, right, crossed=crossed, lap_angle=lap_angle)

    opposite = math.pi if crossed else 0
    slack = left.rim(leaves), right.rim(opposite + leaves)
    tight = left.rim(-leaves), right.rim(opposite - leaves)
    # Crossed strands are told apart best near the larger pulley.
    share = 0.5 if not crossed else 0.25 if left.radius >= right.radius else 0.75
    for name, strand, tension in (("tight side", tight, tight_tension), ("slack side", slack, slack_tension)):
        at = between(*strand, share)
        outward = UP if at.y > left.centre.y else DOWN
        sheet.label(at, tension, outward, gap=8)
        sheet.spot(name, at, outward)
    sheet.spot("driver", left.rim(math.pi, -left.radius / 2), (-1, -1), length=left.radius / 2 + 16)
    sheet.spot("follower", right.rim(0, -right.radius / 2), (1, -1), length=right.radius / 2 + 16)
    clearance = 30 if tight_tension or slack_tension else 16
    sheet.dimension(left.centre, right.centre, centre_distance, DOWN, offset=largest + clearance)
    sheet.notes(belt_speed, power, friction, width, thickness, slip, note)
    if centre_distance and not math.isclose(distance, true_distance, rel_tol=0.05):
        sheet.notes("Centre distance not to scale")


def _drive(sheet: Sheet, left: Pulley, right: Pulley, *, crossed: bool, lap_angle: Measure | None) -> float:
    _pulley(sheet, left)
    _pulley(sheet, right, clockwise=not crossed)
    leaves = _belt(sheet, left, right, crossed=crossed)
    right_half_lap = math.pi - leaves if crossed else leaves
    sides = [(left, LEFT, math.pi - leaves, True), (right, RIGHT, right_half_lap, not crossed)]
    smaller = left if left.radius < right.radius else right
    for pulley, outward, half_lap, clockwise in sides:
        if lap_angle and pulley is smaller:
            start, end = outward.angle - half_lap, outward.angle + half_lap
            sheet.angle(
                pulley.centre, start, end, lap_angle, radius=pulley.radius + 9, arms=pulley.radius + 13
            )
        else:
            sheet.turn_arrow(pulley.centre, pulley.radius + 9, clockwise=clockwise, toward=outward)
    return leaves


@figure
def compound_belt_drive(
    sheet: Sheet,
    diameter_1: Measure,
    diameter_2: Measure,
    diameter_3: Measure,
    diameter_4: Measure,
    input_speed: Measure | None = None,
    output_speed: Measure | None = None,
    slip: Measure | None = None,
) -> None:
    """Two belts in series: pulley 1 drives 2, which shares a shaft with 3, which drives 4."""
    sizes = [diameter.si for diameter in (diameter_1, diameter_2, diameter_3, diameter_4)]
    _sizes(*sizes)
    middle, gap = max(sizes[1:3]), 42
    scale = fit(sizes[0] + middle + sizes[3], max(sizes), into=(280 - 2 * gap, 120))
    shafts = [LEFT * (scale * (sizes[0] + middle) / 2 + gap), ORIGIN, ORIGIN]
    shafts.append(RIGHT * (scale * (sizes[3] + middle) / 2 + gap))
    one, two, three, four = (Pulley(at, scale * size / 2) for at, size in zip(shafts, sizes, strict=True))
    step_up = three.radius / two.radius
    speed = BELT_SPEED / max(1, step_up)
    stages = [(one, two, speed), (three, four, speed * step_up)]
    # The larger of the two on the middle shaft goes behind.
    for driver, follower, belt_speed in stages[:: -1 if step_up > 1 else 1]:
        for pulley in (driver, follower):
            _pulley(sheet, pulley, seconds=math.tau * pulley.radius / belt_speed)
        _belt(sheet, driver, follower, speed=belt_speed)
    sheet.turn_arrow(one.centre, one.radius + 9, clockwise=True, toward=LEFT)
    for pulley, text, side in (
        (one, [diameter_1, input_speed], UP),
        (four, [diameter_4, output_speed], DOWN),
        (two, [diameter_2], Point(-0.4, -1)),
        (three, [diameter_3], Point(0.4, 1)),
    ):
        behind = scale * middle / 2 - pulley.radius if pulley.centre == ORIGIN else 0
        sheet.leader(pulley.rim(side.angle), text, side, length=behind + 18)
    sheet.notes(slip)
    sheet.describe(
        "Pulley 1 drives pulley 2 by a belt. Pulley 3, on the same shaft as 2, drives pulley 4 by another."
    )


@figure
def stepped_pulleys(
    sheet: Sheet,
    smallest_diameter: Measure,
    driver_speed: Measure,
    low_speed: Measure,
    middle_speed: Measure,
    high_speed: Measure,
) -> None:
    """Two pulleys of three steps from the side, with the belt on the slowest pair. Not to scale."""
    for index, (speed, radius) in enumerate(((low_speed, 16), (middle_speed, 27), (high_speed, 38))):
        left = 34 * index
        for level, size in ((0, radius), (-104, 62 - radius)):
            sheet.rectangle((left, level - size), (left + 34, level + size), fill="shade")
        sheet.label((left + 17, radius - 166), f"${speed.symbol}$", DOWN)
    sheet.rectangle((6, 17), (28, -151), stroke="accent", fill="soft")
    for level, name, shaft_speed in ((0, "Driver", driver_speed), (-104, "Driven", None)):
        for start, end in ((-16, 0), (102, 122)):
            sheet.rectangle((start, level - 4), (end, level + 4), fill="surface")
        sheet.label((122, level), [name, shaft_speed], RIGHT)
    sheet.leader((3, 16), smallest_diameter, UP, length=28)
    sheet.notes(low_speed, middle_speed, high_speed, "Not to scale")
    sheet.describe(
        "Two pulleys of three steps. The driver's smallest step faces the driven pulley's largest."
    )
