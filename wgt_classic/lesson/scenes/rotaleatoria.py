"""The random tour is made draw by draw."""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from math import fsum

from wgt_classic.common.language import _, say
from wgt_classic.lesson.scenes.parts.ideas import ROUTE_FIRST
from wgt_classic.lesson.scenes.parts.plans import points_map, tour_map, with_unit
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.formatting import figure_text, numbers
from wgt_classic.pictures.kinds import Mark, Stroke
from wgt_classic.rotaleatoria import draws


class RotaleatoriaScene(Scene):
    name = "rotaleatoria"
    title = _("Drawing a giant tour")
    procedure = "Rotaleatoria"

    @cached_property
    def _draws(self) -> list[tuple[float, int]]:
        return list(draws(len(self.story.problem), self.story.seed))

    @property
    def steps(self) -> int:
        return len(self._draws) + 1

    @property
    def shown(self) -> list[int]:
        return [self.steps - 1]

    def line_at(self, step: int) -> str:
        if step == len(self._draws):
            return "210"
        return "160" if self._is_repeat(step) else "170-190"

    def slide(self, step: int) -> Slide:
        if step == len(self._draws):
            return self._whole_tour()
        before = list(dict.fromkeys(point for __, point in self._draws[:step]))
        point = self._draws[step][1]
        if self._is_repeat(step):
            paths, ink = [Stroke(before)], "bold red"
            sentences = _(
                "The draw gives point {point}, which is in the tour already. It is thrown away, "
                "and we draw again.",
                point=point + 1,
            )
        elif before:
            paths, ink = [Stroke(before), Stroke([before[-1], point], "bold green")], "bold green"
            sentences = _(
                "The draw gives point {point}, which is new. It joins the tour after point "
                "{last}, however far away that is.",
                point=point + 1,
                last=before[-1] + 1,
            )
        else:
            paths, ink = [], "bold green"
            sentences = _(
                "The giant tour starts as pure chance. The first draw gives point {point}.",
                point=point + 1,
            )
        picture = replace(
            points_map(self.story), paths=paths, marks=[Mark(point, f">{point + 1}<", ink)]
        )
        return Slide(say(sentences), [picture])

    def _whole_tour(self) -> Slide:
        tour = self.story.random_tour.tolist()
        length = fsum(map(self.story.problem.dist.item, pairwise([*tour, tour[0]])))
        sentences = _(
            "A point that comes twice is thrown away. The tour is {length} long.",
            length=with_unit(figure_text(length), self.story.units.distance),
        )
        listed = Paragraph(say(_("Tour: {tour}", tour=numbers(tour, 26))), "bold")
        return Slide(f"{say(ROUTE_FIRST)} {say(sentences)}", [tour_map(self.story, tour)], [listed])

    def _is_repeat(self, step: int) -> bool:
        return any(point == self._draws[step][1] for __, point in self._draws[:step])
