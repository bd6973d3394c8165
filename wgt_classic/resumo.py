"""Resumo (summary): what each zone carries and costs, and the totals.

A zone is one trip. Fixed costs are charged in full here: the prize only steers the cut.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import fsum
from typing import NamedTuple

import numpy as np

from wgt_classic.common.arguments import as_list, as_trips, as_whole, of_class
from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.frota import LETTERS, Frota


class Zone(NamedTuple):
    """A zone is one trip.

    Attributes:
        points: The customers in driving order, as indexes from 0. The depot is left out.
        vehicle: The vehicle's type, as an index from 0.
        capacity: What that vehicle can carry.
        load: What it carries.
        distance: From the depot and back.
        hours: The time that it takes, or 0 if the run has no times.
        fixed_cost: That of its vehicle, in full, even if the vehicle makes other trips too.
        variable_cost: The distance, times the vehicle's cost for each unit.
    """

    points: tuple[int, ...]
    vehicle: int
    capacity: float
    load: float
    distance: float
    hours: float
    fixed_cost: float
    variable_cost: float

    @property
    def letter(self) -> str:
        return LETTERS[self.vehicle]

    @property
    def total_cost(self) -> float:
        return self.fixed_cost + self.variable_cost

    def on(self, frota: Frota, vehicle: int) -> "Zone":
        """Give the same trip, made by this vehicle of this fleet."""
        return self._replace(
            vehicle=vehicle,
            capacity=frota.capv.item(vehicle),
            fixed_cost=frota.cfv.item(vehicle),
            variable_cost=self.distance * frota.cvv.item(vehicle),
        )


@dataclass(frozen=True)
class Resumo:
    """A Resumo is a plan and its totals.

    Attributes:
        zones: The trips.
        days: After fusion, the zones that each vehicle drives, by index. Otherwise None.
    """

    zones: tuple[Zone, ...]
    days: tuple[tuple[int, ...], ...] | None = None

    @property
    def trips_by_vehicle(self) -> tuple[tuple[int, ...], ...]:
        """Give each vehicle's zones: its day, or without fusion its one trip."""
        return self.days or tuple((zone,) for zone in range(len(self.zones)))

    @property
    def first_trips(self) -> list[int]:
        """Give one zone for each vehicle: the one that bears its fixed cost."""
        return [day[0] for day in self.days] if self.days else list(range(len(self.zones)))

    @property
    def charged_zones(self) -> list[Zone]:
        """Give the zones for a table, which must add up: only a first trip has a fixed cost."""
        first = set(self.first_trips)
        return [
            zone if index in first else zone._replace(fixed_cost=0.0)
            for index, zone in enumerate(self.zones)
        ]

    @property
    def charged_fixed_costs(self) -> list[float]:
        """Give each zone's part of `fixed_cost`."""
        return [zone.fixed_cost for zone in self.charged_zones]

    @property
    def fleet(self) -> dict[str, int]:
        return dict(sorted(Counter(self.zones[z].letter for z in self.first_trips).items()))

    @property
    def mix(self) -> str:
        """Write the fleet as the thesis does, such as `A6 B2 C2`."""
        return " ".join(f"{letter}{count}" for letter, count in self.fleet.items())

    @property
    def load(self) -> float:
        return fsum(zone.load for zone in self.zones)

    @property
    def capacity(self) -> float:
        return fsum(zone.capacity for zone in self.zones)

    @property
    def mean_capacity(self) -> float:
        """Average the capacity of the vehicle that makes a trip."""
        return self.capacity / len(self.zones)

    @property
    def distance(self) -> float:
        return fsum(zone.distance for zone in self.zones)

    @property
    def hours(self) -> float:
        return fsum(zone.hours for zone in self.zones)

    @property
    def fixed_cost(self) -> float:
        return fsum(self.zones[z].fixed_cost for z in self.first_trips)

    @property
    def variable_cost(self) -> float:
        return fsum(zone.variable_cost for zone in self.zones)

    @property
    def total_cost(self) -> float:
        return self.fixed_cost + self.variable_cost

    @property
    def utilisation(self) -> float:
        """Taxa de utilizacao: the load, as a percentage of the capacity sent out."""
        return self.load / self.capacity * 100

    def repriced(self, frota: Frota) -> "Resumo":
        """Give the same trips on the same vehicles, at another fleet's costs."""
        return replace(self, zones=tuple(zone.on(frota, zone.vehicle) for zone in self.zones))


def measure(problem: Problem, trip: Sequence[int]) -> tuple[float, float]:
    """Give the distance and the load of a trip from the depot and back."""
    distance = fsum(map(problem.dist.item, pairwise((0, *trip, 0))))
    return distance, fsum(map(problem.xyp.p.item, trip))


def resumo(
    problem: Problem,
    trips: Sequence[Sequence[int]],
    tariff: Tariff,
    vehicles: Sequence[int] | None = None,
) -> Resumo:
    """Make the Resumo of `trips`, each a list of the customers of `problem`, priced by `tariff`.

    `vehicles` has the type for each trip. Without it, each takes the smallest that carries it.
    """
    trips = as_trips(trips, len(of_class(problem, Problem, "problem")))
    types = len(of_class(tariff, Tariff, "tariff").frota)
    smallest = tariff.vehicle(np.array([measure(problem, trip)[1] for trip in trips])).tolist()
    given = smallest if vehicles is None else as_list(vehicles, "vehicles")
    vehicles = [as_whole(vehicle, "vehicles") for vehicle in given]
    pairs = zip(smallest, vehicles, strict=False)
    if len(vehicles) != len(trips) or not all(least <= v < types for least, v in pairs):
        raise WgtError(_("each trip needs a vehicle of the fleet that can carry it"))
    return summary_of(problem, trips, tariff, vehicles)


def summary_of(
    problem: Problem,
    trips: Sequence[Sequence[int]],
    tariff: Tariff,
    vehicles: Sequence[int] | None = None,
) -> Resumo:
    """Zonas, lines 280-540, for trips that are known to be sound."""
    frota, tempo = tariff.frota, tariff.tempo
    measures = [measure(problem, trip) for trip in trips]
    if vehicles is None:
        vehicles = tariff.vehicle(np.array([load for _, load in measures])).tolist()
    capv, cfv, cvv = frota.capv.tolist(), frota.cfv.tolist(), frota.cvv.tolist()
    zones = []
    for trip, v, (distance, load) in zip(trips, vehicles, measures, strict=True):
        hours = tempo.hours(distance, load, len(trip)) if tempo else 0.0
        costs = cfv[v], distance * cvv[v]
        zones.append(Zone(tuple(trip), v, capv[v], load, distance, hours, *costs))
    return Resumo(tuple(zones))
