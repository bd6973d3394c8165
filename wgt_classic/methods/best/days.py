"""What `best` works on: each vehicle's day. Without fusion, a day is one trip."""

import math
from collections.abc import Iterable, Sequence

from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.methods.fusion import Fusion
from wgt_classic.reals import SLACK
from wgt_classic.tempo import Tempo

Trip = list[int]  # its customers, then 0 for the way back

_MOST_LISTED = 500  # lists are quicker to index, but four times the size of the matrix


class Rules:
    """The problem as plain Python numbers, which a tight loop reads far faster than arrays."""

    def __init__(
        self, problem: Problem, frota: Frota, tempo: Tempo | None, fusion: Fusion | None
    ) -> None:
        self.problem, self.frota, self.tempo = problem, frota, tempo
        self.customers = n = len(problem) - 1
        self.dist: Sequence[Sequence[float]] = (
            problem.dist.tolist() if n <= _MOST_LISTED else [row.data for row in problem.dist]
        )
        self.demand: list[float] = problem.xyp.p.tolist()
        # Half of the usual slack, so that no order of adding up can overstep the whole.
        self.carries: list[float] = (frota.capv * (1 + SLACK / 2)).tolist()
        self.cfv: list[float] = frota.cfv.tolist()
        self.cvv: list[float] = frota.cvv.tolist()
        self.limits = frota.usable(n)
        self.types = [v for v, limit in enumerate(self.limits) if limit]
        self.most_trips = 1 if fusion is None else 2 if fusion.way == "pairs" else n
        self.tmax, self.pace, self.service = math.inf, 0.0, [0.0] * (n + 1)
        self.reload = fusion.reload / 60 if fusion else 0.0
        if tempo and tempo.tmax < math.inf:
            self.tmax, self.pace = tempo.tmax * (1 + SLACK / 2), 1 / tempo.velocidade
            self.service = [0.0, *(tempo.hours(0.0, load, 1) for load in self.demand[1:])]

    def length(self, trip: Trip) -> float:
        dist, before, total = self.dist, 0, 0.0
        for point in trip:
            total += dist[before][point]
            before = point
        return total


class Day:
    """One vehicle and its trips. While searching, it may be overloaded or run overtime."""

    __slots__ = "distance", "hours", "loads", "room", "shifts", "trips", "vehicle"

    def __init__(self, rules: Rules, vehicle: int, trips: list[Trip]) -> None:
        self.vehicle, self.trips = vehicle, trips
        self.measure(rules)

    def measure(self, rules: Rules) -> None:
        """Drop empty trips, and add everything up afresh."""
        dist, demand, service = rules.dist, rules.demand, rules.service
        self.trips = trips = [trip for trip in self.trips if len(trip) > 1]
        self.loads: list[float] = []
        distance = stopped = 0.0
        for trip in trips:
            before, load = 0, 0.0
            for point in trip:
                distance += dist[before][point]
                load += demand[point]
                stopped += service[point]
                before = point
            self.loads.append(load)
        self.distance = distance
        self.shifts: list[tuple[float, float, float]] | None = None  # kept by shifts.py
        self.hours = distance * rules.pace + stopped + rules.reload * (len(trips) - 1)
        self.find_room(rules)

    def find_room(self, rules: Rules) -> None:
        """The most that one more customer could weigh."""
        carries = rules.carries[self.vehicle]
        if len(self.trips) < rules.most_trips:
            self.room = carries
        else:
            self.room = max(0.0, carries - min(self.loads))

    def copy(self) -> "Day":
        twin = Day.__new__(Day)
        twin.vehicle, twin.distance, twin.hours = self.vehicle, self.distance, self.hours
        twin.trips, twin.loads, twin.room = [t[:] for t in self.trips], self.loads[:], self.room
        twin.shifts = None
        return twin

    def cost(self, rules: Rules) -> float:
        return rules.cfv[self.vehicle] + rules.cvv[self.vehicle] * self.distance

    def is_sound(self, rules: Rules) -> bool:
        return self.hours <= rules.tmax and max(self.loads) <= rules.carries[self.vehicle]


def total_cost(rules: Rules, days: Iterable[Day]) -> float:
    return math.fsum(day.cost(rules) for day in days)
