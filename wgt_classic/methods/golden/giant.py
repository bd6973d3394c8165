"""Route first, cluster second: WGT, and Golden's single and multiple giant tours (SGT, MGT)."""

from collections.abc import Iterator

import numpy as np

from wgt_classic.common.reals import Ints
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.methods.cutting import cut
from wgt_classic.methods.golden.exchanges import Exchanges
from wgt_classic.methods.golden.moves import Moves
from wgt_classic.methods.plan import Attempt, Attempts, Plan, Task
from wgt_classic.rotaleatoria import stream_of
from wgt_classic.tuned.zonas import customer_tour, giant_tour


def sgt(task: Task) -> Attempts:
    """Run the 1987 method `starts` times. The first tour is the menu's for the same seed."""
    problem, tariff, starts = task.problem, task.tariff, task.starts
    stream = stream_of(task.seed)
    for start in range(1, starts + 1):
        plan, exhaustive = cut(problem, giant_tour(problem, stream), tariff)
        yield Attempt(plan, start / starts, exhaustive)


def mgt(task: Task, moves: Moves | None = None) -> Attempts:
    """Cut a tour without the depot from each starting point; then improve the best by `moves`."""
    problem, tariff, starts = task.problem, task.tariff, task.starts
    stream = stream_of(task.seed)
    exchanges = Exchanges(problem, tariff, moves) if moves else None
    for start in range(starts):
        order = customer_tour(problem, stream)
        tours = list(from_each_starting_point(problem, order, tariff))
        best: Plan | None = None
        for done, tour in enumerate(tours):
            plan, exhaustive = cut(problem, tour, tariff)
            if plan and (best is None or plan.cost < best.cost):
                best = plan
            yield Attempt(plan, (start + done / len(tours)) / starts, exhaustive)
        if best and exchanges:
            yield Attempt(exchanges.improve(best), (start + 1) / starts)


def from_each_starting_point(problem: Problem, order: Ints, tariff: Tariff) -> Iterator[Ints]:
    """Equation 6.7: start from each of the first M customers.

    M of them fill the largest vehicle.
    """
    filled = np.cumsum(problem.xyp.p[order]).searchsorted(tariff.frota.capv[-1])
    for first in range(min(filled + 1, len(order))):
        yield np.concatenate([[0], order[first:], order[:first]])
