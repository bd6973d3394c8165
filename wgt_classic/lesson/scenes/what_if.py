"""The same tour at other figures, each on a slider."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, _, say
from wgt_classic.lesson.scenes.parts.changes import Conditions, Replanner, what_changed, why_no_plan
from wgt_classic.lesson.scenes.parts.plans import (
    fleet_in_words,
    hours_in_a_line,
    plan_map,
    points_map,
    price,
    vehicle_name,
)
from wgt_classic.lesson.scenes.parts.sums import CENTS
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide, Slider, Sliders, Stop
from wgt_classic.pictures.blocks.table import CellInks, Table
from wgt_classic.pictures.formatting import exact, figure_text
from wgt_classic.tempo import Tempo

_FACTORS = 0.125, 0.25, 0.5, 1, 2, 4, 8, 16  # of every variable cost
_EIGHTHS = range(4, 13)  # of a fixed cost, or of the day
_MOST_SLIDERS = 3
_MOST_FOR_EVERY_STOP = 250  # points; a larger problem gets only the ends, since each has a map

Idea = tuple[Phrase, Callable[[], Slide]]  # a step's heading, and what makes its slide


class WhatIfScene(Scene):
    name = "what-if"
    title = _("What if")

    @cached_property
    def _ideas(self) -> list[Idea]:
        ideas: list[Idea] = [
            (_("What if distance cost more, or less?"), self._variable_costs),
            (_("What if a vehicle's fixed cost changed?"), self._fixed_costs),
        ]
        if self.story.has_day:
            ideas.append((_("What if the day were longer, or shorter?"), self._days))
            ideas.append((_("What if more trips won the prize?"), self._prizes))
        return ideas

    @property
    def steps(self) -> int:
        return len(self._ideas)

    def heading(self, step: int) -> str:
        return say(self._ideas[step][0])

    def slide(self, step: int) -> Slide:
        return self._ideas[step][1]()

    @cached_property
    def _replanner(self) -> Replanner:
        return Replanner(self.story)

    @cached_property
    def _own(self) -> Conditions:
        return Conditions(self.story.frota, self.story.tempo, self.story.seed)

    @property
    def _tempo(self) -> Tempo:
        assert self.story.tempo
        return self.story.tempo

    def _variable_costs(self) -> Slide:
        frota = self.story.frota

        def at(factor: float) -> Conditions:
            return self._own._replace(frota=frota.replace(cvv=frota.cvv * factor))

        slider = self._slider("Cvv ×", 1, _FACTORS, at)
        return self._slide(
            _(
                "The same tour is cut again, with every variable cost multiplied. Guess first: "
                "does dearer distance favour large vehicles, or small ones?"
            ),
            [slider],
        )

    def _fixed_costs(self) -> Slide:
        frota = self.story.frota

        def slider(vehicle: int) -> Slider:
            def at(cost: float) -> Conditions:
                cfv = np.where(np.arange(len(frota)) == vehicle, cost, frota.cfv)
                return self._own._replace(frota=frota.replace(cfv=cfv))

            own = frota.cfv.item(vehicle)
            scale = own or self.story.plan.total_cost / len(self.story.plan.zones) or 1
            return self._slider(f"Cfv {vehicle_name(frota, vehicle)}", own, _around(scale), at)

        vehicles = np.unique(np.linspace(0, len(frota) - 1, _MOST_SLIDERS).round())
        sentences = _(
            "One fixed cost changes at a time. At what price does a vehicle enter the fleet, or "
            "leave it?"
        )
        return self._slide(sentences, [slider(int(vehicle)) for vehicle in vehicles])

    def _days(self) -> Slide:
        def at(tmax: float) -> Conditions:
            tempo = replace(self._tempo, tmax=tmax, tcorte=min(self._tempo.tcorte, tmax))
            return self._own._replace(tempo=tempo)

        slider = self._slider("Tmax, h", self._tempo.tmax, _around(self._tempo.tmax), at)
        return self._slide(
            _(
                "A shorter day rules out long trips, and leaves less room for fusion. What does "
                "that cost?"
            ),
            [slider],
        )

    def _prizes(self) -> Slide:
        def at(tcorte: float) -> Conditions:
            return self._own._replace(tempo=replace(self._tempo, tcorte=tcorte))

        hours = [self._tempo.tmax * eighths / 8 for eighths in range(9)]
        slider = self._slider("Tcorte, h", self._tempo.tcorte, hours, at)
        return self._slide(
            _(
                "A trip wins the prize if it takes at most Tcorte. Is a more generous prize "
                "always better?"
            ),
            [slider],
        )

    def _slider(
        self, name: str, own: float, values: Iterable[float], at: Callable[[float], Conditions]
    ) -> Slider:
        values = sorted({own, *values})
        if len(self.story.problem) > _MOST_FOR_EVERY_STOP:
            values = sorted({values[0], own, values[-1]})
        stops = {}
        for value in values:
            with suppress(WgtError):  # a cost that has grown past 9E9
                stops[value] = self._stop(exact(value), self._own if value == own else at(value))
        return Slider(name, list(stops.values()), list(stops).index(own))

    def _stop(self, value: str, conditions: Conditions) -> Stop:
        story = self.story
        first, now = self._replanner.under(self._own), self._replanner.under(conditions)
        assert first
        if now is None:
            why = why_no_plan(story, conditions.tempo)
            return Stop(value, points_map(story), say(_("no plan")), "-", why, "")
        told = say(_("This is the lesson's own plan."))
        if round(now.path_cost - now.plan.total_cost, CENTS):
            words = _("The cut's own sum, of single trips with any prize, is {path}.")
            told += f" {say(words, path=figure_text(now.path_cost, CENTS))}"
        if conditions is not self._own:
            told = what_changed(first, now, story.frota)
        fleet = fleet_in_words(now.plan, story.frota)
        picture, hours = plan_map(story, now.plan), hours_in_a_line(now.plan)
        return Stop(value, picture, fleet, price(now.plan), told, hours)

    def _slide(self, sentences: Phrase, sliders: list[Slider]) -> Slide:
        rows = [["", say(_("Fleet")), say(_("Cost"))]]
        inks: CellInks = {}
        for slider in sliders:
            inks[len(rows) + slider.own] = "bold"
            rows += [
                [f"{slider.name} {stop.value}", stop.fleet, stop.cost] for stop in slider.stops
            ]
        picture = plan_map(self.story, self.story.plan)
        return Slide(say(sentences), [picture], [Sliders(sliders, Table.of_rows(rows, inks))])


def _around(value: float) -> list[float]:
    """Give round figures from half of the value to half as much again."""
    return [float(f"{value * eighths / 8:.2g}") for eighths in _EIGHTHS if eighths != 8]
