"""Rotaleatoria (random route): a giant tour through every point, in the order of the draw.

The 1987 generator is lost. `Random.random` stands in: Python keeps its stream for a seed.
"""

from collections.abc import Iterator
from math import floor
from random import Random

import numpy as np

from wgt_classic.reals import Ints


def rotaleatoria(n: int, seed: int | Random) -> Ints:
    """Lines 110-200: the points 0..n-1, each as it is first drawn.

    Pass a `Random` to draw several tours from one stream.
    """
    random = (seed if isinstance(seed, Random) else Random(seed)).random
    tour, in_tour, size = [], [False] * n, float(n)
    for _ in range(n):
        while in_tour[point := floor(random() * size)]:
            pass
        in_tour[point] = True
        tour.append(point)
    return np.array(tour, dtype=np.intp)


def draws(n: int, seed: int) -> Iterator[tuple[float, int]]:
    """The same draws, repeats included, for a screen to show: each RND, and its point."""
    random, missing = Random(seed).random, set(range(n))
    while missing:
        rnd = random()
        missing.discard(point := floor(rnd * n))
        yield rnd, point


def new_seed() -> int:
    """A seed short enough to note down."""
    return Random().randrange(1, 1_000_000)
