"""Several fleets race. After each stage HiGHS recombines their days, and fewer go on.

Work is counted in places weighed, not in seconds, so that a seed gives the same plan again.
"""

import math
from collections.abc import Iterator
from random import Random

import numpy as np

from wgt_classic.methods.best.anneal import Annealing, Runner
from wgt_classic.methods.best.days import Day, Rules, total_cost
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.loading import packed
from wgt_classic.methods.best.recombine import Recombination
from wgt_classic.methods.best.starts import completed, start
from wgt_classic.methods.highs import Clock

EFFORT = 29e6  # for 50 to 100 customers
_NEIGHBOURS = 60
_STAGES, _SURVIVING = 5, 0.7
_RECOMBINING = 0.3  # of each stage
_POOL = 15_000  # days that HiGHS chooses from
# Temperatures, as shares of the cost of an average leg.
_HOT, _WARM, _COLD = 0.25, 0.14, 0.03
_PACKINGS = 300, 3000, 60_000  # arcs, for ever more of the heaviest customers
_PACKING_SECONDS = 20


class Search:
    def __init__(self, rules: Rules, seed: int, starts: int, seconds: float | None) -> None:
        self.rules, self.generator, n = rules, Random(seed), rules.customers
        self.seconds, self.clock = seconds, Clock(seconds or math.inf)
        size = max(min(1, n / 50), min(n / 50 - 1, n / 100 + 1))
        # Each is a packing problem besides: of trips into days, or of loads into a few vehicles.
        harder = 1.5 if rules.most_trips > 1 or rules.frota.limited else 1
        self.budget = EFFORT * starts * size * harder
        near = [[], *(_nearest(rules, point) for point in range(1, n + 1))]
        self.draft = Draft(rules, near, self.generator)
        self.annealing = Annealing(self.draft)
        self.best: list[Day] | None = None
        self.least = math.inf
        self._leg_cost = 0.0
        self._packings = list(_PACKINGS if rules.frota.limited and rules.most_trips == 1 else ())

    @property
    def progress(self) -> float:
        if self.seconds is None:
            return self.draft.effort / self.budget
        return 1 - self.clock.left / self.seconds

    def offer(self, days: list[Day] | None) -> None:
        if days and (cost := total_cost(self.rules, days)) < self.least:
            self.best, self.least = days, cost

    def run(self) -> Iterator[float]:
        """Gives its progress every few milliseconds."""
        yield self.progress
        n = self.rules.customers
        runners, count = [self._first_runner()], max(1, min(20, round(800 / n)))
        while len(runners) < count and self.progress < 0.3 / _STAGES:
            yield self.progress
            runners.append(self._runner(start(self.draft, self.generator)))
        # Many long trips make a fractional problem that is slow, and seldom helps.
        recombines = n <= 300 and n * n / len(runners[0].days) <= 2000
        for stage in range(1, _STAGES + 1):
            end = (stage - _RECOMBINING * recombines) / _STAGES
            for index, runner in enumerate(runners):
                until = self.progress + (end - self.progress) / (len(runners) - index)
                yield from self._anneal(runner, _HOT if stage == 1 else _WARM, until)
            runners.sort(key=lambda runner: runner.least)
            plans = [runner.best or runner.days for runner in runners]
            count = max(min(2, count), int(len(runners) * _SURVIVING))
            if self.best is None:
                plans[:0] = self._loadings()
            elif recombines and self.clock.left:
                mix = Recombination(self.rules, self.annealing.pool.days(_POOL), self.best)
                yield from self._recombine(mix, stage / _STAGES)
                sketched = [completed(self.draft, each) for each in mix.sketches[: count // 2]]
                plans = [mix.best, *sketched, *(each for each in plans if each is not mix.best)]
            runners = [Runner(days, runners[0].prices) for days in plans[:count]]
        yield 1

    def _first_runner(self) -> Runner:
        """It also sets the scale of temperatures and prices, which differs with every problem."""
        rules, draft = self.rules, self.draft
        draft.overload_price = draft.overtime_price = 1e15
        days = start(draft, self.generator)
        cost = total_cost(rules, days) + 1e-9
        driving = math.fsum(rules.cvv[day.vehicle] * day.distance for day in days)
        self._leg_cost = max(driving, 0.02 * cost) / (rules.customers + len(days))
        draft.overload_price = 2 * cost / (math.fsum(rules.demand) or 1)
        draft.overtime_price = 2 * cost / (math.fsum(day.hours for day in days) or 1)
        return self._runner(days)

    def _runner(self, days: list[Day]) -> Runner:
        return Runner(days, (self.draft.overload_price, self.draft.overtime_price))

    def _anneal(self, runner: Runner, hot: float, until: float) -> Iterator[float]:
        began = self.progress
        self.annealing.take_up(runner)
        while True:
            if runner.least < self.least:
                self.offer(runner.best)
            yield (progress := self.progress)
            if progress >= until:
                return
            done = (progress - began) / (until - began)
            self.annealing.spell(self._leg_cost * hot * (_COLD / hot) ** done)

    def _recombine(self, mix: Recombination, until: float) -> Iterator[float]:
        for effort in mix.steps():
            self.draft.effort += effort
            self.offer(mix.best)
            yield self.progress
            if self.progress >= until:
                return

    def _loadings(self) -> Iterator[list[Day]]:
        """Starts in which HiGHS has packed the heavy customers, for a search that found no plan."""
        draft = self.draft
        while self._packings and self.best is None:
            seconds = min(_PACKING_SECONDS, self.clock.left)
            if days := packed(self.rules, self._packings.pop(0), seconds):
                draft.overload_price = 1e15
                days = completed(draft, days)
                if all(day.is_sound(self.rules) for day in days):
                    self.offer(days)
                yield days


def _nearest(rules: Rules, point: int) -> list[int]:
    """The customer itself, then the others from the nearest."""
    others = 1 + np.argsort(rules.problem.dist[point, 1:], kind="stable")[:_NEIGHBOURS]
    return [point, *others[others != point].tolist()]
