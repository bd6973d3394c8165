"""A researcher's own method in a study. Its plan is checked, and then finished as ours are.

A plan that breaks a rule is a fault of the method, and would pass for a record. So it ends the
study, and is not counted as a run with no plan.
"""

import math
from collections.abc import Callable
from itertools import chain

from wgt_classic.common.arguments import of_class
from wgt_classic.common.errors import WgtError, errors_at
from wgt_classic.common.language import _, first_few
from wgt_classic.common.seeds import Seed
from wgt_classic.distancias import Problem
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.methods.finishing import Variant, finished
from wgt_classic.methods.plan import Attempt, Plan, spare_vehicles
from wgt_classic.methods.solution import Solution
from wgt_classic.resumo import Resumo, resumo
from wgt_classic.tempo import Tempo

OwnMethod = Callable[[Problem, Frota, Tempo | None, Seed], Solution]

_SAME_COST = 1e-7  # the share by which two ways of adding up one plan may differ


def run_own_method(
    function: OwnMethod, label: str, problem: Problem, variant: Variant, seed: Seed
) -> Solution:
    given = function(problem, variant.frota, variant.tempo, seed)
    place = _("the plan of {method} for {problem}, seed {seed}")
    with errors_at(place.filled(method=label, problem=problem.name or repr(problem), seed=seed)):
        of_class(given, Solution, "result")
        plan = _checked(of_class(given.resumo, Resumo, "resumo"), problem, variant)
        solution = finished(problem, variant, Attempt(plan), method=label, seed=seed)
        _check_the_numbers(solution.resumo, variant)
    return solution


def _checked(claimed: Resumo, problem: Problem, variant: Variant) -> Plan:
    """Take only the trips, their vehicles and any days, and work out every figure again."""
    trips, vehicles = [z.points for z in claimed.zones], [z.vehicle for z in claimed.zones]
    zones = resumo(problem, trips, variant.tariff, vehicles).zones
    if left_out := sorted(set(range(1, len(problem))).difference(*trips)):
        customers = first_few(list(map(str, left_out)))
        raise WgtError(_("no trip serves the customers {customers}", customers=customers))
    for index, zone in enumerate(zones):
        if variant.tariff.overruns(zone.hours):
            words = _("trip {trip} takes {hours:.8g} h, which is more than the working day")
            raise WgtError(words.filled(trip=index, hours=zone.hours))
    actual = Resumo(zones, _checked_days(Resumo(zones, claimed.days), variant))
    if not math.isclose(claimed.total_cost, actual.total_cost, rel_tol=_SAME_COST):
        words = _(
            "the plan says that it costs {claimed:.8g}, but on this fleet it costs {cost:.8g}"
        )
        raise WgtError(words.filled(claimed=claimed.total_cost, cost=actual.total_cost))
    trips_kept, vehicles = [list(z.points) for z in zones], [z.vehicle for z in zones]
    return Plan(trips_kept, vehicles, actual.total_cost, days=actual.days)


def _checked_days(plan: Resumo, variant: Variant) -> tuple[tuple[int, ...], ...] | None:
    """A method may fuse its own trips, within what the study's fusion allows."""
    days, fusion = plan.trips_by_vehicle, variant.fusion
    if sorted(chain(*days)) != list(range(len(plan.zones))) or not all(days):
        raise WgtError(_("its days must hold every trip once"))
    if len(days) == len(plan.zones):
        return None
    if fusion is None:
        raise WgtError(_("a vehicle makes several trips, but the study has no fusion"))
    for index, day in enumerate(days):
        trips = [plan.zones[zone] for zone in day]
        if (
            len({trip.vehicle for trip in trips}) > 1
            or variant.tariff.overruns(fusion.day_hours(trips))
            or (fusion.way == "pairs" and len(trips) > 2)
        ):
            raise WgtError(_("day {day} is more than the fusion allows one vehicle", day=index))
    return days


def _check_the_numbers(plan: Resumo, variant: Variant) -> None:
    spare = spare_vehicles(variant.tariff, [plan.zones[z].vehicle for z in plan.first_trips])
    for letter, left in zip(LETTERS, spare, strict=False):
        if left < 0:
            raise WgtError(_("it uses more vehicles {letter} than there are", letter=letter))
