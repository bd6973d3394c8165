"""`wgt thesis`: each table of Chapter 7 beside our own run of it."""

import textwrap
from argparse import Namespace
from contextlib import suppress

from wgt_classic.cli.output import Styled, columns, progress_bar, show, show_json, write_page
from wgt_classic.errors import WgtError, quoted
from wgt_classic.thesis import wording
from wgt_classic.thesis.report import Paired, Report
from wgt_classic.thesis.results import Result, results
from wgt_classic.thesis.spread import BINS, Placing, Spread, spreads
from wgt_classic.thesis.tables import TABLES

_STATUS_STYLES = {"matched": "green", "close": "yellow", "open": "red"}
_INDENT = " " * 4

Lines = list[Styled | list[Styled]]


def run(args: Namespace) -> None:
    numbers = list(TABLES)
    if args.table is not None:
        numbers = [args.table if "." in args.table else f"7.{args.table}"]
        if numbers[0] not in TABLES:
            raise WgtError(
                f"there is no table {quoted(args.table)}: they run from 7.1 to 7.13",
                f"nao ha tabela {quoted(args.table)}: elas vao de 7.1 a 7.13",
            )
    if args.step and (args.json or args.runs or args.html):
        raise WgtError(
            "--step replays the menu, so it goes with neither --json nor --runs nor --html",
            "--step repete o menu, e nao combina com --json, --runs nem --html",
        )
    rows = [result for number in numbers for result in results(TABLES[number])]
    if args.step:
        _step(args, rows)
        return
    found: list[Spread | None] = [None] * len(rows)
    if args.runs:
        with progress_bar(f"--runs {args.runs}") as progress:
            found = spreads(rows, args.runs, progress)
    report = Report(list(zip(rows, found, strict=True)), args.runs, args.lang or "en")
    if args.html:
        from wgt_classic.thesis.page import report_page

        write_page(args.html, report_page(report))
    if args.json:
        show_json([r.as_json() | ({"runs": s.as_json()} if s else {}) for r, s in report.paired])
    elif not args.html:
        for _, paired in report.tables():
            show(_table(report, paired))
        show(_closing(report))


def _step(args: Namespace, rows: list[Result]) -> None:
    from wgt_classic.screens.program import open_terminal
    from wgt_classic.thesis.replay import replay

    status = wording.REPLAYED.say(args.lang or "en")
    with open_terminal(status) as terminal, suppress(KeyboardInterrupt, EOFError):
        replay(terminal, rows, args.lang, not args.no_tables)


def _wrapped(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(text, 79, initial_indent=indent, subsequent_indent=indent)


def _table(report: Report, paired: list[Paired]) -> Lines:
    rows = [result for result, _ in paired]
    table, (notes, shared_note) = rows[0].table, report.notes(rows)
    lines: Lines = [(report.title(table), "bold")]
    lines += _wrapped(f"{report.say(table.question)} {report.say(table.shows)}")
    lines += [report.figure_names(rows[0]), ""]
    cells = report.cells(rows)
    head, *aligned = columns([row[:4] for row in cells], "><>>")
    fleet = cells[0][5] * any(row[5] for row in cells[1:])
    lines.append((f"{head}  {cells[0][4]:7}  {fleet}", "underline"))
    for line, row, note, (result, spread) in zip(aligned, cells[1:], notes, paired, strict=True):
        lines.append([f"{line}  ", (f"{row[4]:7}", _STATUS_STYLES[result.status]), f"  {row[5]}"])
        lines.append((f"{_INDENT}wgt {' '.join(result.command)}", "dim"))
        lines += _wrapped(report.evidence(result.evidence), _INDENT) if result.evidence else []
        lines += _wrapped(note, _INDENT)
        if spread:
            lines += [f"{_INDENT}{_placing_text(report, each)}" for each in spread.placings]
            lines += [
                s for each in spread.verdicts for s in _wrapped(report.verdict(each), _INDENT)
            ]
    lines += _wrapped(shared_note)
    if rows[0].best_of_25:
        cells, how = report.against_golden(rows)
        head, *body = columns(cells, "<>>>>>")
        lines += ["", (head, "underline"), *body, how]
    return [*lines, ""]


def _placing_text(report: Report, placing: Placing) -> str:
    tallest = max(placing.histogram)
    bars = ["", *("·▁▂▃▄▅▆▇█"[-(-8 * count // tallest)] for count in placing.histogram), ""]
    bars[placing.printed_bin + 1] = f"[{bars[placing.printed_bin + 1]}]"
    return (
        f"{report.figure_name(placing.figure):14} {placing.least:6.0f} {''.join(bars):{BINS + 2}} "
        f"{placing.most:<6.0f} {report.say(wording.PERCENTILE, percentile=placing.percentile)}"
    )


def _closing(report: Report) -> Lines:
    lines: Lines = []
    if any(spread and spread.placings for _, spread in report.paired):
        lines += [report.say(wording.BRACKETS), ""]
    for title, items in ((wording.GROUPS, report.groups()), (wording.CLAIMS, report.claims())):
        if items:
            lines.append((report.say(title, runs=report.runs), "bold"))
            lines += [*(line for item in items for line in _wrapped(item)), ""]
    head, *body = columns(report.overview(), "<>>>><")
    lines += [(report.say(wording.OVERVIEW), "bold"), (head, "underline"), *body, ""]
    return [*lines, *_wrapped(report.headline())]
