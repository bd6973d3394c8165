"""The map for slides: numbered points, routes, and a legend of vehicles and costs."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np

from wgt_classic.distancias import Problem
from wgt_classic.errors import Language, Phrase, printable
from wgt_classic.lesson.places import APPROXIMATE, places
from wgt_classic.reals import Floats
from wgt_classic.resumo import Resumo

HEADS = Phrase("Zone Vehicle Load Distance Cost", "Zona Veículo Peso Distância Custo")
TOTALS = Phrase(
    "Fleet {mix}  ·  distance {distance:.1f}  ·  cost {total:.1f} ({fixed:.1f} fixed)",
    "Frota {mix}  ·  distância {distance:.1f}  ·  custo {total:.1f} ({fixed:.1f} fixo)",
)

# Okabe and Ito's colours, told apart by most colour-blind eyes; dashes tell the rest.
_COLOURS = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#444444"
_DASHES = "none", "9 4", "2 3", "10 3 2 3"
_MARGIN, _TOP, _MAP, _LEGEND, _ROW = 36, 104, 640, 420, 22
_COLUMNS = 72, 146, 236, 316, 396


def svg_map(problem: Problem, summary: Resumo, title: str, language: Language) -> str:
    where, zones = places(problem), summary.zones
    size = _MAP * max(1.0, (len(problem) / 150) ** 0.5)
    rows = int(size // _ROW) - 1
    width = size + 3 * _MARGIN + _LEGEND * -(-len(zones) // rows)
    height = size + _TOP + 1.5 * _MARGIN
    root = Element(
        "svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {width:.0f} {height:.0f}"
    )
    root.attrib |= {"font-family": "Helvetica, Arial, sans-serif", "font-size": "14"}
    _add(root, "title", printable(title))
    _add(root, "rect", width="100%", height="100%", fill="white")
    _add(root, "text", printable(title), x=_MARGIN, y=42, font_size=24, font_weight="bold")
    totals = {
        "distance": summary.distance,
        "total": summary.total_cost,
        "fixed": summary.fixed_cost,
    }
    _add(
        root, "text", TOTALS.say(language, mix=summary.mix, **totals), x=_MARGIN, y=68, font_size=16
    )
    if where.approximate:
        _add(root, "text", APPROXIMATE.say(language), x=_MARGIN, y=height - 14, font_style="italic")
    xy = where.fitted(size, size) + np.array([_MARGIN, _TOP])
    for index, zone in enumerate(zones):
        corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in xy[[0, *zone.points, 0]])
        _add(root, "polyline", points=corners, fill="none", stroke_linejoin="round", **_pen(index))
    _points(root, problem, summary, xy)
    for block, first in enumerate(range(0, len(zones), rows)):
        left = size + 2 * _MARGIN + block * _LEGEND
        legend = _add(root, "g", transform=f"translate({left:.0f} {_TOP})", text_anchor="end")
        _legend(legend, summary, range(first, min(first + rows, len(zones))), language)
    indent(root)
    return tostring(root, encoding="unicode") + "\n"


def _points(root: Element, problem: Problem, summary: Resumo, xy: Floats) -> None:
    zone_of = {point: index for index, zone in enumerate(summary.zones) for point in zone.points}
    radius = 12 if len(problem) < 60 else 10
    for point in (*range(1, len(problem)), 0):
        x, y = xy[point]
        group = _add(root, "g", text_anchor="middle", font_size=radius - (point > 98) * 1.5)
        if problem.xyp.names:
            _add(group, "title", problem.xyp.names[point])
        if point:
            colour = _pen(zone_of[point])["stroke"]
            _add(
                group, "circle", cx=x, cy=y, r=radius, fill="white", stroke=colour, stroke_width=1.5
            )
        else:
            _add(group, "rect", x=x - radius, y=y - radius, width=2 * radius, height=2 * radius)
        _add(
            group, "text", str(point + 1), x=x, y=y + radius / 3, fill="black" if point else "white"
        )


def _legend(group: Element, summary: Resumo, indexes: range, language: Language) -> None:
    charged = summary.charged_fixed_costs
    for x, head in zip(_COLUMNS, HEADS.say(language).split(), strict=True):
        _add(group, "text", head, x=x, y=8, font_weight="bold")
    for line, index in enumerate(indexes, start=1):
        zone, y = summary.zones[index], 8 + line * _ROW
        cost = zone.variable_cost + charged[index]
        load = f"{zone.load:.6g}/{zone.capacity:.6g}"
        cells = str(index + 1), zone.letter, load, f"{zone.distance:.1f}", f"{cost:.1f}"
        _add(group, "line", x1=0, x2=40, y1=y - 5, y2=y - 5, **_pen(index))
        for x, cell in zip(_COLUMNS, cells, strict=True):
            _add(group, "text", cell, x=x, y=y)


def _pen(zone: int) -> dict[str, str]:
    lap, colour = divmod(zone, len(_COLOURS))
    dashes = _DASHES[lap % len(_DASHES)]
    return {"stroke": _COLOURS[colour], "stroke_dasharray": dashes, "stroke_width": "2.5"}


def _add(parent: Element, tag: str, text: str | None = None, /, **values: float | str) -> Element:
    attributes = {
        name.replace("_", "-"): value if isinstance(value, str) else f"{round(value, 1):g}"
        for name, value in values.items()
    }
    element = SubElement(parent, tag, attributes)
    element.text = text
    return element
