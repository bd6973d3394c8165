"""What a plan is made of: each vehicle's day. Without fusion, a day is one trip."""

import math
from collections.abc import Iterable

from wgt_classic.methods.best.rules import Loop, Rules


class Day:
    """A day is one vehicle and its trips. During the search it may be overloaded, or run overtime.

    Plans share their days, so only a `Draft` changes a day, and only a copy of its own.
    """

    __slots__ = "distance", "hours", "loads", "trips", "vehicle"

    def __init__(self, rules: Rules, vehicle: int, trips: list[Loop]) -> None:
        self.vehicle, self.trips = vehicle, trips
        self.measure(rules)

    def measure(self, rules: Rules) -> None:
        """Drop the empty trips, and add everything up afresh."""
        dist, demand, service = rules.dist, rules.demand, rules.service
        self.trips = [trip for trip in self.trips if len(trip) > 1]
        self.loads: list[float] = []
        distance = stopped = 0.0
        for trip in self.trips:
            before, load = 0, 0.0
            for point in trip:
                distance += dist[before][point]
                load += demand[point]
                stopped += service[point]
                before = point
            self.loads.append(load)
        self.distance = distance
        self.hours = distance * rules.pace + stopped + rules.reload * (len(self.trips) - 1)

    def copy(self) -> "Day":
        twin = Day.__new__(Day)
        twin.vehicle, twin.distance, twin.hours = self.vehicle, self.distance, self.hours
        twin.trips = [trip[:] for trip in self.trips]
        twin.loads = self.loads[:]
        return twin

    def customers(self) -> list[int]:
        return [point for trip in self.trips for point in trip[:-1]]

    def cost(self, rules: Rules) -> float:
        return rules.cfv[self.vehicle] + rules.cvv[self.vehicle] * self.distance

    def is_overloaded(self, rules: Rules) -> bool:
        return max(self.loads) > rules.capacity[self.vehicle]

    def is_late(self, rules: Rules) -> bool:
        return self.hours > rules.tmax

    def is_feasible(self, rules: Rules) -> bool:
        return not (self.is_overloaded(rules) or self.is_late(rules))


def total_cost(rules: Rules, days: Iterable[Day]) -> float:
    return math.fsum(day.cost(rules) for day in days)


def vehicles_used(rules: Rules, days: Iterable[Day]) -> list[int]:
    """Count the vehicles of each type."""
    used = [0] * len(rules.available)
    for day in days:
        used[day.vehicle] += 1
    return used
