"""Which way each rule of `best` moves."""

import math
import time

import numpy as np
import pytest

from tests.methods.best.test_moves import draft_of
from wgt_classic import Frota, Fusion, Problem, Tempo, Xyp
from wgt_classic.files.loading import bundled_case
from wgt_classic.methods.best.annealing import Annealing, Chain
from wgt_classic.methods.best.budget import Budget
from wgt_classic.methods.best.day import Day, total_cost
from wgt_classic.methods.best.insertion import insert
from wgt_classic.methods.best.penalties import PROHIBITIVE, Penalties
from wgt_classic.methods.best.pool import Pool
from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.best.search import Search
from wgt_classic.methods.best.settings import Settings
from wgt_classic.methods.best.starts import random_start

CE51 = Rules(*bundled_case("CE51", 15), None, None)


def test_a_rise_is_accepted_with_the_chance_that_metropolis_gives():
    allowed = draft_of(CE51).allowed_rises(temperature=2, count=20_000)
    for rise in (-1, 0, 1, 4):
        chance = min(1, math.exp(-rise / 2))
        assert (rise <= allowed).mean() == pytest.approx(chance, abs=0.01)


def costs_while_annealing(temperature):
    draft = draft_of(CE51)
    chain = Chain(random_start(draft), PROHIBITIVE, CE51.available)
    annealing, costs = Annealing(draft, Pool(CE51)), []
    annealing.take_up(chain)
    for _ in range(80):
        annealing.step(temperature)
        costs.append(total_cost(CE51, chain.days))
    return np.array(costs[20:])  # once any overload of the start is gone


def test_a_cold_chain_only_descends_and_a_hot_one_climbs_too():
    cold, hot = costs_while_annealing(1e-9), costs_while_annealing(20)
    assert np.diff(cold).max() < 1e-6
    assert np.diff(hot).max() > 1
    assert cold[-1] < hot.min()


def test_each_chain_of_a_search_cools(monkeypatch):
    turns = []
    take_up, step = Annealing.take_up, Annealing.step
    monkeypatch.setattr(Annealing, "take_up", lambda *a: (turns.append([]), take_up(*a)))
    monkeypatch.setattr(Annealing, "step", lambda *a: (turns[-1].append(a[1]), step(*a)))
    budget = Budget(CE51, 3e6, None, time.monotonic)
    list(Search(CE51, budget, 1, Settings(most_chains=2, recombining_share=0)).run())
    assert all(turn == sorted(turn, reverse=True) for turn in turns)
    longest = max(turns, key=len)
    assert longest[0] > 10 * longest[-1] > 0
    assert longest[len(longest) // 2] > longest[0] / 3  # it is cold only near the end


def test_a_penalty_rises_while_its_own_rule_is_broken():
    overload, overtime = Penalties(1, 1).adjusted(is_overloaded=True, is_late=False)
    assert overload > 1 > overtime
    overload, overtime = Penalties(1, 1).adjusted(is_overloaded=False, is_late=True)
    assert overload < 1 < overtime


def test_a_penalty_holds_steady_if_its_rule_is_broken_in_11_steps_of_20():
    penalties = Penalties(1, 1)
    for step in range(20):
        penalties = penalties.adjusted(is_overloaded=step < 11, is_late=step < 10)
    assert penalties.overload == pytest.approx(1, abs=0.03)  # the steps compound
    assert penalties.overtime < 0.9


def two_shops(reload=0, capacity=5, tmax=5, tfixo=0):
    """Each takes a full load of 5, and is two hours there and back. The first has a vehicle."""
    problem = Problem(Xyp([0, 10, -10], [0, 0, 0], [0, 5, 5]))
    day = Tempo(tmax=tmax, tfixo=tfixo, velocidade=10)
    rules = Rules(problem, Frota([capacity], [100], [1]), day, Fusion("mixed", reload))
    draft = draft_of(rules)
    draft.start_from([Day(rules, 0, [[1, 0]])], rules.available)
    insert(draft, 2)
    return list(draft.days.values())


@pytest.mark.parametrize(
    ("options", "trips"),
    [
        ({"reload": 59}, [2]),
        ({"reload": 61}, [1, 1]),
        ({"tfixo": 29}, [2]),
        ({"tfixo": 31}, [1, 1]),
        ({"reload": 61, "capacity": 10}, [1]),
        ({"tmax": 3.9, "capacity": 10}, [1, 1]),
    ],
)
def test_insertion_hires_a_vehicle_only_where_the_day_has_no_room(options, trips):
    assert [len(day.trips) for day in two_shops(**options)] == trips


def test_insertion_counts_the_reload_in_the_hours_of_the_day():
    (day,) = two_shops(reload=30, tfixo=6)
    assert day.hours == pytest.approx(2 + 2 + 0.5 + 2 * 0.1)


def test_the_pool_keeps_the_shorter_day_and_offers_those_of_cheap_plans_first():
    one, other = (Day(CE51, 2, [[*order, 0]]) for order in ((1, 2, 3), (2, 1, 3)))
    shorter, longer = sorted([one, other], key=lambda day: day.distance)
    alone, overloaded = Day(CE51, 2, [[4, 0]]), Day(CE51, 0, [[*range(1, 20), 0]])
    pool = Pool(CE51)
    for day, plan_cost in ((longer, 9), (shorter, 9), (longer, 9), (alone, 5), (overloaded, 1)):
        pool.add([day], plan_cost)
    assert pool.days(10) == [alone, shorter]


@pytest.mark.parametrize("wrong", [{"ruin_chance": 2}, {"cold": 0}, {"most_chains": 0}])
def test_settings_are_checked(wrong):
    with pytest.raises(ValueError, match=r"between 0 and 1|above 0"):
        Settings(**wrong)
