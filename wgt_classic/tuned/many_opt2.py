"""Opt2 for many tours at once, a column each. Each makes the swaps that it would make alone."""

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.opt2 import SURELY

_PARTS_A_LAP = 2  # finished tours leave after each of these parts of a lap


def opt2_many(dist: Floats, tours: Ints) -> Ints:
    """All tours try position I together. One that is done finds no swap, so it may run on."""
    count, n = tours.shape
    if n < 4:
        return tours.copy()
    finished, active = np.empty_like(tours), np.arange(count)
    lap = np.vstack([tours.T, tours[:, 0]])
    legs = dist[lap[:-1], lap[1:]] * SURELY
    somaflag, turned, stride = np.zeros(count, dtype=np.intp), 0, -(-n // _PARTS_A_LAP)
    while len(active):
        lap, legs = _advance(dist, lap, legs, somaflag, stride)
        turned += stride
        going = somaflag < n
        if not going.all():
            finished[active[~going]] = np.roll(lap[:-1, ~going], turned, axis=0).T
            active, somaflag = active[going], somaflag[going]
            lap, legs = lap.compress(going, axis=1), legs.compress(going, axis=1)
    return finished


def _advance(
    dist: Floats, lap: Ints, lap_legs: Floats, somaflag: Ints, positions: int
) -> tuple[Ints, Floats]:
    """As in `opt2`: try this many positions, and return the laps that start at the next."""
    n, count = lap_legs.shape
    ring, legs = np.empty((n + 1 + positions, count), np.intp), np.empty((n + positions, count))
    ring[: n + 1], legs[:n] = lap, lap_legs
    somaflag += positions
    changed = np.arange(count)
    # Filled in place: fresh arrays of this size cost more than the arithmetic.
    a_to_c, b_to_d = np.empty((2, n - 3, count))
    cells, leaving = np.empty((n - 3, count), dtype=np.intp), np.empty((n - 3, count))
    # The greatest of these among a column's hits marks its first: far quicker than argmax.
    countdown = np.arange(n - 3, 0, -1, dtype=np.min_scalar_type(n))[:, None].repeat(count, axis=1)
    for i in range(positions):
        lap, lap_legs = ring[i : i + n + 1], legs[i : i + n]
        # Where a tour has not changed, these are the last position's distances from B to D.
        if 4 * len(changed) > count:
            dist.take(np.add(lap[2:-2], lap[0] * n, out=cells), out=a_to_c, mode="wrap")
        elif len(changed):
            moved = lap.take(changed, axis=1)
            a_to_c[:, changed] = dist.take(moved[2:-2] + moved[0] * n)
        dist.take(np.add(lap[3:-1], lap[1] * n, out=cells), out=b_to_d, mode="wrap")
        a_to_c += b_to_d
        shorter = a_to_c < np.add(lap_legs[2:-1], lap_legs[0], out=leaving)
        hit = (shorter.view(np.uint8) * countdown).max(axis=0)
        changed = hit.nonzero()[0]
        if len(changed):
            _swap(dist, lap, lap_legs, changed, n - 1 - hit[changed].astype(np.intp))
            somaflag[changed] = positions - 1 - i
        ring[i + n + 1], legs[i + n] = lap[1], lap_legs[0]
        a_to_c, b_to_d = b_to_d, a_to_c
    return ring[positions:], legs[positions:]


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
