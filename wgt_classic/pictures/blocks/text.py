"""Blocks as lines for a terminal. Words are folded and a wide table is split; no figure is broken.

rich measures the text and paints it. Its own tables cannot share a head or be split, and they cut
figures short. Loading them would also make `wgt solve` a fifth slower.
"""

import re
import textwrap
from collections.abc import Iterator, Sequence
from itertools import islice, zip_longest

from rich.cells import cell_len

from wgt_classic.pictures.blocks import Block, Definitions, Heading, Paragraph
from wgt_classic.pictures.blocks.table import Column, Table, ink_of

StyledLine = list[tuple[str, str]]  # pieces of text, each with its ink

WIDTH = 79
ANY_WIDTH = 1_000_000  # for lines that other programs may read, so they are never folded
_LEAST_FOLDED = 24  # no column is folded narrower than this
_WORD = re.compile(r"[^ /]+[ /]*|[ /]+")  # a path may be folded after each of its slashes


def block_lines(block: Block, width: int = WIDTH) -> list[StyledLine]:
    match block:
        case Heading(text, level, __):
            rule = {1: "=", 2: "-"}.get(level)
            return [[(text, "bold")], *([[(rule * cell_len(text), "dim")]] if rule else [])]
        case Paragraph(text, ink):
            return [[(line, ink)] for line in folded(text, width)]
        case Definitions():
            return [line for entry in entry_lines(block, width) for line in entry]
        case Table():
            return table_lines(block, width)


def plain_text(line: StyledLine) -> str:
    return "".join(text for text, __ in line).rstrip()


def folded(text: str, width: int = WIDTH) -> list[str]:
    """Fold a paragraph at its spaces. Each of its lines keeps its indent."""
    lines = []
    for line in text.splitlines():
        indent = " " * (len(line) - len(line.lstrip()))
        lines += textwrap.wrap(
            line, max(1, width), subsequent_indent=indent, break_on_hyphens=False
        )
    return lines or [""]


def entry_lines(block: Definitions, width: int) -> Iterator[list[StyledLine]]:
    """Give each entry's lines, with its term in the margin."""
    margin = max(cell_len(term) for term, __ in block.entries) + 2
    for term, text in block.entries:
        lines = [text] if block.are_commands else folded(text, width - margin)
        yield [
            [(_padded(beside, margin, is_text=True), "bold cyan"), (line, "")]
            for beside, line in zip_longest([term], lines, fillvalue="")
        ]


def table_lines(table: Table, width: int = WIDTH) -> list[StyledLine]:
    def fits(part: Table) -> bool:
        widths = natural_widths(part)
        if part.columns[-1] is table.columns[-1]:
            widths[-1] = min(widths[-1], _least_width(table.columns[-1]))
        return _span(table, widths) <= width

    lines: list[StyledLine] = []
    for part in table.parts(fits):
        if lines:
            lines.append([])
        lines += _part_lines(part, _widths_within(part, width))
    return lines


def natural_widths(table: Table) -> list[int]:
    """Give each column's width, if nothing is folded."""
    widths = []
    for head, columns in table.groups:
        own = [max(map(cell_len, (column.head, *column.cells))) for column in columns]
        own[0] += max(0, cell_len(head) - _span(table, own))
        widths += own
    return widths


def _widths_within(table: Table, width: int) -> list[int]:
    """Narrow the columns, from the last one, until the table fits or none can be narrower."""
    widths = natural_widths(table)
    for index, column in reversed(list(enumerate(table.all_columns))):
        excess = _span(table, widths) - width
        widths[index] -= max(0, min(excess, widths[index] - _least_width(column)))
    return widths


def _least_width(column: Column) -> int:
    foldable = [column.head, column.group, *(column.cells if column.is_text else ())]
    words = [word.rstrip() for text in foldable for word in _WORD.findall(text)]
    figures = () if column.is_text else column.cells
    return max([_LEAST_FOLDED, *map(cell_len, (*words, *figures))])


def _gap(table: Table) -> str:
    return " " if table.is_matrix else "  "


def _span(table: Table, widths: Sequence[int]) -> int:
    return sum(widths) + len(_gap(table)) * (len(widths) - 1)


def _part_lines(table: Table, widths: list[int]) -> Iterator[StyledLine]:
    columns, gap = table.all_columns, _gap(table)
    texts = [column.is_text for column in columns]
    if table.has_groups:
        rest = iter(widths)
        spans = [_span(table, list(islice(rest, len(own)))) for __, own in table.groups]
        heads = [(head, "bold") for head, __ in table.groups]
        yield from _row_lines(heads, spans, [False] * len(spans), gap)
    if any(column.head for column in columns):
        head_ink = "bold" if table.is_matrix else "underline"
        heads = [(column.head, ink_of(column.head) or head_ink) for column in columns]
        yield from _row_lines(heads, widths, texts, gap)
    for row in table.rows:
        cells = [(cell, ink_of(cell)) for cell in row]
        if table.is_matrix:
            cells[0] = row[0], ink_of(row[0]) or "bold"
        yield from _row_lines(cells, widths, texts, gap)


def _row_lines(
    cells: StyledLine, widths: list[int], texts: list[bool], gap: str
) -> Iterator[StyledLine]:
    folded_cells = map(_folded_cell, (text for text, __ in cells), widths)
    for parts in zip_longest(*folded_cells, fillvalue=""):
        yield [
            ((gap if index else "") + _padded(part, widths[index], texts[index]), cells[index][1])
            for index, part in enumerate(parts)
        ]


def _folded_cell(text: str, width: int) -> list[str]:
    if cell_len(text) <= width:
        return [text]
    lines = [""]
    for word in _WORD.findall(text):
        if lines[-1] and cell_len(lines[-1] + word.rstrip()) > width:
            lines.append("")
        lines[-1] += word
    return [line.rstrip() for line in lines]


def _padded(text: str, width: int, is_text: bool) -> str:
    padding = " " * (width - cell_len(text))
    return text + padding if is_text else padding + text
