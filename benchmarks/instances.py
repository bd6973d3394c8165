"""`best` against PyVRP on a folder of mixed-fleet X instances, which this project does not ship."""

import re
from pathlib import Path

from benchmarks.rival import print_races, race
from wgt_classic import load_fleet, load_problem

MOST_POINTS = 250
SEEDS = range(1, 4)
COST_SCALE = 100  # PyVRP's copies hold the costs multiplied, and the published results not
# Pessoa, Sadykov and Uchoa's instances whose solution files may be missing from the folder.
BEST_KNOWN = {"X101-FSMFD": 35170.24, "X120-FSMF": 26778.84, "X214-HVRP": 15988.66}


def best_known(path: Path) -> float | None:
    if (solution := path.with_suffix(".sol")).is_file():
        return float(re.findall(r"Cost:? +([\d.]+)", solution.read_text())[0])
    return BEST_KNOWN.get(path.stem)


def run(folder: Path) -> None:
    groups: dict[str, dict] = {"Unlimited": {}, "Limited": {}}
    references = {}
    for path in sorted(folder.glob("X*.vrp")):
        problem, frota = load_problem(path), load_fleet(path)
        if len(problem) <= MOST_POINTS:
            races = [race(problem, frota, None, seed) for seed in SEEDS]
            groups["Limited" if frota.limited else "Unlimited"][path.stem] = races
            known = best_known(path)
            references[path.stem] = known * COST_SCALE if known else min(map(min, races))
    for name, races in groups.items():
        if races:
            print(f"{name} fleets: gap to the best known (or to the winner), in the same time")
            print_races(races, references)
