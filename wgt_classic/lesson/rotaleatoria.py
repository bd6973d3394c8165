"""The tangled tour, draw by draw."""

import textwrap
from functools import cached_property
from itertools import pairwise
from math import fsum

from wgt_classic.language import _, say
from wgt_classic.lesson.scene import Scene
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.formatting import figure, numbers, with_decimal_mark
from wgt_classic.rotaleatoria import draws

ROUTE_FIRST = _(
    "Route first: forget the vehicles, and draw lots for one giant tour through every point."
)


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
        """The first leg, the first point that comes twice, and the whole tour."""
        first_at = {point: step for step, (_, point) in reversed(list(enumerate(self._draws)))}
        new = sorted(first_at.values())
        repeat = min(set(range(self.steps)) - set(new))
        return sorted({new[1], repeat, self.steps - 1})

    def line_at(self, step: int) -> str:
        if step == len(self._draws):
            return "210"
        return "160" if self._draws[step][1] in dict(self._draws[:step]).values() else "170-190"

    def draw(self, canvas: Canvas, step: int) -> str:
        chart, panel = self.map_and_panel(canvas)
        n, closed = len(self.story.problem), step == len(self._draws)
        before = list(dict.fromkeys(point for _, point in self._draws[:step]))
        rnd, point = (0.0, before[0]) if closed else self._draws[step]
        joins = closed or point not in before
        tour = [*before, point] if joins else before
        length = figure(fsum(map(self.story.problem.dist.item, pairwise(tour))))
        chart.path(tour)
        if joins:
            chart.path(tour[-2:], "bold green")
        if not closed:
            chart.name(point, f">{point + 1}<", "bold green" if joins else "bold red")
            panel.lines(
                [
                    (say(_("Draw {draw}", draw=step + 1)), "bold"),
                    with_decimal_mark(f"RND = {rnd:.6f}"),
                ]
            )
            panel.lines([f"1 + INT(RND × {n}) = {point + 1}"], row=2)
        chart.points()
        listed = textwrap.wrap(numbers(tour, 50), max(1, panel.width))
        so_far = say(_("Tour: {count} of {n} points", count=min(n, len(tour)), n=n)), "bold"
        panel.lines([so_far, *listed, "", say(_("Length {length}", length=length))], row=4)
        if closed:
            return say(
                _(
                    "All {n} points have come, in {draws} draws, so the tour returns to its "
                    "start. It is {length} long, and tangled. Another seed would give another "
                    "tangle.",
                    n=n,
                    draws=step,
                    length=length,
                )
            )
        if not joins:
            return say(
                _(
                    "The draw gives point {point}, which is in the tour already. It is thrown "
                    "away, and we draw again.",
                    point=point + 1,
                )
            )
        if not before:
            return say(
                _(
                    "The giant tour starts as pure chance. The first draw gives point {point}.",
                    point=point + 1,
                )
            )
        joined = say(
            _(
                "The draw gives point {point}, which is new. It joins the tour after point "
                "{last}, however far away that is.",
                point=point + 1,
                last=before[-1] + 1,
            )
        )
        return f"{say(ROUTE_FIRST)} {joined}" if len(before) == 1 else joined
