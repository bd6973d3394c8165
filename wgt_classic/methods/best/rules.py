"""The problem, in the form that the search reads fastest."""

import math
from collections.abc import Sequence

import numpy as np

from wgt_classic.common.reals import SLACK, Ints
from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.methods.fusion import Fusion
from wgt_classic.tempo import Tempo

Loop = list[int]  # a trip's customers, then 0 for the way back to the depot

_MOST_LISTED = 500  # customers; lists are quicker to index, but four times the size of an array


class Rules:
    """The rules are plain Python numbers, which a loop reads far faster than it reads an array.

    With no working day, `tmax` is infinite and nothing takes any time.
    """

    def __init__(
        self, problem: Problem, frota: Frota, tempo: Tempo | None, fusion: Fusion | None
    ) -> None:
        self.problem, self.frota, self.tempo = problem, frota, tempo
        self.customers = len(problem) - 1
        self.demand: list[float] = problem.xyp.p.tolist()
        self.dist: Sequence[Sequence[float]]
        if self.customers <= _MOST_LISTED:
            self.dist = problem.dist.tolist()
        else:
            self.dist = [row.data for row in problem.dist]

        # Half of the usual slack, so that no order of adding up can overstep the whole.
        leeway = 1 + SLACK / 2
        self.capacity: list[float] = (frota.capv * leeway).tolist()
        self.cfv: list[float] = frota.cfv.tolist()
        self.cvv: list[float] = frota.cvv.tolist()
        self.available = frota.usable(self.customers)
        self.types = [vehicle for vehicle, count in enumerate(self.available) if count]

        self.most_trips = _most_trips(fusion, self.customers)
        self.reload = fusion.reload / 60 if fusion else 0.0
        self.tmax = math.inf
        self.pace = 0.0  # hours for each unit of distance
        self.service = [0.0] * len(problem)  # hours at each point
        if tempo and tempo.tmax < math.inf:
            self.tmax = tempo.tmax * leeway
            self.pace = 1 / tempo.velocidade
            self.service[1:] = [tempo.hours(0.0, load, 1) for load in self.demand[1:]]
        self.service_array = np.array(self.service)

    @property
    def has_day(self) -> bool:
        return self.tmax < math.inf

    def can_carry(self, vehicles: Sequence[int]) -> bool:
        """Whether vehicles of these types have room for the heaviest load, and for all of it."""
        capacities = [self.capacity[vehicle] for vehicle in vehicles]
        if not capacities or max(capacities) < max(self.demand):
            return False
        return math.fsum(capacities) * self.most_trips >= math.fsum(self.demand)


def _most_trips(fusion: Fusion | None, customers: int) -> int:
    if fusion is None:
        return 1
    return 2 if fusion.way == "pairs" else customers


def nearest(rules: Rules, among: Ints, count: int) -> Ints:
    """List the nearest other customers of each of these, nearest first."""
    rows = []
    for customer in among:
        others = among[among != customer]
        order = np.argsort(rules.problem.dist[customer, others], kind="stable")
        rows.append(others[order[:count]])
    return np.array(rows)
