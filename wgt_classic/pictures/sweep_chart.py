"""A sweep as a figure for a paper: a row for each value, or a grid of every pair of values."""

import math
from collections.abc import Iterator, Sequence

from wgt_classic.common.language import _, say
from wgt_classic.methods.statistics import Summary
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.plots import (
    BAR,
    BETWEEN,
    CHARACTER,
    KEY_TO_BOXES,
    MARGIN,
    PANEL,
    ROW,
    TOP,
    Axis,
    box,
    box_plots,
    chart_svg,
    label,
    middle,
    round_figures,
    scale,
    text_width,
)

_LEGEND_ENTRY = 40  # pixels
_ENTRIES_A_LINE = PANEL // _LEGEND_ENTRY


def sweep_chart(
    title: str, name: str, values: Sequence[str], summaries: Sequence[Summary], credit: str
) -> str:
    """Draw a row for each value. `name` is what was varied."""
    missing = [
        say(_("{count} with no plan", count=each.no_plan)) if each.no_plan else ""
        for each in summaries
    ]
    edge = MARGIN + text_width(name, *values, *missing)
    lefts = [edge + BETWEEN / 2 + panel * (PANEL + BETWEEN) for panel in range(3)]
    bottom = TOP + ROW * len(values)
    letters = sorted({letter for each in summaries for letter in each.mean_fleet})
    shapes = [label(edge, bottom + 36, name, "end")]
    for row, (value, without_plan) in enumerate(zip(values, missing, strict=True)):
        shapes.append(label(edge, middle(row) + 4, value, "end"))
        if without_plan:
            shapes.append(label(edge, middle(row) + 17, without_plan, "end", size=10))
    shapes += box_plots(lefts[0], say(_("Total cost")), [each.cost for each in summaries])
    shapes += box_plots(lefts[1], say(_("Distance")), [each.distance for each in summaries])
    shapes += _fleets(lefts[2], letters, summaries)
    shapes += _legend(lefts[2], bottom + 60, letters)
    shapes.append(label(lefts[0], bottom + 60, say(KEY_TO_BOXES), "start", size=11))
    height = bottom + 54 + 18 * math.ceil(len(letters) / _ENTRIES_A_LINE)
    return chart_svg(title, credit, shapes, lefts[2] + PANEL + BETWEEN, height)


def grid_chart(
    title: str,
    costs: Table,
    fleets: Table,
    means: Sequence[float | None],
    credit: str,
) -> str:
    """Draw the costs and the fleets in one grid. `means` shades its cells, row by row."""
    (down,), across = costs.keys, costs.columns
    texts = [cell for column in (*across, *fleets.columns) for cell in (column.head, *column.cells)]
    edge, width, top = MARGIN + text_width(down.head, *down.cells), text_width(*texts) + 8, TOP + 36
    known = [mean for mean in means if mean is not None]
    least, span = min(known), max(known) - min(known) or 1
    shapes = [
        label(edge, top - 8, down.head, "end"),
        label(edge + 8 + width * len(across) / 2, top - 26, across[0].group),
    ]
    for row, value in enumerate(down.cells):
        shapes.append(label(edge, top + ROW * (row + 0.5) + 4, value, "end"))
    for place, (column, fleet) in enumerate(zip(across, fleets.columns, strict=True)):
        left = edge + 8 + width * place
        shapes.append(label(left + width / 2, top - 8, column.head))
        for row, mean in enumerate(means[place :: len(across)]):
            grey = 255 if mean is None else round(245 - 185 * (mean - least) / span)
            ink, y = "black" if grey > 128 else "white", top + ROW * row
            shapes.append(box(left, y, width, ROW, grey))
            shapes.append(label(left + width / 2, y + 17, column.cells[row], ink=ink))
            shapes.append(label(left + width / 2, y + 32, fleet.cells[row], size=11, ink=ink))
    key = say(_("Each cell has the mean total cost, and the mean fleet. Darker is dearer."))
    bottom = top + ROW * len(down.cells)
    shapes.append(label(MARGIN, bottom + 22, key, "start", size=11))
    right = max(edge + 8 + width * len(across), 0.8 * text_width(key))
    return chart_svg(title, credit, shapes, right + MARGIN, bottom + 34)


def _fleets(left: float, letters: list[str], summaries: Sequence[Summary]) -> Iterator[str]:
    """Draw each fleet as a bar, stacked from the smallest vehicle, which is the palest."""
    most = max(sum(each.mean_fleet.values()) for each in summaries)
    axis = Axis(left, round_figures(0, most))
    yield from scale(axis, say(_("Mean number of vehicles")), len(summaries))
    for row, summary in enumerate(summaries):
        x, y = left, middle(row)
        for letter, count in summary.mean_fleet.items():
            width, grey = axis.x(count) - left, _grey(letter, letters)
            yield box(x, y - BAR / 2, width, BAR, grey)
            if width > CHARACTER + 4:
                ink = "black" if grey > 128 else "white"
                yield label(x + width / 2, y + 4, letter, size=11, ink=ink)
            x += width


def _legend(left: float, top: float, letters: list[str]) -> Iterator[str]:
    for index, letter in enumerate(letters):
        row, place = divmod(index, _ENTRIES_A_LINE)
        x, y = left + place * _LEGEND_ENTRY, top + 18 * row
        yield box(x, y - 10, 12, 12, _grey(letter, letters))
        yield label(x + 16, y, letter, "start", size=11)


def _grey(letter: str, letters: list[str]) -> int:
    return round(250 - 200 * letters.index(letter) / max(1, len(letters) - 1))
