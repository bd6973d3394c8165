"""What the procedures accept, and how they name what they refuse."""

import numpy as np
import pytest

from wgt_classic import Frota, Problem, Tariff, Tempo, UnsolvableError, WgtError, Xyp, solve
from wgt_classic.costkm import costkm
from wgt_classic.zonas import beyond_reach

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
