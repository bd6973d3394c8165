"""Rotaleatoria, with no generator between the draws."""

from math import floor

import numpy as np

from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed
from wgt_classic.rotaleatoria import Stream, stream_of


def rotaleatoria(n: int, seed: Seed | Stream) -> Ints:
    random = stream_of(seed).random
    tour, in_tour, size = [], [False] * n, float(n)
    for _ in range(n):
        while in_tour[point := floor(random() * size)]:
            pass
        in_tour[point] = True
        tour.append(point)
    return np.array(tour, dtype=np.intp)
