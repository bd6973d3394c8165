"""Which row is the header, which rows are data, and what the others are."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from wgt_classic.common.language import _
from wgt_classic.files.tables import cells, headings
from wgt_classic.files.tables.grid import Grid, Row
from wgt_classic.files.tables.headings import Meaning, Vocabulary
from wgt_classic.files.tables.schema.table_schema import RowRole

NO_NUMBERS = _("no numbers found: each number must have a cell of its own")
NO_DATA = _("this is a header alone: there are no rows below the header")
_TOO_WIDE = _("{found} cells under a header of {width}, as if decimal commas had split them")


class Parts(NamedTuple):
    header: Row | None
    units: Row | None
    data: list[Row]
    others: list[tuple[Row, RowRole]]


class Lexicon(NamedTuple):
    """A lexicon is a vocabulary, with the headings that --columns adds to it."""

    vocabulary: Vocabulary
    chosen: Mapping[str, str]

    def meaning(self, heading: str) -> Meaning | None:
        for role, name in self.chosen.items():
            if name and role in self.vocabulary.roles and cells.key(name) == cells.key(heading):
                return Meaning(role, is_named=True)
        return self.vocabulary.meaning(heading)

    def meanings_in(self, row: Row) -> list[Meaning]:
        texts = (text for column, text in enumerate(row.cells) if row.form(column) == cells.TEXT)
        return [meaning for text in texts if (meaning := self.meaning(text))]


def split_rows(grid: Grid, lexicon: Lexicon) -> Parts:
    header = known_header(grid, lexicon) or _unknown_header(grid)
    first_line = header.line + 1 if header else _first_row_of_numbers(grid).line
    units, data, others = None, list[Row](), list[tuple[Row, RowRole]]()
    for row in grid.rows:
        if header and row.joined == header.joined:  # a printed list repeats it on every page
            others.append((row, "header"))
        elif row.line < first_line:
            others.append((row, "title"))
        elif is_remark(row) or (data and _is_footnote(row, data[-1])):
            others.append((row, "remark"))
        elif header and not data and not units and _is_units(row, header, lexicon):
            units = row
            others.append((row, "units"))
        elif header and any(map(row.has_figure, range(len(header), len(row)))):
            fault = _TOO_WIDE.filled(found=len(row), width=len(header))
            raise grid.not_understood(fault.at(grid.place(row.line)))
        else:
            data.append(row)
    if not data:
        raise grid.not_understood(NO_DATA)
    return Parts(header, units, data, others)


def known_header(grid: Grid, lexicon: Lexicon) -> Row | None:
    """Find the row above the figures that names the most roles."""
    header, best = None, (1, 0)
    has_several_columns = any(len(row) > 1 for row in grid.rows)
    for row in grid.rows:
        if row.figure_count > 1 or (header and _is_data_under(header, row)):
            break
        if has_several_columns and _is_title(row):
            continue
        if header and all(map(headings.is_unit, row.filled)):
            continue
        found = lexicon.meanings_in(row)
        score = len({each.role for each in found}), sum(each.is_named for each in found)
        if score >= best:
            header, best = row, score
    return header


def is_remark(row: Row) -> bool:
    """Whether the row starts with #.

    A name such as #12 beside figures is no remark, nor is #N/A.
    """
    if not row.joined.startswith("#") or cells.is_error(row.cell(0)):
        return False
    if row.cell(0).isupper() and row.cells.count(row.cell(0)) > 1:  # one error, in any language
        return False
    if row.joined.startswith("# "):
        return row.figure_count <= 1
    return row.figure_count == 0


def _is_data_under(header: Row, row: Row) -> bool:
    """Whether the row is data.

    One figure is enough, since a point may have only a name and a demand.
    """
    return row.figure_count == 1 and header.texts > 1 and len(row) == len(header)


def _is_title(row: Row) -> bool:
    """Whether the row is a lone text of several words."""
    if row.texts != 1:
        return False
    before_brackets = re.sub(r"[(\[].*", "", row.filled[0])
    return len(before_brackets.split()) > 1


def _is_footnote(row: Row, last_of_data: Row) -> bool:
    """Whether the row is a lone text, set apart from the table by an empty row."""
    is_apart = row.line > last_of_data.line + 1
    return is_apart and row.figure_count == 0 and _is_title(row) and last_of_data.figure_count > 1


def _is_units(row: Row, header: Row, lexicon: Lexicon) -> bool:
    """Whether the row gives units.

    It has no numbers, and under the figures' headings it has units or its only text.
    """
    if row.figure_count:
        return False
    under_figures = [
        row.cell(column) for column, heading in enumerate(header.cells) if lexicon.meaning(heading)
    ]
    stated = [cell for cell in under_figures if cell and not cells.is_dash(cell)]
    if not stated or any(cells.is_error(cell) or cell.startswith("=") for cell in stated):
        return False
    if all(map(headings.is_unit, stated)):
        return True
    texts = [cell for cell in row.filled if not cells.is_dash(cell)]
    return len(stated) > 1 and len(stated) == len(texts) < len(header)


def _unknown_header(grid: Grid) -> Row | None:
    """Find a header with no known word: three or more texts just above the figures."""
    first = grid.rows.index(_first_row_of_numbers(grid))
    above = [row for row in grid.rows[:first] if not is_remark(row)]
    if above and len(above[-1].filled) > 2:
        return above[-1]
    if above and above[-1].texts == len(above[-1]) == len(grid.rows[first]):
        return above[-1]
    return None


def _first_row_of_numbers(grid: Grid) -> Row:
    for least in (2, 1):
        for row in grid.rows:
            if row.figure_count >= least:
                return row
    raise grid.not_understood(NO_NUMBERS if len(grid.rows) > 1 else NO_DATA)
