"""The report as lines for a terminal of 80 columns."""

import math
from collections.abc import Iterable, Iterator

from wgt_classic.common.language import _, say
from wgt_classic.pictures.blocks import Heading, Paragraph
from wgt_classic.pictures.blocks.table import Column, Table
from wgt_classic.pictures.blocks.text import StyledLine, block_lines
from wgt_classic.thesis.report.blocks import (
    Contents,
    Folded,
    Histograms,
    LinkedAnswer,
    Maps,
    ReportBlock,
    ShortOnly,
)
from wgt_classic.thesis.report.section import placing_table
from wgt_classic.thesis.spread import Distribution

_BARS = "·▁▂▃▄▅▆▇█"


def lines(blocks: Iterable[ReportBlock], is_full: bool = False) -> Iterator[StyledLine]:
    follows_a_minor_heading = True
    for block in _unfolded(blocks) if is_full else blocks:
        if own := _lines_of(block):
            if not follows_a_minor_heading:
                yield []
            yield from own
            follows_a_minor_heading = isinstance(block, Heading) and block.level == 3


def _unfolded(blocks: Iterable[ReportBlock]) -> Iterator[ReportBlock]:
    for block in blocks:
        if isinstance(block, Folded):
            yield from _unfolded(block.blocks)
        elif not isinstance(block, ShortOnly):
            yield block


def _lines_of(block: ReportBlock) -> list[StyledLine]:
    match block:
        case Contents() | Maps() | Folded():
            return []
        case ShortOnly(text):
            return block_lines(Paragraph(text, "dim"))
        case LinkedAnswer(question, answer, link, __):
            asked, answered = Paragraph(question, "bold"), Paragraph(f"   {answer} {link}")
            return block_lines(asked) + block_lines(answered)
        case Histograms():
            key = Paragraph(say(_("[ ] marks where the 1987 figure falls.")))
            return block_lines(_histograms(block)) + block_lines(key)
        case _:
            return block_lines(block)


def _histograms(block: Histograms) -> Table:
    table = placing_table(block.charts)
    bars = [_bars(placing) for __, placing in block.charts]
    table.columns.insert(2, Column(say(_("Spread")), bars, is_text=True))  # after the least
    return table


def _bars(placing: Distribution) -> str:
    tallest = max(placing.histogram)
    bars = [_BARS[math.ceil(8 * count / tallest)] for count in placing.histogram]
    bars = ["", *bars, ""]  # for a 1987 figure below or above them all
    bars[placing.printed_bin + 1] = f"[{bars[placing.printed_bin + 1]}]"
    return "".join(bars)
