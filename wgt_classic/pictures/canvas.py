"""A grid of characters to draw on, with 2 x 4 Braille dots in each for lines.

Every picture is described by calls to a canvas. `Drawing` takes the same calls, and gives SVG.
"""

from collections.abc import Iterator, Sequence
from copy import copy
from itertools import groupby
from typing import Self

import numpy as np
from rich.cells import get_character_cell_size

from wgt_classic.common.reals import Floats

# An ink is a style in words that rich knows: "", "dim", "bold red", "reverse".
Ink = str
Lines = list[str | tuple[str, Ink]]

# A position along the tour is white on a blue square. A customer is in a circle, as on a map.
POSITION, CUSTOMER = "position", "customer"

ZONE_INKS = ("cyan", "yellow", "magenta", "green", "red", "blue")

_BITS = np.array([[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]], dtype=np.uint8)
_BRAILLE = 0x2800


def zone_ink(zone: int) -> Ink:
    return ZONE_INKS[zone % len(ZONE_INKS)]


class Canvas:
    """A canvas is a grid of characters. Whatever falls outside is cut off, and text covers dots."""

    def __init__(self, width: int, height: int) -> None:
        shape = max(0, height), max(0, width)
        self._chars = np.full(shape, None, dtype=object)
        self._inks = np.full(shape, "", dtype=object)
        self._dots = np.zeros(shape, dtype=np.uint8)

    @property
    def width(self) -> int:
        return int(self._dots.shape[1])

    @property
    def height(self) -> int:
        return int(self._dots.shape[0])

    def part(self, rows: slice = slice(None), columns: slice = slice(None)) -> Self:
        """Give a window onto this canvas, with its own origin."""
        window, area = copy(self), (rows, columns)
        window._chars = self._chars[area]
        window._inks = self._inks[area]
        window._dots = self._dots[area]
        return window

    def has_room_for(self, labels: int) -> bool:
        return labels * 18 <= self.width * self.height

    def label(self, at: Floats, text: str, ink: Ink, shifts: Sequence[int] = (0,)) -> bool:
        """Centre the text on a dot, or this many rows from it. Tell whether there was room."""
        row, column = round(at[1]) // 4, round(at[0]) // 2
        start = min(max(0, column - len(text) // 2), self.width - len(text))
        free = next((row + by for by in shifts if self.is_free(row + by, start, len(text))), None)
        if free is not None:
            self.text(free, start, text, ink)
        return free is not None

    def point(
        self, at: Floats, text: str, ink: Ink, title: str = "", stressed: bool = False
    ) -> None:
        """Draw a point of a map.

        `title` is a tooltip, and a point that is `stressed` may move to be seen.
        """
        if not self.label(at, text, ink, (0, -1, 1, -2, 2) if stressed else (0,)):
            self.label(at, "•", "")

    def position(self, at: Floats, text: str) -> None:
        """Draw a position along the tour, so that it cannot be taken for a customer."""
        self.point(at, text, POSITION)

    def text(self, row: int, column: int, text: str, ink: Ink = "") -> int:
        """Write a text, and give the column after it."""
        for char in text:
            cells = get_character_cell_size(char)
            if cells and 0 <= row < self.height and 0 <= column <= self.width - cells:
                self._chars[row, column : column + cells] = [char, ""][:cells]
                self._inks[row, column : column + cells] = ink
            column += cells
        return column

    def lines(self, lines: Lines, row: int = 0) -> None:
        for offset, line in enumerate(lines[: max(0, self.height - row)]):
            self.text(row + offset, 0, *((line,) if isinstance(line, str) else line))

    def is_free(self, row: int, column: int, length: int) -> bool:
        inside = 0 <= row < self.height and 0 <= column <= self.width - length
        return inside and not any(self._chars[row, max(0, column - 1) : column + length + 1])

    def path(self, points: Floats, ink: Ink = "", dashed: bool = False, pen: int = 0) -> None:
        """Draw straight lines through these dots in turn.

        `pen` varies the line where inks run out.
        """
        steps = np.abs(np.diff(points, axis=0)).max(axis=1, initial=0)
        along = np.concatenate([[0], np.cumsum(np.ceil(steps) + 1e-9)])
        ticks = np.arange(int(along[-1]) + 1)
        ticks = ticks[ticks % 5 < 2] if dashed else ticks
        x, y = (np.rint(np.interp(ticks, along, axis)).astype(np.intp) for axis in points.T)
        inside = (x >= 0) & (x < 2 * self.width) & (y >= 0) & (y < 4 * self.height)
        x, y = x[inside], y[inside]
        np.bitwise_or.at(self._dots, (y // 4, x // 2), _BITS[y % 4, x % 2])
        bare = ~self._chars[y // 4, x // 2].astype(bool)
        self._inks[y[bare] // 4, x[bare] // 2] = ink

    def box(self, corner: Floats, opposite: Floats, ink: Ink) -> None:
        """Draw a filled rectangle."""
        for x in range(round(corner[0]), round(opposite[0]) + 1):
            self.path(np.array([[x, corner[1]], [x, opposite[1]]]), ink)

    def dot(self, at: Floats) -> None:
        """Draw one dot, in whatever ink its cell has."""
        x, y = round(at[0]), round(at[1])
        if 0 <= x < 2 * self.width and 0 <= y < 4 * self.height:
            self._dots[y // 4, x // 2] |= _BITS[y % 4, x % 2]

    def rows(self) -> Iterator[list[tuple[str, Ink]]]:
        """Give each row, as runs of text in one ink."""
        for chars, inks, dots in zip(self._chars, self._inks, self._dots.tolist(), strict=True):
            cells = [
                (char if char is not None else chr(_BRAILLE + dot) if dot else " ", ink)
                for char, ink, dot in zip(chars, inks, dots, strict=True)
            ]
            runs = groupby(cells, key=lambda cell: cell[1])
            yield [("".join(char for char, _ in run), ink) for ink, run in runs]

    def __str__(self) -> str:
        return "\n".join("".join(text for text, _ in row).rstrip() for row in self.rows())
