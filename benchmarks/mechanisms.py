"""What each mechanism of `best` is worth: the mean gap without it, for the same effort."""

import math
from concurrent.futures import ProcessPoolExecutor
from statistics import fmean

from benchmarks.cases import Case
from wgt_classic import UnsolvableError
from wgt_classic.methods.best.settings import Settings

RUNS = 12  # for each figure, at least: a set of few problems gets more seeds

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
    "relief": Settings(relief_chance=0),
    "cooling (it heats)": Settings(hot=USUAL.cold, cold=USUAL.hot),
}


def gap_without(mechanism: str, case: Case, seed: int) -> float:
    """Infinite if no plan was found."""
    try:
        return case.gap(case.cost_of_best(seed, SWITCHES[mechanism]))
    except UnsolvableError:
        return math.inf


def run(sets: dict[str, list[Case]]) -> None:
    print(f"{'Switched off':20}", *(f"{name:>12}" for name in sets))
    with ProcessPoolExecutor() as pool:
        for mechanism in SWITCHES:
            columns = []
            for cases in sets.values():
                seeds = range(1, 1 + math.ceil(RUNS / len(cases)))
                runs = [(mechanism, case, seed) for case in cases for seed in seeds]
                columns.append([pool.submit(gap_without, *each) for each in runs])
            means = [fmean(future.result() for future in column) for column in columns]
            print(f"{mechanism:20}", *(f"{mean:z12.2%}" for mean in means), flush=True)
