"""A fleet so tight that the search finds no way to load it: HiGHS packs the heavy customers.

This is the arc-flow model of bin packing (Valério de Carvalho, 1999). A node is a load, and an arc
adds one customer's demand. A vehicle is a path from the empty load to an exit, a load that its
type can carry. HiGHS finds how many vehicles take each arc and each exit.
"""

import math
from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.language import _
from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.highs import Program

_WEIGHTLESS = 1e-9  # as a share of the largest capacity
_DIGITS = 12  # that a load keeps, so that sums which differ only by noise are one node


class Placement(NamedTuple):
    before: float  # the load
    demand: float
    after: float


class Exit(NamedTuple):
    load: float
    vehicle: int


def packed(rules: Rules, most_arcs: int, seconds: float) -> list[Day] | None:
    """Find loads for as many of the heaviest as `most_arcs` allows, and the vehicles left idle."""
    counts = Counter(rules.demand[1:])
    arcs = _arcs(rules, counts, most_arcs)
    if not arcs:
        return None
    wanted = {arc.demand: counts[arc.demand] for arc in arcs}
    exits = [
        Exit(load, vehicle)
        for load in sorted({arc.after for arc in arcs})
        for vehicle in rules.types
        if load <= rules.capacity[vehicle]
    ]
    outcome = _program(rules, arcs, exits, wanted).solve(seconds)
    if outcome.infeasible:
        heaviest = sum(wanted.values())
        raise UnsolvableError(
            _(
                "no plan exists: the vehicles available cannot carry the {heaviest} heaviest "
                "customers, however they are loaded",
                heaviest=heaviest,
            )
        )
    if outcome.values is None:
        return None
    flow = np.rint(outcome.values).astype(int).tolist()
    arcs_taken = Counter(dict(zip(arcs, flow[: len(arcs)], strict=True)))
    exits_taken = Counter(dict(zip(exits, flow[len(arcs) :], strict=True)))
    return _days(rules, arcs_taken, exits_taken)


def _arcs(rules: Rules, counts: Counter[float], most: int) -> list[Placement]:
    """Customers board from the heaviest down, so that each load is reached in few ways."""
    largest = max(rules.capacity[vehicle] for vehicle in rules.types)
    decimals = _DIGITS - math.ceil(math.log10(largest))
    arcs: list[Placement] = []
    loads = {0.0}
    for demand in sorted(counts, reverse=True):
        if demand <= largest * _WEIGHTLESS:
            break
        new: set[Placement] = set()
        reached = loads
        for __ in range(counts[demand]):
            one_more = {Placement(load, demand, round(load + demand, decimals)) for load in reached}
            one_more = {arc for arc in one_more - new if arc.after <= largest}
            new |= one_more
            reached = {arc.after for arc in one_more}
            if len(arcs) + len(new) > most:
                return arcs
        arcs += sorted(new)
        loads |= {arc.after for arc in new}
    return arcs


def _program(
    rules: Rules, arcs: list[Placement], exits: list[Exit], wanted: dict[float, int]
) -> Program:
    """Build the program, with a column for each arc and then each exit.

    Any solution will do, so nothing costs.
    """
    limits: dict[tuple[str, float], tuple[float, float]] = {}  # the least and most of each row
    for load in sorted({arc.after for arc in arcs}):
        limits["load", load] = 0, 0  # as many vehicles leave a load as reach it
    for demand, customers in wanted.items():
        limits["demand", demand] = customers, math.inf
    for vehicle in rules.types:
        limits["type", vehicle] = 0, rules.available[vehicle]
    row = {name: index for index, name in enumerate(limits)}

    entries = []  # row, column, value
    for column, arc in enumerate(arcs):
        entries.append((row["load", arc.after], column, 1))
        entries.append((row["demand", arc.demand], column, 1))
        if arc.before:
            entries.append((row["load", arc.before], column, -1))
    for column, (load, vehicle) in enumerate(exits, start=len(arcs)):
        entries.append((row["load", load], column, -1))
        entries.append((row["type", vehicle], column, 1))

    rows, columns, values = np.array(entries).T
    least, most = np.array(list(limits.values()), dtype=np.float64).T
    costs = np.zeros(len(arcs) + len(exits))
    matrix = rows, columns, values.astype(float)
    return Program(costs, rules.customers, matrix, (least, most), tolerance=1e-6)


def _days(rules: Rules, arcs_taken: Counter[Placement], exits_taken: Counter[Exit]) -> list[Day]:
    """Follow each vehicle back from its exit, and put a customer on it for each arc."""
    waiting = defaultdict(list)  # the customers, by demand
    for customer in range(1, rules.customers + 1):
        waiting[rules.demand[customer]].append(customer)
    arcs_into = defaultdict(list)
    for arc in arcs_taken.elements():
        arcs_into[arc.after].append(arc)

    days, spare = [], rules.available[:]
    for load, vehicle in exits_taken.elements():
        trip = [0]
        while load:
            arc = arcs_into[load].pop()
            load = arc.before
            if waiting[arc.demand]:  # the flow may hold more places than there are customers
                trip.insert(0, waiting[arc.demand].pop())
        days.append(Day(rules, vehicle, [trip]))
        spare[vehicle] -= 1
    idle = [Day(rules, vehicle, []) for vehicle in rules.types for _ in range(spare[vehicle])]
    return days + idle
