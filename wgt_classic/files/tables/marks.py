"""Is 1.200 a decimal, or twelve hundred? Settled for each column, on its own evidence first."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from wgt_classic.errors import WgtError
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.grid import Grid, Row
from wgt_classic.files.text import Decimal
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats, Ints

_SURE: dict[int, Decimal] = {cells.POINT: "point", cells.COMMA: "comma"}
_DOUBTFUL: dict[int, Decimal] = {cells.MAYBE_POINT: "point", cells.MAYBE_COMMA: "comma"}
_OTHER: dict[Decimal, Decimal] = {"point": "comma", "comma": "point"}
_USUAL = {",": "point", " ": "point", ";": "comma"}  # the decimal mark that a separator suggests


@dataclass
class Figures:
    """Cells of one kind of figure: a column, a pair of coordinates or a whole matrix."""

    grid: Grid
    role: str
    picks: Sequence[tuple[Row, Ints]]

    def __post_init__(self) -> None:
        self.values: Floats = np.concatenate([row.values[at] for row, at in self.picks])
        self.kinds = np.concatenate([row.kinds[at] for row, at in self.picks])

    def marks(self, kinds: dict[int, Decimal]) -> set[Decimal]:
        return {mark for kind, mark in kinds.items() if (self.kinds == kind).any()}

    def doubtful_texts(self) -> set[str]:
        return {
            text
            for row, at in self.picks
            for text in np.array(row.cells)[at[row.kinds[at] >= cells.MAYBE_POINT]].tolist()
        }

    def first_doubtful(self) -> tuple[Row, int]:
        return next(
            (row, int(at[doubtful.argmax()]))
            for row, at in self.picks
            if (doubtful := row.kinds[at] >= cells.MAYBE_POINT).any()
        )

    def suggests_thousands(self) -> bool:
        """As 800 does beside 1.200, or the money sign in R$ 1.400."""
        whole = np.abs(self.values[self.kinds == cells.UNMARKED]).max(initial=0)
        if self.role == "coordinates":
            return bool(whole >= 100) and all(t.endswith("0") for t in self.doubtful_texts())
        least = np.abs(self.values[self.kinds >= cells.MAYBE_POINT]).min()
        # Past the root of 1000, the whole number is nearer to the larger reading.
        return bool(whole >= 100 or whole > 32 * least) or (
            self.role != "variable" and any(map(cells.is_money, self.doubtful_texts()))
        )


def settle(table: Sequence[Figures], as_we_write: bool) -> None:
    """Put every doubtful value right. `as_we_write`: the table is laid out as our own are."""
    clues = {mark for figures in table for mark in figures.marks(_SURE)}
    doubted = [each for each in table if each.role != "degrees" and each.marks(_DOUBTFUL)]
    # One column of thousands casts doubt on the decimals of the others, coordinates aside.
    has_thousands = not (clues or as_we_write) and any(map(Figures.suggests_thousands, doubted))
    for figures in doubted:
        decimal = _decimal_mark(figures, clues, as_we_write, has_thousands)
        grouped = figures.kinds == (cells.MAYBE_COMMA if decimal == "point" else cells.MAYBE_POINT)
        figures.values[grouped] = np.rint(figures.values[grouped] * 1000)


def _decimal_mark(
    figures: Figures, clues: set[Decimal], as_we_write: bool, has_thousands: bool
) -> Decimal:
    grid, own = figures.grid, figures.marks(_SURE)
    row, column = figures.first_doubtful()
    shown, mark = row.cell(column), _DOUBTFUL[row.kind(column)]
    whole, other = re.sub("[.,]", "", shown), _OTHER[mark]
    as_decimal = Phrase(
        f"{shown} is read with a decimal {mark}; for thousands, use --decimal {other}",
        f"{shown} foi lido como decimal; se for milhar, use --decimal {other}",
    )
    as_thousands = Phrase(
        f"{shown} is read as {whole}; for a decimal, use --decimal {mark}",
        f"{shown} foi lido como {whole}; se for decimal, use --decimal {mark}",
    )
    if len(own) == 1:
        return own.pop()
    if grid.reading.decimal:
        if figures.role == "coordinates" and grid.reading.decimal != mark:
            grid.notify(as_thousands, row, column)
        return grid.reading.decimal
    alike = len(figures.marks(_DOUBTFUL)) == 1
    if len(clues) == 1 and not (alike and mark in clues):
        return next(iter(clues))
    if alike and not figures.suggests_thousands():
        if clues == {mark}:
            return mark
        if not clues and _USUAL.get(grid.delimiter) == mark:
            if figures.role == "coordinates":
                return mark
            if not has_thousands:
                grid.notify(as_decimal, row, column)
                return mark
    elif alike:
        # We write no trailing zeros, and a file that we wrote must always open as it was.
        if as_we_write and all(re.fullmatch(r"[\d.-]+[1-9]", t) for t in figures.doubtful_texts()):
            grid.notify(as_decimal, row, column)
            return mark
        if not clues and figures.role != "coordinates" and np.abs(figures.values).max() < 1000:
            grid.notify(as_thousands, row, column)
            return other
    raise WgtError(
        f"{shown} is ambiguous: a decimal, or {whole} with a thousands separator? Write it as "
        f"{shown}0 or {whole}, or name the decimal mark with --decimal point or comma",
        f"{shown} e ambiguo: decimal, ou {whole} com separador de milhar? Escreva "
        f"{shown}0 ou {whole}, ou indique a marca decimal com --decimal point ou comma",
    ).at(grid.place(row.line, column))
