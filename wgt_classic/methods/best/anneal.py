"""Simulated annealing: a worse plan is accepted less and less as the search cools."""

import math
from dataclasses import dataclass

from wgt_classic.methods.best.days import Day, total_cost
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.nudges import Nudges
from wgt_classic.methods.best.pool import Pool
from wgt_classic.methods.best.ruin import in_some_order, ruin
from wgt_classic.methods.best.shifts import trade_trips

_ROUNDS_A_SPELL, _NUDGES_A_ROUND, _RUINS_A_ROUND = 25, 6, 0.25
_EFFORT_A_RUIN, _EFFORT_A_CUSTOMER, _EFFORT_A_NUDGE = 250, 140, 180
_NEAR_MISS = 15  # temperatures; a change that is refused by less still feeds the pool
_UNSOUND = 0.55  # the share of the time that the plan should be overloaded, or late


@dataclass
class Runner:
    """One plan being improved. `best` is the cheapest sound plan that it has passed through."""

    days: list[Day]
    prices: tuple[float, float]  # of overload and of overtime
    best: list[Day] | None = None
    least: float = math.inf


class Annealing:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.pool, self._nudges = draft, Pool(draft.rules), Nudges(draft)

    def take_up(self, runner: Runner) -> None:
        draft, self._runner = self.draft, runner
        draft.load(runner.days)
        draft.overload_price, draft.overtime_price = runner.prices
        self._cost, self._overloaded, self._late = 0.0, 0, 0
        self._kept([], runner.days)

    def spell(self, temperature: float) -> None:
        draft, random, customers = self.draft, self.draft.random, self.draft.rules.customers
        overloaded = late = 0
        for _ in range(_ROUNDS_A_SPELL):
            if random() < _RUINS_A_ROUND:
                draft.effort += _EFFORT_A_RUIN
                for customer in in_some_order(draft, ruin(draft, 1 + int(random() * customers))):
                    draft.insert(customer)
                self._decide(-temperature * math.log(1 - random()), temperature)
            for _ in range(_NUDGES_A_ROUND):
                draft.effort += _EFFORT_A_CUSTOMER
                for allowed in self._nudges.around(1 + int(random() * customers), temperature):
                    draft.effort += _EFFORT_A_NUDGE
                    if self._decide(allowed, temperature):
                        break
            overloaded += self._overloaded > 0
            late += self._late > 0
        draft.overload_price = _adjusted(draft.overload_price, overloaded)
        draft.overtime_price = _adjusted(draft.overtime_price, late)
        self._runner.days = list(draft.days.values())
        self._runner.prices = draft.overload_price, draft.overtime_price

    def _decide(self, allowed: float, temperature: float) -> bool:
        """Keep the draft's change if the price rises by no more than this, or else undo it."""
        draft = self.draft
        if draft.rules.most_trips > 1:
            trade_trips(draft)
        rise = draft.settle()
        new = [draft.days[slot] for slot in draft.changed()]
        if rise > allowed:
            if rise < _NEAR_MISS * temperature:
                self.pool.add(new, self._cost + rise)
            draft.undo()
            return False
        self._kept([day for day in draft.before.values() if day], new)
        draft.keep()
        return True

    def _kept(self, old: list[Day], new: list[Day]) -> None:
        rules, runner = self.draft.rules, self._runner
        for sign, days in ((-1, old), (1, new)):
            for day in days:
                self._cost += sign * day.cost(rules)
                self._overloaded += sign * (max(day.loads) > rules.carries[day.vehicle])
                self._late += sign * (day.hours > rules.tmax)
        self.pool.add(new, self._cost)
        self._nudges.index(new)
        if not (self._overloaded or self._late) and self._cost < runner.least * (1 - 1e-10):
            runner.best = list(self.draft.days.values())
            runner.least = self._cost = total_cost(rules, runner.best)


def _adjusted(price: float, unsound: int) -> float:
    """Keep the search on the edge between sound plans and unsound ones."""
    return min(1e15, max(1e-12, price * (1 + 0.3 * (unsound / _ROUNDS_A_SPELL - _UNSOUND))))
