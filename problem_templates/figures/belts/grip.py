"""How a belt or rope grips one pulley, and the power that it carries."""

import math
from typing import Literal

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
    arc_points,
    clamp,
    corners,
    figure,
    polar,
)
from .parts import BELT_SPEED, Pulley


@figure
def belt_wrap(
    sheet: Sheet,
    lap_angle: Measure,
    diameter: Measure | None = None,
    speed: Measure | None = None,
    tight_tension: Measure | None = None,
    slack_tension: Measure | None = None,
    belt_speed: Measure | None = None,
    friction: Measure | None = None,
    power: Measure | None = None,
    initial_tension: Measure | None = None,
    width: Measure | None = None,
    thickness: Measure | None = None,
    stress: Measure | None = None,
    density: Measure | None = None,
    note: Measure | None = None,
    role: Literal["driver", "driven"] = "driver",
) -> None:
    """A belt over one pulley, with its lap angle and tensions, and its section if a size is given."""
    pulley, clockwise = Pulley(ORIGIN, 66), role == "driver"
    half_lap = clamp(lap_angle.si, math.radians(30), math.radians(270)) / 2
    left, right = math.pi / 2 + half_lap, math.pi / 2 - half_lap
    sheet.circle(ORIGIN, pulley.radius, fill="shade")
    ends = []
    for angle, sense, pull, tension in ((left, 1, 36, tight_tension), (right, -1, 24, slack_tension)):
        along = polar(1, angle + sense * math.pi / 2)
        ends.append(end := pulley.rim(angle) + along * clamp(100 - 38 * half_lap, 12, 52))
        sheet.arrow(end, end + along * pull)
        sheet.label(end + along * pull, tension, DOWN)
    route = [ends[0], *arc_points(*pulley, left, right), ends[1]]
    sheet.line(*route, stroke="bold")
    sheet.flow(route if clockwise else route[::-1], BELT_SPEED)
    sheet.angle(ORIGIN, right, left, lap_angle, radius=20, arms=pulley.radius)
    sheet.pin(ORIGIN)
    sheet.turn_arrow(UP * 14, 32, speed, clockwise=clockwise, toward=DOWN)
    sheet.dimension(pulley.rim(math.pi), pulley.rim(0), diameter, UP, offset=pulley.radius + 14)
    sheet.spot("tight side", ends[0], LEFT)
    sheet.spot("slack side", ends[1], RIGHT)
    sheet.spot("arc of contact", pulley.rim(math.pi / 2 - half_lap / 2))
    sheet.notes(belt_speed, friction, power, initial_tension, stress, density, note)
    sheet.describe(f"A belt wraps the top of a {role} pulley, with its tight side on the left.")
    if width or thickness:
        _section(sheet, Point(-45, -132), width, thickness)


def _section(sheet: Sheet, corner: Point, width: Measure | None, thickness: Measure | None) -> None:
    depth = clamp(90 * thickness.si / width.si, 4, 30) if width and thickness else 9
    bottom_left, bottom_right, top_right, _ = outline = corners(corner + DOWN * depth, corner + RIGHT * 90)
    sheet.polygon(outline, stroke="accent", fill="soft")
    sheet.dimension(bottom_left, bottom_right, width, DOWN, offset=12)
    sheet.dimension(bottom_right, top_right, thickness, RIGHT, offset=12)
    sheet.label(corner + DOWN * depth / 2, "Belt section", LEFT, gap=10, tone="muted")
    sheet.describe("The belt's section is a rectangle.")


@figure
def v_groove(
    sheet: Sheet,
    groove_angle: Measure,
    section: Literal["belt", "rope"] = "belt",
    section_area: Measure | None = None,
    mass_per_length: Measure | None = None,
    friction: Measure | None = None,
    lap_angle: Measure | None = None,
    belt_speed: Measure | None = None,
    tension: Measure | None = None,
    power: Measure | None = None,
    note: Measure | None = None,
) -> None:
    """A section through a V-belt or a rope in its groove. The groove angle is the whole included angle."""
    half = clamp(groove_angle.si, math.radians(15), math.radians(90)) / 2
    mouth, depth = 40, min(72, 32 / math.tan(half))
    apex = DOWN * mouth / math.tan(half)

    def flanks(below: float) -> tuple[Point, Point]:
        x = mouth - below * math.tan(half)
        return Point(-x, -below), Point(x, -below)

    (left_lip, right_lip), (left_root, right_root) = flanks(0), flanks(depth)
    rim = [LEFT * 75, left_lip, left_root, right_root, right_lip, RIGHT * 75]
    sheet.hatch([*rim, (75, -depth - 22), (-75, -depth - 22)])
    if section == "rope":
        touch = flanks(0.22 * depth)[1]
        radius = touch.x / math.cos(half)
        middle = Point(0, touch.y + radius * math.sin(half))
        sheet.circle(middle, radius, stroke="accent", fill="soft")
    else:
        middle = DOWN * 0.35 * depth
        sheet.polygon([*flanks(3), *flanks(0.68 * depth)[::-1]], stroke="accent", fill="soft")
    # The flanks are carried on upwards, where there is room to mark the angle between them.
    reach = (right_lip - apex).length + 44
    start, end = math.pi / 2 - half, math.pi / 2 + half
    sheet.lines(
        [[right_lip, apex + polar(reach + 6, start)], [left_lip, apex + polar(reach + 6, end)]], stroke="thin"
    )
    sheet.angle(apex, start, end, groove_angle, radius=reach)
    sheet.leader(middle + RIGHT * 12, section_area, (1, 0.6), length=78)
    sheet.spot(section, middle + LEFT * 12, (-1, 0.5), length=70)
    sheet.spot("pulley", (-62, -depth / 2), LEFT)
    sheet.notes(lap_angle, friction, belt_speed, tension, mass_per_length, power, note)
    name = "rope" if section == "rope" else "V-belt"
    sheet.describe(f"A section through a {name} that bears on both flanks of a groove and clears its root.")


@figure
def belt_power_curve(
    sheet: Sheet,
    belt_speed: Measure | None = None,
    power: Measure | None = None,
    maximum_tension: Measure | None = None,
    mass_per_length: Measure | None = None,
    lap_angle: Measure | None = None,
    friction: Measure | None = None,
) -> None:
    """Power against belt speed, peaking at `belt_speed` and `power`. Only a solution has scales."""
    best_speed, peak, scaled = 1.0, 1.0, False
    if sheet.solved and belt_speed and belt_speed.text and power and power.text:
        best_speed, peak, scaled = belt_speed.si, power.si / 1000, True
    top_speed = math.sqrt(3) * best_speed  # Centrifugal tension takes up all that the belt can bear.
    chart = Chart(
        sheet,
        Axis("Belt speed (m/s)" if scaled else "Belt speed", 0, 1.05 * top_speed, ticks=scaled),
        Axis("Power (kW)" if scaled else "Power", 0, 1.2 * peak, ticks=scaled),
        size=(260, 150),
    )
    chart.plot(
        lambda speed: peak * (1.5 * speed / best_speed - 0.5 * (speed / best_speed) ** 3), 0, top_speed
    )
    chart.guides(best_speed, peak)
    chart.mark(best_speed, peak, power, UP)
    sheet.label(chart.at(best_speed, 0), belt_speed, (-1, 1), gap=8)
    sheet.notes(maximum_tension, mass_per_length, lap_angle, friction)
    sheet.describe(
        "A graph of power against belt speed, which rises from zero to a peak and falls back to zero."
    )
