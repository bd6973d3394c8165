"""The cheapest plan of a small problem, proved by weighing every set of customers.

A set is a number, with a bit for each customer. Each table holds one figure for every set: its
shortest trip, then its shortest day of k trips, then its least cost on the vehicles so far.
"""

from functools import cache

import numpy as np

from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.rules import Rules, Trip
from wgt_classic.reals import Floats, Ints

MOST_CUSTOMERS = 12


def cheapest_days(rules: Rules) -> list[Day] | None:
    """None if no plan exists."""
    n = rules.customers
    members = (np.arange(1 << n)[:, None] >> np.arange(n)) & 1
    load = np.cumsum(members * rules.demand[1:], axis=1)[:, -1]
    stopped = np.cumsum(members * rules.service[1:], axis=1)[:, -1]
    paths = _shortest_paths(rules.problem.dist)
    shortest = (paths + rules.problem.dist[0, 1:]).min(axis=1)
    # Each step is one more vehicle: its type, its cost for each set, and the table before it.
    steps: list[tuple[int, Floats, Floats]] = []
    layers, days_of = {}, {}
    least = _only_the_empty_set(n)
    for vehicle in rules.types:
        trip = np.where(load <= rules.capacity[vehicle], shortest, np.inf)
        layers[vehicle] = trip, _up_to(rules.most_trips, trip, _only_the_empty_set(n))
        days = np.array(layers[vehicle][1][1:])
        possible = days < np.inf
        hours = np.where(possible, days, 0) * rules.pace + stopped
        possible &= hours + rules.reload * np.arange(len(days))[:, None] <= rules.tmax
        days_of[vehicle] = np.where(possible, days, np.inf)
        cost = rules.cfv[vehicle] + rules.cvv[vehicle] * np.where(possible, days, 0)
        cost = np.where(possible, cost, np.inf).min(axis=0)
        *earlier, least = _up_to(rules.available[vehicle], cost, least)
        steps += [(vehicle, cost, table) for table in earlier]
    if least[-1] == np.inf:
        return None
    plan, left = [], len(least) - 1
    for vehicle, cost, before in reversed(steps):
        if served := _best_part(left, cost, before):
            left ^= served
            (trip, tables), trips = layers[vehicle], []
            for table in tables[days_of[vehicle][:, served].argmin() :: -1]:
                if part := _best_part(served, trip, table):
                    served ^= part
                    trips.append(_trip(part, paths, rules.problem.dist))
            plan.append(Day(rules, vehicle, trips))
    return plan


def _only_the_empty_set(n: int) -> Floats:
    return np.append(0.0, np.full((1 << n) - 1, np.inf))


def _shortest_paths(dist: Floats) -> Floats:
    """Held and Karp: from the depot through each set, ending at each of its members."""
    n = len(dist) - 1
    sets = np.arange(1 << n)
    paths = np.full((1 << n, n), np.inf)
    paths[1 << np.arange(n), np.arange(n)] = dist[0, 1:]
    for size in range(1, n):
        of_size = sets[np.bitwise_count(sets) == size]
        for last in range(n):
            before = of_size[of_size >> last & 1 == 0]
            paths[before | 1 << last, last] = (paths[before] + dist[1:, 1 + last]).min(axis=1)
    return paths


@cache
def _splits(sets: int) -> tuple[Ints, Ints, Ints]:
    """Every way to split every set in two, set by set, and where each set's ways begin."""
    part = rest = np.zeros(1, np.intp)
    for bit in (1 << i for i in range(sets.bit_length() - 1)):
        part, rest = np.r_[part, part | bit, part], np.r_[rest, rest, rest | bit]
    order = np.argsort(part | rest, kind="stable")
    return part[order], rest[order], (part | rest)[order].searchsorted(np.arange(sets))


def _up_to(most: int, one: Floats, start: Floats) -> list[Floats]:
    """`start`, then the least figure with up to 1, 2... more parts, each priced by `one`."""
    part, rest, begins = _splits(len(one))
    priced, tables = np.append(0.0, one[1:])[part], [start]
    while len(tables) <= most and (len(tables) < 2 or (tables[-1] < tables[-2]).any()):
        tables.append(np.minimum.reduceat(priced + tables[-1][rest], begins))
    return tables


def _best_part(whole: int, one: Floats, before: Floats) -> int:
    """The part that the step after `before` took out of this set; 0 if it took none."""
    sets = np.arange(whole + 1)
    parts = sets[sets & whole == sets]
    return int(parts[(np.append(0.0, one[parts[1:]]) + before[whole ^ parts]).argmin()])


def _trip(members: int, paths: Floats, dist: Floats) -> Trip:
    backwards = [0]
    while members:
        last = int((paths[members] + dist[1:, backwards[-1]]).argmin())
        backwards.append(last + 1)
        members ^= 1 << last
    return backwards[::-1]
