"""The search may break a rule, at a price. That lets it pass between two tight plans."""

import math
from typing import NamedTuple

from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.rules import Rules

_BROKEN_SHARE = 0.55  # of the steps; a penalty holds steady if its rule is broken this often
_ADJUSTMENT = 0.1  # how strongly a penalty answers to one step
_LEAST, _MOST = 1e-12, 1e15


class Penalties(NamedTuple):
    overload: float  # for each unit of load beyond a vehicle's capacity
    overtime: float  # for each hour beyond the working day

    def adjusted(self, is_overloaded: bool, is_late: bool) -> "Penalties":
        """Raise the penalty of a rule that is being broken, and lower the others."""
        return Penalties(_adjusted(self.overload, is_overloaded), _adjusted(self.overtime, is_late))


PROHIBITIVE = Penalties(_MOST, _MOST)


def first_penalties(rules: Rules, days: list[Day], cost: float) -> Penalties:
    """Start at twice this cost for each unit of the plan's load, and for each hour."""
    load = math.fsum(rules.demand) or 1.0
    hours = math.fsum(day.hours for day in days) or 1.0
    return Penalties(2 * cost / load, 2 * cost / hours)


def _adjusted(penalty: float, is_broken: bool) -> float:
    excess = 1 - _BROKEN_SHARE if is_broken else -_BROKEN_SHARE
    penalty *= 1 + _ADJUSTMENT * excess
    return min(_MOST, max(_LEAST, penalty))
