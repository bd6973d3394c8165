"""How the 1987 listing reached the same F(J): by stages, each with one more trip."""

from functools import cached_property

import numpy as np

from wgt_classic.critico import Stage
from wgt_classic.language import _, ngettext, say
from wgt_classic.lesson.critico import CutScene
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.formatting import figure
from wgt_classic.tuned.critico import stages

_MOST_ROWS = 6


class StagesScene(CutScene):
    name = "stages"
    title = _("How 1987 did the same")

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
            return say(
                ngettext(
                    "The 1987 program did the same sums by stages: F(K,J) allows at most K trips. "
                    "Stage {k} improves {count} position, marked *.",
                    "The 1987 program did the same sums by stages: F(K,J) allows at most K trips. "
                    "Stage {k} improves {count} positions, marked *.",
                    k=k,
                    count=len(better),
                )
            )
        return say(
            _(
                "With a trip for each customer, the 1987 program has run out of stages. Its last "
                "row is our F(J), and it ends at the same {cost}."
            )
            if better
            else _(
                "Allowing {k} trips improves nothing, so the program stops. Its last row is our "
                "F(J), and it ends at the same {cost}."
            ),
            k=k,
            cost=figure(f[-1]),
        )
