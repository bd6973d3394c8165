"""Savings: start with a trip for each customer, and join the two ends that save most.

Equations 6.1 to 6.5. Where Golden has distance plus fixed cost, a trip here costs what Costkm's
rule says, which brings in variable costs by vehicle and the prize (recommendations 3 and 4).
"""

from typing import Literal

import numpy as np

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.language import _
from wgt_classic.common.reals import SLACK, Floats
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.methods.plan import TRY_BEST, Attempt, Attempts, Plan, Trip, priced, spare_vehicles
from wgt_classic.zonas import beyond_reach, unservable

Formula = Literal["cw", "cs", "oos", "ros"]

GAMMAS = tuple(tenths / 10 for tenths in range(31))


def savings(
    problem: Problem, tariff: Tariff, formula: Formula, gammas: tuple[float, ...] = (1.0,)
) -> Attempts:
    if point := beyond_reach(problem, tariff):
        raise unservable(problem, point, tariff)
    found = False
    for done, gamma in enumerate(gammas, start=1):
        plan = savings_plan(problem, tariff, formula, gamma)
        found = found or plan is not None
        yield Attempt(plan, done / len(gammas))
    if not found:
        raise UnsolvableError(
            _(
                "savings methods do not count vehicles as they join routes, and these routes need "
                "more than are available: {advice}",
                advice=TRY_BEST,
            )
        )


def savings_plan(problem: Problem, tariff: Tariff, formula: Formula, gamma: float) -> Plan | None:
    """Join trips by their savings. Give None if the vehicles run out."""
    return _with_vehicles(problem, tariff, _Joining(problem, tariff, formula, gamma).trips())


class _Joining:
    """These are the trips so far.

    Each array is indexed by point, and is right at the two ends of a trip.
    """

    def __init__(self, problem: Problem, tariff: Tariff, formula: Formula, gamma: float) -> None:
        self.dist, self.tariff, self.formula, self.gamma = problem.dist, tariff, formula, gamma
        n = len(problem)
        self.trip_at = {point: [point] for point in range(1, n)}
        self.is_end = np.arange(n) > 0
        self.distance, self.load, self.stops = 2 * self.dist[0], problem.xyp.p.copy(), np.ones(n)
        self.cost = tariff.cost(self.distance, self.load, self.stops)
        offered = [v for v, limit in enumerate(tariff.frota.available) if limit != 0]
        self.largest = max(offered, default=-1)

    def trips(self) -> list[Trip]:
        saving = np.full(self.dist.shape, -np.inf)
        for end in self.trip_at:
            saving[end] = self._savings(end)
        # A row's best may be out of date, but only too high, or covered by the other end's row.
        best = saving.max(axis=1)
        while best[i := int(best.argmax())] > 0:
            j = int(saving[i].argmax())
            if saving[i, j] < best[i]:
                best[i] = saving[i, j]
                continue
            trip = self._join(i, j)
            saving[[i, j]] = saving[:, [i, j]] = best[[i, j]] = -np.inf
            for end in (trip[0], trip[-1]):
                saving[end] = saving[:, end] = self._savings(end)
                best[end] = saving[end].max()
        return [trip for end, trip in self.trip_at.items() if end == trip[0]]

    def _savings(self, i: int) -> Floats:
        """Work out what joining end `i` to each other end would save."""
        shortcut = self.dist[0, i] + self.dist[0] - self.dist[i]  # 6.1
        distance, load = self.distance[i] + self.distance - shortcut, self.load[i] + self.load
        vehicle = self.tariff.vehicle(load)
        joined = self.tariff.cost(distance, load, self.stops[i] + self.stops, vehicle)
        possible = self.is_end & (joined < np.inf) & (vehicle <= self.largest)
        possible[[self.trip_at[i][0], self.trip_at[i][-1]]] = False
        if self.formula == "cw":
            return np.where(possible, shortcut, -np.inf)
        saving = self.cost[i] + self.cost - joined  # 6.2
        frota = self.tariff.frota
        room = frota.capv.take(vehicle, mode="clip") - load
        if self.formula == "oos":  # 6.3: the room is worth the smallest vehicle that holds it
            saving += frota.cfv.take(self.tariff.vehicle(room), mode="clip") * (room > load * SLACK)
        if self.formula == "ros":  # 6.4: it is worth the largest vehicle that fits into it
            worth = np.append(0, frota.cfv)[frota.capv.searchsorted(room * (1 + SLACK), "right")]
            larger = vehicle > self.tariff.vehicle(np.maximum(self.load[i], self.load))
            saving += worth * larger
            saving += (1 - self.gamma) * self.dist[i] * frota.cvv.take(vehicle, mode="clip")  # 6.5
        return np.where(possible, saving, -np.inf)

    def _join(self, i: int, j: int) -> Trip:
        first, second = self.trip_at.pop(i), self.trip_at.pop(j)
        trip = (first if first[-1] == i else first[::-1]) + (
            second if second[0] == j else second[::-1]
        )
        ends = [trip[0], trip[-1]]
        self.trip_at |= dict.fromkeys(ends, trip)
        self.is_end[[i, j]], self.is_end[ends] = False, True
        shortcut = self.dist[0, i] + self.dist[0, j] - self.dist[i, j]
        self.distance[ends] = self.distance[i] + self.distance[j] - shortcut
        self.load[ends], self.stops[ends] = self.load[i] + self.load[j], len(trip)
        self.cost[ends] = self.tariff.cost(self.distance[ends], self.load[ends], len(trip))
        return trip


def _with_vehicles(problem: Problem, tariff: Tariff, trips: list[Trip]) -> Plan | None:
    """Give each trip the smallest vehicle that is left, the heaviest trips choosing first."""
    needs, spare = priced(problem, tariff, trips).vehicles, spare_vehicles(tariff, [])
    vehicles = list(needs)
    for slot in sorted(range(len(trips)), key=lambda slot: -needs[slot]):
        vehicle = next((v for v in range(needs[slot], len(spare)) if spare[v] > 0), None)
        if vehicle is None:
            return None
        vehicles[slot] = vehicle
        spare[vehicle] -= 1
    return priced(problem, tariff, trips, vehicles)
