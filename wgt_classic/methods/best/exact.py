"""The cheapest plan of a small problem, proved by weighing every set of customers.

A set is a number, with a bit for each customer. A table holds one figure for every set. Each table
is made from the one before:

1. The shortest trip through the set (Held and Karp, 1962).
2. For each vehicle type, the shortest day that serves the set in 1, 2, 3... trips.
3. For each type, the cost of the set's cheapest day that keeps to the working day.
4. The least cost of the set on the first vehicle, on the first two, and so on.

The plan is then read backwards from the last table's figure for the set of all the customers.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.rules import Loop, Rules

MOST_CUSTOMERS = 12


def cheapest_days(rules: Rules) -> list[Day] | None:
    """Find the cheapest days, or None if no plan exists."""
    trips = _Trips(rules)
    least = _only_the_empty_set(trips.sets)
    vehicles: list[tuple[_Days, Floats]] = []  # each with the least costs of those before it
    for vehicle in rules.types:
        days = _Days(rules, trips, vehicle)
        *earlier, least = _with_more_parts(least, days.cost, rules.available[vehicle])
        vehicles += [(days, table) for table in earlier]

    unserved = trips.sets - 1
    if least[unserved] == np.inf:
        return None
    plan = []
    for days, without_it in reversed(vehicles):
        if served := _best_part(unserved, days.cost, without_it):
            unserved ^= served
            plan.append(days.serving(served))
    return plan


class _Trips:
    """Each set of customers has a load, hours at the stops, and a shortest trip."""

    def __init__(self, rules: Rules) -> None:
        self.sets = 1 << rules.customers
        is_member = (np.arange(self.sets)[:, None] >> np.arange(rules.customers)) & 1
        # Unlike a sum, a running total adds in the same order on every machine.
        self.load = np.cumsum(is_member * rules.demand[1:], axis=1)[:, -1]
        self.service = np.cumsum(is_member * rules.service[1:], axis=1)[:, -1]
        self._dist = rules.problem.dist
        self._paths = _shortest_paths(self._dist)
        self.length = (self._paths + self._dist[0, 1:]).min(axis=1)

    def through(self, members: int) -> Loop:
        backwards = [0]
        while members:
            last = int((self._paths[members] + self._dist[1:, backwards[-1]]).argmin())
            backwards.append(last + 1)
            members ^= 1 << last
        return backwards[::-1]


class _Days:
    """Each set of customers has the cost of its cheapest day on one vehicle type, or infinity."""

    def __init__(self, rules: Rules, trips: _Trips, vehicle: int) -> None:
        self._rules, self._trips, self._vehicle = rules, trips, vehicle
        self._one_trip = np.where(trips.load <= rules.capacity[vehicle], trips.length, np.inf)
        no_trips = _only_the_empty_set(trips.sets)
        self._by_trips = _with_more_parts(no_trips, self._one_trip, rules.most_trips)

        # From here on there is a row for each number of reloads.
        lengths = np.array(self._by_trips[1:])
        is_possible = lengths < np.inf
        lengths[~is_possible] = 0  # infinity times a pace or a cost of 0 is no number
        reloads = np.arange(len(lengths))[:, None]
        hours = lengths * rules.pace + trips.service + rules.reload * reloads
        is_possible &= hours <= rules.tmax
        self._reloads = np.where(is_possible, lengths, np.inf).argmin(axis=0)
        costs = rules.cfv[vehicle] + rules.cvv[vehicle] * lengths
        self.cost: Floats = np.where(is_possible, costs, np.inf).min(axis=0)

    def serving(self, members: int) -> Day:
        trips = []
        for with_a_trip_fewer in self._by_trips[self._reloads[members] :: -1]:
            if part := _best_part(members, self._one_trip, with_a_trip_fewer):
                members ^= part
                trips.append(self._trips.through(part))
        return Day(self._rules, self._vehicle, trips)


def _only_the_empty_set(sets: int) -> Floats:
    return np.append(0.0, np.full(sets - 1, np.inf))


def _shortest_paths(dist: Floats) -> Floats:
    """Measure the paths from the depot through each set.

    A column is a member at which the path may end.
    """
    customers = len(dist) - 1
    sets = np.arange(1 << customers)
    paths = np.full((len(sets), customers), np.inf)
    paths[1 << np.arange(customers), np.arange(customers)] = dist[0, 1:]
    for size in range(1, customers):
        of_size = sets[np.bitwise_count(sets) == size]
        for last in range(customers):
            bit = 1 << last
            before = of_size[(of_size & bit) == 0]
            paths[before | bit, last] = (paths[before] + dist[1:, 1 + last]).min(axis=1)
    return paths


class _Splits(NamedTuple):
    """This lists every way to split every set into a part and the rest, set by set."""

    part: Ints
    rest: Ints
    first: Ints  # the index of each set's first way


@cache
def _splits(sets: int) -> _Splits:
    part = rest = np.zeros(1, np.intp)
    for customer in range(sets.bit_length() - 1):
        # The customer is not in the set, or is in the part, or is in the rest.
        bit = 1 << customer
        part, rest = np.r_[part, part | bit, part], np.r_[rest, rest, rest | bit]
    whole = part | rest
    order = np.argsort(whole, kind="stable")
    return _Splits(part[order], rest[order], whole[order].searchsorted(np.arange(sets)))


def _with_more_parts(start: Floats, price: Floats, most: int) -> list[Floats]:
    """Give `start`, and then the least figures with up to 1, 2... more parts, each at its price."""
    splits = _splits(len(price))
    price_of_part = np.append(0.0, price[1:])[splits.part]  # an empty part is free
    tables = [start]
    for _ in range(most):
        last = tables[-1]
        tables.append(np.minimum.reduceat(price_of_part + last[splits.rest], splits.first))
        if (tables[-1] == last).all():
            break
    return tables


def _best_part(whole: int, price: Floats, before: Floats) -> int:
    """Find the part that the table after `before` took out of this set; 0 if it took none."""
    sets = np.arange(whole + 1)
    parts = sets[(sets & whole) == sets]
    totals = np.append(0.0, price[parts[1:]]) + before[whole ^ parts]
    return int(parts[totals.argmin()])
