"""A fleet so tight that the search finds no way to load it: HiGHS packs the heavy customers.

This is the arc-flow model of bin packing. A node is a load, and an arc adds one customer's demand.
A vehicle is a path from the empty load to one that it can carry.
"""

import math
from collections import defaultdict

import numpy as np

from wgt_classic.errors import UnsolvableError
from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.highs import Program

Arc = tuple[float, float, float]  # the load before, the demand, and the load after


def packed(rules: Rules, most_arcs: int, seconds: float) -> list[Day] | None:
    """Loads for as many of the heaviest as `most_arcs` allows, and the vehicles left idle."""
    waiting = defaultdict(list)
    for point in sorted(range(1, rules.customers + 1), key=lambda point: -rules.demand[point]):
        waiting[rules.demand[point]].append(point)
    arcs = _arcs({demand: len(each) for demand, each in waiting.items()}, rules, most_arcs)
    if not arcs:
        return None
    demands = list(dict.fromkeys(demand for _, demand, _ in arcs))
    loads = sorted({after for *_, after in arcs})
    ends = [(load, v) for load in loads for v in rules.types if load <= rules.capacity[v]]
    names = [*(("load", x) for x in loads), *(("demand", x) for x in demands)]
    row = {name: index for index, name in enumerate([*names, *(("type", v) for v in rules.types)])}
    entries = []
    for column, (before, demand, after) in enumerate(arcs):
        entries += [(row["load", after], column, 1), (row["demand", demand], column, 1)]
        entries += [(row["load", before], column, -1)] if before else []
    for column, (load, v) in enumerate(ends, start=len(arcs)):
        entries += [(row["load", load], column, -1), (row["type", v], column, 1)]
    counts = [len(waiting[demand]) for demand in demands]
    least = np.r_[np.zeros(len(loads)), counts, np.zeros(len(rules.types))]
    most = np.r_[
        np.zeros(len(loads)),
        np.full(len(counts), np.inf),
        [rules.available[v] for v in rules.types],
    ]
    rows, columns, values = np.array(entries).T
    program = Program(
        np.zeros(len(arcs) + len(ends)),
        rules.customers,
        (rows, columns, values * 1.0),
        (least, most),
    )
    outcome = program.solve(seconds, options={"mip_feasibility_tolerance": 1e-6})
    if outcome.infeasible:
        raise UnsolvableError(
            f"no plan exists: the {sum(counts)} heaviest customers fit the vehicles available "
            "in no way",
            f"não existe plano: os {sum(counts)} clientes mais pesados não cabem de modo algum "
            "nos veículos disponíveis",
        )
    if outcome.values is None:
        return None
    flow = np.rint(outcome.values).astype(int).tolist()
    into: dict[float, list[Arc]] = defaultdict(list)
    for arc, times in zip(arcs, flow, strict=False):
        into[arc[2]] += [arc] * times
    days, spare = [], rules.available[:]
    for (end, vehicle), times in zip(ends, flow[len(arcs) :], strict=True):
        for _ in range(times):
            load, trip = end, [0]
            while load:
                load, demand, _ = into[load].pop()
                trip[:0] = [waiting[demand].pop()] if waiting[demand] else []
            days.append(Day(rules, vehicle, [trip]))
            spare[vehicle] -= 1
    return days + [Day(rules, v, []) for v in rules.types for _ in range(spare[v])]


def _arcs(counts: dict[float, int], rules: Rules, most: int) -> list[Arc]:
    """Customers board from the heaviest down, so that each load is reached in few ways."""
    largest = max(rules.capacity[v] for v in rules.types)
    arcs: list[Arc] = []
    loads = {0.0}
    for demand, count in counts.items():
        new: set[Arc] = set()
        reached = loads
        for _ in range(count if demand > largest * 1e-9 else 0):
            # Rounded, so that sums which differ only by noise are one node.
            step = {(load, demand, _snapped(load + demand, largest)) for load in reached}
            step = {arc for arc in step - new if arc[2] <= largest}
            new |= step
            reached = {after for *_, after in step}
            if len(arcs) + len(new) > most:
                return arcs
        arcs += sorted(new)
        loads |= {after for *_, after in new}
    return arcs


def _snapped(load: float, largest: float) -> float:
    return round(load, 12 - math.ceil(math.log10(largest)))
