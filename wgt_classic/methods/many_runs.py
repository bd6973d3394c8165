"""The 1987 method on many tours, each cut for several variants of one problem.

Every run gives what `solve` gives for its seed. The tours are drawn once, a batch at a time.
"""

import time
from collections.abc import Iterable, Iterator, Sequence
from itertools import repeat

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed
from wgt_classic.distancias import Problem
from wgt_classic.methods.cutting import cuts
from wgt_classic.methods.finishing import Variant, finished
from wgt_classic.methods.obstacles import obstacles, unsolvable
from wgt_classic.methods.plan import Attempt
from wgt_classic.methods.solution import Solution
from wgt_classic.tuned.many_tours import batches, giant_tours

MOST_RUNS = 100_000


RunOutcome = Solution | UnsolvableError


def many_runs(
    problem: Problem, variants: Sequence[Variant], seeds: Iterable[Seed]
) -> Iterator[tuple[RunOutcome, float]]:
    """For each seed in turn, give each variant's run and its seconds."""
    for batch in batches(seeds, len(problem)):
        started = time.perf_counter()
        tours = giant_tours(problem, batch)
        drawing = (time.perf_counter() - started) / len(batch)
        streams = [_timed(problem, variant, tours, batch, drawing) for variant in variants]
        for __ in batch:
            for stream in streams:
                yield next(stream)


def _timed(
    problem: Problem, variant: Variant, tours: Ints, seeds: list[Seed], drawing: float
) -> Iterator[tuple[RunOutcome, float]]:
    """A run's time includes its share of the work that was done for the whole batch."""
    started = time.perf_counter()
    runs = solutions(problem, variant, tours, seeds)
    shared = drawing + (time.perf_counter() - started) / len(tours)
    for __ in tours:
        started = time.perf_counter()
        yield next(runs), shared + time.perf_counter() - started


def solutions(
    problem: Problem, variant: Variant, tours: Ints, seeds: Sequence[Seed] = ()
) -> Iterator[RunOutcome]:
    """Cut and finish each tour. The work that the tours share is done before this returns."""
    if found := obstacles(problem, variant.tariff, fusion=None):
        return repeat(unsolvable(found), len(tours))

    def run(attempt: Attempt, seed: Seed | None) -> RunOutcome:
        try:
            return finished(problem, variant, attempt, method="wgt", seed=seed)
        except UnsolvableError as error:
            return error.with_traceback(None)  # a study keeps it, and must not keep its frames

    return map(run, cuts(problem, tours, variant.tariff), seeds or repeat(None))
