"""One problem, given to `best` and then to PyVRP for as long as `best` took."""

import math
import time
import warnings
from concurrent.futures import ProcessPoolExecutor
from statistics import fmean
from typing import NamedTuple

import numpy as np
import pyvrp
from pyvrp.stop import MaxRuntime

from benchmarks.cases import Case
from wgt_classic import Frota, Problem, Tempo

SCALE = 1000  # PyVRP works in whole numbers
SEEDS = range(1, 4)


class Race(NamedTuple):
    """Each side's gap to the best known. PyVRP's is infinite if it found nothing feasible."""

    case: Case
    ours: float
    theirs: float


def race(case: Case, seed: int) -> Race:
    started = time.perf_counter()
    ours = case.cost_of_best(seed)
    allowed = time.perf_counter() - started
    # The least multiple that makes the variable costs whole: its penalties suit small figures.
    cvv = case.frota.cvv
    unit = next(each for each in (1, 10, 100, 1000) if np.allclose(cvv * each, np.rint(cvv * each)))
    with warnings.catch_warnings(action="ignore"):
        data = _data(case.problem, case.frota, case.tempo, unit)
        result = pyvrp.solve(data, MaxRuntime(allowed), seed=seed, display=False)
    theirs = result.cost() / SCALE / unit if result.is_feasible() else math.inf
    return Race(case, case.gap(ours), case.gap(theirs))


def race_all(cases: list[Case]) -> list[Race]:
    """Prints each side's mean gap: for each problem, for each kind of fleet, and for all."""
    print(f"Gap to the best known in the same time, mean of seeds {SEEDS[0]} to {SEEDS[-1]}")
    print(f"{'':24} {'best':>7} {'PyVRP':>7}")
    races = []
    with ProcessPoolExecutor() as pool:
        for futures in [[pool.submit(race, case, seed) for seed in SEEDS] for case in cases]:
            own = [future.result() for future in futures]
            _print_means(own[0].case.name, own)
            races += own
    limited = [each for each in races if each.case.frota.limited]
    unlimited = [each for each in races if not each.case.frota.limited]
    if limited and unlimited:
        _print_means("Unlimited fleets", unlimited)
        _print_means("Limited fleets", limited)
    _print_means("All", races)
    return races


def _print_means(name: str, races: list[Race]) -> None:
    ours = fmean(each.ours for each in races)
    feasible = [each.theirs for each in races if each.theirs < math.inf]
    line = f"{name:24} {ours:z7.2%} {fmean(feasible or [math.nan]):z7.2%}"
    if failures := len(races) - len(feasible):
        line += f" ({failures} with no feasible plan)"
    print(line, flush=True)


def _data(problem: Problem, frota: Frota, tempo: Tempo | None, unit: int) -> pyvrp.ProblemData:
    def whole(value):
        return np.rint(np.multiply(value, SCALE)).astype(np.int64)

    xyp, per_hour = problem.xyp, tempo.velocidade if tempo else 0  # time is measured in distance
    service = whole(tempo.hours(0, xyp.p, 1) * per_hour if tempo else 0 * xyp.p)
    day = {"shift_duration": whole(tempo.tmax * per_hour), "reload_depots": [0]} if tempo else {}
    load = SCALE * unit  # so that its penalty for overload can outweigh a vehicle
    vehicles = [
        pyvrp.VehicleType(
            count,
            [round(capv * load)],
            fixed_cost=whole(cfv * unit),
            unit_distance_cost=round(cvv * unit),
            **day,
        )
        for count, capv, cfv, cvv in zip(
            frota.usable(len(problem) - 1), frota.capv, frota.cfv, frota.cvv, strict=True
        )
        if count
    ]
    return pyvrp.ProblemData(
        [pyvrp.Location(x, y) for x, y in zip(xyp.x, xyp.y, strict=True)],
        [
            pyvrp.Client(i, delivery=[round(xyp.p[i] * load)], service_duration=service[i])
            for i in range(1, len(xyp))
        ],
        [pyvrp.Depot(0)],
        vehicles,
        [whole(problem.dist)],
        [whole(problem.dist)],
    )
