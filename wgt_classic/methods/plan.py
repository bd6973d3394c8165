"""What the methods pass around: trips with their vehicles, priced by Costkm's rule."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import fsum
from typing import NamedTuple

import numpy as np

from wgt_classic.common.language import _
from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.methods.fusion import Fusion
from wgt_classic.resumo import Resumo, measure

Trip = list[int]

TRY_BEST = _("--method best looks for any way to load them, and with --fuse sends each out again")


class Task(NamedTuple):
    problem: Problem
    tariff: Tariff
    seed: Seed
    starts: int
    fusion: Fusion | None = None  # only `best` plans for it; the other methods are fused after
    seconds: float | None = None
    now: Callable[[], float] = time.monotonic  # the clock that counts those seconds


@dataclass(frozen=True)
class Plan:
    """A plan has a method's trips and their vehicles, before any Resumo is made of them."""

    trips: list[Trip]
    vehicles: list[int]  # empty if each trip takes the smallest that carries it
    cost: float  # what the method tries to lower: with the prize, except under `best`
    giant_tour: Ints | None = None  # only while the trips are still a cut of it
    days: tuple[tuple[int, ...], ...] | None = None  # each vehicle's trips, where `best` chose them
    optimal: bool = False


class Attempt(NamedTuple):
    """A method reports each plan that it tries, or None where no cut fits."""

    plan: Plan | None
    progress: float = 1  # the share of its work that is done
    exhaustive: bool = True  # False if a limited cut had too many choices to weigh them all
    interrupted: bool = False  # by Ctrl-C, so this is only the best so far


Attempts = Iterator[Attempt]


def priced(
    problem: Problem, tariff: Tariff, trips: list[Trip], vehicles: Sequence[int] | None = None
) -> Plan:
    distance, load = np.array([measure(problem, trip) for trip in trips]).T
    stops = np.array([len(trip) for trip in trips], dtype=np.float64)
    chosen = tariff.vehicle(load) if vehicles is None else np.array(vehicles)
    return Plan(trips, chosen.tolist(), fsum(tariff.cost(distance, load, stops, chosen).tolist()))


def spare_vehicles(tariff: Tariff, vehicles: Sequence[int]) -> list[float]:
    """Count the vehicles of each type that are left. It is negative where too many are used."""
    return [
        np.inf if limit is None else limit - vehicles.count(vehicle)
        for vehicle, limit in enumerate(tariff.frota.available)
    ]


def overpaid(summary: Resumo, frota: Frota) -> float:
    """Work out what the smallest-vehicle rule cost: another vehicle that fits may be the cheaper.

    It is the saving if the same trips moved to cheaper vehicles, of those that are left over.
    """
    tariff, savings = Tariff(frota), []
    spare = np.array(
        spare_vehicles(tariff, [summary.zones[z].vehicle for z in summary.first_trips])
    )
    for day in summary.trips_by_vehicle:
        trips = [summary.zones[zone] for zone in day]
        own, needs = trips[0].vehicle, tariff.vehicle(np.array([trip.load for trip in trips])).max()
        costs = frota.cfv + frota.cvv * fsum(trip.distance for trip in trips)
        spare[own] += 1
        cheapest = np.where((spare > 0) & (np.arange(len(frota)) >= needs), costs, np.inf).argmin()
        spare[cheapest] -= 1
        savings.append(costs[own] - costs[cheapest])
    return fsum(savings)
