"""The obvious way to cut a tour, which the lesson and the practice set against Critico."""

from itertools import pairwise
from math import fsum

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.common.reals import NOISE
from wgt_classic.costkm import Cost
from wgt_classic.lesson.scenes.critico import CutScene
from wgt_classic.lesson.scenes.parts.sums import CENTS, difference
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.formatting import figure_text


def greedy_cut(cost: Cost) -> list[int]:
    """Make each trip as long as it can be. Give where each starts, and the end of the line."""
    longest, bounds = (cost.band < np.inf).sum(axis=0), [0]
    while bounds[-1] < cost.customers:
        bounds.append(bounds[-1] + max(1, int(longest[bounds[-1]])))
    return bounds


class GreedScene(CutScene):
    name = "greed"
    title = _("Why not fill each vehicle in turn?")
    procedure = ""

    def slide(self, step: int) -> Slide:
        cut, bounds = self.story.untimed.cut, greedy_cut(self.cost)
        greedy = fsum(self.story.printed.cost(*arc) for arc in pairwise(bounds))
        is_dearer = fsum(self.cost.of(*arc) for arc in pairwise(bounds)) > cut.cost * (1 + NOISE)
        arcs = [self.arc(*arc, "green") for arc in pairwise(cut.bounds)]
        arcs += [self.arc(*arc, "red", below=True) for arc in pairwise(bounds)]
        totals = [
            Paragraph(
                say(_("Shortest path: {cost}", cost=figure_text(cut.cost, CENTS))), "bold green"
            ),
            Paragraph(
                say(_("Filling each in turn: {cost}", cost=figure_text(greedy, CENTS))), "bold red"
            ),
        ]
        idea = _(
            "Below the line is the obvious way: fill the largest vehicle, and then start the next."
        )
        if is_dearer:
            verdict = _(
                "It costs {extra} more, because it ignores what each cut does to vehicles and "
                "later trips.",
                extra=difference(greedy, cut.cost),
            )
        else:
            verdict = _(
                "Here it happens to cost the same. It can never cost less than the shortest path."
            )
        return Slide(f"{say(idea)} {say(verdict)}", [self.picture(arcs)], totals)
