"""Tables as a workbook, in which numbers are numbers and text is text."""

import io
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any

from wgt_classic.common.reals import plain
from wgt_classic.files.tables.csv_out import Field

Rows = Iterable[Sequence[Field]]

_NARROWEST, _WIDEST = 9, 60  # a column's width, in characters
_ROWS_MEASURED = 200
_HEADING = {"bold": True, "bottom": 1, "bg_color": "#EEEEEE"}
_INDENTED = {"align": "left", "indent": 1}  # or text would touch the number to its left
_CREATED = datetime(2000, 1, 1)  # fixed, so that the same run gives the same bytes


class Rounded(float):
    """This result is shown to two decimals. The cell still holds all its digits."""


class _EveryDigit(float):
    """XlsxWriter formats numbers to 16 digits, and some floats need 17 to read back the same."""

    def __format__(self, specification: str) -> str:
        return plain(self).upper()


def workbook_bytes(sheets: Mapping[str, Rows]) -> bytes:
    """Make a workbook. The first row of each sheet is its header."""
    import xlsxwriter

    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        book.set_properties({"created": _CREATED})
        styles = {
            "over text": book.add_format(_HEADING | _INDENTED),
            "over numbers": book.add_format(_HEADING | {"align": "right"}),
            "text": book.add_format(_INDENTED),
            "rounded": book.add_format({"num_format": "0.00"}),
        }
        for name, rows in sheets.items():
            _fill(book.add_worksheet(name), list(rows), styles)
    return data.getvalue()


def _fill(sheet: Any, rows: list[Sequence[Field]], styles: Mapping[str, Any]) -> None:
    header, *body = rows
    for column, heading in enumerate(header):
        cells = [row[column] for row in body[:_ROWS_MEASURED] if column < len(row)]
        has_numbers = any(isinstance(cell, int | float) for cell in cells)
        _write(sheet, 0, column, heading, styles["over numbers" if has_numbers else "over text"])
        width = max(map(_width, [heading, *cells])) + 3
        sheet.set_column(column, column, min(max(width, _NARROWEST), _WIDEST))
    for line, row in enumerate(body, start=1):
        for column, cell in enumerate(row):
            _write(sheet, line, column, cell, _style_of(cell, styles))
    sheet.freeze_panes(1, 0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)


def _style_of(cell: Field, styles: Mapping[str, Any]) -> Any:
    if isinstance(cell, str):
        return styles["text"]
    return styles["rounded"] if isinstance(cell, Rounded) else None


def _write(sheet: Any, line: int, column: int, cell: Field, style: Any) -> None:
    if isinstance(cell, str) and cell:
        sheet.write_string(line, column, cell, style)  # never a formula or a link
    elif isinstance(cell, int | float):
        sheet.write_number(line, column, _EveryDigit(cell), style)


def _width(cell: Field) -> int:
    if cell is None or isinstance(cell, str):
        return len(cell or "")
    return len(f"{cell:.2f}" if isinstance(cell, Rounded) else f"{cell:.10g}")
