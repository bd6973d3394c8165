"""The one runner of `sweep`, `compare` and `thesis`: several series of runs, on the same seeds."""

import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.seeds import Seed
from wgt_classic.distancias import Problem
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.many_runs import RunOutcome, many_runs
from wgt_classic.methods.own_method import OwnMethod, run_own_method
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import METHODS, method_called, solve
from wgt_classic.methods.trials import Totals, Trial
from wgt_classic.resumo import Resumo
from wgt_classic.rotaleatoria import successive_seeds

MANY_STARTS = 5
_ALSO_WITH_MANY_STARTS = "mgt", "mgt+2opt", "mgt+oropt"  # as Golden and his colleagues ran them

Progress = Callable[[float], None]


class MethodRun(NamedTuple):
    """This is a method as a study runs it: one of ours, or a user's function."""

    name: str
    starts: int | None  # None if the method draws nothing
    own_label: str = ""  # what the user calls it
    function: OwnMethod | None = None

    @classmethod
    def usual(cls, name: str) -> "MethodRun":
        return cls(name, method_called(name).starts)

    @property
    def has_other_starts(self) -> bool:
        return not self.function and self.starts != METHODS[self.name].starts

    @property
    def is_wgt(self) -> bool:
        return self._replace(own_label="") == WGT

    @property
    def label(self) -> str:
        if self.has_other_starts:
            return f"{self.name} x{self.starts}"
        return self.own_label or self.name


WGT = MethodRun.usual("wgt")


def runs_of(methods: Sequence[str], starts: int | None = None) -> list[MethodRun]:
    """Give each method that draws lots these `starts`, or else those that Golden gave it."""
    runs = []
    for name in methods:
        usual = MethodRun.usual(name)
        runs.append(usual._replace(starts=starts) if starts and usual.starts else usual)
        if name in _ALSO_WITH_MANY_STARTS and not starts:
            runs.append(MethodRun(name, MANY_STARTS))
    return runs


@dataclass(eq=False)
class Series:
    """A series is one method on one variant of a problem, seed after seed."""

    problem: Problem
    variant: Variant
    method: MethodRun = WGT
    refusal: UnsolvableError | None = None  # why it is not run at all, on any seed
    trials: list[Trial] = field(default_factory=list)
    first_plan: Resumo | None = None  # the only one whose routes are kept

    @property
    def failures(self) -> list[UnsolvableError]:
        return [trial.failure for trial in self.trials if trial.failure]

    def length(self, seeds: int) -> int:
        """A method that draws no lots runs once."""
        return seeds if self.method.starts else 1

    def add(self, seed: Seed, run: RunOutcome, seconds: float) -> None:
        if isinstance(run, Solution):
            self.first_plan = self.first_plan or run.resumo
            totals = Totals.of(run.resumo)
            self.trials.append(Trial(seed, totals, seconds, run.phrases, run.optimal))
        else:
            self.trials.append(Trial(seed, run, seconds))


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
                run: RunOutcome
                if series.refusal:
                    run, seconds = series.refusal, 0.0
                elif series.method.is_wgt:
                    run, seconds = next(on_shared_tours[series.problem])
                else:
                    run, seconds = _solved(series, seed, within_a_run, keep_unfinished)
                series.add(seed, run, seconds)
                done += 1
                if isinstance(run, Solution) and run.interrupted:
                    return False
                progress(done / total)
    except KeyboardInterrupt:
        if not any(series.trials for series in study):
            raise
        return False
    return True


def level(study: Sequence[Series]) -> int:
    """Drop the seed that only some series have had, unless it is the first. Count those left."""
    common = min(len(series.trials) for series in study)
    for series in study:
        del series.trials[max(1, common) :]
    return common


def _shared_tours(
    study: Sequence[Series], seeds: dict[int, list[Seed]]
) -> dict[Problem, Iterator[tuple[RunOutcome, float]]]:
    """A problem's tours are drawn once. Its plans come in the order in which the study asks."""
    variants = defaultdict(list)
    for series in study:
        if series.method.is_wgt and not series.refusal:
            variants[series.problem].append(series.variant)
    return {each: many_runs(each, variants[each], seeds[len(each)]) for each in variants}


def _solved(
    series: Series, seed: Seed, progress: Progress, interruptible: bool
) -> tuple[RunOutcome, float]:
    started = time.perf_counter()
    run: RunOutcome
    try:
        run = _solution(series, seed, progress, interruptible)
    except UnsolvableError as error:
        run = error.with_traceback(None)
    return run, time.perf_counter() - started


def _solution(series: Series, seed: Seed, progress: Progress, interruptible: bool) -> Solution:
    variant, method = series.variant, series.method
    if method.function:
        return run_own_method(method.function, method.name, series.problem, variant, seed)
    return solve(
        series.problem,
        variant.frota,
        variant.tempo,
        seed=seed,
        method=method.name,
        starts=method.starts,
        fusion=variant.fusion,
        reprice=variant.reprice,
        progress=progress,
        interruptible=interruptible,
    )
