"""Opt2: Lin's 2-opt. Swap two legs of the tour for two shorter ones, until no swap helps.

    before:  ... A > B > ... > C > D ...
    after:   ... A > C > ... > B > D ...

Legs A-B and C-D leave, A-C and B-D enter, and the stretch between them is driven backwards.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from wgt_classic.reals import NOISE, Floats, Ints


class Swap(NamedTuple):
    """Legs a-b and c-d leave; a-c and b-d enter. Position `i` holds a, and c is `reach` further."""

    i: int
    reach: int
    a: int
    b: int
    c: int
    d: int
    dant: float  # before: d(a,b) + d(c,d)
    ddep: float  # after: d(a,c) + d(b,d)


class Step(NamedTuple):
    """One position tried. `somaflag` counts the positions tried since the last swap."""

    swap: Swap | None
    somaflag: int


def opt2_steps(dist: Floats, tour: Ints) -> Iterator[Step]:
    """Lines 190-760: try each position in turn, round and round, until a lap finds nothing."""
    n = len(tour)
    # The tour twice over, so that the lap that starts at any position is one slice.
    ring = np.concatenate([tour, tour, tour[:1]])
    legs = dist[ring[:-1], ring[1:]]
    i = somaflag = 0
    while somaflag < n:
        lap, lap_legs = ring[i : i + n + 1], legs[i : i + n]
        swap = _first_swap(dist, i, lap, lap_legs)
        if swap:
            j = swap.reach
            lap[1 : j + 1] = lap[j:0:-1]
            lap_legs[1:j] = lap_legs[j - 1 : 0 : -1]
            lap_legs[0], lap_legs[j] = dist[swap.a, swap.c], dist[swap.b, swap.d]
        somaflag = 0 if swap else somaflag + 1
        yield Step(swap, somaflag)
        # The next lap ends with the leg that this one began with.
        ring[i + n + 1], legs[i + n] = lap[1], lap_legs[0]
        i = (i + 1) % n
        if i == 0:
            ring[: n + 1], legs[:n] = ring[n:], legs[n:]


def _first_swap(dist: Floats, i: int, lap: Ints, legs: Floats) -> Swap | None:
    """The first leg C-D of the lap that is worth swapping with its opening leg A-B."""
    if len(legs) < 4:
        return None
    a, b = lap[:2].tolist()
    dant = legs[0] + legs[2:-1]
    ddep = dist[a].take(lap[2:-2]) + dist[b].take(lap[3:-1])
    shorter = ddep < dant * (1 - NOISE)
    first = int(shorter.argmax())
    if not shorter[first]:
        return None
    c, d = lap[first + 2 : first + 4].tolist()
    return Swap(i, first + 2, a, b, c, d, dant.item(first), ddep.item(first))


def after_swaps(tour: Ints, swaps: Iterable[Swap | None]) -> Ints:
    """The tour that these swaps make of `tour`."""
    points: list[int] = tour.tolist()
    for swap in filter(None, swaps):
        lap = points[swap.i :] + points[: swap.i]
        lap[1 : swap.reach + 1] = lap[swap.reach : 0 : -1]
        points = lap[-swap.i :] + lap[: -swap.i]
    return np.array(points, dtype=np.intp)


def opt2(dist: Floats, tour: Ints) -> Ints:
    """A tour that no swap of two legs can shorten."""
    return after_swaps(tour, (step.swap for step in opt2_steps(dist, tour)))
