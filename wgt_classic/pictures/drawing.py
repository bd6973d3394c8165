"""A canvas that gives SVG: true lines and circles, where the terminal has dots and characters."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape
from typing import Self

import numpy as np
from rich.cells import cell_len, set_cell_size

from wgt_classic.common.errors import printable
from wgt_classic.common.reals import Floats
from wgt_classic.pictures.canvas import Canvas, Ink
from wgt_classic.pictures.labels import Box, LabelPlacer

CELL_WIDTH, CELL_HEIGHT, DOT = 10, 20, 5
FONT = 'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="16.5"'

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
_PENS = "", "10 4", "2 4", "12 4 2 4"
_RUN = re.compile(r"█+|[^ █]+(?: [^ █]+)*")


@dataclass
class Shapes:
    """What a drawing and all its parts have drawn. Lines go under all else."""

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
        size = f"{self.width * CELL_WIDTH} {self.height * CELL_HEIGHT}"
        named = f"<title>{escaped(title)}</title>" if title else ""
        named += f"<desc>{escaped(credit)}</desc>" if credit else ""
        paper = '<rect width="100%" height="100%" fill="white"/>'
        head = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size}" role="img" {FONT}>'
        return f"{head}{named}{paper}\n{self.shapes}</svg>\n"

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
                place = f'x="{left:.0f}" y="{y + 15:.0f}"{_style(ink)}'
                self.shapes.marks.append(f"<text {place}>{escaped(run[0])}</text>")
        return end

    def path(self, points: Floats, ink: Ink = "", dashed: bool = False, pen: int = 0) -> None:
        pixels = self._pixels(points)
        corners = " ".join(f"{x:.1f},{y:.1f}".replace(".0", "") for x, y in pixels)
        width = 4 if "bold" in ink else 1.2 if "dim" in ink else 2.2
        dashes = "6 5" if dashed else _PENS[pen % len(_PENS)]
        stroke = f'stroke="{_colour(ink)}" stroke-width="{width}" stroke-linejoin="round"'
        if dashes:
            stroke += f' stroke-dasharray="{dashes}"'
        self.shapes.lines.append(f'<polyline points="{corners}" fill="none" {stroke}/>')

    def box(self, corner: Floats, opposite: Floats, ink: Ink) -> None:
        (x, y), (width, height) = self._pixels(corner), DOT * (opposite - corner)
        self._rectangle(x, y, width, height, _colour(ink), under=True)

    def dot(self, at: Floats) -> None:
        x, y = self._pixels(at)
        self.shapes.marks.append(f'<circle cx="{x:.0f}" cy="{y:.0f}" r="1.5"/>')

    def point(
        self, at: Floats, text: str, ink: Ink, title: str = "", stressed: bool = False
    ) -> None:
        """Where its circle would cover another, it stands aside, tied to a dot at its place."""
        (x, y), radius = self._pixels(at), self._radius
        tooltip = f"<title>{escaped(title)}</title>" if title else ""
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
            ends = f'x1="{x:.1f}" y1="{y:.1f}" x2="{box.x:.1f}" y2="{box.y:.1f}"'
            self.shapes.lines.append(f'<line {ends} stroke="#111" stroke-width="0.8"/>')
        shape, words = _badge(box, ink, stressed), _centred(box.x, box.y, text, ink, size)
        layer = self.shapes.marks if stressed else self.shapes.points
        layer.append(f"<g>{tooltip}{shape}{words}</g>")

    def label(self, at: Floats, text: str, ink: Ink, shifts: Sequence[int] = (0,)) -> bool:
        x, y = self._pixels(at)
        box = self.shapes.labels.place(Box(x, y, 4.6 * len(text), 7), self._frame())
        if box:
            halo = ' stroke="white" stroke-width="4" paint-order="stroke"'
            self.shapes.marks.append(_centred(box.x, box.y, text, ink, 15, halo))
        return box is not None

    def _spot(self, x: float, y: float, tooltip: str) -> None:
        self.shapes.points.append(f'<circle cx="{x:.6g}" cy="{y:.6g}" r="3">{tooltip}</circle>')

    def _frame(self) -> Box:
        half_width, half_height = self.width * CELL_WIDTH / 2, self.height * CELL_HEIGHT / 2
        left, top = self._origin
        return Box(left + half_width, top + half_height, half_width, half_height)

    def _pixels(self, dots: Floats) -> Floats:
        return self._origin + (dots + 0.5) * DOT

    def _rectangle(
        self, x: float, y: float, width: float, height: float, fill: str, under: bool = False
    ) -> None:
        size = f'width="{width:.1f}" height="{height:.1f}"'
        layer = self.shapes.lines if under else self.shapes.marks
        layer.append(f'<rect x="{x:.1f}" y="{y:.1f}" {size} fill="{fill}"/>')


def _colour(ink: Ink) -> str:
    return next((_COLOURS[word] for word in ink.split() if word in _COLOURS), "#111")


def _style(ink: Ink) -> str:
    fill = "white" if "reverse" in ink else _colour(ink)
    style = "" if fill == "#111" else f' fill="{fill}"'
    if "bold" in ink:
        style += ' font-weight="bold"'
    return style


def _badge(box: Box, ink: Ink, stressed: bool) -> str:
    """What a point's number stands in: a circle, drawn out if need be; for the depot, a square."""
    x, y, half_width, radius = box
    is_dark = "reverse" in ink
    fill = "#222" if is_dark else "white"
    look = f'fill="{fill}" stroke="{_colour(ink)}" stroke-width="{3 if stressed else 1.2}"'
    if half_width == radius and not is_dark:
        return f'<circle cx="{x:.6g}" cy="{y:.6g}" r="{radius:g}" {look}/>'
    corner = f'x="{x - half_width:.1f}" y="{y - radius:.1f}"'
    size = f'width="{2 * half_width:.1f}" height="{2 * radius:g}"'
    return f'<rect {corner} {size} rx="{2 if is_dark else radius:g}" {look}/>'


def _centred(x: float, y: float, text: str, ink: Ink, size: float, more: str = "") -> str:
    place = f'x="{x:.1f}" y="{y + 0.35 * size:.1f}" text-anchor="middle" font-size="{size:.3g}"'
    return f"<text {place}{_style(ink)}{more}>{escaped(text)}</text>"


def escaped(text: str) -> str:
    return escape(printable(text), quote=False)
