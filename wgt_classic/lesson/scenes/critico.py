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
from wgt_classic.pictures.kinds import MOST_POSITIONS, Arc, ArcsPicture

_MOST_ARCS = 6  # from one position, or to one, that a picture has room for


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
            self.arc(k, m, ink, below=k > 0)
            for k, ink in enumerate(("cyan", "magenta"))
            for m in range(k + 1, min(k + _MOST_ARCS, self.cost.customers) + 1)
            if self.cost.of(k, m) < np.inf
        ]
        idea = say(SHORTEST_PATH, end=self.cost.customers + FIRST_POSITION)
        drawn = say(_("The first arcs are drawn here, and every position has its own."))
        return Slide(f"{idea} {drawn}", [self.picture(arcs)], [positions_table(self.story)])


class RecursionScene(CutScene):
    """Step s works F for the first s + 1 customers."""

    name = "recursion"
    title = _("F(J), option by option")

    @property
    def steps(self) -> int:
        return self.cost.customers

    @property
    def shown(self) -> list[int]:
        return sorted({min(1, self.steps - 1), min(3, self.steps - 1)})

    def asks(self, step: int) -> bool:
        return step == self.shown[-1]

    def slide(self, step: int) -> Slide:
        j, f = step + 1, self.f
        starts = [i for i in self.cost.starts_to(j) if i < j and self.cost.of(i, j) < np.inf]
        winners = [i for i in starts if f[i] + self.cost.of(i, j) <= f[j] * (1 + NOISE)]
        place = starts.index(winners[0])
        drawn = [starts[k] for k in window(len(starts), place, _MOST_ARCS)]
        listed = [starts[k] for k in window(len(starts), place, MOST_POSITIONS)]
        end = j + FIRST_POSITION
        meaning = say(
            _("F(J) is the least cost of serving everyone before position J, and F(2) = 0.")
        )
        outcome = say(
            _(
                "For each I at which the last trip could start, we add F(I) + Cost(I,{j}), and "
                "keep the least: F({j}) = {f}.",
                j=end,
                f=self.story.printed.f_text(j),
            )
        )
        solved = Slide(
            outcome if self.asks(step) else f"{meaning} {outcome}",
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


class WalkBackScene(CutScene):
    name = "walk-back"
    title = _("Walking back to find the trips")

    @property
    def steps(self) -> int:
        return len(self.story.untimed.resumo.zones)

    @property
    def shown(self) -> list[int]:
        return [self.steps - 1]

    def slide(self, step: int) -> Slide:
        arcs = list(enumerate(pairwise(self.story.untimed.cut.bounds)))
        found = arcs[len(arcs) - 1 - step :]
        sums = []
        for zone, (i, j) in reversed(found if step == self.steps - 1 else found[:1]):
            start, end = i + FIRST_POSITION, j + FIRST_POSITION
            added = written_sum([self.f[i], self.cost.of(i, j)], CENTS)
            sums.append(
                Paragraph(f"F({end}) = F({start}) + Cost({start},{end}) = {added}", zone_ink(zone))
            )
        i, j = found[0][1]
        if step == self.steps - 1:
            i = j = self.cost.customers
            sentences = _(
                "Going on to the end gives F({end}) = {cost}, and no cut of this tour costs less. "
                "To find its trips, ask which I won there, then which I won at that one, and so "
                "on back to 2.",
                end=j + FIRST_POSITION,
                cost=self.story.printed.f_text(-1),
            )
        else:
            sentences = _(
                "The option that won at position {j} starts at {i}, so the trip {route} is in the "
                "plan. We ask the same at position {i}.",
                i=i + FIRST_POSITION,
                j=j + FIRST_POSITION,
                route=route(self.story.tour[1:][i:j]),
            )
        picture = self.picture([self.arc(*arc, zone_ink(zone)) for zone, arc in found])
        line = positions_table(self.story, range(j, j + 1), len(self.f))
        return Slide(say(sentences), [picture], [line, *sums[:_MOST_ARCS]])
