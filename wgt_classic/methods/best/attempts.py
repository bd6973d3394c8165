"""`best` as a method: a proof where the problem is small, and otherwise a search."""

from dataclasses import replace

from wgt_classic.errors import UnsolvableError
from wgt_classic.methods.best import exact
from wgt_classic.methods.best.days import Day, Rules, total_cost
from wgt_classic.methods.best.search import Search
from wgt_classic.methods.fusion import fuse
from wgt_classic.methods.golden.giant import sgt
from wgt_classic.methods.highs import Clock
from wgt_classic.methods.plan import Attempt, Attempts, Plan, Task
from wgt_classic.resumo import resumo


def best(task: Task) -> Attempts:
    rules = Rules(task.problem, task.tariff.frota, task.tariff.tempo, task.fusion)
    if rules.customers <= exact.MOST_CUSTOMERS:
        if (days := exact.cheapest_days(rules)) is None:
            raise UnsolvableError(
                "no plan exists with the vehicles available: every way was weighed",
                "nao existe plano com os veiculos disponiveis: todos os modos foram avaliados",
            )
        yield Attempt(replace(_plan(rules, days), optimal=True), 1)
        return
    search, clock = Search(rules, task.seed, task.starts, task.seconds), Clock(0)
    if task.fusion:
        clock = Clock(min(task.fusion.seconds, search.clock.left / 3))
    search.offer(_as_in_1987(task, rules, clock))
    reported = None
    for progress in search.run():
        new, reported = search.best is not reported, search.best
        yield Attempt(_plan(rules, reported) if new and reported else None, min(progress, 1))
        if clock.interrupted:
            raise KeyboardInterrupt
    if search.best is None:
        raise UnsolvableError(
            "no plan was found with the vehicles available, though there may be one: "
            "allow more vehicles, or search for longer with --seconds",
            "nenhum plano foi encontrado com os veiculos disponiveis, embora possa haver um: "
            "permita mais veiculos, ou busque por mais tempo com --seconds",
        )


def _as_in_1987(task: Task, rules: Rules, clock: Clock) -> list[Day] | None:
    """The 1987 method's plan for the same seed and options, which `best` must never lose to."""
    if (plan := next(sgt(task._replace(starts=1))).plan) is None:
        return None
    summary = resumo(task.problem, plan.trips, task.tariff, plan.vehicles)
    if task.fusion:
        summary, _ = fuse(summary, rules.frota, rules.tempo, task.fusion, clock)
    zones, days = summary.zones, summary.trips_by_vehicle
    return [Day(rules, zones[d[0]].vehicle, [[*zones[z].points, 0] for z in d]) for d in days]


def _plan(rules: Rules, days: list[Day]) -> Plan:
    plan = Plan([], [], total_cost(rules, days))
    numbers = []
    for day in sorted(days, key=lambda day: (day.vehicle, day.trips)):
        numbers.append(tuple(range(len(plan.trips), len(plan.trips) + len(day.trips))))
        plan.trips.extend(trip[:-1] for trip in day.trips)
        plan.vehicles.extend([day.vehicle] * len(day.trips))
    return replace(plan, days=tuple(numbers))
