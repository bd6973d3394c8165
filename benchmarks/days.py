"""Several trips a day: the 1987 prizes, `best` and PyVRP, against the plans of `days.csv`.

Those plans came from long runs of a compiled search, and are not proved optimal. In `plan`, bars
part the vehicles and 1 is a return to the depot.
"""

import csv
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from statistics import fmean

from benchmarks.rival import print_races, race
from wgt_classic import Frota, Fusion, Problem, Tempo, solve
from wgt_classic.files.loading import bundled_case

SEEDS = range(1, 4)


def cases() -> Iterator[tuple[str, tuple[Problem, Frota, Tempo], float]]:
    with Path(__file__).with_name("days.csv").open(newline="") as file:
        for row in csv.DictReader(file):
            problem, frota = bundled_case(row["problem"], int(row["fleet"]))
            frota = frota.replace(cvv=[*map(float, row["cvv"].split())] or None)
            times = {name: float(row[name]) for name in ("tmax", "tfixo", "ttaxa", "velocidade")}
            name = f"{row['problem']} #{row['fleet']}, speed {row['velocidade']}"
            yield name, (problem, frota, Tempo(**times)), float(row["cost"])


def run() -> None:
    print(f"Working days: mean above the costs of days.csv, seeds {SEEDS[0]} to {SEEDS[-1]}")
    references = {name: cost for name, _, cost in cases()}
    races = {name: [race(*case, seed) for seed in SEEDS] for name, case, _ in cases()}
    print_races(races, references)
    best = fmean(ours / references[name] - 1 for name in races for ours, _ in races[name])
    gaps = {prize: _gap_of_1987(prize) for prize in ("no", "half", "proportional")}
    for prize, gap in gaps.items():
        share = (gaps["no"] - gap) / (gaps["no"] - best)
        print(f"wgt, {prize + ' prize':19} {gap:7.2%}; {share:.0%} of the possible saving")


def _gap_of_1987(prize: str) -> float:
    gaps = []
    for _, (problem, frota, day), cost in cases():
        tempo = day if prize == "no" else replace(day, tcorte=day.tmax / 2, prize=prize)
        plans = (solve(problem, frota, tempo, seed=s, fusion=Fusion("mixed")) for s in SEEDS)
        gaps += [plan.resumo.total_cost / cost - 1 for plan in plans]
    return fmean(gaps)
