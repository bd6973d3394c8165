"""The vehicle types of a table with a known schema."""

import math

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.common.reals import Quantity
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.read.figures import dash_is_zero, read_column, read_labels
from wgt_classic.files.tables.schema.table_schema import TableSchema
from wgt_classic.frota import (
    CAPACITY,
    FIXED_COST,
    LETTERS,
    NUMBER_OF_VEHICLES,
    VARIABLE_COST,
    Frota,
)

Figures = tuple[float, float, float]  # capacity, fixed cost and variable cost


def read_fleet(schema: TableSchema) -> Frota:
    capacity = schema.column("capacity")
    assert capacity is not None
    capv = read_column(schema.grid, schema.rows, capacity, CAPACITY)
    cfv = _costs(schema, "fixed", FIXED_COST, without=0)
    cvv = _costs(schema, "variable", VARIABLE_COST, without=1)
    names = read_labels(schema.grid, schema.rows, schema.column("vehicle"))
    if schema.by_vehicle:
        return _grouped_into_types(schema, list(zip(capv, cfv, cvv, strict=True)), names)
    if names == list(LETTERS[: len(names)]) and capv == sorted(capv):
        names = []  # they would only repeat the letters
    return Frota(capv, cfv, cvv, _limits(schema), names=names)


def _grouped_into_types(schema: TableSchema, vehicles: list[Figures], names: list[str]) -> Frota:
    """Equal vehicles form one type, limited to their count."""
    rows_of_type: dict[Figures, list[int]] = {}
    for row, figures in enumerate(vehicles):
        rows_of_type.setdefault(figures, []).append(row)
    groups = rows_of_type.values()
    plates = read_labels(schema.grid, schema.rows, schema.column("plate"))
    models = [[names[row] for row in rows] for rows in groups] if names else []
    capv, cfv, cvv = zip(*rows_of_type, strict=True)
    return Frota(
        capv,
        cfv,
        cvv,
        available=[len(rows) for rows in groups],
        names=[" / ".join(dict.fromkeys(filter(None, each))) for each in models],
        models=models,
        plates=[[plates[row] for row in rows] for rows in groups] if plates else (),
    )


def _costs(schema: TableSchema, role: str, quantity: Quantity, without: float) -> list[float]:
    column = schema.column(role)
    if column is None:
        return [without] * len(schema.rows)
    costs = read_column(schema.grid, schema.rows, column, quantity, dash_is_zero)
    return [cost / column.unit.times for cost in costs] if column.unit else costs


def _limits(schema: TableSchema) -> list[int | None] | None:
    column = schema.column("available")
    if column is None:
        return None
    counts = read_column(schema.grid, schema.rows, column, NUMBER_OF_VEHICLES, _count_in_words)
    for row, count in zip(schema.rows, counts, strict=True):
        if count < math.inf and not count.is_integer():
            raise WgtError(_("a number of vehicles must be whole, not {count:g}", count=count)).at(
                schema.grid.place(row.line, column.position)
            )
    return [None if count == math.inf else int(count) for count in counts]


def _count_in_words(cell: str) -> float | None:
    if cells.is_no_limit(cell) or cells.is_yes(cell):
        return math.inf
    return 0.0 if cells.is_no(cell) or cells.is_dash(cell) else None
