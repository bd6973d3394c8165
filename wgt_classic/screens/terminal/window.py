"""Where things stand in the window: the 1987 screen, the guide and the status line."""

from itertools import accumulate
from typing import NamedTuple

from prompt_toolkit.data_structures import Point
from rich.cells import chop_cells
from rich.console import Console
from rich.text import Text

from wgt_classic.screens.subjects import ReplayCard, TitlePage
from wgt_classic.screens.terminal import Guide, Moment
from wgt_classic.screens.terminal.full_screen import Painting
from wgt_classic.screens.terminal.page import Page

_WRAPPER = Console(color_system=None)
_BORDER = "class:border"
_SCREEN_COLUMNS, _SCREEN_ROWS = 80, 24  # as in 1987
_COLUMNS_FOR_A_PANEL = 118
_LEAST_CAPTION, _MOST_CAPTION = 4, 7  # rows


class ScreenView(NamedTuple):
    """A view has the first `end` lines of a page.

    At a question, the `answer` follows the last of them.
    """

    page: Page
    end: int
    answer: Text | None = None
    cursor: int = 0  # in the answer


class GuideView(NamedTuple):
    guide: Guide
    moment: Moment
    is_open: bool  # as a caption or a panel
    in_full_from: int | None = None  # the first row of the whole explanation, while that is shown


def painted(
    view: ScreenView, told: GuideView, status: list[str], columns: int, rows: int
) -> Painting:
    status = status[-rows:]
    body, cursor = _body(view, told, columns, rows - len(status))
    has_border = isinstance(view.page.subject, TitlePage) and not told.is_open
    style = _BORDER if has_border else "class:status"
    return Painting([*body, *(padded(Text(row), columns, style) for row in status)], cursor)


def width_of_guide(columns: int) -> int:
    """Give the width of the guide's text, which has a margin on each side."""
    return max(columns - (_SCREEN_COLUMNS + 3 if columns >= _COLUMNS_FOR_A_PANEL else 2), 1)


def rows_under_a_caption(columns: int) -> int:
    """Count the most rows that an open guide takes from a screen that scrolls."""
    return 0 if columns >= _COLUMNS_FOR_A_PANEL else _MOST_CAPTION


def has_a_spare_row(lines: int, is_guide_open: bool, columns: int, rows: int) -> bool:
    """Whether the status can take a second row. With no guide, all 24 rows are left to 1987."""
    if not is_guide_open:
        return rows > _SCREEN_ROWS + 1
    return rows > min(lines, _SCREEN_ROWS) + rows_under_a_caption(columns) + 1


def _body(view: ScreenView, told: GuideView, columns: int, height: int) -> Painting:
    guide, moment, is_open, in_full_from = told
    width, is_wide = width_of_guide(columns), columns >= _COLUMNS_FOR_A_PANEL
    if in_full_from is None and not is_open:
        return _screen(view, columns, height)
    in_full = None if in_full_from is None else guide.in_full(moment, width)[in_full_from:]
    if is_wide:
        screen, cursor = _screen(view, _SCREEN_COLUMNS, height)
        told_rows = guide.panel(moment, width, height) if in_full is None else in_full
        panel = _framed(told_rows, "│ ", columns - _SCREEN_COLUMNS, height)
        return Painting([left + right for left, right in zip(screen, panel, strict=True)], cursor)
    if in_full is not None:
        return Painting(_framed(in_full, " ", columns, height))
    caption_height = _caption_height(view, height)
    screen, cursor = _screen(view, columns, height - caption_height)
    caption = guide.caption(moment, width, caption_height)
    return Painting(screen + _framed(caption, " ", columns, caption_height), cursor)


def _caption_height(view: ScreenView, height: int) -> int:
    """The caption takes the rows that the 1987 screen leaves free, and never fewer than four."""
    if isinstance(view.page.subject, ReplayCard) and view.end > height - _LEAST_CAPTION:
        return 0  # a card explains itself
    is_scrolling = view.end > _SCREEN_ROWS
    free = height - min(view.end, _SCREEN_ROWS)
    return min(max(free, _LEAST_CAPTION + is_scrolling), _MOST_CAPTION, height // 2)


def _framed(rows: list[Text], margin: str, width: int, height: int) -> list[Text]:
    rows = [*rows, *[Text()] * height][:height]
    return [padded(Text(margin) + row, width, "class:guide") for row in rows]


def padded(row: Text, width: int, style: str = "") -> Text:
    """Make a row exactly this wide. The style goes under those that it has."""
    whole = Text()
    whole.append_text(row)
    whole.truncate(width, pad=True)
    whole.stylize_before(style)
    return whole


def _screen(view: ScreenView, width: int, height: int) -> Painting:
    """Fill the height with the last lines, scrolled as a terminal would."""
    reach = max(height, _SCREEN_ROWS)
    *lines, last = map(view.page.line, range(max(0, view.end - reach), view.end))
    if view.end <= _SCREEN_ROWS:
        lines = _squeezed(lines, height - 1)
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


def _squeezed(lines: list[Text], height: int) -> list[Text]:
    """Where a 1987 screen lacks room, its blank lines go before any of its text does."""
    blank = [index for index, line in enumerate(lines) if not line]
    dropped = blank[: max(0, len(lines) - height)]
    return [line for index, line in enumerate(lines) if index not in dropped]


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
