"""Recombination: of the days in the pool, the cheapest that together serve every customer.

The idea is Rochat and Taillard's (1995). The branch and bound is ours, not HiGHS's, because the
fleet must be settled first. Fractions of vehicles make a weak bound; with whole numbers of them,
the bound is nearly exact.
"""

import heapq
from collections.abc import Iterator
from itertools import count

import numpy as np

from wgt_classic.methods.best.budget import Budget
from wgt_classic.methods.best.covering import INCUMBENT_COST, Cover, Covering, Node
from wgt_classic.methods.best.day import Day, total_cost
from wgt_classic.methods.best.rounding import WHOLE, partial_plan, served_once
from wgt_classic.methods.best.rules import Rules
from wgt_classic.reals import Floats

_PROMISING = 1.003  # times the incumbent; such a fleet is worth annealing, if not branching on
_BARRING_HANDICAP = 0.5  # barring a day barely moves the bound, so other fleets get a turn first
_COLUMNS_A_FLEET = 150  # taken in before its days are decided
# With more customers, or more to a day, the covering problem is slow and seldom helps.
_MOST_CUSTOMERS = 300
_MOST_ENTRIES = 2000  # customers, times customers a day


def is_worth_recombining(rules: Rules, days: list[Day]) -> bool:
    entries = rules.customers * rules.customers / len(days)
    return rules.customers <= _MOST_CUSTOMERS and entries <= _MOST_ENTRIES


class Recombination:
    """`best` is the cheapest plan so far. `partial_plans` has one for each promising fleet."""

    def __init__(self, rules: Rules, incumbent: list[Day], pool: list[Day], effort: Budget) -> None:
        self._rules = rules
        self._covering = Covering(rules, incumbent, pool, effort)
        self._ceiling = INCUMBENT_COST - WHOLE
        self.best = incumbent
        self.partial_plans: list[list[Day]] = []

    def steps(self) -> Iterator[None]:
        """Takes up the node with the lowest bound, and dives from it. Pauses after each node."""
        most = np.array([*self._rules.available, self._rules.customers], dtype=np.float64)
        arrival = count()  # breaks ties
        waiting = [(0.0, next(arrival), Node(np.zeros_like(most), most))]
        while waiting and waiting[0][0] < self._ceiling * _PROMISING:
            node: Node | None = heapq.heappop(waiting)[2]
            while node:
                ceiling = self._ceiling if node.has_decided_days else self._ceiling * _PROMISING
                cover = self._covering.solve(node, ceiling)
                branches = self._branches(node, cover) if cover else []
                yield
                if cover is None:
                    break
                node = branches.pop(0) if self._is_worth_a_dive(branches) else None
                for branch in branches:
                    bound = cover.cost + (_BARRING_HANDICAP if branch.barred else 0)
                    heapq.heappush(waiting, (bound, next(arrival), branch))

    def _is_worth_a_dive(self, branches: list[Node]) -> bool:
        """Dive through the days of a fleet; through fleets, only until the first is whole."""
        if not branches:
            return False
        return bool(branches[0].taken) or not self.partial_plans

    def _branches(self, node: Node, cover: Cover) -> list[Node]:
        """The likelier comes first. There are none if the cover is whole."""
        if branches := _by_vehicle_count(node, cover.vehicles):
            return branches
        is_new_fleet = not node.has_decided_days
        if is_new_fleet:
            self.partial_plans.append(partial_plan(self._rules, self._covering.days, cover.shares))
            self._covering.take_in_days(cover, self._ceiling - cover.cost, _COLUMNS_A_FLEET)
        fractional = np.flatnonzero((cover.shares > WHOLE) & (cover.shares < 1 - WHOLE))
        if not len(fractional):
            self._consider(cover)
            return []
        others = []
        if is_new_fleet:
            fleet = cover.vehicles.round()
            others = self._other_fleets(node, fleet)
            node = Node(fleet, fleet)
        day = int(fractional[cover.shares[fractional].argmax()])
        with_it = node._replace(taken=(*node.taken, day))
        without_it = node._replace(barred=(*node.barred, day))
        return [with_it, without_it, *others]

    def _other_fleets(self, node: Node, fleet: Floats) -> list[Node]:
        """Branches that hold every fleet of this node but the one given."""
        others = []
        least, most = node.least, node.most
        for vehicle in reversed(self._rules.types):
            number = fleet[vehicle]
            others.append(Node(least, _with(most, vehicle, number - 1)))
            others.append(Node(_with(least, vehicle, number + 1), most))
            least, most = _with(least, vehicle, number), _with(most, vehicle, number)
        return [each for each in others if (each.least <= each.most).all()]

    def _consider(self, cover: Cover) -> None:
        if cover.unserved > WHOLE:
            return
        rules = self._rules
        chosen = [self._covering.days[index] for index in np.flatnonzero(cover.shares > 0.5)]
        plan = served_once(rules, chosen)
        cost = total_cost(rules, plan) / self._covering.scale
        # Where a matrix breaks the triangle inequality, leaving a stop out may lengthen a day.
        if cost < self._ceiling and all(day.is_feasible(rules) for day in plan):
            self.best, self._ceiling = plan, cost - WHOLE


def _by_vehicle_count(node: Node, vehicles: Floats) -> list[Node]:
    """Split on a count that is not whole: the total first, then the largest type."""
    fractional = np.flatnonzero(np.abs(vehicles - vehicles.round()) > WHOLE)
    if not len(fractional):
        return []
    row = fractional[-1]
    fewer = node._replace(most=_with(node.most, row, np.floor(vehicles[row])))
    more = node._replace(least=_with(node.least, row, np.ceil(vehicles[row])))
    return [more, fewer] if vehicles[row] % 1 > 0.5 else [fewer, more]


def _with(bounds: Floats, row: int, value: float) -> Floats:
    changed = bounds.copy()
    changed[row] = value
    return changed
