"""A slide's words, tables and pictures, as HTML."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from rich.cells import cell_len

from wgt_classic.common.language import _, say
from wgt_classic.lesson.slide import Definitions, Line, Table
from wgt_classic.pictures.figures import ArcsFigure, MapFigure, Picture
from wgt_classic.pictures.inline_svg import InlineDrawing
from wgt_classic.pictures.page import element, tag

STYLE = Path(__file__).with_name("slides.css")

# In ems: what a phone's width holds, one digit of the widest fonts, and a cell's margins.
_NARROW_PAGE, _DIGIT, _PADDING = 26, 0.64, 0.4
_LONGEST_WORD = 11  # a longer one, which a name may be, is broken to fit


def block_html(block: Line | Table | Definitions) -> str:
    if isinstance(block, Line):
        return tag("p", block.text, f"sum {block.ink}".strip())
    if isinstance(block, Definitions):
        return element(
            "dl", "".join(tag("dt", term) + tag("dd", text) for term, text in block.entries)
        )
    return element("div", "".join(_table(block, part) for part in _parts(block)), "tables")


def _parts(table: Table) -> Iterator[list[int]]:
    """The columns of each part. A grid is split, so that a phone need not scroll sideways."""
    widths = [
        _DIGIT * max(map(cell_len, cells)) + _PADDING for cells in zip(*table.rows, strict=True)
    ]
    part = [0]
    for column in range(1, len(widths)):
        is_full = sum(widths[each] for each in part) + widths[column] > _NARROW_PAGE
        if table.is_grid and is_full and len(part) > 1:
            yield part
            part = [0]
        part.append(column)
    yield part


def _table(table: Table, columns: list[int]) -> str:
    def cell(row: int, column: int) -> str:
        is_head = row == 0 or (column == 0 and table.is_grid)
        text, kind = table.rows[row][column], table.ink(row, column)
        if any(len(word) > _LONGEST_WORD for word in re.split("[ -]", text)):
            kind = f"{kind} long".strip()
        return tag("th" if is_head else "td", text, kind)

    rows = [
        element("tr", "".join(cell(row, column) for column in columns))
        for row, cells in enumerate(table.rows)
        if any(cells[column] for column in columns[1:])
    ]
    return element("table", "".join(rows), "grid" if table.is_grid else "")


def picture_html(picture: Picture, kind: str = "", **attributes: object) -> str:
    drawing = InlineDrawing(picture.rows) if isinstance(picture, ArcsFigure) else InlineDrawing()
    to_be_drawn(picture).draw(drawing)
    return figure_html(picture, drawing, kind, **attributes)


def to_be_drawn(picture: Picture) -> Picture:
    """Without a map's caveat, which the caption has."""
    if isinstance(picture, MapFigure):
        return replace(picture, places=picture.places._replace(approximate=False))
    return picture


def figure_html(
    picture: Picture, drawing: InlineDrawing, kind: str = "", **attributes: object
) -> str:
    lines = [tag("span" if row else "b", text) for row, text in enumerate(picture.caption)]
    if isinstance(picture, MapFigure) and picture.places.approximate:
        lines.append(tag("span", say(_("approximate: laid out from the distances")), "dim"))
    caption = element("figcaption", " ".join(lines)) if lines else ""
    return element("figure", caption + drawing.element(picture.name), kind, **attributes)
