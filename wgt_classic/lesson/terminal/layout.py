"""A slide's pictures and blocks, laid out on a terminal's canvas."""

import textwrap
from collections.abc import Iterator, Sequence

from rich.cells import cell_len

from wgt_classic.lesson.slide import CutBoard, Definitions, Line, Slide, SlideBlock, Sliders, Table
from wgt_classic.pictures.canvas import Canvas, Ink
from wgt_classic.pictures.figures import ArcsFigure, Picture
from wgt_classic.pictures.formatting import window

Pieces = list[tuple[str, Ink]]  # one row of text

_LEAST_MAP, _LEAST_PANEL = 26, 36  # columns
_LEAST_ARCS = 5  # rows
_WIDEST_TEXT = 100


def draw_slide(canvas: Canvas, slide: Slide) -> None:
    pictures, blocks = slide.pictures, slide.blocks
    if not pictures:
        _write(canvas, _rows(blocks, canvas.width, canvas.height))
    elif isinstance(pictures[0], ArcsFigure):
        rows = _rows(blocks, canvas.width, canvas.height - _LEAST_ARCS)
        height = min(pictures[0].rows, canvas.height - len(rows))
        _draw_picture(canvas.part(slice(height), slice(_WIDEST_TEXT)), pictures[0])
        _write(canvas.part(slice(min(height + 1, canvas.height - len(rows)), None)), rows)
    elif len(pictures) == 1 and blocks:
        rows = _rows(blocks, canvas.width - _LEAST_MAP - 1, canvas.height)
        widest = max((sum(cell_len(text) for text, _ in row) for row in rows), default=0)
        edge = canvas.width - max(widest, min(_LEAST_PANEL, canvas.width // 2))
        _draw_picture(canvas.part(columns=slice(max(0, edge - 1))), pictures[0])
        _write(canvas.part(columns=slice(max(0, edge), None)), rows)
    else:
        width = canvas.width // len(pictures)
        for index, picture in enumerate(pictures):
            columns = slice(index * width, (index + 1) * width - 1)
            _draw_picture(canvas.part(columns=columns), picture)


def _draw_picture(canvas: Canvas, picture: Picture) -> None:
    canvas.lines([(text, "" if row else "bold") for row, text in enumerate(picture.caption)])
    picture.draw(canvas.part(slice(len(picture.caption), None)))


def _write(canvas: Canvas, rows: list[Pieces]) -> None:
    for row, pieces in enumerate(rows):
        column = 0
        for text, ink in pieces:
            column = canvas.text(row, column, text, ink)


def _rows(blocks: Sequence[SlideBlock], width: int, height: int) -> list[Pieces]:
    """A blank row follows a table. Where all do not fit, the longest table gives up rows."""
    plain = list(_without_controls(blocks))
    parts = [_block_rows(block, width, height) for block in plain]
    gaps = [isinstance(block, Table) and block is not plain[-1] for block in plain]
    excess = sum(map(len, parts)) + sum(gaps) - height
    if excess > 0:
        excess, gaps = excess - sum(gaps), [False] * len(gaps)
        longest = max(range(len(parts)), key=lambda index: len(parts[index]))
        room = len(parts[longest]) - max(0, excess)
        parts[longest] = _block_rows(plain[longest], width, room)
    return [row for part, gap in zip(parts, gaps, strict=True) for row in part + [[]] * gap]


def _without_controls(blocks: Sequence[SlideBlock]) -> Iterator[Line | Table | Definitions]:
    for block in blocks:
        if isinstance(block, Sliders):
            yield block.table
        elif isinstance(block, CutBoard):
            yield from block.instead
        else:
            yield block


def _block_rows(block: Line | Table | Definitions, width: int, height: int) -> list[Pieces]:
    if isinstance(block, Line):
        return [[(text, block.ink)] for text in textwrap.wrap(block.text, max(1, width))]
    if isinstance(block, Definitions):
        return _terms_rows(block, width, height)
    return _table_rows(block, width, height)


def _terms_rows(terms: Definitions, width: int, height: int) -> list[Pieces]:
    indent = max(len(term) for term, _ in terms.entries) + 2
    room = max(1, min(width, _WIDEST_TEXT) - indent)
    paragraphs = [textwrap.wrap(text, room) for _, text in terms.entries]
    is_roomy = sum(len(lines) + 1 for lines in paragraphs) <= height + 1
    rows: list[Pieces] = []
    for (term, _), lines in zip(terms.entries, paragraphs, strict=True):
        for index, line in enumerate(lines):
            rows.append([(("" if index else term).ljust(indent), "bold cyan"), (line, "")])
        rows += [[]] * is_roomy
    return rows[: len(rows) - is_roomy]


def _table_rows(table: Table, width: int, height: int) -> list[Pieces]:
    """As many rows and columns as fit, around the table's focus."""
    gap = 1 if table.is_grid else 2
    widths = [max(map(cell_len, column)) + gap for column in zip(*table.rows, strict=True)]
    across = len(widths) - 1
    if table.is_grid and sum(widths) > width:
        across = (width - widths[0]) // max(widths[1:])
    columns = [0, *(1 + each for each in window(len(widths) - 1, table.focus[1] - 1, across))]
    rows = [0, *(1 + each for each in window(len(table.rows) - 1, table.focus[0] - 1, height - 1))]

    def piece(row: int, column: int) -> tuple[str, Ink]:
        text = table.rows[row][column]
        padding = " " * (widths[column] - cell_len(text))
        is_head = row == 0 or (column == 0 and table.is_grid)
        ink = table.ink(row, column) or ("bold" if is_head else "")
        return padding + text if column else text + padding[gap:], ink

    return [[piece(row, column) for column in columns] for row in rows]
