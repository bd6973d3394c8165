"""The values of an .xlsx or an .ods, read by calamine.

calamine fills the whole rectangle around a sheet's cells, so one stray cell far away would cost
gigabytes. It therefore gets a copy in which such a sheet is closed up, with no empty stretches.
It also gives an error cell as empty or as 0, so each format's module looks for those itself.
"""

import io
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from wgt_classic.files.tables.grid import MOST_CELLS, Merge
from wgt_classic.files.tables.workbooks.sheet import Sheet

LARGEST_RECTANGLE = 4 * MOST_CELLS


@dataclass
class Findings:
    """What a sheet's XML tells and calamine does not."""

    unread: dict[tuple[int, int], str] = field(default_factory=dict)  # errors and bare formulas
    merges: list[Merge] = field(default_factory=list)
    hidden_lines: set[int] = field(default_factory=set)
    is_too_large: bool = False
    # Where each row and column of a closed-up sheet really stands; None if it was not moved.
    lines: Sequence[int] | None = None
    columns: Sequence[int] | None = None


def sheets_with_values(
    archive: zipfile.ZipFile, closed_up: Mapping[str, bytes], findings: Sequence[Findings]
) -> list[Sheet]:
    """`closed_up` replaces members of the archive. `findings` has one entry for each sheet."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(_copy_with(archive, closed_up))
    sheets = []
    for about, found in zip(book.sheets_metadata, findings, strict=True):
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = Sheet(about.name, about.visible != SheetVisibleEnum.Visible, found.is_too_large)
        sheet.merges, sheet.hidden_lines = found.merges, found.hidden_lines
        sheets.append(sheet)
        if found.is_too_large:
            continue
        values = book.get_sheet_by_name(about.name)
        top, left = values.start or (0, 0)
        for row, cells in enumerate(values.to_python(), start=top):
            line = found.lines[row] if found.lines else row + 1
            for column, value in enumerate(cells, start=left):
                if value != "":
                    sheet.put(line, found.columns[column] if found.columns else column, value)
        for (line, column), shown in found.unread.items():
            sheet.put(line, column, shown)
    return sheets


def _copy_with(archive: zipfile.ZipFile, changed: Mapping[str, bytes]) -> io.BytesIO:
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as written:
        for name in dict.fromkeys(archive.namelist()):
            written.writestr(name, changed.get(name) or archive.read(name))
    copy.seek(0)
    return copy
