"""How BetterBASIC's PRINT laid out numbers and columns."""

import math
from collections.abc import Iterable, Sequence
from itertools import zip_longest

import numpy as np

from wgt_classic.common.reals import INFINITY

ZONE_WIDTH = 8

Items = Sequence[float | str]

_LONGEST_NUMBER = 10  # a sign, eight digits and a point


def number(value: float) -> str:
    """Write at most eight digits, after a place for the sign. No 0 leads, and no space follows."""
    digits = f"{INFINITY if math.isinf(value) else abs(value):.8G}"
    return ("-" if value < 0 else " ") + (digits[1:] if digits.startswith("0.") else digits)


def using(value: float, width: int, decimals: int = 0) -> str:
    """Write as `PRINT USING "###.#"` does, with more decimals if the value would be hidden."""
    exact = np.format_float_positional(value, 8, fractional=False, trim="-")
    return f"{value:{width}.{max(decimals, len(exact.partition('.')[2]))}f}"


class Columns:
    """This is a table of `PRINT a, b, c` rows, in which each item starts a zone of 8 columns.

    In 1987 an item that outgrew its zone pushed the rest of its row aside. Here its whole column
    takes the next zone too, so that the table stays aligned. Only the `rows` given are measured.
    """

    def __init__(self, names: Sequence[str], rows: Iterable[Items] = ()) -> None:
        self._heads = [f" {name}" for name in names]
        columns = zip_longest(self._heads, *map(_texts, rows), fillvalue="")
        longest = (max(map(len, column)) for column in columns)
        self._widths = [ZONE_WIDTH * (1 + length // ZONE_WIDTH) for length in longest]

    def row(self, *items: float | str) -> str:
        *others, last = _texts(items)
        return "".join(map(str.ljust, others, self._widths)) + last

    @property
    def heading(self) -> list[str]:
        """Give the heads, and their rule."""
        last_width = max(_LONGEST_NUMBER, len(self._heads[-1]))
        return [self.row(*self._heads), "-" * (sum(self._widths[:-1]) + last_width)]


def _texts(items: Items) -> list[str]:
    return [item if isinstance(item, str) else number(item) for item in items]
