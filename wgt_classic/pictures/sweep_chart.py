"""A sweep as a figure for a paper: a row for each value, in black, white and greys."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from rich.cells import cell_len

from wgt_classic.language import _, say
from wgt_classic.methods.statistics import Sample, Summary
from wgt_classic.pictures.drawing import escaped

# In pixels.
_PANEL, _BETWEEN, _MARGIN = 200, 48, 12
_TOP, _ROW, _BAR = 40, 40, 18
_CHARACTER = 7.5  # its width, with some to spare
_LEGEND_ENTRY = 40
_ENTRIES_A_LINE = _PANEL // _LEGEND_ENTRY


class _Axis(NamedTuple):
    """One panel's scale, between two round figures."""

    left: float
    ticks: list[float]

    def x(self, value: float) -> float:
        return self.left + _PANEL * (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


def sweep_chart(
    title: str, name: str, values: Sequence[str], summaries: Sequence[Summary], credit: str
) -> str:
    """`name` is what was varied."""
    missing = [
        say(_("{count} with no plan", count=each.no_plan)) if each.no_plan else ""
        for each in summaries
    ]
    edge = _MARGIN + _CHARACTER * max(map(cell_len, [name, *values, *missing]))
    lefts = [edge + _BETWEEN / 2 + panel * (_PANEL + _BETWEEN) for panel in range(3)]
    bottom = _TOP + _ROW * len(values)
    letters = sorted({letter for each in summaries for letter in each.mean_fleet})
    shapes = [_text(_MARGIN, 18, title, "start"), _text(edge, bottom + 36, name, "end")]
    for row, (value, without_plan) in enumerate(zip(values, missing, strict=True)):
        shapes.append(_text(edge, _middle(row) + 4, value, "end"))
        if without_plan:
            shapes.append(_text(edge, _middle(row) + 17, without_plan, "end", size=10))
    shapes += _box_plots(lefts[0], say(_("Total cost")), [each.cost for each in summaries])
    shapes += _box_plots(lefts[1], say(_("Distance")), [each.distance for each in summaries])
    shapes += _fleets(lefts[2], letters, summaries)
    shapes += _legend(lefts[2], bottom + 60, letters)
    shapes.append(
        _text(
            lefts[0],
            bottom + 60,
            say(_("Box: quartiles and median. Whiskers: least and most. Diamond: mean.")),
            "start",
            size=11,
        )
    )
    width = max(lefts[2] + _PANEL + _BETWEEN, 2 * _MARGIN + 0.9 * _CHARACTER * cell_len(title))
    height = bottom + 54 + 18 * math.ceil(len(letters) / _ENTRIES_A_LINE)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height}" '
        f'viewBox="0 0 {width:.0f} {height}" role="img" '
        f'font-family="Helvetica, Arial, sans-serif"><title>{escaped(title)}</title>\n'
        f"<desc>{escaped(credit)}</desc>\n"
        '<rect width="100%" height="100%" fill="white"/>\n' + "\n".join(shapes) + "\n</svg>\n"
    )


def _box_plots(left: float, name: str, samples: Sequence[Sample]) -> Iterator[str]:
    everything = [value for sample in samples for value in sample.values]
    axis = _Axis(left, _round_figures(min(everything), max(everything)))
    yield from _scale(axis, name, len(samples))
    for row, sample in enumerate(samples):
        y = _middle(row)
        if sample.mean is None:
            yield _text(left + _PANEL / 2, y + 4, say(_("no plan")))
            continue
        least, low, median, high, most = map(
            axis.x, np.percentile(sample.values, range(0, 101, 25))
        )
        yield _line(least, y, most, y)
        yield from (_line(x, y - 4, x, y + 4) for x in (least, most))
        yield _box(low, y - _BAR / 2, high - low, _BAR, grey=215)
        yield _line(median, y - _BAR / 2, median, y + _BAR / 2)
        yield f'<path d="M{axis.x(sample.mean):.1f} {y - 4}l4 4-4 4-4-4z"/>'


def _fleets(left: float, letters: list[str], summaries: Sequence[Summary]) -> Iterator[str]:
    """Stacked from the smallest vehicle, which is the palest."""
    most = max(sum(each.mean_fleet.values()) for each in summaries)
    axis = _Axis(left, _round_figures(0, most))
    yield from _scale(axis, say(_("Mean number of vehicles")), len(summaries))
    for row, summary in enumerate(summaries):
        x, y = left, _middle(row)
        for letter, count in summary.mean_fleet.items():
            width, grey = axis.x(count) - left, _grey(letter, letters)
            yield _box(x, y - _BAR / 2, width, _BAR, grey)
            if width > _CHARACTER + 4:
                ink = "black" if grey > 128 else "white"
                yield _text(x + width / 2, y + 4, letter, size=11, ink=ink)
            x += width


def _legend(left: float, top: float, letters: list[str]) -> Iterator[str]:
    for index, letter in enumerate(letters):
        line, place = divmod(index, _ENTRIES_A_LINE)
        x, y = left + place * _LEGEND_ENTRY, top + 18 * line
        yield _box(x, y - 10, 12, 12, _grey(letter, letters))
        yield _text(x + 16, y, letter, "start", size=11)


def _scale(axis: _Axis, name: str, rows: int) -> Iterator[str]:
    bottom = _TOP + _ROW * rows
    for tick in axis.ticks:
        yield _line(axis.x(tick), _TOP, axis.x(tick), bottom + 4, ink="#ccc")
        yield _text(axis.x(tick), bottom + 17, f"{tick:.8g}", size=11)
    yield _line(axis.left, bottom, axis.left + _PANEL, bottom)
    yield _text(axis.left + _PANEL / 2, bottom + 36, name)


def _round_figures(least: float, most: float) -> list[float]:
    """Up to five ticks that take in both, in steps of 1, 2 or 5 times a power of ten."""
    span = max(most - least, most / 1000) or 1
    power = 10.0 ** math.floor(math.log10(span / 3))
    step = next(each * power for each in (1, 2, 5, 10) if each * power >= span / 3)
    first = math.floor(least / step)
    last = max(first + 1, math.ceil(most / step))
    return [step * count for count in range(first, last + 1)]


def _middle(row: int) -> float:
    return _TOP + _ROW * (row + 0.5)


def _grey(letter: str, letters: list[str]) -> int:
    return round(250 - 200 * letters.index(letter) / max(1, len(letters) - 1))


def _line(x1: float, y1: float, x2: float, y2: float, ink: str = "black") -> str:
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" stroke="{ink}"/>'


def _box(x: float, y: float, width: float, height: float, grey: int) -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"'
    return f'<rect {place} fill="#{f"{grey:02x}" * 3}" stroke="black"/>'


def _text(
    x: float, y: float, text: str, anchor: str = "middle", size: int = 13, ink: str = "black"
) -> str:
    look = f'text-anchor="{anchor}" font-size="{size}" fill="{ink}"'
    return f'<text x="{x:.1f}" y="{y:.1f}" {look}>{escaped(text)}</text>'
