"""Each mechanism of `best`, on a problem that needs it, with the others out of the way."""

import time
from itertools import cycle

import numpy as np
import pytest

from tests.methods.best.test_moves import draft_of
from wgt_classic import Frota, Problem, Tempo, Xyp
from wgt_classic.files.loading import bundled_case
from wgt_classic.methods.best.budget import Budget
from wgt_classic.methods.best.day import Day, total_cost, vehicles_used
from wgt_classic.methods.best.insertion import ruin_and_recreate
from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.best.search import Search
from wgt_classic.methods.best.settings import Settings
from wgt_classic.methods.best.starts import random_start

SWITCHES = {
    "moves": {"cross_exchange_chance": 0, "cyclic_transfer_chance": 0, "within_trip_chance": 0},
    "ruin": {"ruin_chance": 0},
    "recombination": {"recombining_share": 0},
    "cheaper fleets": {"tries_cheaper_fleets": False},
    "several starts": {"most_chains": 1},
}


def run(rules, *, without, starts=()):
    """Search briefly with some mechanisms off, perhaps from given plans."""
    off = {name: value for mechanism in without for name, value in SWITCHES[mechanism].items()}
    in_turn = cycle(starts)
    budget = Budget(rules, Settings().effort / 8, None, time.monotonic)
    start = (lambda _: next(in_turn)) if starts else random_start
    search = Search(rules, budget, 1, Settings(**off), start)
    for _ in search.run():
        pass
    return search.incumbent, budget.progress


def villages(count, size, apart):
    """Customers of demand 1. Each village is 10 from the depot, and its doors are 1 apart."""
    village = np.repeat(np.arange(-1, count), [1, *[size] * count])
    dist = np.where(village[:, None] == village, 1.0, apart)
    dist[0], dist[:, 0] = 10, 10
    np.fill_diagonal(dist, 0)
    points = np.arange(len(village))
    trips = [[*points[village == each].tolist(), 0] for each in range(count)]
    return Problem(Xyp(points, points, np.sign(points)), dist), trips


def test_recombination_joins_the_good_halves_of_two_plans():
    problem, (a, b, c, d) = villages(4, size=6, apart=20)
    rules = Rules(problem, Frota([6], [50], [1]), None, None)

    def muddled(one, other):
        return one[:3] + other[3:], other[:3] + one[3:]

    halves = (a, b, *muddled(c, d)), (*muddled(a, b), c, d)
    starts = [[Day(rules, 0, [trip]) for trip in trips] for trips in halves]
    plan, _ = run(rules, starts=starts, without=["moves", "ruin", "cheaper fleets"])
    assert sorted(day.trips for day in plan) == [[a], [b], [c], [d]]


def test_several_starts_beat_the_first():
    rules = Rules(*bundled_case("CE21-51A", 3), None, None)
    everything = ["moves", "ruin", "cheaper fleets", "recombination"]
    of_several, _ = run(rules, without=everything)
    first, _ = run(rules, without=[*everything, "several starts"])
    assert first is None or total_cost(rules, of_several) < total_cost(rules, first)
    assert of_several is not None


def test_an_attempt_spares_a_vehicle_that_no_move_would():
    problem, trips = villages(2, size=10, apart=60)
    rules = Rules(problem, Frota([20], [500], [1]), None, None)
    start = [Day(rules, 0, [trip]) for trip in trips]
    unchanged, _ = run(rules, starts=[start], without=["ruin", "recombination", "cheaper fleets"])
    spared, _ = run(rules, starts=[start], without=["ruin", "recombination"])
    assert len(unchanged) == 2
    assert total_cost(rules, spared) == 500 + 10 + 9 + 60 + 9 + 10


def test_an_attempt_finds_a_cheaper_type_that_no_move_would():
    """A small van must give up five customers, for whom the other has to go out of its way."""
    problem, trips = villages(2, size=10, apart=20)
    rules = Rules(problem, Frota([5, 15], [100, 500], [1, 1], [1, 2]), None, None)
    start = [Day(rules, 1, [trip]) for trip in trips]
    plan, _ = run(rules, starts=[start], without=["ruin", "recombination"])
    assert vehicles_used(rules, plan) == [1, 1]


@pytest.mark.parametrize(("tmax", "budgets"), [(5.75, 3), (5.3, 1)])
def test_the_search_goes_on_only_while_a_cheaper_fleet_nearly_fits(tmax, budgets):
    """One van would need 5.8 hours."""
    problem, trips = villages(2, size=10, apart=20)
    day = Tempo(tmax=tmax, velocidade=10)
    rules = Rules(problem, Frota([20], [500], [1]), day, None)
    start = [Day(rules, 0, [trip]) for trip in trips]
    plan, progress = run(rules, starts=[start], without=["recombination"])
    assert len(plan) == 2
    assert progress == pytest.approx(budgets, abs=0.1)


def test_only_ruin_hires_the_vehicle_that_a_start_lacks():
    problem, (a, b) = villages(2, size=8, apart=20)
    rules = Rules(problem, Frota([8], [50], [1]), None, None)
    start = [Day(rules, 0, [a[:-1] + b])]
    assert run(rules, starts=[start], without=["ruin"])[0] is None
    plan, _ = run(rules, starts=[start], without=["recombination", "cheaper fleets"])
    assert {frozenset(day.trips[0]) for day in plan} == {frozenset(a), frozenset(b)}


def test_a_ruin_takes_out_neighbours_and_so_leaves_other_villages_alone():
    problem, trips = villages(3, size=12, apart=20)
    rules = Rules(problem, Frota([12], [50], [1]), None, None)
    draft = draft_of(rules)
    draft.start_from([Day(rules, 0, [trip]) for trip in trips], rules.available)
    ruined = set()
    for _ in range(30):
        ruin_and_recreate(draft)
        ruined.add(tuple(draft.before))
        draft.undo()
    assert ruined == {(0,), (1,), (2,)}
