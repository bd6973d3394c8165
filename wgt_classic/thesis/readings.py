"""Do the printed figures rule out other readings of the damaged listing?

`python -m wgt_classic.thesis.readings` changes one reading at a time, and counts the seeds that
then print each strong row or group. Nothing here is used by the program.
"""

import argparse
import math
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict, dataclass, replace
from functools import partial

import numpy as np

from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.opt2 import SURELY
from wgt_classic.reals import Floats, Ints
from wgt_classic.thesis.evidence import Sightings, stored_evidence
from wgt_classic.thesis.experiment import Row, Run
from wgt_classic.thesis.figures import outcomes
from wgt_classic.thesis.tables import ROWS
from wgt_classic.tuned.many_tours import batches, giant_tours
from wgt_classic.tuned.rotaleatoria import rotaleatoria
from wgt_classic.xyp import Xyp

SEEDS = 20_000
TELLING = 10  # hits; where one reading has this many and another none, that is no chance
OURS = "ours"

# Clarke and Wright's, as in TSPLIB's eil31. The thesis has each of them modulo 20.
PUBLISHED_CW31 = (
    *(0, 24, 34, 11, 15, 11, 1, 3, 29, 6, 25, 6, 25, 2, 28, 8),
    *(10, 18, 45, 33, 17, 9, 16, 35, 5, 60, 80, 39, 95, 90, 123),
)

# Of the swaps that help, the lowest rank is made. It is given I, each J, N and each swap's gain.
Rank = Callable[[int, Ints, int, Floats], Floats | Ints]
RANKS: dict[str, Rank] = {
    "J stops at N": lambda i, j, n, gain: np.where(j < n, j, np.inf),
    "J starts at 1": lambda i, j, n, gain: j % n,
    "best swap": lambda i, j, n, gain: -gain,
}
READINGS = (OURS, *RANKS, "> in Veiculo", "whole distances", "CW31 as published")


@dataclass(frozen=True)
class Reread(Run):
    reading: str = OURS

    @property
    def problem(self) -> Problem:
        problem, xyp = super().problem, super().problem.xyp
        if self.reading == "whole distances":
            return Problem(xyp, np.floor(problem.dist + 0.5))
        if self.reading == "CW31 as published" and self.problem_name == "CW31":
            return Problem(Xyp(xyp.x, xyp.y, PUBLISHED_CW31), problem.dist)
        return problem

    @property
    def frota(self) -> Frota:
        frota = super().frota
        # Demands are whole, so a capacity a little lower turns >= into >.
        return Frota(frota.capv - 0.01 * (self.reading == "> in Veiculo"), frota.cfv, frota.cvv)


def other_opt2(dist: Floats, tours: Ints, rank: Rank) -> Ints:
    """Opt2 and Giro for many tours, one a row, choosing each swap by `rank`."""
    tours, n = tours.copy(), tours.shape[1]
    ahead, somaflag, i = np.arange(n), np.zeros(len(tours)), 0
    while len(active := np.flatnonzero(somaflag < n)):
        lap = np.roll(tours[active], -i, axis=1)
        a, b, c, d = lap[:, :1], lap[:, 1:2], lap[:, 2:-1], lap[:, 3:]
        gain = dist[a, b] * SURELY + dist[c, d] * SURELY - (dist[a, c] + dist[b, d])
        ranks = np.where(gain > 0, rank(i, i + ahead[2:-1], n, gain), np.inf)
        reach = np.where(ranks.min(axis=1) < np.inf, 2 + ranks.argmin(axis=1), 0)[:, None]
        turned = np.where((ahead > 0) & (ahead <= reach), reach + 1 - ahead, ahead)
        tours[active] = np.roll(np.take_along_axis(lap, turned, axis=1), i, axis=1)
        somaflag[active] = np.where(reach[:, 0], 0, somaflag[active] + 1)
        i = (i + 1) % n
    return np.take_along_axis(tours, (tours.argmin(axis=1)[:, None] + ahead) % n, axis=1)


def witnesses(seeds: int) -> dict[str, list[Row]]:
    """The strong rows and groups that are common enough to tell, and have no fitted speed."""
    found = {key: [ROWS[each] for each in key.split()] for key in stored_evidence()}
    return {
        key: found[key]
        for key, evidence in stored_evidence().items()
        if evidence.strong
        and evidence.hits * seeds >= TELLING * evidence.seeds
        and not any(row.run.tmax for row in found[key])
    }


def nearly_matched() -> dict[str, list[Row]]:
    """The witnesses all suit our reading. These rows are another's chance to do better."""
    return {
        key: [row]
        for key, row in ROWS.items()
        if row.prints_distance_or_cost and row.comparable and key not in stored_evidence()
    }


def hits(reading: str, seeds: int) -> dict[str, int]:
    groups = {
        key: [replace(row, run=Reread(**asdict(row.run), reading=reading)) for row in rows]
        for key, rows in (witnesses(seeds) | nearly_matched()).items()
    }
    runs = dict.fromkeys(row.run for rows in groups.values() for row in rows)
    seen = Sightings(np.ones(seeds + 1, np.intp))
    for name, problem in {run.problem_name: run.problem for run in runs}.items():
        for batch in batches(range(1, seeds + 1), len(problem)):
            if reading in RANKS:
                drawn = np.array([rotaleatoria(len(problem), seed) for seed in batch])
                tours = other_opt2(problem.dist, drawn, RANKS[reading])
            else:
                tours = giant_tours(problem, batch)
            for run in (run for run in runs if run.problem_name == name):
                seen.add(run, batch, outcomes(run, None, tours))
    return {key: seen.hits(rows) for key, rows in groups.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description="Test other readings against the strong rows.")
    parser.add_argument("--seeds", type=int, default=SEEDS, help="try the seeds from 1 to this")
    seeds = max(1, parser.parse_args().seeds)
    with ProcessPoolExecutor() as pool:
        counts = dict(zip(READINGS, pool.map(partial(hits, seeds=seeds), READINGS), strict=True))
    ours = counts[OURS]
    print(f"Of seeds 1 to {seeds:,}, those that print each row or group, under:")
    print(", ".join(READINGS))
    for key in ours:
        print("".join(f"{counts[reading][key]:7}" for reading in READINGS), "", key)
    ours = {key: ours[key] for key in witnesses(seeds)}
    for reading in READINGS[1:]:
        lost = [key for key, count in ours.items() if count >= TELLING and not counts[reading][key]]
        ratio = math.exp(
            np.mean([math.log((counts[reading][k] + 1) / (ours[k] + 1)) for k in ours])
        )
        verdict = f"ruled out by {len(lost)} of {len(ours)}" if lost else "not ruled out"
        print(f"{reading}: {verdict}; {ratio:.2f} times our hits, as a geometric mean")


if __name__ == "__main__":
    main()
