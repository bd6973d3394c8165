"""Before Critico does it, the student cuts the tour."""

from itertools import combinations

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.costkm import Cost
from wgt_classic.critico import walk_back
from wgt_classic.lesson.scenes.costkm import cost_table
from wgt_classic.lesson.scenes.parts.plans import (
    fleet_table,
    positions_table,
    route,
    tour_map,
    vehicle_name,
)
from wgt_classic.lesson.scenes.parts.sums import CENTS
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import CutBoard, Slide, TripPrice
from wgt_classic.pictures.formatting import exact, figure_text
from wgt_classic.pictures.kinds import MOST_POSITIONS
from wgt_classic.resumo import measure


class YourCutScene(Scene):
    name = "your-cut"
    title = _("Your turn: cut the tour")

    def slide(self, step: int) -> Slide:
        story, board = self.story, self.board
        sentences = _(
            "Cut the line of customers into trips. Each trip takes the smallest vehicle that "
            "carries it. The best cut costs {least}: can you find it?"
        )
        if len(board.order) < story.untimed.cost.customers:
            sentences = _(
                "Cut the tour's first {count} customers into trips. Each trip takes the smallest "
                "vehicle that carries it. The best cut of them costs {least}: can you find it?"
            )
        told = say(sentences, count=len(board.order), least=figure_text(board.least, CENTS))
        return Slide(told, [tour_map(story, story.tour.tolist(), "dim", dashed=True)], [board])

    @property
    def board(self) -> CutBoard:
        story = self.story
        order = story.tour[1:MOST_POSITIONS].tolist()
        f = story.printed.f[: len(order) + 1]
        return CutBoard(
            order=order,
            demands=[exact(story.problem.xyp.p[point]) for point in order],
            fleet=fleet_table(story),
            head=[say(each) for each in (_("Trip"), _("Load"), _("Vehicle"), _("Cost"))],
            trips=[self._priced(order, k, m) for k, m in combinations(range(len(order) + 1), 2)],
            best=(walk_back(Cost(story.untimed.cost.band[:, : len(order)]), f).bounds[1:-1]),
            least=f.item(-1),
            instead=[positions_table(story), cost_table(story)],
        )

    def _priced(self, order: list[int], k: int, m: int) -> TripPrice:
        story, trip = self.story, order[k:m]
        cost, (__, load) = story.untimed.cost.of(k, m), measure(story.problem, trip)
        vehicle = ""
        if cost < np.inf:
            vehicle = vehicle_name(story.frota, int(story.tariff.vehicle(np.array(load))))
        printed = story.printed.cost(k, m)
        cells = [
            route(trip),
            exact(load),
            vehicle or say(_("too heavy")),
            figure_text(printed, CENTS),
        ]
        return TripPrice(k, m, vehicle, cells, cost, printed)
