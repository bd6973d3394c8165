"""An .xlsx: its errors, its formulas with no value, its merged cells and its hidden rows."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from html import unescape
from typing import NamedTuple
from xml.etree import ElementTree

from wgt_classic.files.tables.grid import Merge, address
from wgt_classic.files.tables.workbooks.sheet import Sheet
from wgt_classic.files.tables.workbooks.values import (
    LARGEST_RECTANGLE,
    Findings,
    sheets_with_values,
)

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
_CELL_PLACE = re.compile(rb"""(%bc\b[^>]*?\br=["'])([A-Z]{1,3})(\d+)""" % _TAG)
_MERGE = re.compile(_TAG + rb"""mergeCell\b[^>]*ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)""")
_FORMULA = re.compile(_TAG + rb"f\b[^>]*>([^<]*)")
_VALUE = re.compile(_TAG + rb"v\b[^>]*>([^<]+)")
_IS_HIDDEN = re.compile(rb"""\bhidden=["'](1|true)""")
_IS_ERROR = re.compile(rb"""\bt=["']e["']""")
_IS_TEXT = re.compile(rb"""\bt=["']str["']""")
# XlsxWriter stores 0 for every formula, and sets this so that Excel will work them out.
_AWAITS_CALCULATION = re.compile(rb"""\bfullCalcOnLoad=["'](1|true)""")

_SMALL_RECTANGLE = 100_000  # cells; not worth closing up


class _Cell(NamedTuple):
    line: int
    column: int
    attributes: bytes
    body: bytes


def xlsx_sheets(archive: zipfile.ZipFile) -> list[Sheet]:
    is_uncalculated = bool(_AWAITS_CALCULATION.search(archive.read("xl/workbook.xml")))
    closed_up, findings = {}, []
    for member in _sheet_members(archive):
        xml = archive.read(member)
        findings.append(found := _findings(xml, is_uncalculated))
        if found.lines:
            closed_up[member] = _closed_up(xml, found)
    return sheets_with_values(archive, closed_up, findings)


def _sheet_members(archive: zipfile.ZipFile) -> Iterator[str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).findall(".//{*}sheet"):
        link = next(value for name, value in sheet.items() if name.endswith("}id"))
        yield posixpath.normpath(posixpath.join("xl", targets[link])).lstrip("/")


def _findings(xml: bytes, is_uncalculated: bool) -> Findings:
    found = Findings()
    lines, columns = set(), set()
    for cell in _filled_cells(xml, found.hidden_lines):
        lines.add(cell.line)
        columns.add(cell.column)
        if shown := _unread(cell, is_uncalculated):
            found.unread[cell.line, cell.column] = shown
    for left, top, right, bottom in _MERGE.findall(xml):
        across = range(_column(left), _column(right) + 1)
        found.merges.append(Merge(range(int(top), int(bottom) + 1), across))
    rectangle = max(lines, default=0) * (max(columns, default=0) + 1)
    if rectangle > max(_SMALL_RECTANGLE, 2 * len(lines) * len(columns)) and _CELL_PLACE.search(xml):
        found.lines, found.columns = sorted(lines), sorted(columns)
        rectangle = len(lines) * len(columns)
    found.is_too_large = rectangle > LARGEST_RECTANGLE
    return found


def _filled_cells(xml: bytes, hidden_lines: set[int]) -> Iterator[_Cell]:
    """A row or a cell that does not state its place follows the one before it."""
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
            yield _Cell(line, column, cell, body)


def _unread(cell: _Cell, is_uncalculated: bool) -> str | None:
    """What to show for a cell whose stored value cannot be trusted."""
    if _IS_ERROR.search(cell.attributes):
        value = _VALUE.search(cell.body)
        return value[1].decode() if value else "#N/A"
    formula = _FORMULA.search(cell.body)
    if not formula:
        return None
    value = _VALUE.search(cell.body)
    if value:
        is_unknown = is_uncalculated and value[1] == b"0" and formula[1] != b"0"
    else:  # a formula may well give empty text
        is_unknown = is_uncalculated or not _IS_TEXT.search(cell.attributes)
    return f"={unescape(formula[1].decode())}" if is_unknown else None


def _closed_up(xml: bytes, found: Findings) -> bytes:
    """The sheet with each filled cell moved up and left, past the empty rows and columns."""
    new_line = {line: index + 1 for index, line in enumerate(found.lines or ())}
    new_column = {column: index for index, column in enumerate(found.columns or ())}

    def moved(match: re.Match[bytes]) -> bytes:
        line, column = new_line.get(int(match[3])), new_column.get(_column(match[2]))
        if line is None or column is None:  # an empty cell, which calamine passes over
            return match[0]
        return match[1] + address(line, column).encode()

    return _CELL_PLACE.sub(moved, xml)


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = 26 * number + letter - ord("A") + 1
    return number - 1
