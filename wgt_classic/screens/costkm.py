"""Costkm's screen: the matrix scrolls by, each K up to its first infinite trip."""

import math
from collections.abc import Iterator

from wgt_classic.costkm import FIRST_POSITION, Cost
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.printing import Columns


def costkm_screen(d: Dialogue, cost: Cost) -> None:
    if d.shows_tables:
        d.title(wording.COST_MATRIX)
        d.scroll(_lines(cost), cost.band.size)


def _lines(cost: Cost) -> Iterator[str]:
    columns = Columns(("K", "M", "Cost"))
    for k in range(cost.customers + 1):
        yield from columns.heading
        for m in range(k, cost.customers + 1):
            yield columns.row(k + FIRST_POSITION, m + FIRST_POSITION, cost.of(k, m))
            if cost.of(k, m) == math.inf:
                break
        yield ""
