"""The search may break a rule, at a price. That lets it pass between two tight plans."""

import math
from typing import NamedTuple

from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.rules import Rules

_ADJUSTMENT = 0.2  # how strongly a penalty answers to a rule being broken too often or too seldom
_LEAST, _MOST = 1e-12, 1e15


class Penalties(NamedTuple):
    overload: float  # for each unit of load beyond a vehicle's capacity
    overtime: float  # for each hour beyond the working day

    def adjusted(self, overloaded_share: float, late_share: float, target: float) -> "Penalties":
        """Higher for a rule that was broken too often, and lower for one broken too seldom."""
        return Penalties(
            _adjusted(self.overload, overloaded_share - target),
            _adjusted(self.overtime, late_share - target),
        )


PROHIBITIVE = Penalties(_MOST, _MOST)


def first_penalties(rules: Rules, days: list[Day], cost: float) -> Penalties:
    """Twice what this cost comes to for each unit of the plan's load, and for each hour."""
    load = math.fsum(rules.demand) or 1.0
    hours = math.fsum(day.hours for day in days) or 1.0
    return Penalties(2 * cost / load, 2 * cost / hours)


def _adjusted(penalty: float, excess: float) -> float:
    penalty *= 1 + _ADJUSTMENT * excess
    return min(_MOST, max(_LEAST, penalty))
