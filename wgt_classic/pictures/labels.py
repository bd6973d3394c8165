"""Keeping the labels of an SVG map off each other."""

import math
from collections.abc import Iterator
from typing import NamedTuple

_DISTANCES = 16, 24, 32, 42, 54  # pixels by which a label may be moved, the least first
_DIRECTIONS = 12


class Box(NamedTuple):
    x: float  # of its centre
    y: float
    half_width: float
    half_height: float

    def overlaps(self, other: "Box") -> bool:
        across = abs(self.x - other.x) < self.half_width + other.half_width
        down = abs(self.y - other.y) < self.half_height + other.half_height
        return across and down

    def lies_in(self, frame: "Box") -> bool:
        across = abs(self.x - frame.x) <= frame.half_width - self.half_width
        down = abs(self.y - frame.y) <= frame.half_height - self.half_height
        return across and down


class LabelPlacer:
    def __init__(self) -> None:
        self._placed: list[Box] = []

    def place(self, wanted: Box, frame: Box) -> Box | None:
        """Take the place that is wanted, or the nearest free one. None if there is none near."""
        for box in _ever_farther(wanted, frame):
            if not any(box.overlaps(other) for other in self._placed):
                self._placed.append(box)
                return box
        return None


def _ever_farther(wanted: Box, frame: Box) -> Iterator[Box]:
    yield wanted
    for distance in _DISTANCES:
        for turn in range(_DIRECTIONS):
            angle = 2 * math.pi * turn / _DIRECTIONS  # from straight up
            x, y = wanted.x + distance * math.sin(angle), wanted.y - distance * math.cos(angle)
            box = wanted._replace(x=x, y=y)
            if box.lies_in(frame):
                yield box
