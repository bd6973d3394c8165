"""Chapter 2: the tangled tour, draw by draw."""

import textwrap
from functools import cached_property
from itertools import pairwise
from math import fsum

from wgt_classic.language import Phrase, say
from wgt_classic.lesson.story import Chapter
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.lettering import figure, numbers
from wgt_classic.rotaleatoria import draws

FIRST = Phrase(
    "Route first: forget the vehicles, and make one giant tour through every point. It starts "
    "as pure chance. The first draw gives point {point}.",
    "Primeiro a rota: esqueça os veículos e faça um roteiro gigante por todos os pontos. Ele "
    "começa como puro acaso. O primeiro sorteio dá o ponto {point}.",
)
NEW = Phrase(
    "The draw gives point {point}, which is new. It joins the tour after point {last}, however "
    "far away that is.",
    "O sorteio dá o ponto {point}, que é novo. Ele entra no roteiro depois do ponto {last}, por "
    "mais longe que esteja.",
)
REPEAT = Phrase(
    "The draw gives point {point}, which is in the tour already. It is thrown away, and we draw "
    "again.",
    "O sorteio dá o ponto {point}, que já está no roteiro. Ele é descartado, e sorteamos de novo.",
)
CLOSED = Phrase(
    "All {n} points have come, in {draws} draws, so the tour returns to its start. It is "
    "{length} long, and tangled. Another seed would give another tangle.",
    "Os {n} pontos saíram, em {draws} sorteios, e o roteiro volta ao início. Ele mede {length} e "
    "está emaranhado. Outra semente daria outro emaranhado.",
)
DRAW = Phrase("Draw {draw}", "Sorteio {draw}")
SO_FAR = Phrase("Tour: {count} of {n} points", "Roteiro: {count} de {n} pontos")
LENGTH = Phrase("Length {length}", "Comprimento {length}")


class RotaleatoriaChapter(Chapter):
    title = Phrase("Rotaleatoria", "Rotaleatoria")
    procedure = "Rotaleatoria"

    @cached_property
    def _draws(self) -> list[tuple[float, int]]:
        return list(draws(len(self.story.problem), self.story.seed))

    @property
    def steps(self) -> int:
        return len(self._draws) + 1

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
            panel.lines([(say(DRAW, draw=step + 1), "bold"), f"RND = {rnd:.6f}"])
            panel.lines([f"1 + INT(RND × {n}) = {point + 1}"], row=2)
        chart.points()
        listed = textwrap.wrap(numbers(tour, 50), max(1, panel.width))
        so_far = say(SO_FAR, count=min(n, len(tour)), n=n), "bold"
        panel.lines([so_far, *listed, "", say(LENGTH, length=length)], row=4)
        if closed:
            return say(CLOSED, n=n, draws=step, length=length)
        sentences = FIRST if not before else NEW if joins else REPEAT
        return say(sentences, point=point + 1, last=before and before[-1] + 1)
