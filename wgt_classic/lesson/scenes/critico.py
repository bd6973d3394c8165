"""The cut as a shortest path: F(J) with all its candidates, and the walk back to the trips."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.common.reals import NOISE, Floats
from wgt_classic.costkm import FIRST_POSITION, Cost
from wgt_classic.lesson.scenes.parts.ideas import SHORTEST_PATH
from wgt_classic.lesson.scenes.parts.plans import positions_table, route
from wgt_classic.lesson.scenes.parts.sums import CENTS, written_sum
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.blocks.table import CellInks, Table
from wgt_classic.pictures.canvas import POSITION, Ink, zone_ink
from wgt_classic.pictures.formatting import figure_text, window
from wgt_classic.pictures.kinds import Arc, ArcsPicture

_MOST_ARCS = 6  # from one position, or to one, that a picture has room for
_MOST_OPTIONS = 7  # for one F(J), that a table has room for
_MOST_FRAMES = 140


class CutScene(Scene):
    procedure = "Critico"

    @property
    def cost(self) -> Cost:
        return self.story.untimed.cost

    @property
    def f(self) -> Floats:
        return self.story.printed.f

    def arc(self, i: int, j: int, ink: Ink = "cyan", below: bool = False) -> Arc:
        return Arc(i, j, self.story.printed.cost(i, j), ink, below, CENTS)

    def picture(self, arcs: Sequence[Arc]) -> ArcsPicture:
        listed = [
            f"{arc.start + FIRST_POSITION} → {arc.end + FIRST_POSITION}: {arc.label}"
            for arc in arcs[: 2 * _MOST_ARCS]
        ]
        name = say(
            _("The tour's positions in a line, with these arcs: {arcs}", arcs="; ".join(listed))
        )
        return ArcsPicture(name, self.cost.customers, arcs)


class ArcsScene(CutScene):
    name = "critico"
    title = _("The cut is a shortest path")

    def slide(self, step: int) -> Slide:
        arcs = [
            self.arc(k, m, f"bold {ink}" if (k, m) == (0, 1) else ink, below=k > 0)
            for k, ink in enumerate(("cyan", "magenta"))
            for m in range(k + 1, min(k + _MOST_ARCS, self.cost.customers) + 1)
            if self.cost.of(k, m) < np.inf
        ]
        idea = say(SHORTEST_PATH, end=self.cost.customers + FIRST_POSITION)
        drawn = say(_("The first arcs are drawn here, and every position has its own."))
        return Slide(f"{idea} {drawn}", [self.picture(arcs)], [positions_table(self.story)])


class RecursionScene(CutScene):
    """Step s works F for the first s + 1 customers. The last steps walk back, a trip each."""

    name = "recursion"
    title = _("F(J), option by option")
    moves = True

    def heading(self, step: int) -> str:
        is_walking = step >= self.cost.customers
        return say(_("Every F(J), and the walk back") if is_walking else self.title)

    @property
    def steps(self) -> int:
        return self.cost.customers + len(self.story.untimed.resumo.zones)

    @property
    def _asked(self) -> int:
        return min(3, self.cost.customers - 1)

    @property
    def shown(self) -> list[int]:
        return sorted({min(1, self._asked), self._asked, self.steps - 1})

    def film(self, step: int) -> Sequence[int]:
        if step < self.steps - 1:
            return ()
        # Beyond the thesis's largest problem, a page would grow too heavy for a phone.
        steps, half = range(self.steps), _MOST_FRAMES // 2
        return steps if len(steps) <= _MOST_FRAMES else [*steps[:half], *steps[-half:]]

    def asks(self, step: int) -> bool:
        return step == self._asked

    def slide(self, step: int) -> Slide:
        customers = self.cost.customers
        return self._next_f(step) if step < customers else self._walk_back(step - customers)

    def _next_f(self, step: int) -> Slide:
        j, f = step + 1, self.f
        starts = [i for i in self.cost.starts_to(j) if i < j and self.cost.of(i, j) < np.inf]
        winners = [i for i in starts if f[i] + self.cost.of(i, j) <= f[j] * (1 + NOISE)]
        place = starts.index(winners[0])
        drawn = [starts[k] for k in window(len(starts), place, _MOST_ARCS)]
        listed = [starts[k] for k in window(len(starts), place, _MOST_OPTIONS)]
        end = j + FIRST_POSITION
        meaning = say(
            _("F(J) is the least cost of serving everyone before position J, and F(2) = 0.")
        )
        outcome = say(
            _(
                "For each I at which the last trip could start, we add F(I) + Cost(I,{j}), and "
                "keep the least: F({j}) = {f}, by I = {i}.",
                i=winners[0] + FIRST_POSITION,
                j=end,
                f=self.story.printed.f_text(j),
            )
        )
        solved = Slide(
            outcome if step > 1 or self.asks(step) else f"{meaning} {outcome}",
            [
                self.picture(
                    [self.arc(i, j, "bold green" if i in winners else "dim") for i in drawn]
                )
            ],
            [
                positions_table(self.story, range(j, j + 1), j + 1),
                self._options(listed, j, winners),
            ],
        )
        if not self.asks(step):
            return solved
        question = say(_("The last trip may start at any I of the table. What is F({j})?", j=end))
        return Slide(
            f"{meaning} {question}",
            [self.picture([self.arc(i, j) for i in drawn])],
            [positions_table(self.story, range(j, j + 1), j), self._options(listed, j, [])],
            solved,
        )

    def _options(self, starts: list[int], j: int, winners: list[int]) -> Table:
        """Tabulate the candidates for one F(J).

        With no winners, the sums are left to the student.
        """
        printed = self.story.printed
        rows = [["I", "F(I)", f"Cost(I,{j + FIRST_POSITION})", say(_("Sum"))]]
        for i in starts:
            total = figure_text(self.f[i] + self.cost.of(i, j), CENTS) if winners else "?"
            if i in winners:
                total = say(_("least: {total}", total=total))
            rows.append(
                [str(i + FIRST_POSITION), printed.f_text(i), printed.cost_text(i, j), total]
            )
        least = [row for row, i in enumerate(starts, start=1) if i in winners]
        inks: CellInks = {(row, 0): POSITION for row in range(1, len(rows))}
        inks |= dict.fromkeys(least, "bold green")
        return Table.of_rows(rows, inks, (min(least, default=0), 0))

    def _walk_back(self, step: int) -> Slide:
        is_done = step == len(self.story.untimed.resumo.zones) - 1
        arcs = list(enumerate(pairwise(self.story.untimed.cut.bounds)))
        found = arcs[len(arcs) - 1 - step :]
        zone, (i, j) = found[0]
        start, end = i + FIRST_POSITION, j + FIRST_POSITION
        added = written_sum([self.f[i], self.cost.of(i, j)], CENTS)
        sum_there = Paragraph(
            f"F({end}) = F({start}) + Cost({start},{end}) = {added}", zone_ink(zone)
        )
        sentences = [
            _(
                "At position {j}, the option that won starts at {i}, so the trip {route} is in the "
                "plan.",
                i=start,
                j=end,
                route=route(self.story.tour[1:][i:j]),
            )
        ]
        if step == 0:
            sentences.insert(0, _("Now we walk back, to find the trips."))
        if is_done:
            sentences.append(
                _(
                    "That is the start, so these trips make the best cut of this tour, at "
                    "F({end}) = {cost}.",
                    end=self.cost.customers + FIRST_POSITION,
                    cost=self.story.printed.f_text(-1),
                )
            )
        picture = self.picture([self.arc(*arc, f"bold {zone_ink(zone)}") for zone, arc in found])
        line = positions_table(self.story, range(j, j + 1), len(self.f))
        return Slide(" ".join(map(say, sentences)), [picture], [line, sum_there])
