"""`wgt thesis`: each table of Chapter 7 beside our own run of it."""

from argparse import Namespace
from contextlib import suppress

from wgt_classic.cli.output import progress_bar, show, show_json, write_page
from wgt_classic.errors import WgtError, quoted
from wgt_classic.language import Phrase, say
from wgt_classic.thesis.report import report, terminal
from wgt_classic.thesis.results import Result, results
from wgt_classic.thesis.spread import Spread, spreads
from wgt_classic.thesis.tables import TABLES

_RUNS_FOR_THE_FINDINGS = 20  # without --runs

_NO_TABLE = Phrase(
    "there is no table {table}: they run from 7.1 to 7.13",
    "não há tabela {table}: elas vão de 7.1 a 7.13",
)
_STEP_ALONE = Phrase(
    "--step replays the menu, so it goes with neither --json nor --runs nor --html",
    "--step repete o menu, e não combina com --json, --runs nem --html",
)
_REPLAYED = Phrase("Chapter 7, replayed", "Capítulo 7, repetido")
_NEW_RUNS = Phrase("new runs", "novas execuções")


def run(args: Namespace) -> None:
    numbers = _tables_asked(args.table)
    if args.step and (args.json or args.runs or args.html):
        raise WgtError(*_STEP_ALONE)
    rows = [result for number in numbers for result in results(TABLES[number])]
    if args.step:
        _step(args, rows)
        return
    runs = args.runs or _RUNS_FOR_THE_FINDINGS
    with progress_bar(say(_NEW_RUNS)) as progress:
        found = spreads(rows, runs, progress, claims_only=not args.runs)
    blocks = report(rows, found, runs, is_detailed=bool(args.runs))
    if args.html:
        from wgt_classic.thesis.report.page import report_page

        write_page(args.html, report_page(blocks))
    if args.json:
        pairs = zip(rows, found, strict=True)
        show_json([_row_json(row, spread if args.runs else None) for row, spread in pairs])
    elif not args.html:
        show([*line] for line in terminal.lines(blocks))


def _tables_asked(typed: str | None) -> list[str]:
    if typed is None:
        return list(TABLES)
    number = typed if "." in typed else f"7.{typed}"
    if number not in TABLES:
        raise WgtError(*_NO_TABLE.filled(table=quoted(typed)))
    return [number]


def _row_json(row: Result, spread: Spread | None) -> dict[str, object]:
    return row.as_json() | ({"runs": spread.as_json()} if spread else {})


def _step(args: Namespace, rows: list[Result]) -> None:
    from wgt_classic.screens.program import open_terminal
    from wgt_classic.thesis.replay import replay

    with open_terminal(say(_REPLAYED)) as screen, suppress(KeyboardInterrupt, EOFError):
        replay(screen, rows, menu=args.lang or "pt", tables=not args.no_tables)
