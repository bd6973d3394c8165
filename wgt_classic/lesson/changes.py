"""The lesson's problem at other figures, and what the change did to its plan."""

from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wgt_classic.costkm import Cost, Tariff
from wgt_classic.critico import Cut
from wgt_classic.errors import UnsolvableError
from wgt_classic.frota import Frota
from wgt_classic.language import _, say
from wgt_classic.lesson.plans import price, same_trips
from wgt_classic.lesson.story import Story
from wgt_classic.lesson.sums import CENTS
from wgt_classic.pictures.formatting import figure
from wgt_classic.resumo import Resumo
from wgt_classic.seeds import Seed
from wgt_classic.tempo import Tempo
from wgt_classic.tuned.critico import least_costs
from wgt_classic.tuned.zonas import giant_tour, zonas


class Conditions(NamedTuple):
    frota: Frota
    tempo: Tempo | None
    seed: Seed


class Replanned(NamedTuple):
    unfused: Resumo
    plan: Resumo
    margin: float  # by which Critico finds the next best cut dearer


class Replanner:
    def __init__(self, story: Story) -> None:
        self._story = story
        self._tour = cache(lambda seed: giant_tour(story.problem, seed))
        self.under = cache(self._replanned)

    def _replanned(self, conditions: Conditions) -> Replanned | None:
        """None if some customer cannot be served."""
        frota, tempo, seed = conditions
        try:
            cost, cut, summary = zonas(self._story.problem, self._tour(seed), Tariff(frota, tempo))
        except UnsolvableError:
            return None
        fused = self._story.fused(summary, frota, tempo)
        return Replanned(summary, fused, runner_up(cost, cut) - cut.cost)


def runner_up(cost: Cost, cut: Cut) -> float:
    """The cost of the next best cut: the cheapest path through an arc that `cut` does not use."""
    n, longest = cost.customers, len(cost.band)
    onward = np.full(n + longest + 1, np.inf)  # from each position to the end
    onward[n] = 0
    rest = np.empty_like(cost.band)  # after each trip
    for k in reversed(range(n)):
        rest[:, k] = onward[k + 1 : k + 1 + longest]
        onward[k] = (cost.band[:, k] + rest[:, k]).min()
    through = least_costs(cost)[:n] + cost.band + rest
    for k, m in pairwise(cut.bounds):
        through[m - k - 1, k] = np.inf
    return float(through.min())


def what_changed(first: Resumo, now: Replanned) -> str:
    """Against the lesson's own plan, of the same tour."""
    costs = {"first_cost": price(first), "cost": price(now.plan)}
    if now.plan.mix != first.mix:
        return say(
            _(
                "The fleet changes from {before} to {mix}, and the cost from {first_cost} to "
                "{cost}.",
                before=first.mix,
                mix=now.plan.mix,
                **costs,
            )
        )
    if not same_trips(first, now.plan):
        return say(
            _(
                "The trips change, but they still need {mix}. The cost goes from {first_cost} to "
                "{cost}.",
                mix=first.mix,
                **costs,
            )
        )
    if now.margin == np.inf:
        why = _("the tour has no other cut")
    elif round(now.margin, CENTS) == 0:
        why = _("at these figures another cut ties with it, but none is cheaper")
    else:
        why = _(
            "at these figures, Critico finds every other cut at least {margin} dearer",
            margin=figure(now.margin, CENTS),
        )
    return say(_("The plan does not change, and costs {cost}: {why}.", why=why, **costs))


def what_luck_did(costs: list[float]) -> str:
    least, most = figure(min(costs), CENTS), figure(max(costs), CENTS)
    return (
        say(
            _(
                "Nothing changes: the tours shown all cost {cost}, because 2-opt has brought them "
                "to cuts that are equally good.",
                cost=least,
            )
        )
        if least == most
        else say(
            _(
                "At the same prices, the tours shown cost from {least} to {most}. Each cut is "
                "optimal, so the difference is all in the tour.",
                least=least,
                most=most,
            )
        )
    )
