"""The cut as routes on the map, with their vehicles and their bill."""

from wgt_classic.language import _, say
from wgt_classic.lesson.plans import cost_line, fleet_line, money
from wgt_classic.lesson.scene import Scene
from wgt_classic.lesson.sums import CENTS, addends
from wgt_classic.pictures.canvas import Canvas, Lines, zone_ink
from wgt_classic.pictures.formatting import exact, figure, numbers, window


class ResumoScene(Scene):
    name = "resumo"
    title = _("The routes and the fleet")
    procedure = "Resumo"

    @property
    def steps(self) -> int:
        return len(self.story.untimed.resumo.zones) + 1

    @property
    def shown(self) -> list[int]:
        return [self.steps - 1]

    def draw(self, canvas: Canvas, step: int) -> str:
        chart, panel = self.map_and_panel(canvas)
        summary = self.story.untimed.resumo
        chart.routes(summary, step + 1)
        costs = addends((zone.total_cost for zone in summary.zones), CENTS)
        lines: Lines = [(say(_("Zone      Load     Dist      Cost")), "bold")]
        listed = window(min(step + 1, len(summary.zones)), step, panel.height - 5)
        if listed.start:
            lines.append("…")
        for index in listed:
            zone = summary.zones[index]
            tag, load = f"#{index + 1}{zone.letter}", f"{figure(zone.load)}/{figure(zone.capacity)}"
            row = f"{tag:5}{load:>9} {figure(zone.distance):>8} {money(costs[index]):>9}"
            lines.append((row, zone_ink(index)))
        if step == len(summary.zones):
            panel.lines([*lines, "", fleet_line(summary), (cost_line(summary), "bold")])
            return say(
                _(
                    "On the map, each trip is a zone: #1{first} is zone 1, on a vehicle {first}. "
                    "The fleet is {mix}, loaded to {use}%. We never chose it: the cut gave the "
                    "vehicles and the routes together.",
                    first=summary.zones[0].letter,
                    mix=summary.mix,
                    use=figure(summary.utilisation),
                )
            )
        panel.lines(lines)
        zone = summary.zones[step]
        return say(
            _(
                "Each arc of the path becomes a zone. Zone {zone} drives {stops} on a vehicle "
                "{vehicle}, loaded with {load} of {capacity}. It costs {fixed} fixed and "
                "{variable} for distance.",
                zone=step + 1,
                stops=numbers([0, *zone.points, 0]),
                vehicle=zone.letter,
                load=figure(zone.load),
                capacity=figure(zone.capacity),
                fixed=exact(zone.fixed_cost),
                variable=figure(max(0, costs[step] - zone.fixed_cost), CENTS),
            )
        )
