"""How the 1987 listing reached the same F(J): by stages, each with one more trip."""

from functools import cached_property

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.critico import Stage
from wgt_classic.lesson.scenes.critico import CutScene
from wgt_classic.lesson.scenes.parts.ideas import STAGES
from wgt_classic.lesson.scenes.parts.sums import CENTS
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks.table import CellInks, Table
from wgt_classic.pictures.formatting import figure_text, window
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
        return [self.steps - 1]

    def line_at(self, step: int) -> str:
        if step == self.steps - 1:
            return "450-510"
        return "270-440" if step else "160-190"

    def slide(self, step: int) -> Slide:
        k, f, __ = self._stages[step]
        before = [np.append(0, np.full(len(f) - 1, np.inf)), *(each.f for each in self._stages)]
        better = np.flatnonzero(f < before[step])
        shown = window(
            len(f), int(better[-1]) if len(better) else len(f), self.story.printed.columns
        )
        rows = [["K\\J", *(str(j + FIRST_POSITION) for j in shown)]]
        inks: CellInks = {}
        for stage in self._stages[:k][-_MOST_ROWS:]:
            for column, j in enumerate(shown, start=1):
                if stage.f[j] < before[stage.k - 1][j]:
                    inks[len(rows), column] = "bold green"
            rows.append([str(stage.k), *(figure_text(stage.f[j], CENTS) for j in shown)])
        idea = _(
            "The 1987 program did the same sums by stages. {stages} What a stage improves is in "
            "bold.",
            stages=STAGES,
        )
        sentences = say(idea)
        if step == self.steps - 1:
            outcome = _(
                "It stops when one more trip cannot help. Its last row is our F(J), and ends at "
                "the same {cost}.",
                cost=figure_text(f[-1], CENTS),
            )
            sentences += f" {say(outcome)}"
        return Slide(
            sentences,
            blocks=[Table.of_rows(rows, inks, (len(rows) - 1, len(shown)), is_matrix=True)],
        )
