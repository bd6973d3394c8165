"""Chapter 6: the shortest path along the line, stage by stage, and why greed is not enough."""

from functools import cached_property
from itertools import islice, pairwise
from math import fsum

import numpy as np

from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.critico import Stage
from wgt_classic.language import Phrase, say
from wgt_classic.lesson.greed import greedy_cut
from wgt_classic.lesson.story import Chapter
from wgt_classic.pictures.arcs import Line
from wgt_classic.pictures.canvas import Canvas, zone_ink
from wgt_classic.pictures.lettering import figure, numbers
from wgt_classic.reals import NOISE, Floats
from wgt_classic.tuned.critico import stages

IDEA = Phrase(
    "Lay the tour out as a line. Each possible trip is an arc from K to M, as long as Cost(K,M). "
    "Any chain of arcs from 2 to {end} serves everyone once, so the shortest is the best cut.",
    "Estenda o roteiro numa linha. Cada viagem possível é um arco de K a M, de comprimento "
    "Cost(K,M). Toda cadeia de arcos de 2 a {end} atende a todos uma vez, e a mais curta é o "
    "melhor corte.",
)
STAGE = Phrase(
    "F({k},J) is the least cost of reaching position J with at most {k} trip(s). This stage "
    "improves {count} position(s), marked *, by the arcs shown. The sum is for the trip from I to "
    "just before J.",
    "F({k},J) é o menor custo para chegar à posição J com até {k} viagem(ns). Esta etapa melhora "
    "{count} posição(ões), com *, pelos arcos mostrados. A soma é a da viagem de I até logo antes "
    "de J.",
)
SETTLED = Phrase(
    "Allowing {k} trips improves nothing, so no later stage will. The best cut costs {cost}. To "
    "find its trips, we walk back from the end.",
    "Permitir {k} viagens não melhora nada, e nenhuma etapa seguinte melhorará. O melhor corte "
    "custa {cost}. Para achar suas viagens, voltamos a partir do fim.",
)
BACK = Phrase(
    "The arc from position {i} to position {j} accounts exactly for F({j}), so it lies on the "
    "shortest path. It is the trip through point(s) {points}, marked on the line.",
    "O arco da posição {i} à posição {j} explica exatamente F({j}), e por isso está no menor "
    "caminho. É a viagem pelo(s) ponto(s) {points}, marcada na linha.",
)
GREED = Phrase(
    "Below the line is the obvious way: make each trip as long as it can be, then start the next.",
    "Abaixo da linha está o jeito óbvio: fazer cada viagem o mais longa possível e só então "
    "começar a próxima.",
)
GREED_LOSES = Phrase(
    "It costs {extra} more, because it ignores what each cut does to vehicles and later trips.",
    "Ele custa {extra} a mais, pois ignora o efeito de cada corte nos veículos e no que resta.",
)
GREED_TIES = Phrase(
    "Here it happens to cost the same; the shortest path can never cost more.",
    "Aqui ele por acaso custa o mesmo; o menor caminho nunca pode custar mais.",
)
GREED_FAILS = Phrase(
    "Here it strands a customer that only an earlier trip could have taken.",
    "Aqui ele deixa para trás um cliente que só uma viagem anterior poderia levar.",
)
SHORTEST = Phrase(
    "Shortest path: {trips} trips, cost {cost}", "Menor caminho: {trips} viagens, custo {cost}"
)
GREEDY = Phrase(
    "Greedy filling: {trips} trips, cost {cost}", "Enchimento guloso: {trips} viagens, custo {cost}"
)

_MOST_ARCS = 400


class CriticoChapter(Chapter):
    title = Phrase("Critico", "Critico")
    procedure = "Critico"
    slide_size = 64, 16

    @cached_property
    def _stages(self) -> list[Stage]:
        return list(stages(self.story.zoning.cost))

    @property
    def steps(self) -> int:
        return 1 + len(self._stages) + len(self.story.zoning.cut.bounds)

    def line_at(self, step: int) -> str:
        if step == self.steps - 1:
            return ""  # the greedy cut is not Critico's
        if step > len(self._stages):
            return "650-830"
        if step == len(self._stages):
            return "450-510"
        return "160-190" if step <= 1 else "270-440"

    def landmarks(self) -> set[int]:
        return super().landmarks() | {1, len(self._stages), len(self._stages) + 1, self.steps - 2}

    def draw(self, canvas: Canvas, step: int) -> str:
        cost = self.story.zoning.cost
        if step == self.steps - 1:
            return self._against_greed(canvas)
        if step > len(self._stages):
            return self._walk_back(canvas, step - len(self._stages))
        if step:
            return self._stage(canvas, self._stages[step - 1])
        line = self._line(canvas, canvas.height - 3, 0)
        arcs = ((k, m) for k in line.shown for m in line.shown if k < m and cost.of(k, m) < np.inf)
        line.arcs(islice(arcs, _MOST_ARCS), "cyan")
        return say(IDEA, end=cost.customers + FIRST_POSITION)

    def _line(self, canvas: Canvas, row: int, focus: int | None) -> Line:
        story = self.story
        return Line(canvas, row, focus, story.tour, story.zoning)

    def _stage(self, canvas: Canvas, stage: Stage) -> str:
        k, f, imin = stage
        before = self._stages[k - 2].f if k > 1 else np.append(0, np.full(len(f) - 1, np.inf))
        better = np.flatnonzero(f < before).tolist()
        line = self._line(canvas, canvas.height - 7, better[-1] - 2 if better else len(f))
        line.arcs(((imin.item(j), j) for j in better if j in line.shown), "green")
        line.values(3, f"F({k - 1},J)", before, "dim")
        line.values(4, f"F({k},J)", f, "", better)
        if not better:
            return say(SETTLED, k=k, cost=figure(f[-1]))
        i, j = imin.item(better[-1]), better[-1]
        line.mark_trip(i, j, "green", "IJ")
        names = f"F({k},{j + FIRST_POSITION}) = F({k - 1},{i + FIRST_POSITION})"
        canvas.text(canvas.height - 1, 0, self._sum(names, i, j, before), "bold")
        return say(STAGE, k=k, count=len(better))

    def _walk_back(self, canvas: Canvas, found: int) -> str:
        arcs = list(pairwise(self.story.zoning.cut.bounds))
        (i, j), f = arcs[-found], self._stages[-1].f
        line = self._line(canvas, canvas.height - 7, (i + j) // 2)
        for zone in range(len(arcs) - found, len(arcs)):
            line.arcs([arcs[zone]], zone_ink(zone), priced=True)
        line.mark_trip(i, j, zone_ink(len(arcs) - found), "IJ")
        line.values(4, "F(J)", f, "", [i, j])
        names = f"F({j + FIRST_POSITION}) = F({i + FIRST_POSITION})"
        canvas.text(canvas.height - 1, 0, self._sum(names, i, j, f), "bold")
        points = numbers(self.story.tour[1:][i:j])
        return say(BACK, i=i + FIRST_POSITION, j=j + FIRST_POSITION, points=points)

    def _sum(self, names: str, i: int, j: int, f: Floats) -> str:
        trip = self.story.zoning.cost.of(i, j)
        cell = f"Cost({i + FIRST_POSITION},{j + FIRST_POSITION})"
        return f"{names} + {cell} = {figure(f[i])} + {figure(trip)} = {figure(f[i] + trip)}"

    def _against_greed(self, canvas: Canvas) -> str:
        cost, cut, _ = self.story.zoning
        bounds = greedy_cut(cost)
        greedy = fsum(cost.of(*arc) for arc in pairwise(bounds))
        line = self._line(canvas.part(slice(1, -1)), canvas.height // 2 - 2, None)
        for zone, arc in enumerate(pairwise(cut.bounds)):
            line.arcs([arc], zone_ink(zone), priced=True)
        line.arcs(pairwise(bounds), "", priced=True, below=True)
        canvas.text(0, 0, say(SHORTEST, trips=len(cut.bounds) - 1, cost=figure(cut.cost)), "bold")
        totals = say(GREEDY, trips=len(bounds) - 1, cost=figure(greedy))
        canvas.text(canvas.height - 1, 0, totals, "bold")
        verdict = GREED_LOSES if greedy > cut.cost * (1 + NOISE) else GREED_TIES
        verdict = GREED_FAILS if greedy == np.inf else verdict
        return f"{say(GREED)} {say(verdict, extra=figure(greedy - cut.cost))}"
