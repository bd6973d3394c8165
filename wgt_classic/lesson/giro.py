"""The tour, turned to start at the depot."""

import textwrap

from wgt_classic.language import _, say
from wgt_classic.lesson.scene import Scene
from wgt_classic.pictures.canvas import Canvas, Lines
from wgt_classic.pictures.formatting import numbers

HEADS = _("Before Giro"), _("After Giro")
START = _("start")


class GiroScene(Scene):
    name = "giro"
    title = _("Starting at the depot")
    procedure = "Giro"
    steps = 2
    shown = (1,)

    def line_at(self, step: int) -> str:
        return ("70-100", "110-200")[step]

    def draw(self, canvas: Canvas, step: int) -> str:
        chart, panel = self.map_and_panel(canvas)
        tours = self.story.improved_tour.tolist(), self.story.tour.tolist()
        tour = tours[step]
        chart.path([*tour, tour[0]])
        chart.path(tour[:2], "bold green")
        chart.name(tour[0], f"{say(START)} {tour[0] + 1}", "reverse")
        chart.points()
        lines: Lines = []
        for head, listed in zip(HEADS, tours[: step + 1], strict=False):
            text = f" {numbers(listed, 40)} ".replace(" 1 ", " [1] ").strip()
            lines += [(say(head), "bold"), *textwrap.wrap(text, max(1, panel.width)), ""]
        panel.lines(lines)
        if step:
            return say(
                _(
                    "The tour is a ring, so we may turn its list until the depot is first. The "
                    "customers now stand in a line, at positions 2 to {n}. Cluster second: all "
                    "that remains is to cut that line into trips.",
                    n=len(tour),
                )
            )
        return say(
            _(
                "The tour is a ring, so its list could start anywhere. It starts at point "
                "{first}, and the depot is at position {position}.",
                first=tour[0] + 1,
                position=tour.index(0) + 1,
            )
        )
