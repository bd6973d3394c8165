"""The report on Chapter 7 is described once. `terminal.py` and `page.py` show it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from wgt_classic import __version__
from wgt_classic.common.language import _, say
from wgt_classic.pictures.blocks import Heading, Paragraph
from wgt_classic.thesis.conclusions import WeighedConclusion, weighed_conclusions
from wgt_classic.thesis.report import answers, conclusions, counts, wording
from wgt_classic.thesis.report.blocks import Contents, Folded, ReportBlock, ShortOnly
from wgt_classic.thesis.report.day import his_working_day
from wgt_classic.thesis.report.section import anchor_of, table_blocks
from wgt_classic.thesis.report.terms import terms
from wgt_classic.thesis.report.tours import decoys, whose_tours
from wgt_classic.thesis.spread import RowStudy

_INTRODUCTION = _(
    "In 1987, Man Yu Chih's master's thesis asked which delivery vehicles to send out, and on "
    "which routes, given what each costs to hire and to drive. He wrote a program, WGT, to find "
    "out. This report runs his experiments again."
)
_THE_REST = _(
    "--full adds each claim's cases and intervals, the checks of the inputs, what a match proves, "
    "and a command for each row."
)


def report(studies: Sequence[RowStudy], seeds: int) -> list[ReportBlock]:
    """Give the answers, then the tables, and last what stands behind them."""
    rows, tables = [study.result for study in studies], by_table(studies)
    opening = [*counts.how_much(rows), *_answers(weighed_conclusions(studies), seeds)]
    body: list[ReportBlock] = []
    if len(tables) == 1:
        opening = [*_folded(opening)]
        body += [*table_blocks(tables[0], seeds, is_alone=True), *terms(rows)]
    else:
        body += [*terms(rows), *counts.caveats(rows)]
        for table in tables:
            blocks = table_blocks(table, seeds, is_alone=False)
            body += _folded(blocks) if table[0].result.table.checks_inputs else blocks
    for section in (
        _cautions(studies, seeds),
        whose_tours(rows),
        his_working_day(rows),
        decoys(rows),
    ):
        body += _folded(section)
    return _whole(opening, [*body, ShortOnly(say(_THE_REST))])


def conclusions_report(weighed: Sequence[WeighedConclusion], seeds: int) -> list[ReportBlock]:
    anchors = [conclusions.anchor_of(each) for each in weighed]
    method = Paragraph(conclusions.method(weighed, seeds))
    return _whole(
        [*answers.answers(weighed, anchors, seeds), method], [*conclusions.details(weighed)]
    )


def by_table(studies: Sequence[RowStudy]) -> list[list[RowStudy]]:
    return [list(rows) for __, rows in groupby(studies, lambda study: study.result.table.number)]


def _answers(weighed: Sequence[WeighedConclusion], seeds: int) -> Iterator[ReportBlock]:
    if weighed:
        anchors = [anchor_of(each.conclusion.table) for each in weighed]
        yield from answers.answers(weighed, anchors, seeds)
        further = say(_("wgt thesis --conclusions gives each case."))
        yield from _folded([Paragraph(f"{conclusions.method(weighed, seeds)} {further}")])


def _folded(blocks: Iterable[ReportBlock]) -> Iterator[ReportBlock]:
    if listed := list(blocks):
        yield Folded(say(_("Details")), listed)


def _whole(opening: list[ReportBlock], body: list[ReportBlock]) -> list[ReportBlock]:
    source = _(
        "Man Yu Chih, Influência dos custos fixos e variáveis na roteirização de frotas "
        "de veículos de capacidades variadas, master's dissertation, Escola Politécnica "
        "da USP, São Paulo, 1987. Made by WGT Classic {version}.",
        version=__version__,
    )
    body = [*body, Heading(say(_("Source")), 2, "source"), Paragraph(say(source))]
    firsts = [block.blocks[0] if isinstance(block, Folded) else block for block in body]
    contents = Contents([block for block in firsts if isinstance(block, Heading) and block.anchor])
    return [
        Heading(say(wording.TITLE), 1),
        Paragraph(say(_INTRODUCTION)),
        *opening,
        contents,
        *body,
    ]


def _cautions(studies: Sequence[RowStudy], seeds: int) -> Iterator[ReportBlock]:
    """Give each caution once, and only if it bears on one of these rows."""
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
        yield Heading(say(_("How to read the details")), 2, "reading")
        yield from map(Paragraph, cautions)
