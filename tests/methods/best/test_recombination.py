"""The parts of `best` that choose among the pool's days, against brute force."""

import math
import time
from itertools import combinations, product
from random import Random

import numpy as np
import pytest

from wgt_classic import Frota, Problem, Xyp
from wgt_classic.methods.best.budget import FOR_AN_UNFINISHED_PLAN, Budget
from wgt_classic.methods.best.covering import Covering, FleetRange
from wgt_classic.methods.best.day import Day, total_cost, vehicles_used
from wgt_classic.methods.best.fleet_queue import FleetQueue
from wgt_classic.methods.best.partition import Partition
from wgt_classic.methods.best.rules import Rules

CUSTOMERS = [*range(1, 9)]


def small_pool(seed):
    """Eight customers of demand 1, a dear plan for them, and 45 other days."""
    random = Random(seed)
    x, y = ([random.uniform(0, 100) for _ in range(9)] for _ in "xy")
    frota = Frota([2, 3], [20, 35], [1, 1.1], [4, 2])
    rules = Rules(Problem(Xyp(x, y, [0, *[1] * 8])), frota, None, None)
    incumbent = [Day(rules, 0, [[first, first + 1, 0]]) for first in (1, 3, 5, 7)]
    groups = [group for size in (1, 2, 3) for group in combinations(CUSTOMERS, size)]
    pool = [Day(rules, int(len(group) == 3), [[*group, 0]]) for group in random.sample(groups, 45)]
    covering = Covering(rules, incumbent, pool, Budget(rules, 1e6, None, time.monotonic))
    return rules, [*incumbent, *pool], covering


def served_by(plan):
    return sorted(customer for day in plan for customer in day.customers())


def every_plan(days, unserved):
    if not unserved:
        yield []
        return
    for day in days:
        customers = set(day.customers())
        if min(unserved) in customers and customers <= unserved:
            yield from ([day, *rest] for rest in every_plan(days, unserved - customers))


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("fleet", [[4, 0], [1, 2], [3, 1]])
def test_the_exact_fit_is_the_cheapest_plan_on_its_fleet(seed, fleet):
    rules, days, covering = small_pool(seed)
    plans = [plan for plan in every_plan(days, {*CUSTOMERS}) if vehicles_used(rules, plan) == fleet]
    least = min((total_cost(rules, plan) for plan in plans), default=math.inf)
    numbers = np.array([*fleet, sum(fleet)], float)
    cover = covering.cheapest(FleetRange(numbers, numbers))
    found = covering.exact_fit(cover, cost_to_beat=min(least + 30, 1e6))
    if not plans:
        assert found is None
        return
    assert served_by(found) == CUSTOMERS
    assert vehicles_used(rules, found) == fleet
    assert total_cost(rules, found) == pytest.approx(least)
    assert covering.exact_fit(cover, cost_to_beat=least) is None


def test_the_search_for_an_exact_fit_begins_with_the_hardest_customer():
    """So it gives up at once if some customer has no day at all."""
    rules, days, _ = small_pool(0)
    days = [day for day in days if 5 not in day.customers()]
    effort = Budget(rules, 1e6, None, time.monotonic)
    partition = Partition(days, [0.0] * len(days), effort)
    effort.spent = 0
    assert partition.cheapest(range(1, 9), [4, 2], margin=1) is None
    assert effort.spent == FOR_AN_UNFINISHED_PLAN.of(8)


@pytest.mark.parametrize("seed", range(5, 8))
def test_a_fleet_gets_a_turn_only_if_it_has_room_for_the_load(seed):
    rules, _, covering = small_pool(seed)
    queue = FleetQueue(rules, covering)
    covers = filter(None, (queue.next_cover() for _ in range(2500)))
    fleets = {tuple(cover.fleet.most[:-1]) for cover in covers}
    roomy = {
        (small, large) for small, large in product(range(5), range(3)) if 2 * small + 3 * large >= 8
    }
    assert fleets == roomy
