"""Find each label a free place, as near as possible to the one it asked for."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from .geometry import ORIGIN, UP, Point, clamp
from .ink import Ink
from .svg import number, path_through
from .text import LINE_HEIGHT, Line, markup, spoken, width

Tone = Literal["ink", "muted", "accent"]
PAGE_WIDTH = 340
CALLOUT_RADIUS = 11
_LEADER_GAP = 15  # A label farther than this from its point is tied to it by a line.
# Other places to try, as (cost, turn in radians, extra distance), cheapest first.
_MOVES = sorted(
    (abs(turn) * 2.5 + extra * 0.6, turn * math.pi / 8, extra)
    for turn in range(-7, 9)
    for extra in (0, 4, 9, 18, 28, 42, 60)
)


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def meets(self, other: "Box", margin: float = 0) -> bool:
        across = self.left < other.right + 2 * margin and other.left < self.right + 2 * margin
        return across and self.bottom < other.top + margin and other.bottom < self.top + margin

    def nearest(self, point: Point) -> Point:
        return Point(clamp(point.x, self.left, self.right), clamp(point.y, self.bottom, self.top))


@dataclass
class Label:
    lines: list[Line]
    at: Point
    toward: Point | None  # None centres the label on `at`.
    gap: float = 5
    tone: Tone = "ink"
    fixed: bool = False
    circled: bool = False
    centre: Point = ORIGIN
    leader: tuple[Point, ...] = ()

    def __str__(self) -> str:
        return ", ".join(map(spoken, self.lines))

    @cached_property
    def half(self) -> Point:
        if self.circled:
            return Point(max(CALLOUT_RADIUS, width(self.lines[0]) / 2 + 3), CALLOUT_RADIUS)
        return Point(max(map(width, self.lines)), LINE_HEIGHT * len(self.lines) - 4) / 2

    @property
    def box(self) -> Box:
        return Box(*(self.centre - self.half), *(self.centre + self.half))

    def move(self, turn: float, extra: float) -> None:
        heading = (self.toward or UP).unit.turned(turn)
        if self.toward is None:
            self.centre = self.at + heading * extra
        else:
            x, y = heading / max(abs(heading.x), abs(heading.y))
            self.centre = self.at + heading * (self.gap + extra) + (x * self.half.x, y * self.half.y)
        end = self.box.nearest(self.at)
        is_far = self.circled or (end - self.at).length > _LEADER_GAP
        self.leader = (self.at, self.centre if self.circled else end) if is_far else ()

    def markup(self) -> str:
        x, y = self.centre
        pieces = []
        if self.leader:
            pieces.append(f'<path class="s-thin" d="{path_through(self.leader)}"/>')
            pieces.append(_circle("s-halo f-muted", self.at, 1.8))
        if self.circled:
            pieces.append(_circle("s-accent f-surface", self.centre, self.half.x))
        tone = "" if self.tone == "ink" else f' class="t-{self.tone}"'
        for row, line in enumerate(self.lines):
            baseline = y - 5 + LINE_HEIGHT * ((len(self.lines) - 1) / 2 - row)
            pieces.append(f'<text{tone} x="{number(x)}" y="{number(-baseline)}">{markup(line)}</text>')
        return "".join(pieces)


def _circle(classes: str, centre: Point, radius: float) -> str:
    return f'<circle class="{classes}" cx="{number(centre.x)}" cy="{number(-centre.y)}" r="{radius:.3g}"/>'


def _along(outline: Iterable[Point], spacing: float) -> Iterator[tuple[float, float]]:
    for (x, y), (x_end, y_end) in pairwise(outline):
        dx, dy = x_end - x, y_end - y
        steps = int(math.hypot(dx, dy) / spacing) + 1
        for step in range(steps + 1):
            yield x + dx * step / steps, y + dy * step / steps


def arrange(labels: list[Label], ink: Ink, low: Point, high: Point) -> None:
    """Place the labels one by one, each where it covers least and widens the figure least."""
    left, right = low.x, high.x
    placed: list[Box] = []
    for label in sorted(labels, key=lambda label: not label.fixed):
        best = (math.inf, 0.0, 0.0)
        for cost, turn, extra in _MOVES[: 1 if label.fixed else None]:
            if cost >= best[0]:
                break
            label.move(turn, extra)
            box = label.box
            spill = max(right, box.right) - min(left, box.left) - max(PAGE_WIDTH, right - left)
            best = min(best, (cost + 1.5 * max(0, spill) + _clutter(label, ink, placed), turn, extra))
        label.move(*best[1:])
        placed.append(label.box)
        ink.add([label.leader])
        left, right = min(left, label.box.left), max(right, label.box.right)


def _clutter(label: Label, ink: Ink, placed: list[Box]) -> float:
    box = label.box
    covered = ink.under(*box)
    cost = (40 + 2 * covered if covered else 0) + 1000 * sum(box.meets(other, 3) for other in placed)
    for x, y in _along(label.leader, 6):
        cost += 30 * sum(other.left < x < other.right and other.bottom < y < other.top for other in placed)
    return cost


def footnotes(lines: list[Line], low: Point, high: Point) -> list[Label]:
    """Set lines side by side in centred rows under the rectangle from `low` to `high`."""
    space = 18
    rows: list[list[Line]] = []
    for line in lines:
        if rows and sum(width(other) + space for other in rows[-1]) + width(line) <= PAGE_WIDTH - 20:
            rows[-1].append(line)
        else:
            rows.append([line])
    labels = []
    for index, row in enumerate(rows):
        x = (low.x + high.x - sum(width(line) + space for line in row)) / 2
        for line in row:
            centre = Point(x + (width(line) + space) / 2, low.y - 19 - index * (LINE_HEIGHT + 2))
            labels.append(Label([line], centre, None, centre=centre))
            x += width(line) + space
    return labels
