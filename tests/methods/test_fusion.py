import math
import threading
from random import Random

import highspy
import pytest

from tests.oracles import partitions
from wgt_classic import Frota, Fusion, Resumo, Tempo, WgtError, Zone, solve
from wgt_classic.files.loading import bundled_case
from wgt_classic.methods.fusion import fuse
from wgt_classic.methods.highs import THREAD

DAY = Tempo(tmax=10, velocidade=1)
FROTA = Frota([10, 20, 30], [40, 70, 120], [1, 1.5, 3])


def trips(hours, vehicles=None, distance=10):
    zones = (Zone((z + 1,), 0, 0, 1, distance, h, 0, 0) for z, h in enumerate(hours))
    vehicles = vehicles or [0] * len(hours)
    return Resumo(tuple(zone.on(FROTA, v) for zone, v in zip(zones, vehicles, strict=True)))


def day_cost(day, way, reload):
    types = {zone.vehicle for zone in day}
    too_long = sum(zone.hours for zone in day) + reload / 60 * (len(day) - 1) > 10 + 1e-9
    if too_long or (way != "mixed" and len(types) > 1) or (way == "pairs" and len(day) > 2):
        return math.inf
    return FROTA.cfv[max(types)] + FROTA.cvv[max(types)] * sum(zone.distance for zone in day)


@pytest.mark.parametrize("way", ["pairs", "exact", "mixed"])
@pytest.mark.parametrize("seed", range(40))
def test_fusion_equals_brute_force(way, seed):
    rng = Random(seed)
    count, reload = rng.randint(1, 7), rng.choice([0, 0, 30])
    hours = [rng.choice([0, 1.5, 2, 3, 3.5, 4, 5, 6, 7.1, 10]) for _ in range(count)]
    before = trips(hours, [rng.randrange(1 + seed % 3) for _ in hours], rng.choice([5, 30]))
    after, optimal = fuse(before, FROTA, DAY, Fusion(way, reload))
    least = min(
        sum(day_cost(day, way, reload) for day in days) for days in partitions(list(before.zones))
    )
    assert after.total_cost == pytest.approx(least)
    assert sorted(z for day in after.days for z in day) == list(range(count))
    days = [[before.zones[z] for z in day] for day in after.days]
    assert sum(day_cost(day, way, reload) for day in days) == pytest.approx(least)
    assert optimal is (None if way == "pairs" else True)


def test_pairs_joins_the_shortest_trip_to_the_longest_that_fits():
    after, _ = fuse(trips([9.5, 1, 6, 8, 3, 5]), FROTA, DAY, Fusion("pairs"))
    assert after.days == ((0,), (1, 3), (2, 4), (5,))


def test_the_integer_program_beats_first_fit_or_admits_its_time_limit():
    before = trips([5, 4, 3, 3, 3, 2])
    after, optimal = fuse(before, FROTA, DAY, Fusion("exact"))
    assert (after.mix, optimal) == ("A2", True)
    after, optimal = fuse(before, FROTA, DAY, Fusion("exact", seconds=1e-9))
    assert (after.mix, optimal) == ("A3", False)


def test_a_larger_vehicle_takes_a_trip_at_its_own_variable_cost():
    after, _ = fuse(trips([4, 4], [0, 2]), FROTA, DAY, Fusion("mixed"))
    assert (after.mix, after.total_cost, after.zones[0].capacity) == ("C1", 120 + 3 * 20, 30)


def test_ctrl_c_in_the_integer_program_keeps_the_plan(monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(highspy.Highs, "run", interrupted)
    case = *bundled_case("CE21-51A", 3), Tempo(tmax=10, tcorte=5, velocidade=30)
    solution = solve(*case, seed=1, fusion=Fusion("mixed"), interruptible=True)
    assert (solution.interrupted, solution.fusion_optimal) == (True, False)
    assert solution.resumo.total_cost < solution.unfused.total_cost


def test_fusion_without_a_working_day_is_refused():
    with pytest.raises(WgtError, match="working day"):
        solve(*bundled_case("CW13", 1), fusion=Fusion())


@pytest.mark.parametrize("scale", [1e-9, 1e-7, 1e6])
@pytest.mark.parametrize("seed", range(8))
def test_the_unit_of_money_does_not_change_the_fusion(seed, scale):
    rng = Random(seed)
    hours = [rng.choice([1.5, 2, 3, 3.5, 4, 5, 6]) for _ in range(12)]
    before = trips(hours, [rng.randrange(3) for _ in hours])
    scaled = FROTA.replace(cfv=FROTA.cfv * scale, cvv=FROTA.cvv * scale)
    usual, _ = fuse(before, FROTA, DAY, Fusion("mixed"))
    after, optimal = fuse(before.repriced(scaled), scaled, DAY, Fusion("mixed"))
    assert optimal
    assert after.total_cost / scale == pytest.approx(usual.total_cost)


def test_highs_resets_its_scheduler_in_the_thread_that_ran_it(monkeypatch):
    threads = []
    for name in ("resetGlobalScheduler", "resetThreadScheduler"):
        monkeypatch.setattr(
            highspy.Highs,
            name,
            lambda blocking: threads.append(threading.current_thread().name),
            raising=False,
        )
    fuse(trips([4, 3, 3, 6, 2, 2], [0, 1, 2, 0, 1, 2]), FROTA, DAY, Fusion("mixed"))
    assert set(threads) == {THREAD}
