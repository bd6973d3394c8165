"""Tables as CSV: commas, decimal points, every digit, and no text that could run as a formula."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from wgt_classic.common.reals import Floats, plain
from wgt_classic.files.resumo_columns import COLUMNS, resumo_rows
from wgt_classic.files.tables import headings
from wgt_classic.files.tables.cells import guarded
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.methods.vehicle_names import vehicles_of_zones
from wgt_classic.resumo import Resumo
from wgt_classic.xyp import Xyp

Field = str | float | None


def table(rows: Iterable[Sequence[Field]], delimiter: str = ",") -> str:
    def written(cell: Field) -> str:
        if cell is None or isinstance(cell, str):
            return guarded(cell or "")
        text = plain(cell)
        # Only a comma-separated 1.234 is sure to be read as a decimal.
        return text + "0" if delimiter != "," and text[-4:-3] == "." else text

    return "".join(delimiter.join(_in_quotes(written(cell)) for cell in row) + "\n" for row in rows)


def _in_quotes(text: str) -> str:
    """Quote a text that any separator could split.

    A spreadsheet may choose another separator than ours.
    """
    if re.search('[,;\t"\r\n]', text):
        return '"{}"'.format(text.replace('"', '""'))
    return text


def point_rows(xyp: Xyp) -> Iterable[Sequence[Field]]:
    columns: dict[str, Sequence[Field]] = {
        "point": range(1, len(xyp) + 1),
        "lon" if xyp.geographic else "x": xyp.x.tolist(),
        "lat" if xyp.geographic else "y": xyp.y.tolist(),
        "demand": xyp.p.tolist(),
    }
    if xyp.names:
        columns["name"] = xyp.names
    if xyp.codes:
        columns["code"] = xyp.codes
    return as_rows(columns | kept_details(xyp))


def clashing_details(xyp: Xyp) -> list[str]:
    """List the user's other columns that could be taken for a figure, if they stood beside ours."""
    meanings = {heading: headings.POINTS.meaning(heading) for heading in xyp.details}
    return [heading for heading, meaning in meanings.items() if meaning and meaning.is_named]


def kept_details(xyp: Xyp) -> dict[str, Sequence[Field]]:
    clashing = clashing_details(xyp)
    return {heading: cells for heading, cells in xyp.details.items() if heading not in clashing}


def fleet_rows(frota: Frota) -> Iterable[Sequence[Field]]:
    kinds, plates, names = rows_of_fleet(frota)
    columns: dict[str, Sequence[Field]] = {
        "vehicle": [LETTERS[kind] for kind in kinds],
        "capacity": frota.capv[kinds].tolist(),
        "fixed_cost": frota.cfv[kinds].tolist(),
        "variable_cost": frota.cvv[kinds].tolist(),
    }
    if plates:
        columns["plate"] = plates
    elif frota.limited:
        columns["available"] = frota.available
    if any(frota.names) or plates:
        columns["name"] = names
    return as_rows(columns)


class FleetRows(NamedTuple):
    """Each list has an entry for each row. `plates` is empty where a row is a type."""

    kinds: list[int]
    plates: list[str]
    names: list[str]


def rows_of_fleet(frota: Frota) -> FleetRows:
    """Give a row for each vehicle; or, if some vehicle has no plate, for each type."""
    figures = set(map(tuple, frota.rows()))
    counts = tuple(len(plates) or -1 for plates in frota.plates)
    if counts != frota.available or len(figures) < len(frota):
        return FleetRows(list(range(len(frota))), [], list(frota.names))
    vehicles = [(kind, index) for kind, count in enumerate(counts) for index in range(count)]
    return FleetRows(
        kinds=[kind for kind, __ in vehicles],
        plates=[frota.plates[kind][index] for kind, index in vehicles],
        names=[frota.model(kind, index) for kind, index in vehicles],
    )


def matrix_rows(dist: Floats, points: Xyp | None) -> Iterable[Sequence[Field]]:
    """Give a matrix's rows.

    They get labels if the depot was moved to the top, since the points' file has another order.
    """
    order = list(getattr(points, "file_order", ()))
    if points is None or order == sorted(order):
        return (row.tolist() for row in dist)
    labels = points.codes or points.names
    rows = ([label, *row.tolist()] for label, row in zip(labels, dist, strict=True))
    return chain([[None, *labels]], rows)


def plan_rows(summary: Resumo, xyp: Xyp, frota: Frota) -> Iterable[Sequence[Field]]:
    """Give a row a zone, then the totals. A vehicle's fixed cost stands at its first zone only."""
    zones, rows = summary.zones, resumo_rows(summary)
    columns: dict[str, Sequence[Field]] = {
        "zone": [*range(1, len(zones) + 1), "total"],
        "vehicle": [*(zone.letter for zone in zones), summary.mix],
        **{column.key: [column.of(row) for row in rows] for column in COLUMNS},
        "points": [*(" ".join(str(point + 1) for point in zone.points) for zone in zones), None],
    }
    if xyp.names:
        stops = (" > ".join(xyp.names[point] for point in zone.points) for zone in zones)
        columns["names"] = [*stops, None]
    vehicles = vehicles_of_zones(summary, frota)
    if summary.days:
        columns["vehicle_number"] = [*(vehicle.number for vehicle in vehicles), None]
    if any(vehicle.name for vehicle in vehicles):
        columns["vehicle_name"] = [*(vehicle.name for vehicle in vehicles), None]
    if xyp.codes:
        codes = (" > ".join(xyp.codes[point] for point in zone.points) for zone in zones)
        columns["codes"] = [*codes, None]
    return as_rows(columns)


def as_rows(columns: dict[str, Sequence[Field]]) -> Iterable[Sequence[Field]]:
    """Give the headings, and then a row for each entry."""
    return chain([list(columns)], zip(*columns.values(), strict=True))
