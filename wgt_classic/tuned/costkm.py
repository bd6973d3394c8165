"""Costkm, for all the trips of one length at once, and for many tours side by side."""

from collections.abc import Iterator

import numpy as np

from wgt_classic import costkm as plain
from wgt_classic.common.reals import SLACK, Floats, Ints
from wgt_classic.distancias import Problem


class Tariff(plain.Tariff):
    """This is the plain tariff's rule, for arrays only, with fewer passes over them."""

    def vehicle(self, load: Floats) -> Ints:
        if load.size < 1000:
            return self.carries.searchsorted(load)
        too_small = np.zeros(load.shape, dtype=np.uint8)  # for many loads, counting is quicker
        for carries in self.carries:
            too_small += load > carries
        return too_small.astype(np.intp)

    def cost(
        self, distance: Floats, load: Floats, stops: Floats | int, vehicle: Ints | None = None
    ) -> Floats:
        if vehicle is None:
            vehicle = self.vehicle(load)
        fixed = self.cfv.take(vehicle)
        if self.tempo:
            hours = self.tempo.hours(distance, load, stops)
            share = self.tempo.prized_share(hours)
            np.multiply(fixed, share, out=fixed, where=self.wins_prize(hours) & (fixed < np.inf))
            fixed[hours > self.tempo.tmax * (1 + SLACK)] = np.inf
        cost: Floats = distance * self.cvv.take(vehicle) + fixed
        return cost


def trips_by_length(problem: Problem, order: Ints) -> Iterator[tuple[int, Floats, Floats]]:
    """Give the distance and load of the trip from each position, for 1, 2, 3... stops."""
    to_depot, demand = problem.dist[0, order], problem.xyp.p[order]
    legs = problem.dist[order[:-1], order[1:]]
    between, load = np.zeros(order.shape), demand
    for stops in range(1, len(order) + 1):
        yield stops, to_depot[: len(load)] + between + to_depot[stops - 1 :], load
        between, load = between[:-1] + legs[stops - 1 :], load[:-1] + demand[stops:]


def costkm(problem: Problem, tour: Ints, tariff: plain.Tariff) -> plain.Cost:
    """With many tours, one a column, the band gets a last axis that counts them."""
    order = tour[1:]
    rows: list[Floats] = []
    for stops, distance, load in trips_by_length(problem, order):
        row = np.full(order.shape, np.inf)
        row[: len(load)] = tariff.cost(distance, load, stops)
        if rows:
            row[rows[-1] == np.inf] = np.inf
            if row.min() == np.inf:
                break
        rows.append(row)
    return plain.Cost(np.array(rows))
