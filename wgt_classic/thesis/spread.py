"""What plain seeds give: where each 1987 figure falls among them, and how often a claim holds."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from wgt_classic.language import Phrase
from wgt_classic.reals import NOISE, Floats
from wgt_classic.thesis.experiment import Claim, Run
from wgt_classic.thesis.figures import outcomes
from wgt_classic.thesis.results import Result
from wgt_classic.tuned.many_tours import batches, giant_tours

BINS = 12
_PLACED = "distance", "variable_cost", "total_cost", "share"

Setting = tuple[Run, float | None]  # a run and its speed


class Placing(NamedTuple):
    figure: str
    percentile: float
    least: float
    most: float
    histogram: list[int]
    printed_bin: int  # -1 below the range, BINS above it
    values: Floats


class Verdict(NamedTuple):
    claim: Phrase
    holds: int
    ties: int
    fails: int

    @property
    def runs(self) -> int:
        return self.holds + self.ties + self.fails


class Spread(NamedTuple):
    runs: int  # those that could serve every customer
    placings: list[Placing]
    verdicts: list[Verdict]

    def as_json(self) -> dict[str, Any]:
        return {
            "count": self.runs,
            "figures": [dict(zip(each._fields[:-1], each, strict=False)) for each in self.placings],
            "claims": [each._asdict() | {"claim": each.claim.en} for each in self.verdicts],
        }


def spreads(
    rows: Sequence[Result], runs: int, progress: Callable[[float], None], claims_only: bool
) -> list[Spread | None]:
    """For seeds 1 to `runs`. None for a row that no seed has a bearing on."""

    def placed(result: Result) -> list[str]:
        if claims_only or not result.row.comparable:
            return []
        return [name for name in result.row.printed if name in _PLACED]

    wanted: dict[Setting, set[str]] = defaultdict(set)
    for result in rows:
        for name in placed(result):
            wanted[_setting(result, result.row.run)].add(name)
        for claim in result.row.claims:
            for run in (result.row.run, claim.baseline):
                wanted[_setting(result, run)].add(claim.figure)
    samples = _sample(wanted, runs, progress)

    def spread(result: Result) -> Spread | None:
        own = samples.get(_setting(result, result.row.run))
        if not own or not (placed(result) or result.row.claims):
            return None
        solved = ~np.isnan(next(iter(own.values())))
        placings = [
            _placing(name, own[name][solved], result.row.printed[name])
            for name in placed(result)
            if solved.any()
        ]
        verdicts = [
            _verdict(
                claim, own[claim.figure], samples[_setting(result, claim.baseline)][claim.figure]
            )
            for claim in result.row.claims
        ]
        return Spread(int(solved.sum()), placings, verdicts)

    return [spread(result) for result in rows]


def _setting(result: Result, run: Run) -> Setting:
    return run, result.fit.velocidade if run.tmax else None


def _sample(
    wanted: dict[Setting, set[str]], runs: int, progress: Callable[[float], None]
) -> dict[Setting, dict[str, Floats]]:
    """Each wanted figure for each seed; a problem's tours are drawn once for all its settings."""
    samples = {key: {name: np.full(runs, np.nan) for name in wanted[key]} for key in wanted}
    work, done = runs * sum(len(run.problem) for run, _ in wanted), 0
    for name, problem in {run.problem_name: run.problem for run, _ in wanted}.items():
        for seeds in batches(range(1, runs + 1), len(problem)):
            tours = giant_tours(problem, seeds)
            for run, speed in (key for key in wanted if key[0].problem_name == name):
                for seed, outcome in zip(seeds, outcomes(run, speed, tours), strict=True):
                    for figure, values in samples[run, speed].items():
                        values[seed - 1] = outcome.figure(figure) if outcome else np.nan
                done += tours.size
                progress(done / work)
    return samples


def percentile(values: Floats, printed: float) -> float:
    """The share of runs below the printed figure. Those that round to it count as half."""
    return float(50 * ((values < printed - 0.5).mean() + (values < printed + 0.5).mean()))


def _placing(figure: str, values: Floats, printed: float) -> Placing:
    least, most = float(values.min()), float(values.max())
    counts, edges = np.histogram(values, BINS, (least - 0.5, most + 0.5))
    printed_bin = int(edges.searchsorted(printed)) - 1
    return Placing(
        figure, percentile(values, printed), least, most, counts.tolist(), printed_bin, values
    )


def _verdict(claim: Claim, ours: Floats, baseline: Floats) -> Verdict:
    gain = (baseline - ours) * (1 if claim.direction == "lower" else -1)
    margin = baseline * NOISE
    outcome = gain > margin, np.abs(gain) <= margin, gain < -margin
    return Verdict(claim.text, *(int(each.sum()) for each in outcome))
