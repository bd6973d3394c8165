"""The report on Chapter 7, described once. `terminal.py` and `page.py` show it."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from wgt_classic import __version__
from wgt_classic.language import _, say
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.report.blocks import Block, Heading, Paragraph
from wgt_classic.thesis.report.findings import Paired, findings
from wgt_classic.thesis.report.section import table_blocks
from wgt_classic.thesis.report.tours import decoys, whose_tours
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import SeedStatistics


def report(
    rows: Sequence[Result], spreads: Sequence[SeedStatistics | None], runs: int, is_detailed: bool
) -> Iterator[Block]:
    """The spreads are over seeds 1 to `runs`. A detailed report shows them row by row."""
    pairs = zip(rows, spreads, strict=True)
    tables: list[Paired] = [
        list(group) for _, group in groupby(pairs, lambda pair: pair[0].table.number)
    ]
    yield Heading(say(wording.TITLE), 1)
    yield Paragraph(
        say(
            _(
                "Man Yu Chih, Influência dos custos fixos e variáveis na roteirização de frotas "
                "de veículos de capacidades variadas, master's dissertation, Escola Politécnica "
                "da USP, São Paulo, 1987. Made by WGT Classic {version}.",
                version=__version__,
            )
        )
    )
    yield from whose_tours(rows)
    yield from findings(tables, runs, is_detailed)
    for paired in tables:
        own_spreads = [spread if is_detailed else None for _, spread in paired]
        yield from table_blocks([result for result, _ in paired], own_spreads, runs)
    yield from decoys(rows)
