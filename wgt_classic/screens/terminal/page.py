"""The text on the screen since the last CLS, kept apart from the size of the window."""

from itertools import groupby

from prompt_toolkit.formatted_text import StyleAndTextTuples
from rich.console import Console
from rich.text import Text

from wgt_classic.screens.terminal import Colour

KEPT_LINES = 200

_WRAPPER = Console(color_system=None)


class Page:
    def __init__(self) -> None:
        self.lines = [Text()]
        self._row = self._column = 0

    def locate(self, row: int, column: int) -> None:
        self._row, self._column = row - 1, column - 1
        self.lines += [Text() for _ in range(row - len(self.lines))]

    def write(self, text: str, colour: Colour) -> None:
        line, end = self.lines[self._row], self._column + len(text)
        line.pad_right(max(0, self._column - len(line)))
        after = line[end:] if end < len(line) else Text()
        before = line[: self._column] if self._column else Text()
        self.lines[self._row] = Text.assemble(before, (text, colour.name.lower()), after)
        self._column = end

    def newline(self) -> None:
        self.locate(self._row + 2, 1)
        if len(self.lines) > KEPT_LINES:
            del self.lines[0]
            self._row -= 1

    def above_last_line(self, width: int, height: int) -> StyleAndTextTuples:
        """As much as fits, scrolled as a terminal would."""
        rows = [
            row
            for line in self.lines[-height - 1 : -1]
            for row in (line.wrap(_WRAPPER, width) if line.cell_len > width else [line])
        ]
        shown = rows[max(0, len(rows) - height) :]
        return [fragment for row in shown for fragment in (*fragments(row), ("", "\n"))][:-1]


def fragments(line: Text) -> StyleAndTextTuples:
    styles = ["text"] * len(line)
    for start, end, style in line.spans:
        styles[start:end] = [str(style)] * (min(end, len(line)) - start)
    runs = groupby(zip(styles, line.plain, strict=True), key=lambda cell: cell[0])
    return [(f"class:{style}", "".join(char for _, char in run)) for style, run in runs]
