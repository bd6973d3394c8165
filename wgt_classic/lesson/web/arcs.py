"""Arcs stand above a map, on which each lights its trip."""

from collections.abc import Sequence

from wgt_classic.common.language import _, say
from wgt_classic.lesson.scenes.parts.plans import route, tour_map
from wgt_classic.lesson.story import Story
from wgt_classic.lesson.web.pictures import drawn_picture_html, to_be_drawn
from wgt_classic.pictures.inline_svg import InlineDrawing
from wgt_classic.pictures.kinds import Arc, ArcsPicture
from wgt_classic.pictures.page import element, tag


def arcs_html(picture: ArcsPicture) -> str:
    drawing = InlineDrawing(picture.rows)
    picture.draw(drawing)
    for index, arc in enumerate(picture.levels, start=-len(picture.arcs)):
        colour = arc.ink.split()[-1].replace("dim", "cyan")
        drawing.mark_line(index, data_arc=_key(arc), data_ink=colour, data_lit=_if_lit(arc))
    return drawn_picture_html(picture, drawing, "arcs")


def trips_map_html(story: Story, pictures: Sequence[ArcsPicture]) -> str:
    """Draw the trip of every arc in these pictures. Those that the last one lights are in view."""
    picture, drawing = tour_map(story, story.tour.tolist(), "dim", dashed=True), InlineDrawing()
    chart = to_be_drawn(picture).draw(drawing)
    assert chart
    arcs = {_key(arc): arc for each in pictures for arc in each.arcs}
    for key, arc in arcs.items():
        trip = story.tour[1:][arc.start : arc.end].tolist()
        is_in_view = arc in pictures[-1].arcs and "bold" in arc.ink
        chart.trip(trip, "")
        display = None if is_in_view else "none"
        colour = {"class": arc.ink.split()[-1]}
        drawing.mark_line(data_lights=key, data_route=route(trip), display=display, **colour)
    hint = tag("span", say(_("Tap an arc to see its trip."))) + " " + tag("b", "", "route")
    figure = drawn_picture_html(picture, drawing, "trips")
    return element("div", element("p", hint, "live hint") + figure)


def _key(arc: Arc) -> str:
    return f"{arc.start}-{arc.end}"


def _if_lit(arc: Arc) -> str | None:
    return "" if "bold" in arc.ink else None
