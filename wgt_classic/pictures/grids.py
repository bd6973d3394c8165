"""A table of figures, described once, and its lines for a terminal of 80 columns."""

import textwrap
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

StyledLine = list[tuple[str, str]]  # pieces of text, each with its style

WIDTH = 79
GAP = "  "
_LEAST_FOLDED = 24  # columns; a last column of long texts is folded, if it has this much room


class PrintedColumn(NamedTuple):
    head: str
    cells: list[str]
    is_text: bool = False  # or else figures, which stand to the right
    group: str = ""  # a head that it shares with the columns beside it
    colours: list[str] | None = None


class PrintedTable(NamedTuple):
    """A table. Where it must be split to fit, each part repeats the `keys`."""

    keys: list[PrintedColumn]
    columns: list[PrintedColumn]


def folded(text: str, width: int) -> list[str]:
    """Each line keeps its indent."""
    parts = []
    for line in text.splitlines():
        indent = " " * (len(line) - len(line.lstrip()))
        parts += textwrap.wrap(line, width, subsequent_indent=indent, break_on_hyphens=False)
    return parts or [""]


def grid_lines(grid: PrintedTable) -> Iterator[StyledLine]:
    def fits(columns: list[PrintedColumn]) -> bool:
        widths = _widths(columns)
        if columns[-1] is grid.columns[-1] and columns[-1].is_text:
            widths[-1] = min(widths[-1], _LEAST_FOLDED)
        return _span(widths) <= WIDTH

    for index, part in enumerate(parts_that_fit(grid, fits)):
        if index:
            yield []
        yield from _table([*grid.keys, *part])


def parts_that_fit(
    grid: PrintedTable, fits: Callable[[list[PrintedColumn]], bool]
) -> list[list[PrintedColumn]]:
    """The columns under one shared head stay together."""
    parts: list[list[PrintedColumn]] = [[]]
    for _, group in groupby(grid.columns, key=lambda column: column.group or column.is_text):
        columns = list(group)
        if parts[-1] and not fits([*grid.keys, *parts[-1], *columns]):
            parts.append([])
        parts[-1] += columns
    return parts


def _widths(columns: list[PrintedColumn]) -> list[int]:
    widths = []
    for head, group in groupby(columns, key=lambda column: column.group):
        own = [max(map(len, (column.head, *column.cells))) for column in group]
        own[0] += max(0, len(head) - _span(own))
        widths += own
    return widths


def _span(widths: list[int]) -> int:
    return sum(widths) + len(GAP) * (len(widths) - 1)


def _table(columns: list[PrintedColumn]) -> Iterator[StyledLine]:
    widths = _widths(columns)
    widths[-1] -= max(0, _span(widths) - WIDTH)

    def piece(index: int, text: str, style: str) -> tuple[str, str]:
        width = widths[index]
        padded = text.ljust(width) if columns[index].is_text else text.rjust(width)
        return (GAP if index else "") + padded, style

    if any(column.group for column in columns):
        groups = groupby(zip(columns, widths, strict=True), key=lambda pair: pair[0].group)
        heads = [head.rjust(_span([width for _, width in pairs])) for head, pairs in groups]
        yield [(GAP.join(heads), "bold")]
    yield [piece(index, column.head, "underline") for index, column in enumerate(columns)]
    for row in range(len(columns[0].cells)):
        cells = [column.cells[row] for column in columns]
        cells[-1], *rest = folded(cells[-1], widths[-1])
        colours = [column.colours[row] if column.colours else "" for column in columns]
        yield [piece(index, cell, colours[index]) for index, cell in enumerate(cells)]
        for part in rest:
            yield [(" " * (_span(widths) - widths[-1]) + part, "")]
