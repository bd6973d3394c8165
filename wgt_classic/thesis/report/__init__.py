"""The report on Chapter 7, described once. `terminal.py` and `page.py` show it."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from wgt_classic import __version__
from wgt_classic.common.language import _, say
from wgt_classic.pictures.blocks import Heading, Paragraph
from wgt_classic.thesis.conclusions import WeighedConclusion, weighed_conclusions
from wgt_classic.thesis.report import conclusions, wording
from wgt_classic.thesis.report.blocks import Contents, ReportBlock
from wgt_classic.thesis.report.counts import how_much
from wgt_classic.thesis.report.day import his_working_day
from wgt_classic.thesis.report.section import table_blocks
from wgt_classic.thesis.report.tours import decoys, whose_tours
from wgt_classic.thesis.spread import RowStudy


def report(studies: Sequence[RowStudy], seeds: int) -> list[ReportBlock]:
    """The verdict, then the tables, and last what stands behind them."""
    rows = [study.result for study in studies]
    opening: list[ReportBlock] = []
    if weighed := weighed_conclusions(studies):
        opening += conclusions.summary(weighed, seeds)
        opening.append(Paragraph(say(_("wgt thesis --conclusions gives each case."))))
    opening += how_much(rows)
    rest: list[ReportBlock] = []
    for table in by_table(studies):
        rest += table_blocks(table, seeds)
    rest += [*_cautions(studies, seeds), *whose_tours(rows), *his_working_day(rows), *decoys(rows)]
    return _whole(say(wording.TITLE), opening, rest)


def conclusions_report(weighed: Sequence[WeighedConclusion], seeds: int) -> list[ReportBlock]:
    title = say(_("Chapter 8 of the thesis, weighed"))
    return _whole(title, [*conclusions.summary(weighed, seeds)], [*conclusions.details(weighed)])


def by_table(studies: Sequence[RowStudy]) -> list[list[RowStudy]]:
    return [list(rows) for __, rows in groupby(studies, lambda study: study.result.table.number)]


def _whole(title: str, opening: list[ReportBlock], rest: list[ReportBlock]) -> list[ReportBlock]:
    source = _(
        "Man Yu Chih, Influência dos custos fixos e variáveis na roteirização de frotas "
        "de veículos de capacidades variadas, master's dissertation, Escola Politécnica "
        "da USP, São Paulo, 1987. Made by WGT Classic {version}.",
        version=__version__,
    )
    rest = [*rest, Heading(say(_("Source")), 2, "source"), Paragraph(say(source))]
    contents = Contents([block for block in rest if isinstance(block, Heading) and block.anchor])
    return [Heading(title, 1), *opening, contents, *rest]


def _cautions(studies: Sequence[RowStudy], seeds: int) -> Iterator[ReportBlock]:
    """Each is said once, and only if it bears on one of these rows."""
    cautions = []
    if claims := [claim for study in studies for claim in study.claims]:
        cautions.append(say(wording.NEW_TOURS, seeds=seeds))
        if any(claim.by_speed for claim in claims):
            cautions[-1] += f" {say(wording.SPEEDS)}"
    if any(study.distributions for study in studies):
        cautions.append(say(wording.TIES_COUNT_HALF))
    if any("fleet" in study.result.row.as_scanned for study in studies):
        cautions.append(say(wording.SCANNED_COUNTS))
    if any(study.result.parted_from for study in studies):
        cautions.append(say(wording.NOT_PAIRED))
    if cautions:
        yield Heading(say(_("How to read the tables")), 2, "reading")
        yield from map(Paragraph, cautions)
