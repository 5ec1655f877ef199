"""What the topic's figures share."""

from typing import NamedTuple

from ..kit import Point, polar

BELT_SPEED = 36  # sheet units a second, when a solution moves


class Pulley(NamedTuple):
    centre: Point
    radius: float

    def rim(self, angle: float, beyond: float = 0) -> Point:
        return self.centre + polar(self.radius + beyond, angle)
