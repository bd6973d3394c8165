"""Plans to start from, each with another fleet: giant tours, cut as in 1987 at other prices."""

import math
from random import Random

import numpy as np

from wgt_classic.costkm import Tariff
from wgt_classic.critico import critico
from wgt_classic.methods.best.days import Day, Rules, Trip
from wgt_classic.methods.best.draft import Draft
from wgt_classic.reals import Floats, Ints
from wgt_classic.tuned.costkm import costkm
from wgt_classic.tuned.zonas import customer_tour

_MOST_BIAS = 0.2  # by which a type may seem dearer than it is
_MOST_STRETCH = 0.06  # of the capacities: a cut wastes room that the search can win back


class _Estimate(Tariff):
    """A trip on whichever vehicle is cheapest, bearing the share of a day that it takes."""

    def __init__(self, rules: Rules, weights: list[float], stretch: float) -> None:
        super().__init__(rules.frota, rules.tempo)
        self.rules, self.weights, self.stretch = rules, weights, stretch

    def by_type(self, distance: Floats, load: Floats, stops: Floats | int) -> Floats:
        rules, share, hours = self.rules, np.ones_like(distance), np.zeros_like(distance)
        if self.tempo and rules.tmax < math.inf:
            hours = self.tempo.hours(distance, load, stops)
            share = np.maximum(
                (hours + rules.reload) / (rules.tmax + rules.reload), 1 / rules.most_trips
            )
        return np.array(
            [
                np.where(
                    (load <= rules.carries[v] * self.stretch) & (hours <= rules.tmax),
                    (rules.cfv[v] * share + rules.cvv[v] * distance) * weight,
                    np.inf,
                )
                for v, weight in zip(rules.types, self.weights, strict=True)
            ]
        )

    def cost(
        self, distance: Floats, load: Floats, stops: Floats | int, vehicle: Ints | None = None
    ) -> Floats:
        least: Floats = self.by_type(distance, load, stops).min(axis=0)
        return least


def start(draft: Draft, generator: Random) -> list[Day]:
    """It may be overloaded or run overtime, but it keeps to the vehicles available."""
    rules, random = draft.rules, generator.random
    n = rules.customers
    tour = np.append(0, customer_tour(rules.problem, generator))
    noise = _MOST_BIAS * random()
    weights = [1 + noise * random() for _ in rules.types]
    stretch = 1 + _MOST_STRETCH * random()
    trips: list[Day] = []
    # A type that is used too much grows dearer, until the cut more or less keeps to the limits.
    for _ in range(6 if rules.frota.limited else 1):
        estimate = _Estimate(rules, weights, stretch)
        cost = costkm(rules.problem, tour, estimate)
        draft.effort += n * (60 + n // 3) + 300 * len(cost.band) * len(weights)
        if (cut := critico(cost)) is None:
            break
        trips = [_on_cheapest(rules, estimate, [*trip, 0]) for trip in cut.trips(tour)]
        overused = [_days_of(rules, trips, v) > rules.limits[v] for v in rules.types]
        if not any(overused):
            break
        weights = [
            weight * (1.1 if over else 1) for weight, over in zip(weights, overused, strict=True)
        ]
    return completed(draft, _into_days(rules, trips, random()))


def completed(draft: Draft, days: list[Day]) -> list[Day]:
    """With every customer that these days leave out, the heaviest first."""
    rules = draft.rules
    draft.load(days)
    loose = [point for point in range(1, rules.customers + 1) if draft.slot_of[point] < 0]
    for customer in sorted(loose, key=rules.demand.__getitem__, reverse=True):
        draft.insert(customer)
    for slot in draft.days:
        draft.edit(slot)
    draft.settle()
    return list(draft.days.values())


def _on_cheapest(rules: Rules, estimate: _Estimate, trip: Trip) -> Day:
    day = Day(rules, rules.types[0], [trip])
    costs = estimate.by_type(np.array(day.distance), np.array(day.loads[0]), len(trip) - 1)
    return Day(rules, rules.types[int(costs.argmin())], [trip])


def _days_of(rules: Rules, trips: list[Day], vehicle: int) -> float:
    """How many vehicles of this type its trips would fill."""
    own = [trip.hours + rules.reload for trip in trips if trip.vehicle == vehicle]
    return max(len(own) / rules.most_trips, math.fsum(own) / (rules.tmax + rules.reload))


def _into_days(rules: Rules, trips: list[Day], rounding: float) -> list[Day]:
    """Hire the largest type first, and give each trip to the idlest vehicle that can take it."""
    days: list[Day] = []
    spare, needed = rules.limits[:], 0.0
    for vehicle in reversed(rules.types):
        needed += _days_of(rules, trips, vehicle)
        own = sorted(
            (t for t in trips if t.vehicle == vehicle), key=lambda t: (-t.hours, -t.loads[0])
        )
        for trip in own:
            takers = [day for day in days if len(day.trips) < rules.most_trips]
            free = [v for v in rules.types if spare[v] and v >= vehicle]
            if free and (not takers or len(days) + 1 <= needed + rounding):
                spare[free[0]] -= 1
                days.append(Day(rules, free[0], trip.trips))
            elif takers:
                idlest = min(takers, key=lambda day: day.hours)
                idlest.trips = idlest.trips + trip.trips
                idlest.measure(rules)
    # Trips that got no vehicle are left out, and their customers may need those that are left.
    left_out = len(trips) - sum(len(day.trips) for day in days)
    return days + [Day(rules, v, []) for v in rules.types for _ in range(min(spare[v], left_out))]
