"""Opt2: Lin's 2-opt. Swap two legs of the tour for two shorter ones, until no swap helps.

    before:  ... A > B > ... > C > D ...
    after:   ... A > C > ... > B > D ...

Legs A-B and C-D leave, A-C and B-D enter, and the stretch between them is driven backwards.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from wgt_classic.reals import NOISE, Floats, Ints

# A leg counts as this share of its length, so that rounding noise is no improvement.
SURELY = 1 - NOISE


def opt2(dist: Floats, tour: Ints) -> Ints:
    """A tour that no swap of two legs can shorten."""
    return _search(dist, tour)[0]


def _search(dist: Floats, tour: Ints) -> tuple[Ints, list[int]]:
    """Lines 190-760: try each position in turn, round and round, until a lap finds nothing.

    Also tells, for each position tried, how many points its swap reversed, or 0.
    """
    n = len(tour)
    # The tour twice over, so that the lap that starts at position i is ring[i : i + n + 1].
    ring = np.concatenate([tour, tour, tour[:1]])
    legs = dist[ring[:-1], ring[1:]] * SURELY
    reaches: list[int] = []
    rows, b_to_d = list(dist), np.empty(0)
    i = somaflag = 0
    while somaflag < n:
        a, b, end = ring.item(i), ring.item(i + 1), i + n
        # For every leg C-D at once. Without a swap, the last position's B and D are our A and C.
        a_to_c = b_to_d if somaflag else rows[a].take(ring[i + 2 : end - 1], mode="wrap")
        b_to_d = rows[b].take(ring[i + 3 : end], mode="wrap")  # the quickest mode; nothing wraps
        shorter = a_to_c + b_to_d < legs[i + 2 : end - 1] + legs[i]
        first = shorter.tobytes().find(True)
        if first < 0:
            somaflag += 1
            reaches.append(0)
        else:
            j = i + 2 + first
            c, d = ring.item(j), ring.item(j + 1)
            ring[i + 1 : j + 1], legs[i + 1 : j] = ring[j:i:-1], legs[j - 1 : i : -1]
            legs[i], legs[j] = dist.item(a, c) * SURELY, dist.item(b, d) * SURELY
            somaflag = 0
            reaches.append(j - i)
        ring[end + 1], legs[end] = ring[i + 1], legs[i]  # the next lap ends with this leg
        i = (i + 1) % n
        if i == 0:
            ring[: n + 1], legs[:n] = ring[n:], legs[n:]
    return np.roll(ring[i : i + n], i), reaches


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
    """The same search, told position by position, for a screen to show."""
    points, n, somaflag = tour.copy(), len(tour), 0
    for tried, reach in enumerate(_search(dist, tour)[1]):
        i, swap = tried % n, None
        if reach:
            a, b, c, d = (points.item((i + ahead) % n) for ahead in (0, 1, reach, reach + 1))
            dant, ddep = dist.item(a, b) + dist.item(c, d), dist.item(a, c) + dist.item(b, d)
            swap = Swap(i, reach, a, b, c, d, dant, ddep)
            points = after_swaps(points, [swap])
        somaflag = 0 if swap else somaflag + 1
        yield Step(swap, somaflag)


def after_swaps(tour: Ints, swaps: Iterable[Swap]) -> Ints:
    """The tour that these swaps make of `tour`."""
    tour = tour.copy()
    for swap in swaps:
        stretch = np.arange(swap.i + 1, swap.i + swap.reach + 1) % len(tour)
        tour[stretch] = tour[stretch[::-1]]
    return tour
