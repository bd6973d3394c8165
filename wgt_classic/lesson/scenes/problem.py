"""The points, and the vehicles that may be hired."""

from math import fsum

import numpy as np

from wgt_classic.common.language import Phrase, _, ngettext, say
from wgt_classic.common.reals import NOISE
from wgt_classic.frota import Frota
from wgt_classic.lesson.scenes.parts.plans import (
    fleet_in_words,
    fleet_table,
    points_map,
    vehicle_name,
)
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks.table import Column, Table
from wgt_classic.pictures.formatting import exact, figure_text
from wgt_classic.pictures.kinds import MOST_POSITIONS


class PointsScene(Scene):
    name = "problem"
    title = _("The customers")
    procedure = "Xyp"

    def slide(self, step: int) -> Slide:
        xyp = self.story.problem.xyp
        customers = range(1, min(len(xyp), MOST_POSITIONS))
        if any(map(xyp.label, customers)):
            rows = [[f"{i + 1} {xyp.label(i)}", exact(xyp.p[i])] for i in customers]
            table = Table.of_rows([[say(_("Point")), say(_("Demand"))], *rows])
        else:
            points = [say(_("point")), *(str(i + 1) for i in customers)]
            demands = [say(_("demand")), *(exact(xyp.p[i]) for i in customers)]
            table = Table.of_rows([points, demands], is_matrix=True)
        sentences = ngettext(
            "Point 1 is the depot. It has {count} customer, who needs {demand}. Every trip starts "
            "and ends at the depot.",
            "Point 1 is the depot. It has {count} customers, who need {demand} in all. Every trip "
            "starts and ends at the depot.",
            count=len(xyp) - 1,
            demand=exact(fsum(xyp.p)),
        )
        return Slide(say(sentences), [points_map(self.story)], [table])


class FleetScene(Scene):
    name = "fleet"
    title = _("The vehicles")
    procedure = "Frota"

    def asks(self, step: int) -> bool:
        return True

    def slide(self, step: int) -> Slide:
        story, frota = self.story, self.story.frota
        table, per_unit = fleet_table(frota), map(figure_text, frota.cfv / frota.capv)
        table.columns.append(Column(say(_("Cfv per unit")), list(per_unit)))
        question = _(
            "We may hire any number of each type. A vehicle costs Cfv to send out, plus Cvv for "
            "each unit of distance. {remark} Which fleet would you hire, to carry {demand}?",
            remark=_remark_on_space(frota),
            demand=exact(fsum(story.problem.xyp.p)),
        )
        plan = story.untimed.resumo
        answer = _(
            "The method will choose {fleet}: each number counts the vehicles of that letter. Let "
            "us see how it gets there.",
            fleet=fleet_in_words(plan, frota),
        )
        return Slide(say(question), blocks=[table], answer=Slide(say(answer)))


def _remark_on_space(frota: Frota) -> Phrase:
    """Say which vehicle has the lowest fixed cost for each unit of capacity."""
    per_unit = frota.cfv / frota.capv
    cheapest = np.flatnonzero(per_unit <= per_unit.min() * (1 + NOISE))
    names = ", ".join(vehicle_name(frota, int(v)) for v in cheapest)
    if len(frota) == 1:
        return _("Here there is only one type.")
    if len(cheapest) == len(frota):
        return _("Space costs the same in every type.")
    if frota.capv[cheapest[-1]] == frota.capv[-1]:
        return _(
            "Space is cheapest in {names}, but only if the vehicle goes out full.", names=names
        )
    return _("Space is cheapest in {names}, but a larger vehicle needs fewer trips.", names=names)
