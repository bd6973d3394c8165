"""A few worked changes, each beside the lesson's own plan."""

from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from wgt_classic.errors import WgtError
from wgt_classic.language import Phrase, _, say
from wgt_classic.lesson.changes import Conditions, Replanner, what_changed, what_luck_did
from wgt_classic.lesson.plans import Side, side_by_side
from wgt_classic.lesson.scene import Scene
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.rotaleatoria import successive_seeds

TOURS_SHOWN = 4

CHEAPER = _("What if the largest vehicle had half the fixed cost?")
BACKFIRES = _("It rises because Critico can only guess which trips will fuse.")
OTHER_TOURS = _("What if we drew {count} more tours?")


class _Change(NamedTuple):
    question: Phrase
    heading: Phrase
    cfv: list[float] | None = None
    cvv: list[float] | None = None


class WhatIfScene(Scene):
    """The last step changes the tour; those before it change the prices."""

    name = "what-if"
    title = _("What if")

    @cached_property
    def _replanner(self) -> Replanner:
        return Replanner(self.story)

    @cached_property
    def _changes(self) -> list[tuple[_Change, Conditions]]:
        story, cfv = self.story, self.story.frota.cfv.tolist()
        changes = []
        for change in (
            _Change(
                _("What if distance cost four times as much?"),
                _("Every Cvv × 4"),
                cvv=(story.frota.cvv * 4).tolist(),
            ),
            _Change(CHEAPER, _("The largest Cfv halved"), cfv=[*cfv[:-1], cfv[-1] / 2]),
        ):
            with suppress(WgtError):  # a cost that has grown past 9E9
                frota = story.frota.replace(cfv=change.cfv, cvv=change.cvv)
                changes.append((change, Conditions(frota, story.tempo, story.seed)))
        return changes

    @property
    def steps(self) -> int:
        return len(self._changes) + 1

    def draw(self, canvas: Canvas, step: int) -> str:
        if step == len(self._changes):
            return self._other_tours(canvas)
        story, (change, conditions) = self.story, self._changes[step]
        now = self._replanner.under(conditions)
        assert now  # prices make no trip impossible
        side_by_side(
            canvas, story.places, Side(_("Our plan"), story.plan), Side(change.heading, now.plan)
        )
        told = f"{say(change.question)} {what_changed(story.plan, now)}"
        backfires = change.question == CHEAPER and now.plan.total_cost > story.plan.total_cost
        return f"{told} {say(BACKFIRES)}" if backfires else told

    def _other_tours(self, canvas: Canvas) -> str:
        story = self.story
        plans = {
            seed: now.plan
            for seed in islice(successive_seeds(story.seed, len(story.problem)), TOURS_SHOWN)
            if (now := self._replanner.under(Conditions(story.frota, story.tempo, seed)))
        }
        others = list(plans)[1:] or list(plans)
        seed = min(others, key=lambda seed: plans[seed].total_cost)
        luckiest = Side(_("The best of them, seed {seed}", seed=seed), plans[seed])
        side_by_side(canvas, story.places, Side(_("Our plan"), story.plan), luckiest)
        outcome = what_luck_did([plan.total_cost for plan in plans.values()])
        return f"{say(OTHER_TOURS, count=TOURS_SHOWN - 1)} {outcome}"
