"""PyVRP reads our instance and solution; then it gets as long as `best` took, on each problem."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import pyvrp

from benchmarks.rival import SCALE, print_races, race
from wgt_classic.files.bundled import BEST_KNOWN
from wgt_classic.files.loading import bundled_case

SEEDS = range(1, 4)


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


def run() -> None:
    with tempfile.TemporaryDirectory() as folder:
        check_interchange(Path(folder))
    print(f"\nGap to the best known in the same time, mean of seeds {SEEDS[0]} to {SEEDS[-1]}")
    names = {f"{name} #{fleet}": (name, fleet) for name, fleet in BEST_KNOWN}
    races = {
        label: [race(*bundled_case(*case), None, seed) for seed in SEEDS]
        for label, case in names.items()
    }
    print_races(races, {label: BEST_KNOWN[case] for label, case in names.items()})
