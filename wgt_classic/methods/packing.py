"""The integer program 6.11-6.14: put trips into vehicles' days at the least cost, with HiGHS.

Each vehicle is named after the first of its trips, in a fixed order. That leaves one way to write
each answer, and spares the solver from trying the same days on renumbered vehicles.
"""

from math import fsum

import numpy as np

from wgt_classic.common.reals import SLACK, Floats
from wgt_classic.methods.deadline import Deadline
from wgt_classic.methods.highs import Interrupted, Program

Days = list[list[int]]

_MOST_VARIABLES = 150_000


def first_fit(hours: Floats, room: float) -> Days:
    """Each trip, in order, joins the first day that has room for it."""
    days: Days = []
    used = np.zeros(len(hours))
    for trip, length in enumerate(hours.tolist()):
        day = int((used + length <= room * (1 + SLACK)).argmax())
        if day == len(days):
            days.append([])
        days[day].append(trip)
        used[day] += length
    return days


def cheapest_days(
    hours: Floats, room: float, costs: Floats, start: Days, deadline: Deadline, share: float = 1
) -> tuple[Days, bool]:
    """Give the days, never dearer than `start`, and whether they are proved the cheapest.

    `costs[i, j]`, for j <= i, is the cost of trip i on the vehicle whose first trip is j.
    HiGHS gets this `share` of the time that is left.
    """
    count = len(hours)
    fits = hours[:, None] + hours <= room * (1 + SLACK)
    trip, first = np.nonzero(np.tril(fits, -1) | np.eye(count, dtype=bool))
    if len(trip) > _MOST_VARIABLES or not deadline.left:
        return start, False
    variables = np.arange(len(trip))
    opens = variables[trip == first]  # y(j) of the thesis
    # A trip that takes no time would otherwise ride a vehicle that was never hired.
    instant = variables[(hours[trip] < room * 1e-6) & (trip != first)]
    needs_hire = 2 * count + np.arange(len(instant))
    entries = (
        np.r_[2 * first, 2 * trip + 1, needs_hire, needs_hire],
        np.r_[variables, variables, instant, opens[first[instant]]],
        np.r_[
            hours[trip] / room - (trip == first),  # 6.12
            np.ones(len(trip) + len(instant)),  # 6.13
            -np.ones(len(instant)),
        ],
    )
    least = np.r_[np.tile([-np.inf, 1], count), np.full(len(instant), -np.inf)]
    most = np.r_[np.tile([SLACK, 1], count), np.zeros(len(instant))]
    program = Program(costs[trip, first], 1, entries, (least, most))  # 6.11 and 6.14
    first_of = {member: min(day) for day in start for member in day}
    known = (np.array([first_of[i] for i in range(count)])[trip] == first) * 1.0
    try:
        values, optimal, _ = program.solve(deadline.left * share, known)
    except Interrupted as stop:
        values, optimal, deadline.interrupted = stop.values, False, True
    chosen = (known if values is None else values) > 0.5
    if trip[chosen].tolist() != list(range(count)):
        return start, False
    days = [trip[chosen & (first == j)].tolist() for j in np.unique(first[chosen])]
    if any(fsum(hours[day]) > room * (1 + SLACK) for day in days):
        return start, False

    def price(candidate: Days) -> float:
        return fsum(costs[member, min(day)] for day in candidate for member in day)

    return min(start, days, key=price), optimal
