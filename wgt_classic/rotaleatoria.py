"""Rotaleatoria (random route): a giant tour through every point, in the order of the draw.

The draws come from BetterBASIC's RND, as in 1987, or for a numbered seed from Python's generator.
"""

from collections.abc import Iterator
from math import floor
from random import Random

import numpy as np

from wgt_classic.common.arguments import as_whole
from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed, checked_seed, draws_before, original_after

MULTIPLIER, INCREMENT, MODULUS = 214013, 2531011, 2**32


class Rnd:
    """This is BetterBASIC's RND, a linear congruential generator.

    Its state x is 1 when the interpreter starts. RUN does not reset it, and the listing has no
    RANDOMIZE. So a 1987 tour depends only on how many draws the earlier runs of that day used.
    """

    def __init__(self, skipped: int = 0) -> None:
        self.drawn = skipped
        self.x = state_after(skipped)

    def random(self) -> float:
        """Move x on, and give its upper 16 bits as a fraction of 1."""
        self.x = (MULTIPLIER * self.x + INCREMENT) % MODULUS
        self.drawn += 1
        return (self.x // 65536) / 65536


def state_after(k: int) -> int:
    """With multiplier a and increment c, k draws make x = a^k + c (1 + a + ... + a^(k-1))."""
    # This larger modulus keeps the sum of the series exact through its division.
    power = pow(MULTIPLIER, k, MODULUS * (MULTIPLIER - 1))
    series = (power - 1) // (MULTIPLIER - 1)
    return (power + INCREMENT * series) % MODULUS


Stream = Rnd | Random


def stream_of(seed: Seed | Stream) -> Stream:
    if isinstance(seed, Stream):
        return seed
    seed = checked_seed(seed)
    return Rnd(draws_before(seed)) if isinstance(seed, str) else Random(seed)


def draws(n: int, seed: Seed | Stream) -> Iterator[tuple[float, int]]:
    """Lines 110-160: draw INT(RND x N) until all N points have come. Give each RND and point."""
    stream = stream_of(seed)
    drawn: set[int] = set()  # the listing's Pr
    while len(drawn) < n:
        rnd = stream.random()
        point = floor(rnd * n)
        drawn.add(point)
        yield rnd, point


def rotaleatoria(n: int, seed: Seed | Stream) -> Ints:
    """Lines 160-200: the points 0..n-1, each as it is first drawn; a repeat is thrown away.

    `n` counts the depot too. `seed` is a number or an original seed; pass a stream in its place to
    draw several tours in turn.
    """
    randrota: list[int] = []
    for _, point in draws(as_whole(n, "n"), seed):
        if point not in randrota:
            randrota.append(point)
    return np.array(randrota, dtype=np.intp)


def next_seed(seed: Seed, n: int) -> Seed:
    """Give the seed after a tour of `n` points: the next number, or that of the next RUN."""
    if not isinstance(seed, str):
        return seed + 1
    used = sum(1 for _ in draws(n, seed))
    return original_after(draws_before(seed) + used)


def successive_seeds(first: Seed, n: int) -> Iterator[Seed]:
    """Give one seed after another without end, for tours of `n` points."""
    seed = first
    while True:
        yield seed
        seed = next_seed(seed, n)
