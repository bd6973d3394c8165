"""Rotaleatoria (random route): a giant tour through every point, in the order of the draw.

The 1987 generator is lost. `Random.random` stands in: Python keeps its stream for a seed.
"""

from collections.abc import Iterator
from random import Random

import numpy as np

from wgt_classic.reals import Ints


def draws(n: int, generator: Random) -> Iterator[int]:
    """Lines 110-200: draw points, repeats included, until each has come once."""
    missing = set(range(n))
    while missing:
        point = int(generator.random() * n)
        missing.discard(point)
        yield point


def rotaleatoria(n: int, seed: int | Random) -> Ints:
    """The points 0..n-1 in the order of their first draw. Pass a `Random` to draw several tours."""
    generator = seed if isinstance(seed, Random) else Random(seed)
    return np.array(list(dict.fromkeys(draws(n, generator))), dtype=np.intp)


def new_seed() -> int:
    """A seed short enough to note down."""
    return Random().randrange(1, 1_000_000)
