"""The column pool: every feasible day that the search has seen, for recombination."""

from collections.abc import Iterable
from random import Random

from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.rules import Rules

_MOST_DAYS = 60_000


class Pool:
    """The pool keeps the shortest day for each vehicle type and set of customers."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        # A day's key is its type plus a random number for each customer, whatever their order.
        generator = Random(0)
        self._marks = [0, *(generator.getrandbits(60) for _ in range(rules.customers))]
        self._days: dict[int, Day] = {}
        self._plan_cost: dict[int, float] = {}  # of the cheapest plan that each day was seen in
        self._new: list[int] = []  # the keys of the days that have not been handed out

    def add(self, days: Iterable[Day], plan_cost: float) -> None:
        for day in days:
            if day.is_feasible(self._rules):
                key = self._key(day)
                known = self._days.get(key)
                if known is None or day.distance < known.distance:
                    self._days[key] = day
                    self._new.append(key)
                if known is None or plan_cost < self._plan_cost[key]:
                    self._plan_cost[key] = plan_cost
        if len(self._days) > _MOST_DAYS:
            kept = self._most_promising(self._days, _MOST_DAYS // 2)
            self._days = {key: self._days[key] for key in kept}
            self._plan_cost = {key: self._plan_cost[key] for key in kept}
            self._new = [key for key in self._new if key in self._days]

    def days(self, count: int) -> list[Day]:
        """List the days, those of the cheapest plans first."""
        return self._hand_out(self._days, count)

    def new_days(self, count: int) -> list[Day]:
        """List only the days that have come since days were last handed out."""
        return self._hand_out(dict.fromkeys(self._new), count)

    def _hand_out(self, keys: Iterable[int], count: int) -> list[Day]:
        self._new = []
        return [self._days[key] for key in self._most_promising(keys, count)]

    def _key(self, day: Day) -> int:
        key = day.vehicle
        for trip in day.trips:
            key += sum(map(self._marks.__getitem__, trip))
        return key

    def _most_promising(self, keys: Iterable[int], count: int) -> list[int]:
        return sorted(keys, key=self._plan_cost.__getitem__)[:count]
