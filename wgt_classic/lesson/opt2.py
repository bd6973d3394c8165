"""Each swap of two legs, and the falling length of the tour."""

from functools import cached_property

import numpy as np

from wgt_classic.distancias import tour_length
from wgt_classic.language import _, say
from wgt_classic.lesson.scene import Scene
from wgt_classic.lesson.sums import difference, places_apart, written_sum
from wgt_classic.opt2 import Swap, after_swaps, opt2_steps
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.charts import falling_curve
from wgt_classic.pictures.formatting import figure
from wgt_classic.reals import Floats, Ints

LEAVE = _("╌╌ leave")
ENTER = _("── enter")

_CHECKPOINT = 64  # a tour is kept every this many swaps; the rest are replayed


class Opt2Scene(Scene):
    name = "opt2"
    title = _("Untangling it by 2-opt")
    procedure = "Opt2"

    @cached_property
    def _swaps(self) -> list[tuple[Swap, int]]:
        """Each swap, and the Somaflag that it ended."""
        swaps, waited = [], 0
        for swap, somaflag in opt2_steps(self.story.problem.dist, self.story.random_tour):
            if swap:
                swaps.append((swap, waited))
            waited = somaflag
        return swaps

    @cached_property
    def _lengths(self) -> Floats:
        start = tour_length(self.story.problem.dist, self.story.random_tour)
        return np.cumsum([start, *(swap.ddep - swap.dant for swap, _ in self._swaps)])

    @cached_property
    def _checkpoints(self) -> list[Ints]:
        tours = [self.story.random_tour]
        for first in range(0, len(self._swaps), _CHECKPOINT):
            tours.append(after_swaps(tours[-1], (s for s, _ in self._swaps[first:][:_CHECKPOINT])))
        return tours

    @property
    def steps(self) -> int:
        return len(self._swaps) + 2

    @property
    def shown(self) -> list[int]:
        return sorted({*range(min(3, self.steps)), self.steps - 1})

    def line_at(self, step: int) -> str:
        return "190" if step == 0 else "760" if step == self.steps - 1 else "580-680"

    def draw(self, canvas: Canvas, step: int) -> str:
        chart, panel = self.map_and_panel(canvas)
        done, n = min(step, len(self._swaps)), len(self.story.problem)
        since = (swap for swap, _ in self._swaps[done - done % _CHECKPOINT : done])
        tour = after_swaps(self._checkpoints[done // _CHECKPOINT], since).tolist()
        self._curve(panel.part(rows=slice(8, None)), done)
        if step in (0, self.steps - 1):
            chart.path([*tour, tour[0]])
            chart.points()
            panel.lines([f"Somaflag = {n if step else 0}"], row=6)
            start, end = map(figure, self._lengths[[0, -1]])
            return (
                say(
                    _(
                        "Somaflag has reached {n}: a whole lap found no swap. The tour fell from "
                        "{start} to {end}. No two legs can improve it, though a different tour "
                        "might still be shorter.",
                        n=n,
                        start=start,
                        end=end,
                    )
                )
                if step
                else say(
                    _(
                        "Take any two legs of the tour, A-B and C-D. If A-C and B-D are shorter "
                        "together, swap them in. Somaflag counts the legs tried since the last "
                        "swap."
                    )
                )
            )
        swap, waited = self._swaps[step - 1]
        ends = {"a": swap.a, "b": swap.b, "c": swap.c, "d": swap.d}
        chart.path([*tour, tour[0]], "dim")
        for leg in ((swap.a, swap.b), (swap.c, swap.d)):
            chart.path(leg, "bold red", dashed=True)
        for leg in ((swap.a, swap.c), (swap.b, swap.d)):
            chart.path(leg, "bold green")
        for letter, point in ends.items():
            chart.name(point, f"{letter.upper()}={point + 1}", "reverse")
        chart.numbers()
        places = places_apart(swap.dant, swap.ddep)
        panel.lines(self._inequality(swap, waited, step, places))
        saved = difference(swap.dant, swap.ddep, places)
        return say(
            _(
                "The dashed legs {a}-{b} and {c}-{d} leave, and the solid legs {a}-{c} and "
                "{b}-{d} enter. The stretch from B to C is now driven backwards. That saves "
                "{saved}, so Somaflag returns to 0.",
                saved=saved,
                **{name: point + 1 for name, point in ends.items()},
            )
        )

    def _inequality(self, swap: Swap, waited: int, number: int, places: int) -> Lines:
        def legs(*pairs: tuple[int, int]) -> str:
            return written_sum([self.story.problem.dist.item(pair) for pair in pairs], places)

        return [
            (say(_("Swap {number} of {count}", number=number, count=len(self._swaps))), "bold"),
            (f"{say(ENTER):10}{legs((swap.a, swap.c), (swap.b, swap.d))}", "green"),
            (f"{say(LEAVE):10}{legs((swap.a, swap.b), (swap.c, swap.d))}", "red"),
            "",
            f"AC+BD = {figure(swap.ddep, places)} < {figure(swap.dant, places)} = AB+CD",
            "",
            f"Somaflag = {waited} → 0",
        ]

    def _curve(self, canvas: Canvas, done: int) -> None:
        canvas.text(
            0, 0, say(_("Tour length {length}", length=figure(self._lengths[done]))), "bold"
        )
        falling_curve(canvas.part(slice(1, None)), self._lengths, done, say(_("swaps")))
