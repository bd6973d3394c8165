"""Days that fit together exactly, found by a beam search.

A plan on a cover's fleet costs what the cover costs, plus the reduced costs of its days. So only
days with small reduced costs can be in a cheap plan. The search builds many plans of such days side
by side. Each step gives each plan a day for its hardest customer: the one with fewest days to
choose from. Only the cheapest plans go on to the next step.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from wgt_classic.methods.best import budget
from wgt_classic.methods.best.day import Day

_WIDTH = 100  # unfinished plans that are kept at each step

DaySet = int  # a bit for each day, by its index


class _Rest(NamedTuple):
    """This is what an unfinished plan has still to do, and with what."""

    unserved: frozenset[int]
    spare: tuple[int, ...]  # the vehicles of each type

    def after(self, customers: list[int], vehicle: int) -> "_Rest":
        spare = list(self.spare)
        spare[vehicle] -= 1
        return _Rest(self.unserved.difference(customers), tuple(spare))


class _Unfinished(NamedTuple):
    margin: float  # what is left to spend on reduced costs
    days: tuple[Day, ...]
    rest: _Rest
    fitting: DaySet  # those that it could still take


class Partition:
    """The days are all of the fleet's types. They come in order of reduced cost, lowest first."""

    def __init__(self, days: list[Day], reduced_costs: list[float], effort: budget.Budget) -> None:
        self._days, self._reduced_costs, self._effort = days, reduced_costs, effort
        self._customers = [day.customers() for day in days]
        self._serving: dict[int, DaySet] = defaultdict(int)  # by customer
        self._of_type: dict[int, DaySet] = defaultdict(int)
        for index, day in enumerate(days):
            bit = 1 << index
            self._of_type[day.vehicle] |= bit
            for customer in self._customers[index]:
                self._serving[customer] |= bit
        effort.spent += budget.FOR_A_DAY_TO_FIT * len(days)

    def cheapest(self, customers: range, fleet: list[int], margin: float) -> list[Day] | None:
        """Find a plan whose reduced costs add up to less than the margin, if one is found."""
        everything = _Rest(frozenset(customers), tuple(fleet))
        beam = [_Unfinished(margin, (), everything, self._cheaper_than(margin))]
        while beam:
            for plan in beam:
                if not plan.rest.unserved:
                    return list(plan.days)
            beam = self._next_step(beam)
        return None

    def _next_step(self, beam: list[_Unfinished]) -> list[_Unfinished]:
        """Of plans that leave the same to do, only the cheapest is kept."""
        choices = [
            (plan.margin - self._reduced_costs[index], plan, index)
            for plan in beam
            for index in _indexes(self._days_for_hardest(plan))
        ]
        choices.sort(key=lambda choice: choice[0], reverse=True)
        self._effort.spent += budget.FOR_A_CHOICE * len(choices)
        longer: dict[_Rest, _Unfinished] = {}
        for margin, plan, index in choices:
            day = self._days[index]
            rest = plan.rest.after(self._customers[index], day.vehicle)
            if rest not in longer:
                fitting = plan.fitting & self._cheaper_than(margin) & ~self._ruled_out(index, rest)
                longer[rest] = _Unfinished(margin, (*plan.days, day), rest, fitting)
            if len(longer) == _WIDTH:
                break
        return list(longer.values())

    def _days_for_hardest(self, plan: _Unfinished) -> DaySet:
        unserved, serving, fitting = plan.rest.unserved, self._serving, plan.fitting
        self._effort.spent += budget.FOR_AN_UNFINISHED_PLAN.of(len(unserved))
        return min([serving[customer] & fitting for customer in unserved], key=int.bit_count)

    def _ruled_out(self, index: int, rest: _Rest) -> DaySet:
        """Find the days that share a customer with this day, or need the vehicle that it took."""
        vehicle = self._days[index].vehicle
        days = 0 if rest.spare[vehicle] else self._of_type[vehicle]
        for customer in self._customers[index]:
            days |= self._serving[customer]
        return days

    def _cheaper_than(self, margin: float) -> DaySet:
        return (1 << bisect_left(self._reduced_costs, margin)) - 1


def _indexes(days: DaySet) -> Iterator[int]:
    while days:
        highest = days.bit_length() - 1
        yield highest
        days ^= 1 << highest
