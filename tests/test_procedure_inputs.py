"""What the procedures accept, and how they name what they refuse."""

import numpy as np
import pytest

from wgt_classic import (
    Frota,
    Problem,
    Tariff,
    Tempo,
    UnsolvableError,
    WgtError,
    Xyp,
    load_fleet,
    load_problem,
    solve,
)
from wgt_classic.costkm import costkm
from wgt_classic.opt2 import opt2
from wgt_classic.resumo import resumo
from wgt_classic.zonas import beyond_reach, zonas

LINE = Xyp([0, 1, 50], [0, 0, 0], [0, 4, 5])


def test_the_working_day_may_be_left_out_but_not_be_negative():
    assert Tempo(velocidade=30).hours(60, 0, 0) == 2
    with pytest.raises(WgtError, match="Tmax"):
        Tempo(tmax=-1, velocidade=30)
    with pytest.raises(WgtError, match="needs Tmax"):
        Tempo(velocidade=30, prize="proportional")


@pytest.mark.parametrize(
    ("dist", "message"),
    [
        ([[0, 1, 2], [1, 0, 3]], "not square"),
        ([[0, 1, 2], [1, 0, -3], [2, 3, 0]], "row 2, column 3"),
        ([[0, 1, 2], [1, 0, 3], [2, 4, 0]], r"d\(2,3\) = 3.0 but d\(3,2\) = 4.0"),
    ],
)
def test_a_bad_matrix_is_refused_at_its_cell(dist, message):
    with pytest.raises(WgtError, match=message):
        Problem(LINE, dist)


def test_a_refused_cell_is_named_in_portuguese_too():
    with pytest.raises(WgtError) as refusal:
        Problem(LINE, [[0, 1, 2], [1, 0, -3], [2, 3, 0]])
    assert "linha 2, coluna 3" in refusal.value.phrase.pt


@pytest.mark.parametrize(
    ("capacity", "tmax", "message"),
    [(4, 20, "point 3 cannot be served: its demand 5"), (9, 8, "point 3 .* takes 10 h")],
)
def test_a_customer_who_cannot_be_served_is_named_with_the_cause(capacity, tmax, message):
    with pytest.raises(UnsolvableError, match=message):
        solve(Problem(LINE), Frota([capacity], [1], [1]), Tempo(tmax=tmax, velocidade=10))


def test_costkm_is_infinite_where_no_trip_is_possible():
    cost = costkm(Problem(LINE), np.arange(3), Tariff(Frota([1], [1], [1])))
    assert cost.band.tolist() == [[np.inf, np.inf]]


def test_a_correction_changes_that_point_alone():
    corrected = LINE.corrected(1, x=7, y=8, p=9)
    assert [corrected.x.tolist(), corrected.y.tolist()] == [[0, 7, 50], [0, 8, 0]]
    assert corrected.p.tolist() == [0, 9, 5]
    assert LINE.p.tolist() == [0, 4, 5]


def test_without_fusion_each_zone_has_a_vehicle_of_its_own():
    summary = solve(Problem(LINE), Frota([5], [1], [1])).resumo
    assert summary.trips_by_vehicle == ((0,), (1,))


def test_the_first_customer_beyond_reach_is_found():
    assert beyond_reach(Problem(LINE), Tariff(Frota([4], [1], [1]))) == 2
    assert beyond_reach(Problem(LINE), Tariff(Frota([5], [1], [1]))) is None


def test_a_point_has_its_name_or_none():
    xyp = Xyp([0, 1], [0, 0], [0, 4], names=["", "Mill"])
    assert [xyp.name(0), xyp.name(1)] == [None, "Mill"]


def test_no_procedure_prices_a_plan_that_could_not_be_driven():
    problem, tariff = load_problem("CE51"), Tariff(load_fleet(15))
    tour = np.arange(51)
    cut = zonas(problem, tour, tariff).cut
    for call, fault in [
        (lambda: zonas(problem, tour[:-10], tariff), "lacks 41, 42, 43, 44, 45 and 5 more"),
        (lambda: costkm(problem, tour[:-1], tariff), "lacks 50"),
        (lambda: cut.trips(tour[:-10]), "the tour that was cut"),
        (lambda: resumo(problem, [[1, 2], [2, 3]], tariff), "customer 2 is in more than one"),
        (lambda: resumo(problem, [[1, 0, 2]], tariff), "without the depot"),
        (lambda: resumo(problem, [[1], []], tariff), "a list of customers"),
        (lambda: resumo(problem, [range(1, 9)], tariff, [0]), "can carry it"),
    ]:
        with pytest.raises(WgtError, match=fault):
            call()
    assert resumo(problem, [[1, 2]], tariff).load == problem.xyp.p[1:3].sum()


def test_a_cost_takes_any_whole_position():
    cost = costkm(load_problem("CW13"), np.arange(13), Tariff(load_fleet(1)))
    assert cost.of(0, 2.0) == cost.of(np.int8(0), 2) == cost.of(0, 2) < np.inf
    assert cost.of(-2, 0) == cost.of(12, 13) == cost.of(99, 100) == np.inf
    with pytest.raises(WgtError, match="m must be a whole number"):
        cost.of(0, 1.5)


def test_opt2_ends_or_refuses():
    noise = np.random.default_rng(1).random((8, 8))
    even = noise + noise.T
    for dist, tour in [(1e6 + 5 * noise, range(8)), (-even, range(8)), (even, [1])]:
        with pytest.raises(WgtError):
            opt2(dist, tour)
    assert sorted(opt2(1e9 + 5 * noise, range(8))) == list(range(8))
    assert sorted(opt2(even, [1, 4, 2, 7])) == [1, 2, 4, 7]
