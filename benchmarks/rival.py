"""One problem, given to `best` and then to PyVRP for as long as `best` took."""

import math
import time
import warnings
from statistics import fmean

import numpy as np
import pyvrp
from pyvrp.stop import MaxRuntime

from wgt_classic import Frota, Fusion, Problem, Tempo, solve

SCALE = 1000  # PyVRP works in whole numbers

Race = tuple[float, float]  # our cost and PyVRP's, infinite if it found nothing feasible


def race(problem: Problem, frota: Frota, tempo: Tempo | None, seed: int) -> Race:
    """With a working day, both may reload at the depot as often as they like."""
    started = time.perf_counter()
    fusion = Fusion("mixed") if tempo else None
    ours = solve(problem, frota, tempo, seed=seed, method="best", fusion=fusion).resumo.total_cost
    allowed = time.perf_counter() - started
    # The least multiple that makes the variable costs whole: its penalties suit small figures.
    unit = next(u for u in (1, 10, 100, 1000) if np.allclose(frota.cvv * u, np.rint(frota.cvv * u)))
    with warnings.catch_warnings(action="ignore"):
        data = _data(problem, frota, tempo, unit)
        result = pyvrp.solve(data, MaxRuntime(allowed), seed=seed, display=False)
    return ours, result.cost() / SCALE / unit if result.is_feasible() else math.inf


def print_races(races: dict[str, list[Race]], references: dict[str, float]) -> None:
    """Each side's mean gap to the reference, for each problem and for all."""
    gaps = {name: np.array(each) / references[name] - 1 for name, each in races.items()}
    print(f"{'':24} {'best':>7} {'PyVRP':>7}")
    for name, rows in (gaps | {"Mean": np.vstack([*gaps.values()])}).items():
        theirs = [gap for gap in rows[:, 1] if gap < math.inf]
        missing = f" ({len(rows) - len(theirs)} with no feasible plan)" * (len(theirs) < len(rows))
        print(f"{name:24} {fmean(rows[:, 0]):z7.2%} {fmean(theirs or [math.nan]):z7.2%}{missing}")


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
