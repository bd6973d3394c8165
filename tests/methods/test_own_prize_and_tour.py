"""A researcher's own prize and own tour, against the built-in ones and brute force."""

from dataclasses import replace
from itertools import pairwise, product

import numpy as np
import pytest

from wgt_classic import Tariff, Tempo, WgtError, load_fleet, load_problem, solve
from wgt_classic.zonas import zonas

CW13, FLEET = load_problem("CW13"), load_fleet(1)
TIMES = {"tmax": 9, "tfixo": 20, "ttaxa": 4, "velocidade": 30}


@pytest.mark.parametrize("method", ["wgt", "mgt+2opt", "ros"])
@pytest.mark.parametrize(
    ("name", "own"),
    [
        ("half", {"prize": lambda hours: 0.5 if hours <= 4.5 else 1}),
        ("half", {"prize": lambda hours: 0.5, "tcorte": 4.5}),
        ("proportional", {"prize": lambda hours: hours / 9, "tcorte": 4.5}),
    ],
)
def test_a_function_can_be_either_named_prize(method, name, own):
    def planned(**prize):
        return solve(CW13, FLEET, Tempo(**TIMES, **prize), seed=2, method=method, fusion="pairs")

    assert planned(**own) == planned(prize=name)


def test_without_tcorte_a_function_prices_every_trip():
    day = Tempo(**TIMES, prize=lambda hours: (hours / 9) ** 2)
    solution = solve(CW13, FLEET, day, seed=1)
    customers = solution.giant_tour[1:]

    def price(trip):
        distance = sum(CW13.dist[leg] for leg in pairwise((0, *trip, 0)))
        load = CW13.xyp.p[list(trip)].sum()
        hours = distance / 30 + len(trip) / 3 + load / 15
        if hours > 9 or load > FLEET.capv[-1]:
            return np.inf
        return distance + FLEET.cfv[FLEET.capv >= load][0] * (hours / 9) ** 2

    def cost(cuts):
        bounds = [0, *(place for place, is_cut in enumerate(cuts, 1) if is_cut), len(customers)]
        return sum(price(customers[start:end]) for start, end in pairwise(bounds))

    assert solution.path_cost == pytest.approx(min(map(cost, product([0, 1], repeat=11))))
    assert zonas(CW13, solution.giant_tour, Tariff(FLEET, day)).resumo == solution.resumo
    assert replace(day, tmax=12).longest_prized == 12


@pytest.mark.parametrize("share", [-0.1, 1.5, float("nan"), None, "half"])
def test_a_share_that_is_none_is_refused(share):
    with pytest.raises(WgtError, match=r"prize\([\d.]+\) must be a"):
        solve(CW13, FLEET, Tempo(**TIMES, prize=lambda hours: share), seed=1)


@pytest.mark.parametrize("available", [None, [1, 2, 2]])
def test_a_seeds_tour_gives_the_seeds_plan_from_wherever_it_starts(available):
    case = CW13, FLEET.replace(available=available), Tempo(**TIMES)
    options = {"fusion": "pairs", "reprice": [1, 2, 3]}
    drawn = solve(*case, seed=4, **options)
    for turn in (0, 5):
        given = solve(*case, tour=np.roll(drawn.giant_tour, turn), **options)
        assert given == replace(drawn, seed=None)
    assert "a given tour" in repr(given)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"tour": range(12)}, "lacks 12"),
        ({"tour": range(1, 14)}, "each from 0 to 12"),
        ({"tour": [0, *range(12)]}, "different points"),
        ({"tour": range(13), "method": "cw"}, "leave out method and starts"),
        ({"tour": range(13), "starts": 2}, "leave out method and starts"),
    ],
)
def test_a_tour_that_cannot_be_used_is_refused(options, cause):
    with pytest.raises(WgtError, match=cause):
        solve(CW13, FLEET, **options)
