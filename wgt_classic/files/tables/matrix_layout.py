"""Where a matrix's distances stand in a grid, and how they make a square."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from wgt_classic.common.reals import Floats
from wgt_classic.files.read_options import Decimal
from wgt_classic.files.tables.numbers import Numbers
from wgt_classic.files.tables.units import Unit

Shape = Literal["full", "no diagonal", "lower", "upper"]


@dataclass(frozen=True)
class MatrixLayout:
    numbers: Numbers  # row by row
    shape: Shape
    has_diagonal: bool  # of zeros, or of a large number that stands for "never"
    decimal: Decimal | None = None
    unit: Unit | None = None

    def square(self) -> Floats:
        """Make the square matrix, with 0 on the diagonal and any triangle mirrored."""
        square = laid_out(self.numbers.read_with(self.decimal), self.shape, len(self.numbers.picks))
        if self.has_diagonal:
            np.fill_diagonal(square, 0)
        elif self.shape == "lower":
            square = np.pad(square, ((1, 0), (0, 1)))
        elif self.shape == "upper":
            square = np.pad(square, ((0, 1), (1, 0)))
        is_one_sided = not np.triu(square).any() or not np.tril(square).any()
        return square + square.T if is_one_sided else square


def filled_cells(shape: Shape, rows: int) -> np.ndarray[tuple[int, ...], np.dtype[np.bool_]]:
    if shape == "full":
        return np.ones((rows, rows), bool)
    if shape == "no diagonal":
        return ~np.eye(rows, dtype=bool)
    return np.tri(rows, dtype=bool) if shape == "lower" else np.tri(rows, dtype=bool).T


def laid_out(values: Floats, shape: Shape, rows: int) -> Floats:
    square = np.zeros((rows, rows))
    square[filled_cells(shape, rows)] = values
    return square
