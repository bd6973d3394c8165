"""How long the search runs: for an amount of effort, or by the clock.

Effort is counted, not timed, so that a seed gives the same plan on every machine. A unit is about
0.2 microseconds. The figures below come from timing each step on the benchmarks.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.deadline import Deadline


class Effort(NamedTuple):
    """Work on arrays costs so much effort for numpy's calls, and so much for each item."""

    at_least: float
    an_item: float

    def of(self, items: int) -> float:
        return self.at_least + self.an_item * items


FOR_A_RUIN = 900
FOR_AN_INSERTION = 100
FOR_A_TRIP_OFFERED = Effort(16, 1.5)  # to a customer who is being inserted; an item is a stop
FOR_A_LAYOUT = Effort(1850, 8)  # an item is a stop; this includes drawing the pairs
FOR_CROSS_EXCHANGES = Effort(1900, 5.5)  # an item is a pair of customers
FOR_MOVES_WITHIN_TRIPS = Effort(2000, 1.5)  # an item is a pair of customers
FOR_CYCLIC_TRANSFERS = Effort(2800, 0.25)  # an item is a pair of stops
FOR_A_DAY_TO_FIT = 25
FOR_A_CHOICE = 8
FOR_AN_UNFINISHED_PLAN = Effort(80, 2)  # an item is an unserved customer
FOR_A_MOVE = 290
FOR_A_CUSTOMER_CUT = 150  # for each customer of a tour that is cut into a starting plan
FOR_A_ROW_OF_COSTKM = 450  # for each vehicle type
FOR_A_COLUMN = 30  # for each one that is taken from the pool
FOR_A_SIMPLEX_STEP = 150
STEPS_TO_START_SIMPLEX = 12
ENTRIES_A_UNIT_IN_SIMPLEX = 22  # a step is slower where the matrix has more entries
ENTRIES_A_UNIT_IN_PRICING = 15

_WEIGHING_HOURS_TOO = 1.35  # times the effort, where there is a working day
_PACKING_BONUS = 1.5


class Budget:
    def __init__(
        self, rules: Rules, effort: float, seconds: float | None, now: Callable[[], float]
    ) -> None:
        self.spent = 0.0
        self.deadline = Deadline(seconds or math.inf, now)
        self._seconds = seconds
        self._weighing_factor = _WEIGHING_HOURS_TOO if rules.has_day else 1
        self._effort = effort * _size_factor(rules.customers)
        # Either adds a packing problem: of trips into days, or of loads into a few vehicles.
        if rules.most_trips > 1 or rules.frota.limited:
            self._effort *= _PACKING_BONUS

    def spend_on_weighing(self, effort: float) -> None:
        self.spent += effort * self._weighing_factor

    @property
    def progress(self) -> float:
        """Give the share of the budget that has been used."""
        if self._seconds is None:
            return self.spent / self._effort
        return 1 - self.deadline.left / self._seconds


def _size_factor(customers: int) -> float:
    """The effort grows more slowly than the problem, so 2,000 customers take about a minute."""
    sizes = [0, 50, 100, 200, 2000]
    factors = [0, 1, 1, 3.45, 24]
    return float(np.interp(customers, sizes, factors))
