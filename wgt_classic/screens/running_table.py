"""A long table that scrolls by. It keeps figures, and makes any line's text when it is wanted.

So the two million lines that Calcula lists for 2,000 points take no memory, and all can be seen.
"""

from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate

from wgt_classic.screens.printing import Columns, Items
from wgt_classic.screens.subjects import Subject

_HEADING_LINES = 2
_OTHER_LINES = _HEADING_LINES + 1


class RunningTable(ABC):
    """The table is a series of blocks. Each has the heading, its rows, and a blank line."""

    def __init__(self, *heads: str) -> None:
        self._columns = Columns(heads)
        self._last_printed: int | None = None

    @abstractmethod
    def block_sizes(self) -> list[int]:
        """Count the rows of each block. None is empty."""

    @abstractmethod
    def items(self, block: int, row: int) -> Items: ...

    @abstractmethod
    def subject(self, block: int, row: int) -> Subject: ...

    @property
    def rows(self) -> int:
        return self._rows_before[-1]

    @property
    def printed(self) -> int:
        """Count the lines that are on the screen."""
        if self._last_printed is None:
            return self._lines_before[-1]
        return self.lines_through(self._last_printed)

    def print_through(self, row: int | None) -> None:
        """Hold the table at this row, or with None let all of it stand."""
        self._last_printed = row

    def __iter__(self) -> Iterator[str]:
        for block, size in enumerate(self._sizes):
            yield from self._columns.heading
            yield from (self._columns.row(*self.items(block, row)) for row in range(size))
            yield ""

    def line(self, index: int) -> str:
        block, row = self._place_of(index)
        if row < 0:
            return self._columns.heading[row]
        return self._columns.row(*self.items(block, row)) if row < self._sizes[block] else ""

    def subject_at(self, index: int) -> Subject:
        """A heading or a blank line goes with the nearest row of its block."""
        block, row = self._place_of(index)
        return self.subject(block, min(max(row, 0), self._sizes[block] - 1))

    def lines_through(self, row: int) -> int:
        """Count the lines that have been printed once this row of the whole table has."""
        block = bisect_right(self._rows_before, row) - 1
        return block * _OTHER_LINES + _HEADING_LINES + row + 1

    def _place_of(self, index: int) -> tuple[int, int]:
        block = bisect_right(self._lines_before, index) - 1
        return block, index - self._lines_before[block] - _HEADING_LINES

    @cached_property
    def _sizes(self) -> list[int]:
        return self.block_sizes()

    @cached_property
    def _rows_before(self) -> list[int]:
        return list(accumulate(self._sizes, initial=0))

    @cached_property
    def _lines_before(self) -> list[int]:
        return [rows + block * _OTHER_LINES for block, rows in enumerate(self._rows_before)]
