"""What each mechanism of `best` is worth: the mean gap without it, for the same effort."""

import math
from concurrent.futures import ProcessPoolExecutor

import numpy as np

from benchmarks.cases import Case
from wgt_classic import UnsolvableError
from wgt_classic.methods.best.settings import Settings

RUNS = 18  # for each figure, at least: a set of few problems gets more seeds

USUAL = Settings()
SWITCHES = {
    "nothing": USUAL,
    "recombination": Settings(recombining_share=0),
    "exact fits": Settings(exact_fit_chance=0),
    "several starts": Settings(most_chains=1),
    "cheaper fleets": Settings(tries_cheaper_fleets=False),
    "CROSS exchange": Settings(cross_exchange_chance=0),
    "cyclic transfers": Settings(cyclic_transfer_chance=0),
    "2-opt and or-opt": Settings(within_trip_chance=0),
    "pairing the heavy": Settings(heavy_pair_chance=0),
    "ruin and recreate": Settings(ruin_chance=0),
    "cooling (it heats)": Settings(hot=USUAL.cold, cold=USUAL.hot),
}


def gap_without(mechanism: str, case: Case, seed: int) -> float:
    """Infinite if no plan was found."""
    try:
        return case.gap(case.cost_of_best(seed, SWITCHES[mechanism]))
    except UnsolvableError:
        return math.inf


def mean_and_error(gaps: list[list[float]]) -> str:
    """From a row of runs for each problem. The standard error is the seeds' doing alone."""
    table = np.array(gaps)
    if not np.isfinite(table).all():
        return f"{np.isinf(table).sum()} with no plan"
    error = math.sqrt(table.var(axis=1, ddof=1).mean() / table.size)
    return f"{table.mean():z.2%} ± {100 * error:.2f}"


def run(sets: dict[str, list[Case]]) -> None:
    print(f"{'Switched off':20}", *(f"{name:>16}" for name in sets))
    with ProcessPoolExecutor() as pool:
        for mechanism in SWITCHES:
            columns = []
            for cases in sets.values():
                seeds = range(1, 1 + max(2, math.ceil(RUNS / len(cases))))
                runs = [
                    [pool.submit(gap_without, mechanism, case, seed) for seed in seeds]
                    for case in cases
                ]
                columns.append(mean_and_error([[each.result() for each in row] for row in runs]))
            print(f"{mechanism:20}", *(f"{column:>16}" for column in columns), flush=True)
