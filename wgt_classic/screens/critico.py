"""Critico's screens: the stages, the walk back, and the cut with its cost."""

import math
from functools import cached_property
from itertools import pairwise

from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.critico import Stage
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.printing import Items, number
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import ArcTried, CutListed, StageComputed, Subject, ZonedTour
from wgt_classic.tuned.by_size import stages


def critico_screens(d: Dialogue, zoned: ZonedTour) -> None:
    d.table_screen(wording.SHORTEST_PATH, CutListed(zoned), StageTable(zoned))
    d.table_screen(wording.WALK_BACK, CutListed(zoned), WalkBackTable(zoned))
    cut = zoned.zoning.cut
    d.cls(CutListed(zoned))
    d.session.worth_seeing()
    d.label(wording.SEQUENCE)
    d.print()
    d.print(*(f"    {number(bound + FIRST_POSITION)}" for bound in cut.bounds), "")
    d.value(wording.TOTAL_COST, number(cut.cost))
    d.print("", "")
    d.beep()
    d.hold(1.5 if d.settings.shows_tables else 0.5)


class StageTable(RunningTable):
    """Lines 140-530. After the first, a stage is listed up to the first J that it cannot reach."""

    def __init__(self, zoned: ZonedTour) -> None:
        super().__init__("K", "J", "I", "F(K,J)")
        self._zoned = zoned

    @cached_property
    def _stages(self) -> list[Stage]:
        return list(stages(self._zoned.zoning.cost))

    def block_sizes(self) -> list[int]:
        return [
            len(f) if k == 1 or f.max() < math.inf else 1 + int(f.argmax())
            for k, f, __ in self._stages
        ]

    def items(self, block: int, row: int) -> Items:
        (k, f, imin), j = self._stages[block], row
        if k == 1:
            return k, j + FIRST_POSITION, f.item(j)
        i = imin.item(j if f[j] < math.inf else j - 1)  # Imin is still that of the J before
        return k, j + FIRST_POSITION, i + FIRST_POSITION, f.item(j)

    def subject(self, block: int, row: int) -> Subject:
        before = self._stages[block - 1] if block else None
        return StageComputed(self._zoned, self._stages[block], before, row)


class WalkBackTable(RunningTable):
    """Lines 600-830. After a match, I runs on to N+1 and starts again. K counts down from N."""

    def __init__(self, zoned: ZonedTour) -> None:
        super().__init__("K", "I", "J", "Cost(I,J)")
        self._zoned, self._cost = zoned, zoned.zoning.cost
        self._ends = zoned.zoning.cut.bounds[::-1]

    def block_sizes(self) -> list[int]:
        return [self._cost.customers - j + i + 1 for j, i in pairwise(self._ends)]

    def items(self, block: int, row: int) -> Items:
        i, j = self._arc(block, row)
        k = self._cost.customers + 1 - block
        return k, i + FIRST_POSITION, j + FIRST_POSITION, self._cost.of(i, j)

    def subject(self, block: int, row: int) -> Subject:
        return ArcTried(self._zoned, *self._arc(block, row))

    def _arc(self, block: int, row: int) -> tuple[int, int]:
        j = self._ends[block]
        return (j + 1 + row) % (self._cost.customers + 1), j
