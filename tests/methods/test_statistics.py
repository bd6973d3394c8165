"""A sweep's summary, against figures worked by hand."""

import pytest

from wgt_classic import UnsolvableError
from wgt_classic.methods.statistics import Sample, summarised
from wgt_classic.methods.trials import Totals, Trial

NO_PLAN = Trial(1, UnsolvableError("no plan"))


def run(cost, distance=0, **fleet):
    return Trial(1, Totals(fleet, "", distance, 0, cost, cost, 1))


def test_the_summary_of_four_tours_of_which_one_has_no_plan():
    found = [run(10, 1, A=1, B=2), run(14, 2, A=3), NO_PLAN, run(18, 6, A=2, C=1)]
    first = [run(12), run(14), run(9), run(10)]
    summary = summarised(found, first)
    assert summary.no_plan == 1
    assert (summary.cost.mean, summary.cost.deviation) == (14, 4)  # (16 + 0 + 16) / 2 = 4 x 4
    assert summary.distance.mean == 3
    assert summary.mean_fleet == {"A": 6 / 3, "B": 2 / 3, "C": 1 / 3}
    assert summary.extra_cost.values == [-2, 0, 8]
    assert summary.extra_cost.standard_error == pytest.approx((56 / 2 / 3) ** 0.5)
    assert summary.wins_ties_losses == (1, 1, 1)


def test_one_tour_has_no_spread_and_none_has_no_mean():
    assert summarised([run(5)], [run(5)]).cost.deviation is None
    assert summarised([NO_PLAN], [run(5)]).cost.mean is None


@pytest.mark.parametrize(("size", "t"), [(2, 12.706), (3, 4.303), (10, 2.262), (201, 1.972)])
def test_the_interval_is_that_of_a_printed_t_table(size, t):
    sample = Sample(list(range(size)))
    low, high = sample.interval
    assert (low + high) / 2 == pytest.approx(sample.mean)
    assert (high - low) / 2 / sample.standard_error == pytest.approx(t, abs=0.001)


def test_one_tour_has_a_mean_and_no_interval():
    assert (Sample([7.0]).mean, Sample([7.0]).interval) == (7, None)


def test_the_share_of_variable_costs_is_a_percentage_of_the_total():
    assert Totals({"A": 1}, "A1", 30, 150, 50, 200, 10).share == 25
