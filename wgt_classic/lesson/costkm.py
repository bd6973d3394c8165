"""The matrix of trip costs, filled in cell by cell. There is no clock yet."""

from functools import cached_property
from itertools import pairwise

import numpy as np

from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.frota import LETTERS
from wgt_classic.language import _, ngettext, say
from wgt_classic.lesson.scene import Scene
from wgt_classic.lesson.sums import places_apart, places_for_product, written_sum
from wgt_classic.pictures.arcs import TourLine
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.formatting import exact, figure, numbers, spoken_list, window
from wgt_classic.reals import Ints
from wgt_classic.resumo import measure

TRIP = ngettext(
    "Cost({k},{m}) prices the trip from position {k} to just before position {m}, which serves "
    "point {points}.",
    "Cost({k},{m}) prices the trip from position {k} to just before position {m}, which serves "
    "points {points}.",
)
ROUTE = _("Trip   {stops}, distance {distance}")
FORMULA = _("distance × Cvv + Cfv")

_LINE_ROWS = _WORKING_ROWS = 3
_MOST_SPELLED_OUT = 5  # stops of a trip whose legs and loads are added in view


class CostkmScene(Scene):
    name = "costkm"
    title = _("What each trip would cost")
    procedure = "Costkm"
    slide_size = 80, 18

    @cached_property
    def _ends(self) -> Ints:
        """The number of steps through each row: its possible trips, and the first that is not."""
        cost = self.story.untimed.cost
        possible = (cost.band < np.inf).sum(axis=0)
        return np.cumsum(np.minimum(possible + 1, np.arange(cost.customers, 0, -1)))

    @property
    def steps(self) -> int:
        return int(self._ends[-1]) + 1

    @property
    def shown(self) -> list[int]:
        """From the first row: its first trip, the first on a larger vehicle, and its end."""
        last = int(self._ends[0]) - 1
        loads = self.story.problem.xyp.p[self.story.tour[1:][: last + 1]].cumsum()
        vehicles = self.story.tariff.vehicle(loads)
        return sorted({0, int((vehicles > vehicles[0]).argmax()), last, self.steps - 1})

    def line_at(self, step: int) -> str:
        if step == self.steps - 1:
            return "150-180"
        return "390-450" if self.story.untimed.cost.of(*self._cell_at(step)) == np.inf else "380"

    def _cell_at(self, step: int) -> tuple[int, int]:
        k = int(self._ends.searchsorted(step, side="right"))
        return k, k + 1 + step - (int(self._ends[k - 1]) if k else 0)

    def draw(self, canvas: Canvas, step: int) -> str:
        story, cost = self.story, self.story.untimed.cost
        # From the top: the map beside the matrix, the line of positions, and the workings.
        above = slice(-_WORKING_ROWS - _LINE_ROWS)
        edge = canvas.width * 2 // 5
        if story.places.approximate:
            edge += 8  # room for the map's caveat
        chart, matrix = canvas.pane(above, slice(edge)), canvas.pane(above, slice(edge + 1, None))
        strip = canvas.pane(slice(above.stop, -_WORKING_ROWS))
        if step == self.steps - 1:
            self._map(chart, [])
            self._matrix(matrix, None)
            TourLine(strip, 0, 0, story.tour, story.untimed)
            return say(
                ngettext(
                    "Each row is filled in the same way, which prices {count} possible trip. Now "
                    "we must pick some that serve every customer once, at the least cost.",
                    "Each row is filled in the same way, which prices {count} possible trips. Now "
                    "we must pick some that serve every customer once, at the least cost.",
                    count=int((cost.band < np.inf).sum()),
                )
            )
        k, m = self._cell_at(step)
        trip = story.tour[1:][k:m].tolist()
        self._map(chart, trip)
        self._matrix(matrix, (k, m))
        TourLine(strip, 0, (k + m) // 2, story.tour, story.untimed).mark_trip(k, m, "cyan", "KM")
        workings, why = self._workings(trip)
        canvas.pane(slice(-_WORKING_ROWS, None)).lines(workings)
        cell = {"k": k + FIRST_POSITION, "m": m + FIRST_POSITION}
        return f"{say(TRIP, count=len(trip), points=spoken_list(trip, 6), **cell)} {why}"

    def _map(self, canvas: Canvas, trip: list[int]) -> None:
        chart = self.map_on(canvas)
        chart.path([*self.story.tour.tolist(), 0], "dim", dashed=True)
        if trip:
            chart.trip(trip, "bold cyan")
        chart.name(0, "[1]", "reverse")
        for point in trip:
            chart.name(point, f"({point + 1})", "bold cyan")
        chart.numbers()

    def _matrix(self, canvas: Canvas, now: tuple[int, int] | None) -> None:
        """Filled as far as the cell `now`, or wholly."""
        cost = self.story.untimed.cost
        k, m = now or (0, 0)
        width = max(5, len(f"{cost.band[cost.band < np.inf].max():.0f}") + 1)
        fit = (canvas.width - 5) // width
        across = window(cost.customers, m - fit // 2, fit)  # the cell stays near the right edge
        canvas.text(0, 0, " K\\M", "bold")
        for column, last in enumerate(across):
            canvas.text(0, 4 + column * width, f"{last + 1 + FIRST_POSITION:{width - 1}}", "bold")
        for row, first in enumerate(window(cost.customers, k, canvas.height - 1), start=1):
            canvas.text(row, 0, f"{first + FIRST_POSITION:4}", "bold")
            for column, last in enumerate(across):
                cell = first, last + 1
                if last < first:
                    continue
                text, ink = figure(cost.of(*cell), 0), "reverse" if cell == now else ""
                if now and cell > now:
                    text, ink = "·", "dim"
                canvas.text(row, 4 + column * width, f"{text:>{width - 1}} ", ink)

    def _workings(self, trip: list[int]) -> tuple[Lines, str]:
        """The trip's figures in Costkm's formula, and the sentence that explains the outcome."""
        problem, frota = self.story.problem, self.story.frota
        distance, load = measure(problem, trip)
        legs = [problem.dist.item(leg) for leg in pairwise([0, *trip, 0])]
        loads = problem.xyp.p[trip].tolist()
        if len(trip) > _MOST_SPELLED_OUT:
            legs, loads = [distance], [load]
        stops = numbers([0, *trip, 0])
        v = int(self.story.tariff.vehicle(np.array(load)))
        if v == len(frota):
            largest = frota.capv.item(-1)
            weighed = written_sum(loads, places_apart(load, largest))
            lines: Lines = [
                say(ROUTE, stops=stops, distance=written_sum(legs)),
                say(
                    _(
                        "Load   {load} > {capacity}, the largest capacity",
                        load=weighed,
                        capacity=exact(largest),
                    )
                ),
                (say(_("Cost   {formula}", formula="∞")), "bold"),
            ]
            return lines, say(
                _(
                    "No vehicle carries its load, so its cost is infinite, and so is the rest of "
                    "the row."
                )
            )
        capv, cvv, cfv = frota.capv.item(v), frota.cvv.item(v), frota.cfv.item(v)
        places = places_for_product(distance, cvv, cfv)
        filled = f"{figure(distance, places)} × {exact(cvv)} + {exact(cfv)}"
        formula = f"{say(FORMULA)} = {filled} = {figure(distance * cvv + cfv)}"
        weighed = written_sum(loads, places_apart(load, capv))
        lines = [
            say(ROUTE, stops=stops, distance=written_sum(legs, places)),
            say(
                _(
                    "Load   {load} ≤ {capacity}: vehicle {vehicle}",
                    load=weighed,
                    capacity=exact(capv),
                    vehicle=LETTERS[v],
                )
            ),
            (say(_("Cost   {formula}", formula=formula)), "bold"),
        ]
        return lines, say(
            _("It takes {vehicle}, the smallest vehicle that carries its load.", vehicle=LETTERS[v])
        )
