"""Blocks as HTML. Each page's style says how they look."""

import re
from collections.abc import Mapping, Sequence
from html import escape

from rich.cells import cell_len

from wgt_classic.pictures.blocks import Block, Definitions, Heading, Paragraph
from wgt_classic.pictures.blocks.table import Column, Table, ink_of
from wgt_classic.pictures.canvas import CUSTOMER
from wgt_classic.pictures.page import element, tag

# In ems: what a phone's width holds, one digit of the widest fonts, and a cell's margins.
_PHONE, _DIGIT, _PADDING = 26, 0.64, 0.4
_CIRCLE = 1.55  # around a customer's number
_LONGEST_WORD = 11  # a longer one, which a name may be, can be broken to fit
_FIGURE = re.compile(r"[\d.,+%]+")


def block_html(block: Block) -> str:
    match block:
        case Heading(text, level, anchor):
            return element(f"h{level}", escape(text), **{"id": anchor} if anchor else {})
        case Paragraph(text, ink):
            return tag("p", text, f"words {ink}".strip())
        case Definitions(entries, are_commands):
            kind = "command" if are_commands else ""
            items = (tag("dt", term) + tag("dd", text, kind) for term, text in entries)
            return element("dl", "".join(items))
        case Table(is_matrix=True):
            # A matrix is split, so that a phone need not scroll sideways.
            parts = map(_without_empty_rows, block.parts(_fits_a_phone))
            return element("div", "".join(map(table_html, parts)), "tables")
        case Table():
            return element("div", table_html(block), "tables")


def table_html(table: Table, row_attributes: Sequence[Mapping[str, object]] = ()) -> str:
    """Give a table whole. With `row_attributes`, a page's script can find each row."""
    columns, lines = table.all_columns, []
    if table.has_groups:
        heads = (
            element("th", escape(head), "group", colspan=len(own)) for head, own in table.groups
        )
        lines.append(element("tr", "".join(heads)))
    if any(column.head for column in columns):
        lines.append(element("tr", "".join(_cell("th", each.head, each) for each in columns)))
    names = ["th" if table.is_matrix else "td"] * len(table.keys) + ["td"] * len(table.columns)
    for index, row in enumerate(table.rows):
        attributes = row_attributes[index] if row_attributes else {}
        lines.append(element("tr", "".join(map(_cell, names, row, columns)), **attributes))
    return element("table", "".join(lines), "grid" if table.is_matrix else "")


def _cell(name: str, text: str, column: Column) -> str:
    words = re.split("[ -]", text)
    kinds = [ink_of(text), "text" if column.is_text else ""]
    if any(len(word) > _LONGEST_WORD and not _FIGURE.fullmatch(word) for word in words):
        kinds.append("long")
    inside = tag("span", text) if CUSTOMER in ink_of(text).split() else escape(text, quote=False)
    return element(name, inside, " ".join(filter(None, kinds)))


def _fits_a_phone(table: Table) -> bool:
    widths = (max(map(_width, (each.head, *each.cells))) for each in table.all_columns)
    return sum(width + _PADDING for width in widths) <= _PHONE


def _width(cell: str) -> float:
    return max(_DIGIT * cell_len(cell), _CIRCLE if CUSTOMER in ink_of(cell).split() else 0)


def _without_empty_rows(table: Table) -> Table:
    keys = len(table.keys)
    return table.with_rows([index for index, row in enumerate(table.rows) if any(row[keys:])])
