"""PyVRP reads our instance and solution; then it gets as long as `best` took, on each problem."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import pyvrp

from benchmarks.cases import table_7_2
from benchmarks.rival import SCALE, race_all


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
    print()
    race_all(table_7_2())
