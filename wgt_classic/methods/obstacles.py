"""Why a problem has no plan: what proves it with no search, and what to say after one."""

from collections.abc import Iterator
from math import ceil, fsum

import numpy as np

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.language import Phrase, _, joined, ngettext
from wgt_classic.common.reals import NOISE, SLACK, Flags, Floats
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.methods.fusion import Fusion
from wgt_classic.methods.plan import TRY_BEST
from wgt_classic.zonas import beyond_reach, unservable

_MOST_NAMED = 5


def obstacles(problem: Problem, tariff: Tariff, fusion: Fusion | None) -> list[Phrase]:
    """List what proves that there is no plan.

    With fusion a vehicle may go out again, so its capacity bounds only one trip.
    """
    frota = tariff.frota
    found = [*_too_heavy(problem, tariff), *_too_far(problem, tariff)]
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
    """Make one refusal for all these obstacles."""
    return UnsolvableError(joined(found, "; "))


def refuse_obstacles(problem: Problem, tariff: Tariff, fusion: Fusion | None = None) -> None:
    if found := obstacles(problem, tariff, fusion):
        raise unsolvable(found)


def _too_heavy(problem: Problem, tariff: Tariff) -> Iterator[Phrase]:
    """Name the heaviest customers that no vehicle can carry, and count the rest."""
    demand = problem.xyp.p
    heaviest_first = 1 + np.argsort(-demand[1:], kind="stable")
    points = heaviest_first[~_can_be_carried(problem, tariff)[heaviest_first]].tolist()
    for point in points[:_MOST_NAMED]:
        if demand[point] > tariff.carries[-1]:
            yield unservable(problem, point, tariff).phrase
        else:
            why = _(
                "no vehicle that carries its demand {demand:.8g} is available", demand=demand[point]
            )
            yield _("{point} cannot be served: {why}", point=problem.xyp.called(point), why=why)
    if len(points) > _MOST_NAMED:
        yield ngettext(
            "{count} more customer cannot be served",
            "{count} more customers cannot be served",
            count=len(points) - _MOST_NAMED,
        )


def _too_far(problem: Problem, tariff: Tariff) -> Iterator[Phrase]:
    """Say once that the working day is too short, and what day would do."""
    if (tempo := tariff.tempo) is None:
        return
    demand = problem.xyp.p[1:]
    alone = tempo.hours(2 * problem.dist[0, 1:], demand, 1)
    if not tariff.overruns(alone).any():
        return
    at_least = tempo.hours(2 * _shortest_from_depot(problem.dist)[1:], demand, 1)
    is_too_far = tariff.overruns(at_least) & _can_be_carried(problem, tariff)[1:]
    if not is_too_far.any():
        return
    farthest = 1 + int(np.where(is_too_far, alone, 0).argmax())
    parts = [unservable(problem, farthest, tariff).phrase]
    if others := int(is_too_far.sum()) - 1:
        parts.append(
            ngettext(
                "the day is too short for {count} more customer too",
                "the day is too short for {count} more customers too",
                count=others,
            )
        )
    enough = _rounded_up(alone.max())
    if enough == _rounded_up(at_least.max()):
        parts.append(_("the shortest day that would do is {hours:.10g} h", hours=enough))
    else:  # a way round by other customers may need less
        parts.append(_("a day of {hours:.10g} h would do", hours=enough))
    yield joined(parts, "; ")


def _can_be_carried(problem: Problem, tariff: Tariff) -> Flags:
    available = [v for v, limit in enumerate(tariff.frota.available) if limit != 0]
    return tariff.vehicle(problem.xyp.p) <= max(available, default=-1)


def _rounded_up(hours: float) -> float:
    """The hours go up to the next hundredth, so that a day typed back is long enough."""
    return ceil(hours * 100 * (1 - NOISE)) / 100


def why_no_cut(problem: Problem, tariff: Tariff, exhaustive: bool) -> UnsolvableError:
    if point := beyond_reach(problem, tariff):
        return unservable(problem, point, tariff)
    if exhaustive:
        return UnsolvableError(_("no cut fits the vehicles available: {advice}", advice=TRY_BEST))
    return UnsolvableError(
        _("no cut that was tried fits the vehicles available: {advice}", advice=TRY_BEST)
    )


def _shortest_from_depot(dist: Floats) -> Floats:
    """Run Dijkstra's method. In a user's matrix, the way by another customer may be the shorter."""
    reach: Floats = dist[0].copy()
    settled = np.zeros(len(dist))
    for __ in dist:
        nearest = int((reach + settled).argmin())
        settled[nearest] = np.inf
        np.minimum(reach, reach[nearest] + dist[nearest], out=reach)
    return reach
