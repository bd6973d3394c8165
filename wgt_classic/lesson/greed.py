"""The obvious way to cut a tour, which the lesson and the practice set against Critico."""

from itertools import pairwise
from math import fsum

import numpy as np

from wgt_classic.costkm import Cost
from wgt_classic.language import _, ngettext, say
from wgt_classic.lesson.critico import CutScene
from wgt_classic.lesson.sums import difference, places_apart
from wgt_classic.pictures.canvas import Canvas, zone_ink
from wgt_classic.pictures.formatting import figure
from wgt_classic.reals import NOISE

GREED = _("Below the line is the obvious way: fill the largest vehicle, and then start the next.")


def greedy_cut(cost: Cost) -> list[int]:
    """Each trip as long as it can be. Gives where each starts, and the end of the line."""
    longest, bounds = (cost.band < np.inf).sum(axis=0), [0]
    while bounds[-1] < cost.customers:
        bounds.append(bounds[-1] + max(1, int(longest[bounds[-1]])))
    return bounds


class GreedScene(CutScene):
    name = "greed"
    title = _("Why not fill each vehicle in turn?")
    procedure = ""

    def draw(self, canvas: Canvas, step: int) -> str:
        cut, bounds = self.story.untimed.cut, greedy_cut(self.cost)
        greedy = fsum(self.cost.of(*arc) for arc in pairwise(bounds))
        loses = greedy > cut.cost * (1 + NOISE)
        places = places_apart(greedy, cut.cost)
        line = self.line(canvas.part(slice(1, -1)), canvas.height // 2 - 2, None)
        for zone, arc in enumerate(pairwise(cut.bounds)):
            line.arcs([arc], zone_ink(zone), priced=True)
        line.arcs(pairwise(bounds), "", priced=True, below=True)
        above = say(
            ngettext(
                "Shortest path: {count} trip, cost {cost}",
                "Shortest path: {count} trips, cost {cost}",
                count=len(cut.bounds) - 1,
                cost=figure(cut.cost, places),
            )
        )
        below = say(
            ngettext(
                "Greedy filling: {count} trip, cost {cost}",
                "Greedy filling: {count} trips, cost {cost}",
                count=len(bounds) - 1,
                cost=figure(greedy, places),
            )
        )
        canvas.text(0, 0, above, "bold")
        canvas.text(canvas.height - 1, 0, below, "bold")
        verdict = (
            say(
                _(
                    "It costs {extra} more, because it ignores what each cut does to vehicles and "
                    "later trips.",
                    extra=difference(greedy, cut.cost, places),
                )
            )
            if loses
            else say(_("Here it happens to cost the same; the shortest path can never cost more."))
        )
        return f"{say(GREED)} {verdict}"
