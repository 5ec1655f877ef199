"""Plain shapes and their motion. Later shapes cover earlier ones."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Literal, get_args

from .geometry import XY, FigureError, Point, arc_points, corners, hatching, polar
from .svg import Element, animation, morph, number, pair, path_through

Stroke = Literal["ink", "heavy", "thin", "dashed", "centre", "faint", "accent", "bold", "flow", "none"]
Fill = Literal["none", "surface", "shade", "soft", "ink", "muted", "accent"]
REACH = 2000


class Canvas:
    def __init__(self, *, solved: bool = False) -> None:
        self.solved = self._moves = solved
        self._elements: list[Element] = []
        self._outlines: list[list[Point]] = []  # what labels keep off
        self._extent: list[Point] = []  # what must be in view, moving or not

    def line(self, *points: XY, stroke: Stroke = "ink") -> None:
        """Straight lines through two or more points."""
        self.lines([points], stroke=stroke)

    def lines(self, lines: Iterable[Iterable[XY]], *, stroke: Stroke = "ink") -> None:
        """Many separate lines, written compactly as one shape."""
        outlines = [_points(line) for line in lines]
        self._add("path", outlines, stroke, "none", d="".join(map(path_through, outlines)))

    def polygon(self, points: Iterable[XY], *, stroke: Stroke = "ink", fill: Fill = "none") -> None:
        outline = _points(points)
        self._add("path", [outline + outline[:1]], stroke, fill, d=path_through(outline) + "Z")

    def rectangle(self, corner: XY, opposite: XY, *, stroke: Stroke = "ink", fill: Fill = "none") -> None:
        self.polygon(corners(corner, opposite), stroke=stroke, fill=fill)

    def circle(self, centre: XY, radius: float, *, stroke: Stroke = "ink", fill: Fill = "none") -> None:
        x, y = centre
        outline = _points(arc_points(centre, radius, 0, math.tau))
        self._add("circle", [outline], stroke, fill, cx=number(x), cy=number(-y), r=number(abs(radius)))

    def arc(self, centre: XY, radius: float, start: float, end: float, *, stroke: Stroke = "ink") -> None:
        """Anticlockwise if `end` is greater than `start`, else clockwise."""
        outline = _points(arc_points(centre, radius, start, end))
        # Short pieces keep the centre true although their ends are rounded.
        ends = [polar(radius, start + (end - start) * piece / 3) + centre for piece in (1, 2, 3)]
        bend = f"A{number(radius)} {number(radius)} 0 0 {int(end < start)} "
        path = path_through(outline[:1]) + "".join(bend + pair(point) for point in ends)
        self._add("path", [outline], stroke, "none", d=path)

    def curve(
        self, points: Iterable[XY], *, closed: bool = False, stroke: Stroke = "ink", fill: Fill = "none"
    ) -> None:
        """A smooth curve through the points. A dozen or two are enough."""
        knots = _points(points)
        padded = [knots[-1], *knots, *knots[:2]] if closed else [knots[0], *knots, knots[-1]]
        path, outline = path_through(knots[:1]), knots[:1]
        for before, a, d, after in zip(padded, padded[1:], padded[2:], padded[3:], strict=False):
            # Handles follow this span's own length, so that uneven spacing makes no loops.
            handle = (d - a).length / 3
            b, c = a + (d - before).unit * handle, d - (after - a).unit * handle
            path += f"C{pair(b)} {pair(c)} {pair(d)}"
            outline += [(a + d + (b + c) * 3) / 8, d]
        self._add("path", [outline], stroke, fill, d=path + "Z" * closed)

    def hatch(self, points: Iterable[XY], *, angle: float = math.pi / 4, stroke: Stroke = "ink") -> None:
        """A polygon shaded as a cut section."""
        outline = _points(points)
        self.lines(hatching(outline, angle, spacing=7), stroke="thin")
        self.polygon(outline, stroke=stroke)

    @contextmanager
    def spin(self, centre: XY, seconds: float, *, clockwise: bool = False) -> Iterator[None]:
        """In a solution, what is drawn inside turns about `centre` once every `seconds`. Spins nest."""
        pivot = Point(*centre)
        with self._group() as (group, extent):
            yield
        if self._moves and extent:
            turn = f"0 {pair(pivot)};{360 if clockwise else -360} {pair(pivot)}"
            group.animations.append(
                animation("animateTransform", seconds, attributeName="transform", type="rotate", values=turn)
            )
            self._extent += arc_points(pivot, max((point - pivot).length for point in extent), 0, math.tau)

    @contextmanager
    def travel(self, route: Iterable[XY], seconds: float) -> Iterator[None]:
        """In a solution, what is drawn inside, at the start of `route`, follows it at a steady speed."""
        stops = _points(route)
        shifts = [stop - stops[0] for stop in stops]
        with self._group() as (group, extent):
            yield
        if self._moves and extent:
            group.animations.append(animation("animateMotion", seconds, path=path_through(shifts)))
            self._extent += [corner + shift for corner in bounds(extent) for shift in shifts]

    def play(self, pose: Callable[[float], object], seconds: float, *, frames: int = 24) -> None:
        """Draw `pose(0)`. In a solution, move smoothly through `pose(phase)` as the phase runs to 1."""
        with self._group() as (first, _):
            pose(0)
        if not self._moves:
            return
        poses, outlines = [first.children], len(self._outlines)
        for frame in range(1, frames + 1):
            with self._group():
                pose(frame / frames)
            poses.append(self._elements.pop().children)
        del self._outlines[outlines:]
        morph(poses, seconds)

    def flow(self, route: Iterable[XY], speed: float = 30) -> None:
        """In a solution, dots run along a belt or pipe at `speed` units a second."""
        if self._moves:
            self.line(*route, stroke="flow")
            self._elements[-1].animations.append(
                animation("animate", 16 / speed, attributeName="stroke-dashoffset", values="16;0")
            )

    @contextmanager
    def _group(self) -> Iterator[tuple[Element, list[Point]]]:
        group, elements, extent = Element("g"), self._elements, self._extent
        self._elements, self._extent = group.children, []
        yield group, self._extent
        elements.append(group)
        extent.extend(self._extent)
        self._elements, self._extent = elements, extent

    def _add(self, tag: str, outlines: list[list[Point]], stroke: Stroke, fill: Fill, **shape: str) -> None:
        for style, allowed in ((stroke, get_args(Stroke)), (fill, get_args(Fill))):
            if style not in allowed:
                raise FigureError(f"{style!r} is not one of {', '.join(allowed)}.")
        classes = [f"{prefix}-{name}" for prefix, name in (("s", stroke), ("f", fill)) if name != "none"]
        self._elements.append(Element(tag, {"class": " ".join(classes), **shape}))
        self._extent += [point for outline in outlines for point in outline]
        if stroke not in ("faint", "none") or fill in ("ink", "muted", "accent"):
            self._outlines += outlines


def bounds(points: Iterable[Point]) -> tuple[Point, Point]:
    xs, ys = zip(*points, strict=True)
    return Point(min(xs), min(ys)), Point(max(xs), max(ys))


def _points(points: Iterable[XY]) -> list[Point]:
    checked = [on_sheet(point) for point in points]
    if len(checked) < 2:
        raise FigureError("A shape needs at least two points.")
    return checked


def on_sheet(point: XY) -> Point:
    x, y = point
    if not (abs(x) < REACH and abs(y) < REACH):
        raise FigureError(f"The point ({x:g}, {y:g}) is off the sheet, which is about 340 units wide.")
    return point if type(point) is Point and type(x) is type(y) is float else Point(float(x), float(y))
