"""How the 1987 listing reached the same F(J): by stages, each with one more trip."""

from functools import cached_property

import numpy as np

from wgt_classic.critico import Stage
from wgt_classic.language import Phrase, say
from wgt_classic.lesson.critico import CutScene
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.lettering import figure
from wgt_classic.tuned.critico import stages

STAGE = Phrase(
    "The 1987 program did the same sums by stages: F(K,J) allows at most K trips. Stage {k} "
    "improves {count:# position|# positions}, marked *.",
    "O programa de 1987 fazia essas mesmas contas por etapas: F(K,J) admite no máximo K viagens. "
    "A etapa {k} melhora {count:# posição, marcada|# posições, marcadas} com *.",
)
SETTLED = Phrase(
    "Allowing {k} trips improves nothing, so the program stops. Its last row is our F(J), and it "
    "ends at the same {cost}.",
    "Admitir {k} viagens já não melhora nada, então o programa para. A última linha é o nosso "
    "F(J), e termina nos mesmos {cost}.",
)
EXHAUSTED = Phrase(
    "With a trip for each customer, the 1987 program has run out of stages. Its last row is our "
    "F(J), and it ends at the same {cost}.",
    "Com uma viagem para cada cliente, acabaram as etapas do programa de 1987. A última linha é o "
    "nosso F(J), e termina nos mesmos {cost}.",
)

_MOST_ROWS = 6


class StagesScene(CutScene):
    name = "stages"
    title = Phrase("How 1987 did the same", "Como o programa de 1987 fazia")

    @cached_property
    def _stages(self) -> list[Stage]:
        return list(stages(self.cost))

    @property
    def steps(self) -> int:
        return len(self._stages)

    @property
    def shown(self) -> list[int]:
        return sorted({1 if self.steps > 2 else 0, self.steps - 1})

    def line_at(self, step: int) -> str:
        if step == self.steps - 1:
            return "450-510"
        return "270-440" if step else "160-190"

    def draw(self, canvas: Canvas, step: int) -> str:
        k, f, imin = self._stages[step]
        before = self._stages[step - 1].f if step else np.append(0, np.full(len(f) - 1, np.inf))
        better = np.flatnonzero(f < before).tolist()
        rows = min(_MOST_ROWS, self.steps)
        line = self.line(canvas, canvas.height - 3 - rows, better[-1] - 2 if better else len(f))
        line.arcs(((imin.item(j), j) for j in better if j in line.shown), "green")
        earlier = self._stages[max(0, k - rows) : step]
        for offset, stage in enumerate(earlier, start=3):
            line.values(offset, f"F({stage.k},J)", stage.f, "dim")
        line.values(3 + len(earlier), f"F({k},J)", f, "", better)
        if step < self.steps - 1:
            return say(STAGE, k=k, count=len(better))
        return say(EXHAUSTED if better else SETTLED, k=k, cost=figure(f[-1]))
