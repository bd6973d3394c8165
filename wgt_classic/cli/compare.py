"""`wgt compare`: the comparison of Golden's twelve algorithms that 1987 could not afford."""

import time
from argparse import Namespace
from typing import Any, NamedTuple

from wgt_classic.cli.case import case_from, fusion_from, tempo_from
from wgt_classic.cli.output import Styled, columns, progress_bar, show, show_json
from wgt_classic.errors import UnsolvableError, WgtError, quoted
from wgt_classic.files.bundled import best_known
from wgt_classic.methods.solution import Solution, totals_json
from wgt_classic.methods.solving import METHODS, solve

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
    except KeyboardInterrupt:
        if not entries:
            raise
        interrupted = True
    if not any(isinstance(entry.result, Solution) for entry in entries):
        raise WgtError(str(entries[0].result))
    known = None if tempo or args.reprice else best_known(case.problem, case.frota)
    if args.json:
        show_json([_entry_json(entry, case.seed, known) for entry in entries])
        return
    show([f"{case.heading}, seed {case.seed}" + (f"; best known {known:g}" if known else ""), ""])
    show(_table(entries, known))
    if interrupted:
        show(["", f"Interrupted after {len(entries)} of {len(runs)} runs."])


def _gap(solution: Solution, known: float) -> float:
    return 100 * (solution.resumo.total_cost / known - 1)


def _entry_json(entry: Entry, seed: int, known: float | None) -> dict[str, Any]:
    document = {"method": entry.method, "starts": entry.starts, "seed": seed}
    result = entry.result
    if isinstance(result, UnsolvableError):
        return document | {"seconds": entry.seconds, "total_cost": None, "error": str(result)}
    gap = _gap(result, known) if known else None
    extras = {"seconds": entry.seconds, "gap_percent": gap, "notes": result.notes, "error": None}
    return document | totals_json(result.resumo) | extras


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
