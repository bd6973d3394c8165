"""The pairs of stops that a sweep tries to join: mostly near neighbours (Toth and Vigo, 2003)."""

from typing import NamedTuple

import numpy as np

from wgt_classic.common.reals import Flags, Floats, Ints
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.moves.layout import Layout
from wgt_classic.methods.best.rules import nearest

_NEIGHBOURS = 20
_NEARNESS = 1.5  # the larger, the more the nearest neighbours are favoured
_FROM_DEPOT_CHANCE = 0.05
_HEAVY = 2  # a heavy customer has this many times the mean demand
_LONGER_LEG = 0.28  # in average legs: how much longer a new leg may be than the old, on average
_SWEEP_SIZE = 1200  # pairs; with fewer, numpy's cost for each call is most of the time
_SWEEPS_STORED = 150
_NO_CHANGE = 1e-6  # as a share of the allowed rise in cost


class Pairs(NamedTuple):
    """These pairs are positions in the layout: v is to follow u. Only u may be the depot."""

    u: Ints
    v: Ints
    allowed: Floats  # the rise in price that the annealing accepts for each pair

    def where(self, chosen: Flags) -> "Pairs":
        return Pairs(self.u[chosen], self.v[chosen], self.allowed[chosen])

    def promising(self, rises: Floats) -> list[tuple[int, int, float, int]]:
        """Give u, v, the rise allowed and the best variant, from a row of rises for each variant.

        A variant that changes nothing, such as turning a whole trip round, is passed over.
        """
        rises[np.abs(rises) <= self.allowed * _NO_CHANGE] = np.inf
        chosen = rises.min(axis=0) < self.allowed
        columns = (*self.where(chosen), rises[:, chosen].argmin(axis=0))
        return list(zip(*(column.tolist() for column in columns), strict=True))


class PairSource:
    """This draws a large stock of pairs once. Each sweep takes a slice of it."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._generator = generator = draft.array_generator
        customers = draft.rules.customers
        self._size = max(_SWEEP_SIZE, 2 * customers)
        stock = self._size * _SWEEPS_STORED

        u = generator.randint(1, customers + 1, stock)
        near = np.array(draft.near[1:])[:, :_NEIGHBOURS]
        rank = generator.random(stock) ** _NEARNESS * near.shape[1]
        v = near[u - 1, rank.astype(np.intp)]
        self._in_place_of_u = self._pair_the_heavy(u, v)
        self._from_depot = generator.random(stock) < _FROM_DEPOT_CHANCE
        v[self._from_depot] = generator.randint(1, customers + 1, self._from_depot.sum())

        # Indexes into Layout.position, in either direction.
        self._u = u + (customers + 1) * generator.randint(0, 2, stock)
        self._v = v + (customers + 1) * generator.randint(0, 2, stock)

    def draw(self, layout: Layout, temperature: float) -> Pairs:
        first = int(self._draft.random() * (len(self._u) - self._size))
        taken = slice(first, first + self._size)
        u = layout.position[self._u[taken]]
        depot = layout.start[layout.trip[u]]
        u = np.where(self._in_place_of_u[taken], u - 1, u)  # v then follows the stop before u
        u = np.where(self._from_depot[taken], depot, u)
        v = layout.position[self._v[taken]]
        hopeful = self._makes_a_short_leg(layout, u, v) | self._in_place_of_u[taken]
        u, v = u[hopeful], v[hopeful]
        return Pairs(u, v, self._draft.allowed_rises(temperature, len(u)))

    def _makes_a_short_leg(self, layout: Layout, u: Ints, v: Ints) -> Flags:
        """A move seldom pays if its new leg, from u to v, is far longer than one that it breaks."""
        broken = np.minimum(layout.leg[u], layout.leg[v - 1])
        average_leg = layout.driven[-1] / len(layout.leg)
        margin = self._generator.exponential(_LONGER_LEG * average_leg)
        is_short: Flags = layout.between(layout.stop[u], layout.stop[v]) <= broken + margin
        return is_short

    def _pair_the_heavy(self, u: Ints, v: Ints) -> Flags:
        """A heavy customer can often trade places only with another, however far away.

        Changes some of `v` to such customers, and says which.
        """
        rules = self._draft.rules
        demand = rules.problem.xyp.p
        heavy = np.flatnonzero(demand > _HEAVY * demand[1:].mean())
        if len(heavy) < 2:
            return np.zeros(len(u), bool)
        is_drawn = self._generator.random(len(u)) < self._draft.settings.heavy_pair_chance
        chosen: Flags = np.isin(u, heavy) & is_drawn
        near = nearest(rules, heavy, _NEIGHBOURS)
        rank = self._generator.randint(0, near.shape[1], chosen.sum())
        v[chosen] = near[heavy.searchsorted(u[chosen]), rank]
        return chosen
