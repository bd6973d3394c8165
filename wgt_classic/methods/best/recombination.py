"""Recombination: new plans made of days from the pool, whichever plans they were seen in.

The idea is Rochat and Taillard's (1995). Of the days in the pool, a set-covering problem picks the
cheapest that together serve every customer. It is quick to solve in fractions of days. Its prices
then guide a search for whole days that fit together exactly (`partition.py`).

Such days are often missing. The fractions are then only rounded into a start for the annealing.
That mends the seams, and the days that it makes go into the pool for the next start.
"""

from wgt_classic.methods.best.covering import Covering
from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.fleet_queue import FleetQueue
from wgt_classic.methods.best.pool import Pool
from wgt_classic.methods.best.rounding import partial_plan
from wgt_classic.methods.best.rules import Rules

_FIRST_DAYS, _NEW_DAYS = 15_000, 1500  # taken from the pool: at first, and then for each start
_NOISE = 0.5  # by which a day's share may be overrated, so that one start differs from the last
# With more customers, or more to a day, the covering problem is slow and seldom helps.
_MOST_CUSTOMERS = 300
_MOST_ENTRIES = 2000  # the number of customers, times those in one day


def is_worth_recombining(rules: Rules, days: list[Day]) -> bool:
    entries = rules.customers * rules.customers / len(days)
    return rules.customers <= _MOST_CUSTOMERS and entries <= _MOST_ENTRIES


class Recombination:
    def __init__(self, draft: Draft, pool: Pool, incumbent: list[Day]) -> None:
        self._draft, self._pool = draft, pool
        self._covering = Covering(draft.rules, incumbent, pool.days(_FIRST_DAYS), draft.budget)
        self._fleets = FleetQueue(draft.rules, self._covering)

    @property
    def has_fleets_left(self) -> bool:
        return not self._fleets.is_empty

    def next_start(self, cost_to_beat: float) -> list[Day] | None:
        """Give days that may leave customers out, or None if the next fleet is unpromising."""
        self._covering.offer(self._pool.new_days(_NEW_DAYS))
        cover = self._fleets.next_cover()
        if cover is None:
            return None
        seeks_exact_fit = self._draft.random() < self._draft.settings.exact_fit_chance
        if seeks_exact_fit and (plan := self._covering.exact_fit(cover, cost_to_beat)):
            return plan
        noise = self._draft.array_generator.random(len(cover.shares))
        ratings = cover.shares * (1 + _NOISE * noise)
        return partial_plan(self._draft.rules, self._covering.days, cover.shares, ratings)
