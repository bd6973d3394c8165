"""The two steps that the 1987 menu lacks, each as the sum that leads from its Resumo to a row."""

from math import fsum

from wgt_classic.common.language import _, say
from wgt_classic.common.reals import plain
from wgt_classic.frota import LETTERS
from wgt_classic.pictures.blocks import Paragraph
from wgt_classic.pictures.blocks.table import Column, Table
from wgt_classic.resumo import Resumo
from wgt_classic.thesis.experiment import Costs
from wgt_classic.thesis.report.blocks import ReportBlock


def fusion(fused: Resumo) -> list[ReportBlock]:
    before = Resumo(fused.zones)
    introduction = _(
        "The 1987 menu has no fusion. Two zones of one type share a vehicle if both fit in its "
        "day, which saves one fixed cost."
    )
    total = _(
        "Fleet: from {before} to {after}. Total cost: {resumo:.1f} - {saved:.1f} = {total:.1f}.",
        before=before.mix,
        after=fused.mix,
        resumo=before.total_cost,
        saved=before.fixed_cost - fused.fixed_cost,
        total=fused.total_cost,
    )
    return [Paragraph(say(introduction)), _shared_days(fused), Paragraph(say(total))]


def _shared_days(fused: Resumo) -> ReportBlock:
    days = [day for day in fused.trips_by_vehicle if len(day) > 1]
    if not days:
        return Paragraph(say(_("Here no two zones fit in one day.")))
    numbers = [" + ".join(str(index + 1) for index in day) for day in days]
    zones = [[fused.zones[index] for index in day] for day in days]
    hours = [" + ".join(f"{zone.hours:.2f}" for zone in day) for day in zones]
    return Table(
        [Column(say(_("Zones")), numbers, is_text=True)],
        [
            Column(say(_("Vehicle")), [day[0].letter for day in zones], is_text=True),
            Column(say(_("Hours")), hours),
            Column(say(_("Saving")), [f"{day[1].fixed_cost:.1f}" for day in zones]),
        ],
    )


def repricing(repriced: Resumo, cvv: Costs) -> list[ReportBlock]:
    distances = {
        vehicle: fsum(zone.distance for zone in repriced.zones if zone.vehicle == vehicle)
        for vehicle in sorted({zone.vehicle for zone in repriced.zones})
    }
    costs = [f"{distance * cvv[vehicle]:.1f}" for vehicle, distance in distances.items()]
    table = Table(
        [Column(say(_("Vehicle")), [LETTERS[v] for v in distances], is_text=True)],
        [
            Column(say(_("Distance")), [f"{each:.1f}" for each in distances.values()]),
            Column("Cvv", [plain(cvv[vehicle]) for vehicle in distances]),
            Column(say(_("Variable cost")), costs),
        ],
    )
    introduction = _("The 1987 menu has no repricing. The same zones are billed at the true Cvv.")
    total = _(
        "With the fixed costs: {variable:.1f} + {fixed:.1f} = {total:.1f}.",
        variable=repriced.variable_cost,
        fixed=repriced.fixed_cost,
        total=repriced.total_cost,
    )
    return [Paragraph(say(introduction)), table, Paragraph(say(total))]
