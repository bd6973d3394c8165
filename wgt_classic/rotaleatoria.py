"""Rotaleatoria (random route): a giant tour through every point, in the order of the draw.

The 1987 generator is lost. `Random.random` stands in: Python keeps its stream for a seed.
"""

from collections.abc import Iterator
from math import floor
from random import Random

import numpy as np

from wgt_classic.reals import Ints


def draws(n: int, seed: int | Random) -> Iterator[tuple[float, int]]:
    """Lines 110-160: draw INT(RND x N) until all N points have come. Gives each RND and point."""
    generator = seed if isinstance(seed, Random) else Random(seed)
    drawn: set[int] = set()  # Pr
    while len(drawn) < n:
        rnd = generator.random()
        point = floor(rnd * n)
        drawn.add(point)
        yield rnd, point


def rotaleatoria(n: int, seed: int | Random) -> Ints:
    """Lines 160-200: the points 0..n-1, each as it is first drawn; a repeat is thrown away.

    Pass a `Random` to draw several tours from one stream.
    """
    randrota: list[int] = []
    for _, point in draws(n, seed):
        if point not in randrota:
            randrota.append(point)
    return np.array(randrota, dtype=np.intp)


def new_seed() -> int:
    """A seed short enough to note down."""
    return Random().randrange(1, 1_000_000)
