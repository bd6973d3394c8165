"""`wgt thesis`: each table of Chapter 7 beside our own run of it."""

import textwrap
from argparse import Namespace
from collections import Counter
from contextlib import suppress
from itertools import groupby
from statistics import fmean

from wgt_classic.cli.output import Styled, columns, progress_bar, show, show_json
from wgt_classic.errors import WgtError, quoted
from wgt_classic.thesis.figures import is_count
from wgt_classic.thesis.results import SGT_SEED, Result, figures_text, results
from wgt_classic.thesis.spread import BINS, Placing, Spread, Verdict, spreads
from wgt_classic.thesis.tables import TABLES

_STATUS_STYLES = {"matched": "green", "close": "yellow", "open": "red"}
_INDENT = " " * 4

Lines = list[Styled | list[Styled]]


def run(args: Namespace) -> None:
    numbers = list(TABLES)
    if args.table is not None:
        numbers = [args.table if "." in args.table else f"7.{args.table}"]
        if numbers[0] not in TABLES:
            raise WgtError(f"there is no table {quoted(args.table)}: they run from 7.1 to 7.13")
    if args.step and (args.json or args.runs):
        raise WgtError("--step replays the menu, so it goes with neither --json nor --runs")
    rows = [result for number in numbers for result in results(TABLES[number])]
    if args.step:
        _step(args, rows)
        return
    found: list[Spread | None] = [None] * len(rows)
    if args.runs:
        with progress_bar(f"{args.runs} seeds") as progress:
            found = spreads(rows, args.runs, progress)
    paired = list(zip(rows, found, strict=True))
    if args.json:
        show_json([row.as_json() | ({"runs": s.as_json()} if s else {}) for row, s in paired])
        return
    for _, table in groupby(paired, lambda pair: pair[0].table.number):
        show(_table(list(table)))
    show(_closing(rows, [spread for spread in found if spread], args.runs))


def _step(args: Namespace, rows: list[Result]) -> None:
    from wgt_classic.screens.program import open_terminal
    from wgt_classic.thesis.replay import replay

    with open_terminal("Chapter 7, replayed") as terminal, suppress(KeyboardInterrupt, EOFError):
        replay(terminal, rows, args.lang or "pt", not args.no_tables)


def _wrapped(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(text, 79, initial_indent=indent, subsequent_indent=indent)


def _table(paired: list[tuple[Result, Spread | None]]) -> Lines:
    rows = [result for result, _ in paired]
    table, names = rows[0].table, list(rows[0].row.printed)
    counted = is_count(names[0])
    figures = "fleet before > after" if counted else ", ".join(names).replace("_", " ")
    lines: Lines = [(f"Table {table.number}  {table.title}", "bold")]
    lines += [*_wrapped(f"{table.question} {table.shows}"), f"Figures: {figures}", ""]
    cells = [
        [
            str(r.number),
            r.row.label,
            figures_text(dict(r.row.printed), True),
            figures_text(r.obtained),
        ]
        for r in rows
    ]
    aligned = columns([["#", "Case", "1987", "Ours"], *cells], "><>>")
    lines.append((f"{aligned[0]}  Status   {'' if counted else 'Fleet'}", "underline"))
    shared_note = len(rows) > 1 and len({result.note for result in rows}) == 1
    for line, (result, spread) in zip(aligned[1:], paired, strict=True):
        status = f"{result.status:7}", _STATUS_STYLES[result.status]
        lines.append([f"{line}  ", status, "" if counted else f"  {result.outcome.resumo.mix}"])
        lines.append((f"{_INDENT}wgt {' '.join(result.command)}", "dim"))
        lines += [] if shared_note else _wrapped(result.note, _INDENT)
        lines += _spread_lines(spread) if spread else []
    lines += _wrapped(rows[0].note) if shared_note else []
    if rows[0].best_of_25:
        lines += ["", *_against_golden(rows)]
    return [*lines, ""]


def _against_golden(rows: list[Result]) -> Lines:
    table = [
        (r.best_of_25 or 0, r.row.background["golden_sgt"], r.row.background["best_known"])
        for r in rows
    ]
    cells = [
        [
            r.row.label,
            f"{ours:.1f}",
            f"{sgt:.0f}",
            f"{ours / sgt - 1:+z.1%}",
            f"{best:.2f}",
            f"{ours / best - 1:+z.1%}",
        ]
        for r, (ours, sgt, best) in zip(rows, table, strict=True)
    ]
    means = [f"{fmean(row[0] / row[column] - 1 for row in table):+z.1%}" for column in (1, 2)]
    heads = ["Case", "Our best of 25", "Golden's SGT", "Gap", "Best known", "Gap"]
    head, *body = columns([heads, *cells, ["Mean", "", "", means[0], "", means[1]]], "<>>>>>")
    how = f"Ours is --method sgt --seed {SGT_SEED}. Golden's comes from the printed percentage."
    return [(head, "underline"), *body, how]


def _spread_lines(spread: Spread) -> list[str]:
    lines = [f"{_INDENT}{_placing_text(placing)}" for placing in spread.placings]
    for verdict in spread.verdicts:
        lines += _wrapped(_verdict_text(verdict), _INDENT)
    return lines


def _placing_text(placing: Placing) -> str:
    tallest = max(placing.histogram)
    bars = ["", *("·▁▂▃▄▅▆▇█"[-(-8 * count // tallest)] for count in placing.histogram), ""]
    bars[placing.printed_bin + 1] = f"[{bars[placing.printed_bin + 1]}]"
    return (
        f"{placing.figure.replace('_', ' '):13} {placing.least:6.0f} {''.join(bars):{BINS + 2}} "
        f"{placing.most:<6.0f} 1987 at percentile {placing.percentile:.0f}"
    )


def _verdict_text(verdict: Verdict) -> str:
    claim, holds, ties, fails = verdict
    runs = holds + ties + fails
    share = holds / max(1, runs)
    return f"{claim}: holds in {holds} of {runs} ({share:.0%}), ties in {ties}, fails in {fails}."


def _closing(rows: list[Result], found: list[Spread], runs: int | None) -> Lines:
    lines: Lines = []
    verdicts = [verdict for spread in found for verdict in spread.verdicts]
    if verdicts:
        lines.append((f"The claims, over seeds 1 to {runs} of every case above", "bold"))
    for claim in dict.fromkeys(verdict.claim for verdict in verdicts):
        counts = zip(*(verdict[1:] for verdict in verdicts if verdict.claim == claim), strict=True)
        lines += _wrapped(_verdict_text(Verdict(claim, *map(sum, counts))))
    if any(spread.placings for spread in found):
        lines += ["In a histogram, [ ] marks where the 1987 figure falls.", ""]
    if statuses := Counter(row.status for row in rows if row.prints_distance_or_cost):
        lines += _wrapped(
            f"Of {statuses.total()} rows that print a distance or a cost, {statuses['matched']} "
            f"are matched (within one unit), {statuses['close']} close (within 2%) and "
            f"{statuses['open']} open. Seeds and speeds were searched for: a match shows only that "
            "the figure can come out." + " Add --runs 200 to see how usual it is." * (not runs)
        )
    return lines
