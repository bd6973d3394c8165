"""Calcula, for half of the matrix and a block of rows at a time."""

import numpy as np

from wgt_classic.distancias import lines
from wgt_classic.reals import Floats, round8
from wgt_classic.xyp import Xyp

_ROWS_AT_ONCE = 32  # keeps the scratch arrays far smaller than the matrix


def calcula(xyp: Xyp, detour: float = 1.0, rounded: bool = False) -> Floats:
    """Times `detour`; to eight digits, or if `rounded` to whole numbers as TSPLIB's nint does."""
    dist = np.empty((len(xyp), len(xyp)))
    for first in range(0, len(xyp), _ROWS_AT_ONCE):
        rows = slice(first, first + _ROWS_AT_ONCE)
        exact = lines(xyp, rows, slice(first, None)) * detour
        dist[rows, first:] = block = np.floor(exact + 0.5) if rounded else round8(exact)
        dist[first:, rows] = block.T
    return dist
