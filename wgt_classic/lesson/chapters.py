"""The order of the lesson. The cut comes first with no clock; then each rule of time in turn."""

from collections.abc import Sequence
from typing import NamedTuple

from wgt_classic.common.language import Phrase, _, pgettext
from wgt_classic.lesson.scenes import closing, critico, day, fusion, history, problem
from wgt_classic.lesson.scenes.authors_run import AuthorsRunScene
from wgt_classic.lesson.scenes.costkm import CostkmScene
from wgt_classic.lesson.scenes.giro import GiroScene
from wgt_classic.lesson.scenes.greed import GreedScene
from wgt_classic.lesson.scenes.in_1987 import CriticoIn1987Scene, ResumoIn1987Scene
from wgt_classic.lesson.scenes.kombi import KombiScene
from wgt_classic.lesson.scenes.modern_search import ModernSearchScene
from wgt_classic.lesson.scenes.one_move import OneMoveScene
from wgt_classic.lesson.scenes.opt2 import Opt2Scene
from wgt_classic.lesson.scenes.resumo import ResumoScene
from wgt_classic.lesson.scenes.rotaleatoria import RotaleatoriaScene
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.scenes.stages import StagesScene
from wgt_classic.lesson.scenes.what_if import WhatIfScene
from wgt_classic.lesson.scenes.your_cut import YourCutScene
from wgt_classic.lesson.story import Story

WHAT_IF, APPENDIX = _("What if"), _("Appendix")


class Chapter(NamedTuple):
    title: Phrase
    scenes: list[Scene]

    def route(self) -> list[tuple[Scene, int]]:
        return [(scene, step) for scene in self.scenes for step in scene.shown]


def chapters(story: Story, stand_ins: Sequence[type[Scene]] = ()) -> list[Chapter]:
    """Each of the `stand_ins` takes the place of the scene that it is a subclass of."""
    outline: dict[Phrase, list[type[Scene]]] = {
        _("History"): [history.TitleScene, KombiScene],
        pgettext("chapter of the lesson", "Problem"): [problem.PointsScene, problem.FleetScene],
        _("Tour"): [RotaleatoriaScene, Opt2Scene, GiroScene],
        _("Trips"): [CostkmScene, YourCutScene],
        _("Cut"): [
            critico.ArcsScene,
            critico.RecursionScene,
            CriticoIn1987Scene,
            ResumoScene,
            ResumoIn1987Scene,
            OneMoveScene,
        ],
        _("Day"): [day.NoDayScene, day.DayScene, day.PrizeScene, fusion.FusionScene],
        WHAT_IF: [WhatIfScene],
        pgettext("chapter of the lesson", "Summary"): [closing.SummaryScene],
        APPENDIX: [
            closing.HomeworkScene,
            GreedScene,
            StagesScene,
            fusion.PrizeWorthScene,
            ModernSearchScene,
            AuthorsRunScene,
            history.LineageScene,
            closing.ReferencesScene,
        ],
    }
    applies: dict[type[Scene], bool] = {
        day.NoDayScene: not story.has_day,
        day.DayScene: story.has_day,
        day.PrizeScene: story.has_prize,
        fusion.FusionScene: story.has_day,
        fusion.PrizeWorthScene: story.has_day and story.has_prize,
        closing.HomeworkScene: story.is_the_example,
    }
    chosen = {each.__base__: each for each in stand_ins}
    return [
        Chapter(
            title, [chosen.get(scene, scene)(story) for scene in scenes if applies.get(scene, True)]
        )
        for title, scenes in outline.items()
    ]
