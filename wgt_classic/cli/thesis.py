"""`wgt thesis`: each table of Chapter 7 beside our own run of it."""

import re
from contextlib import suppress
from itertools import groupby

from wgt_classic.cli.console import (
    INTERRUPTED,
    RUNS_SO_FAR,
    notify,
    progress_bar,
    show,
    show_json,
)
from wgt_classic.cli.options import ThesisOptions
from wgt_classic.cli.outputs import Outputs
from wgt_classic.cli.provenance import Provenance
from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.tables.csv_out import table as csv_table
from wgt_classic.language import _, say
from wgt_classic.pictures.latex import latex_tables
from wgt_classic.thesis.report import report, terminal
from wgt_classic.thesis.report.export import captioned_tables, csv_rows
from wgt_classic.thesis.report.page import report_page
from wgt_classic.thesis.results import Result, results
from wgt_classic.thesis.spread import SeedStatistics, spreads
from wgt_classic.thesis.tables import TABLES

_RUNS_FOR_THE_FINDINGS = 20  # without --runs


def run(options: ThesisOptions) -> None:
    if options.no_tables and not options.step:
        notify(_("--no-tables is used only with --step"))
    if options.step and (
        options.json or options.runs or options.html or options.csv or options.latex
    ):
        raise WgtError(
            _(
                "--step replays the menu, so it does not go with --json, --runs, --html, --csv or "
                "--latex"
            )
        )
    outputs = Outputs(
        {"csv": options.csv, "latex": options.latex, "html": options.html}, options.json
    )
    _refuse_a_table_as_a_file(outputs)
    rows = _rows_asked(options.table)
    if options.step:
        _step(options, rows)
        return
    asked = options.runs or _RUNS_FOR_THE_FINDINGS
    with progress_bar(say(RUNS_SO_FAR)) as progress:
        found, runs = spreads(rows, asked, progress, claims_only=not options.runs)
    if runs < asked:
        notify(INTERRUPTED.filled(done=runs, count=asked))
    blocks = report(rows, found, runs, is_detailed=bool(options.runs))
    credit = Provenance.of(options.typed).credit
    writers = {
        "html": lambda: report_page(blocks, credit),
        "csv": lambda: csv_table(csv_rows(rows)),
        "latex": lambda: latex_tables(captioned_tables(rows), credit),
    }
    with outputs.written(writers):
        if options.json:
            pairs = zip(rows, found, strict=True)
            show_json([_row_json(row, spread if options.runs else None) for row, spread in pairs])
        elif not (options.html or outputs.prints_a_document):
            show([*line] for line in terminal.lines(blocks))


def _refuse_a_table_as_a_file(outputs: Outputs) -> None:
    for option, name in outputs.targets.items():
        if re.fullmatch(r"(7\.)?\d\d?(/\d+)?", name):
            raise WgtError(
                _(
                    "is {name} a table or a file? For that table, put it before --{option}. For a "
                    "file of that name, write --{option} ./{name}",
                    option=option,
                    name=name,
                )
            )


def _rows_asked(typed: str | None) -> list[Result]:
    """All of them, a table's, or the one of "7.6/2"."""
    if typed is None:
        return [result for table in TABLES.values() for result in results(table)]
    table, slash, row = typed.partition("/")
    number = table if "." in table else f"7.{table}"
    if number not in TABLES:
        raise WgtError(
            _("there is no table {table}: they run from 7.1 to 7.13", table=quoted(table))
        )
    rows = results(TABLES[number])
    asked = [result for result in rows if not slash or str(result.number) == row]
    if not asked:
        raise WgtError(
            _(
                "Table {table} has no row {row}: its rows run from 1 to {rows}",
                table=number,
                row=quoted(row),
                rows=len(rows),
            )
        )
    return asked


def _row_json(row: Result, spread: SeedStatistics | None) -> dict[str, object]:
    return row.as_json() | ({"runs": spread.as_json()} if spread else {})


def _step(options: ThesisOptions, rows: list[Result]) -> None:
    from wgt_classic.screens.palette import has_terminal
    from wgt_classic.screens.program import open_terminal
    from wgt_classic.thesis.cards import finished_table
    from wgt_classic.thesis.replay import Replay

    table = rows
    with (
        open_terminal(say(_("Chapter 7, replayed"))) as screen,
        suppress(KeyboardInterrupt, EOFError),
    ):
        replay = Replay(screen, menu=options.lang or "pt", tables=not options.no_tables)
        for __, group in groupby(rows, key=lambda result: result.table.number):
            table = list(group)
            replay.table(table)
    if has_terminal():  # whose full screen is wiped as it closes
        show([*line] for line in terminal.lines(finished_table(table)))
