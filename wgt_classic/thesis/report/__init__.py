"""The report on Chapter 7, described once. `terminal.py` and `page.py` show it."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from wgt_classic import __version__
from wgt_classic.language import say
from wgt_classic.thesis.evidence import groups_with
from wgt_classic.thesis.experiment import SEEDS_SEARCHED
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.report.blocks import Block, Column, Grid, Heading, Items, Paragraph
from wgt_classic.thesis.report.findings import finding
from wgt_classic.thesis.report.section import evidence_columns, strength_column, table_blocks
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import Spread
from wgt_classic.thesis.tables import ROWS

Paired = list[tuple[Result, Spread | None]]


def report(
    rows: Sequence[Result], spreads: Sequence[Spread | None], runs: int, is_detailed: bool
) -> Iterator[Block]:
    """The spreads are over seeds 1 to `runs`. A detailed report shows them row by row."""
    pairs = zip(rows, spreads, strict=True)
    tables = [list(group) for _, group in groupby(pairs, lambda pair: pair[0].table.number)]
    yield Heading(say(wording.TITLE), 1)
    yield Paragraph(say(wording.SOURCE, version=__version__))
    yield from _findings(tables, runs, is_detailed)
    yield from _headline(rows)
    for paired in tables:
        own_spreads = [spread if is_detailed else None for _, spread in paired]
        yield from table_blocks([result for result, _ in paired], own_spreads, runs)
    yield from _shared_seeds(rows)


def _findings(tables: list[Paired], runs: int, is_detailed: bool) -> Iterator[Block]:
    items = [
        (paired[0][0].table.number, finding(paired))
        for paired in tables
        if paired[0][0].table.finding
    ]
    if not items:
        return
    yield Heading(say(wording.FINDINGS), 2)
    yield Items(items)
    if any(result.row.claims for paired in tables for result, _ in paired):
        advice = "" if is_detailed else say(wording.ADD_RUNS)
        yield Paragraph(f"{say(wording.NEW_TOURS, runs=runs)} {advice}".strip())


def _headline(rows: Sequence[Result]) -> Iterator[Block]:
    priced = [result for result in rows if result.row.prints_distance_or_cost]
    if not priced:
        return
    statuses = [result.status for result in priced]
    strengths = [result.evidence.strong for result in priced if result.evidence]
    counts = {name: statuses.count(name) for name in ("matched", "close", "open")}
    yield Heading(say(wording.HOW_CLOSE), 2)
    yield Paragraph(say(wording.HEADLINE, rows=len(priced), **counts))
    if strengths:
        strong, weak = strengths.count(True), strengths.count(False)
        yield Paragraph(say(wording.SEARCH, seeds=SEEDS_SEARCHED, strong=strong, weak=weak))
        yield Paragraph(say(wording.DECOYS))


def _shared_seeds(rows: Sequence[Result]) -> Iterator[Block]:
    groups = list(groups_with({result.key for result in rows}))
    if not groups:
        return
    problems = [ROWS[keys[0]].run.problem_name for keys, _ in groups]
    evidence = [each for _, each in groups]
    yield Heading(say(wording.SHARED_SEEDS), 2)
    yield Paragraph(say(wording.WHY_SHARED))
    yield Grid(
        [Column(say(wording.PROBLEM), problems, is_text=True)],
        [
            *evidence_columns(evidence),
            strength_column(evidence),
            Column(say(wording.ROWS), [_listed(keys) for keys, _ in groups], is_text=True),
        ],
    )


def _listed(keys: list[str]) -> str:
    """From 7.4/1, 7.4/2 and 7.8/1 to "7.4/1,2 7.8/1"."""
    tables = groupby((key.split("/") for key in keys), key=lambda key: key[0])
    return " ".join(f"{table}/{','.join(row for _, row in rows)}" for table, rows in tables)
