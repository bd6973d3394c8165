"""The set-covering problem of the pool, in fractions, solved by HiGHS.

A column is a day. There is a row for each customer, who must be served at least once; a row for
each vehicle type; and a last row that counts all the vehicles. The problem starts with few
columns, and takes in others when their reduced cost shows that they would help.
"""

from typing import NamedTuple

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.methods.best import budget
from wgt_classic.methods.best.day import Day, total_cost
from wgt_classic.methods.best.partition import Partition
from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.highs import Relaxation

INCUMBENT_COST = 1000.0  # costs are scaled to this, to suit HiGHS's tolerances
WHOLE = 1e-6  # a share or a count this near to a whole number is whole

_FIRST_COLUMNS = 200
_COLUMNS_A_ROUND = 60
_WORTH_TAKING_IN = -0.02  # a column joins if its reduced cost is below this
_MOST_DAYS_TO_FIT = 1500
_LEAST_GAIN = 1e-4  # so that the incumbent is not found again, cheaper only by rounding


class FleetRange(NamedTuple):
    """A range of fleets has bounds on the vehicles of each type, and then on their total."""

    least: Floats
    most: Floats


class Cover(NamedTuple):
    """A cover is a fractional solution."""

    cost: float
    shares: Floats  # of each of `Covering.days`
    vehicles: Floats  # of each type, and then in all
    duals: Floats

    @property
    def fleet(self) -> FleetRange:
        """Give the range that holds only this cover's fleet, once its vehicles are whole."""
        numbers = self.vehicles.round()
        return FleetRange(numbers, numbers)


class Covering:
    def __init__(
        self, rules: Rules, incumbent: list[Day], pool: list[Day], effort: budget.Budget
    ) -> None:
        self._rules, self._effort = rules, effort
        self._scale = total_cost(rules, incumbent) / INCUMBENT_COST or 1.0
        self.days: list[Day] = []  # the columns that have been taken in
        self._entries_taken_in = 0

        # Every day on offer, and its matrix, as the row and the column of each entry.
        self._offered: list[Day] = []
        self._costs = np.zeros(0)
        self._is_taken_in = np.zeros(0, bool)
        self._row = self._column = np.zeros(0, np.intp)
        self.offer([*incumbent, *pool])

        self._program = Relaxation(rules.customers + len(rules.available) + 1)
        self._slack_columns = self._add_slack(unserved_cost=INCUMBENT_COST / len(incumbent))
        self._take_in(np.arange(min(len(self._offered), _FIRST_COLUMNS)))

    def offer(self, days: list[Day]) -> None:
        if not days:
            return
        self._effort.spent += budget.FOR_A_COLUMN * len(days)
        rows = [self._rows_of(day) for day in days]
        columns = len(self._offered) + np.arange(len(days))
        self._row = np.append(self._row, np.concatenate(rows) - 1)
        self._column = np.append(self._column, columns.repeat([len(each) for each in rows]))
        costs = np.array([day.cost(self._rules) for day in days]) / self._scale
        self._costs = np.append(self._costs, costs)
        self._is_taken_in = np.append(self._is_taken_in, np.zeros(len(days), bool))
        self._offered += days

    def cheapest(self, fleets: FleetRange) -> Cover | None:
        """Find the cheapest cover by all the days on offer, or None if the range holds no fleet."""
        self._keep_to(fleets)
        cover = self._simplex()
        while cover and len(helpful := self._helpful_columns(cover)):
            self._take_in(helpful)
            cover = self._simplex()
        return cover

    def exact_fit(self, cover: Cover, cost_to_beat: float) -> list[Day] | None:
        """Find whole days on the cover's fleet that serve each customer once, if some are found."""
        margin = cost_to_beat / self._scale - cover.cost - _LEAST_GAIN
        fleet = cover.vehicles[:-1].round().astype(np.intp)
        reduced = self._reduced_costs(cover)
        is_in_fleet = fleet[[day.vehicle for day in self._offered]] > 0
        hopeful = np.flatnonzero((reduced < margin) & is_in_fleet)
        hopeful = hopeful[np.argsort(reduced[hopeful], kind="stable")[:_MOST_DAYS_TO_FIT]]
        days = [self._offered[column] for column in hopeful]
        partition = Partition(days, reduced[hopeful].tolist(), self._effort)
        return partition.cheapest(range(1, self._rules.customers + 1), fleet.tolist(), margin)

    def _keep_to(self, fleets: FleetRange) -> None:
        once = np.ones(self._rules.customers)
        self._program.limit_rows(np.r_[once, fleets.least], np.r_[once * np.inf, fleets.most])

    def _helpful_columns(self, cover: Cover) -> Ints:
        """Choose the columns with the lowest reduced costs."""
        reduced = self._reduced_costs(cover)
        helpful = np.flatnonzero((reduced < _WORTH_TAKING_IN) & ~self._is_taken_in)
        return helpful[np.argsort(reduced[helpful], kind="stable")[:_COLUMNS_A_ROUND]]

    def _reduced_costs(self, cover: Cover) -> Floats:
        self._effort.spent += len(self._row) / budget.ENTRIES_A_UNIT_IN_PRICING
        reduced: Floats = self._costs - np.bincount(self._column, cover.duals[self._row])
        return reduced

    def _rows_of(self, day: Day) -> list[int]:
        """Give a column's rows, counted from 1 as the customers are."""
        first_type = self._rules.customers + 1
        return [*day.customers(), first_type + day.vehicle, first_type + len(self._rules.available)]

    def _add_slack(self, unserved_cost: float) -> int:
        """So that any fleet has a cover, a customer may go unserved and a vehicle stay idle."""
        customers, types = self._rules.customers, len(self._rules.available)
        self._program.add(np.full(customers, unserved_cost), *[np.arange(customers)] * 2)
        each_type = np.arange(types)
        rows = np.r_[customers + each_type, np.full(types, customers + types)]
        self._program.add(np.array(self._rules.cfv) / self._scale, rows, np.tile(each_type, 2))
        return customers + types

    def _take_in(self, columns: Ints) -> None:
        new_index = np.full(len(self._offered), -1)
        new_index[columns] = np.arange(len(columns))
        entries = new_index[self._column] >= 0
        self._program.add(
            self._costs[columns], self._row[entries], new_index[self._column[entries]]
        )
        self._entries_taken_in += int(entries.sum())
        self._is_taken_in[columns] = True
        self.days += [self._offered[column] for column in columns]

    def _simplex(self) -> Cover | None:
        found, steps = self._program.solve()
        a_step = budget.FOR_A_SIMPLEX_STEP
        a_step += self._entries_taken_in // budget.ENTRIES_A_UNIT_IN_SIMPLEX
        self._effort.spent += (budget.STEPS_TO_START_SIMPLEX + steps) * a_step
        if found is None:
            return None
        customers = self._rules.customers
        return Cover(
            cost=found.cost,
            shares=found.values[self._slack_columns :],
            vehicles=found.sums[customers:],
            duals=found.prices,
        )
