"""A picture inside a page, drawn so that its smallest label can be read on a phone."""

from collections.abc import Sequence

import numpy as np

from wgt_classic.common.reals import Floats
from wgt_classic.pictures import svg
from wgt_classic.pictures.canvas import Ink
from wgt_classic.pictures.drawing import CELL_HEIGHT, CELL_WIDTH, DOT, FONT, Drawing

# With its margins it is 342 wide. A page never shows it under 300 px, where text of 14 is 12 px.
_COLUMNS, _MARGIN = 33, 6
_MOST_NUMBERED = 22  # points; more would bury the lines


class InlineDrawing(Drawing):
    """Nothing leaves this drawing's frame, and no label shrinks."""

    least_text_size = 14.0

    def __init__(self, rows: int = 12) -> None:
        super().__init__(_COLUMNS, rows)
        self._radius = 11.5

    def has_room_for(self, labels: int) -> bool:
        return labels <= _MOST_NUMBERED

    def path(self, points: Floats, ink: Ink = "", dashed: bool = False, pen: int = 0) -> None:
        inside = np.clip(points, -1, [2 * self.width, 4 * self.height])
        super().path(inside, ink, dashed, pen)

    def label(self, at: Floats, text: str, ink: Ink, shifts: Sequence[int] = (0,)) -> bool:
        half_width = len(text) * CELL_WIDTH / 2 / DOT
        x = np.clip(at[0], half_width - 1, 2 * self.width - half_width)
        return super().label(np.array([x, at[1]]), text, ink, shifts)

    def mark_line(self, index: int = -1, /, **attributes: str | None) -> None:
        """Mark a line that was drawn, by default the last, for the page's script to find."""
        self.shapes.lines[index] = svg.shape("g", self.shapes.lines[index], **attributes)

    def element(self, name: str) -> str:
        """Give the drawing as an element of a page. `name` is what a screen reader says."""
        width = self.width * CELL_WIDTH + 2 * _MARGIN
        height = self.height * CELL_HEIGHT + 2 * _MARGIN
        return svg.shape(
            "svg",
            str(self.shapes),
            role="img",
            aria_label=name,
            viewBox=f"-{_MARGIN} -{_MARGIN} {width} {height}",
            style=f"--shape:{width / height:.3f}",
            **FONT,
        )
