"""Before Critico does it, the student cuts the tour."""

from itertools import combinations

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.lesson.scenes.costkm import cost_table
from wgt_classic.lesson.scenes.parts.plans import positions_table, route, tour_map, vehicle_name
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
        story = self.story
        cut = story.untimed.cut
        order = story.tour[1:].tolist()
        sentences = _(
            "Cut the line of customers into trips. Each trip takes the smallest vehicle that "
            "carries it. The best cut costs {least}: can you find it?",
            least=figure_text(cut.cost, CENTS),
        )
        picture = tour_map(story, story.tour.tolist(), "dim", dashed=True)
        tables = [positions_table(story), cost_table(story)]
        if len(order) >= MOST_POSITIONS:
            return Slide(say(sentences), [picture], tables)
        trips = [self._priced(order, k, m) for k, m in combinations(range(len(order) + 1), 2)]
        head = [say(each) for each in (_("Trip"), _("Load"), _("Vehicle"), _("Cost"))]
        return Slide(say(sentences), [picture], [CutBoard(order, head, trips, cut.cost, tables)])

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
