"""The lesson's pictures as data, and how each is drawn on any canvas."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from wgt_classic.common.reals import Floats
from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.pictures.canvas import Canvas, Ink
from wgt_classic.pictures.charts import falling_curve
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.pictures.maps import Map
from wgt_classic.pictures.places import Places
from wgt_classic.resumo import Resumo

MOST_POSITIONS = 13  # that a phone's width can show, each with its number


class Stroke(NamedTuple):
    points: Sequence[int]
    ink: Ink = ""
    dashed: bool = False


class Mark(NamedTuple):
    point: int
    text: str
    ink: Ink = "reverse"


@dataclass(frozen=True)
class MapPicture:
    name: str  # what a screen reader says
    places: Places
    paths: Sequence[Stroke] = ()
    trips: Sequence[Stroke] = ()  # each from the depot and back
    marks: Sequence[Mark] = ()
    plan: Resumo | None = None  # its trips are tagged with their vehicles
    caption: Sequence[str] = ()

    def draw(self, canvas: Canvas) -> Map:
        chart = Map(canvas, self.places)
        for points, ink, dashed in self.paths:
            chart.path(points, ink, dashed)
        for points, ink, _ in self.trips:
            chart.trip(points, ink)
        for mark in self.marks:
            chart.name(*mark)
        if self.plan:
            chart.routes(self.plan, numbered=False)
        chart.points()
        return chart


class Arc(NamedTuple):
    """An arc is a trip, from the position of its first customer to the one after its last."""

    start: int
    end: int
    cost: float
    ink: Ink = "cyan"
    below: bool = False
    places: int | None = None  # the decimals of its label

    @property
    def label(self) -> str:
        return figure_text(self.cost, self.places)


@dataclass(frozen=True)
class ArcsPicture:
    """This picture lays the giant tour out as a line, with each trip an arc over it or under it."""

    name: str
    customers: int
    arcs: Sequence[Arc]
    caption: Sequence[str] = ()

    @property
    def positions(self) -> range:
        """List all the positions of a short line. Of a long one, list those that the arcs reach."""
        first, last = min(arc.start for arc in self.arcs), max(arc.end for arc in self.arcs)
        first = max(0, min(first, self.customers + 1 - MOST_POSITIONS))
        return range(first, max(last + 1, min(first + MOST_POSITIONS, self.customers + 1)))

    @property
    def rows(self) -> int:
        """Find the height at which no label covers another."""
        return 1 + sum(self._rows_of(below) for below in (False, True))

    def draw(self, canvas: Canvas) -> None:
        positions, right = self.positions, 2 * canvas.width - 6

        def x(position: float) -> float:
            return 2.5 + right * (position - positions.start) / (len(positions) - 1)

        row_height = 4 * min(1.0, (canvas.height - 1) / (self.rows - 1))
        line = round(row_height * self._rows_of(below=False) / 4) * 4 + 1.5
        canvas.path(np.array([[x(positions[0]), line], [x(positions[-1]), line]]), "dim")
        for position in positions[:: -(-len(positions) // MOST_POSITIONS)]:
            canvas.position(np.array([x(position), line]), str(position + FIRST_POSITION))
        angles = np.linspace(0, np.pi, 24)
        for arc, level in self.levels.items():
            rise = row_height * (level + 1) * (1 if arc.below else -1)
            across = x(arc.start) + (x(arc.end) - x(arc.start)) * (1 - np.cos(angles)) / 2
            # Flat on top, so that an arc clears the labels of those under it.
            height = line + rise * np.abs(np.sin(angles)) ** 0.6
            canvas.path(np.column_stack([across, height]), arc.ink, dashed=arc.below)
            if self._has_costs:
                top = np.array([x((arc.start + arc.end) / 2), line + rise])
                canvas.label(top, arc.label, f"bold {arc.ink.removeprefix('bold ')}")

    @property
    def _has_costs(self) -> bool:
        return len(self.arcs) <= 2 * MOST_POSITIONS

    def _rows_of(self, below: bool) -> int:
        levels = [level for arc, level in self.levels.items() if arc.below == below]
        return max(levels) + 1 if levels else 0

    @cached_property
    def levels(self) -> dict[Arc, int]:
        """Give each arc's height, in the order in which they are drawn.

        An arc rises over the shorter ones that it overlaps, and until its label has room.
        """
        levels: dict[Arc, int] = {}
        spacing = MOST_POSITIONS / len(self.positions)  # in widths of about three digits
        for arc in sorted(self.arcs, key=lambda arc: arc.end - arc.start):
            same_side = {other: at for other, at in levels.items() if other.below == arc.below}
            under = [at for o, at in same_side.items() if o.start < arc.end and arc.start < o.end]
            level = max(under, default=0) + 1
            beside = {at for other, at in same_side.items() if _labels_meet(arc, other, spacing)}
            while self._has_costs and level in beside:
                level += 1
            levels[arc] = level
        return levels


def _labels_meet(one: Arc, other: Arc, spacing: float) -> bool:
    apart = abs(one.start + one.end - other.start - other.end) / 2 * spacing
    digits = (len(one.label) + len(other.label)) / 2
    return apart < (digits + 0.5) / 2.7


@dataclass(frozen=True)
class CurvePicture:
    """This picture shows a figure that falls, step by step."""

    name: str
    values: Floats
    steps_name: str
    caption: Sequence[str] = ()

    def draw(self, canvas: Canvas) -> None:
        falling_curve(canvas, self.values, self.steps_name)


Picture = MapPicture | ArcsPicture | CurvePicture
