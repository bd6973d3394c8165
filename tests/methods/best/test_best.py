"""`best` against brute force and an independent recount."""

import math
import os
import re
import signal
import threading
from collections import Counter
from functools import cache, partial
from itertools import count, islice, permutations
from pathlib import Path
from random import Random

import numpy as np
import pytest

from tests.oracles import partitions, random_case, recount
from wgt_classic import Frota, Fusion, Problem, Tariff, Tempo, UnsolvableError, Xyp, solve
from wgt_classic.files.bundled import BEST_KNOWN
from wgt_classic.files.loading import bundled_case
from wgt_classic.methods.best.method import best
from wgt_classic.methods.best.packing import packed
from wgt_classic.methods.best.recombination import Recombination
from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.best.settings import Settings
from wgt_classic.methods.highs import Interrupted, Program
from wgt_classic.methods.plan import Task
from wgt_classic.methods.solving import METHODS


@pytest.fixture
def brief(monkeypatch):
    briefly = partial(best, settings=Settings(effort=Settings().effort / 30))
    monkeypatch.setitem(METHODS, "best", METHODS["best"]._replace(attempts=briefly))


def awkward_case(seed, customers):
    """Any costs, equal capacities, limits, reload times and each kind of fusion."""
    rng = Random(seed)
    way = [None, "pairs", "exact", "mixed"][seed % 4]
    problem, _, tempo = random_case(seed // 4, customers, timed=True if way else None)
    types = range(rng.randint(1, 3))
    frota = Frota(
        [rng.choice([20, 20, 30, 45]) for _ in types],
        [rng.choice([0, 15, 40, 150]) for _ in types],
        [rng.choice([0, 0.5, 1, 2]) for _ in types],
        [rng.choice([None, 0, 1, customers // 4, customers // 3]) for _ in types],
    )
    return problem, frota, tempo, way and Fusion(way, rng.choice([0, 0, 45]))


def day_cost(problem, frota, tempo, fusion, trips, vehicle):
    distance, load, hours = np.array([recount(problem, tempo, trip) for trip in trips]).T
    most = 1 if not fusion else 2 if fusion.way == "pairs" else math.inf
    long = hours.sum() + (len(trips) - 1) * (fusion.reload / 60 if fusion else 0)
    if (
        len(trips) > most
        or load.max() > frota.capv[vehicle]
        or (tempo and long > tempo.tmax + 1e-9)
    ):
        return math.inf
    return frota.cfv[vehicle] + frota.cvv[vehicle] * distance.sum()


def brute_force(problem, frota, tempo, fusion):
    @cache
    def shortest(group):
        return min(permutations(group), key=lambda trip: recount(problem, None, trip)[0])

    @cache
    def on(group, vehicle):
        days = ([shortest(tuple(trip)) for trip in trips] for trips in partitions(list(group)))
        return min(day_cost(problem, frota, tempo, fusion, day, vehicle) for day in days)

    def assigned(groups, left):
        if not groups:
            return 0
        return min(
            (
                on(tuple(groups[0]), v) + assigned(groups[1:], [*left[:v], n - 1, *left[v + 1 :]])
                for v, n in enumerate(left)
                if n and on(tuple(groups[0]), v) < math.inf
            ),
            default=math.inf,
        )

    left = [99 if n is None else n for n in frota.available]
    return min(assigned(groups, left) for groups in partitions(list(range(1, len(problem)))))


def recounted(problem, frota, tempo, fusion, document):
    """The plan's cost, from its JSON alone; infinite if it breaks a rule."""
    zones = document["zones"]
    assert sorted(p for zone in zones for p in zone["points"]) == [*range(2, len(problem) + 1)]
    days = document.get("vehicles") or [z | {"zones": [i + 1]} for i, z in enumerate(zones)]
    assert sorted(z for day in days for z in day["zones"]) == [*range(1, len(zones) + 1)]
    for letter, used in Counter(day["vehicle"] for day in days).items():
        limit = frota.available[ord(letter) - 65]
        assert limit is None or used <= limit
    total = 0
    for day in days:
        trips = [[point - 1 for point in zones[z - 1]["points"]] for z in day["zones"]]
        total += day_cost(problem, frota, tempo, fusion, trips, ord(day["vehicle"]) - 65)
    return total


def cost_or_infinity(case, **options):
    try:
        return solve(*case[:3], fusion=case[3], **options).resumo.total_cost
    except UnsolvableError:
        return math.inf


@pytest.mark.parametrize("seed", range(240))
def test_a_small_plan_is_proved_optimal_or_proved_impossible(seed):
    case = awkward_case(seed, 1 + seed // 4 % 6)
    least = brute_force(*case)
    assert cost_or_infinity(case, method="best") == pytest.approx(least)
    if least < math.inf:
        document = solve(*case[:3], fusion=case[3], method="best").as_json()
        assert document["optimal"]
        assert recounted(*case, document) == pytest.approx(least)


def solvable_case(seed, customers):
    """An awkward case that has a plan: any limits are just enough for this seed's in 1987."""
    problem, frota, tempo, fusion = awkward_case(seed, customers)
    unlimited = frota.replace(available=[None] * len(frota))
    if not frota.limited:
        return problem, unlimited, tempo, fusion
    zones = solve(problem, unlimited, tempo, seed=seed).resumo.zones
    used = Counter(zone.vehicle for zone in zones)
    available = [used[vehicle] + seed % 2 for vehicle in range(len(frota))]
    return problem, frota.replace(available=available), tempo, fusion


@pytest.mark.parametrize("seed", range(60))
def test_a_larger_plan_passes_a_recount_and_never_loses_to_1987(brief, seed):
    case = solvable_case(seed, 13 + seed % 30)
    document = solve(*case[:3], fusion=case[3], method="best", seed=seed).as_json()
    assert not document["optimal"]
    assert recounted(*case, document) == pytest.approx(document["total_cost"])
    assert document["total_cost"] <= cost_or_infinity(case, seed=seed) + 1e-9


def test_cw13_is_settled():
    for fleet, cost in ((1, 602), (2, 722)):
        solution = solve(*bundled_case("CW13", fleet), method="best")
        assert (solution.resumo.total_cost, solution.optimal) == (cost, True)


def test_a_seed_repeats_and_comes_close_to_the_best_known():
    first, again = (solve(*bundled_case("CE21-51A", 4), seed=4242, method="best") for _ in "12")
    assert first == again
    assert first.resumo.total_cost == pytest.approx(BEST_KNOWN["CE21-51A", 4], rel=0.01)


@pytest.mark.parametrize("key", [("CE51", 15), ("CE76", 18), ("CE101", 19)])
def test_best_is_within_one_percent_of_the_best_known(key):
    cost = solve(*bundled_case(*key), seed=1, method="best").resumo.total_cost
    assert -1e-5 < cost / BEST_KNOWN[key] - 1 < 0.01


def test_a_day_that_is_just_long_enough_spares_a_vehicle():
    day = Tempo(tmax=8, tfixo=20, ttaxa=0.6, velocidade=34)
    case = *bundled_case("CE51-76", 14), day
    document = solve(*case, fusion=Fusion("mixed"), seed=1, method="best").as_json()
    assert len(document["vehicles"]) == 6
    assert recounted(*case, Fusion("mixed"), document) < 6701.58 * 1.02


def scattered(demands):
    return Problem(
        Xyp(*np.random.default_rng(1).uniform(0, 99, (2, len(demands) + 1)), [0, *demands])
    )


def test_a_perfect_packing_is_found(brief):
    rng, demands = Random(1), []
    for _ in range(12):
        a, b = rng.randint(380, 490), rng.randint(251, 255)
        demands += [a, b, 1000 - a - b]
    problem, frota = scattered(demands), Frota([1000], [5], [1], [12])
    assert solve(problem, frota, seed=1, method="best").resumo.utilisation == 100
    days = packed(Rules(problem, frota, None, None), 10**5, 30)
    assert [day.loads for day in days] == [[1000]] * 12


def test_no_plan_exists_is_said_only_when_proved(brief):
    with pytest.raises(UnsolvableError, match="no plan exists"):
        solve(scattered([6] * 14), Frota([10], [1], [1], [13]), method="best")
    day = Tempo(tmax=8, tfixo=120, velocidade=1000)
    with pytest.raises(UnsolvableError, match="no plan was found"):
        solve(scattered([1] * 14), Frota([10], [1], [1], [4]), day, method="best")


def test_one_van_goes_out_twice_as_the_other_methods_advise(wgt):
    Path("p.csv").write_text("x,y,demand\n0,0,0\n10,0,8\n0,10,8\n")
    Path("f.csv").write_text("capacity,fixed,variable,available\n10,100,1,1\n")
    command = "solve p.csv --fleet f.csv --tmax 8 --velocidade 40 --fuse exact"
    assert "--method best" in wgt(command).err
    assert wgt(f"{command} --method best --json").json["total_cost"] == 140
    assert "proved optimal" in wgt(f"{command} --method best").out


@pytest.mark.parametrize("command", ["solve", "compare"])
def test_the_smallest_vehicle_rule_tells_what_it_cost(wgt, command):
    Path("p.csv").write_text("x,y,demand\n0,0,0\n30,40,5\n")
    Path("f.csv").write_text("capacity,fixed,variable\n10,20,2\n10,40,0.5\n")
    assert "would cost 130.00 less" in wgt(f"{command} p.csv --fleet f.csv").err
    assert wgt(f"{command} p.csv --fleet f.csv --cvv 1,1").err == ""


def test_the_advice_under_reprice_saves_what_it_promises(wgt, brief):
    repriced = wgt("solve CE51 --seed 7 --reprice 5,1,1 --json")
    promised, advice = re.search(r"cost ([\d.]+) less.* give (.*) instead", repriced.err).groups()
    advised = wgt(f"solve CE51 --seed 7 {advice} --json").json
    assert advised["total_cost"] <= repriced.json["total_cost"] - float(promised)


@pytest.mark.parametrize("seconds", [5, 50])
def test_a_timed_search_lasts_as_long_as_its_clock_says(seconds):
    ticks = count()
    problem, frota = bundled_case("CE21-51A", 3)
    task = Task(problem, Tariff(frota), 1, 1, seconds=seconds, now=lambda: next(ticks) / 100)
    *_, last = best(task)
    assert seconds <= next(ticks) / 100 < seconds + 1
    assert sorted(point for trip in last.plan.trips for point in trip) == [*range(1, 21)]


def test_a_timed_search_ends_if_the_time_runs_out_while_it_recombines(monkeypatch):
    ticks, is_late, next_start = count(), False, Recombination.next_start

    def slow_start(recombination, cost_to_beat):
        nonlocal is_late
        is_late = True
        return next_start(recombination, cost_to_beat)

    def now():
        return 100 if is_late else next(ticks) / 100

    monkeypatch.setattr(Recombination, "next_start", slow_start)
    problem, frota = bundled_case("CE21-51A", 3)
    attempts = best(Task(problem, Tariff(frota), 1, 1, seconds=5, now=now))
    assert len(list(islice(attempts, 500))) < 500
    assert is_late


def test_a_timed_search_says_that_it_cannot_be_repeated(wgt):
    result = wgt("solve CE51 --method best --seconds 0.2 --json")
    assert "cannot be repeated" in result.json["notes"][0]
    assert "--method best" in wgt("solve CE51 --seconds 1").err


def test_compare_shows_what_each_prize_collects(wgt):
    options = "AULA --seed 20 --tmax 8 --tfixo 20 --ttaxa 4 --velocidade 25 --fuse pairs"
    original, best = wgt(f"compare {options} --methods wgt,best --json").json
    for name, cost in original["prizes"].items():
        prize = "" if name == "none" else f"--prize {name}"
        assert cost == wgt(f"solve {options} {prize} --json").json["total_cost"]
        assert best["total_cost"] <= cost
    assert "wgt, proportional prize" in wgt(f"compare {options} --methods wgt,best").out


@pytest.mark.skipif(os.name != "posix", reason="it sends itself SIGINT")
def test_ctrl_c_stops_highs_and_keeps_its_solution():
    # A market-split problem, which no solver proves in any time that a test could wait.
    weights = np.random.default_rng(1).integers(0, 100, (6, 50))
    matrix, half = np.hstack([weights, np.eye(6)]), weights.sum(axis=1) // 2 * 1.0
    entries = *matrix.nonzero(), matrix[matrix != 0]
    program = Program(
        np.r_[np.zeros(50), np.ones(6)], np.r_[np.ones(50), half], entries, (half, half)
    )
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(Interrupted) as stop:
        program.solve(600, np.r_[np.zeros(50), half])
    signal.signal(signal.SIGINT, previous)
    assert matrix @ stop.value.values == pytest.approx(half)
    assert stop.value.values[50:].sum() < half.sum()
