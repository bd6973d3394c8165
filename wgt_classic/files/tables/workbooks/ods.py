"""An .ods: its errors, its merged cells and its hidden rows."""

import io
import zipfile
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from wgt_classic.files.tables.grid import Merge
from wgt_classic.files.tables.workbooks.sheet import Sheet
from wgt_classic.files.tables.workbooks.values import (
    LARGEST_RECTANGLE,
    Findings,
    sheets_with_values,
)

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_ROWS_REPEATED = f"{_TABLE}number-rows-repeated"


def ods_sheets(archive: zipfile.ZipFile) -> list[Sheet]:
    content = archive.read("content.xml")
    # calamine knows the elements by their prefixes, so the copy must keep them.
    for _, (prefix, uri) in ElementTree.iterparse(io.BytesIO(content), ["start-ns"]):
        ElementTree.register_namespace(prefix, uri)
    document = ElementTree.fromstring(content)
    findings = [_close_up(table) for table in document.findall(f".//{_TABLE}table")]
    closed_up = {"content.xml": ElementTree.tostring(document, "utf-8")}
    return sheets_with_values(archive, closed_up, findings)


def _close_up(table: Element) -> Findings:
    """Turn each run of empty rows into one row, and note what the rows hold."""
    found = Findings()
    lines: list[int] = []
    line, width = 1, 0
    rows = table.findall(f".//{_TABLE}table-row")
    for row in rows:
        repeats = int(row.get(_ROWS_REPEATED, 1))
        row_width = _note_cells(row, line, found)
        kept = repeats if row_width else 1
        width = max(width, row_width)
        if (len(lines) + kept) * width > LARGEST_RECTANGLE:
            for each in rows:
                each.clear()
            return Findings(is_too_large=True)
        row.set(_ROWS_REPEATED, str(kept))
        lines += range(line, line + kept)
        if row.get(f"{_TABLE}visibility") in ("collapse", "filter"):
            found.hidden_lines.update(range(line, line + kept))
        line += repeats
    found.lines = lines
    return found


def _note_cells(row: Element, line: int, found: Findings) -> int:
    """Gives the number of columns up to the last that is filled."""
    column = width = 0
    for cell in row:
        attributes = {name.rpartition("}")[2]: value for name, value in cell.items()}
        shown = "".join(cell.itertext())
        repeats = int(attributes.get("number-columns-repeated", 1))
        if shown or "value-type" in attributes:
            width = column + repeats
        if unread := _unread(attributes, shown):
            for each in range(column, column + min(repeats, 1024)):
                found.unread[line, each] = unread
        down = int(attributes.get("number-rows-spanned", 1))
        across = int(attributes.get("number-columns-spanned", 1))
        if down * across > 1:
            found.merges.append(Merge(range(line, line + down), range(column, column + across)))
        column += repeats
    return width


def _unread(attributes: dict[str, str], shown: str) -> str | None:
    """What to show for a cell whose stored value cannot be trusted."""
    formula = attributes.get("formula")
    if attributes.get("value-type") == "error" or (formula and shown.startswith(("#", "Err:"))):
        return shown if shown.startswith("#") else f"#{shown}"
    return None
