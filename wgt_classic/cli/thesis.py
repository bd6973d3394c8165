"""`wgt thesis`: each table of Chapter 7 beside our own run of it."""

import re
from collections.abc import Callable, Iterable

from wgt_classic.cli.console import INTERRUPTED, RUNS_SO_FAR, notify, progress_bar, show, show_json
from wgt_classic.cli.options import ThesisOptions
from wgt_classic.cli.outputs import Outputs
from wgt_classic.cli.provenance import Provenance
from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import _, say
from wgt_classic.files.tables.csv_out import Field
from wgt_classic.files.tables.csv_out import table as csv_table
from wgt_classic.pictures.blocks.latex import latex_tables
from wgt_classic.pictures.blocks.table import CaptionedTable
from wgt_classic.thesis.conclusions import CONCLUSIONS, weighed_conclusions
from wgt_classic.thesis.report import conclusions_report, report, terminal
from wgt_classic.thesis.report.blocks import ReportBlock
from wgt_classic.thesis.report.export import conclusions_csv_rows, csv_rows
from wgt_classic.thesis.report.page import report_page
from wgt_classic.thesis.report.paper import conclusion_tables, report_tables
from wgt_classic.thesis.results import Result, results
from wgt_classic.thesis.spread import RowStudy, studied
from wgt_classic.thesis.tables import TABLES

_USUAL_RUNS = 200


def run(options: ThesisOptions) -> None:
    of_the_menu = {
        "--guide": options.guide,
        "--pace": options.pace,
        "--no-tables": options.no_tables,
    }
    for option, is_given in of_the_menu.items():
        if is_given and not options.step:
            notify(_("{option} is used only with --step", option=option))
    if options.full and options.step:
        notify(_("--full changes the report, and not the steps"))
    files = {"csv": options.csv, "latex": options.latex, "html": options.html}
    if options.step and any((options.json, options.runs, options.conclusions, *files.values())):
        raise WgtError(
            _(
                "--step replays the menu, so it does not go with --conclusions, --json, --runs, "
                "--html, --csv or --latex"
            )
        )
    _refuse_a_table_as_a_file(files)
    outputs = Outputs(files, options.json)
    outputs.protect()
    if options.step:
        from wgt_classic.cli.thesis_step import step_through  # it loads the whole menu

        step_through(options, _rows_asked(options.table))
    elif options.conclusions:
        _conclusions(options, outputs)
    else:
        _tables(options, outputs)


def _tables(options: ThesisOptions, outputs: Outputs) -> None:
    rows = _rows_asked(options.table)
    if options.json and not (options.runs or outputs.targets):  # so no new tour is needed
        show_json([result.as_json() for result in rows])
        return
    studies, seeds = _studied(rows, options.runs, places_figures=bool(options.runs))
    _give(
        options,
        outputs,
        report(studies, seeds),
        csv_lines=lambda: csv_rows(studies, seeds),
        tables=lambda: report_tables(studies, seeds),
        document=lambda: [each.as_json() for each in (studies if options.runs else rows)],
    )


def _conclusions(options: ThesisOptions, outputs: Outputs) -> None:
    rows = _rows_of_the_conclusions(options.table)
    studies, seeds = _studied(rows, options.runs, places_figures=False)
    weighed = weighed_conclusions(studies)
    _give(
        options,
        outputs,
        conclusions_report(weighed, seeds),
        csv_lines=lambda: conclusions_csv_rows(weighed, seeds),
        tables=lambda: conclusion_tables(weighed, seeds),
        document=lambda: {
            **Provenance.of(options.typed).as_json(),
            "runs": seeds,
            "conclusions": [each.as_json() for each in weighed],
        },
    )


def _studied(
    rows: list[Result], runs: int | None, places_figures: bool
) -> tuple[list[RowStudy], int]:
    asked = runs or _USUAL_RUNS
    with progress_bar(say(RUNS_SO_FAR)) as progress:
        studies, finished = studied(rows, asked, progress, places_figures)
    if finished < asked:
        notify(INTERRUPTED.filled(done=finished, count=asked))
    return studies, finished


def _give(
    options: ThesisOptions,
    outputs: Outputs,
    blocks: list[ReportBlock],
    csv_lines: Callable[[], list[list[Field]]],
    tables: Callable[[], Iterable[CaptionedTable]],
    document: Callable[[], object],
) -> None:
    """Show the report, or write the exports. Each export is made only if it was asked for."""
    credit = Provenance.of(options.typed).credit
    writers = {
        "html": lambda: report_page(blocks, credit, options.full),
        "csv": lambda: csv_table(csv_lines()),
        "latex": lambda: latex_tables(tables(), credit),
    }
    with outputs.written(writers):
        if options.json:
            show_json(document())
        elif not (options.html or outputs.prints_a_document):
            show(terminal.lines(blocks, options.full))


def _refuse_a_table_as_a_file(files: dict[str, str | None]) -> None:
    for option, name in files.items():
        if name and re.fullmatch(r"(7\.)?\d\d?(/\d+)?", name):
            raise WgtError(
                _(
                    "is {name} a table or a file? For that table, put it before --{option}. For a "
                    "file of that name, write --{option} ./{name}",
                    option=option,
                    name=name,
                )
            )


def _rows_asked(typed: str | None) -> list[Result]:
    """List all the rows, or a table's, or the one of "7.6/2"."""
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


def _rows_of_the_conclusions(typed: str | None) -> list[Result]:
    tables = [conclusion.table for conclusion in CONCLUSIONS]
    if typed is None:
        return [result for table in tables for result in results(TABLES[table])]
    rows = _rows_asked(typed)
    if "/" in typed or rows[0].table.number not in tables:
        raise WgtError(
            _(
                "each conclusion rests on a whole table ({tables}): name one of those, or none",
                tables=", ".join(tables),
            )
        )
    return rows
