"""The 1987 plan beside that of `best`, and why the cut could not reach it."""

from itertools import chain, combinations, pairwise

import numpy as np

from wgt_classic.common.language import Phrase, _, say
from wgt_classic.common.reals import NOISE
from wgt_classic.critico import Cut
from wgt_classic.lesson.scenes.parts.plans import plan_map, route, vehicle_name
from wgt_classic.lesson.scenes.parts.sums import CENTS, difference
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.methods.plan import overpaid
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.pictures.kinds import MOST_POSITIONS
from wgt_classic.resumo import measure, summary_of

_CENT = 0.005


class ModernSearchScene(Scene):
    name = "best"
    title = _("What if we searched harder?")

    def slide(self, step: int) -> Slide:
        story = self.story
        original, best = story.plan, story.best
        pictures = [
            plan_map(story, original, "1987"),
            plan_map(story, best.resumo, _("A modern search")),
        ]
        if (saved := original.total_cost - best.resumo.total_cost) < _CENT:
            outcome = _("A modern search finds nothing cheaper than the 1987 plan.")
            why = (
                _("It has proved that no plan is.")
                if best.optimal
                else _("The tour was a lucky one.")
            )
        else:
            outcome = _(
                "A modern search saves {saved}, or {share}%{proved}.",
                saved=difference(original.total_cost, best.resumo.total_cost),
                share=figure_text(100 * saved / original.total_cost),
                proved=_(", and is proved optimal") if best.optimal else "",
            )
            why = self._why(saved)
        return Slide(f"{say(outcome)} {say(why)}", pictures)

    def _why(self, saved: float) -> Phrase:
        """Blame the tour only for what no cut of it could save."""
        story = self.story
        if overpaid(story.plan, story.frota) > saved - _CENT:
            return _(
                "Our own trips would cost that on other vehicles, but the 1987 rule always takes "
                "the smallest that carries the load."
            )
        if not story.has_day:
            return self._why_no_cut_reaches_it()
        if len(story.problem) > MOST_POSITIONS:
            return _(
                "It is free to leave our tour. It also sees which trips will share a day, where "
                "the cut prices each trip alone."
            )
        by_a_cut = story.plan.total_cost - self._cheapest_fused_cut()
        if by_a_cut > saved - _CENT:
            return _(
                "The tour is not to blame: another cut of it costs that too, after fusion. But the "
                "cut prices each trip alone, and cannot see which will share a day."
            )
        if by_a_cut > _CENT:
            return _(
                "Another cut of our tour would save {part} of that, after fusion, which the cut "
                "cannot foresee. No cut of it saves the rest.",
                part=figure_text(by_a_cut, CENTS),
            )
        return self._why_no_cut_reaches_it()

    def _cheapest_fused_cut(self) -> float:
        story, cost = self.story, self.story.zoning.cost
        n, least = cost.customers, story.plan.total_cost
        for inner in chain(*(combinations(range(1, n), size) for size in range(n))):
            cut = Cut((0, *inner, n), 0.0)
            if all(cost.of(*trip) < np.inf for trip in pairwise(cut.bounds)):
                plan = summary_of(story.problem, cut.trips(story.tour), story.tariff)
                # Fusion spares only fixed costs, and not all, so most cuts need not be fused.
                if plan.variable_cost + min(zone.fixed_cost for zone in plan.zones) < least:
                    least = min(least, story.fused(plan, story.frota, story.tempo).total_cost)
        return least

    def _why_no_cut_reaches_it(self) -> Phrase:
        story, tour = self.story, self.story.tour.tolist()
        zones = story.best.resumo.zones
        position = {point: index for index, point in enumerate(tour)}
        in_order = [sorted(zone.points, key=position.__getitem__) for zone in zones]
        for order in in_order:
            for a, b in pairwise(order):
                if (between := tour[position[a] + 1]) != b:
                    return _(
                        "No cut of our tour could reach it: it serves points {a} and {b} "
                        "together, but the tour puts point {between} between them, and a trip may "
                        "skip nobody.",
                        a=a + 1,
                        b=b + 1,
                        between=between + 1,
                    )
        for zone, order in zip(zones, in_order, strict=True):
            if measure(story.problem, order)[0] > zone.distance * (1 + NOISE):
                return _(
                    "No cut of our tour could reach it: it drives {route}, and a cut must keep "
                    "the tour's order, {order}.",
                    route=route(zone.points),
                    order=route(order),
                )
        for zone in zones:
            if story.tariff.vehicle(np.array(zone.load)) != zone.vehicle:
                return _(
                    "No cut could reach it: its trip {route} takes a vehicle {vehicle}, and "
                    "Costkm always takes the smallest that carries the load.",
                    route=route(zone.points),
                    vehicle=vehicle_name(story.frota, zone.vehicle),
                )
        return _("Its trips are a cut of our tour, but the prize or a limit kept Critico from it.")
