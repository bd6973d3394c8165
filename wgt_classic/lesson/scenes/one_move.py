"""The main lesson, on a small problem of its own: an optimal cut is not an optimal plan."""

from collections.abc import Iterator
from functools import cached_property
from itertools import permutations

from wgt_classic.common.language import _, say
from wgt_classic.files.finder import DATA
from wgt_classic.files.loading import load_fleet, load_problem
from wgt_classic.lesson.scenes.parts.plans import distances_table, fleet_table, plan_map, route
from wgt_classic.lesson.scenes.parts.sums import difference
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.lesson.story import Story
from wgt_classic.methods.fusion import Fusion
from wgt_classic.pictures.formatting import numbers
from wgt_classic.resumo import Resumo, summary_of


class OneMoveScene(Scene):
    name = "one-move"
    title = _("The best cut is not the best plan")

    @cached_property
    def _vila(self) -> Story:
        problem = load_problem(DATA / "lesson" / "VILA.XYP")
        return Story(problem, load_fleet(DATA / "lesson" / "TURMA.FRT"), None, "original", Fusion())

    def asks(self, step: int) -> bool:
        return True

    def slide(self, step: int) -> Slide:
        vila = self._vila
        cut = vila.zoning.resumo
        customer, moved = min(self._moves(), key=lambda move: move[1].total_cost)
        (its_trip,) = (zone.points for zone in moved.zones if customer in zone.points)
        before = plan_map(vila, cut, _("The best cut"))
        question = _(
            "Here is another small problem. Its tour is {tour}, and the map has its best cut. Can "
            "you move one customer to another trip, and pay less?",
            tour=numbers(vila.tour),
        )
        answer = _(
            "Move customer {customer} to make the trip {route}, and save {saved}. No cut could "
            "find this plan, since a cut only groups customers who are neighbours on the tour. "
            "It is the best cut of this tour, and no more.",
            customer=customer + 1,
            route=route(its_trip),
            saved=difference(cut.total_cost, moved.total_cost),
        )
        after = plan_map(vila, moved, _("With one customer moved"))
        given = [distances_table(vila.problem), fleet_table(vila)]
        return Slide(say(question), [before], given, Slide(say(answer), [after], given[:1]))

    def _moves(self) -> Iterator[tuple[int, Resumo]]:
        """Give each customer, with each plan that has it at some place in another trip."""
        vila = self._vila
        trips = [list(zone.points) for zone in vila.zoning.resumo.zones]
        for source, target in permutations(trips, 2):
            others = [trip for trip in trips if trip not in (source, target)]
            for customer in source:
                rest = [point for point in source if point != customer]
                for place in range(len(target) + 1):
                    longer = [*target[:place], customer, *target[place:]]
                    changed = [trip for trip in (*others, rest, longer) if trip]
                    yield (
                        customer,
                        summary_of(vila.problem, sorted(changed, key=self._start), vila.tariff),
                    )

    def _start(self, trip: list[int]) -> int:
        """Find where the tour first meets a trip, so that the trip keeps its colour."""
        tour: list[int] = self._vila.tour.tolist()
        return min(map(tour.index, trip))
