"""What the figures for a paper are made of: scales, box plots and labels, in greys."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from rich.cells import cell_len

from wgt_classic.common.language import _, say
from wgt_classic.methods.statistics import Sample
from wgt_classic.pictures import svg

# In pixels.
PANEL, BETWEEN, MARGIN = 200, 48, 12
TOP, ROW, BAR = 40, 40, 18
CHARACTER = 7.5  # its width, with some to spare

_FONT = "Helvetica, Arial, sans-serif"

KEY_TO_BOXES = _("Box: quartiles and median. Whiskers: least and most. Diamond: mean.")


class Axis(NamedTuple):
    """An axis is one panel's scale, between two round figures."""

    left: float
    ticks: list[float]

    def x(self, value: float) -> float:
        return self.left + PANEL * (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


def chart_svg(title: str, credit: str, shapes: Iterable[str], width: float, height: float) -> str:
    """Make a chart's file, with its title at the top. It is made wider if the title needs that."""
    width = max(width, 2 * MARGIN + 0.9 * text_width(title))
    drawn = "\n".join([label(MARGIN, 18, title, "start"), *shapes])
    look = {"width": f"{width:.0f}", "height": f"{height:.0f}", "font_family": _FONT}
    return svg.document(drawn, (width, height), title, credit, **look)


def text_width(*texts: str) -> float:
    return CHARACTER * max(map(cell_len, texts))


def box_plots(
    left: float, name: str, samples: Sequence[Sample], marked: float | None = None
) -> Iterator[str]:
    """Draw a box plot for each row, and a dashed line at any `marked` figure."""
    everything = [value for sample in samples for value in sample.values]
    everything += [] if marked is None else [marked]
    axis = Axis(left, round_figures(min(everything, default=0), max(everything, default=0)))
    yield from scale(axis, name, len(samples))
    if marked is not None:
        x = axis.x(marked)
        yield svg.line(x, TOP, x, TOP + ROW * len(samples), stroke_dasharray="4 3")
    for row, sample in enumerate(samples):
        y = middle(row)
        if sample.mean is None:
            yield label(left + PANEL / 2, y + 4, say(_("no plan")))
            continue
        least, low, median, high, most = map(
            axis.x, np.percentile(sample.values, range(0, 101, 25))
        )
        yield svg.line(least, y, most, y)
        yield from (svg.line(x, y - 4, x, y + 4) for x in (least, most))
        yield box(low, y - BAR / 2, high - low, BAR, grey=215)
        yield svg.line(median, y - BAR / 2, median, y + BAR / 2)
        yield svg.shape("path", d=f"M{axis.x(sample.mean):.1f} {y - 4}l4 4-4 4-4-4z")


def scale(axis: Axis, name: str, rows: int) -> Iterator[str]:
    bottom = TOP + ROW * rows
    for tick in axis.ticks:
        yield svg.line(axis.x(tick), TOP, axis.x(tick), bottom + 4, stroke="#ccc")
        yield label(axis.x(tick), bottom + 17, f"{tick:.8g}", size=11)
    yield svg.line(axis.left, bottom, axis.left + PANEL, bottom)
    yield label(axis.left + PANEL / 2, bottom + 36, name)


def round_figures(least: float, most: float) -> list[float]:
    """Choose up to five ticks around both ends, in steps of 1, 2 or 5 times a power of ten."""
    span = max(most - least, most / 1000) or 1
    power = 10.0 ** math.floor(math.log10(span / 3))
    step = next(each * power for each in (1, 2, 5, 10) if each * power >= span / 3)
    first = math.floor(least / step)
    last = max(first + 1, math.ceil(most / step))
    return [step * count for count in range(first, last + 1)]


def middle(row: int) -> float:
    return TOP + ROW * (row + 0.5)


def box(x: float, y: float, width: float, height: float, grey: int) -> str:
    return svg.rectangle(x, y, width, height, fill="#" + f"{grey:02x}" * 3, stroke="black")


def label(
    x: float, y: float, text: str, anchor: str = "middle", size: int = 13, ink: str = "black"
) -> str:
    return svg.words("text", text, x=x, y=y, text_anchor=anchor, font_size=size, fill=ink)
