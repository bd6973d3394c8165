"""Costkm's screen: the matrix scrolls by, each K up to its first infinite trip."""

import math

from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.printing import Items
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import Subject, TripCosted, ZonedTour


def costkm_screen(d: Dialogue, zoned: ZonedTour) -> None:
    d.table_screen(wording.COST_MATRIX, TripCosted(zoned, 0, 0), CostTable(zoned))


class CostTable(RunningTable):
    """Lines 150-490: a block for each K, whose rows are M = K, K+1 and so on."""

    def __init__(self, zoned: ZonedTour) -> None:
        super().__init__("K", "M", "Cost")
        self._zoned, self._cost = zoned, zoned.zoning.cost

    def block_sizes(self) -> list[int]:
        possible = [*(self._cost.band < math.inf).sum(axis=0).tolist(), 0]
        # Besides its possible trips, K lists Cost(K,K), and the first impossible one if any.
        return [1 + min(trips + 1, self._cost.customers - k) for k, trips in enumerate(possible)]

    def items(self, block: int, row: int) -> Items:
        k, m = block, block + row
        return k + FIRST_POSITION, m + FIRST_POSITION, self._cost.of(k, m)

    def subject(self, block: int, row: int) -> Subject:
        return TripCosted(self._zoned, block, block + row)
