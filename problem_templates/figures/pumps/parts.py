"""What the topic's figures share."""

import math

from ..kit import Point, Sheet, polar


def draw_tank(sheet: Sheet, left: float, right: float, floor: float, level: float) -> None:
    sheet.rectangle((left, floor), (right, level), stroke="none", fill="soft")
    sheet.line((left, level), (right, level), stroke="accent")
    sheet.line((left, level + 8), (left, floor), (right, floor), (right, level + 8))


def draw_impeller(sheet: Sheet, centre: Point, radius: float, vane_angle: float = math.radians(30)) -> None:
    """Backward-curved vanes that turn anticlockwise. Each is a spiral of constant angle."""
    shares = [0.3 + 0.14 * step for step in range(6)]
    sheet.circle(centre, radius, fill="shade")
    with sheet.spin(centre, 5):
        for vane in range(6):
            bends = [vane * math.tau / 6 - math.log(share) / math.tan(vane_angle) for share in shares]
            sheet.curve(
                [centre + polar(radius * share, bend) for share, bend in zip(shares, bends, strict=True)]
            )
    sheet.circle(centre, 0.3 * radius, fill="soft")
    sheet.circle(centre, 0.08 * radius, fill="ink")
