"""The rows for other programs: as CSV, and as LaTeX tables."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from wgt_classic.files.tables.csv_out import Field
from wgt_classic.language import _, say
from wgt_classic.pictures.latex import CaptionedTable
from wgt_classic.thesis.report import wording
from wgt_classic.thesis.report.section import comparison, seed_column
from wgt_classic.thesis.results import Result


def csv_rows(rows: Sequence[Result]) -> Iterator[list[Field]]:
    """A line for each row, with a column for whatever any of them has."""
    records = [_record(result) for result in rows]
    heads = list(dict.fromkeys(head for record in records for head in record))
    heads.sort(key=lambda head: head in ("command", "note"))  # the long texts go last
    yield list(heads)
    for record in records:
        yield [record.get(head) for head in heads]


def _record(result: Result) -> dict[str, Field]:
    entry = result.as_json()
    record = {key: entry[key] for key in ("table", "row", "label", "status", "tour")}
    record["seed"] = str(result.fit.seed)
    record["fitted_velocidade"] = result.fit.velocidade
    record["fleet"] = result.outcome.resumo.mix
    for name, text in result.row.as_scanned.items():
        record[f"scanned_{name}"] = text
    for name, printed in result.row.printed.items():
        record[f"printed_{name}"], record[f"obtained_{name}"] = printed, result.obtained[name]
    return record | {"command": " ".join(["wgt", *result.command]), "note": entry["note"]}


def captioned_tables(rows: Sequence[Result]) -> list[CaptionedTable]:
    groups = groupby(rows, key=lambda result: result.table.number)
    return [_beside_1987(list(group)) for _, group in groups]


def _beside_1987(rows: list[Result]) -> CaptionedTable:
    table, grid = rows[0].table, comparison(rows)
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
        grid.columns.append(seed_column(rows))
    if any(result.fit.velocidade for result in rows):
        caption.append(say(_("The speeds are fitted.")))
    if any(result.parted_from for result in rows):
        caption.append(say(wording.NOT_PAIRED))
    return " ".join(caption), grid
