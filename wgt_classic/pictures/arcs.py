"""The giant tour laid out as a line, with each trip an arc over it."""

from collections.abc import Iterable

import numpy as np

from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.language import _, say
from wgt_classic.pictures.canvas import Canvas, Ink
from wgt_classic.pictures.formatting import figure, window
from wgt_classic.reals import Floats, Ints
from wgt_classic.zonas import Zoning

_MARGIN = 9  # columns for the rows' names

Arc = tuple[int, int]


class TourLine:
    """Three rows: the line, its positions, and the point that stands at each.

    It shows as many positions as fit around `focus`, or all of them for None.
    """

    def __init__(
        self,
        canvas: Canvas,
        row: int,
        focus: int | None,
        tour: Ints,
        zoning: Zoning,
    ) -> None:
        self._canvas, self._row = canvas, max(0, row)
        self._cost, cut, __ = zoning
        count, room = self._cost.customers + 1, canvas.width - _MARGIN
        self._cell = max(5, len(f"{cut.cost:.0f}") + 2, len(str(count)) + 3)
        self.shown = range(count) if focus is None else window(count, focus, room // self._cell)
        self._spacing = room / max(1, len(self.shown))
        canvas.text(self._row, _MARGIN, "─" * room, "dim")
        for offset, name in ((1, say(_("position"))), (2, say(_("point")))):
            canvas.text(self._row + offset, 0, name, "dim")
        self._points = [*(str(point + 1) for point in tour[1:]), say(_("end"))]
        self._labelled = self.shown[:: int(np.ceil(self._cell / max(self._spacing, 1e-3)))]
        for j in self._labelled:
            self._centred(self._row, j, "●", "")
            self._centred(self._row + 1, j, str(j + FIRST_POSITION), "bold")
            self._centred(self._row + 2, j, self._points[j], "")

    def mark_trip(self, start: int, end: int, ink: Ink, names: str) -> None:
        """It serves the points from `start` to just before `end`. `names` has a letter for each."""
        left = max(_MARGIN, int(self._column(start)))
        right = min(self._canvas.width, int(self._column(end)))
        self._canvas.text(self._row, left, "━" * (right - left), ink)
        for j in self._labelled:
            if start <= j < end:
                self._centred(self._row + 2, j, f"({self._points[j]})", f"bold {ink}")
        for j, name in zip((start, end), names, strict=True):
            if j in self.shown:
                self._centred(self._row, j, name, "reverse")

    def arcs(
        self, arcs: Iterable[Arc], ink: Ink, priced: bool = False, below: bool = False
    ) -> None:
        rows = slice(self._row + 3, None) if below else slice(self._row)
        area, angles = self._canvas.part(rows), np.linspace(0, np.pi, 24)
        for i, j in arcs:
            rise = (4 * area.height - 5) * ((j - i) / max(j - i, len(self._cost.band))) ** 0.8
            left, right = (2 * np.floor(self._column(end)) + 0.5 for end in (i, j))
            x = left + (right - left) * (1 - np.cos(angles)) / 2
            y = rise * np.sin(angles) if below else 4 * area.height - 1 - rise * np.sin(angles)
            area.path(np.column_stack([x, y]), ink, dashed=below)
            label = figure(self._cost.of(i, j))
            start = int(self._column((i + j) / 2)) - len(label) // 2
            row = int(y.max()) // 4 + 1 if below else int(y.min()) // 4 - 1
            if priced and area.is_free(row, start, len(label)):
                area.text(row, start, label, f"bold {ink}".strip())

    def values(
        self, offset: int, name: str, f: Floats, ink: Ink, marked: Iterable[int] = ()
    ) -> None:
        self._canvas.text(self._row + offset, 0, name, ink)
        stars = set(marked)
        for j in range(self.shown.start, min(self.shown.stop, len(f))):
            text = figure(f[j], 0)
            if j in stars:
                self._centred(self._row + offset, j, f"{text}*", "bold green")
            else:
                self._centred(self._row + offset, j, text, ink)

    def _column(self, position: float) -> float:
        return _MARGIN + (position - self.shown.start + 0.5) * self._spacing

    def _centred(self, row: int, j: int, text: str, ink: Ink) -> None:
        self._canvas.text(row, int(self._column(j)) - len(text.rstrip("*")) // 2, text, ink)
