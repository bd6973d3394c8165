import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import listing_1987
from tests.oracles import all_cuts, random_case, trip_cost
from wgt_classic.common.errors import UnsolvableError, WgtError
from wgt_classic.common.reals import round8
from wgt_classic.costkm import Tariff, costkm
from wgt_classic.critico import least_costs, stages
from wgt_classic.distancias import Problem, calcula, tour_length
from wgt_classic.frota import Frota
from wgt_classic.giro import giro
from wgt_classic.opt2 import after_swaps, opt2, opt2_steps
from wgt_classic.rotaleatoria import draws, rotaleatoria
from wgt_classic.tempo import Tempo
from wgt_classic.tuned import costkm as tuned_costkm
from wgt_classic.tuned import critico as tuned_critico
from wgt_classic.tuned import distancias as tuned_distancias
from wgt_classic.tuned import zonas as tuned_zonas
from wgt_classic.tuned.critico import least_costs as tuned_least_costs
from wgt_classic.xyp import Xyp
from wgt_classic.zonas import zonas


def giant_tour(problem, seed):
    return giro(opt2(problem.dist, rotaleatoria(len(problem), seed)))


def line(*demands):
    """Customers at 10, 20, 30... along a road, and the tour that takes them in order."""
    n = len(demands) + 1
    return Problem(Xyp(np.arange(n) * 10, [0] * n, [0, *demands])), np.arange(n)


def assert_equals_the_listing(problem, frota, tempo, seed):
    tour, zones, path_cost = listing_1987.run(*listing_1987.inputs(problem, frota, tempo), seed)
    ours = giant_tour(problem, seed)
    zoning = zonas(problem, ours, Tariff(frota, tempo))
    assert (ours + 1).tolist() == tour
    assert [[point + 1 for point in zone.points] for zone in zoning.resumo.zones] == zones
    assert zoning.cut.cost == path_cost


@given(st.floats(allow_nan=False, min_value=-1e300, max_value=1e300))
def test_round8_is_decimal_rounding(value):
    assert round8([value])[0] == float(f"{value:.7e}")


@pytest.mark.parametrize("value", [1.00000005, 9.99999995, 99999999.5, 0.999999996, 1e-15, 1e8])
def test_round8_at_ties_and_decades(value):
    assert round8([value])[0] == float(f"{value:.7e}")


def test_calcula_equals_the_listing():
    x, y = np.random.default_rng(1).uniform(-500, 500, (2, 70))
    expected = listing_1987.calcula(70, listing_1987.from_one(x), listing_1987.from_one(y))
    dist = calcula(Xyp(x, y, np.zeros(70)))
    np.fill_diagonal(dist, 9e9)
    assert dist.tolist() == [row[1:] for row in expected[1:]]


@pytest.mark.parametrize("seed", range(120))
def test_a_run_equals_the_listing(seed):
    assert_equals_the_listing(*random_case(seed, customers=1 + seed % 25), seed)


@pytest.mark.parametrize("seed", range(30))
def test_opt2_leaves_no_shortening_swap(seed):
    problem, _, _ = random_case(seed, customers=1 + seed)
    start = rotaleatoria(len(problem), seed)
    assert list(dict.fromkeys(point for _, point in draws(len(problem), seed))) == start.tolist()
    tour = opt2(problem.dist, start)
    length = tour_length(problem.dist, tour)
    assert sorted(tour) == list(range(len(problem)))
    for i, j in combinations(range(len(tour) + 1), 2):
        other = np.concatenate([tour[:i], tour[i:j][::-1], tour[j:]])
        assert tour_length(problem.dist, other) > length - 1e-9
    steps = list(opt2_steps(problem.dist, start))
    assert after_swaps(start, [step.swap for step in steps if step.swap]).tolist() == tour.tolist()
    saved = sum(step.swap.dant - step.swap.ddep for step in steps if step.swap)
    assert length == pytest.approx(tour_length(problem.dist, start) - saved)
    assert steps[-1].somaflag == len(problem)


@pytest.mark.parametrize("seed", range(150))
def test_critico_equals_brute_force(seed):
    problem, frota, tempo = random_case(seed)
    if tempo and seed % 2:
        tempo = replace(tempo, prize="proportional")
    tour = giant_tour(problem, seed)
    cut = zonas(problem, tour, Tariff(frota, tempo)).cut

    def price(trips):
        return sum(trip_cost(problem, frota, tempo, trip) for trip in trips)

    least = min(map(price, all_cuts(problem, frota, tempo, tour[1:])))
    assert cut.cost == pytest.approx(least)
    assert price(cut.trips(tour)) == pytest.approx(least)


@pytest.mark.parametrize("seed", range(40))
def test_the_last_stage_equals_the_single_pass(seed):
    problem, frota, tempo = random_case(seed, customers=1 + seed)
    cost = costkm(problem, giant_tour(problem, seed), Tariff(frota, tempo))
    *_, last = stages(cost)
    assert last.f.tolist() == least_costs(cost).tolist() == tuned_least_costs(cost).tolist()
    assert [last.f[i] + cost.of(i, j) for j, i in enumerate(last.imin)] == last.f.tolist()


def test_the_smallest_vehicle_goes_even_when_a_larger_is_cheaper():
    summary = zonas(*line(5), Tariff(Frota([5, 50], [100, 1], [1, 1]))).resumo
    assert (summary.mix, summary.total_cost) == ("A1", 120)


@given(st.integers(0, 10**6), st.integers(1, 30), st.booleans())
def test_the_tuned_twins_equal_the_procedures_and_the_listing(seed, customers, proportional):
    problem, frota, tempo = random_case(seed, customers)
    assert_equals_the_listing(problem, frota, tempo, seed)
    tempo = replace(tempo, prize="proportional") if tempo and proportional else tempo
    tour = giant_tour(problem, seed)
    assert tuned_zonas.giant_tour(problem, seed).tolist() == tour.tolist()
    assert tuned_distancias.calcula(problem.xyp).tolist() == calcula(problem.xyp).tolist()
    plain = zonas(problem, tour, Tariff(frota, tempo))
    tuned = tuned_zonas.zonas(problem, tour, tuned_costkm.Tariff(frota, tempo))
    assert (plain.cost.band.tolist(), *plain[1:]) == (tuned.cost.band.tolist(), *tuned[1:])
    for one, other in zip(stages(plain.cost), tuned_critico.stages(plain.cost), strict=True):
        assert (one.f.tolist(), one.imin.tolist()) == (other.f.tolist(), other.imin.tolist())


def test_many_loads_get_the_vehicles_that_each_would_alone():
    frota, loads = Frota([3, 5, 5, 9], [1] * 4, [1] * 4), np.arange(1200) / 100
    assert (
        tuned_costkm.Tariff(frota).vehicle(loads).tolist() == Tariff(frota).vehicle(loads).tolist()
    )


def test_the_prize_steers_the_cut_but_is_not_in_the_bill():
    tempo = Tempo(tmax=4, tcorte=2, velocidade=10)
    zoning = zonas(*line(5), Tariff(Frota([10], [100], [1]), tempo))
    assert (zoning.cut.cost, zoning.resumo.total_cost) == (70, 120)
    assert (zoning.resumo.hours, zoning.resumo.utilisation) == (2, 50)


def test_a_tie_goes_to_the_longest_last_trip():
    zoning = zonas(*line(1, 1, 1), Tariff(Frota([2], [10], [0])))
    assert zoning.cut.bounds == (0, 1, 3)


def test_a_cut_dearer_by_less_than_the_1987_tolerance_loses():
    zoning = zonas(*line(1, 1), Tariff(Frota([1, 2], [1, 2.005], [0, 0])))
    assert zoning.resumo.mix == "A2"


def test_fractional_loads_that_add_up_to_the_capacity_fit():
    assert zonas(*line(0.1, 0.2), Tariff(Frota([0.3], [100], [1]))).resumo.mix == "A1"
    assert zonas(*line(0.1, 0.20000001), Tariff(Frota([0.3], [100], [1]))).resumo.mix == "A2"


def test_an_unservable_customer_is_named_with_the_cause():
    frota = Frota([10], [1], [1])
    with pytest.raises(UnsolvableError, match=r"point 3 .* demand 11 .* capacity, 10"):
        zonas(*line(1, 11, 1), Tariff(frota))
    with pytest.raises(UnsolvableError, match=r"point 4 .* takes 6 h.* 5 h"):
        zonas(*line(1, 1, 1), Tariff(frota, Tempo(tmax=5, velocidade=10)))


def test_a_fleet_is_sorted_with_its_costs_and_limits():
    frota = Frota([30, 10], [3, 1], [0.3, 0.1], [None, 2])
    assert (frota.capv.tolist(), frota.cfv.tolist()) == ([10, 30], [1, 3])
    assert (frota.cvv.tolist(), frota.available, frota.reordered) == ([0.1, 0.3], (2, None), True)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: Xyp([0], [0], [0]), "at least 2 points"),
        (lambda: Xyp([0, 1], [0], [0, 1]), "one entry for each point"),
        (lambda: Xyp([0, 1], [0, 1], [0, -1]), "point 2: demand -1 cannot be negative"),
        (lambda: Xyp([0, math.nan], [0, 1], [0, 1]), "point 2: coordinate nan is not a number"),
        (lambda: Xyp([0, 1], [0, 1], [3, 1]), "the depot, but it has demand 3"),
        (lambda: Xyp(*np.zeros((3, 2001))), "the limit is 2000"),
        (lambda: Problem(Xyp([0, 0], [0, 0], [0, 1])), "matrix must be read"),
        (lambda: Problem(line(1)[0].xyp, [[0, 1], [2, 0]]), "asymmetric"),
        (lambda: Problem(line(1, 1)[0].xyp, [[0, 1], [1, 0]]), "for 2 points"),
        (lambda: Frota([0], [1], [1]), "capacity 0 must be above zero"),
        (lambda: Frota([1], [math.inf], [1]), "fixed cost inf is too large"),
        (lambda: Frota(*np.ones((3, 27))), "1 to 26"),
        (lambda: Tempo(tmax=8, velocidade=0), "speed.* above zero"),
        (lambda: Tempo(tmax=8, tcorte=9, velocidade=1), "Tcorte 9 is above Tmax 8"),
        (lambda: zonas(*line(1), Tariff(Frota([1], [1], [1], [1]))), "does not count vehicles"),
    ],
)
def test_unsound_values_are_refused_by_name(build, message):
    with pytest.raises(WgtError, match=message):
        build()
