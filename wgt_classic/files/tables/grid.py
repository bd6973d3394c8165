"""Rows of cells, from delimited text or from a sheet, and how to name a place among them."""

from array import array
from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from wgt_classic.common.errors import WgtError, quoted, shortened
from wgt_classic.common.language import Phrase, _, joined
from wgt_classic.common.reals import plain
from wgt_classic.files.doubts import RECALCULATE, with_template
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.cells import Figure
from wgt_classic.files.text import line_place, sheet_place
from wgt_classic.xyp import MAX_POINTS

MOST_COLUMNS = MAX_POINTS + 50  # a matrix, with room for its labels
MOST_CELLS = MOST_COLUMNS**2
MOST_ROWS = 5 * MAX_POINTS  # with room for subtotals and remarks; a list of distances may have more
_ROWS_SHOWN, _CELLS_SHOWN = 3, 6

Cell = str | float
Record = tuple[int, Sequence[Cell]]  # a line's number, and its cells


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """A row's cells are packed, so that a matrix of four million cells stays small."""

    line: int
    joined: str  # the cells' texts, with NUL between them
    values: "array[float]"
    forms: bytes  # one of the forms of `cells`, for each cell

    @classmethod
    def of(cls, line: int, given: Sequence[Cell]) -> "Row":
        """Pack a row, without the empty cells at its end."""
        texts = [cells.trimmed(cell) if isinstance(cell, str) else plain(cell) for cell in given]
        while texts and not texts[-1]:
            texts.pop()
        classified = [
            cells.classify(text) if isinstance(cell, str) else (cell, cells.UNMARKED)
            for text, cell in zip(texts, given, strict=False)
        ]
        values = array("d", [value for value, _ in classified])
        return cls(line, "\0".join(texts), values, bytes(form for _, form in classified))

    def __len__(self) -> int:
        return len(self.forms)

    @property
    def cells(self) -> list[str]:
        return self.joined.split("\0")

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def texts(self) -> int:
        return self.forms.count(cells.TEXT)

    @property
    def figure_count(self) -> int:
        """Count the cells that hold a number, with or without a unit."""
        return len(self) - self.texts - self.forms.count(cells.BLANK)

    def form(self, column: int) -> int:
        return self.forms[column] if column < len(self) else cells.BLANK

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self) else ""

    def has_figure(self, column: int) -> bool:
        return self.form(column) > cells.TEXT

    def figure(self, column: int) -> Figure:
        if self.form(column) >= cells.UNMARKED:
            return Figure(self.values[column], self.forms[column])
        return cells.read_figure(self.cell(column))

    def after(self, margin: int) -> "Row":
        return Row(self.line, self.joined[margin:], self.values[margin:], self.forms[margin:])


class Merge(NamedTuple):
    """A merge is some cells that a sheet shows as one. Only the first holds the value."""

    lines: range
    columns: range  # in the file, from 0

    @property
    def first_cell(self) -> str:
        return address(self.lines[0], self.columns[0])


@dataclass(frozen=True)
class Grid:
    """A grid has the rows and columns that hold anything.

    `file_columns` tells where each column came from.
    """

    rows: Sequence[Row]
    file_columns: Sequence[int]
    delimiter: str = ""
    sheet: str = ""
    merges: Sequence[Merge] = ()
    hidden_lines: Set[int] = frozenset()
    formulas: Set[tuple[int, int]] = frozenset()  # the line and the column in the file

    def number(self, column: int) -> int:
        """Give the column's number in the file, from 1."""
        return self.file_columns[column] + 1

    def label(self, row: Row, column: int) -> str:
        """Give the cell as text. Cells that are merged down a column all show the first one's."""
        text = row.cell(column)
        if not text and (merge := self.merge_at(row, column)):
            first = next((each for each in self.rows if each.line == merge.lines[0]), row)
            text = first.cell(column)
        return cells.label(text if self.sheet else cells.unguarded(text))

    def merge_at(self, row: Row, column: int) -> Merge | None:
        for merge in self.merges:
            if row.line in merge.lines and self.file_columns[column] in merge.columns:
                return merge
        return None

    def hides_a_value(self, row: Row, column: int) -> bool:
        """Whether a cell that looks empty is part of a merged one, or a formula with no value."""
        is_formula = (row.line, self.file_columns[column]) in self.formulas
        return not row.cell(column) and (is_formula or bool(self.merge_at(row, column)))

    def place(self, line: int, column: int | None = None) -> Phrase:
        in_file = None if column is None else self.file_columns[column]
        if not self.sheet:
            return line_place(line, in_file)
        name = quoted(self.sheet)
        if in_file is None:
            return _("sheet {name}, row {line}", name=name, line=line)
        cell = address(line, in_file)
        return _("sheet {name}, cell {cell}", name=name, cell=cell)

    def not_a_number(self, row: Row, column: int) -> WgtError:
        text = row.cell(column)
        shown = quoted(text)
        if not text and (merge := self.merge_at(row, column)):
            error = WgtError(
                _(
                    "this cell is merged with {first_cell}, so it has no figure of its own: "
                    "unmerge them, and give each row its figure",
                    first_cell=merge.first_cell,
                )
            )
        elif text.startswith("=") or self.hides_a_value(row, column):
            error = WgtError(joined([_("this is a formula with no value"), RECALCULATE], ": "))
        elif not text:
            error = WgtError(_("a number is missing"))
        elif cells.is_error(text):
            error = WgtError(_("{shown} is an error, not a number", shown=shown))
        else:
            error = WgtError(_("{shown} is not a number", shown=shown))
        return error.at(self.place(row.line, column))

    def not_understood(self, missing: Phrase, has_matrix: bool = False) -> WgtError:
        """Make the one refusal for a table of a shape that we do not know."""
        rows = " ".join(_bracketed(row.cells) for row in self.rows[:_ROWS_SHOWN])
        fault = _("{missing}. The first rows were read as {rows}", missing=missing, rows=rows)
        error = WgtError(with_template(fault, has_matrix))
        return error.at(sheet_place(self.sheet)) if self.sheet else error


def _bracketed(texts: list[str]) -> str:
    shown = [shortened(text) for text in texts[:_CELLS_SHOWN]]
    if len(texts) > _CELLS_SHOWN:
        shown.append("...")
    return f"[{' | '.join(shown)}]"


def filled_rows(records: Iterable[Record], most: int | None = None) -> list[Row]:
    rows, count = [], 0
    for line, given in records:
        if len(row := Row.of(line, given)):
            rows.append(row)
        count += len(row)
        if len(row) > MOST_COLUMNS or count > MOST_CELLS:
            raise too_large().at(line_place(line))
        if len(rows) == most:
            break
    return rows


def is_index(values: Sequence[float]) -> bool:
    """Whether these count up by one, from 0 or from 1."""
    if not values or values[0] not in (0, 1):
        return False
    return all(after == before + 1 for before, after in pairwise(values))


def address(line: int, column: int) -> str:
    """Name a cell as a spreadsheet does: line 3 of column 0 is A3."""
    letters, left = "", column + 1
    while left:
        left, last = divmod(left - 1, 26)
        letters = chr(ord("A") + last) + letters
    return f"{letters}{line}"


def too_large() -> WgtError:
    return WgtError(
        _("the table is too large: the limit is {max_points} points", max_points=MAX_POINTS)
    )
