"""Opt2: Lin's 2-opt. Swap two legs of the tour for two shorter ones, until no swap helps.

    before:  ... A > B > ... > C > D ...
    after:   ... A > C > ... > B > D ...

Legs A-B and C-D leave, A-C and B-D enter, and the stretch between them is driven backwards.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from wgt_classic.common.arguments import as_matrix, as_ring
from wgt_classic.common.reals import NOISE, Floats, Ints

# A leg counts as this share of its length, so that rounding noise is no improvement.
SURELY = 1 - NOISE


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
    """A step is one position tried. `somaflag` counts the positions tried since the last swap."""

    swap: Swap | None
    somaflag: int


def improve(dist: Floats, rota: Ints) -> Iterator[Step]:
    """Lines 190-760: try each position I in turn, round and round, until a lap finds nothing."""
    n = len(rota)
    i = somaflag = 0
    while somaflag < n:
        lap = np.arange(i, i + n) % n  # the positions, from I
        a, b = rota[lap[:2]].tolist()
        c, d = rota[lap[2:-1]], rota[lap[3:]]  # for J = I+2..I+N-2, all at once
        ddep = dist[a, c] + dist[b, d]
        helpful = np.flatnonzero(ddep < dist[a, b] * SURELY + dist[c, d] * SURELY)
        swap = None
        if len(helpful):  # lines 580-680: the first that helps
            j = int(helpful[0])
            dant = dist.item(a, b) + dist.item(c[j], d[j])
            swap = Swap(i, j + 2, a, b, c.item(j), d.item(j), dant, ddep.item(j))
            reverse_b_to_c(rota, swap)
        somaflag = 0 if swap else somaflag + 1  # lines 700-740
        yield Step(swap, somaflag)
        i = (i + 1) % n


def reverse_b_to_c(rota: Ints, swap: Swap) -> None:
    stretch = np.arange(swap.i + 1, swap.i + swap.reach + 1) % len(rota)
    rota[stretch] = rota[stretch[::-1]]


def opt2(dist: Floats, tour: Ints) -> Ints:
    """Improve `tour` until no swap of two legs shortens it. `dist` is the matrix of distances."""
    dist = as_matrix(dist)
    rota = as_ring(tour, len(dist))
    for _ in improve(dist, rota):
        pass
    return rota


def opt2_steps(dist: Floats, tour: Ints) -> Iterator[Step]:
    """Make the same search of `tour` under `dist` a step at a time, for a screen to show."""
    dist = as_matrix(dist)
    return improve(dist, as_ring(tour, len(dist)))


def after_swaps(tour: Ints, swaps: Iterable[Swap]) -> Ints:
    """Give the tour that these swaps make of `tour`."""
    tour = tour.copy()
    for swap in swaps:
        reverse_b_to_c(tour, swap)
    return tour
