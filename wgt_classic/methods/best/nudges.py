"""Small moves that make two near customers adjacent. Each is weighed in a few additions.

A ruin changes much and is seldom accepted. These are accepted far more often in the same
time, so they do the fine work and fill the pool. The weighing here only sifts: it leaves
out overtime and changes of vehicle, which `Draft.settle` then counts.
"""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from wgt_classic.methods.best.days import Day, Rules
from wgt_classic.methods.best.draft import Draft

_NEIGHBOURS = 10


def _heavy_neighbours(rules: Rules) -> dict[int, list[int]]:
    """A heavy customer can often trade places only with another, however far away."""
    demand = rules.problem.xyp.p
    heavy = np.flatnonzero(demand > 2 * demand[1:].mean())
    nearest = np.argsort(rules.problem.dist[np.ix_(heavy, heavy)], axis=1, kind="stable")
    return {
        u: [v for v in row if v != u]
        for u, row in zip(heavy.tolist(), heavy[nearest[:, :13]].tolist(), strict=True)
    }


class Nudges:
    def __init__(self, draft: Draft) -> None:
        self.draft, size = draft, draft.rules.customers + 1
        self.near = [list(each[1 : 1 + _NEIGHBOURS]) for each in draft.near]
        for customer, others in _heavy_neighbours(draft.rules).items():
            self.near[customer] = list(dict.fromkeys(self.near[customer] + others))
        # For each customer: the stops before and after, and the load and distance up to it.
        self.spot = [(0, 0, 0.0, 0.0)] * size
        # And for its trip: load, distance, spare capacity, and its vehicle's variable cost.
        self.trip = [(0.0, 0.0, 0.0, 0.0)] * size

    def index(self, days: Iterable[Day]) -> None:
        rules, spot, trip_of = self.draft.rules, self.spot, self.trip
        dist, demand = rules.dist, rules.demand
        for day in days:
            for trip in day.trips:
                before, point, load, distance = 0, trip[0], 0.0, 0.0
                for after in trip[1:]:
                    load += demand[point]
                    distance += dist[before][point]
                    spot[point] = before, after, load, distance
                    before, point = point, after
                spare = rules.carries[day.vehicle] - load
                totals = load, distance + dist[before][0], spare, rules.cvv[day.vehicle]
                for point in trip:
                    trip_of[point] = totals

    def around(self, u: int, temperature: float) -> Iterator[float]:
        """Make each hopeful move of customer `u` in the draft, and give the rise allowed for it.

        Stop once one is kept. p and s are the stops that precede and succeed.
        """
        draft, spot, trip_of = self.draft, self.spot, self.trip
        dist, demand, random = draft.rules.dist, draft.rules.demand, draft.random
        price, log = draft.overload_price, math.log
        pu, su, load_u, way_u = spot[u]
        total_u, length_u, spare_u, cvv_u = own = trip_of[u]
        from_u, from_pu, from_su, weight = dist[u], dist[pu], dist[su], demand[u]
        legs_u = from_u[pu] + from_u[su]
        saved = legs_u - from_pu[su]
        rest_u, tail_u, beyond = length_u - way_u - from_u[su], total_u - load_u, spot[su][1]
        for v in self.near[u]:
            allowed = -temperature * log(1 - random())
            pv, sv, load_v, way_v = spot[v]
            from_v, uv = dist[v], from_u[v]
            ahead, behind = uv + from_u[pv] - from_v[pv], uv + from_u[sv] - from_v[sv]
            if trip_of[v] is own:
                if v in (su, pu):
                    continue
                if min(ahead, behind) - saved < allowed / (cvv_u or 1e-9):
                    yield self._move(u, v, behind < ahead, allowed)
                if (uv + from_su[sv] - from_u[su] - from_v[sv]) * cvv_u < allowed:
                    yield self._turn(u, v, allowed)
                continue
            total_v, length_v, spare_v, cvv_v = trip_of[v]
            # A shift of load to v's trip is free within `free` of `even`, and costs `price` beyond.
            even, free, budget = (spare_v - spare_u) * 0.5, (spare_v + spare_u) * 0.5, allowed
            if spare_u < 0.0:
                budget -= spare_u * price
            if spare_v < 0.0:
                budget -= spare_v * price
            if free < 0.0:
                free, budget = -free, budget + 2.0 * free * price
            loaded = budget + free * price
            rise = (ahead if ahead < behind else behind) * cvv_v - saved * cvv_u
            if rise < budget and rise + abs(weight - even) * price < loaded:
                yield self._move(u, v, behind < ahead, allowed)
            swapped = weight - demand[v] - even
            rise = (from_pu[v] + from_su[v] - legs_u) * cvv_u + (ahead + behind - uv - uv) * cvv_v
            if rise < budget and rise + abs(swapped) * price < loaded:
                yield self._swap(u, v, 1, allowed)
            # The ends of the two trips are exchanged, in either of two ways.
            joined = way_u + uv - length_u
            rise = (joined + way_v) * cvv_u + (rest_u + from_su[sv] - way_v - from_v[sv]) * cvv_v
            if rise < budget and rise + abs(tail_u - load_v - even) * price < loaded and (su or sv):
                yield self._cross(u, v, True, allowed)
            rest_v, tail_v = length_v - way_v, total_v - load_v + demand[v]
            rise = (joined + rest_v) * cvv_u + (rest_u + from_su[pv] - from_v[pv] - rest_v) * cvv_v
            if rise < budget and rise + abs(tail_u - tail_v - even) * price < loaded:
                yield self._cross(u, v, False, allowed)
            if su:  # u and the next go together, in exchange for v
                along, against = from_u[pv] + from_su[sv], from_su[pv] + from_u[sv]
                rise = (from_pu[v] + from_v[beyond] - legs_u - from_su[beyond]) * cvv_u + cvv_v * (
                    (along if along < against else against) + from_u[su] - from_v[pv] - from_v[sv]
                )
                if rise < budget and rise + abs(swapped + demand[su]) * price < loaded:
                    yield self._swap(u, v, 2 if along < against else -2, allowed)

    def _move(self, u: int, v: int, behind: bool, allowed: float) -> float:
        draft = self.draft
        draft.trip_of(u).remove(u)
        trip = draft.trip_of(v)
        trip.insert(trip.index(v) + behind, u)
        draft.slot_of[u] = draft.slot_of[v]
        return allowed

    def _turn(self, u: int, v: int, allowed: float) -> float:
        trip = self.draft.trip_of(u)
        i, j = sorted((trip.index(u) + 1, trip.index(v) + 1))
        trip[i:j] = trip[i:j][::-1]
        return allowed

    def _swap(self, u: int, v: int, stops: int, allowed: float) -> float:
        first, second = self.draft.trip_of(u), self.draft.trip_of(v)
        i, j = first.index(u), second.index(v)
        second[j : j + 1] = first[i : i + abs(stops)][:: 1 if stops > 0 else -1]
        first[i : i + abs(stops)] = [v]
        return self._claimed(allowed)

    def _cross(self, u: int, v: int, backwards: bool, allowed: float) -> float:
        first, second = self.draft.trip_of(u), self.draft.trip_of(v)
        if backwards:
            second[:-1] = second[-2::-1]
        i, j = first.index(u) + 1, second.index(v)
        first[i:], second[j:] = second[j:], first[i:]
        return self._claimed(allowed)

    def _claimed(self, allowed: float) -> float:
        for slot in self.draft.before:
            self.draft.claim(slot)
        return allowed
