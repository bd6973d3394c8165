"""Critico (critical path): the cheapest way to cut the giant tour into trips.

Stand the customers in a line. Each possible trip is an arc from its first customer to the one
after its last, as long as its cost. A path along the whole line serves everyone once, so the
shortest path is the best cut. F(j) is the least cost of serving the first j customers.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wgt_classic.common.arguments import of_class, refusal
from wgt_classic.common.language import _
from wgt_classic.common.reals import NOISE, Floats, Ints
from wgt_classic.costkm import Cost


class Stage(NamedTuple):
    """A stage has F with at most `k` trips, and where the last trip to each position starts."""

    k: int
    f: Floats
    imin: Ints


class Cut(NamedTuple):
    """A cut has the positions at which trips start, closed by the end of the line, and its cost."""

    bounds: tuple[int, ...]
    cost: float

    def trips(self, tour: Ints) -> list[list[int]]:
        order: list[int] = np.asarray(tour)[1:].tolist()
        if len(order) != self.bounds[-1]:
            raise refusal("tour", _("the tour that was cut"), tour)
        return [order[k:m] for k, m in pairwise(self.bounds)]


def stages(cost: Cost) -> Iterator[Stage]:
    """Lines 160-530: F(K,J) = min over I of F(K-1,I) + Cost(I,J), until a stage changes nothing.

    `cost` is Costkm's matrix.
    """
    n = of_class(cost, Cost, "cost").customers
    before = np.append(0.0, np.full(n, np.inf))
    for k in range(1, n + 1):
        # The least of (cost, I) is the cheapest and, on a tie, the lowest I.
        choices = [
            min((before.item(i) + cost.of(i, j), i) for i in cost.starts_to(j))
            for j in range(n + 1)
        ]
        f, imin = (np.array(each) for each in zip(*choices, strict=True))
        yield Stage(k, f, imin)
        if np.array_equal(f, before):
            return
        before = f


def least_costs(cost: Cost) -> Floats:
    """F(J) = min over I of F(I) + Cost(I,J). It is the last stage's F, found in a single pass."""
    f = [0.0]
    for j in range(1, cost.customers + 1):
        f.append(min(f[i] + cost.of(i, j) for i in cost.starts_to(j) if i < j))
    return np.array(f)


def walk_back(cost: Cost, f: Floats) -> Cut:
    """Lines 600-830: from the end, take the lowest I whose trip accounts for F(J), and repeat."""
    bounds = [cost.customers]
    while (j := bounds[-1]) > 0:
        fits = f.item(j) * (1 + NOISE)
        bounds.append(next(i for i in cost.starts_to(j) if f.item(i) + cost.of(i, j) <= fits))
    return Cut(tuple(reversed(bounds)), f.item(-1))


def critico(cost: Cost) -> Cut | None:
    """Give the best cut under Costkm's `cost`, or None if some customer cannot be served."""
    f = least_costs(of_class(cost, Cost, "cost"))
    return walk_back(cost, f) if f[-1] < np.inf else None
