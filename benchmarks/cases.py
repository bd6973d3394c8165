"""The sets of problems, each problem with the cheapest cost known for it."""

import csv
import math
import re
import warnings
from pathlib import Path
from typing import NamedTuple

from wgt_classic import Frota, Fusion, Problem, Tempo, load_fleet, load_problem, solve
from wgt_classic.files.bundled import BEST_KNOWN
from wgt_classic.files.loading import bundled_case
from wgt_classic.methods.best.method import best
from wgt_classic.methods.best.settings import Settings
from wgt_classic.methods.plan import Task
from wgt_classic.tuned.costkm import Tariff

MOST_POINTS = 250  # a folder's larger problems are passed over

X_COST_SCALE = 100  # PyVRP's copies hold the costs multiplied, and the published results do not
# Pessoa, Sadykov and Uchoa's instances whose solution files may be missing from the folder.
X_BEST_KNOWN = {
    "X101-FSMFD": 35170.24,
    "X120-FSMF": 26778.84,
    "X143-FSMF": 11021.57,
    "X214-HVRP": 15988.66,
}


class Case(NamedTuple):
    name: str
    problem: Problem
    frota: Frota
    tempo: Tempo | None
    best_known: float

    def cost_of_best(self, seed: int, settings: Settings | None = None) -> float:
        """With a working day, a vehicle may reload at the depot as often as it likes."""
        fusion = Fusion("mixed") if self.tempo else None
        task = Task(self.problem, Tariff(self.frota, self.tempo), seed, 1, fusion)
        return min(tried.plan.cost for tried in best(task, settings) if tried.plan)

    def gap(self, cost: float) -> float:
        return cost / self.best_known - 1


def table_7_2() -> list[Case]:
    return [
        Case(f"{name} #{fleet}", *bundled_case(name, fleet), None, best_known)
        for (name, fleet), best_known in BEST_KNOWN.items()
    ]


def working_days(file_name: str) -> list[Case]:
    """From a file beside this one. In its `plan`, bars part the vehicles and 1 is the depot."""
    cases = []
    for row in _rows(Path(__file__).with_name(file_name)):
        problem, frota = bundled_case(row["problem"], int(row["fleet"]))
        if row["cvv"]:
            frota = frota.replace(cvv=[float(cost) for cost in row["cvv"].split()])
        times = {name: float(row[name]) for name in ("tmax", "tfixo", "ttaxa", "velocidade")}
        name = f"{row['problem']} #{row['fleet']}, speed {row['velocidade']}"
        cases.append(Case(name, problem, frota, Tempo(**times), float(row["cost"])))
    return cases


def in_folder(folder: Path) -> list[Case]:
    """The files that its `best-known.csv` lists, or else its X instances."""
    listing = folder / "best-known.csv"
    if listing.is_file():
        known = {folder / row["file"]: float(row["best_known"]) for row in _rows(listing)}
    else:
        known = {path: _best_known_of_x(path) for path in sorted(folder.glob("X*.vrp"))}
    cases = []
    for path, best_known in known.items():
        with warnings.catch_warnings(action="ignore"):  # that the distances are not rounded
            problem, frota = load_problem(path), load_fleet(path)
        if len(problem) > MOST_POINTS:
            continue
        if best_known:
            cases.append(Case(path.stem, problem, frota, None, best_known))
        else:
            print(f"{path} is passed over: it has no .sol file with its best known cost")
    if not cases:
        raise SystemExit(f"{folder}: no best-known.csv, and no X instance with a known cost")
    return cases


def _best_known_of_x(path: Path) -> float:
    """In the instance's own unit, or 0 if there is none.

    The collection's solutions state their costs on more than one scale. Any plan costs well under
    three times the best, so a quick one tells the power of ten.
    """
    solution = path.with_suffix(".sol")
    if not solution.is_file():
        return X_BEST_KNOWN.get(path.stem, 0) * X_COST_SCALE
    stated = float(re.findall(r"Cost:? +([\d.]+)", solution.read_text())[0])
    with warnings.catch_warnings(action="ignore"):
        quick = solve(load_problem(path), load_fleet(path).without_limits(), seed=1)
    return stated * 10.0 ** round(math.log10(quick.resumo.total_cost / stated))


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))
