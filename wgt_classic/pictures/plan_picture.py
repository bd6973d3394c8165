"""The map as a picture of its own: numbered points, routes, and a legend of vehicles and costs."""

import math

import numpy as np
from rich.cells import cell_len, set_cell_size

from wgt_classic.common.language import _, pgettext, say
from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.methods.vehicle_names import vehicles_of_zones
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.blocks.text import ANY_WIDTH, plain_text, table_lines
from wgt_classic.pictures.canvas import Canvas, zone_ink
from wgt_classic.pictures.drawing import Drawing
from wgt_classic.pictures.maps import Map, zone_pen
from wgt_classic.pictures.places import places
from wgt_classic.resumo import Resumo
from wgt_classic.xyp import Xyp

HEADS = (
    _("Zone"),
    _("Vehicle"),
    pgettext("legend of a map", "Load"),
    _("Distance"),
    _("Cost"),
)

_ROWS = 34  # of the map, up to 150 points
_LONGEST_LABEL = 40
_SAMPLE = 5  # columns of a zone's line, in the legend


def svg_map(problem: Problem, frota: Frota, summary: Resumo, title: str, credit: str = "") -> str:
    rows = round(_ROWS * max(1.0, (len(problem) / 150) ** 0.5))
    lines = table_lines(_legend(summary, frota), ANY_WIDTH)
    head, *body = (f"  {plain_text(line)}" for line in lines)
    block, firsts = _SAMPLE + cell_len(head) + 2, range(0, len(body), rows - 1)
    width = 2 * rows + 4 + block * len(firsts)
    key = _key_of_points(problem.xyp, width - 4)
    drawing = Drawing(width, rows + 5 + len(key))
    for row, line in enumerate(key, start=rows + 4):
        drawing.text(row, 2, line)
    totals = {
        "distance": summary.distance,
        "total": summary.total_cost,
        "fixed": summary.fixed_cost,
    }
    drawing.text(1, 2, title, "bold")
    drawing.text(
        2,
        2,
        say(
            _(
                "Fleet {mix} · distance {distance:.1f} · cost {total:.1f} ({fixed:.1f} fixed)",
                mix=summary.mix,
                **totals,
            )
        ),
    )
    below = drawing.part(slice(4, rows + 4), slice(1, None))
    Map(below.part(columns=slice(2 * rows)), places(problem)).routes(summary)
    for index, first in enumerate(firsts):
        legend = below.part(columns=slice(2 * rows + 2 + index * block, None))
        _draw_legend(legend, head, body[first : first + rows - 1], first)
    return drawing.svg(title, credit)


def _legend(summary: Resumo, frota: Frota) -> Table:
    rows = [[say(head) for head in HEADS]]
    vehicles = vehicles_of_zones(summary, frota)
    for zone, vehicle in zip(summary.charged_zones, vehicles, strict=True):
        driver = _shortened(f"{zone.letter} {vehicle.label}".rstrip())
        load, cost = f"{zone.load:.6g}/{zone.capacity:.6g}", zone.total_cost
        rows.append([str(len(rows)), driver, load, f"{zone.distance:.1f}", f"{cost:.1f}"])
    return Table.of_rows(rows, sides=">")


def _key_of_points(xyp: Xyp, width: int) -> list[str]:
    """List each point's number with its name and code, in as many columns as fit."""
    labels = [(point + 1, xyp.label(point)) for point in range(len(xyp))]
    entries = [f"{number:>4} {_shortened(label)}" for number, label in labels if label]
    if not entries:
        return []
    column = max(map(cell_len, entries)) + 2
    height = math.ceil(len(entries) / max(1, width // column))
    lines = (entries[first::height] for first in range(height))
    return ["", *("".join(set_cell_size(each, column) for each in line) for line in lines)]


def _shortened(label: str) -> str:
    """Shorten a label from the middle, since a code comes at the end."""
    half = _LONGEST_LABEL // 2
    return label if len(label) <= _LONGEST_LABEL else f"{label[:half]}…{label[-half:]}"


def _draw_legend(canvas: Canvas, head: str, lines: list[str], first: int) -> None:
    canvas.text(0, _SAMPLE, head, "bold")
    for row, line in enumerate(lines, start=1):
        zone, y = first + row - 1, 4 * row + 1.5
        canvas.path(np.array([[0, y], [2 * _SAMPLE, y]]), zone_ink(zone), pen=zone_pen(zone))
        canvas.text(row, _SAMPLE, line)
