"""PyVRP reads our instance and solution; then it gets as long as `best` took, on each problem."""

import json
import math
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import fmean

import pyvrp
from pyvrp.stop import MaxRuntime

from wgt_classic import solve
from wgt_classic.files.bundled import BEST_KNOWN
from wgt_classic.files.instances.vrp_out import write_instance
from wgt_classic.files.loading import bundled_case

SEEDS = range(1, 4)
SCALE = 1000  # PyVRP works in whole numbers; its "exact" reading multiplies by this


def wgt(*arguments: object) -> str:
    command = [sys.executable, "-m", "wgt_classic", *map(str, arguments)]
    return subprocess.check_output(command, text=True)


def check_interchange(folder: Path) -> None:
    for name in ("CE51", "CW31"):
        instance, solution = folder / f"{name}.vrp", folder / f"{name}.sol"
        wgt("convert", name, instance)
        ours = json.loads(wgt("solve", instance, "--seed", 7, "--sol", solution, "--json"))
        data = pyvrp.read(instance, round_func="exact")
        read = pyvrp.read_solution(solution, data)
        theirs = pyvrp.CostEvaluator([0], 0, 0).cost(read) / SCALE
        legs = data.num_clients + len(ours["zones"])
        assert read.is_feasible() and read.is_complete()
        assert abs(theirs - ours["total_cost"]) <= legs * 0.5 / SCALE
        print(f"PyVRP prices our {name} solution at {theirs:.3f}; we say {ours['total_cost']:.3f}")


def race(case: tuple[str, int], seed: int, folder: Path) -> tuple[float, float | None]:
    """Both gaps. PyVRP's is None if it found nothing feasible in the time."""
    problem, frota = bundled_case(*case)
    started = time.perf_counter()
    ours = solve(problem, frota, seed=seed, method="best").resumo.total_cost
    allowed = time.perf_counter() - started
    (folder / "race.vrp").write_bytes(write_instance(problem, frota))
    data = pyvrp.read(folder / "race.vrp", round_func="exact")
    result = pyvrp.solve(data, MaxRuntime(allowed), seed=seed, display=False)
    theirs = result.cost() / SCALE / BEST_KNOWN[case] - 1 if result.is_feasible() else None
    return ours / BEST_KNOWN[case] - 1, theirs


def run() -> None:
    with tempfile.TemporaryDirectory() as folder:
        check_interchange(Path(folder))
        print(f"\nGap to the best known in the same time, mean of seeds {SEEDS[0]} to {SEEDS[-1]}")
        print(f"{'':14} {'best':>7} {'PyVRP':>7}")
        races = {case: [race(case, seed, Path(folder)) for seed in SEEDS] for case in BEST_KNOWN}
    rows = {f"{name} #{fleet}": gaps for (name, fleet), gaps in races.items()}
    for label, gaps in (rows | {"Mean": [gap for each in rows.values() for gap in each]}).items():
        theirs = [gap for _, gap in gaps if gap is not None]
        missing = f" ({len(gaps) - len(theirs)} with no feasible plan)" * (len(theirs) < len(gaps))
        ours = fmean(gap for gap, _ in gaps)
        print(f"{label:14} {ours:z7.2%} {fmean(theirs or [math.nan]):z7.2%}{missing}")
