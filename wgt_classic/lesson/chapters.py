"""The order of the lesson. The cut comes first with no clock; then each rule of time in turn."""

from typing import NamedTuple

from wgt_classic.language import Phrase, _, pgettext
from wgt_classic.lesson import closing, critico, day, history, problem, what_if
from wgt_classic.lesson.authors_run import AuthorsRunScene
from wgt_classic.lesson.best import BestScene
from wgt_classic.lesson.costkm import CostkmScene
from wgt_classic.lesson.fusion import FusionScene
from wgt_classic.lesson.giro import GiroScene
from wgt_classic.lesson.greed import GreedScene
from wgt_classic.lesson.kombi import KombiScene
from wgt_classic.lesson.opt2 import Opt2Scene
from wgt_classic.lesson.resumo import ResumoScene
from wgt_classic.lesson.rotaleatoria import RotaleatoriaScene
from wgt_classic.lesson.scene import Scene
from wgt_classic.lesson.stages import StagesScene
from wgt_classic.lesson.story import Story


class Chapter(NamedTuple):
    title: Phrase
    scenes: list[Scene]

    def route(self, every_step: bool = False) -> list[tuple[Scene, int]]:
        return [
            (scene, step)
            for scene in self.scenes
            for step in (range(scene.steps) if every_step else scene.shown)
        ]


WHAT_IF = _("What if")


def chapters(story: Story) -> list[Chapter]:
    outline: dict[Phrase, list[type[Scene]]] = {
        _("History"): [history.TitleScene, KombiScene, history.LineageScene],
        pgettext("chapter of the lesson", "Problem"): [problem.PointsScene, problem.FleetScene],
        _("Tour"): [RotaleatoriaScene, Opt2Scene, GiroScene],
        _("Trips"): [CostkmScene],
        _("Cut"): [
            critico.ArcsScene,
            critico.RecursionScene,
            critico.WalkBackScene,
            ResumoScene,
            GreedScene,
            StagesScene,
        ],
        _("Day"): _scenes_of_time(story),
        WHAT_IF: [what_if.WhatIfScene, BestScene],
        _("Author"): [AuthorsRunScene],
        pgettext("chapter of the lesson", "Summary"): [
            closing.SummaryScene,
            closing.ReferencesScene,
        ],
    }
    return [Chapter(title, [scene(story) for scene in scenes]) for title, scenes in outline.items()]


def _scenes_of_time(story: Story) -> list[type[Scene]]:
    applies: dict[type[Scene], bool] = {
        day.NoDayScene: not story.has_day,
        day.DayScene: story.has_day,
        day.PrizeScene: story.has_prize,
        FusionScene: story.has_day,
    }
    return [scene for scene, wanted in applies.items() if wanted]
