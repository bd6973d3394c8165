"""The one runner of `sweep`, `compare` and `thesis`: several series of runs, on the same seeds."""

import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.language import Phrase
from wgt_classic.common.seeds import Seed
from wgt_classic.distancias import Problem
from wgt_classic.methods.many_runs import RunPlan, RunResult, Totals, Variant, many_runs
from wgt_classic.methods.solving import method_called, solve
from wgt_classic.resumo import Resumo
from wgt_classic.rotaleatoria import successive_seeds

MANY_STARTS = 5
_ALSO_WITH_MANY_STARTS = "mgt", "mgt+2opt", "mgt+oropt"  # as Golden and his colleagues ran them

Progress = Callable[[float], None]


class MethodRun(NamedTuple):
    name: str
    starts: int | None  # None if the method draws nothing

    @classmethod
    def usual(cls, name: str) -> "MethodRun":
        return cls(name, method_called(name).starts)

    @property
    def label(self) -> str:
        return f"{self.name} x{MANY_STARTS}" if self.starts == MANY_STARTS else self.name


WGT = MethodRun.usual("wgt")


def runs_of(methods: Sequence[str]) -> list[MethodRun]:
    runs = []
    for name in methods:
        runs.append(MethodRun.usual(name))
        if name in _ALSO_WITH_MANY_STARTS:
            runs.append(MethodRun(name, MANY_STARTS))
    return runs


class Trial(NamedTuple):
    """What is kept of one run."""

    seed: Seed
    result: RunResult
    seconds: float
    notes: tuple[Phrase, ...]
    optimal: bool

    @property
    def cost(self) -> float | None:
        return self.result.total_cost if isinstance(self.result, Totals) else None

    @property
    def error(self) -> str | None:
        return None if isinstance(self.result, Totals) else str(self.result)


@dataclass(eq=False)
class Series:
    """One method on one variant of a problem, seed after seed."""

    problem: Problem
    variant: Variant
    method: MethodRun = WGT
    trials: list[Trial] = field(default_factory=list)
    first_plan: Resumo | None = None  # the only one whose routes are kept

    @property
    def results(self) -> list[RunResult]:
        return [trial.result for trial in self.trials]

    def length(self, seeds: int) -> int:
        """A method that draws no lots runs once."""
        return seeds if self.method.starts else 1

    def add(self, seed: Seed, run: RunPlan) -> None:
        if isinstance(run.plan, Resumo):
            self.first_plan = self.first_plan or run.plan
        result = Totals.of(run.plan) if isinstance(run.plan, Resumo) else run.plan
        self.trials.append(Trial(seed, result, run.seconds, run.notes, run.optimal))


def run_study(
    study: Sequence[Series],
    first_seed: Seed,
    count: int,
    progress: Progress,
    keep_unfinished: bool = False,
) -> bool:
    """Fill each series with `count` seeds. False if Ctrl-C ended that early.

    All go seed by seed together, so an early end leaves them level, or one seed apart. With
    `keep_unfinished`, the search that Ctrl-C stops gives its best plan so far.
    """
    done, total = 0, sum(series.length(count) for series in study)

    def within_a_run(share: float) -> None:
        progress((done + share) / total)

    sizes = {len(series.problem) for series in study}
    seeds = {n: list(islice(successive_seeds(first_seed, n), count)) for n in sizes}
    on_shared_tours = _shared_tours(study, seeds)
    try:
        for index in range(count):
            for series in (each for each in study if index < each.length(count)):
                seed = seeds[len(series.problem)][index]
                if series.method == WGT:
                    run = next(on_shared_tours[series.problem])
                else:
                    run = _solved(series, seed, within_a_run, keep_unfinished)
                series.add(seed, run)
                done += 1
                if run.interrupted:
                    return False
                progress(done / total)
    except KeyboardInterrupt:
        if not any(series.trials for series in study):
            raise
        return False
    return True


def level(study: Sequence[Series]) -> int:
    """Drop the seed that only some series have had, unless it is the first. Gives those left."""
    common = min(len(series.trials) for series in study)
    for series in study:
        del series.trials[max(1, common) :]
    return common


def _shared_tours(
    study: Sequence[Series], seeds: dict[int, list[Seed]]
) -> dict[Problem, Iterator[RunPlan]]:
    """A problem's tours are drawn once. Its plans come in the order in which the study asks."""
    variants = defaultdict(list)
    for series in study:
        if series.method == WGT:
            variants[series.problem].append(series.variant)
    return {each: many_runs(each, variants[each], seeds[len(each)]) for each in variants}


def _solved(series: Series, seed: Seed, progress: Progress, interruptible: bool) -> RunPlan:
    frota, tempo, fusion, reprice = series.variant
    started = time.perf_counter()
    try:
        solution = solve(
            series.problem,
            frota,
            tempo,
            seed=seed,
            method=series.method.name,
            starts=series.method.starts,
            fusion=fusion,
            reprice=reprice,
            progress=progress,
            interruptible=interruptible,
        )
    except UnsolvableError as error:
        return RunPlan(error, time.perf_counter() - started)
    seconds = time.perf_counter() - started
    return RunPlan(
        solution.resumo, seconds, solution.phrases, solution.optimal, solution.interrupted
    )
