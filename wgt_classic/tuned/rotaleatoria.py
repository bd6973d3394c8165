"""Rotaleatoria, with no generator between the draws."""

from math import floor
from random import Random

import numpy as np

from wgt_classic.reals import Ints


def rotaleatoria(n: int, seed: int | Random) -> Ints:
    random = (seed if isinstance(seed, Random) else Random(seed)).random
    tour, in_tour, size = [], [False] * n, float(n)
    for _ in range(n):
        while in_tour[point := floor(random() * size)]:
            pass
        in_tour[point] = True
        tour.append(point)
    return np.array(tour, dtype=np.intp)
