"""A finished sheet: its labels placed, its view fitted, and its SVG."""

import math
from collections.abc import Mapping
from html import escape
from itertools import combinations

from .canvas import bounds
from .geometry import FigureError, Point
from .ink import Ink
from .layout import PAGE_WIDTH, Box, arrange, footnotes
from .sheet import Sheet
from .text import Measure, spoken, typeset

_MARGIN = 5
_ZOOM = 1.2  # CSS pixels a unit, where the page has room
_WIDEST = PAGE_WIDTH + 40


class Drawing:
    def __init__(self, sheet: Sheet, arguments: Mapping[str, object]) -> None:
        if not sheet._description or not sheet._extent:
            raise FigureError("A figure must draw something, and say what with sheet.describe().")
        self._sheet, self._arguments = sheet, arguments
        self._labels, self._extent = list(sheet._labels), bounds(sheet._extent)
        arrange(self._labels, Ink(sheet._outlines), *self._extent)
        self._labels += footnotes(sheet._notes, *self._bounds())

    def svg(self) -> str:
        low, high = self._bounds()
        left, top = math.floor(low.x - _MARGIN), math.floor(-high.y - _MARGIN)
        width, height = math.ceil(high.x + _MARGIN) - left, math.ceil(-low.y + _MARGIN) - top
        shapes = "".join(element.markup() for element in self._sheet._elements)
        labels = "".join(label.markup() for label in self._labels)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" '
            f'aria-label="{escape(self._alternative())}" viewBox="{left} {top} {width} {height}" '
            f'width="{round(width * _ZOOM)}" height="{round(height * _ZOOM)}">{shapes}{labels}</svg>'
        )

    def overlaps(self) -> list[str]:
        return [f"'{a}' overlaps '{b}'" for a, b in combinations(self._labels, 2) if a.box.meets(b.box)]

    def blemishes(self) -> list[str]:
        ink = Ink(self._sheet._outlines)
        found = [f"'{label}' lies on a line" for label in self._labels if ink.under(*_core(label.box))]
        low, high = self._bounds()
        if high.x - low.x > _WIDEST:
            found.append(f"{high.x - low.x:.0f} units is too wide for a phone; the limit is {_WIDEST}")
        return found

    def _bounds(self) -> tuple[Point, Point]:
        boxes = [label.centre + label.half * sign for label in self._labels for sign in (-1, 1)]
        return bounds([*self._extent, *boxes, *(label.at for label in self._labels)])

    def _alternative(self) -> str:
        sentences = [spoken(typeset(sentence)) for sentence in self._sheet._description]
        values = [
            str(value) if name.endswith("note") else f"{name.replace('_', ' ')} {value}"
            for name, value in self._arguments.items()
            if isinstance(value, Measure) and value in self._sheet._shown
        ]
        if values:
            sentences.append(f"Marked: {'; '.join(values)}.")
        if numbers := sorted({str(label) for label in self._labels if label.circled}):
            sentences.append(f"Parts are marked {', '.join(numbers)}.")
        return " ".join(sentences)


def _core(box: Box) -> Box:
    """A label's box without the rim that a line may graze unnoticed."""
    return Box(box.left + 2, box.bottom + 2, box.right - 2, box.top - 2)
