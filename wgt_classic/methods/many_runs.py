"""The 1987 method on many tours, each cut for several variants of one problem.

Every run gives what `solve` gives for its seed. The tours are drawn once, a batch at a time.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from wgt_classic.distancias import Problem
from wgt_classic.errors import UnsolvableError
from wgt_classic.frota import Frota
from wgt_classic.language import Notify, Phrase
from wgt_classic.methods.cutting import NOT_EXHAUSTIVE, cut
from wgt_classic.methods.fusion import UNPROVED, Fusion, fuse
from wgt_classic.methods.highs import Clock
from wgt_classic.methods.obstacles import obstacles, unsolvable, why_no_cut
from wgt_classic.reals import Ints
from wgt_classic.resumo import Resumo, summary_of
from wgt_classic.seeds import Seed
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


def _unheard(note: Phrase) -> None:
    """Where the fleet has no limit and fusion is by pairs, there is nothing to tell."""


def many_runs(
    problem: Problem, variants: Sequence[Variant], seeds: Iterable[Seed], notify: Notify = _unheard
) -> Iterator[tuple[Seed, list[RunResult]]]:
    """Each seed in turn, with what each variant makes of its tour."""
    for batch in batches(seeds, len(problem)):
        tours = giant_tours(problem, batch)
        findings = [map(_kept, plans(problem, variant, tours, notify)) for variant in variants]
        for seed, *found in zip(batch, *findings, strict=True):
            yield seed, found


def plans(
    problem: Problem, variant: Variant, tours: Ints, notify: Notify = _unheard
) -> Iterator[Resumo | UnsolvableError]:
    """For each tour: cut, fused and repriced. `notify` hears of what is not proved."""
    frota, tempo, fusion, reprice = variant
    billed = frota.replace(cvv=reprice)
    for summary in _cuts(problem, Tariff(frota, tempo), tours, notify):
        if isinstance(summary, UnsolvableError):
            yield summary
            continue
        if fusion:
            clock = Clock(fusion.seconds)
            summary, proved = fuse(summary, frota, tempo, fusion, clock)
            if clock.interrupted:
                raise KeyboardInterrupt
            if proved is False:
                notify(UNPROVED)
        yield summary.repriced(billed) if reprice else summary


def _kept(plan: Resumo | UnsolvableError) -> RunResult:
    return Totals.of(plan) if isinstance(plan, Resumo) else plan


def _cuts(
    problem: Problem, tariff: Tariff, tours: Ints, notify: Notify
) -> Iterator[Resumo | UnsolvableError]:
    if found := obstacles(problem, tariff, fusion=None):
        return iter([unsolvable(found)] * len(tours))
    if tariff.frota.limited:  # the twins do not count vehicles
        return (_limited_cut(problem, tariff, tour, notify) for tour in tours)
    no_cut = why_no_cut(problem, tariff, exhaustive=True)
    return (summary or no_cut for summary in resumos(problem, tours, tariff))


def _limited_cut(
    problem: Problem, tariff: Tariff, tour: Ints, notify: Notify
) -> Resumo | UnsolvableError:
    plan, exhaustive = cut(problem, tour, tariff)
    if plan is None:
        return why_no_cut(problem, tariff, exhaustive)
    if not exhaustive:
        notify(NOT_EXHAUSTIVE)
    return summary_of(problem, plan.trips, tariff, plan.vehicles)
