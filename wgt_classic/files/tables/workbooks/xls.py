"""An .xls is Excel's format up to 2003.

It is read by xlrd, since calamine hides its errors and hidden rows.
"""

import io
from typing import Any

from wgt_classic.files.tables.grid import Merge
from wgt_classic.files.tables.workbooks.sheet import Sheet, zero_padded


def xls_sheets(data: bytes) -> list[Sheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,  # for merged cells and hidden rows
        ragged_rows=True,
        logfile=io.StringIO(),  # or xlrd would print its warnings
        ignore_workbook_corruption=True,  # many exporters write a careless container
    )
    return [_sheet(each) for each in book.sheets()]


def _sheet(source: Any) -> Sheet:
    import xlrd

    book, sheet = source.book, Sheet(source.name, is_hidden=bool(source.visibility))
    for row in range(source.nrows):
        for column, cell in enumerate(source.row(row)):
            value = cell.value
            if cell.ctype == xlrd.XL_CELL_ERROR:
                value = xlrd.error_text_from_code.get(value, "#ERROR")
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif cell.ctype == xlrd.XL_CELL_DATE and 0 <= value < 1e6:
                moment = xlrd.xldate_as_datetime(value, book.datemode)
                value = moment.time() if value < 1 else moment
            elif cell.ctype == xlrd.XL_CELL_NUMBER:
                number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
                value = (
                    zero_padded(value, number_format.format_str if number_format else "") or value
                )
            elif cell.ctype == xlrd.XL_CELL_TEXT and not value:  # all that shows of a bare formula
                sheet.formulas.add((row + 1, column))
            sheet.put(row + 1, column, value)
    for top, below, left, beyond in source.merged_cells:
        sheet.merges.append(Merge(range(top + 1, below + 1), range(left, beyond)))
    sheet.hidden_lines = {row + 1 for row, about in source.rowinfo_map.items() if about.hidden}
    return sheet
