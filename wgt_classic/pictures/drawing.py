"""A canvas that gives SVG: true lines and circles, where the terminal has dots and characters."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Self

import numpy as np
from rich.cells import cell_len, set_cell_size

from wgt_classic.common.reals import Floats
from wgt_classic.pictures import svg
from wgt_classic.pictures.canvas import Canvas, Ink
from wgt_classic.pictures.labels import Box, LabelPlacer

CELL_WIDTH, CELL_HEIGHT, DOT = 10, 20, 5
FONT = {"font_family": "DejaVu Sans Mono, Menlo, Consolas, monospace", "font_size": "16.5"}

# After Okabe and Ito's colours, which most colour-blind eyes tell apart; darkened for text.
_COLOURS = {
    "cyan": "#0072b2",
    "yellow": "#9a6a00",
    "magenta": "#b0478a",
    "green": "#007a58",
    "red": "#c43e00",
    "blue": "#3b3b9c",
    "dim": "#6e6e6e",
}
_PENS = None, "10 4", "2 4", "12 4 2 4"
_RUN = re.compile(r"█+|[^ █]+(?: [^ █]+)*")


@dataclass
class Shapes:
    """Shapes are what a drawing and all its parts have drawn. Lines go under all else."""

    lines: list[str] = field(default_factory=list)
    points: list[str] = field(default_factory=list)
    marks: list[str] = field(default_factory=list)
    labels: LabelPlacer = field(default_factory=LabelPlacer)

    def __str__(self) -> str:
        return "".join([*self.lines, *self.points, *self.marks])


class Drawing(Canvas):
    least_text_size = 0.0  # of a point's number

    def __init__(self, width: int, height: int) -> None:
        super().__init__(width, height)
        self._origin = np.zeros(2)
        self.shapes = Shapes()
        self._radius = 11.0

    def svg(self, title: str = "", credit: str = "") -> str:
        size = self.width * CELL_WIDTH, self.height * CELL_HEIGHT
        return svg.document(str(self.shapes), size, title, credit, **FONT)

    def part(self, rows: slice = slice(None), columns: slice = slice(None)) -> Self:
        window = super().part(rows, columns)
        left = columns.indices(self.width)[0] * CELL_WIDTH
        top = rows.indices(self.height)[0] * CELL_HEIGHT
        window._origin = self._origin + np.array([left, top])
        return window

    def has_room_for(self, labels: int) -> bool:
        room = self.width * self.height / labels
        self._radius = 13.0 if room > 40 else 11.0 if room > 16 else 9.5
        return room >= 11

    def text(self, row: int, column: int, text: str, ink: Ink = "") -> int:
        end = super().text(row, column, text, ink)
        if not (0 <= row < self.height and 0 <= column < self.width):
            return end
        text = set_cell_size(text, min(cell_len(text), self.width - column))
        x, y = self._origin + np.array([column * CELL_WIDTH, row * CELL_HEIGHT])
        if "reverse" in ink:
            self._rectangle(x - 2, y, cell_len(text) * CELL_WIDTH + 4, CELL_HEIGHT, "#222")
        for run in _RUN.finditer(text):
            left = x + cell_len(text[: run.start()]) * CELL_WIDTH
            width = cell_len(run[0]) * CELL_WIDTH
            if run[0][0] == "█":
                self._rectangle(left, y + 4, width, 12, _colour(ink))
            else:
                self.shapes.marks.append(svg.words("text", run[0], x=left, y=y + 15, **_style(ink)))
        return end

    def path(self, points: Floats, ink: Ink = "", dashed: bool = False, pen: int = 0) -> None:
        line = svg.polyline(
            self._pixels(points),
            stroke=_colour(ink),
            stroke_width=4 if "bold" in ink else 1.2 if "dim" in ink else 2.2,
            stroke_linejoin="round",
            stroke_dasharray="6 5" if dashed else _PENS[pen % len(_PENS)],
        )
        self.shapes.lines.append(line)

    def box(self, corner: Floats, opposite: Floats, ink: Ink) -> None:
        (x, y), (width, height) = self._pixels(corner), DOT * (opposite - corner)
        self._rectangle(x, y, width, height, _colour(ink), under=True)

    def dot(self, at: Floats) -> None:
        x, y = self._pixels(at)
        self.shapes.marks.append(svg.circle(x, y, 1.5))

    def point(
        self, at: Floats, text: str, ink: Ink, title: str = "", stressed: bool = False
    ) -> None:
        """Draw a point.

        If its circle would cover another, it stands aside, tied to a dot at its place.
        """
        (x, y), radius = self._pixels(at), self._radius
        tooltip = svg.words("title", title)
        if text == "•":
            self._spot(x, y, tooltip)
            return
        text = text.strip("[]")
        size = 1.25 * radius * (0.85 if len(text) == 3 and text.isdigit() else 1)
        size = max(size, self.least_text_size)
        padding = 0 if text.isdigit() else 4
        wanted = Box(x, y, max(radius, 0.31 * size * len(text) + padding), radius)
        box = self.shapes.labels.place(wanted, self._frame())
        if box != wanted:
            self._spot(x, y, tooltip)
        if box is None:
            return
        if box != wanted:
            self.shapes.lines.append(svg.line(x, y, box.x, box.y, stroke="#111", stroke_width=0.8))
        shape, words = _badge(box, ink, stressed), _centred(box.x, box.y, text, ink, size)
        layer = self.shapes.marks if stressed else self.shapes.points
        layer.append(svg.shape("g", tooltip + shape + words))

    def position(self, at: Floats, text: str) -> None:
        (x, y), half_width = self._pixels(at), max(10, 4.4 * len(text) + 1)
        self.shapes.labels.place(Box(x, y, half_width, 10), self._frame())
        square = svg.rectangle(x - half_width, y - 10, 2 * half_width, 20, fill=_COLOURS["blue"])
        self.shapes.points.append(square + _centred(x, y, text, "reverse", 14))

    def label(self, at: Floats, text: str, ink: Ink, shifts: Sequence[int] = (0,)) -> bool:
        x, y = self._pixels(at)
        box = self.shapes.labels.place(Box(x, y, 4.6 * len(text), 7), self._frame())
        if box:
            halo = {"stroke": "white", "stroke_width": "4", "paint_order": "stroke"}
            self.shapes.marks.append(_centred(box.x, box.y, text, ink, 15, **halo))
        return box is not None

    def _spot(self, x: float, y: float, tooltip: str) -> None:
        self.shapes.points.append(svg.circle(x, y, 3, tooltip))

    def _frame(self) -> Box:
        half_width, half_height = self.width * CELL_WIDTH / 2, self.height * CELL_HEIGHT / 2
        left, top = self._origin
        return Box(left + half_width, top + half_height, half_width, half_height)

    def _pixels(self, dots: Floats) -> Floats:
        return self._origin + (dots + 0.5) * DOT

    def _rectangle(
        self, x: float, y: float, width: float, height: float, fill: str, under: bool = False
    ) -> None:
        layer = self.shapes.lines if under else self.shapes.marks
        layer.append(svg.rectangle(x, y, width, height, fill=fill))


def _colour(ink: Ink) -> str:
    return next((_COLOURS[word] for word in ink.split() if word in _COLOURS), "#111")


def _style(ink: Ink) -> dict[str, svg.Attribute]:
    fill = "white" if "reverse" in ink else _colour(ink)
    return {
        "fill": None if fill == "#111" else fill,
        "font_weight": "bold" if "bold" in ink else None,
    }


def _badge(box: Box, ink: Ink, stressed: bool) -> str:
    """Draw the shape around a point's number: a circle or a pill, and for the depot a square."""
    x, y, half_width, radius = box
    is_dark = "reverse" in ink
    look: dict[str, svg.Attribute] = {
        "fill": "#222" if is_dark else "white",
        "stroke": _colour(ink),
        "stroke_width": 3 if stressed else 1.2,
    }
    if half_width == radius and not is_dark:
        return svg.circle(x, y, radius, **look)
    corner = 2 if is_dark else radius
    return svg.rectangle(x - half_width, y - radius, 2 * half_width, 2 * radius, rx=corner, **look)


def _centred(x: float, y: float, text: str, ink: Ink, size: float, **look: svg.Attribute) -> str:
    look |= _style(ink) | {"text_anchor": "middle", "font_size": size}
    return svg.words("text", text, x=x, y=y + 0.35 * size, **look)
