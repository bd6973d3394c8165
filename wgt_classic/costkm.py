"""Costkm: the cost of every trip that could be cut out of the giant tour.

Cost(K,M) is one trip from the depot through the tour's positions K..M-1 and back.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from wgt_classic.common.arguments import as_tour_from_the_depot, as_whole, of_class, optional
from wgt_classic.common.reals import SLACK, Flags, Floats, Ints
from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.tempo import Tempo

# Screens count as the listing does: the depot is position 1, and the first customer position 2.
FIRST_POSITION = 2


class Tariff:
    """A tariff is the one rule that prices a trip, for every method. It takes one trip, or arrays.

    `frota` has the vehicles' costs, and `tempo` has any working day and prize.
    """

    def __init__(self, frota: Frota, tempo: Tempo | None = None) -> None:
        self.frota, self.tempo = of_class(frota, Frota, "frota"), optional(tempo, Tempo, "tempo")
        self.carries = frota.capv * (1 + SLACK)
        # As in 1987, one more type at an infinite cost takes what no real vehicle can.
        self.cfv = np.append(frota.cfv, np.inf)
        self.cvv = np.append(frota.cvv, 0.0)

    def __repr__(self) -> str:
        return f"Tariff({self.frota!r}, {self.tempo!r})"

    def vehicle(self, load: Floats) -> Ints:
        """Veiculo: the smallest type that carries the load, even if a larger one is cheaper."""
        return self.carries.searchsorted(load)

    def cost(
        self, distance: Floats, load: Floats, stops: Floats | int, vehicle: Ints | None = None
    ) -> Floats:
        """Lines 260-380: distance x Cvv + Cfv, less any prize; infinite if too heavy or slow."""
        if vehicle is None:
            vehicle = self.vehicle(load)
        custofixo = self.cfv[vehicle]
        if tempo := self.tempo:
            hours = tempo.hours(distance, load, stops)  # line 290
            prized = self.wins_prize(hours) & (custofixo < np.inf)
            custofixo = custofixo * np.where(prized, tempo.prized_share(hours), 1)  # lines 300, 360
            custofixo = np.where(self.overruns(hours), np.inf, custofixo)  # line 310
        cost: Floats = distance * self.cvv[vehicle] + custofixo
        return cost

    def wins_prize(self, hours: Floats | float) -> Flags:
        longest = self.tempo.longest_prized if self.tempo else -np.inf
        return np.less_equal(hours, longest * (1 + SLACK))

    def overruns(self, hours: Floats | float) -> Flags:
        return np.greater(hours, self.tempo.tmax * (1 + SLACK) if self.tempo else np.inf)


@dataclass(frozen=True)
class Cost:
    """This is the matrix Cost(K,M), kept as the narrow band in which trips are possible.

    Positions count the customers of the tour from 0. `band[s - 1, k]` is the trip of `s` stops
    from position `k`.
    """

    band: Floats

    @property
    def customers(self) -> int:
        return int(self.band.shape[1])

    def of(self, k: int, m: int) -> float:
        """Give the cost of the trip through positions k..m-1, or infinity if there is none."""
        k, m = as_whole(k, "k"), as_whole(m, "m")
        if m == k:
            return 0.0
        is_in_the_band = 0 <= k < self.customers and 0 < m - k <= len(self.band)
        return self.band.item(m - k - 1, k) if is_in_the_band else np.inf

    def starts_to(self, m: int) -> range:
        """List every k that is near enough for Cost(k,m) to be finite, m itself included."""
        return range(max(0, m - len(self.band)), m + 1)


def costkm(problem: Problem, tour: Ints, tariff: Tariff) -> Cost:
    """Lines 150-490: a row of costs for each position K.

    `tour` runs through the points of `problem` from the depot, and `tariff` prices each trip.
    """
    tour = as_tour_from_the_depot(tour, len(of_class(problem, Problem, "problem")))
    of_class(tariff, Tariff, "tariff")
    rows = [list(trips_from(problem, tour[k:], tariff)) for k in range(1, len(tour))]
    band = list(zip_longest(*rows, fillvalue=np.inf))
    return Cost(np.array(band or [(np.inf,) * len(rows)]))


def trips_from(problem: Problem, stops: Ints, tariff: Tariff) -> Iterator[float]:
    """Lines 180-470: price the trip through the first stop, through the first two, and so on."""
    dist, first = problem.dist, stops[0]
    soma = peso = np.array(0.0)  # the distance along the tour, and the load
    before = first
    for count, last in enumerate(stops, start=1):
        soma, peso = soma + dist[before, last], peso + problem.xyp.p[last]
        cost = tariff.cost(dist[0, first] + soma + dist[last, 0], peso, count)
        if cost == np.inf:  # lines 390-450: no longer trip from here is tried
            return
        yield float(cost)
        before = last
