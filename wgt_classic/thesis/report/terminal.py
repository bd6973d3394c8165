"""The report as lines for a terminal of 80 columns."""

import math
from collections.abc import Iterable, Iterator

from wgt_classic.common.language import _, say
from wgt_classic.pictures.grids import (
    GAP,
    WIDTH,
    PrintedColumn,
    PrintedTable,
    StyledLine,
    folded,
    grid_lines,
)
from wgt_classic.thesis.report.blocks import Block, Heading, Histograms, Notes, Paragraph
from wgt_classic.thesis.report.section import placing_table
from wgt_classic.thesis.spread import Distribution

_BARS = "·▁▂▃▄▅▆▇█"


def lines(blocks: Iterable[Block]) -> Iterator[StyledLine]:
    follows_a_minor_heading = True
    for block in blocks:
        if block_lines := list(_lines_of(block)):
            if not follows_a_minor_heading:
                yield []
            yield from block_lines
            follows_a_minor_heading = isinstance(block, Heading) and block.level == 3


def _lines_of(block: Block) -> Iterator[StyledLine]:
    match block:
        case Heading(text, level, __):
            yield [(text, "bold")]
            if level < 3:
                yield [(("=" if level == 1 else "-") * len(text), "dim")]
        case Paragraph(text):
            yield from ([(line, "")] for line in folded(text, WIDTH))
        case Notes():
            yield from _items(block)
        case PrintedTable():
            yield from grid_lines(block)
        case Histograms():
            yield from grid_lines(_histograms(block))
            yield from _lines_of(Paragraph(say(_("[ ] marks where the 1987 figure falls."))))


def _items(block: Notes) -> Iterator[StyledLine]:
    margin = max(len(label) for label, _ in block.items) + len(GAP)
    for label, text in block.items:
        parts = [text] if block.are_commands else folded(text, WIDTH - margin)
        for index, part in enumerate(parts):
            yield [(("" if index else label).ljust(margin), "dim"), (part, "")]


def _histograms(block: Histograms) -> PrintedTable:
    table = placing_table(block.charts)
    bars = [_bars(placing) for __, placing in block.charts]
    table.columns.insert(2, PrintedColumn(say(_("Spread")), bars, is_text=True))  # after the least
    return table


def _bars(placing: Distribution) -> str:
    tallest = max(placing.histogram)
    bars = [_BARS[math.ceil(8 * count / tallest)] for count in placing.histogram]
    bars = ["", *bars, ""]  # for a 1987 figure below or above them all
    bars[placing.printed_bin + 1] = f"[{bars[placing.printed_bin + 1]}]"
    return "".join(bars)
