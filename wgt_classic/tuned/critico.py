"""Critico's stages, for all the trips of one length at once."""

from collections.abc import Iterator

import numpy as np

from wgt_classic.costkm import Cost
from wgt_classic.critico import Stage


def stages(cost: Cost) -> Iterator[Stage]:
    n = cost.customers
    before = np.append(0.0, np.full(n, np.inf))
    for k in range(1, n + 1):
        f, imin = before.copy(), np.arange(n + 1)
        for stops, trips in enumerate(cost.band, start=1):
            through = (before[:-1] + trips)[: n + 1 - stops]
            better = np.flatnonzero(through <= f[stops:])  # on a tie, the lowest I
            f[better + stops], imin[better + stops] = through[better], better
        yield Stage(k, f, imin)
        if np.array_equal(f, before):
            return
        before = f
