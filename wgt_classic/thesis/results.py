"""Each printed row beside our own run of it, computed afresh."""

import time
from dataclasses import dataclass
from typing import Any

from wgt_classic.frota import LETTERS
from wgt_classic.methods.solving import solve
from wgt_classic.reals import plain
from wgt_classic.thesis.experiment import SEEDS_SEARCHED, Fit, Row, Table, fit_of
from wgt_classic.thesis.figures import Outcome, Status, is_count, miss, status

SGT_SEED = 1  # a plain seed, not a chosen one


@dataclass(frozen=True)
class Result:
    table: Table
    number: int
    row: Row
    fit: Fit
    outcome: Outcome
    best_of_25: float | None

    @property
    def obtained(self) -> dict[str, float]:
        return self.outcome.figures(self.row.printed)

    @property
    def status(self) -> Status:
        return status(self.row, self.obtained)

    @property
    def command(self) -> list[str]:
        return self.row.run.command(self.fit)

    @property
    def prints_distance_or_cost(self) -> bool:
        return bool(self.row.printed.keys() & {"distance", "total_cost"})

    @property
    def note(self) -> str:
        notes = [self.row.note]
        if self.status != "matched" and self.row.comparable:
            notes.append(self._shortfall())
        if self.fit.velocidade:
            notes.append(f"The speed, {plain(self.fit.velocidade)}, is fitted.")
        return " ".join(filter(None, notes))

    def _shortfall(self) -> str:
        if self.row.follows:
            return f"Ours has the seed of row {self.row.follows}."
        tried = "seed and speed searched" if self.fit.velocidade else f"seed to {SEEDS_SEARCHED:,}"
        if any(map(is_count, self.row.printed)):
            return f"No {tried} gives these counts; ours are the nearest."
        return f"No {tried} gives it; the nearest is {miss(self.row, self.obtained):.2%} away."

    def as_json(self) -> dict[str, Any]:
        document = {
            "table": self.table.number,
            "row": self.number,
            "label": self.row.label,
            "printed": dict(self.row.printed),
            "obtained": self.obtained,
            "fleet": self.outcome.resumo.fleet,
            "status": self.status,
            "command": self.command,
            "fitted": {"velocidade": self.fit.velocidade} if self.fit.velocidade else {},
            "note": self.note,
        }
        if self.best_of_25:
            document |= {"best_of_25": self.best_of_25, **self.row.background}
        return document


def results(table: Table) -> list[Result]:
    found = []
    for number, (key, row) in enumerate(table.keyed_rows().items(), start=1):
        run, fit = row.run, fit_of(key, row)
        case = run.problem, run.frota, run.tempo(fit.velocidade)
        started = time.perf_counter()
        solution = solve(*case, seed=fit.seed, fusion=run.fusion, reprice=run.reprice)
        outcome = Outcome(run, solution.resumo, time.perf_counter() - started)
        sgt = solve(*case, seed=SGT_SEED, method="sgt").resumo if row.background else None
        found.append(Result(table, number, row, fit, outcome, sgt.total_cost if sgt else None))
    return found


def figures_text(figures: dict[str, float], exact: bool = False) -> str:
    """A row's figures on one line. Counts of vehicles read as fleet mixes."""
    if any(map(is_count, figures)):
        mixes = (
            "".join(f"{v}{n:.0f}" for v in LETTERS if (n := figures.get(f"{moment}_{v}")))
            for moment in ("before", "after")
        )
        return ">".join(mixes)
    return " ".join(
        plain(value)
        if exact or name.startswith(("points", "min", "max", "cvv"))
        else _rounded(value)
        for name, value in figures.items()
    )


def _rounded(value: float) -> str:
    return f"{value:.1f}" if value >= 5 else f"{value:.3g}"
