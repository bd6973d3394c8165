"""What plain seeds give: where each 1987 figure falls among them, and how often a claim holds."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from wgt_classic.common.reals import Floats
from wgt_classic.methods.study import Progress
from wgt_classic.thesis.new_tours import NewTours, at_speed, on_new_tours
from wgt_classic.thesis.results import Result
from wgt_classic.thesis.verdicts import TriedClaim, runs_to_try, tried

BINS = 12
_PLACED = "distance", "variable_cost", "total_cost", "share"


class Distribution(NamedTuple):
    figure: str
    percentile: float
    least: float
    most: float
    histogram: list[int]
    printed_bin: int  # -1 below the range, BINS above it
    values: Floats

    def as_json(self) -> dict[str, Any]:
        return {
            "figure": self.figure,
            "percentile": self.percentile,
            "least": self.least,
            "most": self.most,
            "histogram": self.histogram,
            "printed_bin": self.printed_bin,
        }


class RowStudy(NamedTuple):
    """This is a row, with what the new tours say of it."""

    result: Result
    plans: int  # the tours on which its own run could serve every customer
    distributions: list[Distribution]
    claims: list[TriedClaim]

    def as_json(self) -> dict[str, Any]:
        if not (self.distributions or self.claims):
            return self.result.as_json()
        runs = {
            "count": self.plans,
            "figures": [each.as_json() for each in self.distributions],
            "claims": [each.as_json() for each in self.claims],
        }
        return self.result.as_json() | {"runs": runs}


def studied(
    rows: Sequence[Result], seeds: int, progress: Progress, places_figures: bool
) -> tuple[list[RowStudy], int]:
    """Run each row on seeds 1 to `seeds`, and count the seeds that were finished."""
    placed = {result.key: _placed_figures(result) if places_figures else [] for result in rows}
    wanted = [at_speed(each.row.run, each.fit.velocidade) for each in rows if placed[each.key]]
    for result in rows:
        for claim in result.row.claims:
            wanted += runs_to_try(claim, result)
    tours = on_new_tours(wanted, seeds, progress)
    return [_study(result, placed[result.key], tours) for result in rows], tours.seeds


def _placed_figures(result: Result) -> list[str]:
    return [name for name in result.row.printed if name in _PLACED and result.row.comparable]


def _study(result: Result, figures: list[str], tours: NewTours) -> RowStudy:
    row = result.row
    own = tours.trials.get(at_speed(row.run, result.fit.velocidade), [])
    plans = [trial.totals for trial in own if trial.totals]
    distributions = [
        _distribution(name, np.array([getattr(plan, name) for plan in plans]), row.printed[name])
        for name in figures
        if plans
    ]
    claims = [tried(claim, result, tours) for claim in row.claims]
    return RowStudy(result, len(plans), distributions, claims)


def percentile(values: Floats, printed: float) -> float:
    """Give the share of runs below the printed figure. Those that round to it count as half."""
    return float(50 * ((values < printed - 0.5).mean() + (values < printed + 0.5).mean()))


def _distribution(figure: str, values: Floats, printed: float) -> Distribution:
    least, most = float(values.min()), float(values.max())
    counts, edges = np.histogram(values, BINS, (least - 0.5, most + 0.5))
    printed_bin = int(edges.searchsorted(printed)) - 1
    return Distribution(
        figure, percentile(values, printed), least, most, counts.tolist(), printed_bin, values
    )
