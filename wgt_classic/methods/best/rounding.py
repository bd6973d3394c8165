"""From a cover, which may serve a customer twice or in fractions, to the days of a plan."""

import numpy as np

from wgt_classic.common.reals import Floats
from wgt_classic.methods.best.covering import WHOLE
from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.rules import Rules

_OVERLAPS = 0.0, 0.3, 0.6  # the share of a day's customers that may be served already


def partial_plan(rules: Rules, days: list[Day], shares: Floats, ratings: Floats) -> list[Day]:
    """Make a day for each vehicle of the cover's fleet, though some customers may be left out.

    The days with the highest ratings go first, each less the customers that are served already.
    """
    best_first = np.argsort(-ratings, kind="stable")
    in_cover = [index for index in best_first if shares[index] > WHOLE]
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
