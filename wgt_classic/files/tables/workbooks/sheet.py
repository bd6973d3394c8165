"""One sheet, as its filled cells alone, so that the work follows their number."""

import re
from dataclasses import dataclass, field
from itertools import islice

from wgt_classic.common.errors import WgtError, errors_at
from wgt_classic.common.language import _
from wgt_classic.files.tables.grid import MOST_CELLS, Cell, Grid, Merge, filled_rows, too_large
from wgt_classic.files.text import sheet_place


@dataclass
class Sheet:
    """Lines count from 1, as a spreadsheet shows them, and columns from 0."""

    name: str = ""
    is_hidden: bool = False
    is_too_large: bool = False  # so only its first rows were read
    cells: dict[int, dict[int, Cell]] = field(default_factory=dict)  # by line, then by column
    merges: list[Merge] = field(default_factory=list)
    hidden_lines: set[int] = field(default_factory=set)
    formulas: set[tuple[int, int]] = field(default_factory=set)

    def put(self, line: int, column: int, value: object) -> None:
        if isinstance(value, int | float) and not isinstance(value, bool):
            self.cells.setdefault(line, {})[column] = float(value)
        elif text := str(value).replace("\0", " ").strip():
            self.cells.setdefault(line, {})[column] = text

    def first_texts(self) -> list[str]:
        return [" ".join(row.filled) for row in self.grid(3).rows]

    def grid(self, most_rows: int | None = None) -> Grid:
        """Give the sheet without its empty rows and columns."""
        lines = list(islice(sorted(self.cells), most_rows))
        columns = sorted({column for line in lines for column in self.cells[line]})
        with errors_at(sheet_place(self.name)):
            if (self.is_too_large and not most_rows) or len(lines) * len(columns) > 4 * MOST_CELLS:
                raise too_large()
            rows = filled_rows(
                (line, [self.cells[line].get(column, "") for column in columns]) for line in lines
            )
            if not rows:
                raise WgtError(_("it is empty"))
        return Grid(rows, columns, "", self.name, self.merges, self.hidden_lines, self.formulas)

    def drop_what_merges_hide(self) -> None:
        """A merged cell shows only its first value, though the file may keep the others."""
        for lines, columns in self.merges:
            for line in (each for each in self.cells if each in lines):
                row, hidden = self.cells[line], columns[1:] if line == lines[0] else columns
                self.cells[line] = {column: row[column] for column in row if column not in hidden}


def zero_padded(value: float, number_format: str) -> str | None:
    """Write a code as a format such as 00000 or 00000-000 shows it. Under any other, give None."""
    pattern = re.sub(r'["\\]', "", number_format)
    if not (re.fullmatch("0[0-]*0|0[0./]*-0+", pattern) and value >= 0 and value.is_integer()):
        return None
    digits = iter(f"{value:0{pattern.count('0')}.0f}")
    return re.sub("0", lambda _: next(digits), pattern) + "".join(digits)
