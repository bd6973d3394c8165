"""Set covering: of the days in the pool, the cheapest that serve every customer.

HiGHS solves the fractional problems, and the branching is ours, because the fleet must come
first. Fractions of vehicles make a weak bound; with whole numbers of them, it is nearly exact.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, count
from typing import NamedTuple

import numpy as np

from wgt_classic.methods.best.days import Day, Rules, total_cost
from wgt_classic.methods.highs import Relaxation, Relaxed
from wgt_classic.reals import Floats, Ints

_WHOLE = 1e-6
# Costs are scaled so that the best plan costs 1000.
_HOPE = 1.003  # a fleet this near to the best plan is worth a sketch, though the pool cannot win
_RELUCTANCE = 0.5  # to bar a day, which barely moves the bound, before trying another fleet
_ADMITTED = 150  # further days, for each fleet


class _Node(NamedTuple):
    least: Floats  # vehicles of each type, and then in all
    most: Floats
    taken: tuple[int, ...] = ()  # days, by their index
    barred: tuple[int, ...] = ()


def _served_once(rules: Rules, days: list[Day]) -> list[Day]:
    """A customer on several trips stays on the one where it adds least."""
    days = [day.copy() for day in days]
    visits = defaultdict(list)
    for day in days:
        for trip in day.trips:
            for point in trip[:-1]:
                visits[point].append((rules.cvv[day.vehicle], trip))
    for point, trips in visits.items():
        costs = [
            cvv * (rules.length(t) - rules.length([p for p in t if p != point])) for cvv, t in trips
        ]
        del trips[costs.index(min(costs))]
        for _, trip in trips:
            trip.remove(point)
    for day in days:
        day.measure(rules)
    return [day for day in days if day.trips]


class Recombination:
    """`best` is the cheapest plan so far. `sketches` has part of a plan for each hopeful fleet."""

    def __init__(self, rules: Rules, days: list[Day], best: list[Day]) -> None:
        self.rules, self.days, self.best = rules, [*best, *days], best
        self.sketches: list[list[Day]] = []
        self._effort = 0
        n, types = rules.customers, len(rules.limits)
        rows = [
            [*filter(None, chain(*day.trips)), n + 1 + day.vehicle, n + 1 + types]
            for day in self.days
        ]
        self._row = np.fromiter(chain.from_iterable(rows), np.intp) - 1
        self._column = np.repeat(np.arange(len(rows)), [len(each) for each in rows])
        self._scale = total_cost(rules, best) / 1000 or 1.0
        self._costs = np.array([day.cost(rules) for day in self.days]) / self._scale
        self._ceiling = 1000 - _WHOLE
        # To keep every problem solvable, a customer may go unserved, and a vehicle stay idle.
        self._lp, idle = Relaxation(n + types + 1), np.arange(types)
        self._spares = n + types
        self._lp.add(
            np.r_[np.full(n, 1000 / len(best)), np.array(rules.cfv) / self._scale],
            np.r_[np.arange(n + types), np.full(types, n + types)],
            np.r_[np.arange(n + types), n + idle],
        )
        self._in_lp, self._entries = np.zeros(0, np.intp), 0
        self._admit(np.arange(min(len(self.days), 200)))
        self._effort += 30 * len(self.days)

    def steps(self) -> Iterator[int]:
        """The best bound first, but dive to the end of each fleet's branch. Gives the effort."""
        limits = np.array([*self.rules.limits, self.rules.customers], dtype=np.float64)
        order = count()
        waiting = [(0.0, next(order), _Node(0 * limits, limits))]
        while waiting and waiting[0][0] < self._ceiling * _HOPE:
            node: _Node | None = heapq.heappop(waiting)[2]
            while node:
                found = self._solved(node)
                branches = self._branches(node, found) if found else []
                yield self._effort
                self._effort = 0
                dives = branches and (branches[0].taken or not self.sketches)
                node = branches.pop(0) if dives else None
                for branch in branches:
                    assert found
                    bound = found.cost + _RELUCTANCE * bool(branch.barred)
                    heapq.heappush(waiting, (bound, next(order), branch))

    def _solved(self, node: _Node) -> Relaxed | None:
        ones = np.ones(self.rules.customers)
        self._lp.limit_rows(np.r_[ones, node.least], np.r_[ones * np.inf, node.most])
        fixed = [(1.0, day) for day in node.taken] + [(0.0, day) for day in node.barred]
        self._lp.fix({self._spares + column: value for value, column in fixed})
        diving = bool(fixed)
        while True:
            found, steps = self._lp.solve(self._ceiling if diving else np.inf)
            self._effort += (12 + steps) * (150 + self._entries // 22)
            if found is None or diving:
                break
            reduced = self._reduced(found)
            self._effort += len(self._row) // 15
            if not len(wanted := np.flatnonzero(reduced < -0.02)):
                break
            self._admit(wanted[np.argsort(reduced[wanted], kind="stable")[:60]])
        return found if found and found.cost < self._ceiling * (1 if diving else _HOPE) else None

    def _reduced(self, found: Relaxed) -> Floats:
        reduced: Floats = self._costs - np.bincount(self._column, found.prices[self._row])
        reduced[self._in_lp] = np.inf
        return reduced

    def _branches(self, node: _Node, found: Relaxed) -> list[_Node]:
        vehicles = found.sums[self.rules.customers :]
        if len(split := np.flatnonzero(np.abs(vehicles - vehicles.round()) > _WHOLE)):
            row = np.arange(len(vehicles)) == split[-1]
            fewer = node._replace(most=np.where(row, np.floor(vehicles), node.most))
            more = node._replace(least=np.where(row, np.ceil(vehicles), node.least))
            return [more, fewer] if vehicles[split[-1]] % 1 > 0.5 else [fewer, more]
        shares = found.values[self._spares :]
        if not (node.taken or node.barred):
            self._sketch(shares)
            reduced = self._reduced(found)
            cheap = np.argsort(reduced, kind="stable")[:_ADMITTED]
            self._admit(cheap[reduced[cheap] < self._ceiling - found.cost])
        partial = np.flatnonzero((shares > _WHOLE) & (shares < 1 - _WHOLE))
        if len(partial):
            day = int(partial[shares[partial].argmax()])
            others = []
            if not (node.taken or node.barred) and (node.least != node.most).any():
                others = self._other_fleets(node, vehicles.round())
                node = _Node(vehicles.round(), vehicles.round())
            return [
                node._replace(taken=(*node.taken, day)),
                node._replace(barred=(*node.barred, day)),
                *others,
            ]
        if found.values[: self.rules.customers].max() < _WHOLE and found.cost < self._ceiling:
            chosen = [self.days[day] for day in self._in_lp[: len(shares)][shares > 0.5]]
            plan = _served_once(self.rules, chosen)
            cost = total_cost(self.rules, plan) / self._scale
            # Where a matrix breaks the triangle inequality, leaving a stop out may cost more.
            if cost < self._ceiling and all(day.is_sound(self.rules) for day in plan):
                self.best, self._ceiling = plan, cost - _WHOLE
        return []

    def _other_fleets(self, node: _Node, fleet: Floats) -> list[_Node]:
        """Every fleet of this branch but one."""
        others, least, most = [], node.least.copy(), node.most.copy()
        for vehicle in reversed(self.rules.types):
            row = np.arange(len(fleet)) == vehicle
            others += [
                _Node(least.copy(), np.where(row, fleet - 1, most)),
                _Node(np.where(row, fleet + 1, least), most.copy()),
            ]
            least[vehicle] = most[vehicle] = fleet[vehicle]
        return [each for each in others if (each.least <= each.most).all()]

    def _sketch(self, shares: Floats) -> None:
        """The days with the largest shares, each less the customers that are served already."""
        vehicles = [self.days[day].vehicle for day in self._in_lp[: len(shares)]]
        wanted = np.bincount(vehicles, shares, len(self.rules.limits)).round().astype(int).tolist()
        sketch, served = [], set[int]()
        for overlap in (0.0, 0.3, 0.6):
            for column in np.argsort(-shares, kind="stable")[: np.count_nonzero(shares > _WHOLE)]:
                day = self.days[self._in_lp[column]]
                stops = set(chain(*day.trips)) - {0}
                if wanted[day.vehicle] and len(stops & served) <= overlap * len(stops):
                    trips = [[point for point in trip if point not in served] for trip in day.trips]
                    sketch.append(Day(self.rules, day.vehicle, trips))
                    served |= stops
                    wanted[day.vehicle] -= 1
        idle = [Day(self.rules, v, []) for v, left in enumerate(wanted) for _ in range(left)]
        self.sketches.append(sketch + idle)

    def _admit(self, days: Ints) -> None:
        number = np.full(len(self.days), -1)
        number[days] = np.arange(len(days))
        used = number[self._column] >= 0
        self._lp.add(self._costs[days], self._row[used], number[self._column[used]])
        self._entries += int(used.sum())
        self._in_lp = np.r_[self._in_lp, days]
