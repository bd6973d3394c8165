"""`wgt compare`: every method on one problem."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from wgt_classic.cli.case import Case, case_from, overpayment
from wgt_classic.cli.console import CTRL_C, Styled, columns, notify, progress_bar, show, show_json
from wgt_classic.cli.input_summary import warning_lines
from wgt_classic.cli.options import CompareOptions
from wgt_classic.errors import UnsolvableError, errors_at
from wgt_classic.files.bundled import best_known
from wgt_classic.language import Words, _, ngettext, say
from wgt_classic.methods.comparison import Comparison, Entry, RunSettings, compare, runs_of
from wgt_classic.methods.solution import Solution, totals_json
from wgt_classic.methods.solving import METHODS
from wgt_classic.reals import NOISE
from wgt_classic.seeds import Seed

_HEADS: tuple[Words, ...] = (
    _("Method"),
    _("Cost"),
    "",
    _("Gap"),
    _("Seconds"),
    _("Fleet"),
)
_PRIZE_HEADS = (
    _("What the prize collects"),
    _("Cost"),
    _("Share of best's saving"),
)
_PRIZES = {
    "none": _("wgt, no prize"),
    "half": _("wgt, half prize"),
    "proportional": _("wgt, proportional prize"),
}


def run(options: CompareOptions) -> None:
    with errors_at("--methods"):
        runs = runs_of(list(METHODS) if options.methods is None else options.methods.split(","))
    case = case_from(options.case)
    settings = RunSettings(
        case.problem, case.frota, case.tempo, case.seed, case.fusion, case.reprice
    )
    with progress_bar(f"compare ({say(CTRL_C)})") as progress:
        comparison = compare(settings, runs, progress)
    results = [entry.result for entry in comparison.entries]
    failures = [each for each in results if isinstance(each, UnsolvableError)]
    if len(failures) == len(results):
        raise failures[0]
    _advise(comparison, case)

    known = None if case.tempo or case.reprice else best_known(case.problem, case.frota)
    if options.json:
        show_json([_entry_json(each, comparison, case.seed, known) for each in comparison.entries])
        return
    heading = say(_("{case}, seed {seed}", case=case.heading, seed=case.seed))
    if known:
        heading += say(_("; best known {cost:g}", cost=known))
    show(
        [
            heading,
            "",
            *_table(comparison.entries, known),
            "",
            say(_("* the cheapest; x5: five starts")),
        ]
    )
    show([*_remarks(comparison.entries), *warning_lines(case.inputs)])
    if comparison.prizes:
        show(["", *_prize_table(comparison)])
    if comparison.interrupted:
        show(
            [
                "",
                say(
                    ngettext(
                        "Interrupted after {done} of {count} run.",
                        "Interrupted after {done} of {count} runs.",
                        done=len(results),
                        count=len(runs),
                    )
                ),
            ]
        )


def _advise(comparison: Comparison, case: Case) -> None:
    for run, result, __ in comparison.entries:
        if isinstance(result, UnsolvableError):
            continue
        if advice := overpayment(result, case):
            notify(advice.at(run.label))
            return


def _gap_percent(cost: float, known: float) -> float:
    return 100 * (cost / known - 1)


def _entry_json(
    entry: Entry, comparison: Comparison, seed: Seed, known: float | None
) -> dict[str, Any]:
    document: dict[str, Any] = {
        "method": entry.run.method,
        "starts": entry.run.starts,
        "seed": seed,
        "seconds": entry.seconds,
    }
    if isinstance(result := entry.result, Solution):
        gap = _gap_percent(result.resumo.total_cost, known) if known else None
        document |= totals_json(result.resumo)
        document |= {"gap_percent": gap, "notes": result.notes, "optimal": result.optimal}
        document["error"] = None
    else:
        document |= {"total_cost": None, "error": str(result)}
    if entry.run.method == "wgt" and comparison.prizes:
        document["prizes"] = comparison.prizes
    return document


def _table(entries: list[Entry], known: float | None) -> list[Styled]:
    least = min(entry.cost for entry in entries if entry.cost is not None)
    method, cost_head, mark, gap, seconds, fleet = map(say, _HEADS)
    rows = [[method, cost_head, mark, gap if known else "", seconds, fleet]]
    for entry in entries:
        seconds = f"{entry.seconds:.3f}"
        if isinstance(entry.result, UnsolvableError):
            rows.append([entry.run.label, say(_("no plan")), "", "", seconds, ""])
            continue
        summary = entry.result.resumo
        # The best-known costs are rounded, so a match may come out a hair below them.
        gap = f"{_gap_percent(summary.total_cost, known):z.2f}%" if known else ""
        mark = "*" if summary.total_cost <= least * (1 + NOISE) else ""
        rows.append([entry.run.label, f"{summary.total_cost:.2f}", mark, gap, seconds, summary.mix])
    head, *body = columns(rows, "<><>><")
    return [(head, "bold"), *body]


def _remarks(entries: list[Entry]) -> Iterator[str]:
    """Each once, after the methods that it is about."""
    labels = defaultdict(list)
    for run, result, __ in entries:
        for remark in result.phrases if isinstance(result, Solution) else [result.phrase]:
            labels[remark].append(run.label)
    for remark, about in labels.items():
        yield say(remark.at(", ".join(about)))


def _prize_table(comparison: Comparison) -> list[Styled]:
    costs = {say(_PRIZES[prize]): cost for prize, cost in comparison.prizes.items()}
    without_prize = comparison.prizes["none"]
    planner = next((e for e in comparison.entries if METHODS[e.run.method].plans_days), None)
    least = planner.cost if planner else None
    rows = [[say(head) for head in _PRIZE_HEADS]]
    if planner and least is not None:
        costs[planner.run.method] = least
    else:
        rows[0][-1] = ""
    for name, cost in costs.items():
        share = ""
        if without_prize and least and cost and without_prize - least > 0.005:
            share = f"{(without_prize - cost) / (without_prize - least):z.0%}"
        rows.append([name, say(_("no plan")) if cost is None else f"{cost:.2f}", share])
    head, *body = columns(rows, "<>>")
    return [(head, "bold"), *body]
