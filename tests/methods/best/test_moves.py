"""The moves of `best`: what they weigh in arrays, against plain lists and a plain recount."""

import time
from itertools import permutations
from random import Random

import numpy as np
import pytest

from tests.oracles import random_case, recount
from wgt_classic import Frota, Fusion, Problem, Xyp
from wgt_classic.methods.best.budget import Budget
from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.insertion import ruin_and_recreate
from wgt_classic.methods.best.moves import cross_exchange, cyclic_transfer, sweep
from wgt_classic.methods.best.moves.layout import TO_THE_END, Layout
from wgt_classic.methods.best.moves.pairs import Pairs, PairSource
from wgt_classic.methods.best.penalties import Penalties
from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.best.settings import Settings

CUSTOMERS = 24
PENALTIES = Penalties(overload=0.7, overtime=9.0)


def draft_of(rules, seed=1):
    return Draft(rules, Budget(rules, 1e6, None, time.monotonic), Random(seed), Settings())


def random_draft(seed, trips_a_day=1):
    """Four trips in random order on random vehicles, so some are overloaded or late."""
    problem, frota, tempo = random_case(seed, CUSTOMERS, timed=True if trips_a_day > 1 else None)
    frota = frota.replace(available=[5] * len(frota))
    rules = Rules(problem, frota, tempo, Fusion("mixed") if trips_a_day > 1 else None)
    rng = Random(seed)
    order = rng.sample(range(1, CUSTOMERS + 1), CUSTOMERS)
    trips = [[*order[first:end], 0] for first, end in ((0, 1), (1, 6), (6, 14), (14, 24))]
    days = [
        Day(rules, rng.choice(rules.types), trips[first : first + trips_a_day])
        for first in range(0, 4, trips_a_day)
    ]
    draft = draft_of(rules, seed)
    draft.start_from(days, rules.available)
    draft.penalties = PENALTIES
    return draft


def price(draft):
    """The driving and the penalties, from the trips alone."""
    rules, total = draft.rules, 0
    for day in draft.days.values():
        hours = 0
        for trip in day.trips:
            distance, load, trip_hours = recount(rules.problem, rules.tempo, trip[:-1])
            total += distance * rules.frota.cvv[day.vehicle]
            total += max(0, load - rules.frota.capv[day.vehicle]) * PENALTIES.overload
            hours += trip_hours
        if rules.tempo:
            total += max(0, hours - rules.tempo.tmax) * PENALTIES.overtime
    return total


def served(draft):
    return sorted(point for day in draft.days.values() for point in day.customers())


def rise_of(move, draft):
    before = price(draft)
    assert move.make(draft)
    assert served(draft) == [*range(1, CUSTOMERS + 1)]
    rise = price(draft) - before
    draft.undo()
    return rise


@pytest.mark.parametrize("trips_a_day", [1, 2])
@pytest.mark.parametrize("seed", range(6))
def test_a_cross_exchange_is_weighed_exactly(seed, trips_a_day):
    draft = random_draft(seed, trips_a_day)
    layout, generator = Layout(draft), np.random.RandomState(seed)
    u, v = generator.randint(0, 2 * layout.middle, (2, 40))
    is_sound = (layout.stop[v] != 0) & ~layout.in_one_trip(u, v)
    pairs = Pairs(u, v, np.zeros(40)).where(is_sound)
    given, taken = [0, 1, 3, TO_THE_END], [1, 2, TO_THE_END]
    rises = cross_exchange.price_rises(draft, layout, pairs, given, taken)
    assert rises.size > 100
    for (i, j, pair), weighed in np.ndenumerate(rises):
        gaps = layout.gap_after(pairs.u[pair]), layout.gap_before(pairs.v[pair])
        move = cross_exchange.CrossExchange(*gaps, given[i], taken[j], allowed=0)
        assert rise_of(move, draft) == pytest.approx(weighed, abs=1e-5)


@pytest.mark.parametrize("seed", range(6))
def test_a_ring_is_never_dearer_than_it_was_weighed_and_seldom_cheaper(seed):
    """It may be cheaper: where a newcomer's best place goes, its second best is not weighed."""
    draft = random_draft(seed)
    layout = Layout(draft)
    rises = cyclic_transfer.price_rises(draft, layout, np.arange(layout.middle))
    stops = range(layout.middle)
    rings = [*permutations(stops, 2), *Random(seed).sample([*permutations(stops, 3)], 400)]
    errors = []
    for ring in rings:
        weighed = rises[ring, np.roll(ring, -1)].sum()
        if weighed < np.inf:
            links = [cyclic_transfer._link(layout, position) for position in ring]
            errors.append(weighed - rise_of(cyclic_transfer.CyclicTransfer(links, 0), draft))
    assert min(errors) > -1e-5
    assert np.mean(np.abs(errors) < 1e-5) > 0.75


@pytest.mark.parametrize("seed", range(6))
def test_a_cold_sweep_offers_every_kind_of_move_and_each_one_pays(seed):
    draft = random_draft(seed)
    source, kinds = PairSource(draft), set()
    for _ in range(30):
        for move in sweep(draft, source, temperature=1e-7)[:12]:
            assert rise_of(move, draft) < 1e-4
            kinds.add((type(move).__name__, len(getattr(move, "ring", ()))))
    assert kinds == {
        ("CrossExchange", 0),
        ("TwoOpt", 0),
        ("OrOpt", 0),
        ("CyclicTransfer", 2),
        ("CyclicTransfer", 3),
    }


@pytest.mark.parametrize("trips_a_day", [1, 2])
@pytest.mark.parametrize("seed", range(6))
def test_a_ruin_serves_everyone_again_within_the_fleet_and_can_be_undone(seed, trips_a_day):
    draft = random_draft(seed, trips_a_day)
    for turn in range(100):
        before = price(draft), dict(draft.days), draft.spare[:], draft.slot_of[1:]
        ruin_and_recreate(draft)
        draft.measure_changes()
        draft.settle()
        assert served(draft) == [*range(1, CUSTOMERS + 1)]
        for vehicle in draft.rules.types:
            used = sum(day.vehicle == vehicle for day in draft.days.values())
            assert used == 5 - draft.spare[vehicle] <= 5
        if turn % 2:
            draft.keep()
        else:
            draft.undo()
            after = pytest.approx(price(draft)), draft.days, draft.spare, draft.slot_of[1:]
            assert after == before


def test_two_heavy_customers_are_paired_however_far_apart():
    x, demands = list(range(101)), [0, 50, *[1] * 98, 50]
    rules = Rules(Problem(Xyp(x, [0] * 101, demands)), Frota([200], [1], [1]), None, None)
    draft = draft_of(rules, 1)
    halves = [*range(1, 51), 0], [*range(51, 101), 0]
    draft.start_from([Day(rules, 0, [trip]) for trip in halves], rules.available)
    layout = Layout(draft)
    pairs = PairSource(draft).draw(layout, temperature=1)
    replaced, coming = layout.stop[pairs.u + 1], layout.stop[pairs.v]
    assert ((replaced == 1) & (coming == 100)).any()
