"""Tables as CSV: commas, decimal points, every digit, and no text that could run as a formula."""

import csv
import io
from collections.abc import Iterable, Sequence
from itertools import chain

from wgt_classic.files.tables.cells import guarded
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.reals import Floats, plain
from wgt_classic.resumo import Resumo
from wgt_classic.xyp import Xyp

Cell = str | float | None


def table(rows: Iterable[Sequence[Cell]], delimiter: str = ",") -> str:
    def written(cell: Cell) -> str:
        if cell is None or isinstance(cell, str):
            return guarded(cell or "")
        text = plain(cell)
        # Only a comma-separated 1.234 is sure to be read as a decimal.
        return text + "0" if delimiter != "," and text[-4:-3] == "." else text

    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, lineterminator="\n").writerows(
        map(written, row) for row in rows
    )
    return out.getvalue()


def point_rows(xyp: Xyp) -> Iterable[Sequence[Cell]]:
    columns: dict[str, Sequence[Cell]] = {
        "point": range(1, len(xyp) + 1),
        "lon" if xyp.geographic else "x": xyp.x.tolist(),
        "lat" if xyp.geographic else "y": xyp.y.tolist(),
        "demand": xyp.p.tolist(),
    }
    return _rows(columns | {"name": xyp.names} if xyp.names else columns)


def fleet_rows(frota: Frota) -> Iterable[Sequence[Cell]]:
    columns: dict[str, Sequence[Cell]] = {
        "vehicle": LETTERS[: len(frota)],
        "capacity": frota.capv.tolist(),
        "fixed_cost": frota.cfv.tolist(),
        "variable_cost": frota.cvv.tolist(),
    }
    return _rows(columns | {"available": frota.available} if frota.limited else columns)


def matrix_rows(dist: Floats) -> Iterable[Sequence[Cell]]:
    return (row.tolist() for row in dist)


def resumo_rows(summary: Resumo, xyp: Xyp) -> Iterable[Sequence[Cell]]:
    """A row a zone, then the totals. A vehicle's fixed cost stands at its first zone only."""
    zones, fixed = summary.zones, summary.charged_fixed_costs
    totals = [cost + zone.variable_cost for cost, zone in zip(fixed, zones, strict=True)]
    columns: dict[str, Sequence[Cell]] = {
        "zone": [*range(1, len(zones) + 1), "total"],
        "vehicle": [*(zone.letter for zone in zones), summary.mix],
        **{
            name: [getattr(part, name) for part in (*zones, summary)]
            for name in ("load", "capacity", "distance", "hours")
        },
        "fixed_cost": [*fixed, summary.fixed_cost],
        "variable_cost": [*(zone.variable_cost for zone in zones), summary.variable_cost],
        "total_cost": [*totals, summary.total_cost],
        "points": [*(" ".join(str(point + 1) for point in zone.points) for zone in zones), None],
    }
    if xyp.names:
        stops = (" > ".join(xyp.names[point] for point in zone.points) for zone in zones)
        columns["names"] = [*stops, None]
    if summary.days:
        driver = {zone: number for number, day in enumerate(summary.days, 1) for zone in day}
        columns["vehicle_number"] = [*(driver[index] for index in range(len(zones))), None]
    return _rows(columns)


def _rows(columns: dict[str, Sequence[Cell]]) -> Iterable[Sequence[Cell]]:
    return chain([list(columns)], zip(*columns.values(), strict=True))
