"""Every cost of the cut is printed one way, on an arc, in a table and in a sum."""

from functools import cached_property

import numpy as np

from wgt_classic.common.reals import Floats
from wgt_classic.costkm import Cost
from wgt_classic.lesson.scenes.parts.sums import CENTS, addends
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.pictures.kinds import MOST_POSITIONS
from wgt_classic.tuned.critico import least_costs

_WIDEST_ROW = 48  # digits and gaps of a table, in half of a projector's width


class PrintedCosts:
    """Each F(J) is rounded to the cent, and a trip's cost so that F(I) + Cost(I,J) adds up."""

    def __init__(self, cost: Cost) -> None:
        self._cost = cost

    @cached_property
    def f(self) -> Floats:
        return least_costs(self._cost)

    def cost(self, i: int, j: int) -> float:
        cost = self._cost.of(i, j)
        return addends([self.f[i], cost], CENTS)[1] if cost < np.inf else cost

    def cost_text(self, i: int, j: int) -> str:
        return figure_text(self.cost(i, j), CENTS)

    def f_text(self, j: int) -> str:
        return figure_text(self.f[j], CENTS)

    @cached_property
    def columns(self) -> int:
        """Count the columns of such figures that a slide has room for."""
        if self._cost.customers < MOST_POSITIONS:
            return MOST_POSITIONS  # a problem of a class's size is shown whole
        widest = max(len(self.f_text(j)) for j in range(len(self.f)))
        return max(3, min(MOST_POSITIONS, _WIDEST_ROW // (widest + 1)))
