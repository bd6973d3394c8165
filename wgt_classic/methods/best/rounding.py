"""From a cover, which may serve a customer twice or in fractions, to the days of a plan."""

from collections import defaultdict

import numpy as np

from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.rules import Rules, Trip
from wgt_classic.reals import Floats

WHOLE = 1e-6  # a share this near to 0 or 1 is whole
_OVERLAPS = 0.0, 0.3, 0.6  # the share of a day's customers that may be served already


def served_once(rules: Rules, days: list[Day]) -> list[Day]:
    """A customer on several trips stays on the one where it costs least."""
    days = [day.copy() for day in days]
    visits: dict[int, list[tuple[int, Trip]]] = defaultdict(list)
    for day in days:
        for trip in day.trips:
            for customer in trip[:-1]:
                visits[customer].append((day.vehicle, trip))
    for customer, trips in visits.items():
        costs = [rules.cvv[vehicle] * _detour(rules, trip, customer) for vehicle, trip in trips]
        del trips[costs.index(min(costs))]
        for _, trip in trips:
            trip.remove(customer)
    for day in days:
        day.measure(rules)
    return [day for day in days if day.trips]


def partial_plan(rules: Rules, days: list[Day], shares: Floats) -> list[Day]:
    """A day for each vehicle of the cover's fleet, though some customers may be left out.

    The days with the largest shares go first, each less the customers that are served already.
    """
    largest_first = np.argsort(-shares, kind="stable")
    in_cover = [index for index in largest_first if shares[index] > WHOLE]
    types = [days[index].vehicle for index in in_cover]
    counts = np.bincount(types, shares[in_cover], len(rules.available))
    wanted = [round(count) for count in counts.tolist()]
    plan: list[Day] = []
    served: set[int] = set()
    for overlap in _OVERLAPS:
        for day in (days[index] for index in in_cover):
            customers = set(day.customers())
            if wanted[day.vehicle] and len(customers & served) <= overlap * len(customers):
                trips = [[point for point in trip if point not in served] for trip in day.trips]
                plan.append(Day(rules, day.vehicle, trips))
                served |= customers
                wanted[day.vehicle] -= 1
    for vehicle, left in enumerate(wanted):
        plan += [Day(rules, vehicle, []) for _ in range(left)]
    return plan


def _detour(rules: Rules, trip: Trip, customer: int) -> float:
    return rules.length(trip) - rules.length([point for point in trip if point != customer])
