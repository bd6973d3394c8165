"""The strongest mix of the ingredients: savings, giant tours, the cut, and every exchange.

A few good plans breed. A child keeps some trips of one or two parents, strings the other
customers into a tour, cuts it and improves the result by exchanges. The population shrinks to
the best plan as the work runs out. Work is counted in moves weighed, never in seconds, so that a
seed gives the same plan on any machine.
"""

from collections.abc import Container, Sequence
from random import Random
from typing import TypeVar

import numpy as np

from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.methods.cutting import cut
from wgt_classic.methods.exchanges import Exchanges
from wgt_classic.methods.moves import TWO_OPT, MoveChain
from wgt_classic.methods.plan import Attempt, Attempts, Plan, Trip, priced, spare_vehicles
from wgt_classic.methods.savings import savings_plan
from wgt_classic.opt2 import opt2
from wgt_classic.rotaleatoria import rotaleatoria

MOVES = (*TWO_OPT, MoveChain(1), MoveChain(2), MoveChain(1, 1), MoveChain(2, 1))
NEIGHBOURS = 10
FOUNDERS = 10
POPULATION = 8
EFFORT_A_CUSTOMER = 110_000
EFFORT_A_CHILD = 5_000  # for stringing and cutting its tour
MOST_LABELS = 40_000

Item = TypeVar("Item")


def best(problem: Problem, tariff: Tariff, seed: int, starts: int) -> Attempts:
    """`starts` multiplies the work."""
    breeder = _Breeder(problem, tariff, Random(seed))
    customers = len(problem) - 1
    # Middling problems get as much work as one of 100 customers; tiny ones need far less.
    budget = starts * EFFORT_A_CUSTOMER * max(customers, min(100, customers**2 // 12))
    population: list[Plan] = []
    born = 0
    while born < 2 or breeder.effort < budget:
        founding = not population or (born < FOUNDERS and breeder.effort < budget / 3)
        child = breeder.founder(born) if founding else breeder.child(population)
        born += 1
        progress = min(1.0, breeder.effort / budget)
        yield Attempt(child, progress, breeder.exhaustive)
        if child and all(abs(child.cost - plan.cost) > 1e-9 * plan.cost for plan in population):
            population = sorted([*population, child], key=lambda plan: plan.cost)
        del population[1 + round(POPULATION * (1 - progress)) :]


class _Breeder:
    def __init__(self, problem: Problem, tariff: Tariff, generator: Random) -> None:
        self.problem, self.tariff, self.generator = problem, tariff, generator
        self.exchanges = Exchanges(problem, tariff, MOVES, NEIGHBOURS)
        self.customers = list(range(1, len(problem)))
        self.cutting_effort, self.exhaustive = 0, True

    @property
    def effort(self) -> int:
        return self.exchanges.effort + self.cutting_effort

    def founder(self, born: int) -> Plan | None:
        if born == 1 and (plan := savings_plan(self.problem, self.tariff, "ros", 1.0)):
            return self.exchanges.improve(plan)
        if born % 2 and self.tariff.frota.limited and (plan := packed(self.problem, self.tariff)):
            return self.exchanges.improve(plan)
        return self._completed([], [], self._fresh_tour(self.customers), ())

    def child(self, population: list[Plan]) -> Plan | None:
        mother, father = self._any(population), self._any(population)
        centre = self._any(self.customers)
        own = self._around(centre, mother)
        gift: list[tuple[Trip, int]] = []
        given: set[int] = set()
        if mother is father or self._chance(0.4):
            loose = own[: self._any(range(2, 6))]
        else:
            gift = self._around(centre, father)[: 1 + self._any(range(len(father.trips))) // 2]
            given = {point for trip, _ in gift for point in trip}
            loose = [each for each in own if given.intersection(each[0])]
        kept = gift + [each for each in own if each not in loose]
        pieces = [rest for trip, _ in loose if (rest := [p for p in trip if p not in given])]
        trips, vehicles = [trip for trip, _ in kept], [vehicle for _, vehicle in kept]
        overused = min(spare_vehicles(self.tariff, vehicles)) < 0
        if overused or not pieces or (gift and self._chance(0.3)):
            pieces, trips, vehicles = pieces + trips, [], []
        if not gift and self._chance(0.5):
            order = self._fresh_tour([point for piece in pieces for point in piece])
        else:
            order = self._strung(pieces)
        return self._completed(trips, vehicles, order, {tuple(trip) for trip in mother.trips})

    def _completed(
        self,
        trips: list[Trip],
        vehicles: list[int],
        order: Trip,
        settled: Container[tuple[int, ...]],
    ) -> Plan | None:
        """These trips, and the cut of `order` on the vehicles that they leave, improved."""
        tariff = self.tariff
        self.cutting_effort += EFFORT_A_CHILD
        if tariff.frota.limited:
            left = [None if n == np.inf else int(n) for n in spare_vehicles(tariff, vehicles)]
            tariff = Tariff(tariff.frota.replace(available=left), tariff.tempo)
            self.cutting_effort += 1000 * len(order)
        rest, exhaustive = cut(self.problem, np.array([0, *order]), tariff, MOST_LABELS)
        self.exhaustive &= exhaustive
        if rest is None:
            return None
        plan = priced(self.problem, self.tariff, trips + rest.trips, vehicles + rest.vehicles)
        return self.exchanges.improve(plan, settled)

    def _around(self, centre: int, plan: Plan) -> list[tuple[Trip, int]]:
        """The plan's trips with their vehicles, those that pass nearest to `centre` first."""
        away = self.problem.dist[centre].tolist()
        trips = zip(plan.trips, plan.vehicles, strict=True)
        return sorted(trips, key=lambda each: min(away[point] for point in each[0]))

    def _fresh_tour(self, points: Trip) -> Trip:
        self.cutting_effort += 10 * len(points) * (1 + len(points) // 100)
        shuffled = np.array(points)[rotaleatoria(len(points), self.generator)]
        order: Trip = opt2(self.problem.dist, shuffled).tolist()
        return order

    def _strung(self, pieces: list[Trip]) -> Trip:
        """One tour of these stretches, each followed by the one with the nearest end."""
        ends = np.array([(piece[0], piece[-1]) for piece in pieces])
        used = np.zeros(ends.shape)
        order: Trip = []
        piece, backwards = divmod(self._any(range(ends.size)), 2)
        for _ in pieces:
            order += pieces[piece][:: -1 if backwards else 1]
            used[piece] = np.inf
            piece, backwards = divmod(int((self.problem.dist[order[-1], ends] + used).argmin()), 2)
        first = self._any(range(len(order))) if self._chance(0.5) else 0
        return order[first:] + order[:first]

    # Only `random()` is promised to keep its stream from one Python to the next.
    def _chance(self, probability: float) -> bool:
        return self.generator.random() < probability

    def _any(self, items: Sequence[Item]) -> Item:
        return items[int(self.generator.random() * len(items))]


def packed(problem: Problem, tariff: Tariff) -> Plan | None:
    """A start for a fleet so tight that no tour's cut fits: the heaviest customers load first."""
    frota, demand = tariff.frota, problem.xyp.p
    types = np.repeat(np.arange(len(frota)), frota.usable(len(problem) - 1))[::-1]
    trips: list[Trip] = [[] for _ in types]
    outward, load, stops = np.zeros((3, len(types)))
    last = np.zeros(len(types), dtype=np.intp)
    for point in (1 + np.argsort(-demand[1:], kind="stable")).tolist():
        reached, heavier = outward + problem.dist[point, last], load + demand[point]
        cost = tariff.cost(reached + problem.dist[0, point], heavier, stops + 1, types)
        fitting = np.flatnonzero((tariff.vehicle(heavier) <= types) & (cost < np.inf))
        if not len(fitting):
            return None
        slot = fitting[0]
        trips[slot].append(point)
        outward[slot], load[slot], last[slot] = reached[slot], heavier[slot], point
        stops[slot] += 1
    return priced(problem, tariff, [trip for trip in trips if trip], types[stops > 0].tolist())
