"""Critico's screens: the stages, the walk back, and the cut with its cost."""

import math
from collections.abc import Iterator
from itertools import pairwise

from wgt_classic.costkm import FIRST_POSITION, Cost
from wgt_classic.critico import Cut, stages
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.printing import heading, number, tabbed


def critico_screens(d: Dialogue, cost: Cost, cut: Cut) -> None:
    if d.shows_tables:
        d.title(wording.SHORTEST_PATH)
        d.scroll(_stage_lines(cost), len(cut.bounds) * cost.customers)
        d.title(wording.WALK_BACK)
        d.scroll(_walk_lines(cost, cut), 2 * sum(cut.bounds))
    d.title(wording.SEQUENCE)
    d.print(*(f"    {number(bound + FIRST_POSITION)}" for bound in cut.bounds), "")
    d.value(wording.TOTAL_COST, number(cut.cost))
    d.print("", "")
    d.terminal.beep()
    d.hold(1.5 if d.shows_tables else 0.5)


def _stage_lines(cost: Cost) -> Iterator[str]:
    """Lines 140-530. A stage is listed up to the first position that it cannot reach."""
    for k, f, imin in stages(cost):
        yield from heading("K", "J", "I", "F(K,J)")
        for j, (least, i) in enumerate(zip(f.tolist(), imin.tolist(), strict=True)):
            reached = least < math.inf
            yield tabbed(k, j + FIRST_POSITION, i + FIRST_POSITION if reached else " -", least)
            if not reached:
                break
        yield ""


def _walk_lines(cost: Cost, cut: Cut) -> Iterator[str]:
    """Lines 600-830: each I that is tried, up to the one that fits. K counts down from N."""
    for found, (j, start) in enumerate(pairwise(reversed(cut.bounds))):
        yield from heading("K", "I", "J", "Cost(I,J)")
        k = cost.customers + 1 - found
        for i in range(start + 1):
            yield tabbed(k, i + FIRST_POSITION, j + FIRST_POSITION, cost.of(i, j))
        yield ""
