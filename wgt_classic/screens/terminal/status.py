"""The status line, which shows the keys that work at this moment, and the rows above it."""

import textwrap
from collections.abc import Sequence

from wgt_classic.errors import printable
from wgt_classic.language import Words, _, say
from wgt_classic.screens.terminal import Choice

LEAST_COLUMNS, LEAST_ROWS = 80, 24

_MOST_FILE_ROWS = 4


def status_rows(parts: Sequence[Words], keys: Sequence[Words], width: int) -> list[str]:
    """Show as many of the keys as fit after the parts. Only a long remark takes a second row."""
    line = " | ".join(printable(say(part)) for part in parts if part)
    separator = " | "
    for key in map(say, keys):
        if len(line + separator + key) < width:
            line, separator = line + separator + key, "  "
    return _wrapped(line, width)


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
