"""The points, and the vehicles that may be hired."""

from math import fsum

from wgt_classic.frota import LETTERS
from wgt_classic.language import _, ngettext, say
from wgt_classic.lesson.scene import Scene
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.formatting import bar, exact, figure, window


class _DemandsScene(Scene):
    def panel_beside_demands(self, canvas: Canvas) -> Canvas:
        chart, panel = self.map_and_panel(canvas)
        demand = self.story.problem.xyp.p
        chart.points(f"{point}:{figure(each)}" for point, each in enumerate(demand, start=1))
        return panel


class PointsScene(_DemandsScene):
    name = "problem"
    title = _("The customers")
    procedure = "Xyp"

    def draw(self, canvas: Canvas, step: int) -> str:
        xyp, panel = self.story.problem.xyp, self.panel_beside_demands(canvas)
        lines: Lines = [(say(_("Point  Demand")), "bold")]
        for point in range(1, min(len(xyp), panel.height)):
            share = xyp.p[point] / (xyp.p.max() or 1)
            remark = xyp.names[point] if xyp.names else bar(share, 12)
            lines.append(f"{point + 1:5} {exact(xyp.p[point]):>7}  {remark}")
        if len(xyp) > panel.height:
            lines[-1] = "    …"
        panel.lines(lines)
        return say(
            ngettext(
                "The depot, [1], has {count} customer, and a total demand of {demand}. Where "
                "there is room, the map shows each point's number and demand. Every trip starts "
                "and ends at the depot.",
                "The depot, [1], has {count} customers, and a total demand of {demand}. Where "
                "there is room, the map shows each point's number and demand. Every trip starts "
                "and ends at the depot.",
                demand=exact(fsum(xyp.p)),
                count=len(xyp) - 1,
            )
        )


class FleetScene(_DemandsScene):
    name = "fleet"
    title = _("The vehicles")
    procedure = "Frota"

    def draw(self, canvas: Canvas, step: int) -> str:
        frota, panel = self.story.frota, self.panel_beside_demands(canvas)
        unit = frota.cfv / frota.capv
        cheapest = int(unit.argmin())
        shown = window(len(frota), cheapest, (panel.height - 3) // 2)
        lines: Lines = [(say(_("Type  Capacity      Cfv      Cvv")), "bold")]
        for v in shown:
            capv, cfv, cvv = (exact(each[v]) for each in (frota.capv, frota.cfv, frota.cvv))
            lines.append(f"{LETTERS[v]:>4} {capv:>9} {cfv:>8} {cvv:>8}")
        lines += ["", (say(_("Fixed cost per unit of capacity")), "bold")]
        for v in shown:
            share = unit[v] / (unit.max() or 1)
            lines.append(f"{LETTERS[v]:>4} {figure(unit[v]):>9}  {bar(share, 16)}")
        panel.lines(lines)
        return say(
            _(
                "We may hire any number of each type. A vehicle costs Cfv to send out, plus Cvv "
                "for each unit of distance. Type {cheapest} has the cheapest room, but larger "
                "vehicles need fewer trips: which mix costs least?",
                cheapest=LETTERS[cheapest],
            )
        )
