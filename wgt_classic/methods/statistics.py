"""What one value of a sweep comes to over many tours, alone and beside the first value."""

import math
from collections import Counter
from collections.abc import Sequence
from statistics import fmean, stdev
from typing import NamedTuple

from wgt_classic.methods.many_runs import RunResult, Totals
from wgt_classic.reals import NOISE


class Sample(NamedTuple):
    """Some figures, one for each tour."""

    values: list[float]

    @property
    def mean(self) -> float | None:
        return fmean(self.values) if self.values else None

    @property
    def deviation(self) -> float | None:
        """The sample's standard deviation, which takes two tours."""
        return stdev(self.values) if len(self.values) > 1 else None

    @property
    def standard_error(self) -> float | None:
        deviation = self.deviation
        return None if deviation is None else deviation / math.sqrt(len(self.values))


class Summary(NamedTuple):
    """Over the tours that gave a plan."""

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


def summarised(found: Sequence[RunResult], first: Sequence[RunResult]) -> Summary:
    """`found` and `first` are on the same tours."""
    solved = [each for each in found if isinstance(each, Totals)]
    vehicles: Counter[str] = Counter()
    for each in solved:
        vehicles.update(each.fleet)
    extras = [
        difference(each.total_cost, other.total_cost)
        for each, other in zip(found, first, strict=True)
        if isinstance(each, Totals) and isinstance(other, Totals)
    ]
    return Summary(
        no_plan=len(found) - len(solved),
        cost=Sample([each.total_cost for each in solved]),
        distance=Sample([each.distance for each in solved]),
        mean_fleet={letter: vehicles[letter] / len(solved) for letter in sorted(vehicles)},
        extra_cost=Sample(extras),
    )


def difference(one: float, other: float) -> float:
    """0 where two sums differ by rounding noise alone."""
    return 0.0 if math.isclose(one, other, rel_tol=NOISE) else one - other
