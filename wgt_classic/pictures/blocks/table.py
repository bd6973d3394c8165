"""A table, described by its columns, and how it is split where it is too wide."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple, Self

CellInks = dict[int | tuple[int, int], str]  # by a row, or by a row and a column


class Inked(str):
    """This is the text of a cell that stands out. Its ink is a style such as "bold green"."""

    ink: str

    def __new__(cls, text: str, ink: str) -> Self:
        cell = super().__new__(cls, text)
        cell.ink = ink
        return cell


def ink_of(cell: str) -> str:
    return cell.ink if isinstance(cell, Inked) else ""


class Column(NamedTuple):
    head: str
    cells: Sequence[str]
    is_text: bool = False  # or else figures, which stand to the right and are never folded
    group: str = ""  # a head that it shares with the columns beside it


@dataclass(frozen=True)
class Table:
    """A table is columns of cells. The `keys` come first, and say what each row is about."""

    keys: list[Column]
    columns: list[Column]
    is_matrix: bool = False  # its keys are heads too, and its cells stand close together
    focus: tuple[int, int] = (0, 0)  # the cell to keep in view; the head is row 0

    @classmethod
    def of_rows(
        cls,
        rows: Sequence[Sequence[str]],
        inks: CellInks | None = None,
        focus: tuple[int, int] = (0, 0),
        *,
        sides: str = "<",
        keys: int = 1,
        is_matrix: bool = False,
    ) -> Self:
        """Make a table whose head is the first row, and whose `keys` are the first columns.

        `sides` has < for a column of text, and > for figures; any further columns hold figures.
        """
        inks = inks or {}
        columns = []
        for column, texts in enumerate(zip(*rows, strict=True)):
            head, *cells = (
                Inked(text, inks.get((row, column)) or inks.get(row, ""))
                for row, text in enumerate(texts)
            )
            columns.append(Column(head, cells, is_text=sides[column : column + 1] == "<"))
        return cls(columns[:keys], columns[keys:], is_matrix, focus)

    @property
    def all_columns(self) -> list[Column]:
        return [*self.keys, *self.columns]

    @property
    def rows(self) -> list[tuple[str, ...]]:
        """Give the cells, without the head."""
        return list(zip(*(column.cells for column in self.all_columns), strict=True))

    @property
    def groups(self) -> list[tuple[str, list[Column]]]:
        """Give the runs of columns that share a head, or that have none."""
        runs = groupby(self.all_columns, key=lambda column: column.group)
        return [(head, list(columns)) for head, columns in runs]

    @property
    def has_groups(self) -> bool:
        return any(column.group for column in self.all_columns)

    def with_rows(self, rows: Sequence[int]) -> Self:
        """Keep only these rows, counted from 0 without the head."""

        def cut(columns: list[Column]) -> list[Column]:
            return [each._replace(cells=[each.cells[row] for row in rows]) for each in columns]

        return replace(self, keys=cut(self.keys), columns=cut(self.columns))

    def parts(self, fits: Callable[[Self], bool]) -> Iterator[Self]:
        """Split the table into narrower ones, which each repeat the keys."""
        part: list[Column] = []
        for together in self._inseparable(fits):
            if part and not fits(replace(self, columns=part + together)):
                yield replace(self, columns=part)
                part = []
            part += together
        yield replace(self, columns=part)

    def _inseparable(self, fits: Callable[[Self], bool]) -> Iterator[list[Column]]:
        """Columns of one group, or of one kind, stay together unless they are too wide for that."""
        for __, run in groupby(self.columns, key=lambda column: column.group or column.is_text):
            columns = list(run)
            if fits(replace(self, columns=columns)):
                yield columns
            else:
                yield from ([column] for column in columns)


CaptionedTable = tuple[str, Table]
