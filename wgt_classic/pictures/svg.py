"""The elements of SVG, for every picture: the maps on a `Drawing`, and the plots for a paper.

An attribute's name has an underscore for each hyphen. One whose value is None is left out.
"""

from collections.abc import Iterable
from html import escape

from wgt_classic.common.errors import printable

Attribute = str | float | None


def shape(name: str, inside: str = "", /, **attributes: Attribute) -> str:
    """Write one element, around the SVG that is `inside` it."""
    written = ""
    for key, value in attributes.items():
        if value is not None:
            text = escape(value) if isinstance(value, str) else f"{value:z.6g}"
            written += f' {key.replace("_", "-")}="{text}"'
    return f"<{name}{written}>{inside}</{name}>" if inside else f"<{name}{written}/>"


def words(name: str, text: str, /, **attributes: Attribute) -> str:
    """Write an element that holds only text, such as a title. With no text, there is none."""
    return shape(name, escape(printable(text), quote=False), **attributes) if text else ""


def line(x1: float, y1: float, x2: float, y2: float, **look: Attribute) -> str:
    return shape("line", x1=x1, y1=y1, x2=x2, y2=y2, **{"stroke": "black", **look})


def polyline(corners: Iterable[Iterable[float]], **look: Attribute) -> str:
    points = " ".join(f"{round(x, 1):zg},{round(y, 1):zg}" for x, y in corners)
    return shape("polyline", points=points, **{"fill": "none", **look})


def rectangle(x: float, y: float, width: float, height: float, **look: Attribute) -> str:
    return shape("rect", x=x, y=y, width=width, height=height, **look)


def circle(x: float, y: float, radius: float, inside: str = "", /, **look: Attribute) -> str:
    return shape("circle", inside, cx=x, cy=y, r=radius, **look)


def document(
    shapes: str, size: tuple[float, float], title: str, credit: str, **look: Attribute
) -> str:
    """Make a file of the shapes, on white. `credit` says what made it."""
    about = words("title", title) + words("desc", credit)
    paper = shape("rect", width="100%", height="100%", fill="white")
    root = {"xmlns": "http://www.w3.org/2000/svg", "viewBox": f"0 0 {size[0]:.0f} {size[1]:.0f}"}
    return shape("svg", f"{about}{paper}\n{shapes}", **root, role="img", **look) + "\n"
