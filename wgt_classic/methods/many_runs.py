"""The 1987 method on many tours, each cut for several variants of one problem.

Every run gives what `solve` gives for its seed. The tours are drawn once, a batch at a time.
"""

import time
from collections.abc import Iterable, Iterator, Sequence
from itertools import starmap
from typing import NamedTuple

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.language import Phrase
from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed
from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.methods.cutting import NOT_EXHAUSTIVE, cut
from wgt_classic.methods.fusion import UNPROVED, Fusion, fuse
from wgt_classic.methods.highs import Clock
from wgt_classic.methods.obstacles import obstacles, unsolvable, why_no_cut
from wgt_classic.resumo import Resumo, summary_of
from wgt_classic.tempo import Tempo
from wgt_classic.tuned.costkm import Tariff
from wgt_classic.tuned.many_tours import batches, giant_tours, resumos

MOST_RUNS = 100_000


class Variant(NamedTuple):
    frota: Frota
    tempo: Tempo | None = None
    fusion: Fusion | None = None
    reprice: Sequence[float] | None = None


class Totals(NamedTuple):
    """What is kept of a run, once its routes are dropped."""

    fleet: dict[str, int]
    mix: str
    distance: float
    fixed_cost: float
    variable_cost: float
    total_cost: float
    mean_capacity: float

    @classmethod
    def of(cls, summary: Resumo) -> "Totals":
        return cls(*(getattr(summary, name) for name in cls._fields))

    @property
    def share(self) -> float:
        """The variable costs, as a percentage of all."""
        return 100 * self.variable_cost / self.total_cost


RunResult = Totals | UnsolvableError
NotedPlan = tuple[Resumo | UnsolvableError, tuple[Phrase, ...]]


class RunPlan(NamedTuple):
    """What a run gives, with all that makes it less, or more, than it seems."""

    plan: Resumo | UnsolvableError
    seconds: float = 0.0
    notes: tuple[Phrase, ...] = ()
    optimal: bool = False
    interrupted: bool = False


def many_runs(
    problem: Problem, variants: Sequence[Variant], seeds: Iterable[Seed]
) -> Iterator[RunPlan]:
    """For each seed in turn, each variant's plan. Its time has its share of the batch's."""
    for batch in batches(seeds, len(problem)):
        started = time.perf_counter()
        tours = giant_tours(problem, batch)
        drawing = (time.perf_counter() - started) / len(batch)
        streams = [_timed_plans(problem, variant, tours, drawing) for variant in variants]
        for __ in batch:
            for stream in streams:
                yield next(stream)


def _timed_plans(
    problem: Problem, variant: Variant, tours: Ints, drawing: float
) -> Iterator[RunPlan]:
    started = time.perf_counter()
    found = plans(problem, variant, tours)
    shared = drawing + (time.perf_counter() - started) / len(tours)
    for __ in tours:
        started = time.perf_counter()
        plan, notes = next(found)
        yield RunPlan(plan, shared + time.perf_counter() - started, notes)


def plans(problem: Problem, variant: Variant, tours: Ints) -> Iterator[NotedPlan]:
    """For each tour: cut, fused and repriced. What the tours share is done before it returns."""
    frota, tempo, fusion, reprice = variant
    billed = frota.replace(cvv=reprice)

    def finished(summary: Resumo | UnsolvableError, notes: tuple[Phrase, ...]) -> NotedPlan:
        if isinstance(summary, UnsolvableError):
            return summary, notes
        if fusion:
            clock = Clock(fusion.seconds)
            summary, proved = fuse(summary, frota, tempo, fusion, clock)
            if clock.interrupted:
                raise KeyboardInterrupt
            if proved is False:
                notes = (*notes, UNPROVED)
        return summary.repriced(billed) if reprice else summary, notes

    return starmap(finished, _cuts(problem, Tariff(frota, tempo), tours))


def _cuts(problem: Problem, tariff: Tariff, tours: Ints) -> Iterable[NotedPlan]:
    if found := obstacles(problem, tariff, fusion=None):
        return [(unsolvable(found), ())] * len(tours)
    if tariff.frota.limited:  # the twins do not count vehicles
        return (_limited_cut(problem, tariff, tour) for tour in tours)
    no_cut = why_no_cut(problem, tariff, exhaustive=True)
    return ((summary or no_cut, ()) for summary in resumos(problem, tours, tariff))


def _limited_cut(problem: Problem, tariff: Tariff, tour: Ints) -> NotedPlan:
    plan, exhaustive = cut(problem, tour, tariff)
    if plan is None:
        return why_no_cut(problem, tariff, exhaustive), ()
    summary = summary_of(problem, plan.trips, tariff, plan.vehicles)
    return summary, () if exhaustive else (NOT_EXHAUSTIVE,)
