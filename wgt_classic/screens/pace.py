"""How long the running tables and counters take."""

import math
from typing import NamedTuple


class Pace(NamedTuple):
    """All the figures of a pace are seconds."""

    a_row: float  # of a running table
    a_position: float = 0.0  # that Opt2 tries
    a_pair_of_legs: float = 0.0  # that Opt2 may compare; a position has about N of them
    longest: float = math.inf  # that any one screen runs

    def of_table(self, rows: int) -> float:
        return min(rows * self.a_row, self.longest)

    def of_opt2(self, positions: int, points: int) -> float:
        return min(positions * (self.a_position + points * self.a_pair_of_legs), self.longest)


BRISK = Pace(a_row=1 / 120, a_position=1 / 60, longest=3)
READABLE = Pace(a_row=1 / 12, a_position=1 / 6, longest=8)

# Table 7.3 gives only each run's whole time, without the reading of its data. How that was shared
# out is inferred: these two figures give CW13 its 36 seconds, and fit the other twelve runs best.
AS_IN_1987 = Pace(a_row=0.161, a_pair_of_legs=0.015)
