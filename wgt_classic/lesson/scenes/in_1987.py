"""Critico and the Resumo, as the 1987 program shows them."""

import numpy as np

from wgt_classic.common.language import _, say, speaking
from wgt_classic.files.resumo_columns import COLUMNS
from wgt_classic.lesson.scenes.parts.menu_screens import CRITICO_SCREEN, RESUMO_SCREEN, MenuScreen
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks import Definitions

_CRITICO_COLUMNS = {
    "K": _("On this screen alone, the most trips allowed. It grows until one more cannot help."),
    "J, I": _("The position reached, and where the last trip starts."),
    "F(K,J)": _("The least cost so far. In the last block it is our F(J)."),
}


class CriticoIn1987Scene(Scene):
    name = "critico-1987"
    title = _("Why the cut is quick")
    procedure = "Critico"

    def menu_screen(self, step: int) -> MenuScreen:
        return CRITICO_SCREEN

    def slide(self, step: int) -> Slide:
        sentences = _(
            "Working each F(J) out from earlier ones is called dynamic programming. It takes one "
            "sum for each possible trip: here, {sums}. For n customers it is at most "
            "n(n+1)/2, whereas each new customer doubles the ways to cut. The 1987 program "
            "repeated its sums in stages.",
            sums=int((self.story.untimed.cost.band < np.inf).sum()),
        )
        columns = [(head, say(meaning)) for head, meaning in _CRITICO_COLUMNS.items()]
        return Slide(say(sentences), blocks=[Definitions(columns)])


class ResumoIn1987Scene(Scene):
    name = "resumo-1987"
    title = _("The same plan, in 1987")
    procedure = "Resumo"

    def menu_screen(self, step: int) -> MenuScreen:
        return RESUMO_SCREEN

    def slide(self, step: int) -> Slide:
        with speaking("pt", as_in_1987=True):
            heads = [say(column.head) for column in COLUMNS]
        columns = [(head, say(each.name)) for head, each in zip(heads, COLUMNS, strict=True)]
        sentences = _(
            "The program names no vehicle: we know each by its capacity. With no clock, Tempo is 0."
        )
        return Slide(say(sentences), blocks=[Definitions(columns)])
