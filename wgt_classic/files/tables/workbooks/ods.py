"""In an .ods, each cell states its value and the text that it shows, so its XML is read directly.

calamine would hide its errors, formulas and hidden rows, and would fill every empty stretch.
"""

import re
from itertools import product
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from wgt_classic.files.tables.cells import is_no, is_yes
from wgt_classic.files.tables.grid import MOST_CELLS, Cell, Merge
from wgt_classic.files.tables.workbooks.sheet import Sheet


def ods_sheets(content: IO[bytes], most_rows: float) -> list[Sheet]:
    sheets, hidden_styles = [], set()
    sheet, line, room = Sheet(), 1, 4 * MOST_CELLS
    for _, element in iterparse(content):
        tag = element.tag.rpartition("}")[2]
        if tag == "table-row":
            about = _attributes(element)
            lines = range(line, line + int(about.get("number-rows-repeated", 1)))
            if not sheet.is_too_large:
                room = _read_row(element, lines, sheet, room)
                sheet.is_too_large = room < 0 or len(sheet.cells) > most_rows
            if about.get("visibility") in ("collapse", "filter"):
                sheet.hidden_lines.update(sheet.cells.keys() & lines)
            line = lines.stop
            element.clear()
        elif tag == "style" and any(_attributes(e).get("display") == "false" for e in element):
            hidden_styles.add(_attributes(element)["name"])
        elif tag == "table" and "name" in (about := _attributes(element)):
            sheet.name, sheet.is_hidden = about["name"], about.get("style-name") in hidden_styles
            sheets.append(sheet)
            sheet, line, room = Sheet(), 1, 4 * MOST_CELLS
    return sheets


def _read_row(row: Element, lines: range, sheet: Sheet, room: int) -> int:
    """Read a row, and give the room that is left.

    A few bytes can repeat a cell without end, so the room is limited.
    """
    column = 0
    for cell in row:
        about = _attributes(cell)
        columns = range(column, column + int(about.get("number-columns-repeated", 1)))
        if (value := _value(about, [_text(each) for each in cell.findall("{*}p")])) != "":
            room -= len(lines) * len(columns)
            for place in product(lines, columns) if room >= 0 else ():
                sheet.put(*place, value)
                if "formula" in about:
                    sheet.formulas.add(place)
        down, across = (int(about.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if down * across > 1:
            sheet.merges.append(
                Merge(range(lines[0], lines[0] + down), range(column, column + across))
            )
        column = columns.stop
    return room


def _value(about: dict[str, str], paragraphs: list[str]) -> Cell:
    """Read a cell.

    A formula that gives empty text has an empty paragraph. One never calculated has none.
    """
    kind, formula, shown = about.get("value-type"), about.get("formula"), "\n".join(paragraphs)
    if kind == "error" or (formula and shown.startswith(("#", "Err:"))):
        return "#" + shown.removeprefix("#")
    # LibreOffice may store TRUE as the number 1.
    if kind not in ("float", "percentage", "currency") or is_yes(shown) or is_no(shown):
        stated = about.get(f"{kind}-value") if kind != "time" else None
        return stated or shown or ("=" if formula and not (kind or paragraphs) else "")
    number = float(about["value"])
    is_code = re.search(r"^0\d|\d-\d", shown) and float(re.sub(r"\D", "", shown)) == number
    return shown if is_code else number


def _text(element: Element) -> str:
    is_space = element.tag.endswith(("}s", "}tab", "}line-break"))
    inner = "".join(_text(child) + (child.tail or "") for child in element)
    return " " if is_space else (element.text or "") + inner


def _attributes(element: Element) -> dict[str, str]:
    return {name.rpartition("}")[2]: value for name, value in element.items()}
