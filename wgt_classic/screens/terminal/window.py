"""Where things stand in the window: the 1987 screen, and the status line below it."""

from itertools import accumulate
from typing import NamedTuple

from prompt_toolkit.data_structures import Point
from rich.cells import chop_cells
from rich.console import Console
from rich.text import Text

from wgt_classic.screens.subjects import TitlePage
from wgt_classic.screens.terminal.full_screen import Painting
from wgt_classic.screens.terminal.page import Page

_WRAPPER = Console(color_system=None)
_BORDER = "class:border"


class ScreenView(NamedTuple):
    """The first `end` lines of a page. At a question, the `answer` follows the last of them."""

    page: Page
    end: int
    answer: Text | None = None
    cursor: int = 0  # in the answer


def painted(view: ScreenView, status: list[str], columns: int, rows: int) -> Painting:
    status = status[-rows:]
    screen, cursor = _screen(view, columns, rows - len(status))
    style = _BORDER if isinstance(view.page.subject, TitlePage) else "class:status"
    below = [padded(Text(row), columns, style) for row in status]
    return Painting([*screen, *below], cursor)


def padded(row: Text, width: int, style: str = "") -> Text:
    """Make a row exactly this wide. The style goes under those that it has."""
    whole = Text()
    whole.append_text(row)
    whole.truncate(width, pad=True)
    whole.stylize_before(style)
    return whole


def _screen(view: ScreenView, width: int, height: int) -> Painting:
    """Fill the height with the last lines, scrolled as a terminal would."""
    *lines, last = map(view.page.line, range(max(0, view.end - height - 1), view.end))
    rows = [row for line in lines for row in _wrapped(line, width)]
    if view.answer is None:
        last_rows, cursor = _wrapped(last, width), None
    else:
        last_rows, cursor = _with_answer(last, view.answer, view.cursor, width)
    rows = [*rows, *last_rows][-height:] if height > 0 else []
    if cursor:
        row = cursor.y + len(rows) - len(last_rows)
        cursor = Point(cursor.x, row) if row >= 0 else None
    rows += [Text()] * (height - len(rows))
    rows = [padded(row, width) for row in rows]
    return Painting(_bordered(rows) if isinstance(view.page.subject, TitlePage) else rows, cursor)


def _wrapped(line: Text, width: int) -> list[Text]:
    return list(line.wrap(_WRAPPER, width)) if line.cell_len > width else [line]


def _with_answer(prompt: Text, answer: Text, cursor: int, width: int) -> tuple[list[Text], Point]:
    line, index = Text.assemble(prompt, answer, " "), len(prompt) + cursor
    starts = list(accumulate(map(len, chop_cells(line.plain, width)[:-1]), initial=0))
    row = sum(start <= index for start in starts) - 1
    return list(line.divide(starts[1:])), Point(index - starts[row], row)


def _bordered(rows: list[Text]) -> list[Text]:
    """A terminal has no overscan, so the title's brown border takes its outermost cells."""
    for row in rows:
        row.stylize(_BORDER, 0, len(row) if row is rows[0] else 2)
        row.stylize(_BORDER, max(0, len(row) - 2))
    return rows
