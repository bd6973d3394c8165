"""A slide's pictures, as HTML figures."""

from dataclasses import replace

from wgt_classic.common.language import _, say
from wgt_classic.pictures.inline_svg import InlineDrawing
from wgt_classic.pictures.kinds import MapPicture, Picture
from wgt_classic.pictures.page import element, tag


def picture_html(picture: Picture, kind: str = "", **attributes: object) -> str:
    drawing = InlineDrawing()
    to_be_drawn(picture).draw(drawing)
    return drawn_picture_html(picture, drawing, kind, **attributes)


def to_be_drawn(picture: Picture) -> Picture:
    """Take off a map's caveat, since the caption has it."""
    if isinstance(picture, MapPicture):
        return replace(picture, places=picture.places._replace(approximate=False))
    return picture


def drawn_picture_html(
    picture: Picture, drawing: InlineDrawing, kind: str = "", **attributes: object
) -> str:
    lines = [tag("span" if row else "b", text) for row, text in enumerate(picture.caption)]
    if isinstance(picture, MapPicture) and picture.places.approximate:
        lines.append(tag("span", say(_("approximate: laid out from the distances")), "dim"))
    caption = element("figcaption", " ".join(lines)) if lines else ""
    return element("figure", caption + drawing.element(picture.name), kind, **attributes)
