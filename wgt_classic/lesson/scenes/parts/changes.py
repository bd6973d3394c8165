"""The lesson's problem at other figures, and what the change did to its plan."""

from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.language import Phrase, _, say
from wgt_classic.common.seeds import Seed
from wgt_classic.costkm import Cost, Tariff
from wgt_classic.critico import Cut
from wgt_classic.frota import Frota
from wgt_classic.lesson.scenes.parts.plans import fleet_in_words, price, same_trips
from wgt_classic.lesson.scenes.parts.sums import CENTS, places_apart
from wgt_classic.lesson.story import Story
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.resumo import Resumo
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
    path_cost: float  # Critico's: with any prize, and before fusion
    margin: float  # by which Critico finds the next best cut dearer


class Replanner:
    def __init__(self, story: Story) -> None:
        self._story = story
        self._tour = cache(lambda seed: giant_tour(story.problem, seed))
        self.under = cache(self._replanned)

    def _replanned(self, conditions: Conditions) -> Replanned | None:
        """Plan again, or give None if some customer cannot be served."""
        frota, tempo, seed = conditions
        try:
            cost, cut, summary = zonas(self._story.problem, self._tour(seed), Tariff(frota, tempo))
        except UnsolvableError:
            return None
        fused = self._story.fused(summary, frota, tempo)
        return Replanned(summary, fused, cut.cost, runner_up(cost, cut) - cut.cost)


def runner_up(cost: Cost, cut: Cut) -> float:
    """Price the next best cut: the cheapest path through an arc that `cut` does not use."""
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


def what_changed(first: Replanned, now: Replanned, frota: Frota) -> str:
    """Say how a plan differs from the lesson's own plan of the same tour."""
    before, after = (fleet_in_words(each.plan, frota) for each in (first, now))
    costs = {"first_cost": price(first.plan), "cost": price(now.plan)}
    if after != before:
        told = _(
            "The fleet changes from {before} to {mix}, and the cost from {first_cost} to {cost}.",
            before=before,
            mix=after,
            **costs,
        )
    elif not same_trips(first.plan, now.plan):
        told = _(
            "The trips change, but they still need {mix}. The cost goes from {first_cost} to "
            "{cost}.",
            mix=after,
            **costs,
        )
    else:
        told = _(
            "The plan does not change, and costs {cost}: {why}.",
            why=_why_unchanged(now),
            cost=price(now.plan),
        )
    path_change = round(now.path_cost - first.path_cost, CENTS)
    bill_change = round(now.plan.total_cost - first.plan.total_cost, CENTS)
    if path_change * bill_change >= 0:
        return say(told)
    surprise = _(
        "The cut minimises another sum: single trips, with any prize, before fusion. That sum goes "
        "from {before} to {after}.",
        before=figure_text(first.path_cost, CENTS),
        after=figure_text(now.path_cost, CENTS),
    )
    return f"{say(told)} {say(surprise)}"


def _why_unchanged(now: Replanned) -> Phrase:
    if now.margin == np.inf:
        return _("the tour has no other cut")
    if round(now.margin, CENTS) == 0:
        return _("at these figures another cut ties with it, but none is cheaper")
    return _(
        "at these figures, Critico finds every other cut at least {margin} dearer",
        margin=figure_text(now.margin, CENTS),
    )


def why_no_plan(story: Story, tempo: Tempo | None) -> str:
    """Name the customer whose own trip is the longest, since no day can be shorter than that."""
    assert tempo
    alone = tempo.hours(2 * story.problem.dist[0, 1:], story.problem.xyp.p[1:], 1)
    words = _(
        "The day is too short: the trip to point {point} alone takes {hours} h.",
        point=int(alone.argmax()) + 2,
        hours=figure_text(alone.max(), places_apart(alone.max(), tempo.tmax)),
    )
    return say(words)


def what_luck_did(costs: list[float]) -> str:
    least, most = figure_text(min(costs), CENTS), figure_text(max(costs), CENTS)
    if least == most:
        return say(_("The tours shown all cost {cost}, so here luck changes nothing.", cost=least))
    return say(
        _(
            "At the same prices, the tours shown cost from {least} to {most}. All were cut by the "
            "same rule, so the difference comes from the tour.",
            least=least,
            most=most,
        )
    )
