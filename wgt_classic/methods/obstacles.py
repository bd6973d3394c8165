"""Why a problem has no plan: what proves it with no search, and what to say after one."""

from collections.abc import Iterator
from math import fsum

import numpy as np

from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.errors import UnsolvableError
from wgt_classic.language import Phrase, _, joined, ngettext
from wgt_classic.methods.fusion import Fusion
from wgt_classic.methods.plan import TRY_BEST
from wgt_classic.reals import SLACK, Floats
from wgt_classic.zonas import beyond_reach, unservable

_MOST_NAMED = 5


def obstacles(problem: Problem, tariff: Tariff, fusion: Fusion | None) -> list[Phrase]:
    """With fusion a vehicle may go out again, so its capacity bounds only one trip."""
    frota, found = tariff.frota, list(_unserved(problem, tariff))
    if len(found) > _MOST_NAMED:
        found[_MOST_NAMED:] = [
            ngettext(
                "{count} more customer cannot be served",
                "{count} more customers cannot be served",
                count=len(found) - _MOST_NAMED,
            )
        ]
    counts = [np.inf if limit is None else min(limit, len(problem)) for limit in frota.available]
    room, total = fsum(frota.capv * counts), fsum(problem.xyp.p)
    if not fusion and total > room * (1 + SLACK):
        found.append(
            _(
                "no plan fits the vehicles available: they carry {room:.8g} in all, and the "
                "demand is {total:.8g}; with a working day, --fuse and --method best, each may go "
                "out again",
                room=room,
                total=total,
            )
        )
    return found


def unsolvable(found: list[Phrase]) -> UnsolvableError:
    """One refusal for all these obstacles."""
    return UnsolvableError(joined(found, "; "))


def refuse_obstacles(problem: Problem, tariff: Tariff, fusion: Fusion | None = None) -> None:
    if found := obstacles(problem, tariff, fusion):
        raise unsolvable(found)


def _unserved(problem: Problem, tariff: Tariff) -> Iterator[Phrase]:
    """Why each customer cannot be served: the heaviest first, and then those that are too far."""
    frota, demand = tariff.frota, problem.xyp.p
    needs = tariff.vehicle(demand)
    largest = max((v for v, limit in enumerate(frota.available) if limit != 0), default=-1)
    heaviest_first = 1 + np.argsort(-demand[1:], kind="stable")
    for point in heaviest_first[needs[heaviest_first] > largest].tolist():
        if needs[point] == len(frota):
            yield unservable(problem, point, tariff).phrase
        else:
            why = _(
                "no vehicle that carries its demand {demand:.8g} is available", demand=demand[point]
            )
            yield _("{point} cannot be served: {why}", point=problem.xyp.called(point), why=why)
    if (tempo := tariff.tempo) and (tempo.hours(2 * problem.dist[0], demand, 1) > tempo.tmax).any():
        hours = tempo.hours(2 * _shortest_from_depot(problem.dist), demand, 1)
        too_far = tariff.overruns(hours) & (needs <= largest)
        for point in (1 + np.flatnonzero(too_far[1:])).tolist():
            yield unservable(problem, point, tariff).phrase


def why_no_cut(problem: Problem, tariff: Tariff, exhaustive: bool) -> UnsolvableError:
    if point := beyond_reach(problem, tariff):
        return unservable(problem, point, tariff)
    if exhaustive:
        return UnsolvableError(_("no cut fits the vehicles available: {advice}", advice=TRY_BEST))
    return UnsolvableError(
        _("no cut that was tried fits the vehicles available: {advice}", advice=TRY_BEST)
    )


def _shortest_from_depot(dist: Floats) -> Floats:
    """Dijkstra's: in a user's matrix, the way round by another customer may be the shorter."""
    reach: Floats = dist[0].copy()
    settled = np.zeros(len(dist))
    for __ in dist:
        nearest = int((reach + settled).argmin())
        settled[nearest] = np.inf
        np.minimum(reach, reach[nearest] + dist[nearest], out=reach)
    return reach
