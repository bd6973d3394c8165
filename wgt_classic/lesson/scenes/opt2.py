"""Each swap of two legs, and the falling length of the tour."""

from functools import cached_property

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.common.reals import Floats
from wgt_classic.lesson.scenes.parts.ideas import TWO_OPT
from wgt_classic.lesson.scenes.parts.menu_screens import OPT2_SCREEN, MenuScreen
from wgt_classic.lesson.scenes.parts.plans import swap_map, tour_map
from wgt_classic.lesson.scenes.parts.sums import addends, difference, places_apart, written_sum
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide, Swaps
from wgt_classic.opt2 import Swap
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.pictures.kinds import CurvePicture


class Opt2Scene(Scene):
    """Step s, from 1, is swap s. The first step has the idea, and the last the outcome."""

    name = "opt2"
    title = _("Shortening it by 2-opt")
    procedure = "Opt2"
    moves = True

    @property
    def _swaps(self) -> list[Swap]:
        return self.story.untangling.swaps

    @cached_property
    def _asked(self) -> int:
        """Choose the first swap that undoes a crossing, which is seen with no arithmetic."""
        steps = (step for step, swap in enumerate(self._swaps, start=1) if self._crosses(swap))
        return next(steps, 1)

    @property
    def steps(self) -> int:
        return len(self._swaps) + 2

    @property
    def shown(self) -> list[int]:
        return sorted({0, self._asked, self.steps - 1})

    def menu_screen(self, step: int) -> MenuScreen | None:
        return OPT2_SCREEN if step == self.steps - 1 else None

    def asks(self, step: int) -> bool:
        return step == self._asked < self.steps - 1

    def line_at(self, step: int) -> str:
        return "190" if step == 0 else "760" if step == self.steps - 1 else "580-680"

    def slide(self, step: int) -> Slide:
        if step == 0:
            question = _("Can you find two such legs?")
            if not self._swaps:
                question = _("This tour happens to have no two such legs.")
            elif self._crosses(self._swaps[0]):
                question = _("Legs that cross are the easiest to spot: can you find a pair?")
            picture = tour_map(self.story, self._tour_after(0))
            swaps = Swaps(self.story.untangling, self.story.problem.dist)
            return Slide(f"{say(TWO_OPT)} {say(question)}", [picture], [swaps])
        return self._outcome() if step == self.steps - 1 else self._swap(step)

    def _tour_after(self, done: int) -> list[int]:
        tour: list[int] = self.story.untangling.tour_after(done).tolist()
        return tour

    def _crosses(self, swap: Swap) -> bool:
        a, b, c, d = self.story.places.xy[[swap.a, swap.b, swap.c, swap.d]]

        def side(start: Floats, end: Floats, point: Floats) -> float:
            return float(np.sign(np.linalg.det([end - start, point - start])))

        return side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0

    def _swap(self, number: int) -> Slide:
        swap, dist = self._swaps[number - 1], self.story.problem.dist
        ends = {"a": swap.a, "b": swap.b, "c": swap.c, "d": swap.d}
        leaving, entering = (
            [(swap.a, swap.b), (swap.c, swap.d)],
            [(swap.a, swap.c), (swap.b, swap.d)],
        )
        name = say(_("Map of swap {number} of {count}", number=number, count=len(self._swaps)))
        picture = swap_map(name, self.story.places, self._tour_after(number), swap)

        places = places_apart(swap.dant, swap.ddep)
        out, into = ([dist.item(leg) for leg in pair] for pair in (leaving, entering))
        lengths = [
            figure_text(each, places) for each in (*addends(out, places), *addends(into, places))
        ]
        heads = [f"{i + 1}-{j + 1}" for i, j in (*leaving, *entering)]
        given = Table.of_rows(
            [[say(_("leg")), *heads], [say(_("distance")), *lengths]], is_matrix=True
        )
        sums = [
            Paragraph(say(_("Leave: {sum}", sum=written_sum(out, places))), "red"),
            Paragraph(say(_("Enter: {sum}", sum=written_sum(into, places))), "green"),
        ]
        question = _(
            "Swap {number} of {count}: the dashed legs {a}-{b} and {c}-{d} leave, and {a}-{c} and "
            "{b}-{d} enter. By how much does the tour get shorter?",
            number=number,
            count=len(self._swaps),
            **{letter: point + 1 for letter, point in ends.items()},
        )
        answer = _(
            "Swap {number} saves {saved}. The stretch from {b} to {c} is now driven backwards.",
            b=swap.b + 1,
            c=swap.c + 1,
            number=number,
            saved=difference(swap.dant, swap.ddep, places),
        )
        return Slide(say(question), [picture], [given], Slide(say(answer), blocks=[given, *sums]))

    def _outcome(self) -> Slide:
        lengths = np.array(self.story.untangling.lengths)
        sentences = _(
            "We go on until a whole lap finds no swap. The tour went from {start} to {end}. "
            "Another tour might still be shorter: 2-opt is a heuristic, a quick rule with no "
            "promise of the best.",
            start=figure_text(lengths[0]),
            end=figure_text(lengths[-1]),
        )
        if not self._swaps:
            sentences = _("A whole lap finds no swap, so the tour stays as it was drawn.")
        name = say(_("The tour's length, swap by swap"))
        curve = CurvePicture(name, lengths, say(_("swaps")), [name])
        return Slide(
            say(sentences), [tour_map(self.story, self._tour_after(len(self._swaps))), curve]
        )
