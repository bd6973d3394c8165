"""`best` as a method: a proof where the problem is small, and otherwise a search."""

from dataclasses import replace

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.language import _
from wgt_classic.methods.best import exact
from wgt_classic.methods.best.budget import Budget
from wgt_classic.methods.best.day import Day, total_cost
from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.best.search import Search
from wgt_classic.methods.best.settings import Settings
from wgt_classic.methods.deadline import Deadline
from wgt_classic.methods.fusion import fuse
from wgt_classic.methods.golden.giant import sgt
from wgt_classic.methods.plan import Attempt, Attempts, Plan, Task
from wgt_classic.resumo import summary_of

_FUSION_SHARE = 1 / 3  # of --seconds, at most, for fusing the 1987 plan


def best(task: Task, settings: Settings | None = None) -> Attempts:
    rules = Rules(task.problem, task.tariff.frota, task.tariff.tempo, task.fusion)
    if rules.customers <= exact.MOST_CUSTOMERS:
        return _proof(rules)
    return _search(task, rules, settings or Settings())


def _proof(rules: Rules) -> Attempts:
    if (days := exact.cheapest_days(rules)) is None:
        raise UnsolvableError(
            _("no plan exists with the vehicles available: every way was weighed")
        )
    yield Attempt(replace(_plan(rules, days), optimal=True), 1)


def _search(task: Task, rules: Rules, settings: Settings) -> Attempts:
    budget = Budget(rules, settings.effort * task.starts, task.seconds, task.now)
    search = Search(rules, budget, task.seed, settings)
    fusion_seconds = task.fusion.seconds if task.fusion else 0
    fusion_deadline = Deadline(min(fusion_seconds, budget.deadline.left * _FUSION_SHARE), task.now)
    if days := _as_in_1987(task, rules, fusion_deadline):
        search.offer(days)
    reported = None
    for __ in search.run():
        is_new = search.incumbent is not reported
        reported = search.incumbent
        plan = _plan(rules, reported) if reported and is_new else None
        yield Attempt(plan, min(budget.progress, 1))
        if fusion_deadline.interrupted:
            raise KeyboardInterrupt
    if search.incumbent is None:
        raise UnsolvableError(
            _(
                "no plan was found with the vehicles available, though there may be one: allow "
                "more vehicles, or search for longer with --seconds"
            )
        )
    yield Attempt(_plan(rules, search.incumbent), 1)


def _as_in_1987(task: Task, rules: Rules, deadline: Deadline) -> list[Day] | None:
    """Make the 1987 method's plan on the same terms, which `best` must never lose to."""
    if (plan := next(sgt(task._replace(starts=1))).plan) is None:
        return None
    summary = summary_of(task.problem, plan.trips, task.tariff, plan.vehicles)
    if task.fusion:
        summary, __ = fuse(summary, rules.frota, rules.tempo, task.fusion, deadline)
    days = []
    for numbers in summary.trips_by_vehicle:
        zones = [summary.zones[number] for number in numbers]
        days.append(Day(rules, zones[0].vehicle, [[*zone.points, 0] for zone in zones]))
    return days


def _plan(rules: Rules, days: list[Day]) -> Plan:
    plan = Plan([], [], total_cost(rules, days))
    numbers = []
    for day in sorted(days, key=lambda day: (day.vehicle, day.trips)):
        numbers.append(tuple(range(len(plan.trips), len(plan.trips) + len(day.trips))))
        plan.trips.extend(trip[:-1] for trip in day.trips)
        plan.vehicles.extend([day.vehicle] * len(day.trips))
    return replace(plan, days=tuple(numbers))
