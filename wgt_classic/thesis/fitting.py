"""This module chooses a seed, and a speed if it needs one, for each row of one problem.

Where several seeds match a row, these rules choose among them, in order:

1. Rows that were one run in 1987 share a seed.
2. The fleet has the vehicle types that the scan shows.
3. Rows with the same working day share a speed, and then a seed.
4. A table's rows share a seed, since the menu kept one tour for them.
5. The seed that matches most rows takes them, then the best for those left, and so on.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import combinations, groupby

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.thesis.day import HIS_SPEED
from wgt_classic.thesis.evidence import SearchLog
from wgt_classic.thesis.experiment import Fit, Run, ThesisRow
from wgt_classic.thesis.figures import Outcome, miss, outcomes
from wgt_classic.tuned.many_tours import batches

SPEEDS = (*np.arange(9, 16, 0.25).tolist(), *range(16, 30), *range(30, 81, 5))
_PILOT_SHARE = 1 / 500  # of the seeds, tried at every speed
_TIMED_SHARE = 1 / 5  # tried at the speeds that come nearest
_NEAREST_SPEEDS = 6
_BEST_TOURS = 5  # by which a speed is judged

# A miss under _MATCHED is a match. It is over _OTHER_TYPES if the fleet's letters differ.
_OTHER_TYPES, _MATCHED = 5e-8, 1e-7

Misses = dict[float | None, Floats]  # for each speed tried, how far each tour is from a row


def best_fits(
    rows: dict[str, ThesisRow], seed_of: Ints, tours: Ints, seeds: int, seen: SearchLog
) -> dict[str, Fit]:
    misses: dict[str, Misses] = {}
    to_fit: dict[Run, dict[str, ThesisRow]] = defaultdict(dict)
    same_day: dict[Run, list[str]] = defaultdict(list)
    for key, row in rows.items():
        day = replace(row.run, prize=None, fuse=False)
        if row.run.tmax:
            same_day[day].append(key)
        if row.run.day_source == "fitted":
            to_fit[day][key] = row
        else:
            speed = HIS_SPEED if row.run.has_his_day else None
            misses[key] = {speed: misses_of(row, speed, tours, np.arange(len(tours)), seen)}
    matches = np.zeros(len(tours))
    for each in misses.values():
        matches += _least(each) < _MATCHED
    promising = np.argsort(-matches, kind="stable")
    for group in to_fit.values():
        misses |= _timed_misses(group, tours, promising, seeds, seen)

    for one, other in combinations(rows, 2):
        if rows[one].is_one_run_with(rows[other]) and (joint := _joint(misses, (one, other))):
            misses[one] = misses[other] = joint
    misses = {key: _with_the_scanned_types(each) for key, each in misses.items()}
    for keys in same_day.values():
        misses |= _on_one_speed({key: misses[key] for key in keys})
    least = {key: _least(misses[key]) for key in rows}
    return {
        key: Fit(seed_of.item(tour), _shared_speed(key, keys, misses, tour))
        for tour, keys in _cover(least)
        for key in keys
    }


def misses_of(
    row: ThesisRow, speed: float | None, tours: Ints, chosen: Ints, seen: SearchLog | None = None
) -> Floats:
    """Measure each chosen tour's miss. A match keeps a trace of its error, to tell the best."""

    def away(outcome: Outcome) -> float:
        obtained = outcome.figures(row.printed)
        trace = 1e-9 * sum(abs(obtained[name] - value) for name, value in row.printed.items())
        if not row.has_its_types(outcome.resumo.fleet):
            trace += _OTHER_TYPES
        return miss(row, obtained) or trace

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
    """Try every speed on the tours that match most other rows, then more tours at the best."""
    pilot, more = (
        promising[: max(1, int(seeds * share))] for share in (_PILOT_SHARE, _TIMED_SHARE)
    )
    misses: dict[str, Misses] = {
        key: {speed: misses_of(row, speed, tours, pilot, seen) for speed in SPEEDS}
        for key, row in rows.items()
    }
    nearest = {speed for each in misses.values() for speed in _nearest_speeds(each)}
    for key, row in rows.items():
        misses[key] |= {speed: misses_of(row, speed, tours, more, seen) for speed in nearest}
    return misses


def _nearest_speeds(misses: Misses) -> list[float | None]:
    """Choose the speeds at which the few best tours come nearest to the row."""

    def mean_of_the_best(speed: float | None) -> float:
        return float(np.sort(misses[speed])[:_BEST_TOURS].mean())

    return sorted(misses, key=mean_of_the_best)[:_NEAREST_SPEEDS]


def _least(misses: Misses) -> Floats:
    return reduce(np.minimum, misses.values())


def _joint(misses: dict[str, Misses], keys: tuple[str, ...]) -> Misses | None:
    """Give the worst miss of these rows, if some tour and speed match them all."""
    speeds = [v for v in misses[keys[0]] if all(v in misses[key] for key in keys)]
    joint = {v: reduce(np.maximum, (misses[key][v] for key in keys)) for v in speeds}
    return joint if any(each.min() < _MATCHED for each in joint.values()) else None


def _with_the_scanned_types(misses: Misses) -> Misses:
    """If some match has the scan's vehicle types, a match with other types no longer counts."""
    if _least(misses).min() >= _OTHER_TYPES:
        return misses
    return {v: np.where(each < _OTHER_TYPES, each, each + _MATCHED) for v, each in misses.items()}


def _on_one_speed(misses: dict[str, Misses]) -> dict[str, Misses]:
    """Tie as many of these rows as can be to one speed, and then to one tour."""
    speeds = next(iter(misses.values()))
    matched_at = {v: sum(each[v].min() < _MATCHED for each in misses.values()) for v in speeds}
    shared = [speed for speed in speeds if matched_at[speed] == max(matched_at.values())]
    for key, each in misses.items():
        if any(each[speed].min() < _MATCHED for speed in shared):
            misses[key] = {speed: each[speed] for speed in shared}
    for size in range(len(misses), 1, -1):
        for keys in combinations(misses, size):
            if joint := _joint(misses, keys):
                return misses | dict.fromkeys(keys, joint)
    return misses


def _cover(least: dict[str, Floats]) -> Iterator[tuple[int, list[str]]]:
    """Give each tour with the rows that it takes. Rows that none matches take their nearest."""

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
    """Choose the speed that fits this row best, then most other rows too, then the roundest."""

    def rank(speed: float | None) -> tuple[float, int, bool, bool]:
        others = sum(speed in misses[k] and misses[k][speed][tour] < _MATCHED for k in keys)
        away = max(misses[key][speed][tour], _MATCHED)
        return away, -others, bool(speed and speed % 5), bool(speed and speed % 1)

    return min(misses[key], key=rank)
