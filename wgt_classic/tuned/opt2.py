"""Opt2 on a ring that is kept twice over, with its legs' lengths beside it."""

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.opt2 import SURELY


def opt2(dist: Floats, tour: Ints) -> Ints:
    n = len(tour)
    # The tour twice over, so that the lap that starts at position i is ring[i : i + n + 1].
    ring = np.concatenate([tour, tour, tour[:1]])
    legs = dist[ring[:-1], ring[1:]] * SURELY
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
        else:
            j = i + 2 + first
            c, d = ring.item(j), ring.item(j + 1)
            ring[i + 1 : j + 1], legs[i + 1 : j] = ring[j:i:-1], legs[j - 1 : i : -1]
            legs[i], legs[j] = dist.item(a, c) * SURELY, dist.item(b, d) * SURELY
            somaflag = 0
        ring[end + 1], legs[end] = ring[i + 1], legs[i]  # the next lap ends with this leg
        i = (i + 1) % n
        if i == 0:
            ring[: n + 1], legs[:n] = ring[n:], legs[n:]
    return np.roll(ring[i : i + n], i)
