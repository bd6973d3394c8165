"""Every method on one problem: the comparison of Golden's twelve that 1987 could not afford."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from wgt_classic.distancias import Problem
from wgt_classic.errors import UnsolvableError
from wgt_classic.frota import Frota
from wgt_classic.methods.fusion import Fusion
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import method_called, solve
from wgt_classic.seeds import Seed
from wgt_classic.tempo import Tempo

MANY_STARTS = 5
_ALSO_WITH_MANY_STARTS = "mgt", "mgt+2opt", "mgt+oropt"  # as Golden and his colleagues ran them

Progress = Callable[[float], None]


class MethodRun(NamedTuple):
    method: str
    starts: int | None  # None if the method draws nothing

    @property
    def label(self) -> str:
        return f"{self.method} x{MANY_STARTS}" if self.starts == MANY_STARTS else self.method


class Entry(NamedTuple):
    run: MethodRun
    result: Solution | UnsolvableError
    seconds: float

    @property
    def cost(self) -> float | None:
        return _cost(self.result)


class RunSettings(NamedTuple):
    """What all the runs share."""

    problem: Problem
    frota: Frota
    tempo: Tempo | None
    seed: Seed
    fusion: Fusion | None
    reprice: Sequence[float] | None


@dataclass
class Comparison:
    entries: list[Entry] = field(default_factory=list)
    # With fusion: the 1987 method's cost under each prize, or None where it has no plan.
    prizes: dict[str, float | None] = field(default_factory=dict)
    interrupted: bool = False

    def entry_of(self, method: str) -> Entry | None:
        return next((entry for entry in self.entries if entry.run.method == method), None)


def runs_of(methods: Sequence[str]) -> list[MethodRun]:
    runs = []
    for name in methods:
        runs.append(MethodRun(name, method_called(name).starts))
        if name in _ALSO_WITH_MANY_STARTS:
            runs.append(MethodRun(name, MANY_STARTS))
    return runs


def compare(settings: RunSettings, runs: Sequence[MethodRun], progress: Progress) -> Comparison:
    """Ctrl-C ends it, and keeps the runs made so far."""
    comparison = Comparison()

    def overall_progress(share: float) -> None:
        progress((len(comparison.entries) + share) / len(runs))

    try:
        for run in runs:
            started = time.perf_counter()
            result = _result(settings, run, overall_progress)
            comparison.entries.append(Entry(run, result, time.perf_counter() - started))
            if isinstance(result, Solution) and result.interrupted:
                raise KeyboardInterrupt
        original = comparison.entry_of("wgt")
        if original and settings.tempo and settings.fusion:
            comparison.prizes = _cost_by_prize(settings, settings.tempo, original)
    except KeyboardInterrupt:
        if not comparison.entries:
            raise
        comparison.interrupted = True
    return comparison


def _result(
    settings: RunSettings, run: MethodRun, progress: Progress | None
) -> Solution | UnsolvableError:
    try:
        return solve(
            settings.problem,
            settings.frota,
            settings.tempo,
            seed=settings.seed,
            method=run.method,
            starts=run.starts,
            fusion=settings.fusion,
            reprice=settings.reprice,
            progress=progress,
            interruptible=progress is not None,
        )
    except UnsolvableError as error:
        return error


def _cost_by_prize(settings: RunSettings, tempo: Tempo, original: Entry) -> dict[str, float | None]:
    tcorte = tempo.tcorte or tempo.tmax / 2
    days = {
        "none": replace(tempo, tcorte=0, prize="half"),
        "half": replace(tempo, tcorte=tcorte, prize="half"),
        "proportional": replace(tempo, tcorte=tcorte, prize="proportional"),
    }
    costs = {}
    for prize, day in days.items():
        if day == tempo:
            costs[prize] = original.cost
        else:
            costs[prize] = _cost(_result(settings._replace(tempo=day), original.run, None))
    return costs


def _cost(result: Solution | UnsolvableError) -> float | None:
    return result.resumo.total_cost if isinstance(result, Solution) else None
