"""`wgt compare`: the comparison of Golden's twelve algorithms that 1987 could not afford."""

import time
from argparse import Namespace
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from wgt_classic.cli.case import Case, case_from, fusion_from, overpayment, tempo_from
from wgt_classic.cli.output import Styled, columns, notify, progress_bar, show, show_json
from wgt_classic.errors import UnsolvableError, WgtError, quoted
from wgt_classic.files.bundled import best_known
from wgt_classic.methods.fusion import Fusion
from wgt_classic.methods.solution import Solution, totals_json
from wgt_classic.methods.solving import METHODS, solve
from wgt_classic.tempo import Tempo

_FIVEFOLD = "mgt", "mgt+2opt", "mgt+oropt"


class Entry(NamedTuple):
    method: str
    starts: int | None
    result: Solution | UnsolvableError
    seconds: float

    @property
    def label(self) -> str:
        return self.method + " x5" * (self.starts == 5)


def run(args: Namespace) -> None:
    names = list(METHODS) if args.methods is None else args.methods.split(",")
    if unknown := [name for name in names if name not in METHODS]:
        raise WgtError(f"--methods: {quoted(unknown[0])} is none of {', '.join(METHODS)}")
    fusion, case = fusion_from(args), case_from(args)
    tempo = tempo_from(args, case.problem)
    runs = [(name, k) for name in names for k in ((1, 5) if name in _FIVEFOLD else (None,))]
    entries: list[Entry] = []
    prizes: dict[str, float | None] = {}
    interrupted = False
    try:
        with progress_bar("compare (Ctrl-C gives the best so far)") as progress:
            for name, starts in runs:
                started = time.perf_counter()
                result: Solution | UnsolvableError
                try:
                    result = solve(
                        *(case.problem, case.frota, tempo),
                        seed=case.seed,
                        method=name,
                        starts=starts,
                        fusion=fusion,
                        reprice=args.reprice,
                        progress=lambda share: progress((len(entries) + share) / len(runs)),
                        interruptible=True,
                    )
                except UnsolvableError as error:
                    result = error
                seconds = time.perf_counter() - started
                entries.append(Entry(name, starts or METHODS[name].starts, result, seconds))
                if isinstance(result, Solution) and result.interrupted:
                    raise KeyboardInterrupt
            if tempo and fusion and "wgt" in names:
                original = next(entry.result for entry in entries if entry.method == "wgt")
                prizes = _by_prize(case, tempo, fusion, args, original)
    except KeyboardInterrupt:
        if not entries:
            raise
        interrupted = True
    if not any(isinstance(entry.result, Solution) for entry in entries):
        raise WgtError(str(entries[0].result))
    known = None if tempo or args.reprice else best_known(case.problem, case.frota)
    plans = (e.result for e in entries if isinstance(e.result, Solution) and e.method != "best")
    if advice := next(filter(None, (overpayment(p.resumo, case, args) for p in plans)), None):
        notify(advice)
    if args.json:
        more = {"wgt": {"prizes": prizes}} if prizes else {}
        show_json([_entry_json(e, case.seed, known) | more.get(e.method, {}) for e in entries])
        return
    show(
        [f"{case.heading.en}, seed {case.seed}" + (f"; best known {known:g}" if known else ""), ""]
    )
    show(_table(entries, known))
    if prizes:
        show(["", *_prize_table(prizes, entries)])
    if interrupted:
        show(["", f"Interrupted after {len(entries)} of {len(runs)} runs."])


def _by_prize(
    case: Case, tempo: Tempo, fusion: Fusion, args: Namespace, original: Solution | UnsolvableError
) -> dict[str, float | None]:
    """The 1987 method's total, after fusion, under each prize. `original` is its run at `tempo`."""
    tcorte = tempo.tcorte or tempo.tmax / 2
    days = {
        "none": replace(tempo, tcorte=0, prize="half"),
        "half": replace(tempo, tcorte=tcorte, prize="half"),
        "proportional": replace(tempo, tcorte=tcorte, prize="proportional"),
    }
    run_with = partial(
        solve, case.problem, case.frota, seed=case.seed, fusion=fusion, reprice=args.reprice
    )
    costs: dict[str, float | None] = dict.fromkeys(days)
    for name, day in days.items():
        with suppress(UnsolvableError):
            found = original if day == tempo else run_with(day)
            costs[name] = found.resumo.total_cost if isinstance(found, Solution) else None
    return costs


def _prize_table(prizes: dict[str, float | None], entries: list[Entry]) -> list[Styled]:
    names = {"none": "wgt, no prize", "half": "wgt, half prize"}
    costs = {names.get(name, f"wgt, {name} prize"): cost for name, cost in prizes.items()}
    for entry in entries:
        if entry.method == "best" and isinstance(entry.result, Solution):
            costs["best"] = entry.result.resumo.total_cost
    plain, least = prizes["none"], costs.get("best")
    rows = [["What the prize collects", "Cost", "Share of best's saving" * (least is not None)]]
    for name, cost in costs.items():
        share = ""
        if plain and least and cost and plain - least > 0.005:
            share = f"{(plain - cost) / (plain - least):z.0%}"
        rows.append([name, "no plan" if cost is None else f"{cost:.2f}", share])
    head, *body = columns(rows, "<>>")
    return [(head, "bold"), *body]


def _gap(solution: Solution, known: float) -> float:
    return 100 * (solution.resumo.total_cost / known - 1)


def _entry_json(entry: Entry, seed: int, known: float | None) -> dict[str, Any]:
    document = {"method": entry.method, "starts": entry.starts, "seed": seed}
    result = entry.result
    if isinstance(result, UnsolvableError):
        return document | {"seconds": entry.seconds, "total_cost": None, "error": str(result)}
    gap = _gap(result, known) if known else None
    extras = {"seconds": entry.seconds, "gap_percent": gap, "notes": result.notes, "error": None}
    return document | totals_json(result.resumo) | extras | {"optimal": result.optimal}


def _table(entries: list[Entry], known: float | None) -> list[Styled]:
    costs = [e.result.resumo.total_cost for e in entries if isinstance(e.result, Solution)]
    rows = [["Method", "Cost", "", "Gap" if known else "", "Seconds", "Fleet"]]
    remarks: dict[str, list[str]] = {}
    for entry in entries:
        result, seconds = entry.result, f"{entry.seconds:.3f}"
        if isinstance(result, Solution):
            cost = result.resumo.total_cost
            # The best-known costs are rounded, so a match may come out a hair below them.
            gap = f"{_gap(result, known):z.2f}%" if known else ""
            mark = "*" * (cost <= min(costs) * (1 + 1e-9))
            rows.append([entry.label, f"{cost:.2f}", mark, gap, seconds, result.resumo.mix])
        else:
            rows.append([entry.label, "no plan", "", "", seconds, ""])
        for remark in result.notes if isinstance(result, Solution) else [str(result)]:
            remarks.setdefault(remark, []).append(entry.label)
    head, *body = columns(rows, "<><>><")
    notes = [f"{', '.join(labels)}: {remark}" for remark, labels in remarks.items()]
    return [(head, "bold"), *body, "", "* the cheapest; x5: five starts", *notes]
