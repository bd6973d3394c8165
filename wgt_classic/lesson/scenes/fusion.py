"""In fusion, short trips share a vehicle's day.

These scenes also ask whether that took the prize.
"""

from wgt_classic.common.language import _, pgettext, say
from wgt_classic.lesson.scenes.parts.plans import (
    days_table,
    fleet_in_words,
    plan_map,
    price,
    same_trips,
)
from wgt_classic.lesson.scenes.parts.sums import CENTS, difference
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks import Paragraph

_MOST_VEHICLES = 6


class FusionScene(Scene):
    name = "fusion"
    title = pgettext("lesson", "Fusion")

    def slide(self, step: int) -> Slide:
        story = self.story
        unfused, fused = story.zoning.resumo, story.plan
        if fused.total_cost < unfused.total_cost:
            sentences = _(
                "Short trips can share a vehicle's day, and so one fixed cost. The fleet shrinks "
                "to {mix}, which saves {saved}. On the map, a vehicle's trips have its colour and "
                "its tag. The thesis does this after WGT has run.",
                mix=fleet_in_words(fused, story.frota),
                saved=difference(unfused.total_cost, fused.total_cost),
            )
        else:
            why = _("no two trips on one type of vehicle fit in a day")
            if len(fused.first_trips) < len(fused.zones):
                why = _("the vehicles that are spared have no fixed cost")
            sentences = _(
                "Short trips could share a vehicle's day, and so one fixed cost. Here that saves "
                "nothing, because {why}.",
                why=why,
            )
        total = Paragraph(say(_("After fusion {cost}", cost=price(fused))), "bold")
        return Slide(
            say(sentences),
            [plan_map(story, fused)],
            [days_table(story, fused, _MOST_VEHICLES), total],
        )


class PrizeWorthScene(Scene):
    name = "prize-worth"
    title = _("Did we need the prize?")

    def slide(self, step: int) -> Slide:
        story = self.story
        alone, prized = story.fused(story.unprized.resumo, story.frota, story.tempo), story.plan
        without, with_it = (round(plan.total_cost, CENTS) for plan in (alone, prized))
        if with_it < without:
            verdict = _(
                "The prize saves {amount}, because it steered the cut to trips that fuse.",
                amount=difference(without, with_it),
            )
        elif with_it > without:
            verdict = _(
                "Here the prize loses {amount}: it is a bet on fusion, and not all of it paid.",
                amount=difference(with_it, without),
            )
        elif same_trips(alone, prized):
            verdict = _("It changes nothing here, because the cut was the same without it.")
        else:
            verdict = _("The trips differ, but the cost comes out the same.")
        both = _("Both of these plans are after fusion.")
        pictures = [
            plan_map(story, alone, _("With no prize")),
            plan_map(story, prized, _("With the prize")),
        ]
        return Slide(f"{say(both)} {say(verdict)}", pictures)
