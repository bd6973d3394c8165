"""Plans to start from. Each is a random giant tour, cut as in 1987 but at slightly other prices.

The prices differ from start to start, so the fleets do too.
"""

import math

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.costkm import Tariff
from wgt_classic.methods.best import budget
from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.insertion import completed
from wgt_classic.methods.best.rules import Loop, Rules
from wgt_classic.tuned.costkm import costkm
from wgt_classic.tuned.critico import critico
from wgt_classic.tuned.zonas import customer_tour

_MOST_BIAS = 0.2  # by which a type may seem dearer than it is
_MOST_STRETCH = 0.06  # of the capacities: a cut wastes room that the search can win back
_MOST_CUTS = 3
_SURCHARGE = 1.1  # on a type that the last cut used too often


class _BiasedTariff(Tariff):
    """This tariff takes a trip's cheapest vehicle, and charges the trip's share of a day."""

    def __init__(self, rules: Rules, bias: dict[int, float], stretch: float) -> None:
        super().__init__(rules.frota, rules.tempo)
        self.rules, self.bias, self.stretch = rules, bias, stretch

    def cost(
        self, distance: Floats, load: Floats, stops: Floats | int, vehicle: Ints | None = None
    ) -> Floats:
        least: Floats = self._by_type(distance, load, stops).min(axis=0)
        return least

    def on_cheapest_vehicle(self, trip: Loop) -> Day:
        day = Day(self.rules, self.rules.types[0], [trip])
        costs = self._by_type(np.array(day.distance), np.array(day.loads[0]), len(trip) - 1)
        day.vehicle = self.rules.types[int(costs.argmin())]
        return day

    def _by_type(self, distance: Floats, load: Floats, stops: Floats | int) -> Floats:
        rules = self.rules
        share, hours = np.ones_like(distance), np.zeros_like(distance)
        if self.tempo and rules.has_day:
            hours = self.tempo.hours(distance, load, stops)
            share = (hours + rules.reload) / (rules.tmax + rules.reload)
            share = np.maximum(share, 1 / rules.most_trips)
        costs = []
        for vehicle in rules.types:
            fits = (load <= rules.capacity[vehicle] * self.stretch) & (hours <= rules.tmax)
            cost = rules.cfv[vehicle] * share + rules.cvv[vehicle] * distance
            costs.append(np.where(fits, cost * self.bias[vehicle], np.inf))
        return np.array(costs)


def random_start(draft: Draft) -> list[Day]:
    """Make a start that keeps to the vehicles available. It may be overloaded or run overtime."""
    rules = draft.rules
    days = _into_days(rules, _cut_a_tour(draft), rounding=draft.random())
    return completed(draft, days, rules.available)


def _cut_a_tour(draft: Draft) -> list[Day]:
    """Cut a tour, with each trip as a day of its own.

    A type that is used too often grows dearer, for a new cut.
    """
    rules, random = draft.rules, draft.random
    tour = np.append(0, customer_tour(rules.problem, draft.generator))
    most_bias = _MOST_BIAS * random()
    bias = {vehicle: 1 + most_bias * random() for vehicle in rules.types}
    tariff = _BiasedTariff(rules, bias, stretch=1 + _MOST_STRETCH * random())
    trips: list[Day] = []
    for _ in range(_MOST_CUTS):
        costs = costkm(rules.problem, tour, tariff)
        draft.budget.spent += budget.FOR_A_CUSTOMER_CUT * rules.customers + rules.customers**2 / 3
        draft.budget.spent += budget.FOR_A_ROW_OF_COSTKM * len(costs.band) * len(rules.types)
        if (cut := critico(costs)) is None:
            break
        trips = [tariff.on_cheapest_vehicle([*trip, 0]) for trip in cut.trips(tour)]
        overused = [v for v in rules.types if _days_filled(rules, trips, v) > rules.available[v]]
        if not overused:
            break
        for vehicle in overused:
            bias[vehicle] *= _SURCHARGE
    return trips


def _days_filled(rules: Rules, trips: list[Day], vehicle: int) -> float:
    """Count the vehicles of this type that its trips would fill."""
    hours = [trip.hours + rules.reload for trip in trips if trip.vehicle == vehicle]
    return max(len(hours) / rules.most_trips, math.fsum(hours) / (rules.tmax + rules.reload))


def _into_days(rules: Rules, trips: list[Day], rounding: float) -> list[Day]:
    """Hire the largest type first, and give each trip to the idlest vehicle that can take it.

    `rounding`, from 0 to 1, decides whether a part of a day's work gets a vehicle of its own.
    """
    days: list[Day] = []
    spare = rules.available[:]
    vehicles_needed = rounding
    for vehicle in reversed(rules.types):
        vehicles_needed += _days_filled(rules, trips, vehicle)
        own = [trip for trip in trips if trip.vehicle == vehicle]
        for trip in sorted(own, key=lambda trip: (trip.hours, trip.loads), reverse=True):
            takers = [day for day in days if len(day.trips) < rules.most_trips]
            large_enough = [each for each in rules.types if spare[each] and each >= vehicle]
            if large_enough and (not takers or len(days) + 1 <= vehicles_needed):
                spare[large_enough[0]] -= 1
                days.append(Day(rules, large_enough[0], trip.trips))
            elif takers:
                idlest = min(takers, key=lambda day: day.hours)
                idlest.trips = idlest.trips + trip.trips
                idlest.measure(rules)
    # Trips that got no vehicle are left out, and their customers may need those that are left.
    left_out = len(trips) - sum(len(day.trips) for day in days)
    for vehicle in rules.types:
        days += [Day(rules, vehicle, []) for _ in range(min(spare[vehicle], left_out))]
    return days
