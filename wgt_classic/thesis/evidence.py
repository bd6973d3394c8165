"""What a match proves: how many seeds print a row, and how often a wrong row would be matched too.

A decoy is the row with each printed figure moved up or down by 0.5 to 2%, and rounded.
"""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence, Set
from functools import cache, reduce
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.thesis.experiment import Fit, Run, ThesisRow
from wgt_classic.thesis.figures import Outcome, unit

EVIDENCE_FILE = Path(__file__).with_name("evidence.json")
DECOYS = 200
STRONG = 0.2  # the greatest share of its decoys that a strong match leaves matched

_FIGURES = "distance", "variable_cost", "total_cost", "share"


class Evidence(NamedTuple):
    seeds: int
    hits: int
    decoys_matched: float

    @property
    def strong(self) -> bool:
        return self.decoys_matched <= STRONG

    def as_json(self) -> dict[str, float]:
        return {"seeds": self.seeds, "hits": self.hits, "decoys_matched": self.decoys_matched}


class SearchLog:
    """The log has the figures that the search saw for each run and tour, at whatever speed."""

    def __init__(self, seeds_of_tour: Ints) -> None:
        self._seeds_of_tour = seeds_of_tour  # how many seeds give each tour
        self._seen: dict[Run, list[Floats]] = defaultdict(list)

    def __contains__(self, run: Run) -> bool:
        return run in self._seen

    def add(self, run: Run, tours: Sequence[int], found: Sequence[Outcome | None]) -> None:
        nothing = [np.inf] * len(_FIGURES)
        figures = [[*map(each.figure, _FIGURES)] if each else nothing for each in found]
        self._seen[run].append(np.column_stack([tours, figures]))

    def evidence(self, rows: Sequence[ThesisRow]) -> Evidence:
        """Weigh these rows together: one tour must print them all, each at any speed tried."""
        generator = Random(0)
        printed = sorted({value for row in rows for value in row.printed.values()})

        def moved(value: float) -> float:
            by = 0.005 + 0.015 * generator.random()
            return round(value * (1 + by if generator.random() < 0.5 else 1 - by))

        # A figure that is printed twice moves as one, or no tour could ever match the decoy.
        decoys = [{value: moved(value) for value in printed} for _ in range(DECOYS)]
        matched = sum(bool(len(self._printing(rows, decoy))) for decoy in decoys)
        tried = reduce(np.intersect1d, (np.unique(self._all(row.run)[:, 0]) for row in rows))
        seeds = int(self._seeds_of_tour[tried.astype(np.intp)].sum())
        return Evidence(seeds, self.hits(rows), matched / DECOYS)

    def hits(self, rows: Sequence[ThesisRow]) -> int:
        return int(self._seeds_of_tour[self._printing(rows, {})].sum())

    def _all(self, run: Run) -> Floats:
        if len(self._seen[run]) > 1:
            self._seen[run] = [np.asfortranarray(np.vstack(self._seen[run]))]
        return self._seen[run][0]

    def _printing(self, rows: Sequence[ThesisRow], moved: Mapping[float, float]) -> Ints:
        tours = []
        for row in rows:
            seen = self._all(row.run)
            for name, value in row.printed.items():
                away = np.abs(seen[:, 1 + _FIGURES.index(name)] - moved.get(value, value))
                seen = seen[away <= unit(name, value) + 1e-9]
            tours.append(np.unique(seen[:, 0]).astype(np.intp))
        return reduce(np.intersect1d, tours)


def weighed(
    rows: dict[str, ThesisRow], fits: Mapping[str, Fit], seen: SearchLog
) -> dict[str, Evidence]:
    """Weigh each of one problem's matched rows, and each group of them that shares a seed."""
    sharing = defaultdict(list)
    for key in rows:
        sharing[fits[key].seed].append(key)
    groups = [[key] for key in rows] + [keys for keys in sharing.values() if len(keys) > 1]
    return {" ".join(keys): seen.evidence([rows[key] for key in keys]) for keys in groups}


@cache
def stored_evidence() -> dict[str, Evidence]:
    """Read the evidence by row, as "7.4/1". A group's key has its rows, with spaces between."""
    stored: dict[str, Any] = json.loads(EVIDENCE_FILE.read_text())
    return {key: Evidence(*values) for key, values in stored.items()}


def groups_with(rows: Set[str]) -> Iterator[tuple[list[str], Evidence]]:
    """List each group that holds any of these rows, with its rows and their evidence together."""
    for key, evidence in stored_evidence().items():
        if len(keys := key.split()) > 1 and not rows.isdisjoint(keys):
            yield keys, evidence
