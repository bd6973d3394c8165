"""A problem for pencil and paper, drawn from a seed until it is one that teaches."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, pairwise
from math import ceil, fsum, inf

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed, draws_before, original_after
from wgt_classic.costkm import FIRST_POSITION, Tariff
from wgt_classic.critico import least_costs
from wgt_classic.distancias import Problem, calcula
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.giro import giro
from wgt_classic.lesson.scenes.greed import greedy_cut
from wgt_classic.lesson.scenes.parts.plans import distances_table
from wgt_classic.methods.fusion import Fusion, fuse
from wgt_classic.opt2 import Swap, after_swaps, opt2_steps
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.rotaleatoria import Rnd, Stream, rotaleatoria, stream_of
from wgt_classic.tempo import Tempo
from wgt_classic.tuned.zonas import zonas
from wgt_classic.xyp import Xyp

TITLE = _("WGT practice")
_INTRODUCTION = _(
    "Point 1 is the depot. The first table has each point's demand and its distances. A trip "
    "costs its distance × Cvv + Cfv, on the smallest vehicle that carries its load."
)
_DAY = _(
    "It takes {pace} minutes for each unit of distance, and {stop} at each customer. No trip may "
    "take over {tmax:g} minutes, the working day. A trip of at most {tcorte:g} minutes wins the "
    "prize: while the tour is cut, only half of its Cfv counts."
)
FLEET_HEADS = (
    _("Vehicle"),
    _("Capacity"),
    _("Cfv"),
    _("Cvv"),
)

SPEED = 10  # so that hours are the distance with a decimal point
PACE, STOP = 60 // SPEED, 30  # minutes for a unit of distance, and at a customer


@dataclass
class Exercise:
    seed: Seed
    problem: Problem
    frota: Frota
    drawn: Ints  # Rotaleatoria's tour
    tempo: Tempo | None = None

    def __post_init__(self) -> None:
        dist = self.problem.dist
        self.swaps: list[Swap] = [s.swap for s in opt2_steps(dist, self.drawn) if s.swap]
        self.improved = after_swaps(self.drawn, self.swaps)
        self.tour, self.tariff = giro(self.improved), Tariff(self.frota, self.tempo)
        self.cost, self.cut, self.summary = zonas(self.problem, self.tour, self.tariff)

    @property
    def number(self) -> int:
        """The exercises take turns at the kinds of question by this number."""
        return draws_before(self.seed) if isinstance(self.seed, str) else self.seed

    @cached_property
    def f(self) -> list[float]:
        f: list[float] = least_costs(self.cost).tolist()
        return f

    @cached_property
    def cuts(self) -> list[list[int]]:
        """List every way to cut the tour, possible or not."""
        n = self.cost.customers
        return [[0, *inner, n] for size in range(n) for inner in combinations(range(1, n), size)]

    @property
    def introduction(self) -> str:
        if self.tempo is None:
            return say(_INTRODUCTION)
        day = {"tmax": 60 * self.tempo.tmax, "tcorte": 60 * self.tempo.tcorte}
        return f"{say(_INTRODUCTION)} {say(_DAY, pace=PACE, stop=STOP, **day)}"

    def points_of(self, k: int, m: int) -> list[int]:
        points: list[int] = self.tour[1:][k:m].tolist()
        return points

    def vehicle_of(self, k: int, m: int) -> int:
        return int(self.tariff.vehicle(self.problem.xyp.p[self.points_of(k, m)].sum()))

    def legs_of(self, k: int, m: int) -> list[float]:
        return list(map(self.problem.dist.item, pairwise([0, *self.points_of(k, m), 0])))

    def minutes_of(self, k: int, m: int) -> int:
        return round(PACE * sum(self.legs_of(k, m)) + STOP * (m - k))

    def is_prized(self, k: int, m: int) -> bool:
        return bool(self.tariff.wins_prize(self.minutes_of(k, m) / 60))

    @cached_property
    def asked_trip(self) -> tuple[int, int]:
        """Choose the trip whose cost is asked: one with the prize, or else of two or three stops.

        It is late in the tour, so that no F(J) given betrays its cost. The seeds take turns at the
        vehicle types, or the answer would nearly always be the largest.
        """
        n, wanted = self.cost.customers, self.number % len(self.frota)
        every_trip = list(combinations(range(n + 1), 2))
        trips = [trip for trip in every_trip if self.is_prized(*trip)]
        trips = trips or [(k, m) for k, m in every_trip if 2 <= m - k <= 3]
        return max(
            (trip for trip in trips if self.cost.of(*trip) < inf),
            key=lambda t: (min(t[1], n - 1), -abs(self.vehicle_of(*t) - wanted), t[1], -t[0]),
        )

    def price(self, bounds: list[int]) -> float:
        return fsum(self.cost.of(*trip) for trip in pairwise(bounds))

    @cached_property
    def shorter_pair(self) -> tuple[Zone, Zone] | None:
        """Find the pair of trips on one type of vehicle that takes least time."""
        alike = [(a, b) for a, b in combinations(self.summary.zones, 2) if a.vehicle == b.vehicle]
        return min(alike, key=lambda pair: pair[0].distance + pair[1].distance, default=None)

    @property
    def teaches(self) -> bool:
        """Whether Opt2 and Giro have work to do, and the cut shows what the questions are about."""
        has_work = len(self.swaps) >= 2 and self.improved[0] != 0
        return has_work and (self._teaches_the_day if self.tempo else self._teaches_the_cut)

    @property
    def _teaches_the_cut(self) -> bool:
        """Whether greed loses, the fleet is mixed, and two trips can fuse."""
        return (
            self.price(greedy_cut(self.cost)) > self.cut.cost
            and len(self.summary.fleet) > 1
            and self.shorter_pair is not None
        )

    @property
    def _teaches_the_day(self) -> bool:
        """Whether the limit binds, the prize changes the one best cut, and fusion then saves."""
        assert self.tempo
        free, unprized = (
            zonas(self.problem, self.tour, Tariff(self.frota, tempo)).cut
            for tempo in (None, replace(self.tempo, tcorte=0))
        )
        return (
            free.cost < unprized.cost
            and unprized.bounds != self.cut.bounds
            and self.asked_trip[1] >= self.cost.customers - 1
            and self.fused.total_cost < self.summary.total_cost
            and self.fused.total_cost != self.cut.cost  # or one answer would give away another
            and [self.price(cut) for cut in self.cuts].count(self.cut.cost) == 1
        )

    @cached_property
    def fused(self) -> Resumo:
        return fuse(self.summary, self.frota, self.tempo, Fusion("pairs"))[0]

    def point_table(self) -> Table:
        return distances_table(self.problem)

    def fleet_table(self) -> Table:
        rows = [[LETTERS[v], *map(str, row)] for v, row in enumerate(self.vehicles)]
        return Table.of_rows([[say(head) for head in FLEET_HEADS], *rows])

    def cost_table(self, hidden: tuple[int, int] | None = None) -> Table:
        n = self.cost.customers

        def cell(k: int, m: int) -> str:
            cost = self.cost.of(k, m)
            return "?" if (k, m) == hidden else "" if m <= k else f"{cost:g}".replace("inf", "∞")

        ends = range(1, n + 1)
        rows = [[str(k + FIRST_POSITION), *(cell(k, m) for m in ends)] for k in range(n)]
        head = ["K\\M", *(str(m + FIRST_POSITION) for m in ends)]
        return Table.of_rows([head, *rows], is_matrix=True)

    @property
    def vehicles(self) -> list[list[int]]:
        return [list(map(int, row)) for row in self.frota.rows()]


def exercises_from(seed: Seed, has_day: bool = False) -> Iterator[Exercise]:
    """Give an exercise for each next seed.

    Under the 1987 generator, they follow on in its stream.
    """
    while True:
        stream = stream_of(seed)
        while not ((drawn := _drawn(seed, stream, has_day)) and drawn.teaches):
            pass
        yield drawn
        seed = original_after(stream.drawn) if isinstance(stream, Rnd) else int(seed) + 1


def _drawn(seed: Seed, stream: Stream, has_day: bool) -> Exercise | None:
    def between(least: int, most: int) -> int:
        return least + int(stream.random() * (most - least + 1))

    n, types = 1 + between(5, 7), between(2, 3)
    x, y = ([between(8, 14), *(between(0, 22) for _ in range(n - 1))] for _ in "xy")
    xyp = Xyp(x, y, [0, *(between(2, 9) for _ in range(n - 1))])
    dist = np.rint(calcula(xyp))
    crowded = (dist + 9 * np.eye(n)).min() < 4
    # Rounding can make a way round shorter than the straight one, which would only confuse.
    if crowded or (dist[:, None, :] > dist[:, :, None] + dist).any():
        return None
    capv = np.cumsum([between(9, 11), between(4, 7), between(4, 7)])
    cfv = 5 * np.cumsum([between(2, 6), between(1, 5), between(2, 6)])
    cvv = np.cumsum([1, between(0, 1), between(0, 1)])
    tempo = None
    if has_day:
        cfv, cvv = 4 * cfv, between(2, 4) + np.arange(3)  # half of each Cfv is whole too
        # The day is little more than the farthest customer needs, so that it is likely to bind.
        tmax = 1 + ceil((2 * PACE * dist[0].max() + STOP) / 60)
        tempo = Tempo(tmax=tmax, prize="half", tfixo=STOP, velocidade=SPEED)
    frota = Frota(capv[:types], cfv[:types], cvv[:types])
    return Exercise(seed, Problem(xyp, dist), frota, rotaleatoria(n, stream), tempo)
