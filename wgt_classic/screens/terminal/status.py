"""The status line, which shows the keys that work at this moment, and the rows above it."""

import textwrap
from collections.abc import Sequence

from wgt_classic.common.errors import printable
from wgt_classic.common.language import Words, _, say
from wgt_classic.screens.terminal import Choice

LEAST_COLUMNS, LEAST_ROWS = 80, 24

_MOST_FILE_ROWS = 4


def status_rows(
    parts: Sequence[Words], keys: Sequence[Words], width: int, has_a_spare_row: bool = False
) -> list[str]:
    """Show as many of the keys as fit after the parts, and the rest on a spare row above."""
    line = " | ".join(printable(say(part)) for part in parts if part)
    separator, left_over = " | " if line else "", []
    for key in map(say, filter(None, keys)):
        if len(line + separator + key) < width:
            line, separator = line + separator + key, "  "
        else:
            left_over.append(key)
    above = _wrapped("  ".join(left_over), width, 1) if has_a_spare_row else []
    return above + _wrapped(line, width)


def file_rows(files: Sequence[Choice], width: int) -> list[str]:
    listed = "  ".join(f"{printable(name)}\0({size})" for name, size in files)
    return [row.replace("\0", " ") for row in _wrapped(listed, width, _MOST_FILE_ROWS)]


def size_warning(columns: int, rows: int) -> list[str]:
    if columns >= LEAST_COLUMNS and rows >= LEAST_ROWS:
        return []
    words = _(
        "This window is {size}. The screens need {least}.",
        size=f"{columns}x{rows}",
        least=f"{LEAST_COLUMNS}x{LEAST_ROWS}",
    )
    return _wrapped(say(words), columns)


def _wrapped(text: str, width: int, most: int | None = None) -> list[str]:
    rows = textwrap.wrap(text, max(width - 1, 10), max_lines=most, break_on_hyphens=False)
    return [f" {row}" for row in rows]
