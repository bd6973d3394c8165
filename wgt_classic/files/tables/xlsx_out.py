"""Tables as a workbook, in which numbers are numbers and text is text."""

import io
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any

from wgt_classic.files.tables.csv_out import Cell
from wgt_classic.reals import plain

Rows = Iterable[Sequence[Cell]]

_NARROWEST, _WIDEST = 9, 60  # characters
_ROWS_MEASURED = 200
_CREATED = datetime(2000, 1, 1)  # fixed, so that the same run gives the same bytes


class Rounded(float):
    """A result that is shown to two decimals. The cell still holds all its digits."""


class _EveryDigit(float):
    """XlsxWriter formats numbers to 16 digits, and some floats need 17 to read back the same."""

    def __format__(self, specification: str) -> str:
        return plain(self).upper()


def workbook_bytes(sheets: Mapping[str, Rows]) -> bytes:
    """The first row of each sheet is its header."""
    import xlsxwriter

    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        book.set_properties({"created": _CREATED})
        styles = {
            "header": book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEEEEE"}),
            "rounded": book.add_format({"num_format": "0.00"}),
        }
        for name, rows in sheets.items():
            _fill(book.add_worksheet(name), list(rows), styles)
    return data.getvalue()


def _fill(sheet: Any, rows: list[Sequence[Cell]], styles: Mapping[str, Any]) -> None:
    for line, row in enumerate(rows):
        for column, cell in enumerate(row):
            style = styles["rounded"] if isinstance(cell, Rounded) else None
            style = styles["header"] if line == 0 else style
            if isinstance(cell, str) and cell:
                sheet.write_string(line, column, cell, style)  # never a formula or a link
            elif isinstance(cell, int | float):
                sheet.write_number(line, column, _EveryDigit(cell), style)
    for column in range(len(rows[0])):
        cells = (row[column] for row in rows[:_ROWS_MEASURED] if column < len(row))
        width = max(map(_width, cells)) + 2
        sheet.set_column(column, column, min(max(width, _NARROWEST), _WIDEST))
    sheet.freeze_panes(1, 0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)


def _width(cell: Cell) -> int:
    if cell is None or isinstance(cell, str):
        return len(cell or "")
    return len(f"{cell:.2f}" if isinstance(cell, Rounded) else f"{cell:.10g}")
