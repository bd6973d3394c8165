"""Of an .xlsx, calamine reads the values, and the XML tells of errors, formulas, codes and merges.

calamine fills the whole rectangle around a sheet's cells, so one stray cell far away would cost
gigabytes. It therefore gets a copy in which the cells that it must read stand in one column.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from xml.etree import ElementTree

from wgt_classic.files.tables.grid import Cell, Merge
from wgt_classic.files.tables.workbooks.sheet import Sheet, zero_padded

# Patterns, since a parser takes many times as long over the million cells of a matrix.
_TAG = rb"<(?:\w+:)?"
_ROW_OR_CELL = re.compile(
    _TAG
    + rb"row\b(?P<row>[^>]*)>|"
    + _TAG
    + rb"c\b(?P<cell>[^>]*?)(?:/>|>(?P<body>.*?)</(?:\w+:)?c>)",
    re.DOTALL,
)
_PLACE = re.compile(rb"""\br=["']([A-Z]{0,3})(\d+)["']""")
_MERGE = re.compile(_TAG + rb"""mergeCell\b[^>]*ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)""")
_FORMULA = re.compile(_TAG + rb"f\b[^>]*>([^<]*)")
_VALUE = re.compile(_TAG + rb"v\b[^>]*>([^<]+)")
_IS_HIDDEN = re.compile(rb"""\bhidden=["'](1|true)""")
_TYPE = re.compile(rb"""\bt=["'](\w+)""")
_STYLE = re.compile(rb"""\bs=["'](\d+)""")
# XlsxWriter stores 0 for every formula, and sets this so that Excel will work them out.
_AWAITS_CALCULATION = re.compile(rb"""\bfullCalcOnLoad=["'](1|true)""")
# It is listed as a sheet, with an empty link to its cells, or none.
_MACRO_MODULE = re.compile(_TAG + rb"""sheet\s(?![^>]*:id=["']\w)[^>]*>(\s*</[\w:]*sheet>)?""")

_LAST_DATE = 3e6  # in days; calamine fails on a date or a duration that is far beyond


def xlsx_sheets(archive: zipfile.ZipFile, most_rows: float) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    index = _MACRO_MODULE.sub(b"", archive.read("xl/workbook.xml"))
    is_uncalculated = bool(_AWAITS_CALCULATION.search(index))
    formats = _number_formats(archive)
    readers = {name: _SheetReader(is_uncalculated, formats) for name in _members(archive, index)}
    columns = {name: each.read(archive.read(name), most_rows) for name, each in readers.items()}
    book = CalamineWorkbook.from_filelike(
        _copy_with(archive, {**columns, "xl/workbook.xml": index})
    )
    for about, reader in zip(book.sheets_metadata, readers.values(), strict=True):
        sheet = reader.sheet
        sheet.name, sheet.is_hidden = about.name, about.visible != SheetVisibleEnum.Visible
        if reader.unread:
            rows = book.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
            for place, (value,) in zip(reader.unread, rows, strict=False):
                sheet.put(*place, value)
    return [reader.sheet for reader in readers.values()]


class _SheetReader:
    def __init__(self, is_uncalculated: bool, formats: dict[bytes, str]) -> None:
        self._is_uncalculated, self._formats = is_uncalculated, formats
        self.sheet = Sheet()
        self.unread: dict[tuple[int, int], bytes] = {}  # the XML of each cell left to calamine

    def read(self, xml: bytes, most_rows: float) -> bytes:
        """Note what the sheet's XML tells, and give the sheet that calamine is to read."""
        lines: set[int] = set()
        for place, attributes, body in _filled_cells(xml, self.sheet.hidden_lines):
            if len(lines) > most_rows:
                self.sheet.is_too_large = True
                break
            if (value := self._value(place, attributes, body)) is None:
                self.unread[place] = b"<row><c %b>%b</c></row>" % (
                    _PLACE.sub(b"", attributes),
                    body,
                )
            else:
                self.sheet.put(*place, value)
            if value != "":
                lines.add(place[0])
        for left, top, right, bottom in _MERGE.findall(xml):
            across = range(_column(left), _column(right) + 1)
            self.sheet.merges.append(Merge(range(int(top), int(bottom) + 1), across))
        return b"<worksheet><sheetData>%b</sheetData></worksheet>" % b"".join(self.unread.values())

    def _value(self, place: tuple[int, int], attributes: bytes, body: bytes) -> Cell | None:
        """Give a cell's value, or None for text and for a number whose style may make it a date."""
        kind, style = _first(_TYPE, attributes) or b"n", _first(_STYLE, attributes)
        stored, formula = _first(_VALUE, body), _FORMULA.search(body)
        if kind == b"e":
            return stored.decode() or "#N/A"
        if formula and not stored:  # it may well give empty text
            return "" if kind == b"str" and not self._is_uncalculated else "="
        if formula and self._is_uncalculated and stored == b"0" != formula[1]:
            return "="
        if kind != b"n" or not stored:
            return None
        if formula:
            self.sheet.formulas.add(place)
        number = float(stored)
        if style in self._formats and (code := zero_padded(number, self._formats[style])):
            return code
        return number if style in (b"", b"0") or abs(number) > _LAST_DATE else None


def _first(pattern: re.Pattern[bytes], xml: bytes) -> bytes:
    return found[1] if (found := pattern.search(xml)) else b""


def _copy_with(archive: zipfile.ZipFile, changed: Mapping[str, bytes]) -> io.BytesIO:
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as written:
        for name in dict.fromkeys(archive.namelist()):
            written.writestr(name, changed.get(name) or archive.read(name))
    copy.seek(0)
    return copy


def _number_formats(archive: zipfile.ZipFile) -> dict[bytes, str]:
    """Give the number formats that the workbook defines itself, by the number of a cell's style."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = {f.get("numFmtId"): f.get("formatCode") for f in styles.findall("{*}numFmts/*")}
    used = (codes.get(style.get("numFmtId")) for style in styles.findall("{*}cellXfs/*"))
    return {b"%d" % number: code for number, code in enumerate(used) if code}


def _members(archive: zipfile.ZipFile, index: bytes) -> Iterator[str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in ElementTree.fromstring(index).findall(".//{*}sheet"):
        link = next(value for name, value in sheet.items() if name.endswith("}id"))
        yield posixpath.normpath(posixpath.join("xl", targets[link])).lstrip("/")


def _filled_cells(
    xml: bytes, hidden_lines: set[int]
) -> Iterator[tuple[tuple[int, int], bytes, bytes]]:
    """Give each cell's place, attributes and body.

    A cell that states no place follows the one before.
    """
    line, column = 0, -1
    for match in _ROW_OR_CELL.finditer(xml):
        row, cell, body = match.groups()
        place = _PLACE.search(cell if row is None else row)
        if row is not None:
            line, column = int(place[2]) if place else line + 1, -1
            if _IS_HIDDEN.search(row):
                hidden_lines.add(line)
            continue
        line, column = (int(place[2]), _column(place[1])) if place else (line, column + 1)
        if body:
            yield (line, column), cell, body


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = 26 * number + letter - ord("A") + 1
    return number - 1
