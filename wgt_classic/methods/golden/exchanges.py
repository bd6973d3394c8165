"""Improve a plan by exchanges within and between trips, choosing the vehicles anew at each move."""

from dataclasses import replace
from math import fsum

import numpy as np

from wgt_classic.common.reals import Flags, Floats, Ints
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.methods.golden.moves import LOAD, STOPS, Moves, TripRow
from wgt_classic.methods.plan import Plan, Trip, priced, spare_vehicles

_WORTHWHILE = 1e-9  # the least gain, as a share of the plan's cost
_NEIGHBOURS = 100


class Exchanges:
    """Only legs near each other are paired; up to 101 points, that is all of them."""

    def __init__(self, problem: Problem, tariff: Tariff, moves: Moves) -> None:
        self.problem, self.tariff, self.moves = problem, tariff, moves
        rank = min(_NEIGHBOURS, len(problem) - 1)
        self._near = np.array([row <= np.partition(row, rank)[rank] for row in problem.dist])
        self._near[0] = self._near[:, 0]

    def improve(self, plan: Plan) -> Plan:
        """Make moves until none makes the plan cheaper."""
        trips, vehicles = plan.trips, plan.vehicles
        fresh = [True] * len(trips)
        while any(fresh):
            trips, vehicles, fresh = self._round(TripRow(self.problem, trips), vehicles, fresh)
        better = self._on_smallest_vehicles(priced(self.problem, self.tariff, trips, vehicles))
        return better if better.cost < plan.cost else replace(plan, giant_tour=None)

    def _round(
        self, line: TripRow, vehicles: list[int], fresh: list[bool]
    ) -> tuple[list[Trip], list[int], list[bool]]:
        """Make the best move, then the best that touches none of its trips, and so on."""
        spare = [*spare_vehicles(self.tariff, vehicles), np.inf]
        # The line's last, empty trip has the type beyond the fleet, which never runs out.
        trips, vehicles, touched = list(line.trips), [*vehicles, len(self.tariff.frota)], set[int]()
        for one, other, kind, p, q, *new in self._gains(line, vehicles, spare, fresh):
            if one in touched or other in touched:
                continue
            made = self.moves[kind].make(line, p, q)
            changes = list(zip((one, other), made, new, strict=True))[: 1 + (one != other)]
            left = list(spare)
            for slot, trip, vehicle in changes:
                left[vehicles[slot]] += 1
                left[vehicle] -= bool(trip)
            if min(left) >= 0:
                spare = left
                for slot, trip, vehicle in changes:
                    trips[slot], vehicles[slot] = trip, vehicle
                    touched.add(slot)
        kept = [slot for slot, trip in enumerate(trips) if trip]
        # A vehicle that was set free may now help any trip.
        everywhere = bool(touched) and self.tariff.frota.limited
        fresh = [everywhere or slot in touched for slot in kept]
        return [trips[slot] for slot in kept], [vehicles[slot] for slot in kept], fresh

    def _gains(
        self, line: TripRow, vehicles: list[int], spare: list[float], fresh: list[bool]
    ) -> list[list[int]]:
        """List the moves that save, best first.

        Each has its two trips, its kind, its two legs and its two new vehicles.
        """
        pairs = self._pairs(line, np.array([*fresh, False]))
        outcomes = [move.measure(line, *pairs) for move in self.moves]
        kind = np.repeat(np.arange(len(outcomes)), [len(outcome.p) for outcome in outcomes])
        p, q, first, second = (np.concatenate(each, -1) for each in zip(*outcomes, strict=True))
        one, other = line.trip.take(p), line.trip.take(q)
        for_first = self._vehicles(first, one, vehicles, spare)
        for_second = self._vehicles(second, other, vehicles, spare)
        now = self._cost(line.totals, np.array(vehicles))
        change = self._cost(first, for_first) + self._cost(second, for_second)
        change -= now.take(one) + now.take(other) * (one != other)
        saving = np.flatnonzero(change < -_WORTHWHILE * (1 + fsum(now.tolist())))
        saving = saving[np.argsort(change[saving], kind="stable")]
        _, best_of_pair = np.unique(one[saving] * len(now) + other[saving], return_index=True)
        saving = saving[np.sort(best_of_pair)]
        columns = one, other, kind, p, q, for_first, for_second
        gains: list[list[int]] = np.column_stack([each[saving] for each in columns]).tolist()
        return gains

    def _pairs(self, line: TripRow, fresh: Flags) -> tuple[Ints, Ints]:
        """Pair the legs p and q. Either trip is fresh, and p ends near q or q is the empty trip."""
        near = self._near.take(line.stops[1:], axis=0).take(line.stops, axis=1)
        pairs = near[:, :-1] | near[:, 1:]
        pairs[:, -1], pairs[-1] = True, False
        np.fill_diagonal(pairs, False)
        pairs &= fresh[line.trip, None] | fresh[line.trip]
        p, q = np.divmod(np.flatnonzero(pairs), len(pairs))
        return p, q

    def _vehicles(self, totals: Floats, trip: Ints, own: list[int], spare: list[float]) -> Ints:
        """Choose the smallest type that carries the load, of those left over and the trip's own."""
        smallest = self.tariff.vehicle(totals[LOAD])
        if min(spare) > 0:
            return smallest
        types = np.arange(len(spare))
        usable = (np.array(spare) > 0) | (types == np.array(own)[:, None])
        from_here_up = np.minimum.accumulate(np.where(usable, types, types[-1])[:, ::-1], axis=1)
        chosen: Ints = from_here_up[:, ::-1][trip, smallest]
        return chosen

    def _cost(self, totals: Floats, vehicle: Ints) -> Floats:
        distance, load, stops = totals
        return np.where(totals[STOPS] > 0, self.tariff.cost(distance, load, stops, vehicle), 0)

    def _on_smallest_vehicles(self, plan: Plan) -> Plan:
        """A trip keeps a larger vehicle only while the smaller ones are all in use."""
        if not self.tariff.frota.limited:
            return plan
        vehicles = list(plan.vehicles)
        needs = priced(self.problem, self.tariff, plan.trips).vehicles
        for smaller in range(len(self.tariff.frota)):
            for slot, need in enumerate(needs):
                fits = need <= smaller < vehicles[slot]
                if fits and spare_vehicles(self.tariff, vehicles)[smaller] > 0:
                    vehicles[slot] = smaller
        return priced(self.problem, self.tariff, plan.trips, vehicles)
