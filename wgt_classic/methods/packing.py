"""The integer program 6.11-6.14: put trips into vehicles' days at the least cost, with HiGHS.

Each vehicle is named after the first of its trips, in a fixed order. That leaves one way to write
each answer, and spares the solver from trying the same days on renumbered vehicles.
"""

from math import fsum

import numpy as np

from wgt_classic.reals import SLACK, Floats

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
    hours: Floats, room: float, costs: Floats, start: Days, seconds: float
) -> tuple[Days, bool]:
    """The days, never dearer than `start`, and whether they are proved the cheapest.

    `costs[i, j]`, for j <= i, is the cost of trip i on the vehicle whose first trip is j.
    """
    import highspy

    count = len(hours)
    fits = hours[:, None] + hours <= room * (1 + SLACK)
    trip, first = np.nonzero(np.tril(fits, -1) | np.eye(count, dtype=bool))
    if len(trip) > _MOST_VARIABLES or seconds <= 0:
        return start, False
    variables = np.arange(len(trip), dtype=np.int32)
    opens = variables[trip == first]  # y(j) of the thesis
    solver = highspy.Highs()
    options = {"output_flag": False, "time_limit": float(seconds), "mip_rel_gap": 0.0}
    for name, value in (options | {"mip_feasibility_tolerance": 1e-9}).items():
        solver.setOptionValue(name, value)
    solver.addVars(len(trip), np.zeros(len(trip)), np.ones(len(trip)))
    solver.changeColsCost(len(trip), variables, costs[trip, first])  # 6.11
    solver.changeColsIntegrality(len(trip), variables, np.ones(len(trip), dtype=np.uint8))  # 6.14
    for j in range(count):
        on_j, of_j = variables[first == j], variables[trip == j]
        shares = hours[trip[on_j]] / room - (on_j == opens[j])
        solver.addRow(-np.inf, SLACK, len(on_j), on_j, shares)  # 6.12
        solver.addRow(1, 1, len(of_j), of_j, np.ones(len(of_j)))  # 6.13
    # A trip that takes no time would otherwise ride a vehicle that was never hired.
    for x in variables[(hours[trip] < room * 1e-6) & (trip != first)]:
        solver.addRow(-np.inf, 0, 2, np.array([x, opens[first[x]]]), np.array([1.0, -1.0]))
    first_of = {member: min(day) for day in start for member in day}
    known = highspy.HighsSolution()
    known.col_value = (np.array([first_of[i] for i in range(count)])[trip] == first) * 1.0
    solver.setSolution(known)
    solver.run()
    chosen = np.array(solver.getSolution().col_value) > 0.5
    if len(chosen) != len(trip) or trip[chosen].tolist() != list(range(count)):
        return start, False
    days = [trip[chosen & (first == j)].tolist() for j in np.unique(first[chosen])]
    if any(fsum(hours[day]) > room * (1 + SLACK) for day in days):
        return start, False

    def price(candidate: Days) -> float:
        return fsum(costs[member, min(day)] for day in candidate for member in day)

    return min(start, days, key=price), solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
