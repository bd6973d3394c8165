"""Critico, for all the trips of one length at once."""

from collections.abc import Iterator

import numpy as np

from wgt_classic.common.reals import Floats
from wgt_classic.costkm import Cost
from wgt_classic.critico import Cut, Stage, walk_back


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


def least_costs(cost: Cost) -> Floats:
    """Every arc points forward, so F(i) is final at i. The band may hold many tours."""
    longest = len(cost.band)
    f = np.full((cost.customers + longest + 1, *cost.band.shape[2:]), np.inf)
    f[0] = 0
    for i in range(cost.customers):
        ahead = f[i + 1 : i + 1 + longest]
        np.minimum(ahead, f[i] + cost.band[:, i], out=ahead)
    return f[: cost.customers + 1]


def critico(cost: Cost) -> Cut | None:
    f = least_costs(cost)
    return walk_back(cost, f) if f[-1] < np.inf else None
