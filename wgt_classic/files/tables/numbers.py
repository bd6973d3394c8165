"""The numbers in some cells of a grid, as arrays: a column, two coordinates or a whole matrix."""

from collections.abc import Iterator, Sequence

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.files.read_options import Decimal
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.grid import Row

Picks = Sequence[tuple[Row, Ints]]  # rows, each with the columns to take from it


class Numbers:
    """These are the numbers of some cells.

    `values` has 1.200 as a decimal, and `forms` tells which numbers could be thousands.
    """

    def __init__(self, picks: Picks) -> None:
        self.picks = picks
        values, forms = [np.empty(0)], [np.empty(0, np.uint8)]
        for row, columns in picks:
            values.append(np.frombuffer(row.values)[columns])
            forms.append(np.frombuffer(row.forms, np.uint8)[columns])
            for index in np.flatnonzero(forms[-1] == cells.WITH_UNIT):
                values[-1][index], forms[-1][index], _ = row.figure(columns[index])
        self.values: Floats = np.concatenate(values)
        self.forms = np.concatenate(forms)

    @classmethod
    def in_columns(cls, rows: Sequence[Row], columns: Sequence[int]) -> "Numbers":
        return cls([(row, np.array([*filter(row.has_figure, columns)], int)) for row in rows])

    def has(self, form: int) -> bool:
        return bool((self.forms == form).any())

    def two_way_cells(self) -> Iterator[tuple[Row, int, str]]:
        """Give the row, the column and the text of each number that reads in two ways."""
        start = 0
        for row, columns in self.picks:
            forms = self.forms[start : start + len(columns)]
            start += len(columns)
            if found := columns[forms >= cells.MAYBE_POINT].tolist():
                texts = row.cells
                yield from ((row, column, texts[column]) for column in found)

    def read_with(self, decimal: Decimal | None) -> Floats:
        """Read the numbers with this decimal mark, so that the other mark sets thousands apart.

        With none named, either is decimal.
        """
        if decimal is None:
            return self.values
        grouped = cells.MAYBE_COMMA if decimal == "point" else cells.MAYBE_POINT
        return np.where(self.forms == grouped, np.rint(self.values * 1000), self.values)
