"""The algorithm moves on the slide itself: forward, back, or running."""

import json

import numpy as np

from wgt_classic.common.language import Words, _, pgettext, say
from wgt_classic.lesson.scenes.parts.sums import CENTS
from wgt_classic.lesson.slide import Swaps
from wgt_classic.lesson.web.pictures import drawn_picture_html, to_be_drawn
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.pictures.inline_svg import InlineDrawing
from wgt_classic.pictures.kinds import MapPicture
from wgt_classic.pictures.page import element, tag

_MOST_TAPPED = 101  # points; with more, a leg is too small for a finger

# The script moves these lines: the tour, and two legs of each other kind.
_LINES = [("tour", ""), *[("out", "bold red"), ("into", "bold green"), ("tapped", "bold cyan")] * 2]

# The script fills in the fields, with figures that the page carries.
_SWAP_WORDS = {
    "drawn": _("The tour as it was drawn is {length} long."),
    "swapped": _(
        "Swap {number} of {count}: the dashed legs {out} leave, and {into} enter. The tour goes "
        "from {before} to {length}."
    ),
    "done": _("No swap helps any more."),
    "one": _("Now tap another leg."),
    "touching": _("Those two legs share a point, so there is no other way to join them."),
    "gains": _("Swapping {out} for {into} would save {gain}: {leaving} leave, {entering} enter."),
    "loses": _("Swapping {out} for {into} would add {gain}: {leaving} leave, {entering} enter."),
    "both": _("{one} and {other}"),
}


def stepper_html(frames: int) -> str:
    def button(kind: str, words: Words, **attributes: str) -> str:
        return element("button", tag("span", say(words)), kind, type="button", **attributes)

    run = pgettext("a button", "Run")
    controls = [
        button("step-back", pgettext("a button", "Back")),
        button("step-on", pgettext("a button", "Step")),
        button("run", run, data_run=say(run), data_pause=say(_("Pause"))),
        element("output", ""),
    ]
    return element("div", "".join(controls), "live stepper", data_frames=frames)


def swaps_html(block: Swaps, picture: MapPicture) -> tuple[str, str]:
    """Give the map and the words. The script turns the tour round as each swap says."""
    untangling, points = block.untangling, len(block.dist)
    drawing = InlineDrawing()
    chart = to_be_drawn(picture).draw(drawing)
    assert chart
    drawing.mark_line(0, **{"class": "still"})
    chart.path(range(points))
    drawing.mark_line(data_places="", display="none")
    for kind, ink in _LINES:
        chart.path([0, 0], ink, dashed=kind == "out")
        drawing.mark_line(**{"class": f"live {kind}"})
    can_be_tapped = points <= _MOST_TAPPED
    figures = {
        "tour": untangling.tour_after(0).tolist(),
        "swaps": [[int(swap.i), int(swap.reach)] for swap in untangling.swaps],
        "lengths": [figure_text(length) for length in untangling.lengths],
        "distances": np.round(block.dist, CENTS).tolist() if can_be_tapped else None,
        "words": {name: say(words) for name, words in _SWAP_WORDS.items()},
    }
    hint = say(_("Tap two legs to see what swapping them would gain.")) if can_be_tapped else ""
    words = tag("p", "", "verdict told") + tag("p", hint, "tried")
    carried = json.dumps(figures, separators=(",", ":"), ensure_ascii=False)
    controls = element("div", words, "live swaps", data_figures=carried)
    return drawn_picture_html(picture, drawing), controls
