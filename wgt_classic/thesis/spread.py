"""What plain seeds give: where each 1987 figure falls among them, and how often a claim holds."""

from collections.abc import Callable, Iterable, Sequence
from statistics import fmean
from typing import Any, NamedTuple

import numpy as np

from wgt_classic.methods.many_runs import RunResult, Totals
from wgt_classic.methods.study import Series, level, run_study
from wgt_classic.reals import Floats
from wgt_classic.thesis.experiment import Claim, Run
from wgt_classic.thesis.results import Result

BINS = 12
_PLACED = "distance", "variable_cost", "total_cost", "share"

RunAtSpeed = tuple[Run, float | None]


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


class Verdict(NamedTuple):
    claim: Claim
    holds: int
    ties: int
    fails: int
    mean_gap: float | None

    def as_json(self) -> dict[str, Any]:
        counts = {"holds": self.holds, "ties": self.ties, "fails": self.fails}
        return {"claim": self.claim.text.en, **counts, "can_fail": not self.claim.never_fails}


class SeedStatistics(NamedTuple):
    runs: int  # those that could serve every customer
    distributions: list[Distribution]
    verdicts: list[Verdict]

    def as_json(self) -> dict[str, Any]:
        return {
            "count": self.runs,
            "figures": [each.as_json() for each in self.distributions],
            "claims": [each.as_json() for each in self.verdicts],
        }


def spreads(
    rows: Sequence[Result], runs: int, progress: Callable[[float], None], claims_only: bool
) -> tuple[list[SeedStatistics | None], int]:
    """For seeds 1 to `runs`, with None for a row that no seed bears on; and the seeds finished."""

    def placed(result: Result) -> list[str]:
        if claims_only or not result.row.comparable:
            return []
        return [name for name in result.row.printed if name in _PLACED]

    wanted = [_at_speed(result, result.row.run) for result in rows if placed(result)]
    for result in rows:
        wanted += [_at_speed(result, run) for claim in result.row.claims for run in claim.runs]
    found, finished = _on_new_tours(dict.fromkeys(wanted), runs, progress)

    def spread(result: Result) -> SeedStatistics | None:
        names, claims = placed(result), result.row.claims
        if not (names or claims):
            return None
        own = found.get(_at_speed(result, result.row.run), [])
        solved = [each for each in own if isinstance(each, Totals)]
        distributions = [
            _distribution(
                name, np.array([getattr(each, name) for each in solved]), result.row.printed[name]
            )
            for name in names
            if solved
        ]
        verdicts = [
            _verdict(claim, [found[_at_speed(result, run)] for run in claim.runs])
            for claim in claims
        ]
        return SeedStatistics(len(solved), distributions, verdicts)

    return [spread(result) for result in rows], finished


def _at_speed(result: Result, run: Run) -> RunAtSpeed:
    return run, result.fit.velocidade if run.tmax else None


def _on_new_tours(
    wanted: Iterable[RunAtSpeed], runs: int, progress: Callable[[float], None]
) -> tuple[dict[RunAtSpeed, list[RunResult]], int]:
    """What each gives for each seed, and the number of seeds: fewer than `runs` after Ctrl-C.

    A problem's tours are drawn once, for all its runs. All problems go seed by seed together, so
    that an early end leaves them the same seeds.
    """
    problems = {run.problem_name: run.problem for run, __ in wanted}
    study = {
        (run, speed): Series(problems[run.problem_name], run.variant(speed))
        for run, speed in wanted
    }
    if not study:
        return {}, runs
    run_study(list(study.values()), 1, runs, progress)
    if not (finished := level(list(study.values()))):
        raise KeyboardInterrupt
    return {key: series.results for key, series in study.items()}, finished


def percentile(values: Floats, printed: float) -> float:
    """The share of runs below the printed figure. Those that round to it count as half."""
    return float(50 * ((values < printed - 0.5).mean() + (values < printed + 0.5).mean()))


def _distribution(figure: str, values: Floats, printed: float) -> Distribution:
    least, most = float(values.min()), float(values.max())
    counts, edges = np.histogram(values, BINS, (least - 0.5, most + 0.5))
    printed_bin = int(edges.searchsorted(printed)) - 1
    return Distribution(
        figure, percentile(values, printed), least, most, counts.tolist(), printed_bin, values
    )


def _verdict(claim: Claim, found: list[list[RunResult]]) -> Verdict:
    """Over the seeds on which each of its runs has a plan."""
    judged = []
    for findings in zip(*found, strict=True):
        solved = [each for each in findings if isinstance(each, Totals)]
        if len(solved) == len(findings):
            judged.append(solved)
    margins = list(map(claim.margin, judged))
    holds, fails = sum(each > 0 for each in margins), sum(each < 0 for each in margins)
    mean_gap = fmean(map(claim.gap, judged)) if claim.gap else None
    return Verdict(claim, holds, margins.count(0), fails, mean_gap)
