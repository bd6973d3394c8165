"""Zonas (zones): cut a giant tour into trips, by Costkm, Critico and Resumo in turn."""

from typing import NamedTuple

import numpy as np

from wgt_classic.common.arguments import as_tour_from_the_depot
from wgt_classic.common.errors import UnsolvableError, WgtError
from wgt_classic.common.language import _
from wgt_classic.common.reals import Ints
from wgt_classic.costkm import Cost, Tariff, costkm
from wgt_classic.critico import Cut, critico, least_costs
from wgt_classic.distancias import Problem
from wgt_classic.resumo import Resumo, measure, summary_of


class Zoning(NamedTuple):
    """A zoning has what each of the three procedures gave."""

    cost: Cost
    cut: Cut
    resumo: Resumo


def zonas(problem: Problem, tour: Ints, tariff: Tariff) -> Zoning:
    """Lines 190-560: cut a `tour` of `problem`, which starts at the depot, at `tariff`'s prices."""
    cost = costkm(problem, tour, tariff)
    return zoning(problem, as_tour_from_the_depot(tour, len(problem)), tariff, cost, critico(cost))


def zoning(problem: Problem, tour: Ints, tariff: Tariff, cost: Cost, cut: Cut | None) -> Zoning:
    """From line 200: the Resumo of Critico's cut, or why there is none."""
    if tariff.frota.limited:
        raise WgtError(_("the 1987 cut does not count vehicles: use solve() for a limited fleet"))
    if cut is None:
        raise unservable(problem, first_unserved(cost, tour), tariff)
    return Zoning(cost, cut, summary_of(problem, cut.trips(tour), tariff))


def first_unserved(cost: Cost, tour: Ints) -> int:
    """Find the customer that no path along the tour gets past."""
    return int(tour[1 + np.flatnonzero(least_costs(cost) < np.inf)[-1]])


def beyond_reach(problem: Problem, tariff: Tariff) -> int | None:
    """Find the first customer that even a trip of its own cannot serve."""
    alone = tariff.cost(2 * problem.dist[0, 1:], problem.xyp.p[1:], 1)
    return 1 + int(alone.argmax()) if alone.max() == np.inf else None


def unservable(problem: Problem, point: int, tariff: Tariff) -> UnsolvableError:
    """Say why a trip to this customer alone is impossible."""
    distance, load = measure(problem, [point])
    is_too_heavy = load > tariff.carries[-1]
    if tariff.tempo is None or is_too_heavy:
        why = _(
            "its demand {load:.8g} is over the largest capacity, {largest:.8g}",
            load=load,
            largest=tariff.frota.capv[-1],
        )
    else:
        why = _(
            "a trip to it alone takes {hours:.6g} h, over the working day of {tmax:.8g} h",
            hours=tariff.tempo.hours(distance, load, 1),
            tmax=tariff.tempo.tmax,
        )
    return UnsolvableError(
        _("{point} cannot be served: {why}", point=problem.xyp.called(point), why=why)
    )
