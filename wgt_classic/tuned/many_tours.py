"""The 1987 method for many seeds at once: the same results, with all the tours in one array."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TypeVar

import numpy as np

from wgt_classic.common.reals import NOISE, Floats, Ints
from wgt_classic.common.seeds import Seed
from wgt_classic.costkm import Cost, Tariff
from wgt_classic.critico import Cut
from wgt_classic.distancias import Problem
from wgt_classic.tuned import costkm as tuned
from wgt_classic.tuned.critico import least_costs
from wgt_classic.tuned.many_opt2 import opt2_many
from wgt_classic.tuned.rotaleatoria import rotaleatoria
from wgt_classic.tuned.zonas import giant_tour

_CELLS_AT_ONCE = 25_000  # points x tours: enough to spread numpy's overhead, and stay in cache
_FEWEST_TOGETHER = 4  # fewer tours than this are quicker one at a time

Item = TypeVar("Item")


def batches(items: Iterable[Item], points: int) -> Iterator[list[Item]]:
    """Split the seeds or tours into batches that suit a problem of this size."""
    rest, size = iter(items), max(1, _CELLS_AT_ONCE // points)
    while batch := list(islice(rest, size)):
        yield batch


def giant_tours(problem: Problem, seeds: Sequence[Seed]) -> Ints:
    """Run Rotaleatoria, Opt2 and Giro for each seed, and give one tour a row."""
    if len(seeds) < _FEWEST_TOGETHER:
        return np.array([giant_tour(problem, seed) for seed in seeds])
    n = len(problem)
    tours = opt2_many(problem.dist, np.array([rotaleatoria(n, seed) for seed in seeds]))
    return np.take_along_axis(tours, (tours.argmin(axis=1)[:, None] + np.arange(n)) % n, axis=1)


def best_cuts(problem: Problem, tours: Ints, tariff: Tariff) -> list[Cut | None]:
    """Run Costkm and Critico on each tour. A cut is None where some customer cannot be served."""
    cost = tuned.costkm(
        problem, np.ascontiguousarray(tours.T), tuned.Tariff(tariff.frota, tariff.tempo)
    )
    f = least_costs(cost)
    walks = zip(_walk_back_many(cost, f), f[-1].tolist(), strict=True)
    return [Cut(bounds, least) if least < np.inf else None for bounds, least in walks]


def _walk_back_many(cost: Cost, f: Floats) -> list[tuple[int, ...]]:
    """Walk back as `critico.walk_back` does, a trip at a time for all tours."""
    tours, stops = np.arange(f.shape[1]), np.arange(len(cost.band), 0, -1)[:, None]
    bounds = [np.full(len(tours), cost.customers)]
    while (j := bounds[-1]).any():
        i = np.maximum(j - stops, 0)
        fits = f[i, tours] + cost.band[j - i - 1, i, tours] <= f[j, tours] * (1 + NOISE)
        bounds.append(i[(fits & (j >= stops)).argmax(axis=0), tours])
    return [(0, *filter(None, walk)) for walk in np.array(bounds[::-1]).T.tolist()]
