"""Each method's mean gap to the best-known costs of Table 7.2's 13 problems."""

from concurrent.futures import ProcessPoolExecutor
from functools import partial
from statistics import fmean

from benchmarks.cases import table_7_2
from wgt_classic import solve
from wgt_classic.methods.solving import METHODS
from wgt_classic.thesis.tables import TABLES

SEEDS = range(1, 11)


def mean_gap(seed: int, method: str, starts: int | None) -> float:
    gaps = []
    for case in table_7_2():
        solution = solve(case.problem, case.frota, seed=seed, method=method, starts=starts)
        gaps.append(case.gap(solution.resumo.total_cost))
    return fmean(gaps)


def run() -> None:
    print(f"Mean gap to the best known, over seeds {SEEDS[0]} to {SEEDS[-1]}, and the worst seed's")
    rows = TABLES["7.2"].rows
    printed = fmean(row.printed["total_cost"] / row.background["best_known"] - 1 for row in rows)
    print(f"{'the 1987 figures':22} {printed:7.2%}")
    with ProcessPoolExecutor() as pool:
        for name, method in METHODS.items():
            for starts in (None, 5) if name.startswith("mgt") else (None,):
                seeds = SEEDS if method.starts else SEEDS[:1]
                gaps = list(pool.map(partial(mean_gap, method=name, starts=starts), seeds))
                label = f"{name} --starts {starts}" if starts else name
                print(f"{label:22} {fmean(gaps):7.2%} {max(gaps):7.2%}", flush=True)
        for case in table_7_2():
            if case.name.startswith("CE21"):
                worst = case.gap(max(pool.map(case.cost_of_best, range(1, 31))))
                print(f"best, the worst of 30 seeds on {case.name}: {worst:z.2%}", flush=True)
