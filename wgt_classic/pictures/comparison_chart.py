"""A comparison as a figure for a paper: a panel for each problem, and a row for each method."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from wgt_classic.common.language import _, say
from wgt_classic.methods.statistics import Sample
from wgt_classic.pictures import svg
from wgt_classic.pictures.plots import (
    BETWEEN,
    KEY_TO_BOXES,
    MARGIN,
    PANEL,
    ROW,
    TOP,
    box_plots,
    chart_svg,
    label,
    middle,
    text_width,
)

_PANELS_A_LINE = 4
_UNDER_A_PANEL = 60  # pixels, for its scale and its name


class ProblemPanel(NamedTuple):
    name: str
    costs: dict[str, Sample]  # by method
    best_known: float | None


def comparison_chart(title: str, panels: Sequence[ProblemPanel], credit: str) -> str:
    methods = list(panels[0].costs)
    edge, height = MARGIN + text_width(*methods), ROW * len(methods) + _UNDER_A_PANEL
    step = max(PANEL + BETWEEN, text_width(*(panel.name for panel in panels)))
    shapes = []
    for index, panel in enumerate(panels):
        line, place = divmod(index, _PANELS_A_LINE)
        left = edge + step * place + (step - PANEL) / 2
        drawn = list(box_plots(left, panel.name, list(panel.costs.values()), panel.best_known))
        if place == 0:
            drawn += [label(edge, middle(row) + 4, name, "end") for row, name in enumerate(methods)]
        shapes.append(svg.shape("g", "".join(drawn), transform=f"translate(0 {line * height})"))
    key = say(_("Total cost")) + f". {say(KEY_TO_BOXES)}"
    if any(panel.best_known for panel in panels):
        key += " " + say(_("Dashed: the best known."))
    bottom = TOP + height * math.ceil(len(panels) / _PANELS_A_LINE)
    shapes.append(label(MARGIN, bottom, key, "start", size=11))
    right = max(edge + step * min(len(panels), _PANELS_A_LINE), 0.8 * text_width(key))
    return chart_svg(title, credit, shapes, right + MARGIN, bottom + MARGIN)
