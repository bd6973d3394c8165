"""A plan as a workbook: the Resumo, every stop in driving order, and how the run was made."""

import math
from collections.abc import Sequence

from wgt_classic.common.language import _, say
from wgt_classic.distancias import Problem
from wgt_classic.files.resumo_columns import COLUMNS
from wgt_classic.files.tables.csv_out import Field
from wgt_classic.files.tables.problem_book import coordinate_columns
from wgt_classic.files.tables.xlsx_out import Rounded, Rows, workbook_bytes
from wgt_classic.frota import Frota
from wgt_classic.methods.vehicle_names import Vehicle, vehicles_of_zones
from wgt_classic.resumo import Resumo, Zone

_VEHICLE_HEADS = (
    _("zone"),
    _("vehicle"),
    _("type"),
    _("vehicle name"),
    _("trip"),
)
_STOP_HEADS = (
    _("stop"),
    _("point"),
    _("name"),
    _("code"),
    _("demand"),
    _("load on arrival"),
    _("distance so far"),
)
_RUN_HEADS = _("item"), _("value")


def plan_workbook(
    problem: Problem, frota: Frota, summary: Resumo, facts: Sequence[tuple[str, Field]]
) -> bytes:
    """Make the workbook.

    `facts` are the rows of the last sheet: the options, the seed and the notices.
    """
    vehicles = vehicles_of_zones(summary, frota)
    return workbook_bytes(
        {
            "Resumo": _resumo_rows(summary, vehicles),
            say(_("Stops")): _stop_rows(problem, summary, vehicles),
            say(_("Run")): [[say(head) for head in _RUN_HEADS], *facts],
        }
    )


def _resumo_rows(summary: Resumo, vehicles: list[Vehicle]) -> Rows:
    def figures(row: Zone | Resumo) -> list[Field]:
        return [Rounded(each.of(row)) if each.is_rounded else each.of(row) for each in COLUMNS]

    yield [say(head) for head in (*_VEHICLE_HEADS, _("stops"), *(each.name for each in COLUMNS))]
    for index, zone in enumerate(summary.charged_zones):
        yield [*_vehicle_cells(index, zone, vehicles[index]), len(zone.points), *figures(zone)]
    stops = sum(len(zone.points) for zone in summary.zones)
    yield ["total", None, summary.mix, None, None, stops, *figures(summary)]


def _stop_rows(problem: Problem, summary: Resumo, vehicles: list[Vehicle]) -> Rows:
    xyp = problem.xyp
    own = [*coordinate_columns(xyp).items(), *xyp.details.items()]
    yield [*(say(head) for head in (*_VEHICLE_HEADS, *_STOP_HEADS)), *(head for head, _ in own)]
    for day in summary.trips_by_vehicle:
        for index in day:
            zone = summary.zones[index]
            who = _vehicle_cells(index, zone, vehicles[index])
            driven, previous = 0.0, 0
            for stop, point in enumerate(zone.points):
                driven, previous = driven + problem.dist.item(previous, point), point
                on_board = math.fsum(xyp.p[list(zone.points[stop:])])
                where = stop + 1, point + 1, xyp.name(point), xyp.code(point)
                figures = xyp.p.item(point), on_board, Rounded(driven)
                yield [*who, *where, *figures, *(cells[point] for _, cells in own)]


def _vehicle_cells(index: int, zone: Zone, vehicle: Vehicle) -> list[Field]:
    return [index + 1, vehicle.number, zone.letter, vehicle.label, vehicle.trip]
