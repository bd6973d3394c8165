"""Why a problem has no plan: what proves it with no search, and what to say after one."""

from collections.abc import Iterator
from math import fsum

import numpy as np

from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.errors import UnsolvableError
from wgt_classic.methods.fusion import Fusion
from wgt_classic.methods.plan import TRY_BEST
from wgt_classic.reals import SLACK, Floats
from wgt_classic.zonas import beyond_reach, unservable

_MOST_NAMED = 10


def obstacles(problem: Problem, tariff: Tariff, fusion: Fusion | None) -> Iterator[UnsolvableError]:
    """With fusion a vehicle may go out again, so its capacity bounds only one trip."""
    frota, demand = tariff.frota, problem.xyp.p
    needs = tariff.vehicle(demand)
    largest = max((v for v, limit in enumerate(frota.available) if limit != 0), default=-1)
    heaviest_first = 1 + np.argsort(-demand[1:], kind="stable")
    for point in heaviest_first[needs[heaviest_first] > largest][:_MOST_NAMED].tolist():
        if needs[point] == len(frota):
            yield unservable(problem, point, tariff)
        else:
            yield UnsolvableError(
                f"point {point + 1} cannot be served: no vehicle that carries its demand "
                f"{demand[point]:.8g} is available",
                f"o ponto {point + 1} não pode ser atendido: nenhum veículo que leve seu peso "
                f"{demand[point]:.8g} está disponível",
            )
    counts = [np.inf if limit is None else min(limit, len(problem)) for limit in frota.available]
    room, total = fsum(frota.capv * counts), fsum(demand)
    if not fusion and total > room * (1 + SLACK):
        yield UnsolvableError(
            f"no plan fits the vehicles available: they carry {room:.8g} in all, and the demand is "
            f"{total:.8g}; with a working day, --fuse and --method best, each may go out again",
            f"nenhum plano cabe nos veículos disponíveis: levam {room:.8g} ao todo, e o peso é "
            f"{total:.8g}; com jornada, --fuse e --method best, cada um pode sair de novo",
        )
    if (tempo := tariff.tempo) and (tempo.hours(2 * problem.dist[0], demand, 1) > tempo.tmax).any():
        hours = tempo.hours(2 * _shortest_from_depot(problem.dist), demand, 1)
        too_far = (hours > tempo.tmax * (1 + SLACK)) & (needs < len(frota))
        for point in (1 + np.flatnonzero(too_far[1:])[:_MOST_NAMED]).tolist():
            yield unservable(problem, point, tariff)


def why_no_cut(problem: Problem, tariff: Tariff, exhaustive: bool) -> UnsolvableError:
    if point := beyond_reach(problem, tariff):
        return unservable(problem, point, tariff)
    return UnsolvableError(
        f"no cut {'' if exhaustive else 'that was tried '}fits the vehicles available: "
        f"{TRY_BEST.en}",
        f"nenhum corte {'' if exhaustive else 'tentado '}cabe nos veículos disponíveis: "
        f"{TRY_BEST.pt}",
    )


def _shortest_from_depot(dist: Floats) -> Floats:
    """Dijkstra's: in a user's matrix, the way round by another customer may be the shorter."""
    reach: Floats = dist[0].copy()
    settled = np.zeros(len(dist))
    for _ in dist:
        nearest = int((reach + settled).argmin())
        settled[nearest] = np.inf
        np.minimum(reach, reach[nearest] + dist[nearest], out=reach)
    return reach
