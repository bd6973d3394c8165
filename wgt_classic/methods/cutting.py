"""The best cut of a giant tour, with or without a limit on the number of each vehicle type.

The limit is the thesis's recommendation 5. Critico keeps one cost a position; counting vehicles
needs one for each way of having used them, so that no good vehicle is spent too early.
"""

from dataclasses import dataclass, replace
from random import Random

import numpy as np
from numpy.typing import NDArray

from wgt_classic.costkm import Cost, Tariff, costkm, trips_by_length
from wgt_classic.critico import critico
from wgt_classic.distancias import Problem
from wgt_classic.methods.plan import Plan, priced, spare_vehicles
from wgt_classic.reals import SLACK, Floats, Ints

# Labels kept over the whole tour. Problems of the thesis's size seldom reach it.
MOST_LABELS = 400_000


def cut(
    problem: Problem, tour: Ints, tariff: Tariff, most_labels: int = MOST_LABELS
) -> tuple[Plan | None, bool]:
    """The plan, or None if no cut fits; and whether every cut was weighed."""
    cost = costkm(problem, tour, tariff)
    path = critico(cost)
    if path is None:
        return None, True
    plan = replace(priced(problem, tariff, path.trips(tour)), cost=path.cost, giant_tour=tour)
    if min(spare_vehicles(tariff, plan.vehicles)) >= 0:
        return plan, True
    counting = _CountingCut(problem, tour, tariff, cost)
    return counting.shortest_path(most_labels // cost.customers), counting.exhaustive


@dataclass(frozen=True)
class _Labels:
    """Ways of serving the tour up to one position, one a row."""

    cost: Floats
    left: NDArray[np.int32]  # vehicles of each type
    skipped: Ints  # a bit for each type that a trip passed over, and that must so run out
    stops: Ints  # of the last trip; with `parent` and `vehicle`, the way back
    parent: Ints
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
        for stops, distance, load in trips_by_length(problem, tour[1:]):
            if stops > len(cost.band):
                break
            self.distance[stops - 1, : len(load)], self.load[stops - 1, : len(load)] = (
                distance,
                load,
            )
        # Where larger always means dearer, no path skips a type that is left, so none is tracked.
        rises = np.diff([frota.cfv, frota.cvv])
        self.tracks_skips = bool((rises < 0).any() or not rises.any(axis=0).all())
        generator = Random(0)
        self.hashes = np.array([generator.getrandbits(63) for _ in self.types])

    def shortest_path(self, width: int) -> Plan | None:
        zero = np.zeros(1, np.intp)
        labels = [_Labels(np.zeros(1), self.limits[None, :], zero, zero, zero, zero)]
        for j in range(1, self.cost.customers + 1):
            labels.append(self._extended(labels, j, width))
        last = labels[-1]
        still_left = (last.left > 0) @ (1 << self.types)
        sound = np.flatnonzero(last.skipped & still_left == 0)
        if not len(sound):
            return None
        row = best = int(sound[last.cost[sound].argmin()])
        j, trips, vehicles = self.cost.customers, [], []
        while j:
            here = labels[j]
            start = j - here.stops.item(row)
            trips.append(self.tour[1 + start : 1 + j].tolist())
            vehicles.append(here.vehicle.item(row))
            j, row = start, here.parent.item(row)
        return Plan(trips[::-1], vehicles[::-1], last.cost.item(best), self.tour)

    def _extended(self, labels: list[_Labels], j: int, width: int) -> _Labels:
        """Every label one trip before `j`, carried over that trip by every vehicle that can."""
        lengths = np.arange(min(j, len(self.cost.band)), 0, -1)
        arcs = lengths - 1, j - lengths
        prices, smallest = self._prices(arcs)
        before = labels[j - len(lengths) : j]
        arc = np.repeat(np.arange(len(lengths)), [len(each.cost) for each in before])
        parent = np.concatenate([np.arange(len(each.cost)) for each in before])
        left = np.concatenate([each.left for each in before])
        row, vehicle = np.nonzero((left > 0) & (prices < np.inf)[arc])
        cost = np.concatenate([each.cost for each in before])[row] + prices[arc[row], vehicle]
        skipped = np.concatenate([each.skipped for each in before])[row]
        if self.tracks_skips:
            skipped |= (1 << vehicle) - (1 << smallest[arc[row]])
        capv, counted = self.tariff.frota.capv, self.spent.diagonal()
        room = np.cumsum(left * capv, axis=1)[:, -1][row] - (capv * counted)[vehicle]
        state = (left @ self.hashes)[row] - (self.hashes * counted)[vehicle] + skipped
        keep = np.flatnonzero(room * (1 + SLACK) >= self.demand_after[j])
        keep = keep[np.argsort(cost[keep], kind="stable")]
        keep = keep[np.sort(np.unique(state[keep], return_index=True)[1])]
        if len(keep) > width:
            # The cheapest alone might all run out of vehicles later, so the roomiest stay too.
            self.exhaustive, rest = False, keep[width // 2 :]
            roomiest = rest[np.argsort(-room[rest], kind="stable")[: width // 2 + 1]]
            keep = np.concatenate([keep[: width // 2], roomiest])
        row, vehicle = row[keep], vehicle[keep]
        left = left[row] - self.spent[vehicle]
        return _Labels(cost[keep], left, skipped[keep], lengths[arc[row]], parent[row], vehicle)

    def _prices(self, arcs: tuple[Ints, Ints]) -> tuple[Floats, Ints]:
        """Each trip's cost on each type, and the smallest type that carries it."""
        distance, load, stops, types = np.broadcast_arrays(
            self.distance[arcs][:, None],
            self.load[arcs][:, None],
            arcs[0][:, None] + 1.0,
            self.types,
        )
        smallest = self.tariff.vehicle(load)
        prices = self.tariff.cost(distance, load, stops, types)
        prices[(types < smallest) | (self.cost.band[arcs] == np.inf)[:, None]] = np.inf
        return prices, smallest[:, 0]
