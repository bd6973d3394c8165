"""Costkm: the cost of every trip that could be cut out of the giant tour.

Cost(K,M) is one trip from the depot through the tour's positions K..M-1 and back.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.reals import SLACK, Floats, Ints
from wgt_classic.tempo import Tempo

# Screens count as the listing does: the depot is position 1, and the first customer position 2.
FIRST_POSITION = 2


class Tariff:
    """The one rule that prices a trip, for every method. It prices whole arrays of trips."""

    def __init__(self, frota: Frota, tempo: Tempo | None = None) -> None:
        self.frota, self.tempo = frota, tempo
        self._carries = frota.capv * (1 + SLACK)
        # As in 1987, one more type at an infinite cost takes what no real vehicle can.
        self._cfv = np.append(frota.cfv, np.inf)
        self._cvv = np.append(frota.cvv, 0.0)

    def vehicle(self, load: Floats) -> Ints:
        """Veiculo: the smallest type that carries the load, even if a larger one is cheaper."""
        if load.size < 1000:
            return self._carries.searchsorted(load)
        too_small = np.zeros(load.shape, dtype=np.uint8)  # for many loads, counting is quicker
        for carries in self._carries:
            too_small += load > carries
        return too_small.astype(np.intp)

    def cost(
        self, distance: Floats, load: Floats, stops: Floats | int, vehicle: Ints | None = None
    ) -> Floats:
        """Lines 260-380: distance x Cvv + Cfv, less any prize; infinite if too heavy or slow."""
        if vehicle is None:
            vehicle = self.vehicle(load)
        fixed = self._cfv.take(vehicle)
        if self.tempo:
            hours = self.tempo.hours(distance, load, stops)
            share = 0.5 if self.tempo.prize == "half" else hours / self.tempo.tmax
            np.multiply(fixed, share, out=fixed, where=self.wins_prize(hours) & (fixed < np.inf))
            fixed[hours > self.tempo.tmax * (1 + SLACK)] = np.inf
        cost: Floats = distance * self._cvv.take(vehicle) + fixed
        return cost

    def wins_prize(self, hours: Floats) -> NDArray[np.bool_]:
        return hours <= (self.tempo.tcorte * (1 + SLACK) if self.tempo else -np.inf)


@dataclass(frozen=True)
class Cost:
    """Cost(K,M), kept as the narrow band in which trips are possible.

    Positions count the customers of the tour from 0. `band[s - 1, k]` is the trip of `s` stops
    from position `k`. With many tours at once, a last axis counts the tours.
    """

    band: Floats

    @property
    def customers(self) -> int:
        return int(self.band.shape[1])

    def of(self, k: int, m: int) -> float:
        """The trip through positions k..m-1."""
        if m == k:
            return 0.0
        return float(self.band[m - k - 1, k]) if 0 < m - k <= len(self.band) else np.inf


def trips_by_length(problem: Problem, order: Ints) -> Iterator[tuple[int, Floats, Floats]]:
    """Lines 230-280: for 1, 2, 3... stops, the distance and load of the trip from each position."""
    to_depot, demand = problem.dist[0, order], problem.xyp.p[order]
    legs = problem.dist[order[:-1], order[1:]]
    between, load = np.zeros(order.shape), demand
    for stops in range(1, len(order) + 1):
        yield stops, to_depot[: len(load)] + between + to_depot[stops - 1 :], load
        between, load = between[:-1] + legs[stops - 1 :], load[:-1] + demand[stops:]


def costkm(problem: Problem, tour: Ints, tariff: Tariff) -> Cost:
    """Price the trips of a tour that starts at the depot, or of many such tours, one a column."""
    order = tour[1:]
    rows: list[Floats] = []
    for stops, distance, load in trips_by_length(problem, order):
        row = np.full(order.shape, np.inf)
        row[: len(load)] = tariff.cost(distance, load, stops)
        if rows:
            # Lines 400-440: after one impossible trip, no longer one from there is tried.
            row[rows[-1] == np.inf] = np.inf
            if row.min() == np.inf:
                break
        rows.append(row)
    return Cost(np.array(rows))
