"""A slide's pictures and blocks, laid out on a terminal's canvas."""

from collections.abc import Sequence
from dataclasses import replace

from rich.cells import cell_len

from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks import Block, Definitions
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.blocks.text import (
    ANY_WIDTH,
    StyledLine,
    block_lines,
    entry_lines,
    natural_widths,
    table_lines,
)
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.formatting import window
from wgt_classic.pictures.kinds import ArcsPicture, Picture
from wgt_classic.screens.terminal import Colour
from wgt_classic.screens.terminal.page import style_of

_LEAST_MAP, _LEAST_PANEL = 26, 36  # columns
_LEAST_ARCS = 5  # rows
_WIDEST_TEXT = 100


def draw_slide(canvas: Canvas, slide: Slide) -> None:
    # Only a page has controls.
    pictures, blocks = slide.pictures, [each for each in slide.blocks if isinstance(each, Block)]
    if not pictures:
        _write(canvas, _rows(blocks, canvas.width, canvas.height))
    elif isinstance(pictures[0], ArcsPicture):
        rows = _rows(blocks, canvas.width, canvas.height - _LEAST_ARCS)
        height = min(pictures[0].rows, canvas.height - len(rows))
        _draw_picture(canvas.part(slice(height), slice(_WIDEST_TEXT)), pictures[0])
        _write(canvas.part(slice(min(height + 1, canvas.height - len(rows)), None)), rows)
    elif len(pictures) == 1 and blocks:
        rows = _rows(blocks, canvas.width - _LEAST_MAP - 1, canvas.height)
        edge = canvas.width - max(_width_of(rows), min(_LEAST_PANEL, canvas.width // 2))
        _draw_picture(canvas.part(columns=slice(max(0, edge - 1))), pictures[0])
        _write(canvas.part(columns=slice(max(0, edge), None)), rows)
    else:
        width = canvas.width // len(pictures)
        for index, picture in enumerate(pictures):
            columns = slice(index * width, (index + 1) * width - 1)
            _draw_picture(canvas.part(columns=columns), picture)


def draw_monitor(canvas: Canvas, lines: list[StyledLine]) -> Canvas:
    """Draw a screen of the 1987 program on its own black, and give the room that is left."""
    width = _width_of(lines)
    canvas.lines([(" " * width, style_of(Colour.TEXT))] * len(lines))
    _write(canvas, lines)
    return canvas.part(columns=slice(width + 2, None))


def _width_of(lines: list[StyledLine]) -> int:
    return max((sum(cell_len(text) for text, __ in line) for line in lines), default=0)


def _draw_picture(canvas: Canvas, picture: Picture) -> None:
    canvas.lines([(text, "" if row else "bold") for row, text in enumerate(picture.caption)])
    picture.draw(canvas.part(slice(len(picture.caption), None)))


def _write(canvas: Canvas, rows: list[StyledLine]) -> None:
    for row, pieces in enumerate(rows):
        column = 0
        for text, ink in pieces:
            column = canvas.text(row, column, text, ink)


def _rows(blocks: Sequence[Block], width: int, height: int) -> list[StyledLine]:
    """Lay out the blocks.

    A blank row follows a table. Where all do not fit, the longest table gives up rows.
    """
    parts = [_block_rows(block, width, height) for block in blocks]
    gaps = [isinstance(block, Table) and block is not blocks[-1] for block in blocks]
    excess = sum(map(len, parts)) + sum(gaps) - height
    if excess > 0:
        excess, gaps = excess - sum(gaps), [False] * len(gaps)
        longest = max(range(len(parts)), key=lambda index: len(parts[index]))
        room = len(parts[longest]) - max(0, excess)
        parts[longest] = _block_rows(blocks[longest], width, room)
    return [row for part, gap in zip(parts, gaps, strict=True) for row in part + [[]] * gap]


def _block_rows(block: Block, width: int, height: int) -> list[StyledLine]:
    if isinstance(block, Table):
        return table_lines(_around_the_focus(block, width, height), ANY_WIDTH)
    if isinstance(block, Definitions):
        entries = list(entry_lines(block, min(width, _WIDEST_TEXT)))
        spaced = [line for entry in entries for line in ([], *entry)][1:]
        return spaced if len(spaced) <= height else [line for line in spaced if line]
    return block_lines(block, width)


def _around_the_focus(table: Table, width: int, height: int) -> Table:
    """Keep as many rows as fit, and of a matrix as many columns."""
    row, column = table.focus
    key, *widths = natural_widths(table)
    if table.is_matrix and key + sum(widths) + len(widths) >= width:
        kept = window(len(widths), column - 1, (width - key - 1) // (max(widths) + 1))
        table = replace(table, columns=[table.columns[index] for index in kept])
    return table.with_rows(window(len(table.rows), row - 1, height - 1))
