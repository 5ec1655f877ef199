"""Points and the plane geometry that figures share. The y axis points up and angles are in radians."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple


class FigureError(ValueError):
    """A figure was asked for wrongly, or cannot be drawn from these values."""


class _Pair(NamedTuple):
    x: float
    y: float


class Point(_Pair):
    """A position or a direction. It adds, subtracts and scales as a vector does."""

    __slots__ = ()
    __array_ufunc__ = None  # A NumPy number times a point is then a point.

    def __add__(self, other: XY) -> Point:  # type: ignore[override]
        x, y = other
        return Point(self.x + x, self.y + y)

    def __sub__(self, other: XY) -> Point:
        x, y = other
        return Point(self.x - x, self.y - y)

    def __mul__(self, factor: float) -> Point:  # type: ignore[override]
        return Point(self.x * factor, self.y * factor)

    __rmul__ = __mul__  # type: ignore[assignment]

    def __truediv__(self, divisor: float) -> Point:
        return self * (1 / divisor)

    def __neg__(self) -> Point:
        return self * -1

    @property
    def length(self) -> float:
        return math.hypot(self.x, self.y)

    @property
    def angle(self) -> float:
        return math.atan2(self.y, self.x)

    @property
    def unit(self) -> Point:
        return polar(1, self.angle)

    @property
    def normal(self) -> Point:
        """The unit vector a quarter turn anticlockwise from this one."""
        return polar(1, self.angle + math.pi / 2)

    def turned(self, angle: float, about: XY = (0, 0)) -> Point:
        arm = self - about
        return polar(arm.length, arm.angle + angle) + about

    def dot(self, other: Point) -> float:
        return self.x * other.x + self.y * other.y


XY = Point | tuple[float, float]
ORIGIN, UP, DOWN, LEFT, RIGHT = Point(0, 0), Point(0, 1), Point(0, -1), Point(-1, 0), Point(1, 0)


def polar(radius: float, angle: float) -> Point:
    return Point(radius * math.cos(angle), radius * math.sin(angle))


def between(start: XY, end: XY, share: float = 0.5) -> Point:
    return Point(*start) * (1 - share) + Point(*end) * share


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))


def fit(width: float, height: float, into: tuple[float, float] = (260, 180)) -> float:
    """Sheet units per real unit at which something `width` by `height` just fills `into`."""
    fullness = max(width / into[0], height / into[1])
    if not 0 < fullness < math.inf:
        raise FigureError(f"Nothing {width:g} by {height:g} can be drawn to scale.")
    return 1 / fullness


def arc_points(centre: XY, radius: float, start: float, end: float) -> list[Point]:
    """Points along an arc, close enough together to pass for it in a polygon."""
    steps = max(2, math.ceil(abs(end - start) / math.radians(10)))
    angles, (x, y) = (start + (end - start) * step / steps for step in range(steps + 1)), centre
    return [Point(radius * math.cos(angle) + x, radius * math.sin(angle) + y) for angle in angles]


def corners(corner: XY, opposite: XY) -> list[Point]:
    (x1, y1), (x2, y2) = corner, opposite
    return [Point(x1, y1), Point(x2, y1), Point(x2, y2), Point(x1, y2)]


def hatching(outline: Sequence[Point], angle: float, spacing: float) -> list[list[Point]]:
    """The pieces of evenly spaced parallel lines that lie inside a polygon."""
    level = [point.turned(-angle) for point in (*outline, outline[0])]
    heights = [point.y / spacing for point in level]
    pieces = []
    for row in range(math.floor(min(heights)), math.ceil(max(heights))):
        y = (row + 0.5) * spacing
        edges = [(a, b) for a, b in pairwise(level) if (a.y < y) != (b.y < y)]
        cuts = sorted(a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y) for a, b in edges)
        for ends in zip(cuts[::2], cuts[1::2], strict=True):
            pieces.append([Point(x, y).turned(angle) for x in ends])
    return pieces
