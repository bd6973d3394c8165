import math
from collections import Counter
from dataclasses import replace
from itertools import combinations, product
from random import Random

import numpy as np
import pytest

from tests.oracles import all_cuts, random_case, recount, trip_cost
from wgt_classic import (
    Frota,
    Problem,
    Tariff,
    Tempo,
    UnsolvableError,
    Xyp,
    load_fleet,
    load_problem,
    solve,
)
from wgt_classic.files.loading import bundled_case
from wgt_classic.methods.cutting import cut
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.golden.exchanges import Exchanges
from wgt_classic.methods.golden.giant import from_each_starting_point
from wgt_classic.methods.golden.moves import OR_OPT, TWO_OPT, TripRow
from wgt_classic.methods.golden.savings import savings_plan
from wgt_classic.methods.many_runs import solutions
from wgt_classic.methods.solving import METHODS
from wgt_classic.tuned.many_tours import giant_tours
from wgt_classic.tuned.zonas import giant_tour


def assert_sound(problem, frota, tempo, summary, any_vehicle=False):
    """Each customer once, every limit kept, and the costs of an independent recount."""
    served = sorted(point for zone in summary.zones for point in zone.points)
    assert served == list(range(1, len(problem)))
    total = 0
    for zone in summary.zones:
        distance, load, hours = recount(problem, tempo, zone.points)
        assert (zone.distance, zone.load, zone.hours) == pytest.approx((distance, load, hours))
        assert trip_cost(problem, frota, tempo, zone.points, zone.vehicle) < math.inf
        total += frota.cfv[zone.vehicle] + distance * frota.cvv[zone.vehicle]
        assert frota.limited or any_vehicle or all(frota.capv[: zone.vehicle] < load)
    assert summary.total_cost == pytest.approx(total)
    for vehicle, count in Counter(zone.vehicle for zone in summary.zones).items():
        assert frota.available[vehicle] is None or count <= frota.available[vehicle]


def limited(frota, seed, most):
    rng = Random(seed)
    return frota.replace(available=[rng.choice([None, *range(most + 1)]) for _ in frota.capv])


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("timed", [False, True])
def test_every_method_gives_a_sound_plan(method, timed):
    for seed in range(12):
        problem, frota, tempo = random_case(seed, customers=1 + seed, timed=timed)
        solution = solve(problem, frota, tempo, seed=seed, method=method)
        assert_sound(problem, frota, tempo, solution.resumo, method == "best")
        assert (solution.giant_tour is not None) == (method in ("wgt", "sgt", "mgt"))


@pytest.mark.parametrize("method", METHODS)
def test_every_method_keeps_to_the_vehicles_available_or_says_so(method):
    solved = 0
    for seed in range(24):
        problem, frota, tempo = random_case(seed, customers=8)
        frota = limited(frota, seed, 3)
        try:
            summary = solve(problem, frota, tempo, seed=seed, method=method).resumo
        except UnsolvableError as error:
            assert "available" in str(error)
        else:
            assert_sound(problem, frota, tempo, summary)
            solved += 1
    assert solved > 10


def keeps_the_rule(problem, frota, trips, vehicles):
    """No type is overused, and a trip passes over a type only if all of those are out."""
    left = [math.inf if n is None else n - vehicles.count(v) for v, n in enumerate(frota.available)]
    return min(left) >= 0 and not any(
        left[smaller] and frota.capv[smaller] >= sum(problem.xyp.p[trip])
        for trip, vehicle in zip(trips, vehicles, strict=True)
        for smaller in range(vehicle)
    )


@pytest.mark.parametrize("seed", range(160))
def test_the_limited_cut_equals_brute_force(seed):
    problem, ample, tempo = random_case(seed, customers=2 + seed % 5)
    frota, tour = limited(ample, seed, 2), giant_tour(problem, seed)
    plan, exhaustive = cut(problem, tour, Tariff(frota, tempo))
    free, _ = cut(problem, tour, Tariff(ample, tempo))
    least = min(
        (
            sum(trip_cost(problem, frota, tempo, *each) for each in zip(trips, types, strict=True))
            for trips in all_cuts(problem, frota, tempo, tour[1:])
            for types in product(range(len(frota)), repeat=len(trips))
            if keeps_the_rule(problem, frota, trips, types)
        ),
        default=math.inf,
    )
    if keeps_the_rule(problem, frota, free.trips, free.vehicles):
        least = free.cost  # nothing ran out
    assert exhaustive
    assert (plan.cost if plan else math.inf) == pytest.approx(least)
    assert plan is None or keeps_the_rule(problem, frota, plan.trips, plan.vehicles)


def test_a_limited_cut_that_drops_choices_says_so():
    problem, frota = bundled_case("CE51-76", 13)
    frota = frota.replace(available=[1, 1, 1, 3, 3, 3])
    plan, exhaustive = cut(problem, giant_tour(problem, 1), Tariff(frota), most_labels=1000)
    assert not exhaustive
    assert all(plan.vehicles.count(v) <= limit for v, limit in enumerate(frota.available))


def test_best_finds_a_plan_where_only_a_tight_packing_fits():
    demand = [0, 9, 8, 7, 6, 5, 5, 4, 3, 2, 1]
    problem = Problem(Xyp(np.arange(11), np.zeros(11), demand))
    frota = Frota([10], [5], [1], [5])
    with pytest.raises(UnsolvableError, match="no cut fits"):
        solve(problem, frota, seed=1)
    assert solve(problem, frota, seed=1, method="best").resumo.mix == "A5"


@pytest.mark.parametrize("seed", range(10))
def test_each_move_is_measured_as_it_is_made(seed):
    problem, frota, _ = random_case(seed, customers=9)
    line = TripRow(problem, cut(problem, giant_tour(problem, seed), Tariff(frota))[0].trips)
    pairs = np.nonzero(~np.eye(len(line.trip), dtype=bool))
    for move in (*TWO_OPT, *OR_OPT):
        outcome = move.measure(line, *pairs)
        for index, (p, q) in enumerate(zip(outcome.p, outcome.q, strict=True)):
            for trip, totals in zip(move.make(line, p, q), outcome[2:], strict=True):
                expected = *recount(problem, None, trip)[:2], len(trip)
                assert totals[:, index].tolist() == pytest.approx(expected, abs=1e-9)


def two_opt_neighbours(trips):
    trips = [*trips, []]
    for trip in trips:
        for i, j in combinations(range(len(trip) + 1), 2):
            yield [trip], [trip[:i] + trip[i:j][::-1] + trip[j:]]
    for a, b in combinations(trips, 2):
        for i, j in product(range(len(a) + 1), range(len(b) + 1)):
            yield [a, b], [a[:i] + b[j:], b[:j] + a[i:]]
            yield [a, b], [a[:i] + b[:j][::-1], a[i:][::-1] + b[j:]]


def or_opt_neighbours(trips):
    for a, length in product(trips, (1, 2, 3)):
        for i, way in product(range(len(a) - length + 1), (1, -1)):
            chain, rest = a[i : i + length][::way], a[:i] + a[i + length :]
            for j in {*range(len(rest) + 1)} - {i}:
                yield [a], [rest[:j] + chain + rest[j:]]
            for b in (b for b in [*trips, []] if b is not a):
                for j in range(len(b) + 1):
                    yield [a, b], [rest, b[:j] + chain + b[j:]]


@pytest.mark.parametrize(
    ("moves", "neighbours"), [(TWO_OPT, two_opt_neighbours), (OR_OPT, or_opt_neighbours)]
)
@pytest.mark.parametrize("seed", range(20))
def test_exchanges_never_worsen_and_leave_no_saving_move(seed, moves, neighbours):
    problem, frota, tempo = random_case(seed, customers=12)
    tariff = Tariff(frota, tempo)
    start, _ = cut(problem, np.arange(len(problem)), tariff)
    plan = Exchanges(problem, tariff, moves).improve(start)

    def price(trips):
        return sum(trip_cost(problem, frota, tempo, trip) for trip in trips if trip)

    assert plan.cost == pytest.approx(price(plan.trips))
    assert plan.cost <= start.cost
    assert all(price(new) > price(old) - 1e-5 for old, new in neighbours(plan.trips))


def plain_savings(problem, frota, tempo, formula, gamma):
    """Equations 6.1-6.5, every pair of ends priced from scratch at every join."""

    def saving(a, b):
        cost = [trip_cost(problem, frota, tempo, trip) for trip in (a, b, a + b)]
        if cost[2] == math.inf:
            return 0
        i, j = a[-1], b[0]
        if formula == "cw":
            return problem.dist[0, i] + problem.dist[0, j] - problem.dist[i, j]
        loads = [sum(problem.xyp.p[trip]) for trip in (a, b, a + b)]
        va, vb, v = (np.argmax(frota.capv >= load) for load in loads)
        room, bonus = frota.capv[v] - loads[2], 0
        if formula == "oos" and room:
            bonus = frota.cfv[np.argmax(frota.capv >= room)]
        if formula == "ros":
            bonus = [0, *frota.cfv[frota.capv <= room]][-1] * (v > max(va, vb))
            bonus += (1 - gamma) * problem.dist[i, j] * frota.cvv[v]
        return cost[0] + cost[1] - cost[2] + bonus

    trips = [[point] for point in range(1, len(problem))]
    while len(trips) > 1:
        ways = product(combinations(trips, 2), (1, -1), (1, -1))
        (a, b), s, t = max(ways, key=lambda w: saving(w[0][0][:: w[1]], w[0][1][:: w[2]]))
        if saving(a[::s], b[::t]) <= 0:
            break
        trips = [trip for trip in trips if trip not in (a, b)] + [a[::s] + b[::t]]
    return trips


@pytest.mark.parametrize(
    ("formula", "gamma"), [("cw", 1), ("cs", 1), ("oos", 1), ("ros", 1), ("ros", 0.4)]
)
@pytest.mark.parametrize("seed", range(6))
def test_savings_equal_a_plain_reading_of_the_equations(seed, formula, gamma):
    small, frota, tempo = random_case(seed, customers=10)
    # Real coordinates, so that no two savings tie.
    problem = Problem(Xyp(*np.random.default_rng(seed).uniform(0, 40, (2, 11)), small.xyp.p))
    plan = savings_plan(problem, Tariff(frota, tempo), formula, gamma)
    expected = plain_savings(problem, frota, tempo, formula, gamma)
    assert sorted(map(sorted, plan.trips)) == sorted(map(sorted, expected))


def test_mgt_starts_at_as_many_customers_as_fill_the_largest_vehicle():
    problem = Problem(Xyp(range(6), [0] * 6, [0, 4, 3, 3, 1, 1]))
    tours = from_each_starting_point(problem, np.arange(1, 6), Tariff(Frota([10], [1], [1])))
    assert [tour[1] for tour in tours] == [1, 2, 3]


def test_more_work_never_costs_more():
    case = bundled_case("CE51", 16)

    def cost(method, starts=None):
        return solve(*case, seed=4, method=method, starts=starts).resumo.total_cost

    assert cost("sgt") == cost("wgt", 25) < cost("wgt")
    assert max(cost("mgt+2opt"), cost("mgt+oropt")) < cost("mgt")
    assert cost("mgt", 5) <= cost("mgt")
    assert cost("ros-gamma") <= cost("ros")


def test_ctrl_c_gives_the_best_so_far():
    def interrupt(share):
        if share > 0.1:
            raise KeyboardInterrupt

    case = bundled_case("CE51", 15)
    stopped = solve(*case, seed=1, method="sgt", progress=interrupt, interruptible=True)
    assert stopped.interrupted
    assert stopped.resumo == solve(*case, seed=1, starts=3).resumo
    with pytest.raises(KeyboardInterrupt):
        solve(*case, seed=1, method="sgt", progress=interrupt)


@pytest.mark.parametrize("seed", range(24))
def test_many_tours_equal_one_at_a_time(seed):
    problem, frota, tempo = random_case(seed, customers=1 + 2 * seed)
    singly = [solve(problem, frota, tempo, seed=each) for each in range(20)]
    tours = giant_tours(problem, range(20))
    assert tours.tolist() == [list(one.giant_tour) for one in singly]
    assert list(solutions(problem, Variant(frota, tempo), tours, range(20))) == singly


@pytest.mark.parametrize("method", METHODS)
def test_every_method_names_a_customer_out_of_reach(method):
    problem = Problem(Xyp([0, 1, 90], [0, 0, 0], [0, 1, 1]))
    with pytest.raises(UnsolvableError, match="point 3 cannot be served"):
        solve(problem, Frota([5], [1], [1]), Tempo(tmax=8, velocidade=20), method=method)


def test_repricing_keeps_the_plan_and_changes_the_bill():
    problem, frota = bundled_case("CW13", 1)
    planned, repriced = (solve(problem, frota, seed=2, reprice=cvv) for cvv in (None, [0.5, 1, 2]))
    assert_sound(problem, frota.replace(cvv=[0.5, 1, 2]), None, repriced.resumo)
    assert replace(repriced, resumo=planned.resumo, unfused=planned.unfused) == planned
    assert repriced.resumo.distance == planned.resumo.distance


@pytest.mark.parametrize("name", ["CW13", "CE51", "CE101"])
def test_a_short_day_is_refused_once_with_the_shortest_that_would_do(name):
    problem, frota = load_problem(name), load_fleet(19)

    def within(tmax):
        return solve(problem, frota, Tempo(tmax=tmax, tfixo=20, velocidade=7), seed=1)

    with pytest.raises(UnsolvableError) as refusal:
        within(1)
    assert str(refusal.value).count("cannot be served") == 1
    shortest = float(str(refusal.value).partition("shortest day that would do is ")[2][:-2])
    assert within(shortest).resumo.zones
    with pytest.raises(UnsolvableError):
        within(shortest - 0.01)
