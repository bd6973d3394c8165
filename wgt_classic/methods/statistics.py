"""What a series of runs comes to, alone and beside another on the same seeds."""

import math
from collections import Counter
from collections.abc import Sequence
from functools import cache
from statistics import fmean, stdev
from typing import NamedTuple

import numpy as np

from wgt_classic.common.reals import NOISE
from wgt_classic.methods.trials import Trial


class Sample(NamedTuple):
    """A sample has one figure for each tour."""

    values: list[float]

    @property
    def mean(self) -> float | None:
        return fmean(self.values) if self.values else None

    @property
    def deviation(self) -> float | None:
        """This is the sample's standard deviation, which takes two tours."""
        return stdev(self.values) if len(self.values) > 1 else None

    @property
    def standard_error(self) -> float | None:
        deviation = self.deviation
        return None if deviation is None else deviation / math.sqrt(len(self.values))

    @property
    def interval(self) -> tuple[float, float] | None:
        """This is the mean's 95% confidence interval, by Student's t."""
        mean, error = self.mean, self.standard_error
        if mean is None or error is None:
            return None
        margin = _t_quantile(len(self.values) - 1) * error
        return mean - margin, mean + margin


@cache
def _t_quantile(freedom: int) -> float:
    """Find the t that bounds 95%.

    If t = sqrt(freedom) tan(a), a's density is cos(a) ^ (freedom - 1).
    """
    edges = np.linspace(0, min(math.pi / 2, 10 / math.sqrt(freedom)), 10_001)
    areas = np.cumsum(np.cos((edges[:-1] + edges[1:]) / 2) ** (freedom - 1))
    return math.sqrt(freedom) * math.tan(np.interp(0.95, areas / areas[-1], edges[1:]))


class Summary(NamedTuple):
    """A summary has one series' results over many tours. Tours with no plan are only counted."""

    no_plan: int
    cost: Sample
    distance: Sample
    mean_fleet: dict[str, float]
    extra_cost: Sample  # over the first value's, on each tour where both have a plan

    @property
    def wins_ties_losses(self) -> tuple[int, int, int]:
        """A win is a tour on which this value is cheaper than the first."""
        extras = self.extra_cost.values
        return sum(x < 0 for x in extras), extras.count(0), sum(x > 0 for x in extras)


def summarised(trials: Sequence[Trial], first: Sequence[Trial]) -> Summary:
    """Sum up a series, beside the `first`.

    Both start from the same seed, and only the seeds that both have had are paired.
    """
    solved = [trial.totals for trial in trials if trial.totals]
    vehicles: Counter[str] = Counter()
    for each in solved:
        vehicles.update(each.fleet)
    extras = [
        difference(each.cost, other.cost)
        for each, other in zip(trials, first, strict=False)
        if each.cost is not None and other.cost is not None
    ]
    return Summary(
        no_plan=len(trials) - len(solved),
        cost=Sample([each.total_cost for each in solved]),
        distance=Sample([each.distance for each in solved]),
        mean_fleet={letter: vehicles[letter] / len(solved) for letter in sorted(vehicles)},
        extra_cost=Sample(extras),
    )


def difference(one: float, other: float) -> float:
    """Subtract two sums, and give 0 where they differ by rounding noise alone."""
    return 0.0 if math.isclose(one, other, rel_tol=NOISE) else one - other
