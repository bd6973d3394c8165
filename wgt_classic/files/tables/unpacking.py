"""What calamine does not tell about a workbook: how large it unpacks, and its error cells.

It gives an error as an empty cell, or as 0, and either could pass for a real value.
"""

import io
import posixpath
import re
import struct
import zipfile
from xml.etree import ElementTree

from wgt_classic.errors import WgtError
from wgt_classic.files.storage import MAX_MEGABYTES
from wgt_classic.files.tables.grid import MOST_CELLS, too_large

Unread = dict[tuple[int, int], str]  # by row and column, from 0: what the cell shows

_MOST_AREA = 4 * MOST_CELLS**2  # calamine sets memory aside for a sheet's whole rectangle
_XLSX_CELL = re.compile(rb"<(?:\w+:)?c\b([^>]*)(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_XLS_RECORD = re.compile(
    rb"(?P<sheet>\x09\x08\x10\x00\x00\x06[\x10\x20\x40]\x00)"
    rb"|\x05\x02\x08\x00(?P<constant>.{4})..[\x00\x07\x0f\x17\x1d\x24\x2a]\x01"
    rb"|\x06\x00..(?P<formula>.{4})..\x02\x00.\x00\x00\x00\xff\xff",
    re.DOTALL,
)


def unread_cells(data: bytes) -> dict[int, Unread]:
    """For each sheet, by its index: errors, and formulas that were saved with no value."""
    if not data.startswith(b"PK"):
        return _in_xls(data)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_MEGABYTES * 10**6:
            raise WgtError(
                f"the workbook unpacks to more than the limit of {MAX_MEGABYTES} MB",
                f"a pasta de trabalho, descompactada, excede o limite de {MAX_MEGABYTES} MB",
            )
        if archive.testzip():  # a member longer than it claims fails here too
            raise zipfile.BadZipFile("bad checksum")
        if "content.xml" in archive.namelist():
            tables = ElementTree.fromstring(archive.read("content.xml")).findall(".//{*}table")
            return dict(enumerate(map(_in_ods, tables)))
        return dict(enumerate(map(_in_xlsx, map(archive.read, _sheet_members(archive)))))


def _sheet_members(archive: zipfile.ZipFile) -> list[str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).findall(".//{*}sheet")
    paths = (posixpath.join("xl", targets[_attributes(sheet)["id"]]) for sheet in sheets)
    return [posixpath.normpath(path).lstrip("/") for path in paths]


def _in_xlsx(xml: bytes) -> Unread:
    unread, height, width = {}, 0, 0
    for cell in _XLSX_CELL.finditer(xml):
        attributes, body = cell.groups()
        if not (address := re.search(rb"""\br=["']([A-Z]{1,3})(\d+)""", attributes)):
            continue
        row = int(address[2])
        column = sum((letter - 64) * 26**power for power, letter in enumerate(address[1][::-1]))
        height, width = max(height, row), max(width, column)
        if b'"e"' in attributes or (b"f>" in body and b'"str"' not in attributes):
            value, formula = (re.search(rb"<(?:\w+:)?%c\b[^>]*>([^<]+)" % t, body) for t in b"vf")
            if b'"e"' in attributes:
                unread[row - 1, column - 1] = value[1].decode() if value else "#N/A"
            elif formula and not value:
                unread[row - 1, column - 1] = f"={formula[1].decode()}"
    _check_area(height, width)
    return unread


def _in_ods(table: ElementTree.Element) -> Unread:
    unread, row, width = {}, 0, 0
    for line in table.iterfind(".//{*}table-row"):
        rows, column = int(_attributes(line).get("number-rows-repeated", 1)), 0
        for cell in line:
            attributes, shown = _attributes(cell), "".join(cell.itertext())
            columns = int(attributes.get("number-columns-repeated", 1))
            if shown or "value-type" in attributes:
                width = max(width, column + columns)
                _check_area(row + rows, width)
            failed = "formula" in attributes and shown.startswith(("#", "Err:"))
            if failed or attributes.get("value-type") == "error":
                unread[row, column] = shown if shown.startswith("#") else f"#{shown}"
            column += columns
        row += rows
    return unread


def _in_xls(data: bytes) -> dict[int, Unread]:
    """BIFF8's two kinds of error record, each after the record that opens its sheet."""
    sheets: list[Unread] = []
    for record in _XLS_RECORD.finditer(data):
        if record["sheet"]:
            sheets.append({})
        elif sheets:
            row, column = struct.unpack("<HH", record["constant"] or record["formula"])
            sheets[-1][row, column] = "#ERROR"
    return dict(enumerate(sheets))


def _attributes(element: ElementTree.Element) -> dict[str, str]:
    return {name.rpartition("}")[2]: value for name, value in element.items()}


def _check_area(height: int, width: int) -> None:
    if height * width > _MOST_AREA:
        raise too_large()
