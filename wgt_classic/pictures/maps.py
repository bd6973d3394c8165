"""The map: points, tours and routes on a canvas."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from wgt_classic.common.language import _, say
from wgt_classic.common.reals import Floats
from wgt_classic.distancias import Problem
from wgt_classic.frota import LETTERS, Frota
from wgt_classic.pictures.canvas import ZONE_INKS, Canvas, Ink, zone_ink
from wgt_classic.pictures.places import Places, places
from wgt_classic.resumo import Resumo

# How far a leg to or from the depot bows out, as a share of its length: the first that is clear.
_BOWS = 0.08, 0.14, 0.2
_CLEARANCE = 3  # dots, between such a leg and a point that it passes
_CURVE_STEPS = 12


class Map:
    """A map gives labels to whoever asks first, so name the points that matter before `points`."""

    def __init__(self, canvas: Canvas, where: Places) -> None:
        if where.approximate:
            canvas.text(
                canvas.height - 1, 0, say(_("approximate: laid out from the distances")), "dim"
            )
            canvas = canvas.part(rows=slice(-1))
        self._canvas, self._titles = canvas, where.names
        self._dots = where.fitted(2 * canvas.width - 11, 4 * canvas.height - 4) + np.array([5, 1.5])
        self._named: set[int] = set()

    def path(self, points: Sequence[int], ink: Ink = "", dashed: bool = False) -> None:
        if len(points) > 1:
            self._canvas.path(self._dots[list(points)], ink, dashed)

    def trip(self, points: Sequence[int], ink: Ink, pen: int = 0) -> None:
        """Draw a trip.

        Its legs to and from the depot are curves, since straight ones often hide each other.
        """
        stops = self._dots[list(points)]
        x, y = (stops - self._dots[0]).T
        is_clockwise = (x[:-1] * y[1:] - x[1:] * y[:-1]).sum() < 0
        outwards = -1 if is_clockwise else 1
        way_out = self._curve(0, points[0], outwards)
        way_back = self._curve(points[-1], 0, outwards)
        self._canvas.path(np.vstack([way_out, stops[1:], way_back[1:]]), ink, pen=pen)

    def _curve(self, start: int, end: int, side: int) -> Floats:
        along = np.linspace(0, 1, _CURVE_STEPS + 1)[:, None]
        leg = self._dots[end] - self._dots[start]
        straight = self._dots[start] + along * leg
        bulge = 4 * along * (1 - along) * side * np.array([leg[1], -leg[0]])
        curves: list[Floats] = [straight + bow * bulge for bow in _BOWS]
        others = np.delete(self._dots, [start, end], axis=0)
        for curve in curves:
            gaps = np.linalg.norm(curve[1:-1, None] - others, axis=2)
            if gaps.min(initial=np.inf) >= _CLEARANCE:
                return curve
        return curves[0]

    def name(self, point: int, text: str, ink: Ink = "", stressed: bool = True) -> None:
        if point not in self._named:
            title = self._titles[point] if self._titles else ""
            self._canvas.point(self._dots[point], text, ink, title, stressed)
            self._named.add(point)

    def numbers(self, labels: Iterable[str] | None = None) -> None:
        """Draw the depot, and the other points' numbers unless they would bury the lines."""
        self.name(0, "[1]", "reverse")
        if not self._crowded:
            for point, label in enumerate(labels or map(str, range(1, len(self._dots) + 1))):
                self.name(point, label, "bold", stressed=False)

    def points(self, labels: Iterable[str] | None = None) -> None:
        """Draw the points as `numbers` does, but on a crowded map each point still gets a mark."""
        self.numbers(labels)
        roomy = len(self._dots) * 3 < self._canvas.width * self._canvas.height
        for point in sorted(set(range(len(self._dots))) - self._named):
            if roomy:
                self.name(point, "•", stressed=False)
            else:
                self._canvas.dot(self._dots[point])

    def routes(self, summary: Resumo, numbered: bool = True) -> None:
        """Draw the routes.

        Each is tagged at its farthest stop. A `numbered` tag has its zone. Otherwise, trips that
        share a vehicle have one colour and one tag.
        """
        zones = summary.zones
        tags = [f"#{index + 1}{zone.letter}" for index, zone in enumerate(zones)]
        colours = list(range(len(zones)))
        if not numbered:
            for colour, (tag, day) in enumerate(tagged_days(summary)):
                for index in day:
                    tags[index], colours[index] = tag, colour
        for zone, colour in zip(zones, colours, strict=True):
            self.trip(zone.points, zone_ink(colour), zone_pen(colour))
        self.numbers()
        for zone, tag, colour in zip(zones, tags, colours, strict=True):
            stops = self._dots[list(zone.points)]
            farthest = stops[np.abs(stops - self._dots[0]).sum(axis=1).argmax()]
            self._canvas.label(farthest, tag, f"bold {zone_ink(colour)}", (0, -1, 1, -2, 2))
        if self._crowded:
            self.points()

    @property
    def _crowded(self) -> bool:
        return not self._canvas.has_room_for(len(self._dots))


def tagged_days(summary: Resumo) -> list[tuple[str, tuple[int, ...]]]:
    """Tag each vehicle's zones with its letter. After fusion, those of a type are numbered too."""
    counts: Counter[str] = Counter()
    tagged = []
    for day in summary.trips_by_vehicle:
        letter = summary.zones[day[0]].letter
        counts[letter] += 1
        tagged.append((f"{letter}{counts[letter]}" if summary.days else letter, day))
    return tagged


def zone_pen(zone: int) -> int:
    return zone // len(ZONE_INKS)


def terminal_map(
    problem: Problem, frota: Frota, summary: Resumo, width: int, height: int
) -> Canvas:
    canvas = Canvas(min(max(width, 40), 200), min(max(height, 12), 60))
    named = [f"{letter} {name}" for letter, name in zip(LETTERS, frota.names, strict=False) if name]
    key = [
        say(_("[1] depot   #2B zone 2, on vehicle B")),
        *textwrap.wrap("   ".join(named), canvas.width, max_lines=2),
    ]
    Map(canvas.part(rows=slice(-len(key))), places(problem)).routes(summary)
    for row, line in enumerate(key, start=canvas.height - len(key)):
        canvas.text(row, 0, line, "dim")
    return canvas
