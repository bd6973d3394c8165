"""The matrix of trip costs, filled in cell by cell. There is no clock yet."""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.common.reals import Ints
from wgt_classic.costkm import FIRST_POSITION, Tariff
from wgt_classic.lesson.scenes.parts.ideas import TRIP_COST
from wgt_classic.lesson.scenes.parts.menu_screens import COSTKM_SCREEN, MenuScreen
from wgt_classic.lesson.scenes.parts.plans import (
    fleet_table,
    head_with_unit,
    position_heads,
    positions_table,
    route,
    tour_map,
)
from wgt_classic.lesson.scenes.parts.sums import addends
from wgt_classic.lesson.scenes.parts.workings import places_of_distance, trip_workings
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide, SlideBlock
from wgt_classic.lesson.story import Story
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.formatting import exact, figure_text, window
from wgt_classic.pictures.kinds import MOST_POSITIONS, MapPicture, Stroke
from wgt_classic.resumo import measure

_K_AND_M = _(
    "A trip takes the customers from a position K to just before a position M. Its cost is called "
    "Cost(K,M). So Cost({k},{m}) is that of {route}."
)


class CostkmScene(Scene):
    name = "costkm"
    title = _("What each trip would cost")
    procedure = "Costkm"

    @cached_property
    def _ends(self) -> Ints:
        """Count the steps through each row: its possible trips, and the first that is not."""
        cost = self.story.untimed.cost
        possible = (cost.band < np.inf).sum(axis=0)
        return np.cumsum(np.minimum(possible + 1, np.arange(cost.customers, 0, -1)))

    @property
    def steps(self) -> int:
        return int(self._ends[-1]) + 1

    @cached_property
    def _asked(self) -> int:
        """Choose the first row's first trip on a larger vehicle, or else its trip of two stops."""
        possible = int((self.story.untimed.cost.band[:, 0] < np.inf).sum())
        loads = self.story.problem.xyp.p[self.story.tour[1:][:possible]].cumsum()
        vehicles = self.story.tariff.vehicle(loads)
        return int((vehicles > vehicles[0]).argmax()) or min(1, possible - 1)

    @property
    def shown(self) -> list[int]:
        return [self._asked, self.steps - 1]

    def menu_screen(self, step: int) -> MenuScreen | None:
        return COSTKM_SCREEN if step == self.steps - 1 else None

    def asks(self, step: int) -> bool:
        return step == self._asked

    def line_at(self, step: int) -> str:
        if step == self.steps - 1:
            return "150-180"
        return "390-450" if self.story.untimed.cost.of(*self._cell_at(step)) == np.inf else "380"

    def _cell_at(self, step: int) -> tuple[int, int]:
        k = int(self._ends.searchsorted(step, side="right"))
        return k, k + 1 + step - (int(self._ends[k - 1]) if k else 0)

    def slide(self, step: int) -> Slide:
        story = self.story
        if step == self.steps - 1:
            sentences = _(
                "Each row is filled in the same way. A trip that no vehicle can carry costs "
                "infinity, ∞. Now we must pick trips that serve every customer once, at the least "
                "cost."
            )
            return Slide(say(sentences), blocks=[positions_table(story), cost_table(story)])
        k, m = self._cell_at(step)
        trip = story.tour[1:][k:m].tolist()
        cell = {"k": k + FIRST_POSITION, "m": m + FIRST_POSITION}
        meaning = say(TRIP_COST, route=route(trip), **cell)
        if self.asks(step):
            meaning = say(_K_AND_M, route=route(trip), **cell)
        line = positions_table(story, range(k, m))
        workings, why = trip_workings(story.problem, Tariff(story.frota), trip)
        if self.asks(step):
            question = say(
                _(
                    "It costs distance × Cvv + Cfv, on the smallest vehicle that carries it. "
                    "How much?"
                )
            )
            answer = Slide(why, blocks=[line, self._legs(trip), *workings])
            given = [line, self._legs(trip), fleet_table(story)]
            return Slide(f"{meaning} {question}", [self._map(trip)], given, answer)
        matrix = [] if step in self.shown else [cost_table(story, (k, m))]
        blocks: list[SlideBlock] = [line, *matrix, *workings]
        return Slide(f"{meaning} {why}", [self._map(trip)], blocks)

    def _map(self, trip: list[int]) -> MapPicture:
        picture = tour_map(self.story, self.story.tour.tolist(), "dim", dashed=True)
        name = say(_("Map of the trip {route}", route=route(trip)))
        return replace(picture, name=name, trips=[Stroke(trip, "bold cyan")])

    def _legs(self, trip: list[int]) -> Table:
        """List a trip's legs, with the demand at the end of each."""
        problem, legs = self.story.problem, list(pairwise([0, *trip, 0]))
        distance, load = measure(problem, trip)
        places = places_of_distance(self.story.tariff, distance, load)
        heads = [f"{i + 1}-{j + 1}" for i, j in legs]
        lengths, demands = (
            [problem.dist.item(leg) for leg in legs],
            [exact(problem.xyp.p[j]) if j else "" for __, j in legs],
        )
        if len(trip) >= MOST_POSITIONS:
            heads, lengths, demands = [say(_("in all"))], [distance], [exact(load)]
        rows = [
            [say(_("leg")), *heads],
            [
                head_with_unit(_("distance"), self.story.units.distance),
                *(figure_text(each, places) for each in addends(lengths, places)),
            ],
            [head_with_unit(_("demand"), self.story.units.load), *demands],
        ]
        return Table.of_rows(rows, is_matrix=True)


def cost_table(story: Story, now: tuple[int, int] | None = None) -> Table:
    """Fill the matrix as far as the cell `now`, or wholly.

    A large one is cut down around that cell.
    """
    (k, m), printed = now or (0, 0), story.printed
    customers, size = story.untimed.cost.customers, min(printed.columns, MOST_POSITIONS - 1)
    starts = window(customers, k, size)
    ends = [1 + last for last in window(customers, m - 1, size)]

    def text(first: int, end: int) -> str:
        if end <= first:
            return ""
        return "·" if now and (first, end) > now else printed.cost_text(first, end)

    rows = [[str(first + FIRST_POSITION), *(text(first, end) for end in ends)] for first in starts]
    head = ["K\\M", *(str(end + FIRST_POSITION) for end in ends)]
    inks = position_heads([head, *rows])
    if now is None:
        return Table.of_rows([head, *rows], inks, is_matrix=True)
    focus = 1 + starts.index(k), 1 + ends.index(m)
    return Table.of_rows([head, *rows], inks | {focus: "reverse"}, focus, is_matrix=True)
