"""The set-covering problem of the pool, in fractions, solved by HiGHS.

A column is a day. There is a row for each customer, who must be served at least once; a row for
each vehicle type; and a last row that counts all the vehicles. The problem starts with few
columns, and takes in others when their reduced cost shows that they would help.
"""

from typing import NamedTuple

import numpy as np

from wgt_classic.methods.best import budget
from wgt_classic.methods.best.day import Day, total_cost
from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.highs import Relaxation
from wgt_classic.reals import Floats, Ints

INCUMBENT_COST = 1000.0  # costs are scaled to this, to suit HiGHS's tolerances

_FIRST_COLUMNS = 200
_COLUMNS_A_ROUND = 60
_WORTH_TAKING_IN = -0.02  # a reduced cost


class Node(NamedTuple):
    """A branch of the search: bounds on the vehicles, and days that are decided."""

    least: Floats  # vehicles of each type, and then in all
    most: Floats
    taken: tuple[int, ...] = ()  # indexes of `Covering.days`
    barred: tuple[int, ...] = ()

    @property
    def has_decided_days(self) -> bool:
        return bool(self.taken or self.barred)


class Cover(NamedTuple):
    """A fractional solution."""

    cost: float
    shares: Floats  # of each of `Covering.days`
    vehicles: Floats  # of each type, and then in all
    unserved: float  # the most by which any customer is left out
    duals: Floats


class Covering:
    def __init__(
        self, rules: Rules, incumbent: list[Day], pool: list[Day], effort: budget.Budget
    ) -> None:
        self._rules, self._effort = rules, effort
        self.scale = total_cost(rules, incumbent) / INCUMBENT_COST or 1.0
        self.days: list[Day] = []  # the columns that have been taken in
        self._pool = [*incumbent, *pool]
        self._costs = np.array([day.cost(rules) for day in self._pool]) / self.scale
        self._is_taken_in = np.zeros(len(self._pool), bool)
        effort.spent += budget.FOR_A_COLUMN * len(self._pool)

        # The matrix of the whole pool, as the row and the column of each entry.
        rows = [self._rows_of(day) for day in self._pool]
        self._row = np.concatenate(rows) - 1
        self._column = np.repeat(np.arange(len(rows)), [len(each) for each in rows])
        self._entries_taken_in = 0

        self._program = Relaxation(rules.customers + len(rules.available) + 1)
        self._slack_columns = self._add_slack(unserved_cost=INCUMBENT_COST / len(incumbent))
        self._take_in(np.arange(min(len(self._pool), _FIRST_COLUMNS)))

    def solve(self, node: Node, ceiling: float) -> Cover | None:
        """None if nothing costs less than the ceiling."""
        once = np.ones(self._rules.customers)
        self._program.limit_rows(np.r_[once, node.least], np.r_[once * np.inf, node.most])
        decided = dict.fromkeys(node.taken, 1.0) | dict.fromkeys(node.barred, 0.0)
        self._program.fix({self._slack_columns + day: share for day, share in decided.items()})
        if node.has_decided_days:
            cover = self._simplex(ceiling)
        else:
            cover = self._simplex(np.inf)
            while cover and self.take_in_days(cover, _WORTH_TAKING_IN, _COLUMNS_A_ROUND):
                cover = self._simplex(np.inf)
        return cover if cover and cover.cost < ceiling else None

    def take_in_days(self, cover: Cover, below: float, most: int) -> bool:
        """Those whose reduced cost is lowest, and below this. False if there are none."""
        self._effort.spent += len(self._row) / budget.ENTRIES_A_UNIT_IN_PRICING
        reduced = self._costs - np.bincount(self._column, cover.duals[self._row])
        wanted = np.flatnonzero((reduced < below) & ~self._is_taken_in)
        if len(wanted):
            self._take_in(wanted[np.argsort(reduced[wanted], kind="stable")[:most]])
        return len(wanted) > 0

    def _rows_of(self, day: Day) -> list[int]:
        """Counted from 1, as the customers are."""
        first_type = self._rules.customers + 1
        return [*day.customers(), first_type + day.vehicle, first_type + len(self._rules.available)]

    def _add_slack(self, unserved_cost: float) -> int:
        """So that every node has a solution, a customer may go unserved and a vehicle stay idle."""
        customers, types = self._rules.customers, len(self._rules.available)
        self._program.add(np.full(customers, unserved_cost), *[np.arange(customers)] * 2)
        each_type = np.arange(types)
        rows = np.r_[customers + each_type, np.full(types, customers + types)]
        self._program.add(np.array(self._rules.cfv) / self.scale, rows, np.tile(each_type, 2))
        return customers + types

    def _take_in(self, columns: Ints) -> None:
        new_index = np.full(len(self._pool), -1)
        new_index[columns] = np.arange(len(columns))
        entries = new_index[self._column] >= 0
        self._program.add(
            self._costs[columns], self._row[entries], new_index[self._column[entries]]
        )
        self._entries_taken_in += int(entries.sum())
        self._is_taken_in[columns] = True
        self.days += [self._pool[column] for column in columns]

    def _simplex(self, ceiling: float) -> Cover | None:
        found, steps = self._program.solve(ceiling)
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
            unserved=found.values[:customers].max(),
            duals=found.prices,
        )
