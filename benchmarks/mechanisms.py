"""What each mechanism of `best` is worth: the mean gap without it, for the same effort."""

import math
from concurrent.futures import ProcessPoolExecutor
from statistics import fmean
from unittest.mock import patch

from benchmarks.cases import Case
from wgt_classic import UnsolvableError

RUNS = 12  # for each figure, at least: a set of few problems gets more seeds


def _nothing(*_: object) -> list[object]:
    return []


# The name in methods/best that switches each off, and the value that does it.
SWITCHES = {
    "nothing": None,
    "recombination": ("search.is_worth_recombining", _nothing),
    "several starts": ("search._MOST_CHAINS", 1),
    "cheaper fleets": ("cheaper_fleets.cuts_worth_trying", _nothing),
    "CROSS exchange": ("moves.cross_exchanges", _nothing),
    "cyclic transfers": ("moves.cyclic_transfers", _nothing),
    "2-opt and or-opt": ("moves._WITHIN_TRIP_CHANCE", 0),
    "pairing the heavy": ("moves.pairs._HEAVY", math.inf),
    "ruin and recreate": ("annealing._RUIN_CHANCE", 0),
}


def gap_without(mechanism: str, case: Case, seed: int) -> float:
    """Infinite if no plan was found."""
    try:
        if SWITCHES[mechanism] is None:
            return case.gap(case.cost_of_best(seed))
        name, value = SWITCHES[mechanism]
        with patch(f"wgt_classic.methods.best.{name}", value):
            return case.gap(case.cost_of_best(seed))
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
