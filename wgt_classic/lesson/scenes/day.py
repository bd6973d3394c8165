"""The clock comes in: first the working day, and then the prize for short trips."""

from dataclasses import replace
from math import fsum

from wgt_classic.common.language import _, pgettext, say
from wgt_classic.lesson.scenes.parts.plans import fleet_in_words, plan_map, price, route, same_trips
from wgt_classic.lesson.scenes.parts.sums import CENTS, addends, places_apart, written_sum
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks import Definitions, Paragraph
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.canvas import zone_ink
from wgt_classic.pictures.formatting import exact, figure_text
from wgt_classic.pictures.kinds import MapPicture, Stroke
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.tempo import Tempo

RULES = {
    _("The day"): _("A trip that takes longer than Tmax costs infinity."),
    _("The prize"): _(
        "A trip no longer than Tcorte counts only half of its fixed cost, while we cut."
    ),
    pgettext("lesson", "Fusion"): _("Short trips that fit in one day share a vehicle."),
}
SHARES = {"half": _("half"), "proportional": _("the share of the day that it uses")}


class NoDayScene(Scene):
    name = "no-day"
    title = _("This problem has no working day")

    def slide(self, step: int) -> Slide:
        sentences = _(
            "The thesis adds these three rules of time. To see them at work, give --tmax, "
            "--tcorte and --velocidade, or run wgt learn with no problem."
        )
        return Slide(
            say(sentences),
            blocks=[Definitions([(say(term), say(text)) for term, text in RULES.items()])],
        )


class _TimedScene(Scene):
    """The first step shows a rule on one trip, and the second what the rule does to the plan."""

    procedure = "Costkm"
    steps = 2

    @property
    def tempo(self) -> Tempo:
        assert self.story.tempo
        return self.story.tempo

    def line_at(self, step: int) -> str:
        return "" if step else "300-370"

    def with_trip_stressed(self, plan: Resumo, zone: Zone) -> MapPicture:
        stressed = Stroke(zone.points, f"bold {zone_ink(plan.zones.index(zone))}")
        return replace(plan_map(self.story, plan), trips=[stressed])

    def hours(self, zone: Zone) -> float:
        return self.tempo.hours(zone.distance, zone.load, len(zone.points))


class DayScene(_TimedScene):
    name = "day"
    title = _("The working day")

    def slide(self, step: int) -> Slide:
        story = self.story
        before, after = story.untimed.resumo, story.unprized.resumo
        if step == 0:
            return self._longest_trip(before)
        if same_trips(before, after):
            sentences = _(
                "Costkm prices every trip that overruns at infinity. Here that changes nothing, "
                "because the cheapest cut used none of them."
            )
        else:
            sentences = _(
                "Costkm prices every trip that overruns at infinity, and the same recursion cuts "
                "again. The fleet is now {mix}, at {cost}.",
                mix=fleet_in_words(after, story.frota),
                cost=price(after),
            )
        day = _("With a day of {tmax} h", tmax=exact(self.tempo.tmax))
        return Slide(
            say(sentences),
            [plan_map(story, before, _("With no clock")), plan_map(story, after, day)],
        )

    def _longest_trip(self, plan: Resumo) -> Slide:
        tempo, zone = self.tempo, max(plan.zones, key=self.hours)
        stops = len(zone.points)
        parts = {
            _(
                "Driving {distance} at {speed} an hour",
                distance=figure_text(zone.distance),
                speed=exact(tempo.velocidade),
            ): tempo.hours(zone.distance, 0, 0),
            _(
                "Stops: {stops} × {minutes} min", stops=stops, minutes=exact(tempo.tfixo)
            ): tempo.hours(0.0, 0, stops),
            _(
                "Unloading: {load} × {minutes} min",
                load=figure_text(zone.load),
                minutes=exact(tempo.ttaxa),
            ): tempo.hours(0.0, zone.load, 0),
        }
        places = places_apart(self.hours(zone), tempo.tmax)
        printed = addends(parts.values(), places)
        hours = figure_text(fsum(printed), places)
        rows = [[route(zone.points), say(_("hours"))]]
        rows += [
            [say(label), figure_text(part, places)]
            for label, part in zip(parts, printed, strict=True)
        ]
        table = Table.of_rows([*rows, [say(_("in all")), hours]], {len(rows): "bold"})
        clock = _(
            "Now start the clock: a trip drives, stops and unloads, and must fit in a working "
            "day, Tmax, of {tmax} h.",
            tmax=exact(tempo.tmax),
        )
        if self.story.tariff.overruns(self.hours(zone)):
            verdict = _("Our longest trip takes {hours} h, so it overruns the day.", hours=hours)
        else:
            verdict = _("Our longest trip takes {hours} h, so it fits.", hours=hours)
        return Slide(f"{say(clock)} {say(verdict)}", [self.with_trip_stressed(plan, zone)], [table])


class PrizeScene(_TimedScene):
    name = "prize"
    title = _("The prize for short trips")

    def slide(self, step: int) -> Slide:
        story = self.story
        before, after = story.unprized.resumo, story.zoning.resumo
        if step == 0:
            return self._shortest_trip(before if self._short_trips(before) else after)
        if same_trips(before, after):
            sentences = _(
                "Here the prize changes nothing. No cut with more short trips gains enough from "
                "it to pay for its other costs."
            )
        else:
            sentences = _(
                "With the prize, the number of short trips goes from {before} to {after}, and the "
                "cut's own sum is {path}. But the prize is only make-believe: the bill charges "
                "every fixed cost in full, and comes to {cost}.",
                path=figure_text(story.zoning.cut.cost, CENTS),
                before=self._short_trips(before),
                after=self._short_trips(after),
                cost=price(after),
            )
        return Slide(
            say(sentences),
            [
                plan_map(story, before, _("With no prize")),
                plan_map(story, after, _("With the prize")),
            ],
        )

    def _short_trips(self, plan: Resumo) -> int:
        return sum(bool(self.story.tariff.wins_prize(zone.hours)) for zone in plan.zones)

    def _shortest_trip(self, plan: Resumo) -> Slide:
        zone, tcorte = min(plan.zones, key=self.hours), exact(self.tempo.tcorte)
        sentences = _(
            "A trip of at most {tcorte} h, Tcorte, leaves its vehicle time for another. So, while "
            "we cut, it wins a prize: only {share} of its fixed cost counts.",
            tcorte=tcorte,
            share=SHARES[str(self.tempo.prize)],
        )
        lines = [Paragraph(say(_("No trip of the plan is so short")))]
        if self._short_trips(plan):
            prized = zone.fixed_cost * float(self.tempo.prized_share(zone.hours))
            lines = [
                Paragraph(
                    say(
                        _(
                            "{route} takes {hours} h",
                            route=route(zone.points),
                            hours=figure_text(zone.hours),
                        )
                    ),
                    "bold",
                ),
                Paragraph(say(_("Variable + fixed cost")), "dim"),
                Paragraph(
                    say(_("In full: {sum}", sum=written_sum([zone.variable_cost, zone.fixed_cost])))
                ),
                Paragraph(
                    say(_("Prized: {sum}", sum=written_sum([zone.variable_cost, prized]))),
                    "bold green",
                ),
            ]
        return Slide(say(sentences), [self.with_trip_stressed(plan, zone)], lines)
