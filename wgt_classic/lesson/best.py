"""The 1987 plan beside that of `best`, and why the cut could not reach it."""

from itertools import pairwise

import numpy as np

from wgt_classic.language import _, say
from wgt_classic.lesson.plans import Side, side_by_side
from wgt_classic.lesson.scene import Scene
from wgt_classic.lesson.sums import difference
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.formatting import figure, numbers
from wgt_classic.reals import NOISE
from wgt_classic.resumo import Zone, measure

SAME = _("A modern search, best, finds nothing cheaper than the 1987 plan.")
LUCKY = _("The tour was a lucky one.")
PROVED = _("It has proved that no plan is.")


class BestScene(Scene):
    name = "best"
    title = _("What if we searched harder?")

    def draw(self, canvas: Canvas, step: int) -> str:
        original, best = self.story.plan, self.story.best
        side_by_side(canvas, self.story.places, Side("1987", original), Side("best", best.resumo))
        if (saved := original.total_cost - best.resumo.total_cost) < 0.005:
            return f"{say(SAME)} {say(PROVED if best.optimal else LUCKY)}"
        cheaper = say(
            _(
                "A modern search, best, saves {saved}, or {share}%{proved}.",
                saved=difference(original.total_cost, best.resumo.total_cost),
                share=figure(100 * saved / original.total_cost),
                proved=_(", and is proved optimal") if best.optimal else "",
            )
        )
        return f"{cheaper} {self._why()}"

    def _why(self) -> str:
        story, tour = self.story, self.story.tour.tolist()
        zones: list[tuple[int, Zone]] = list(enumerate(story.best.resumo.zones, start=1))
        position = {point: index for index, point in enumerate(tour)}
        in_order = [sorted(zone.points, key=position.__getitem__) for _, zone in zones]
        for (number, __), order in zip(zones, in_order, strict=True):
            for a, b in pairwise(order):
                if (between := tour[position[a] + 1]) != b:
                    return say(
                        _(
                            "No cut of our tour could reach it: its zone {zone} serves points {a} "
                            "and {b} together, but the tour puts point {between} between them, "
                            "and a trip may skip nobody.",
                            zone=number,
                            a=a + 1,
                            b=b + 1,
                            between=between + 1,
                        )
                    )
        for (number, zone), order in zip(zones, in_order, strict=True):
            if measure(story.problem, order)[0] > zone.distance * (1 + NOISE):
                return say(
                    _(
                        "No cut of our tour could reach it: its zone {zone} drives {stops}, and a "
                        "cut must keep the tour's order, {order}.",
                        zone=number,
                        stops=numbers(zone.points, 8),
                        order=numbers(order, 8),
                    )
                )
        if story.has_day and len(story.best.resumo.first_trips) < len(zones):
            return say(
                _(
                    "Its trips are a cut of our tour, but Critico prices each trip alone, and "
                    "cannot see which will share a day."
                )
            )
        for number, zone in zones:
            if story.tariff.vehicle(np.array(zone.load)) != zone.vehicle:
                return say(
                    _(
                        "No cut could reach it: its zone {zone} takes a vehicle {vehicle}, and "
                        "Costkm always takes the smallest that carries the load.",
                        zone=number,
                        vehicle=zone.letter,
                    )
                )
        return say(
            _("Its trips are a cut of our tour, but the prize or a limit kept Critico from it.")
        )
