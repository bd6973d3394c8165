"""The clock comes in: first the working day, and then the prize for short trips."""

from math import fsum

from wgt_classic.language import _, ngettext, pgettext, say
from wgt_classic.lesson.plans import Side, price, same_trips, side_by_side
from wgt_classic.lesson.scene import Board, BoardScene, Scene
from wgt_classic.lesson.sums import addends, places_apart, written_sum
from wgt_classic.pictures.canvas import Canvas, Lines, zone_ink
from wgt_classic.pictures.formatting import exact, figure
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.tempo import Tempo

RULES = {
    _("The day"): _("A trip that takes longer than Tmax costs infinity."),
    _("The prize"): _(
        "A trip no longer than Tcorte counts only half of its fixed cost, while we cut."
    ),
    pgettext("lesson", "Fusion"): _("Short trips that fit in one day share a vehicle."),
}

CLOCK = _(
    "Now start the clock: a trip drives, stops and unloads, and must fit in a day of {tmax} h."
)
ZONE = _("Zone {zone}, on vehicle {vehicle}")

SHARES = {
    "half": _("half"),
    "proportional": _("the share of the day that it uses"),
}
PARTS = _("Variable + fixed cost")
FULL_PRICE = _("In full")
PRIZED = _("Prized")


class NoDayScene(BoardScene):
    name = "no-day"
    title = _("The rules of time")

    def board(self, step: int) -> Board:
        entries = [(say(term), say(text)) for term, text in RULES.items()]
        return Board(
            say(_("This problem has no working day")),
            entries,
            say(
                _(
                    "The thesis adds these three rules of time. To see them at work, give --tmax, "
                    "--tcorte and --velocidade, or run wgt learn with no problem."
                )
            ),
        )


class _TimedScene(Scene):
    """Its first step shows a rule on one trip, and its second what the rule does to the plan."""

    procedure = "Costkm"
    steps = 2

    @property
    def tempo(self) -> Tempo:
        assert self.story.tempo
        return self.story.tempo

    def line_at(self, step: int) -> str:
        return "" if step else "300-370"

    def panel_beside_trip(self, canvas: Canvas, plan: Resumo, index: int) -> Canvas:
        chart, panel = self.map_and_panel(canvas)
        chart.trip(plan.zones[index].points, f"bold {zone_ink(index)}")
        chart.routes(plan)
        return panel

    def hours(self, zone: Zone) -> float:
        return self.tempo.hours(zone.distance, zone.load, len(zone.points))


class DayScene(_TimedScene):
    name = "day"
    title = _("The working day")

    def draw(self, canvas: Canvas, step: int) -> str:
        before, after = self.story.untimed.resumo, self.story.unprized.resumo
        if step == 0:
            return self._longest_trip(canvas, before)
        day = _("With a day of {tmax} h", tmax=exact(self.tempo.tmax))
        side_by_side(canvas, self.story.places, Side(_("With no clock"), before), Side(day, after))
        if same_trips(before, after):
            return say(
                _(
                    "Costkm prices every trip that overruns at infinity. Here that changes "
                    "nothing, because the cheapest cut used none of them."
                )
            )
        return say(
            _(
                "Costkm prices every trip that overruns at infinity, and the same recursion cuts "
                "again. The fleet is now {mix}, at {cost}.",
                mix=after.mix,
                cost=price(after),
            )
        )

    def _longest_trip(self, canvas: Canvas, plan: Resumo) -> str:
        tempo, zone = self.tempo, max(plan.zones, key=self.hours)
        index, stops = plan.zones.index(zone), len(zone.points)
        parts = {
            say(_("  Driving {amount} km", amount=figure(zone.distance))): tempo.hours(
                zone.distance, 0, 0
            ),
            say(ngettext("+ {count} stop", "+ {count} stops", count=stops)): tempo.hours(
                0.0, 0, stops
            ),
            say(_("+ Unloading {amount}", amount=figure(zone.load))): tempo.hours(
                0.0, zone.load, 0
            ),
        }
        places = places_apart(self.hours(zone), tempo.tmax)
        printed = addends(parts.values(), places)
        hours = figure(fsum(printed), places)
        overruns = self.story.tariff.overruns(self.hours(zone))
        given = {name: exact(getattr(tempo, name)) for name in ("velocidade", "tfixo", "ttaxa")}
        lines: Lines = [
            *say(
                _(
                    "Tmax        {tmax} h\nVelocidade  {velocidade} km/h\nTfixo       {tfixo} min "
                    "a stop\nTtaxa       {ttaxa} min a unit",
                    tmax=exact(tempo.tmax),
                    **given,
                )
            ).splitlines(),
            "",
        ]
        lines.append((say(ZONE, zone=index + 1, vehicle=zone.letter), f"bold {zone_ink(index)}"))
        for label, part in zip(parts, printed, strict=True):
            lines.append(f"{label:20}{figure(part, places):>6} h")
        lines.append((f"{'=':20}{hours:>6} h {'>' if overruns else '≤'} Tmax", "bold"))
        self.panel_beside_trip(canvas, plan, index).lines(lines, row=1)
        verdict = say(
            _("Zone {zone} of our plan takes {hours} h, so it overruns the day.")
            if overruns
            else _("Our longest trip, zone {zone}, takes {hours} h, so it fits."),
            zone=index + 1,
            hours=hours,
        )
        return f"{say(CLOCK, tmax=exact(tempo.tmax))} {verdict}"


class PrizeScene(_TimedScene):
    name = "prize"
    title = _("The prize for short trips")

    def draw(self, canvas: Canvas, step: int) -> str:
        before, after = self.story.unprized.resumo, self.story.zoning.resumo
        if step == 0:
            self._shortest_trip(canvas, before if self._short_trips(before) else after)
            return say(
                _(
                    "A trip of {tcorte} h or less leaves its vehicle time for another. So, while "
                    "we cut, it wins a prize: only {share} of its fixed cost counts.",
                    tcorte=exact(self.tempo.tcorte),
                    share=SHARES[self.tempo.prize],
                )
            )
        side_by_side(
            canvas,
            self.story.places,
            Side(_("With no prize"), before),
            Side(_("With the prize"), after),
        )
        if same_trips(before, after):
            return say(
                _(
                    "Here the prize changes nothing. No cut with more short trips gains enough "
                    "from it to pay for its other costs."
                )
            )
        return say(
            ngettext(
                "With the prize, the cut has {count} short trip where it had {before}. But the "
                "prize is only make-believe: the bill charges every fixed cost in full, and comes "
                "to {cost}.",
                "With the prize, the cut has {count} short trips where it had {before}. But the "
                "prize is only make-believe: the bill charges every fixed cost in full, and comes "
                "to {cost}.",
                cost=price(after),
                count=self._short_trips(after),
                before=self._short_trips(before),
            )
        )

    def _short_trips(self, plan: Resumo) -> int:
        return sum(bool(self.story.tariff.wins_prize(zone.hours)) for zone in plan.zones)

    def _shortest_trip(self, canvas: Canvas, plan: Resumo) -> None:
        zone = min(plan.zones, key=self.hours)
        index = plan.zones.index(zone)
        panel = self.panel_beside_trip(canvas, plan, index)
        if not self._short_trips(plan):
            panel.lines([say(_("No trip of the plan is so short"))], row=2)
            return
        share = self.tempo.prized_share(zone.hours)
        in_full = written_sum([zone.variable_cost, zone.fixed_cost])
        prized = written_sum([zone.variable_cost, zone.fixed_cost * share])
        lines: Lines = [
            (say(ZONE, zone=index + 1, vehicle=zone.letter), f"bold {zone_ink(index)}"),
            say(
                _(
                    "It takes {hours} h ≤ Tcorte {tcorte} h",
                    hours=figure(zone.hours),
                    tcorte=exact(self.tempo.tcorte),
                )
            ),
            "",
            (f"{'':10}{say(PARTS)}", "dim"),
            f"{say(FULL_PRICE):10}{in_full}",
            (f"{say(PRIZED):10}{prized}", "bold green"),
        ]
        panel.lines(lines, row=2)
