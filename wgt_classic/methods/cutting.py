"""The best cut of a giant tour, with or without a limit on the number of each vehicle type.

The limit is the thesis's recommendation 5. Critico keeps one cost a position; counting vehicles
needs one for each way of having used them, so that no good vehicle is spent too early.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wgt_classic.common.language import _
from wgt_classic.common.reals import SLACK, Floats, Ints
from wgt_classic.costkm import Cost, Tariff
from wgt_classic.distancias import Problem
from wgt_classic.methods.plan import Attempt, Plan, priced, spare_vehicles
from wgt_classic.tuned.costkm import costkm, trips_by_length
from wgt_classic.tuned.critico import critico
from wgt_classic.tuned.many_tours import best_cuts

# Labels kept over the whole tour. Problems of the thesis's size seldom reach it.
MOST_LABELS = 400_000

NOT_EXHAUSTIVE = _("the limited fleet had too many ways to be used to weigh them all")

_BUCKETS = 1 << 15
_POSITIONS_AT_ONCE = 32


def cut(
    problem: Problem, tour: Ints, tariff: Tariff, most_labels: int = MOST_LABELS
) -> tuple[Plan | None, bool]:
    """Give the best cut's plan, or None if no cut fits, and whether every cut was weighed."""
    cost = costkm(problem, tour, tariff)
    path = critico(cost)
    if path is None:
        return None, True
    plan = replace(priced(problem, tariff, path.trips(tour)), cost=path.cost, giant_tour=tour)
    if min(spare_vehicles(tariff, plan.vehicles)) >= 0:
        return plan, True
    counting = _CountingCut(problem, tour, tariff, cost)
    return counting.shortest_path(most_labels // cost.customers), counting.exhaustive


def cuts(problem: Problem, tours: Ints, tariff: Tariff) -> Iterator[Attempt]:
    """Cut each of many tours, as `cut` would. With no limits to count, all are cut at once."""
    if tariff.frota.limited:
        each_alone = (cut(problem, tour, tariff) for tour in tours)
        return (Attempt(plan, exhaustive=exhaustive) for plan, exhaustive in each_alone)
    return (
        Attempt(Plan(path.trips(tour), [], path.cost, tour) if path else None)
        for tour, path in zip(tours, best_cuts(problem, tours, tariff), strict=True)
    )


class _Labels(NamedTuple):
    """Labels are ways of serving the tour up to some position, one a row."""

    cost: Floats
    left: NDArray[np.int32]  # vehicles of each type
    mark: NDArray[np.int64]  # a hash of `left`
    skipped: Ints  # a bit for each type that a trip passed over, and that must so run out
    parent: Ints  # the label before the last trip
    vehicle: Ints


class _CountingCut:
    def __init__(self, problem: Problem, tour: Ints, tariff: Tariff, cost: Cost) -> None:
        self.tour, self.tariff, self.cost, self.exhaustive = tour, tariff, cost, True
        frota, n = tariff.frota, cost.customers
        self.types = np.arange(len(frota))
        self.limits = np.array(frota.usable(n), np.int32)
        self.spent = np.diag(self.limits < n).astype(np.int32)  # an ample type is not counted
        self.demand_after = np.append(np.cumsum(problem.xyp.p[tour[:0:-1]])[::-1], 0)
        self.distance, self.load = np.zeros((2, *cost.band.shape))
        for stops, distance, load in islice(trips_by_length(problem, tour[1:]), len(cost.band)):
            self.distance[stops - 1, : len(load)] = distance
            self.load[stops - 1, : len(load)] = load
        # Where larger always means dearer, no path skips a type that is left, so none is tracked.
        rises = np.diff([frota.cfv, frota.cvv])
        self.tracks_skips = bool((rises < 0).any() or not rises.any(axis=0).all())
        generator = Random(0)
        self.marks = (
            np.array([generator.getrandbits(63) for _ in self.types], np.int64)
            * self.spent.diagonal()
        )
        self.least, self.owner = np.full(_BUCKETS, np.inf), np.zeros(_BUCKETS, np.int64)

    def shortest_path(self, width: int) -> Plan | None:
        n = self.cost.customers
        most = 1 + n * (width + 1)
        labels = _Labels(
            np.zeros(most),
            np.zeros((most, len(self.types)), np.int32),
            np.zeros(most, np.int64),
            *np.zeros((3, most), np.intp),
        )
        labels.left[0] = self.limits
        first = np.append(0, np.ones(n + 1, np.intp))  # of each position's labels
        for j, (prices, smallest) in enumerate(self._prices(), start=1):
            arcs = min(j, len(self.cost.band))
            new = self._extended(
                labels, first[j - arcs : j + 1], prices[:, -arcs:], smallest[-arcs:]
            )
            kept = self._worth_keeping(labels, new, j, width)
            first[j + 1] = first[j] + len(kept.cost)
            for stored, values in zip(labels, kept, strict=True):
                np.asarray(stored)[first[j] : first[j + 1]] = values
        last = np.arange(first[n], first[n + 1])
        still_left = (labels.left[last] > 0) @ (1 << self.types)
        sound = last[labels.skipped[last] & still_left == 0]
        if not len(sound):
            return None
        row = best = int(sound[labels.cost[sound].argmin()])
        j, trips, vehicles = n, [], []
        while j:
            vehicles.append(labels.vehicle.item(row))
            row = labels.parent.item(row)
            start = int(first.searchsorted(row, side="right")) - 1
            trips.append(self.tour[1 + start : 1 + j].tolist())
            j = start
        return Plan(trips[::-1], vehicles[::-1], labels.cost.item(best), self.tour)

    def _extended(
        self, labels: _Labels, first: Ints, prices: Floats, smallest: Ints
    ) -> tuple[Floats, Ints, Ints, Ints]:
        """Carry every label that is one trip back over that trip, by every vehicle that can.

        Gives the cost, state, parent and vehicle of those that no other plainly beats.
        """
        counts, end = first[1:] - first[:-1], first.item(-1)
        costs, states, ends = [], [], [0]
        for vehicle, longest in enumerate((prices < np.inf).argmax(axis=1).tolist()):
            before, each = slice(first.item(longest), end), counts[longest:]
            costs.append(labels.cost[before] + prices[vehicle, longest:].repeat(each))
            states.append(labels.mark[before] - self.marks[vehicle])
            if self.tracks_skips:
                skips = (1 << vehicle) - (1 << np.minimum(smallest[longest:], vehicle))
                states[-1] += labels.skipped[before] | skips.repeat(each)
            ends.append(ends[-1] + len(costs[-1]))
        cost, state = np.concatenate(costs), np.concatenate(states)
        # A hash table sifts them far faster than sorting. States that share a bucket all pass.
        bucket = (state & (_BUCKETS - 1)).astype(np.intp, copy=False)
        np.minimum.at(self.least, bucket, cost)
        passes = cost == self.least.take(bucket, mode="wrap")
        winners = passes.nonzero()[0]
        won = bucket[winners]
        self.owner[won], self.least[won] = state[winners], np.inf
        passes |= self.owner.take(bucket, mode="wrap") != state
        index = passes.nonzero()[0]
        bounds = np.array(ends[1:])
        vehicle = bounds.searchsorted(index, side="right")
        return cost[index], state[index], index - bounds[vehicle] + end, vehicle

    def _worth_keeping(
        self, labels: _Labels, new: tuple[Floats, Ints, Ints, Ints], j: int, width: int
    ) -> _Labels:
        """Keep the cheapest label of each state.

        A tie goes to the longest trip and the smallest vehicle.
        """
        cost, state, parent, vehicle = new
        left = labels.left.take(parent, axis=0)
        capv, counted = self.tariff.frota.capv, self.spent.diagonal()
        room = sum(map(np.multiply, left.T, capv)) - (capv * counted)[vehicle]
        possible = (left[np.arange(len(left)), vehicle] > 0) & (cost < np.inf)
        keep = (possible & (room * (1 + SLACK) >= self.demand_after[j])).nonzero()[0]
        keep = keep[(parent[keep] * len(capv) + vehicle[keep]).argsort()]
        keep = keep[cost[keep].argsort(kind="stable")]
        order = state[keep].argsort()
        groups = np.append(True, np.diff(state[keep[order]]) != 0)[: len(keep)].nonzero()[0]
        keep = keep[np.sort(np.minimum.reduceat(order, groups))]
        if len(keep) > width:
            # The cheapest alone might all run out of vehicles later, so the roomiest stay too.
            self.exhaustive, rest = False, keep[width // 2 :]
            roomiest = rest[np.argsort(-room[rest], kind="stable")[: width // 2 + 1]]
            keep = np.concatenate([keep[: width // 2], roomiest])
        parent, vehicle = parent[keep], vehicle[keep]
        mark = labels.mark[parent] - self.marks[vehicle]
        left = left.take(keep, axis=0) - self.spent.take(vehicle, axis=0)
        return _Labels(cost[keep], left, mark, state[keep] - mark, parent, vehicle)

    def _prices(self) -> Iterator[tuple[Floats, Ints]]:
        """Price the trips that end at each position, longest first.

        Each has its cost on each type, and the smallest type that carries it.
        """
        n, lengths = self.cost.customers, np.arange(len(self.cost.band), 0, -1)
        for first in range(1, n + 1, _POSITIONS_AT_ONCE):
            j = np.arange(first, min(first + _POSITIONS_AT_ONCE, n + 1))[:, None, None]
            arcs = lengths - 1, np.maximum(j - lengths, 0)
            distance, load, stops, types = np.broadcast_arrays(
                self.distance[arcs], self.load[arcs], lengths * 1.0, self.types[:, None]
            )
            smallest = self.tariff.vehicle(load)
            prices = self.tariff.cost(distance, load, stops, types)
            prices[(types < smallest) | (self.cost.band[arcs] == np.inf)] = np.inf
            yield from zip(prices, smallest[:, 0], strict=True)
