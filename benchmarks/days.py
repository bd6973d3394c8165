"""Several trips a day. The costs in both files are the best that we know, not proved optimal.

Those of `days.csv` came from long runs of a compiled search. Those of `tight-days.csv` came from
`best` itself, at a speed so low that the day is only just long enough to spare a vehicle.
"""

from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from statistics import fmean

from benchmarks.cases import Case, working_days
from benchmarks.rival import SEEDS, race_all
from wgt_classic import Fusion, solve

TIGHT_SEEDS = range(1, 11)


def run() -> None:
    cases = working_days("days.csv")
    gap_of_best = fmean(race.ours for race in race_all(cases))
    gaps = {prize: _gap_of_1987(cases, prize) for prize in ("no", "half", "proportional")}
    for prize, gap in gaps.items():
        share = (gaps["no"] - gap) / (gaps["no"] - gap_of_best)
        print(f"wgt, {prize + ' prize':19} {gap:7.2%}; {share:.0%} of the possible saving")


def run_tight() -> None:
    print(f"Tight days: the gap of best, over seeds {TIGHT_SEEDS[0]} to {TIGHT_SEEDS[-1]}")
    print(f"{'':24} {'mean':>7} {'worst':>7}")
    with ProcessPoolExecutor() as pool:
        for case in working_days("tight-days.csv"):
            gaps = [case.gap(cost) for cost in pool.map(case.cost_of_best, TIGHT_SEEDS)]
            print(f"{case.name:24} {fmean(gaps):z7.2%} {max(gaps):z7.2%}", flush=True)


def _gap_of_1987(cases: list[Case], prize: str) -> float:
    gaps = []
    for case in cases:
        tempo = case.tempo
        if prize != "no":
            tempo = replace(tempo, tcorte=tempo.tmax / 2, prize=prize)
        for seed in SEEDS:
            plan = solve(case.problem, case.frota, tempo, seed=seed, fusion=Fusion("mixed"))
            gaps.append(case.gap(plan.resumo.total_cost))
    return fmean(gaps)
