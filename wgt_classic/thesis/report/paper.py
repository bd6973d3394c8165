"""The report's tables for a paper. Each caption says what the report says around its table."""

from collections.abc import Iterator, Sequence

from wgt_classic.common.language import _, say
from wgt_classic.pictures.blocks.table import CaptionedTable
from wgt_classic.thesis.conclusions import WeighedConclusion, weighed_conclusions
from wgt_classic.thesis.report import by_table, conclusions, section, wording
from wgt_classic.thesis.report.claims import claim_tables
from wgt_classic.thesis.report.tours import evidence_tables
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.spread import RowStudy


def report_tables(studies: Sequence[RowStudy], seeds: int) -> Iterator[CaptionedTable]:
    for rows in by_table(studies):
        yield _beside_1987([study.result for study in rows])
        table = rows[0].result.table
        name = f"{say(wording.TABLE, table=table.number)}: {say(table.title)}."
        for caption, grid in _further_tables(rows, seeds):
            yield f"{name} {caption}", grid
    yield from conclusion_tables(weighed_conclusions(studies), seeds)
    yield from evidence_tables([study.result for study in studies])


def conclusion_tables(weighed: Sequence[WeighedConclusion], seeds: int) -> Iterator[CaptionedTable]:
    for each in weighed:
        title = say(
            _(
                "Conclusion {number} of Man Yu Chih (1987): {text}.",
                number=each.conclusion.number,
                text=each.conclusion.text,
            )
        )
        method = conclusions.method([each], seeds)
        for caption, table in conclusions.effect_tables(each):
            yield f"{title} {conclusions.standing(each)} {caption} {method}", table


def _beside_1987(rows: list[Result]) -> CaptionedTable:
    table, grid = rows[0].table, section.comparison(rows)
    caption = [
        say(
            _(
                "Table {table} of Man Yu Chih (1987), beside our runs: {title}.",
                table=table.number,
                title=table.title,
            )
        )
    ]
    if rows[0].row.depends_on_its_tour:
        grid.columns.append(section.seed_column(rows))
    if days := section.on_the_days(rows):
        caption.append(days)
    if any(result.parted_from for result in rows):
        caption.append(say(wording.NOT_PAIRED))
    return " ".join([*caption, *_in_a_line(section.row_notes(rows))]), grid


def _further_tables(studies: list[RowStudy], seeds: int) -> Iterator[CaptionedTable]:
    rows = [study.result for study in studies]
    if rows[0].best_of_25:
        caption, table = section.against_golden(rows)
        yield f"{say(wording.BEST_OF_25)}. {caption}", table
    for caption, table in claim_tables(studies):
        yield f"{caption} {say(wording.NEW_TOURS, seeds=seeds)}", table
    if charts := section.placings(studies):
        yield f"{say(wording.AMONG_THE_SEEDS, runs=seeds)}.", section.placing_table(charts)
    if rows[0].row.depends_on_its_tour:
        sentences = [f"{say(wording.BEHIND)}.", *_in_a_line(section.parted_notes(rows))]
        if "fleet" in rows[0].row.as_scanned:
            sentences.append(say(wording.SCANNED_COUNTS))
        yield " ".join(sentences), section.behind(rows)


def _in_a_line(notes: list[tuple[str, str]]) -> list[str]:
    return [" ".join([f"({label})", *text.splitlines()]) for label, text in notes]
