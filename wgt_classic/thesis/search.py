"""The search for a seed and a speed for each row that is on none of the author's tours.

`python -m wgt_classic.thesis.search --store` writes them to fits.json. It also counts how often
chance would do as well, for evidence.json and chances.json.

Each problem's rows are tried on the same seeds. The seed that matches most rows takes them, then
the best for those left, and so on. A table's rows for one problem shared a tour in 1987, so they
are kept on one seed wherever a seed matches them all.
"""

import argparse
import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial, reduce
from itertools import combinations, groupby

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.common.seeds import Seed, original_after
from wgt_classic.distancias import Problem
from wgt_classic.thesis.authors_tours import AUTHORS_TOURS, CHANCES_FILE, TOUR_OF_ROW, AuthorsTour
from wgt_classic.thesis.evidence import EVIDENCE_FILE, Evidence, SearchLog, weighed
from wgt_classic.thesis.experiment import FITS_FILE, SEEDS_SEARCHED, Fit, Run, ThesisRow, fit_of
from wgt_classic.thesis.figures import Outcome, miss, outcomes, status
from wgt_classic.thesis.tables import ROWS
from wgt_classic.tuned.many_tours import batches, giant_tours

SPEEDS = (*np.arange(9, 16, 0.25).tolist(), *range(16, 30), *range(30, 81, 5))
_PILOT_SHARE = 1 / 500  # of the seeds, tried at every speed
_TIMED_SHARE = 1 / 5  # tried at the speeds that come nearest
_NEAREST_SPEEDS = 6
_MATCHED = 1e-7

Misses = dict[float | None, Floats]  # for each speed tried, how far each tour is from a row


def search_problem(
    every_row: dict[str, ThesisRow], seeds: int
) -> tuple[dict[str, Fit], dict[str, Evidence]]:
    """For one problem's rows: a seed, a speed where there is a working day, and the evidence."""
    problem = next(iter(every_row.values())).run.problem
    first_with, tours, shared_by = _distinct_tours(problem, range(1, seeds + 1))
    seed_of, seen = first_with + 1, SearchLog(shared_by)
    searched = {key: row for key, row in every_row.items() if not row.follows}
    fits = _fits(searched, seed_of, tours, seeds, seen)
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
                _misses(row, speed, tours, np.arange(len(tours)), seen)
    return fits, weighed(matched, row_fits, seen)


def weigh_tour(tour: AuthorsTour, places: int) -> tuple[int, dict[str, Evidence]]:
    """How many of the generator's first starting places print all its rows; and their evidence."""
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


def _units_off(row: ThesisRow, outcome: Outcome | None) -> float:
    """How far the worst figure is from the printed one, once it is rounded. Those are all whole."""
    if outcome is None:
        return np.inf
    return max(abs(round(outcome.figure(name)) - value) for name, value in row.printed.items())


def _fits(
    rows: dict[str, ThesisRow], seed_of: Ints, tours: Ints, seeds: int, seen: SearchLog
) -> dict[str, Fit]:
    misses: dict[str, Misses] = {}
    same_day: dict[Run, dict[str, ThesisRow]] = defaultdict(dict)
    for key, row in rows.items():
        if row.run.tmax:
            same_day[replace(row.run, prize=None, fuse=False)][key] = row
        else:
            misses[key] = {None: _misses(row, None, tours, np.arange(len(tours)), seen)}
    matches = np.zeros(len(tours))
    for each in misses.values():
        matches += each[None] < _MATCHED
    promising = np.argsort(-matches, kind="stable")
    for group in same_day.values():
        misses |= _on_one_speed(_timed_misses(group, tours, promising, seeds, seen))
    least = {key: np.array(list(misses[key].values())).min(axis=0) for key in rows}
    return {
        key: Fit(seed_of.item(tour), _shared_speed(key, keys, misses, tour))
        for tour, keys in _cover(least)
        for key in keys
    }


def _distinct_tours(problem: Problem, seeds: Sequence[Seed]) -> tuple[Ints, Ints, Ints]:
    """Each giant tour that these seeds give, between the index of its first seed and its count."""
    tours = np.vstack([giant_tours(problem, group) for group in batches(seeds, len(problem))])
    _, first, counts = np.unique(tours, axis=0, return_index=True, return_counts=True)
    order = first.argsort()
    return first[order], tours[first[order]], counts[order]


def _misses(
    row: ThesisRow, speed: float | None, tours: Ints, chosen: Ints, seen: SearchLog | None = None
) -> Floats:
    """As `figures.miss`, but a match keeps a trace of its error, to tell the best match."""

    def away(outcome: Outcome) -> float:
        obtained = outcome.figures(row.printed)
        return miss(row, obtained) or 1e-9 * sum(
            abs(obtained[k] - v) for k, v in row.printed.items()
        )

    misses = np.full(len(tours), np.inf)
    for batch in batches(chosen.tolist(), tours.shape[1]):
        found = outcomes(row.run, speed, tours[batch])
        misses[batch] = [away(each) if each else np.inf for each in found]
        if seen:
            seen.add(row.run, batch, found)
    return misses


def _timed_misses(
    rows: dict[str, ThesisRow], tours: Ints, promising: Ints, seeds: int, seen: SearchLog
) -> dict[str, Misses]:
    """Every speed on the tours that match most other rows; then more tours at the best speeds."""
    pilot, more = (
        promising[: max(1, int(seeds * share))] for share in (_PILOT_SHARE, _TIMED_SHARE)
    )
    misses: dict[str, Misses] = {
        key: {speed: _misses(row, speed, tours, pilot, seen) for speed in SPEEDS}
        for key, row in rows.items()
    }
    nearest = {
        speed
        for each in misses.values()
        for speed in sorted(each, key=lambda v: float(np.sort(each[v])[:5].mean()))[
            :_NEAREST_SPEEDS
        ]
    }
    for key, row in rows.items():
        misses[key] |= {speed: _misses(row, speed, tours, more, seen) for speed in nearest}
    return misses


def _on_one_speed(misses: dict[str, Misses]) -> dict[str, Misses]:
    """These rows share their inputs: tie as many as can be to one speed, and then to one tour."""
    matched_at = {v: sum(each[v].min() < _MATCHED for each in misses.values()) for v in SPEEDS}
    shared = [speed for speed in SPEEDS if matched_at[speed] == max(matched_at.values())]
    for key, each in misses.items():
        if any(each[speed].min() < _MATCHED for speed in shared):
            misses[key] = {speed: each[speed] for speed in shared}
    for size in range(len(misses), 1, -1):
        for keys in combinations(misses, size):
            joint = {v: reduce(np.maximum, (misses[key][v] for key in keys)) for v in shared}
            if any(each.min() < _MATCHED for each in joint.values()):
                return misses | dict.fromkeys(keys, joint)
    return misses


def _cover(least: dict[str, Floats]) -> Iterator[tuple[int, list[str]]]:
    """Tours, each with the rows that it takes. Rows that none matches take their nearest."""

    def worst(keys: list[str]) -> Floats:
        return reduce(np.maximum, (least[key] for key in keys))

    blocks: list[list[str]] = []
    for _, group in groupby(least, key=lambda key: key.split("/")[0]):
        keys = list(group)
        blocks += [keys] if worst(keys).min() < _MATCHED else [[key] for key in keys]
    while matchable := [block for block in blocks if worst(block).min() < _MATCHED]:
        score = [np.where(worst(b) < _MATCHED, len(b) - worst(b), 0) for b in matchable]
        tour = int(np.sum(score, axis=0).argmax())
        taken = [block for block in matchable if worst(block)[tour] < _MATCHED]
        blocks = [block for block in blocks if block not in taken]
        yield tour, [key for block in taken for key in block]
    for (key,) in blocks:
        yield int(least[key].argmin()), [key]


def _shared_speed(key: str, keys: list[str], misses: dict[str, Misses], tour: int) -> float | None:
    """The speed that fits this row best; on a tie, most other rows too; then the roundest."""

    def rank(speed: float | None) -> tuple[float, int, bool, bool]:
        others = sum(speed in misses[k] and misses[k][speed][tour] < _MATCHED for k in keys)
        away = max(misses[key][speed][tour], _MATCHED)
        return away, -others, bool(speed and speed % 5), bool(speed and speed % 1)

    return min(misses[key], key=rank)


def main() -> None:
    parser = argparse.ArgumentParser(
        description="Search seeds and speeds; print them as fits.json."
    )
    parser.add_argument(
        "--seeds", type=int, default=SEEDS_SEARCHED, help="try the seeds from 1 to this"
    )
    parser.add_argument("--store", action="store_true", help="write the three JSON files")
    args = parser.parse_args()
    seeds = max(1, args.seeds)
    by_problem: dict[str, dict[str, ThesisRow]] = defaultdict(dict)
    for key, row in ROWS.items():
        is_weighed = row.prints_distance_or_cost or not row.follows
        if is_weighed and (row.follows or key) not in TOUR_OF_ROW:
            by_problem[row.run.problem_name][key] = row
    with ProcessPoolExecutor() as pool:
        found = list(pool.map(partial(search_problem, seeds=seeds), reversed(by_problem.values())))
        of_tours = list(pool.map(partial(weigh_tour, places=seeds), AUTHORS_TOURS))
    fits = _in_order({key: fit for part, _ in found for key, fit in part.items()})
    if not args.store:
        print(fits, end="")
        return
    evidence = {key: each for _, part in (*found, *of_tours) for key, each in part.items()}
    chances = {tour.rows[0]: hits for tour, (hits, _) in zip(AUTHORS_TOURS, of_tours, strict=True)}
    FITS_FILE.write_text(fits)
    EVIDENCE_FILE.write_text(_in_order(evidence))
    CHANCES_FILE.write_text(_in_order(chances))


def _in_order(found: Mapping[str, object]) -> str:
    """As JSON, an entry a line: the rows as printed, and then the groups."""
    keys = sorted(found, key=lambda key: (" " in key, list(ROWS).index(key.split()[0])))
    return "{\n" + ",\n".join(f'  "{key}": {json.dumps(found[key])}' for key in keys) + "\n}\n"


if __name__ == "__main__":
    main()
