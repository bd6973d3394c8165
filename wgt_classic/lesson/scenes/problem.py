"""The points, and the vehicles that may be hired."""

from math import fsum

import numpy as np

from wgt_classic.common.language import Phrase, _, ngettext, say
from wgt_classic.common.reals import NOISE
from wgt_classic.frota import Frota
from wgt_classic.lesson.scenes.parts.plans import (
    fleet_in_words,
    fleet_table,
    head_with_unit,
    points_map,
    vehicle_name,
    with_unit,
)
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks.table import CellInks, Column, Table
from wgt_classic.pictures.canvas import CUSTOMER
from wgt_classic.pictures.formatting import exact, figure_text
from wgt_classic.pictures.kinds import MOST_POSITIONS


class PointsScene(Scene):
    name = "problem"
    title = _("The customers")
    procedure = "Xyp"

    def slide(self, step: int) -> Slide:
        xyp, unit = self.story.problem.xyp, self.story.units.load
        customers = range(1, min(len(xyp), MOST_POSITIONS))
        points, demands = [str(i + 1) for i in customers], [exact(xyp.p[i]) for i in customers]
        if any(map(xyp.label, customers)):
            labels = Column(say(_("In the file")), list(map(xyp.label, customers)), is_text=True)
            loads = Column(head_with_unit(_("Demand"), unit), demands)
            table = Table([Column(say(_("On the map")), points)], [labels, loads])
        else:
            rows = [[say(_("point")), *points], [head_with_unit(_("demand"), unit), *demands]]
            inks: CellInks = {(0, column): CUSTOMER for column in range(1, len(rows[0]))}
            table = Table.of_rows(rows, inks, is_matrix=True)
        sentences = ngettext(
            "Point 1 is the depot. It has {count} customer, who needs {demand}. Every trip starts "
            "and ends at the depot.",
            "Point 1 is the depot. It has {count} customers, who need {demand} in all. Every trip "
            "starts and ends at the depot.",
            count=len(xyp) - 1,
            demand=with_unit(exact(fsum(xyp.p)), unit),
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
        table, per_unit = fleet_table(story), map(figure_text, frota.cfv / frota.capv)
        table.columns.append(Column(say(_("Cfv per unit")), list(per_unit)))
        question = _(
            "We may hire any number of each type. A vehicle costs Cfv to send out, plus Cvv for "
            "each {unit}. {remark} Which fleet would you hire, to carry {demand}?",
            unit=story.units.distance or _("unit of distance"),
            remark=_remark_on_space(frota),
            demand=with_unit(exact(fsum(story.problem.xyp.p)), story.units.load),
        )
        first, last = (fleet_in_words(plan, frota) for plan in (story.untimed.resumo, story.plan))
        answer = _(
            "The method will choose {fleet}: each number counts the vehicles of that letter. Let "
            "us see how it gets there."
        )
        if first != last:
            answer = _(
                "With no clock, the method will choose {fleet}: each number counts the vehicles of "
                "that letter. Once time counts too, it will end with {last}."
            )
        answer = answer.filled(fleet=first, last=last)
        return Slide(say(question), blocks=[table], answer=Slide(say(answer)))


def _remark_on_space(frota: Frota) -> Phrase:
    """Say which vehicle has the lowest fixed cost for each unit of capacity."""
    per_unit = frota.cfv / frota.capv
    cheapest = np.flatnonzero(per_unit <= per_unit.min() * (1 + NOISE))
    names = ", ".join(vehicle_name(frota, int(v)) for v in cheapest)
    if len(frota) == 1:
        return _("Here there is only one type.")
    if len(cheapest) == len(frota):
        return _("For its size, every type has the same fixed cost.")
    if frota.capv[cheapest[-1]] == frota.capv[-1]:
        return _(
            "For its size, {names} has the lowest fixed cost, but it may not go out full.",
            names=names,
        )
    return _(
        "For its size, {names} has the lowest fixed cost, but a larger vehicle needs fewer trips.",
        names=names,
    )
