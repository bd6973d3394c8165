"""Critico's screens: the stages, the walk back, and the cut with its cost."""

import math
from collections.abc import Iterator
from itertools import cycle

from wgt_classic.costkm import FIRST_POSITION, Cost
from wgt_classic.critico import Cut
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.printing import Columns, number
from wgt_classic.tuned.critico import stages


def critico_screens(d: Dialogue, cost: Cost, cut: Cut) -> None:
    if d.shows_tables:
        d.title(wording.SHORTEST_PATH)
        d.scroll(_stage_lines(cost), len(cut.bounds) * cost.customers)
        d.title(wording.WALK_BACK)
        d.scroll(_walk_lines(cost, cut), len(cut.bounds) * cost.customers)
    d.terminal.cls()
    d.label(wording.SEQUENCE)
    d.print()
    d.print(*(f"    {number(bound + FIRST_POSITION)}" for bound in cut.bounds), "")
    d.value(wording.TOTAL_COST, number(cut.cost))
    d.print("", "")
    d.terminal.beep()
    d.hold(1.5 if d.shows_tables else 0.5)
    d.worth_seeing()


def _stage_lines(cost: Cost) -> Iterator[str]:
    """Lines 140-530. After the first, a stage is listed up to the first J that it cannot reach."""
    columns = Columns(("K", "J", "I", "F(K,J)"))
    for k, f, imin in stages(cost):
        yield from columns.heading
        for j, least in enumerate(f.tolist()):
            if k == 1:
                yield columns.row(k, j + FIRST_POSITION, least)
            elif least < math.inf:
                yield columns.row(k, j + FIRST_POSITION, imin.item(j) + FIRST_POSITION, least)
            else:  # Imin is still that of the J before
                yield columns.row(k, j + FIRST_POSITION, imin.item(j - 1) + FIRST_POSITION, least)
                break
        yield ""


def _walk_lines(cost: Cost, cut: Cut) -> Iterator[str]:
    """Lines 600-830. After a match, I runs on to N+1 and starts again. K counts down from N."""
    columns, waiting = Columns(("K", "I", "J", "Cost(I,J)")), list(cut.bounds)
    k, j = cost.customers + 1, waiting.pop()
    yield from columns.heading
    for i in cycle(range(cost.customers + 1)):
        if i != j:
            yield columns.row(k, i + FIRST_POSITION, j + FIRST_POSITION, cost.of(i, j))
        if i == waiting[-1]:
            k, j = k - 1, waiting.pop()
            yield ""
            if not waiting:
                return
            yield from columns.heading
