"""Calcula, for half of the matrix and a block of rows at a time."""

from collections.abc import Iterator

import numpy as np

from wgt_classic.common.reals import Floats, round8
from wgt_classic.distancias import straight_distances
from wgt_classic.xyp import Xyp

_ROWS_AT_ONCE = 32  # keeps the scratch arrays far smaller than the matrix


def calcula(xyp: Xyp, detour: float = 1.0, rounded: bool = False) -> Floats:
    """Calculate the distances times `detour`.

    They keep eight digits, or are `rounded` to whole numbers as TSPLIB's nint does.
    """
    dist = np.empty((len(xyp), len(xyp)))
    for rows, columns in upper_blocks(len(xyp)):
        exact = straight_distances(xyp, rows, columns) * detour
        block = np.floor(exact + 0.5) if rounded else round8(exact)
        dist[rows, columns], dist[columns, rows] = block, block.T
    return dist


def upper_blocks(n: int) -> Iterator[tuple[slice, slice]]:
    """Give a few rows of a matrix at a time, with the columns from the diagonal on."""
    for first in range(0, n, _ROWS_AT_ONCE):
        yield slice(first, first + _ROWS_AT_ONCE), slice(first, None)
