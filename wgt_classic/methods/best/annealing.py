"""Simulated annealing: a change for the worse is accepted less and less as the search cools."""

import math
from dataclasses import dataclass

from wgt_classic.methods.best import budget
from wgt_classic.methods.best.day import Day, total_cost
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.insertion import ruin_and_recreate
from wgt_classic.methods.best.moves import sweep
from wgt_classic.methods.best.moves.pairs import PairSource
from wgt_classic.methods.best.penalties import Penalties
from wgt_classic.methods.best.pool import Pool

_NEAR_MISS = 40  # temperatures; a change that is refused by less still feeds the pool
_ROUNDING = 1e-10  # of the running cost, which is kept by adding and subtracting


@dataclass
class Chain:
    """A chain is one plan being annealed.

    `best` is the cheapest feasible plan that it has passed through.
    """

    days: list[Day]
    penalties: Penalties
    available: list[int]  # the vehicles of each type that it may use
    is_paid_for: bool = False  # whether those vehicles cost the same, used or not
    best: list[Day] | None = None
    best_cost: float = math.inf


class Annealing:
    """The annealing works on one chain at a time, in the draft."""

    def __init__(self, draft: Draft, pool: Pool) -> None:
        self._draft, self._pool = draft, pool
        self._pairs = PairSource(draft)

    def take_up(self, chain: Chain) -> None:
        self._chain = chain
        self._draft.start_from(chain.days, chain.available, chain.is_paid_for)
        self._draft.penalties = chain.penalties
        self._cost = 0.0
        self._overloaded_days = self._late_days = 0
        self._record(old=[], new=chain.days)

    def step(self, temperature: float) -> None:
        """Perhaps ruin and recreate, then sweep the small moves, then adjust the penalties."""
        draft, chain = self._draft, self._chain
        if draft.random() < draft.settings.ruin_chance:
            ruin_and_recreate(draft)
            self._keep_or_undo(draft.allowed_rises(temperature, 1).item(), temperature)
        for move in sweep(draft, self._pairs, temperature):
            draft.budget.spent += budget.FOR_A_MOVE
            if move.make(draft):
                self._keep_or_undo(move.allowed, temperature)
            else:
                draft.undo()
        chain.days = list(draft.days.values())
        chain.penalties = draft.penalties = draft.penalties.adjusted(
            is_overloaded=self._overloaded_days > 0, is_late=self._late_days > 0
        )

    def _keep_or_undo(self, allowed: float, temperature: float) -> None:
        """Keep the draft's change if its price rises by no more than is allowed."""
        draft = self._draft
        draft.measure_changes()
        rise = draft.settle()
        new = [draft.days[slot] for slot in draft.changed_slots()]
        if rise <= allowed:
            self._record([day for day in draft.before.values() if day], new)
            draft.keep()
            return
        if rise < _NEAR_MISS * temperature:
            self._pool.add(new, self._cost + rise)
        draft.undo()

    def _record(self, old: list[Day], new: list[Day]) -> None:
        rules, chain = self._draft.rules, self._chain
        for sign, days in ((-1, old), (1, new)):
            for day in days:
                self._cost += sign * day.cost(rules)
                self._overloaded_days += sign * day.is_overloaded(rules)
                self._late_days += sign * day.is_late(rules)
        self._pool.add(new, self._cost)
        is_feasible = not (self._overloaded_days or self._late_days)
        if is_feasible and self._cost < chain.best_cost * (1 - _ROUNDING):
            chain.best = list(self._draft.days.values())
            chain.best_cost = self._cost = total_cost(rules, chain.best)
