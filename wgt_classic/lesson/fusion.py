"""Fusion: short trips share a vehicle's day. And whether that needed the prize."""

from functools import cached_property

from wgt_classic.language import _, ngettext, pgettext, say
from wgt_classic.lesson.plans import (
    Side,
    cost_line,
    fleet_line,
    money,
    same_trips,
    side_by_side,
)
from wgt_classic.lesson.scene import Scene
from wgt_classic.lesson.sums import CENTS, difference
from wgt_classic.methods.fusion import working_day
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.formatting import bar, exact, figure
from wgt_classic.resumo import Resumo

NEEDED = ngettext(
    "Did we need the prize? Fusion alone leaves {count} vehicle, and with the prize it leaves "
    "{prized}.",
    "Did we need the prize? Fusion alone leaves {count} vehicles, and with the prize it leaves "
    "{prized}.",
)


class FusionScene(Scene):
    name = "fusion"
    title = pgettext("lesson", "Fusion")

    @property
    def steps(self) -> int:
        return 2 if self.story.has_prize else 1

    @cached_property
    def _fusion_alone(self) -> Resumo:
        story = self.story
        return story.fused(story.unprized.resumo, story.frota, story.tempo)

    def draw(self, canvas: Canvas, step: int) -> str:
        return self._against_no_prize(canvas) if step else self._shared_days(canvas)

    def _shared_days(self, canvas: Canvas) -> str:
        chart, panel = self.map_and_panel(canvas)
        unfused, fused = self.story.zoning.resumo, self.story.plan
        chart.routes(fused)
        after = say(_("After fusion {cost}", cost=money(fused.total_cost))), "bold"
        days = self._days(fused, panel.height - 5)
        panel.lines([*days, "", cost_line(unfused), after, fleet_line(fused)])
        if fused.total_cost < unfused.total_cost:
            return say(
                _(
                    "Short trips can share a vehicle's day, and so one fixed cost. The fleet "
                    "shrinks to {mix}, which saves {saved}. The thesis does this after WGT has "
                    "run.",
                    mix=fused.mix,
                    saved=difference(unfused.total_cost, fused.total_cost),
                )
            )
        is_shared = len(fused.first_trips) < len(fused.zones)
        return say(
            _(
                "Short trips could share a vehicle's day, and so one fixed cost. Here that saves "
                "nothing, because {why}.",
                why=_("the vehicles that are spared have no fixed cost")
                if is_shared
                else _("no two trips on one type of vehicle fit in a day"),
            )
        )

    def _days(self, fused: Resumo, most: int) -> Lines:
        tmax = working_day(self.story.tempo)
        lines: Lines = []
        for day in sorted(fused.trips_by_vehicle, key=len, reverse=True):
            trips = [fused.zones[zone] for zone in day]
            hours, tags = self.story.fusion.day_hours(trips), "+".join(f"#{z + 1}" for z in day)
            lines.append(f"{trips[0].letter} {bar(hours / tmax, 16)} {figure(hours):>4} h {tags}")
        if len(lines) > most:
            lines[max(0, most - 1) :] = ["…"]
        return [(say(_("Each vehicle's day, of {tmax} h", tmax=exact(tmax))), "bold"), *lines]

    def _against_no_prize(self, canvas: Canvas) -> str:
        alone, prized = self._fusion_alone, self.story.plan
        side_by_side(
            canvas,
            self.story.places,
            Side(_("With no prize"), alone),
            Side(_("With the prize"), prized),
        )
        without, with_it = (round(plan.total_cost, CENTS) for plan in (alone, prized))
        if with_it < without:
            verdict = say(
                _(
                    "The prize saves {amount}, because it steered the cut to trips that fuse.",
                    amount=difference(without, with_it),
                )
            )
        elif with_it > without:
            verdict = say(
                _(
                    "Here the prize loses {amount}: it is a bet on fusion, and not all of it paid.",
                    amount=difference(with_it, without),
                )
            )
        else:
            verdict = say(
                _("It changes nothing here, because the cut was the same without it.")
                if same_trips(alone, prized)
                else _("The trips differ, but the cost comes out the same.")
            )
        vehicles = {"count": len(alone.first_trips), "prized": len(prized.first_trips)}
        return f"{say(NEEDED, **vehicles)} {verdict}"
