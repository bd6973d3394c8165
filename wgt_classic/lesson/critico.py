"""The cut as a shortest path: F(J) with all its candidates, and the walk back to the trips."""

from functools import cached_property
from itertools import islice, pairwise

import numpy as np

from wgt_classic.costkm import FIRST_POSITION, Cost
from wgt_classic.language import _, ngettext, say
from wgt_classic.lesson.scene import Scene
from wgt_classic.lesson.sums import addends, written_sum
from wgt_classic.pictures.arcs import TourLine
from wgt_classic.pictures.canvas import Canvas, Lines, zone_ink
from wgt_classic.pictures.formatting import figure, places_for, spoken_list, window
from wgt_classic.reals import NOISE, Floats
from wgt_classic.tuned.critico import least_costs

LEAST = _("the least")
ASK_AGAIN = _("We ask the same at position {i}.")

_MOST_ARCS = 400
_ARC_ROWS, _LINE_ROWS = 4, 5  # above the candidates; the line has F(J) and a blank row


class CutScene(Scene):
    procedure = "Critico"
    slide_size = 64, 16

    @property
    def cost(self) -> Cost:
        return self.story.untimed.cost

    @cached_property
    def f(self) -> Floats:
        return least_costs(self.cost)

    def line(self, canvas: Canvas, row: int, focus: int | None) -> TourLine:
        return TourLine(canvas, row, focus, self.story.tour, self.story.untimed)


class ArcsScene(CutScene):
    name = "critico"
    title = _("The cut is a shortest path")

    def draw(self, canvas: Canvas, step: int) -> str:
        line, cost = self.line(canvas, canvas.height - 3, 0), self.cost
        arcs = ((k, m) for k in line.shown for m in line.shown if k < m and cost.of(k, m) < np.inf)
        line.arcs(islice(arcs, _MOST_ARCS), "cyan")
        return say(
            _(
                "Each possible trip is an arc from K to M, and the best cut is the shortest path "
                "from 2 to {end}. Call F(J) the least cost of serving everyone before position J. "
                "We start from F(2) = 0, and work to the right.",
                end=cost.customers + FIRST_POSITION,
            )
        )


class RecursionScene(CutScene):
    """Step s works F for the first s + 1 customers."""

    name = "recursion"
    title = _("F(J), option by option")

    @property
    def steps(self) -> int:
        return self.cost.customers

    @property
    def shown(self) -> list[int]:
        last = self.steps - 1
        return sorted({min(1, last), min(3, last), last})

    def draw(self, canvas: Canvas, step: int) -> str:
        j, f = step + 1, self.f
        starts = [i for i in self.cost.starts_to(j) if i < j and self.cost.of(i, j) < np.inf]
        winners = [i for i in starts if f[i] + self.cost.of(i, j) <= f[j] * (1 + NOISE)]
        room = canvas.height - _ARC_ROWS - _LINE_ROWS
        options = self._options(starts, winners, j, room)
        row = canvas.height - max(len(options), min(room, 4)) - _LINE_ROWS
        line = self.line(canvas, row, (winners[0] + j + 1) // 2)
        line.arcs(((i, j) for i in starts if i in line.shown and i != winners[0]), "dim")
        line.arcs([(winners[0], j)], "bold green")
        line.values(3, "F(J)", f[: j + 1], "", [j])
        canvas.lines(options, row + _LINE_ROWS)
        question = (
            say(
                ngettext(
                    "What is the cheapest way to serve the first customer?",
                    "What is the cheapest way to serve the first {count} customers?",
                    count=j,
                )
            )
            if j < self.steps or j == 1
            else say(
                _("Going on like this, we come to the end of the line, with every customer served.")
            )
        )
        answer = (
            _("The last trip can start in one place only, so F({j}) = {f}.")
            if len(starts) == 1
            else _(
                "The last trip can start in {count} places. We add up each option, and keep the "
                "least: F({j}) = {f}."
            )
        )
        return f"{question} {say(answer, count=len(starts), j=j + FIRST_POSITION, f=figure(f[j]))}"

    def _options(self, starts: list[int], winners: list[int], j: int, room: int) -> Lines:
        """One under another, with their figures in columns."""
        fitting = room if len(starts) <= room else room - 2
        kept = [starts[k] for k in window(len(starts), starts.index(winners[0]), fitting)]
        places = places_for(self.f[j])
        rows = []
        for i in kept:
            before, trip = addends([self.f[i], self.cost.of(i, j)], places)
            figures = (figure(each, places) for each in (before, trip, before + trip))
            start, end = i + FIRST_POSITION, j + FIRST_POSITION
            rows.append([f"F({start})", f"Cost({start},{end})", *figures])
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines: Lines = ["…"] if kept[:1] != starts[:1] else []
        for i, cells in zip(kept, rows, strict=True):
            text = "{} + {} = {} + {} = {}".format(*map(str.rjust, cells, widths))
            lines.append((f"{text}   {say(LEAST)}", "bold green") if i in winners else text)
        return lines if kept[-1:] == starts[-1:] else [*lines, "…"]


class WalkBackScene(CutScene):
    name = "walk-back"
    title = _("Walking back to find the trips")

    @property
    def steps(self) -> int:
        return len(self.story.untimed.resumo.zones)

    @property
    def shown(self) -> list[int]:
        return sorted({0, self.steps - 1})

    def line_at(self, step: int) -> str:
        return "650-830"

    def draw(self, canvas: Canvas, step: int) -> str:
        arcs = list(pairwise(self.story.untimed.cut.bounds))
        zone = len(arcs) - 1 - step
        (i, j), f = arcs[zone], self.f
        line = self.line(canvas, canvas.height - 6, (i + j) // 2)
        for found in range(zone, len(arcs)):
            line.arcs([arcs[found]], zone_ink(found), priced=True)
        line.mark_trip(i, j, zone_ink(zone), "IJ")
        line.values(3, "F(J)", f, "", [i, j])
        start, end = i + FIRST_POSITION, j + FIRST_POSITION
        added = written_sum([f[i], self.cost.of(i, j)])
        working = f"F({end}) = F({start}) + Cost({start},{end}) = {added}"
        canvas.text(canvas.height - 1, 0, working, "bold")
        if zone == 0:
            return say(
                ngettext(
                    "Asking the same each time, we come back to position 2. The tour is cut into "
                    "{count} trip, and no other cut of it costs less than {cost}.",
                    "Asking the same each time, we come back to position 2. The tour is cut into "
                    "{count} trips, and no other cut of it costs less than {cost}.",
                    count=len(arcs),
                    cost=figure(f[-1]),
                )
            )
        points = spoken_list(self.story.tour[1:][i:j], 8)
        found_trip = say(
            ngettext(
                "Which trips give that cost? The option that won at position {j} starts at {i}, "
                "so the trip through point {points} is in the plan.",
                "Which trips give that cost? The option that won at position {j} starts at {i}, "
                "so the trip through points {points} is in the plan.",
                i=start,
                j=end,
                count=j - i,
                points=points,
            )
        )
        return f"{found_trip} {say(ASK_AGAIN, i=start)}"
