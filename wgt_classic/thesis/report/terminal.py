"""The report as lines for a terminal of 80 columns."""

import math
import textwrap
from collections.abc import Iterable, Iterator
from itertools import groupby

from wgt_classic.language import say
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.report.blocks import (
    Block,
    Column,
    Grid,
    Heading,
    Histograms,
    Items,
    Paragraph,
)
from wgt_classic.thesis.report.section import figure_name
from wgt_classic.thesis.spread import Placing

Line = list[tuple[str, str]]  # pieces of text, each with its style

_WIDTH = 79
_GAP = "  "
_LEAST_FOLDED = 24  # columns; a last column of long texts is folded, if it has this much room
_BARS = "·▁▂▃▄▅▆▇█"


def lines(blocks: Iterable[Block]) -> Iterator[Line]:
    follows_a_minor_heading = True
    for block in blocks:
        if block_lines := list(_lines_of(block)):
            if not follows_a_minor_heading:
                yield []
            yield from block_lines
            follows_a_minor_heading = isinstance(block, Heading) and block.level == 3


def _lines_of(block: Block) -> Iterator[Line]:
    match block:
        case Heading(text, level):
            yield [(text, "bold")]
            if level < 3:
                yield [(("=" if level == 1 else "-") * len(text), "dim")]
        case Paragraph(text):
            yield from ([(line, "")] for line in _folded(text, _WIDTH))
        case Items():
            yield from _items(block)
        case Grid():
            yield from _grid(block)
        case Histograms():
            yield from _grid(_histograms(block))
            yield from _lines_of(Paragraph(say(wording.BRACKETS)))


def _folded(text: str, width: int) -> list[str]:
    folded = (textwrap.wrap(line, width, break_on_hyphens=False) for line in text.splitlines())
    return [part for parts in folded for part in parts] or [""]


def _items(block: Items) -> Iterator[Line]:
    margin = max(len(label) for label, _ in block.items) + len(_GAP)
    for label, text in block.items:
        parts = [text] if block.are_commands else _folded(text, _WIDTH - margin)
        for index, part in enumerate(parts):
            yield [(("" if index else label).ljust(margin), "dim"), (part, "")]


def _grid(grid: Grid) -> Iterator[Line]:
    for index, part in enumerate(_parts_that_fit(grid)):
        if index:
            yield []
        yield from _table([*grid.keys, *part])


def _parts_that_fit(grid: Grid) -> list[list[Column]]:
    """The columns under one shared head stay together."""
    parts: list[list[Column]] = [[]]
    for _, group in groupby(grid.columns, key=lambda column: column.group or column.is_text):
        columns = list(group)
        widths = _widths([*grid.keys, *parts[-1], *columns])
        if columns[-1] is grid.columns[-1] and columns[-1].is_text:
            widths[-1] = min(widths[-1], _LEAST_FOLDED)
        if parts[-1] and _span(widths) > _WIDTH:
            parts.append([])
        parts[-1] += columns
    return parts


def _widths(columns: list[Column]) -> list[int]:
    widths = []
    for head, group in groupby(columns, key=lambda column: column.group):
        own = [max(map(len, (column.head, *column.cells))) for column in group]
        own[0] += max(0, len(head) - _span(own))
        widths += own
    return widths


def _span(widths: list[int]) -> int:
    return sum(widths) + len(_GAP) * (len(widths) - 1)


def _table(columns: list[Column]) -> Iterator[Line]:
    widths = _widths(columns)
    widths[-1] -= max(0, _span(widths) - _WIDTH)

    def piece(index: int, text: str, style: str) -> tuple[str, str]:
        width = widths[index]
        padded = text.ljust(width) if columns[index].is_text else text.rjust(width)
        return (_GAP if index else "") + padded, style

    if any(column.group for column in columns):
        groups = groupby(zip(columns, widths, strict=True), key=lambda pair: pair[0].group)
        heads = [head.rjust(_span([width for _, width in pairs])) for head, pairs in groups]
        yield [(_GAP.join(heads), "bold")]
    yield [piece(index, column.head, "underline") for index, column in enumerate(columns)]
    for row in range(len(columns[0].cells)):
        cells = [column.cells[row] for column in columns]
        cells[-1], *rest = _folded(cells[-1], widths[-1])
        colours = [column.colours[row] if column.colours else "" for column in columns]
        yield [piece(index, cell, colours[index]) for index, cell in enumerate(cells)]
        for part in rest:
            yield [(" " * (_span(widths) - widths[-1]) + part, "")]


def _histograms(block: Histograms) -> Grid:
    placings = [placing for _, placing in block.charts]
    return Grid(
        [Column("#", [str(result.number) for result, _ in block.charts])],
        [
            Column(say(wording.FIGURE), [figure_name(each.figure) for each in placings], True),
            Column(say(wording.LEAST), [f"{each.least:.0f}" for each in placings]),
            Column(say(wording.SPREAD), [_bars(each) for each in placings], is_text=True),
            Column(say(wording.MOST), [f"{each.most:.0f}" for each in placings]),
            Column(say(wording.BELOW_1987), [f"{each.percentile:.0f}%" for each in placings]),
        ],
    )


def _bars(placing: Placing) -> str:
    tallest = max(placing.histogram)
    bars = [_BARS[math.ceil(8 * count / tallest)] for count in placing.histogram]
    bars = ["", *bars, ""]  # for a 1987 figure below or above them all
    bars[placing.printed_bin + 1] = f"[{bars[placing.printed_bin + 1]}]"
    return "".join(bars)
