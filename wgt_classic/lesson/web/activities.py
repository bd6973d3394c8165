"""What the student does on a slide. Every outcome is written out here; the script only picks one.

Class `live` is shown only where the script runs, and `still` only where it does not, or in print.
"""

from dataclasses import replace

from wgt_classic.common.language import _, say
from wgt_classic.lesson.scenes.parts.sums import CENTS
from wgt_classic.lesson.slide import CUT_VERDICTS, CutBoard, Slider, Sliders
from wgt_classic.lesson.web.pictures import drawn_picture_html, picture_html, to_be_drawn
from wgt_classic.pictures.blocks.html import block_html, table_html
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.pictures.inline_svg import InlineDrawing
from wgt_classic.pictures.kinds import MapPicture
from wgt_classic.pictures.page import element, tag


def sliders_html(block: Sliders, own_picture: MapPicture) -> tuple[str, str]:
    """Give the sliders' pictures and controls.

    A stop is known by its slider's number and its own.
    """
    pictures, outcomes, reasons = [picture_html(own_picture, "still")], [], []
    for number, slider in enumerate(block.sliders):
        for index, stop in enumerate(slider.stops):
            where = {"data_stop": f"{number}-{index}", "hidden": ""}
            outcome = _("{fleet}, at a cost of {cost}", fleet=stop.fleet, cost=stop.cost)
            shown = say(outcome) if stop.picture.plan else stop.fleet
            picture = replace(stop.picture, caption=[stop.hours] if stop.hours else [])
            pictures.append(picture_html(picture, "live", **where))
            outcomes.append(element("p", tag("b", shown), **where, data_value=stop.value))
            reasons.append(element("p", tag("span", stop.sentences), **where))
    controls = element("div", "".join(outcomes), "outcome")
    controls += "".join([*map(_slider, block.sliders), *reasons])
    still = element("div", block_html(block.table), "still")
    return "".join(pictures), element("div", controls, "live sliders") + still


def _slider(slider: Slider) -> str:
    control = f'<input type="range" min="0" max="{len(slider.stops) - 1}" value="{slider.own}">'
    name = element("span", f"{tag('span', slider.name)} {tag('b', slider.stops[slider.own].value)}")
    return element("label", name + control)


def cut_board_html(board: CutBoard, picture: MapPicture) -> tuple[str, str]:
    """Give the board's map and controls. Both have every trip that the student could make."""
    drawing = InlineDrawing()
    chart = to_be_drawn(picture).draw(drawing)
    assert chart
    attributes = []
    for trip in board.trips:
        key = f"{trip.start}-{trip.end}"
        chart.trip(board.order[trip.start : trip.end], "bold", pen=0 if trip.vehicle else 1)
        drawing.mark_line(data_trip=key, display="none")
        figures = {
            "data_cost": trip.cost,
            "data_printed": trip.printed_cost,
            "data_vehicle": trip.vehicle,
        }
        attributes.append({"data_trip": key, "hidden": "", **figures})
    trips = Table.of_rows([board.head, *(trip.cells for trip in board.trips)])
    controls = [
        tag("p", say(_("Under each customer is its demand. Tap between two to cut there.")), "dim"),
        element("div", _line_of_customers(board), "line"),
        _score(board),
        element("div", table_html(trips, attributes), "tables"),
        block_html(board.fleet),
    ]
    live = element("div", "".join(controls), "live cutting", data_least=board.least)
    still = element("div", "".join(map(block_html, board.instead)), "still")
    return drawn_picture_html(picture, drawing), live + still


def _line_of_customers(board: CutBoard) -> str:
    pieces = []
    for place, (point, demand) in enumerate(zip(board.order, board.demands, strict=True)):
        if place:
            name = _(
                "Cut between {before} and {after}",
                before=board.order[place - 1] + 1,
                after=point + 1,
            )
            state = {"aria_label": say(name), "aria_pressed": "false"}
            pieces.append(
                element(
                    "button", "", "gap", type="button", data_best=int(place in board.best), **state
                )
            )
        pieces.append(element("span", tag("span", point + 1) + tag("small", demand), "customer"))
    show = element("button", tag("span", say(_("Show the best cut"))), "best", type="button")
    return "".join(pieces) + show


def _score(board: CutBoard) -> str:
    total = tag("span", say(_("Your total:"))) + " " + tag("b", "", "total")
    least = tag("span", say(_("The best cut: {least}.", least=figure_text(board.least, CENTS))))
    hidden = [
        element("span", tag("b", say(words)), data_verdict=key, hidden="")
        for key, words in CUT_VERDICTS.items()
    ]
    fleet = tag("span", "", "fleet")
    return element("p", f"{total} {fleet}<br>{least} {''.join(hidden)}", "outcome")
