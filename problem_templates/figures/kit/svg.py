"""The few SVG elements that a sheet is made of."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from .geometry import FigureError, Point


def number(value: float) -> str:
    text = f"{value:.1f}".removesuffix(".0")
    return "0" if text == "-0" else text


def pair(point: Point) -> str:
    """A point in SVG's coordinates, whose y axis points down."""
    return f"{number(point.x)} {number(-point.y)}"


def path_through(points: Sequence[Point]) -> str:
    return "M" + " ".join(map(pair, points))


def animation(tag: str, seconds: float, **attributes: str) -> str:
    if not seconds > 0:
        raise FigureError(f"A motion must take a positive time, not {seconds:g} s.")
    written = "".join(f' {name}="{value}"' for name, value in attributes.items())
    return f'<{tag}{written} dur="{seconds:.7g}s" repeatCount="indefinite"/>'


@dataclass
class Element:
    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Element] = field(default_factory=list)
    animations: list[str] = field(default_factory=list)

    @property
    def moves(self) -> bool:
        return bool(self.animations) or any(child.moves for child in self.children)

    def markup(self) -> str:
        """What moves is written twice, as CSS cannot stop SMIL but can show a still in its place."""
        if not self.moves:
            return self._written(moving=False)
        moving, still = self._written(moving=True), self._written(moving=False)
        return f'<g class="m-moving">{moving}</g><g class="m-still">{still}</g>'

    def _written(self, *, moving: bool) -> str:
        inside = "".join(child._written(moving=moving) for child in self.children)
        if moving:
            inside += "".join(self.animations)
        if self.tag == "g" and not (moving and self.animations):
            return inside
        opening = self.tag + "".join(f' {name}="{value}"' for name, value in self.attributes.items())
        return f"<{opening}>{inside}</{self.tag}>" if inside else f"<{opening}/>"


def morph(frames: Sequence[list[Element]], seconds: float) -> None:
    """Animate the first frame's elements through whatever changes in the later frames."""
    if len({tuple(element.tag for element in frame) for frame in frames}) > 1:
        raise FigureError("Every frame of a motion must draw the same shapes in the same order.")
    for poses in zip(*frames, strict=True):
        for name in poses[0].attributes:
            values = [pose.attributes[name] for pose in poses]
            if len(set(values)) > 1:
                change = animation("animate", seconds, attributeName=name, values=";".join(values))
                poses[0].animations.append(change)
        morph([pose.children for pose in poses], seconds)
