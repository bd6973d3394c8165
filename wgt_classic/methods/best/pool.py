"""Every sound day that the search has seen."""

from collections.abc import Iterable
from random import Random

from wgt_classic.methods.best.days import Day, Rules

_MOST_DAYS = 60_000


class Pool:
    def __init__(self, rules: Rules) -> None:
        self.rules, draw = rules, Random(0).getrandbits
        self._marks = [0, *(draw(48) << 5 for _ in range(rules.customers))]
        self._days: dict[int, Day] = {}  # the shortest for each vehicle and set of customers
        self._seen_at: dict[int, float] = {}  # the cost of the cheapest plan that it was part of

    def add(self, days: Iterable[Day], plan_cost: float) -> None:
        for day in days:
            if day.is_sound(self.rules):
                key = self._key(day)
                known = self._days.get(key)
                if known is None or day.distance < known.distance:
                    self._days[key] = day
                if known is None or plan_cost < self._seen_at[key]:
                    self._seen_at[key] = plan_cost
        if len(self._days) > _MOST_DAYS:
            kept = self._most_promising(_MOST_DAYS // 2)
            self._days = {key: self._days[key] for key in kept}
            self._seen_at = {key: self._seen_at[key] for key in kept}

    def days(self, count: int) -> list[Day]:
        """Those of the cheapest plans first."""
        return [self._days[key] for key in self._most_promising(count)]

    def _key(self, day: Day) -> int:
        key, mark = day.vehicle, self._marks.__getitem__
        for trip in day.trips:
            key += sum(map(mark, trip))
        return key

    def _most_promising(self, count: int) -> list[int]:
        return sorted(self._seen_at, key=self._seen_at.__getitem__)[:count]
