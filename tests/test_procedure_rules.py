"""Small direct tests of the procedures' rules and limits, worked by hand."""

import math
from itertools import pairwise

import numpy as np
import pytest

from wgt_classic import Frota, Problem, Tariff, Tempo, WgtError, Xyp
from wgt_classic.costkm import Cost
from wgt_classic.critico import critico, stages
from wgt_classic.distancias import calcula, check_distances, check_matrix
from wgt_classic.opt2 import opt2_steps
from wgt_classic.resumo import resumo
from wgt_classic.rotaleatoria import Rnd, next_seed
from wgt_classic.zonas import beyond_reach, unservable, zonas

LINE = Problem(Xyp([0, 10, 20], [0, 0, 0], [0, 2, 3]))
FLEET = Frota([9, 4], [50, 10], [2, 1], [3, None], names=["Van", "Bike"], plates=[["V1"], []])


def refusal(action, *arguments, **options):
    with pytest.raises(WgtError) as caught:
        action(*arguments, **options)
    return caught.value.phrase


def test_a_fleet_is_sorted_with_all_that_belongs_to_each_type():
    for frota in (FLEET, FLEET.replace()):
        assert (frota.cfv.tolist(), frota.available) == ([10, 50], (None, 3))
        assert (frota.names, frota.plates) == (("Bike", "Van"), ((), ("V1",)))
    assert Frota([1], [1], [1]).names == ("",)
    assert FLEET.replace(cfv=[1, 2], available=[0, 1]).available == (0, 1)
    assert FLEET.replace(cfv=[1, 2]).cfv.tolist() == [1, 2]
    assert FLEET.without_limits().available == (None, None)
    assert (FLEET.usable(2), FLEET.usable(5)) == ([2, 2], [5, 3])


def test_26_types_of_one_size_keep_their_order():
    assert Frota([5, 1] * 13, range(26), [1] * 26).cfv.tolist() == [
        *range(1, 26, 2),
        *range(0, 26, 2),
    ]


@pytest.mark.parametrize(
    ("action", "english", "portuguese"),
    [
        (lambda: Frota([1, 2], [1], [1, 2]), "one value for each", "um valor para cada"),
        (lambda: Frota([1], [1], [1], [1, 2]), "one value for each", "um valor para cada"),
        (lambda: Frota([1], [1], [1], [-1]), "whole and not negative", "inteiro e não negativo"),
        (lambda: Frota([1], [1], [1], [1.5]), "whole and not negative", "inteiro e não negativo"),
        (lambda: Frota([], [], []), "from 1 to 26", "de 1 a 26"),
        (lambda: Frota([1, 0], [1, 1], [1, 1]), "vehicle 2:", "veículo 2:"),
        (lambda: Xyp([0, 1], [0, 1], [0, -1]), "point 2:", "ponto 2:"),
        (lambda: Xyp([0, 1], [0], [0, 1]), "one entry for each", "um valor por ponto"),
        (lambda: Xyp([0, 1], [0, 1], [0, 1], ["a"]), "one entry for each", "um valor por ponto"),
        (lambda: Xyp([0], [0], [0]), "at least 2 points", "ao menos 2 pontos"),
        (lambda: Xyp(*np.zeros((3, 2001))), "2001 points are too many", "2001 pontos são demais"),
        (lambda: Xyp([0, 1], [0, 1], [7, 1]), "has demand 7", "tem peso 7"),
        (lambda: Xyp([0, 1], [0, 91], [0, 1], geographic=True), "latitude", "latitude"),
        (lambda: Tempo(velocidade=0), "Velocidade", "Velocidade"),
        (lambda: Tempo(velocidade=1, tmax=0), "Tmax", "Tmax"),
        (lambda: Tempo(velocidade=1, tmax=1, tcorte=2), "above Tmax 1", "maior que Tmax 1"),
        (lambda: Tempo(velocidade=1, prize="all"), "or a function", "ou uma função"),
        (lambda: Tempo(velocidade=1, prize="proportional"), "needs Tmax", "precisa de Tmax"),
        (lambda: Problem(Xyp([0, 0], [0, 0], [0, 1])), "must be read", "deve ser lida"),
        (lambda: Problem(LINE.xyp, [[0, 1], [1, 0]]), "for 2 points, but", "de 2 pontos, mas"),
        (lambda: check_distances([0, 1]), "not square", "não é quadrada"),
        (lambda: check_distances([[0, 1, 1], [1, 0, 1]]), "not square", "não é quadrada"),
        (lambda: check_distances([[0, -1], [1, 0]]), "row 1, column 2", "linha 1, coluna 2"),
        (
            lambda: check_distances([[0, 1], [1, 4]]),
            "row 2, column 2: a point cannot be 4",
            "4 de si",
        ),
        (lambda: check_matrix([[0, 1], [2, 0]]), "d(1,2) = 1.0 but d(2,1) = 2.0", "1.0 mas d(2,1)"),
        (lambda: zonas(LINE, np.arange(3), Tariff(FLEET)), "count vehicles", "conta veículos"),
    ],
)
def test_a_refusal_names_its_cause_in_both_languages(action, english, portuguese):
    message = refusal(action)
    assert english in message.en
    assert portuguese in message.pt


def test_each_limit_itself_is_allowed():
    assert len(Xyp(*np.zeros((3, 2000)))) == 2000
    assert Tempo(velocidade=1, tmax=4, tcorte=4).tcorte == 4
    day = Tariff(FLEET, Tempo(velocidade=1, tmax=8, tcorte=4))
    assert [bool(day.wins_prize(hours)) for hours in (4, 4.001)] == [True, False]
    assert [bool(day.overruns(hours)) for hours in (8, 8.001)] == [False, True]
    assert not Tariff(FLEET).wins_prize(0)
    assert not Tariff(FLEET).overruns(1e9)


def test_a_trip_that_is_too_heavy_stays_infinite_under_any_prize():
    day = Tempo(velocidade=1, tmax=8, tcorte=4, prize="proportional")
    assert Tariff(FLEET, day).cost(np.zeros(1), np.array([99.0]), 1).tolist() == [math.inf]


def test_only_the_times_that_were_given_are_stated():
    assert Tempo(velocidade=30, ttaxa=0.5).stated() == {"ttaxa": 0.5, "velocidade": 30}


def test_a_point_is_called_by_its_name_and_its_code():
    xyp = Xyp(*np.zeros((3, 5)), ["", "Mill", "", "Inn", "Q"], codes=["", "M", "K", "", "Q"])
    assert [xyp.label(i) for i in range(5)] == ["", "Mill (M)", "K", "Inn", "Q"]
    assert [xyp.called(i).en for i in range(3)] == ["point 1", "point 2 (Mill)", "point 3 (K)"]
    coded = Xyp(*np.zeros((3, 2)), ["A", "B"], codes=["A", "B"])
    assert (coded.name(1), coded.code(1), LINE.xyp.code(1)) == (None, "B", None)


def test_corrige_changes_one_point_of_a_copy():
    changed = LINE.xyp.corrected(1, 7, 8, 9)
    assert np.array([changed.x, changed.y, changed.p]).T.tolist()[1:] == [[7, 8, 9], [20, 0, 3]]
    assert LINE.xyp.x[1] == 10


def test_calcula_gives_straight_lines_or_great_circles():
    assert calcula(Xyp([0, 3, 1], [0, 4, 1], [0, 1, 1]))[0].tolist() == [0, 5, 1.4142136]
    one_degree = calcula(Xyp([10, 10], [0, 1], [0, 1], geographic=True))[0, 1]
    assert one_degree == pytest.approx(6371 * math.pi / 180)


def test_the_generator_counts_its_draws_and_a_numbered_seed_counts_on():
    rnd = Rnd(5)
    rnd.random(), rnd.random()
    assert (rnd.drawn, next_seed(7, 13)) == (7, 8)


def test_somaflag_returns_to_0_at_a_swap_and_ends_at_n():
    crossed = Problem(Xyp([0, 1, 0, 1], [0, 1, 1, 0], [0, 1, 1, 1]))
    steps = list(opt2_steps(crossed.dist, np.arange(4)))
    assert [(step.swap is None, step.somaflag) for step in steps] == [
        (False, 0),
        *((True, count) for count in (1, 2, 3, 4)),
    ]
    assert list(opt2_steps(np.zeros((4, 4)), np.arange(4)))[-1].somaflag == 4


def test_the_stages_are_numbered_and_a_free_plan_can_be_walked_back():
    cost = Cost(np.array([[1.0, 1.0]]))
    assert [stage.k for stage in stages(cost)] == [1, 2]
    assert list(pairwise(critico(Cost(np.zeros((1, 2)))).bounds)) == [(0, 1), (1, 2)]


def test_a_plan_is_repriced_on_the_same_vehicles():
    summary = resumo(LINE, [[1], [2]], Tariff(FLEET), [0, 1])
    assert (summary.total_cost, summary.hours) == (10 + 20 + 50 + 2 * 40, 0)
    other = summary.repriced(Frota([5, 8], [1, 2], [3, 4]))
    figures = [(z.vehicle, z.capacity, z.fixed_cost, z.variable_cost) for z in other.zones]
    assert figures == [(0, 5, 1, 60), (1, 8, 2, 160)]
    assert summary.zones[0].on(FLEET, 1).letter == "B"


def test_a_customer_is_beyond_reach_by_its_own_trip_there_and_back():
    def day(tmax):
        return Tariff(FLEET, Tempo(velocidade=10, tmax=tmax, tfixo=60))

    assert [beyond_reach(LINE, day(tmax)) for tmax in (2.9, 4.9, 5)] == [1, 2, None]
    assert "takes 5 h" in str(unservable(LINE, 2, day(4.9)))


def test_a_matrix_of_whole_numbers_becomes_reals():
    assert check_distances([[0, 1], [1, 0]]).dtype == np.float64
