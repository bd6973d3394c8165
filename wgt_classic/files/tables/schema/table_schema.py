"""A table's schema: all that is needed to read a table with no guessing."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from wgt_classic.files.read_options import Decimal
from wgt_classic.files.tables.grid import Grid, Row
from wgt_classic.files.tables.matrix_layout import MatrixLayout
from wgt_classic.files.tables.units import Unit

RowRole = Literal[
    "header", "title", "title or labels", "remark", "units", "totals", "out of service"
]


class FoundColumn(NamedTuple):
    position: int  # in the grid
    heading: str  # or its number in the file, if it has no heading
    role: str  # one of the roles of --columns, "label" or "none"
    unit: Unit | None = None
    decimal: Decimal | None = None  # None where no number reads in two ways


class Depot(NamedTuple):
    """This depot is no row of the table: it comes from --depot, or from a sheet of its own."""

    name: str = ""
    code: str = ""
    place: tuple[float, float] | None = None  # x and y, or longitude and latitude
    is_in_degrees: bool = False
    unit: Unit | None = None  # of x and y


@dataclass(frozen=True)
class TableSchema:
    grid: Grid
    rows: tuple[Row, ...]  # the rows of data
    other_rows: tuple[tuple[int, RowRole], ...]  # by line
    columns: tuple[FoundColumn, ...] = ()
    chosen: frozenset[str] = frozenset()  # the roles that --columns settled
    depot: Row | Depot | None = None  # of a table of points
    by_vehicle: bool = False  # a fleet with a row for each vehicle, not for each type
    matrix: MatrixLayout | None = None
    order: tuple[int, ...] = ()  # of distances: the place of each point among the labels

    @property
    def has_labels(self) -> bool:
        """Whether distances come as a list, or as a matrix with a row or a column of labels."""
        return bool(self.columns or self.other_rows) or not all(r.has_figure(0) for r in self.rows)

    def column(self, role: str) -> FoundColumn | None:
        return next((column for column in self.columns if column.role == role), None)

    def unit(self, role: str) -> Unit | None:
        column = self.column(role)
        return column.unit if column else None
