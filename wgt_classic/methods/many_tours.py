"""The 1987 method for many seeds at once: the same results, with all the tours in one array."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from wgt_classic.costkm import Cost, Tariff, costkm
from wgt_classic.critico import Cut, least_costs
from wgt_classic.distancias import Problem
from wgt_classic.opt2 import SURELY
from wgt_classic.reals import NOISE, Floats, Ints
from wgt_classic.resumo import Resumo, resumo
from wgt_classic.rotaleatoria import rotaleatoria

_CELLS_AT_ONCE = 25_000  # points x tours: enough to spread numpy's overhead, and stay in cache


def batches(seeds: Sequence[int], points: int) -> Iterator[Sequence[int]]:
    size = max(1, _CELLS_AT_ONCE // points)
    return (seeds[first : first + size] for first in range(0, len(seeds), size))


def giant_tours(problem: Problem, seeds: Sequence[int]) -> Ints:
    """Rotaleatoria, Opt2 and Giro for each seed, one tour a row."""
    n = len(problem)
    tours = opt2_many(problem.dist, np.array([rotaleatoria(n, seed) for seed in seeds]))
    return np.take_along_axis(tours, (tours.argmin(axis=1)[:, None] + np.arange(n)) % n, axis=1)


def opt2_many(dist: Floats, tours: Ints) -> Ints:
    """All tours try position I together. One that is done finds no swap, so extra laps are safe."""
    tours = tours.copy()
    active = np.arange(len(tours) if tours.shape[1] > 3 else 0)
    while len(active):
        tours[active], swapped = _one_lap(dist, tours[active])
        active = active[swapped]
    return tours


def _one_lap(dist: Floats, tours: Ints) -> tuple[Ints, NDArray[np.bool_]]:
    """As in `opt2`, but with a column for each tour. Also tells which of them changed."""
    count, n = tours.shape
    ring = np.empty((2 * n + 1, count), dtype=np.intp)
    legs = np.empty((2 * n, count))
    ring[:n], ring[n] = tours.T, tours[:, 0]
    legs[:n] = dist.take(ring[:n] * len(dist) + ring[1 : n + 1]) * SURELY
    swapped = np.zeros(count, dtype=bool)
    changed = np.arange(count)
    # Filled in place: fresh arrays of this size cost more than the arithmetic.
    a_to_c, b_to_d = np.empty((2, n - 3, count))
    cells = np.empty((n - 3, count), dtype=np.intp)
    # The greatest of these among a column's hits marks its first: far quicker than argmax.
    countdown = np.arange(n - 3, 0, -1, dtype=np.min_scalar_type(n))[:, None]
    for i in range(n):
        lap, lap_legs = ring[i : i + n + 1], legs[i : i + n]
        from_a, from_b = lap[0] * len(dist), lap[1] * len(dist)
        # Where a tour has not changed, these are the last position's distances from B to D.
        if 4 * len(changed) > count:
            dist.take(np.add(lap[2:-2], from_a, out=cells), out=a_to_c, mode="wrap")
        elif len(changed):
            a_to_c[:, changed] = dist.take(lap[2:-2].take(changed, axis=1) + from_a[changed])
        dist.take(np.add(lap[3:-1], from_b, out=cells), out=b_to_d, mode="wrap")
        a_to_c += b_to_d
        shorter = a_to_c < np.add(lap_legs[2:-1], lap_legs[0], out=cells.view(np.float64))
        hit = (shorter.view(np.uint8) * countdown).max(axis=0)
        changed = hit.nonzero()[0]
        if len(changed):
            _swap(dist, lap, lap_legs, changed, n - 1 - hit[changed].astype(np.intp))
            swapped[changed] = True
        ring[i + n + 1], legs[i + n] = lap[1], lap_legs[0]
        a_to_c, b_to_d = b_to_d, a_to_c
    return ring[n:-1].T, swapped


def _swap(dist: Floats, lap: Ints, legs: Floats, columns: Ints, reach: Ints) -> None:
    """Reverse the first `reach` points after A in each of these columns, all in one move."""
    row = lap.shape[1]
    points, legs = lap.reshape(-1), legs.reshape(-1)
    following, depth = points[row:], reach * row
    ends = depth.cumsum()
    steps = np.arange(0, ends[-1], row)
    at_c = columns + depth
    cell = (at_c - ends).repeat(reach) + steps
    mirror = (columns + ends).repeat(reach) - steps
    following[cell], legs[cell] = points.take(mirror), legs.take(mirror)
    entering = np.concatenate([columns, at_c])
    legs[entering] = dist[points.take(entering), following.take(entering)] * SURELY


def resumos(problem: Problem, tours: Ints, tariff: Tariff) -> list[Resumo | None]:
    """Zonas for each tour; None where some customer cannot be served."""
    cost = costkm(problem, np.ascontiguousarray(tours.T), tariff)
    f = least_costs(cost)
    walks = zip(tours, _walk_back_many(cost, f), f[-1].tolist(), strict=True)
    return [
        resumo(problem, Cut(bounds, least).trips(tour), tariff) if least < np.inf else None
        for tour, bounds, least in walks
    ]


def _walk_back_many(cost: Cost, f: Floats) -> list[tuple[int, ...]]:
    """As `critico.walk_back`, a trip at a time for all tours."""
    tours, stops = np.arange(f.shape[1]), np.arange(len(cost.band), 0, -1)[:, None]
    bounds = [np.full(len(tours), cost.customers)]
    while (j := bounds[-1]).any():
        i = np.maximum(j - stops, 0)
        fits = f[i, tours] + cost.band[j - i - 1, i, tours] <= f[j, tours] * (1 + NOISE)
        bounds.append(i[(fits & (j >= stops)).argmax(axis=0), tours])
    return [(0, *filter(None, walk)) for walk in np.array(bounds[::-1]).T.tolist()]


def run_seeds(problem: Problem, tariff: Tariff, seeds: Sequence[int]) -> Iterator[Resumo | None]:
    for batch in batches(seeds, len(problem)):
        yield from resumos(problem, giant_tours(problem, batch), tariff)
