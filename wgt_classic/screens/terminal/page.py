"""The text on the screen since the last CLS, kept apart from the size of the window."""

from rich.text import Text

from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import Subject
from wgt_classic.screens.terminal import Colour

KEPT_LINES = 10_000  # besides those of a running table. Typing 2,000 points takes 8,000


class Page:
    """A page's last line is the one that is being written."""

    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self._written = [Text()]
        self._row = self._column = 0
        self._table: RunningTable | None = None
        self._table_start = 0

    def locate(self, row: int, column: int) -> None:
        self._row, self._column = row - 1, column - 1
        self._written += [Text() for _ in range(row - len(self._written))]

    def write(self, text: str, colour: Colour) -> None:
        line, end = self._written[self._row], self._column + len(text)
        line.pad_right(max(0, self._column - len(line)))
        after = line[end:] if end < len(line) else Text()
        before = line[: self._column] if self._column else Text()
        self._written[self._row] = Text.assemble(before, (text, style_of(colour)), after)
        self._column = end

    def newline(self) -> None:
        self.locate(self._row + 2, 1)
        if len(self._written) > KEPT_LINES:
            del self._written[self._table_start]
            self._row -= 1

    def print_table(self, table: RunningTable) -> None:
        self._table, self._table_start = table, self._row

    def __len__(self) -> int:
        return len(self._written) + len(self._table_lines)

    def line(self, index: int) -> Text:
        table_lines = self._table_lines
        if self._table is not None and index in table_lines:
            return Text(self._table.line(index - table_lines.start))
        return self._written[index if index < table_lines.start else index - len(table_lines)]

    def subject_through(self, end: int) -> Subject:
        """When a view ends at a row of the table, that row is what it is about."""
        lines = self._table_lines
        last = end - 1 if self.line(end - 1) else end - 2
        if self._table is not None and last in lines:
            return self._table.subject_at(last - lines.start)
        return self.subject

    def shortest_view(self, height: int) -> int:
        """Count the lines down to the table's first row, or else those that fill the window."""
        if self._table is None:
            return min(len(self), height)
        return self._table_start + self._table.lines_through(0)

    @property
    def _table_lines(self) -> range:
        printed = 0 if self._table is None else self._table.printed
        return range(self._table_start, self._table_start + printed)


def style_of(colour: Colour) -> str:
    return f"class:{colour.name.lower()}"
