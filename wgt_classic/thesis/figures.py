"""Our figures for a run, and how near they come to the printed ones."""

from collections import Counter
from collections.abc import Iterable, Mapping
from math import fsum
from typing import Literal, NamedTuple

from wgt_classic.common.reals import Ints, plain
from wgt_classic.frota import LETTERS
from wgt_classic.methods.many_runs import solutions
from wgt_classic.methods.solution import Solution
from wgt_classic.resumo import Resumo
from wgt_classic.thesis.experiment import Run, ThesisRow

Status = Literal["matched", "close", "open"]

CLOSE = 0.02
UNLOADING_MINUTES = 240


class Outcome(NamedTuple):
    run: Run
    resumo: Resumo
    seconds: float = 0.0

    def figures(self, names: Iterable[str]) -> dict[str, float]:
        return {name: float(self.figure(name)) for name in names}

    def figure(self, name: str) -> float:
        summary = self.resumo
        match name.split("_"):
            case ["distance"] | ["total" | "variable", "cost"] | ["mean", "capacity"]:
                return float(getattr(summary, name))
            case ["share"]:
                return 100 * summary.variable_cost / summary.total_cost
            case ["before", letter]:
                return Counter(zone.letter for zone in summary.zones)[letter]
            case ["after", letter]:
                return summary.fleet.get(letter, 0)
            case ["cvv", letter]:
                return self.run.frota.cvv.item(LETTERS.index(letter))
            case ["ttaxa"]:
                return UNLOADING_MINUTES / self.run.frota.capv.item(-1)
            case ["seconds"]:
                return self.seconds
        demand: list[float] = self.run.problem.xyp.p[1:].tolist()
        return {
            "points": len(demand) + 1,
            "min_demand": min(demand),
            "max_demand": max(demand),
            "mean_demand": fsum(demand) / len(demand),
        }[name]


def outcomes(run: Run, velocidade: float | None, tours: Ints) -> list[Outcome | None]:
    """Make the run on each of these tours. It is None where some customer cannot be served."""
    found = solutions(run.problem, run.variant(velocidade), tours)
    return [Outcome(run, each.resumo) if isinstance(each, Solution) else None for each in found]


def is_count(name: str) -> bool:
    return name.startswith(("before_", "after_"))


def unit(name: str, printed: float) -> float:
    """Give one in the last printed place. Vehicles are counted, so they must agree exactly."""
    return 0 if is_count(name) else 10.0 ** -len(plain(printed).partition(".")[2])


def miss(row: ThesisRow, obtained: Mapping[str, float]) -> float:
    """Give 0 if every figure is within one unit, or else the share that the worst is off by."""
    worst = 0.0
    for name, printed in row.printed.items():
        away = abs(obtained[name] - printed)
        if away > unit(name, printed) + 1e-9:
            worst = worst + away if is_count(name) else max(worst, away / max(printed, 1e-9))
    return worst


def status(row: ThesisRow, obtained: Mapping[str, float]) -> Status:
    away = miss(row, obtained)
    if not row.comparable or away > CLOSE:
        return "open"
    return "close" if away else "matched"
