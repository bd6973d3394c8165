"""One column of figures, each of them checked."""

from collections.abc import Callable, Sequence

from wgt_classic.common.errors import WgtError
from wgt_classic.common.reals import Quantity
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.grid import Grid, Row
from wgt_classic.files.tables.numbers import Numbers
from wgt_classic.files.tables.schema.table_schema import FoundColumn

StandIn = Callable[[str], float | None]  # the value of a cell with no number, if it has one


def dash_is_zero(cell: str) -> float | None:
    return 0.0 if cells.is_dash(cell) else None


def read_column(
    grid: Grid,
    rows: Sequence[Row],
    column: FoundColumn,
    quantity: Quantity,
    stand_in: StandIn | None = None,
) -> list[float]:
    numbers = iter(Numbers.in_columns(rows, [column.position]).read_with(column.decimal).tolist())
    values = []
    for row in rows:
        if row.has_figure(column.position):
            try:
                values.append(quantity.check(next(numbers)))
            except WgtError as fault:
                raise fault.at(grid.place(row.line, column.position)) from None
            continue
        value = stand_in(row.cell(column.position)) if stand_in else None
        if value is None or grid.hides_a_value(row, column.position):
            raise grid.not_a_number(row, column.position)
        values.append(value)
    return values


def read_labels(grid: Grid, rows: Sequence[Row], column: FoundColumn | None) -> list[str]:
    """Read a column of labels. There are none if the column is missing or empty."""
    labels = [grid.label(row, column.position) for row in rows] if column else []
    return labels if any(labels) else []
