"""A terminal has no sliders, so each what-if is a question first, and then a table."""

from wgt_classic.common.language import _, say
from wgt_classic.lesson.scenes.what_if import WhatIfScene
from wgt_classic.lesson.slide import Slide, Sliders


class GuessScene(WhatIfScene):
    def asks(self, step: int) -> bool:
        return True

    def slide(self, step: int) -> Slide:
        slide = super().slide(step)
        tables = [block.table for block in slide.blocks if isinstance(block, Sliders)]
        answer = say(_("Each row is the same tour, cut again. The lesson's own plan is in bold."))
        return Slide(slide.sentences, slide.pictures, answer=Slide(answer, blocks=tables))
