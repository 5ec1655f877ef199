"""Which cells of a sheet have a line through them, so that labels can keep off."""

from collections.abc import Iterable, Sequence
from itertools import chain, pairwise

import numpy as np

from .canvas import REACH
from .geometry import Point

_CELL = 2
_ROW = 4 * REACH // _CELL  # Cells are numbered row by row, with room for labels off the sheet's edge.


class Ink:
    def __init__(self, outlines: Iterable[Sequence[Point]]) -> None:
        self._cells = np.empty(0, int)
        self.add(outlines)

    def add(self, outlines: Iterable[Sequence[Point]]) -> None:
        ends = [end for outline in outlines for piece in pairwise(outline) for end in piece]
        if not ends:
            return
        x, y, x_end, y_end = np.fromiter(chain.from_iterable(ends), float).reshape(-1, 4).T
        steps = (np.hypot(x_end - x, y_end - y) / _CELL).astype(int) + 1
        piece = np.repeat(np.arange(len(steps)), steps + 1)
        step = np.arange(len(piece)) - np.searchsorted(piece, piece)
        columns, rows = (
            ((start[piece] + (end - start)[piece] * step / steps[piece] + REACH) // _CELL).astype(int)
            for start, end in ((x, x_end), (y, y_end))
        )
        cells = np.sort(np.concatenate([self._cells, rows * _ROW + columns]))
        self._cells = cells[np.diff(cells, prepend=-1) != 0]

    def under(self, left: float, bottom: float, right: float, top: float) -> int:
        rows = np.arange(_cell(bottom), _cell(top) + 1) * _ROW
        find = self._cells.searchsorted
        return int((find(rows + _cell(right) + 1) - find(rows + _cell(left))).sum())


def _cell(coordinate: float) -> int:
    return int((coordinate + REACH) // _CELL)
