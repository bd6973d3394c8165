"""`wgt compare`: every method on one problem."""

from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from wgt_classic.cli.case import Case, case_from, fusion_from, overpayment, tempo_from
from wgt_classic.cli.output import CTRL_C, Styled, columns, notify, progress_bar, show, show_json
from wgt_classic.cli.understood import warning_lines
from wgt_classic.errors import UnsolvableError, errors_at
from wgt_classic.files.bundled import best_known
from wgt_classic.language import Phrase, say
from wgt_classic.methods.comparison import Comparison, Contest, Entry, compare, runs_of
from wgt_classic.methods.solution import Solution, totals_json
from wgt_classic.methods.solving import METHODS
from wgt_classic.reals import NOISE
from wgt_classic.seeds import Seed

_HEADING = Phrase("{case}, seed {seed}", "{case}, semente {seed}")
_KNOWN = Phrase("; best known {cost:g}", "; melhor conhecido {cost:g}")
_HEADS = Phrase("Method|Cost||Gap|Seconds|Fleet", "Método|Custo||Dif.|Segundos|Frota")
_KEY = Phrase("* the cheapest; x5: five starts", "* o mais barato; x5: cinco inícios")
_NO_PLAN = Phrase("no plan", "sem plano")
_PRIZE_HEADS = Phrase(
    "What the prize collects|Cost|Share of best's saving",
    "O que o prêmio rende|Custo|Parte da economia de best",
)
_PRIZES = {
    "none": Phrase("wgt, no prize", "wgt, sem prêmio"),
    "half": Phrase("wgt, half prize", "wgt, meio prêmio"),
    "proportional": Phrase("wgt, proportional prize", "wgt, prêmio proporcional"),
}
_INTERRUPTED = Phrase(
    "Interrupted after {done} of {runs:# run|# runs}.",
    "Interrompido após {done} de {runs:# execução|# execuções}.",
)


def run(args: Namespace) -> None:
    with errors_at("--methods"):
        runs = runs_of(list(METHODS) if args.methods is None else args.methods.split(","))
    fusion, case = fusion_from(args), case_from(args)
    tempo = tempo_from(args, case.problem)
    contest = Contest(case.problem, case.frota, tempo, case.seed, fusion, args.reprice)
    with progress_bar(f"compare ({say(CTRL_C)})") as progress:
        comparison = compare(contest, runs, progress)
    results = [entry.result for entry in comparison.entries]
    failures = [each for each in results if isinstance(each, UnsolvableError)]
    if len(failures) == len(results):
        raise failures[0]
    _advise(comparison, case, args)

    known = None if tempo or args.reprice else best_known(case.problem, case.frota)
    if args.json:
        show_json([_entry_json(each, comparison, case.seed, known) for each in comparison.entries])
        return
    heading = say(_HEADING, case=case.heading, seed=case.seed)
    if known:
        heading += say(_KNOWN, cost=known)
    show([heading, "", *_table(comparison.entries, known), "", say(_KEY)])
    show([*_remarks(comparison.entries), *warning_lines(case.inputs)])
    if comparison.prizes:
        show(["", *_prize_table(comparison)])
    if comparison.interrupted:
        show(["", say(_INTERRUPTED, done=len(results), runs=len(runs))])


def _advise(comparison: Comparison, case: Case, args: Namespace) -> None:
    for run, result, _ in comparison.entries:
        if isinstance(result, UnsolvableError):
            continue
        if advice := overpayment(result, case, args):
            notify(advice.at(run.label))
            return


def _gap_percent(cost: float, known: float) -> float:
    return 100 * (cost / known - 1)


def _entry_json(
    entry: Entry, comparison: Comparison, seed: Seed, known: float | None
) -> dict[str, Any]:
    document = entry.run._asdict() | {"seed": seed, "seconds": entry.seconds}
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
    method, cost_head, mark, gap, seconds, fleet = say(_HEADS).split("|")
    rows = [[method, cost_head, mark, gap if known else "", seconds, fleet]]
    for entry in entries:
        seconds = f"{entry.seconds:.3f}"
        if isinstance(entry.result, UnsolvableError):
            rows.append([entry.run.label, say(_NO_PLAN), "", "", seconds, ""])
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
    for run, result, _ in entries:
        for remark in result.phrases if isinstance(result, Solution) else [result.phrase]:
            labels[remark].append(run.label)
    for remark, about in labels.items():
        yield say(remark.at(", ".join(about)))


def _prize_table(comparison: Comparison) -> list[Styled]:
    costs = {say(_PRIZES[prize]): cost for prize, cost in comparison.prizes.items()}
    without_prize = comparison.prizes["none"]
    planner = next((e for e in comparison.entries if METHODS[e.run.method].plans_days), None)
    least = planner.cost if planner else None
    rows = [say(_PRIZE_HEADS).split("|")]
    if planner and least is not None:
        costs[planner.run.method] = least
    else:
        rows[0][-1] = ""
    for name, cost in costs.items():
        share = ""
        if without_prize and least and cost and without_prize - least > 0.005:
            share = f"{(without_prize - cost) / (without_prize - least):z.0%}"
        rows.append([name, say(_NO_PLAN) if cost is None else f"{cost:.2f}", share])
    head, *body = columns(rows, "<>>")
    return [(head, "bold"), *body]
