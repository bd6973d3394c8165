"""The 1987 plan beside that of `best`, and why the cut could not reach it."""

from itertools import pairwise

import numpy as np

from wgt_classic.common.language import Phrase, _, say
from wgt_classic.common.reals import NOISE
from wgt_classic.lesson.scenes.parts.plans import plan_map, route, vehicle_name
from wgt_classic.lesson.scenes.parts.sums import difference
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.resumo import measure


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
        if (saved := original.total_cost - best.resumo.total_cost) < 0.005:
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
            why = self._why()
        return Slide(f"{say(outcome)} {say(why)}", pictures)

    def _why(self) -> Phrase:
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
        if story.has_day and len(story.best.resumo.first_trips) < len(zones):
            return _(
                "Its trips are a cut of our tour, but Critico prices each trip alone, and cannot "
                "see which will share a day."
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
