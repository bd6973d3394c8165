"""The cut as routes on the map, with their vehicles and their bill."""

from wgt_classic.common.language import _, say
from wgt_classic.files.resumo_columns import DISTANCE, LOAD, TOTAL_COST
from wgt_classic.lesson.scenes.parts.plans import (
    fleet_in_words,
    fleet_table,
    head_with_unit,
    plan_map,
    price,
    route,
    vehicle_name,
)
from wgt_classic.lesson.scenes.parts.sums import CENTS, addends
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.blocks.table import CellInks, Table
from wgt_classic.pictures.canvas import zone_ink
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.pictures.kinds import MOST_POSITIONS, MapPicture, Stroke


class ResumoScene(Scene):
    name = "resumo"
    title = _("The routes and the fleet")
    procedure = "Resumo"

    def asks(self, step: int) -> bool:
        return True

    def slide(self, step: int) -> Slide:
        story, plan = self.story, self.story.untimed.resumo
        zones = plan.zones[: MOST_POSITIONS - 1]
        inks: CellInks = {row + 1: zone_ink(row) for row in range(len(zones))}
        given = [[say(_("trip")), head_with_unit(LOAD.name, story.units.load)]]
        given += [[route(zone.points), figure_text(zone.load)] for zone in zones]
        costs = addends((zone.total_cost for zone in plan.zones), CENTS)
        worked = [
            [
                say(_("vehicle")),
                head_with_unit(DISTANCE.head, story.units.distance),
                say(TOTAL_COST.name),
            ]
        ]
        for zone, cost in zip(zones, costs, strict=False):
            worked.append(
                [
                    vehicle_name(story.frota, zone.vehicle),
                    figure_text(zone.distance),
                    figure_text(cost, CENTS),
                ]
            )
        if left_out := len(plan.zones) - len(zones):
            given.append([say(_("{count} more", count=left_out)), ""])
            worked.append(["", "", figure_text(sum(costs[len(zones) :]), CENTS)])
        bill = Table.of_rows(
            [left + right for left, right in zip(given, worked, strict=True)], inks
        )
        total = Paragraph(say(_("Total cost {cost}", cost=price(plan))), "bold")

        trips = [Stroke(zone.points, zone_ink(index)) for index, zone in enumerate(plan.zones)]
        untagged = MapPicture(say(_("Map of the trips")), story.places, trips=trips)
        question = _(
            "Each arc of the path is a trip, which the thesis calls a zone. Which fleet do these "
            "trips need?"
        )
        answer = _(
            "They need {fleet}, loaded to {use}%. A letter on the map is that trip's vehicle. We "
            "never chose the fleet: the cut gave the vehicles and the routes together.",
            fleet=fleet_in_words(plan, story.frota),
            use=figure_text(plan.utilisation),
        )
        solved = Slide(say(answer), [plan_map(story, plan)], [bill, total])
        return Slide(
            say(question),
            [untagged],
            [Table.of_rows(given, inks), fleet_table(story)],
            solved,
        )
