"""The search for a seed and a speed for each row that is on none of the author's tours.

`python -m wgt_classic.thesis.search --store` writes them to fits.json. It also counts how often
chance would do as well, for evidence.json and chances.json, and finds the working days that fit
the author's tours, for days.json.
"""

import argparse
import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial

import numpy as np

from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed, original_after
from wgt_classic.distancias import Problem
from wgt_classic.methods.many_runs import solutions
from wgt_classic.methods.solution import Solution
from wgt_classic.thesis import day
from wgt_classic.thesis.authors_tours import AUTHORS_TOURS, CHANCES_FILE, TOUR_OF_ROW, AuthorsTour
from wgt_classic.thesis.evidence import EVIDENCE_FILE, Evidence, SearchLog, weighed
from wgt_classic.thesis.experiment import FITS_FILE, SEEDS_SEARCHED, Fit, ThesisRow, fit_of
from wgt_classic.thesis.figures import Outcome, outcomes, status
from wgt_classic.thesis.fitting import best_fits, misses_of
from wgt_classic.thesis.tables import ROWS
from wgt_classic.tuned.many_tours import batches, giant_tours


def search_problem(
    every_row: dict[str, ThesisRow], seeds: int
) -> tuple[dict[str, Fit], dict[str, Evidence]]:
    """Find a fit for each of one problem's rows, and weigh the evidence of each match."""
    problem = next(iter(every_row.values())).run.problem
    first_with, tours, shared_by = _distinct_tours(problem, range(1, seeds + 1))
    seed_of, seen = first_with + 1, SearchLog(shared_by)
    searched = {key: row for key, row in every_row.items() if not row.follows}
    fits = best_fits(searched, seed_of, tours, seeds, seen)
    matched, row_fits = {}, {key: fits[row.follows or key] for key, row in every_row.items()}
    for key, row in every_row.items():
        seed, speed = row_fits[key]
        (outcome,) = outcomes(row.run, speed, tours[seed_of == seed])
        if (
            row.prints_distance_or_cost
            and outcome
            and status(row, outcome.figures(row.printed)) == "matched"
        ):
            matched[key] = row
            if row.run not in seen:
                misses_of(row, speed, tours, np.arange(len(tours)), seen)
    return fits, weighed(matched, row_fits, seen)


def _search_rows(keys: list[str], seeds: int) -> tuple[dict[str, Fit], dict[str, Evidence]]:
    """Another process gets the rows by their keys, since their claims cannot be pickled."""
    return search_problem({key: ROWS[key] for key in keys}, seeds)


def weigh_tour(tour: AuthorsTour, places: int) -> tuple[int, dict[str, Evidence]]:
    """Count the generator's first starting places that print all its rows, and weigh those."""
    rows = {key: ROWS[key] for key in tour.rows}
    fits = {key: fit_of(key, row) for key, row in rows.items()}
    problem = ROWS[tour.rows[0]].run.problem
    _, tours, shared_by = _distinct_tours(problem, [original_after(k) for k in range(places)])
    seen, prints_all = SearchLog(shared_by), np.ones(len(tours), dtype=bool)
    for key, row in rows.items():
        speed = fits[key].velocidade
        (his,) = outcomes(row.run, speed, giant_tours(problem, [tour.seed]))
        for batch in batches(range(len(tours)), len(problem)):
            found = outcomes(row.run, speed, tours[batch])
            seen.add(row.run, batch, found)
            prints_all[batch] &= [_units_off(row, each) <= _units_off(row, his) for each in found]
    priced = {key: row for key, row in rows.items() if row.prints_distance_or_cost}
    return int(shared_by[prints_all].sum()), weighed(priced, fits, seen)


def speeds_that_print_his_rows(tfixo: int) -> list[float]:
    """List the speeds at which the author's own tours print every witness, with this Tfixo."""
    speeds = day.SPEEDS_TRIED
    for key in day.WITNESSES:
        row = ROWS[key]
        tours = giant_tours(row.run.problem, [TOUR_OF_ROW[key].seed])
        speeds = [speed for speed in speeds if _prints(row, tours, tfixo, speed)]
    return speeds


def _prints(row: ThesisRow, tours: Ints, tfixo: int, speed: float) -> bool:
    variant = row.run.variant(speed)
    tempo = variant.tempo and replace(variant.tempo, tfixo=tfixo)
    (run,) = solutions(row.run.problem, replace(variant, tempo=tempo), tours)
    return isinstance(run, Solution) and _units_off(row, Outcome(row.run, run.resumo)) == 0


def _units_off(row: ThesisRow, outcome: Outcome | None) -> float:
    """Measure how far the worst figure is from the printed one, once it is rounded to a whole."""
    if outcome is None:
        return np.inf
    return max(abs(round(outcome.figure(name)) - value) for name, value in row.printed.items())


def _distinct_tours(problem: Problem, seeds: Sequence[Seed]) -> tuple[Ints, Ints, Ints]:
    """Give the seeds' distinct tours, between the index of each one's first seed and its count."""
    tours = np.vstack([giant_tours(problem, group) for group in batches(seeds, len(problem))])
    _, first, counts = np.unique(tours, axis=0, return_index=True, return_counts=True)
    order = first.argsort()
    return first[order], tours[first[order]], counts[order]


def main() -> None:
    parser = argparse.ArgumentParser(
        description="Search seeds and speeds; print them as fits.json."
    )
    parser.add_argument(
        "--seeds", type=int, default=SEEDS_SEARCHED, help="try the seeds from 1 to this"
    )
    parser.add_argument("--store", action="store_true", help="write the four JSON files")
    args = parser.parse_args()
    seeds = max(1, args.seeds)
    by_problem: dict[str, list[str]] = defaultdict(list)
    for key, row in ROWS.items():
        is_weighed = row.prints_distance_or_cost or not row.follows
        if is_weighed and (row.follows or key) not in TOUR_OF_ROW:
            by_problem[row.run.problem_name].append(key)
    with ProcessPoolExecutor() as pool:
        found = list(pool.map(partial(_search_rows, seeds=seeds), reversed(by_problem.values())))
        fits = _in_order({key: fit for part, _ in found for key, fit in part.items()})
        if not args.store:
            print(fits, end="")
            return
        of_tours = list(pool.map(partial(weigh_tour, places=seeds), AUTHORS_TOURS))
        speeds = list(pool.map(speeds_that_print_his_rows, day.TFIXOS_TRIED))
    evidence = {key: each for _, part in (*found, *of_tours) for key, each in part.items()}
    chances = {tour.rows[0]: hits for tour, (hits, _) in zip(AUTHORS_TOURS, of_tours, strict=True)}
    FITS_FILE.write_text(fits)
    EVIDENCE_FILE.write_text(_in_order(evidence))
    CHANCES_FILE.write_text(_in_order(chances))
    days = zip(day.TFIXOS_TRIED, speeds, strict=True)
    settings = [day.Setting(tfixo, each[0], each[-1]) for tfixo, each in days if each]
    day.SETTINGS_FILE.write_text(json.dumps(settings) + "\n")


def _in_order(found: Mapping[str, object]) -> str:
    """Write JSON with an entry a line: the rows as printed, and then the groups."""
    keys = sorted(found, key=lambda key: (" " in key, list(ROWS).index(key.split()[0])))
    return "{\n" + ",\n".join(f'  "{key}": {json.dumps(found[key])}' for key in keys) + "\n}\n"


if __name__ == "__main__":
    main()
