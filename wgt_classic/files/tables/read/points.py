"""The points of a table with a known schema, with the depot first."""

import re
from collections.abc import Mapping, Sequence
from typing import TypeVar

from wgt_classic.files.tables import cells
from wgt_classic.files.tables.grid import Grid, Row, is_index
from wgt_classic.files.tables.read.figures import dash_is_zero, read_column, read_labels
from wgt_classic.files.tables.schema.coordinates import AXES
from wgt_classic.files.tables.schema.table_schema import Depot, FoundColumn, TableSchema
from wgt_classic.xyp import DEMAND, Xyp

_Label = TypeVar("_Label")


class TablePoints(Xyp):
    """These points remember enough of their table to be matched with a matrix."""

    labels: Mapping[str, Sequence[str]]  # each column that could label a matrix, by its heading
    chosen_labels: Sequence[str]  # the headings that --columns gives: for code, then for name
    file_order: Sequence[int]  # where each point stood before the depot was put first
    needs_labels: bool  # the depot is known only by a name, which the matrix must have
    drops_a_load: bool  # the depot's row has a demand, which is left out
    totals: Mapping[int, Sequence[str]]  # the lines that were taken for totals, with their labels

    @classmethod
    def of(cls, xyp: Xyp) -> "TablePoints":
        """Points that come from no table have only their names to be matched by."""
        if isinstance(xyp, TablePoints):
            return xyp
        points = cls(xyp.x, xyp.y, xyp.p, xyp.names)
        points.labels = {"name": xyp.names} if xyp.names else {}
        points.chosen_labels, points.file_order, points.totals = (), range(len(xyp)), {}
        points.needs_labels = points.drops_a_load = False
        return points


def read_points(schema: TableSchema) -> Xyp:
    grid, depot = schema.grid, schema.depot
    added = depot if isinstance(depot, Depot) else None
    rows = sorted(schema.rows, key=lambda row: row is not depot)

    def with_depot(labels: list[_Label], its_label: _Label) -> list[_Label]:
        return [its_label, *labels] if added and labels else labels

    demand_column = schema.column("demand")
    assert demand_column is not None
    customers = [row for row in rows if row is not depot]
    if isinstance(depot, Row) and depot.form(demand_column.position) == cells.TEXT:
        read_column(grid, [depot], demand_column, DEMAND, dash_is_zero)  # text may be a lost order
    demand = [0, *read_column(grid, customers, demand_column, DEMAND, dash_is_zero)]
    x, y = _coordinates(schema, rows)
    if added:
        if added.place and _has_coordinates(schema):
            x, y = [added.place[0], *x], [added.place[1], *y]
        else:
            x = y = [0] * len(demand)
    name, code = (added.name or added.code, added.code or added.name) if added else ("", "")
    codes = with_depot(read_labels(grid, rows, schema.column("code")), code)
    names = with_depot(read_labels(grid, rows, schema.column("name")), name)
    if not names and not _only_count(schema):
        names = codes
    others = [column for column in schema.columns if column.role in ("label", "none")]
    counting = [each for each in others if each.role == "label" and _counts_rows(schema, each)]
    if counting and not codes and "code" not in schema.chosen:
        numbers = with_depot(read_labels(grid, rows, counting[0]), code)
        codes = [] if _are_our_numbers(numbers) else numbers
    stood = {row: index for index, row in enumerate(schema.rows)}
    if not (names or codes) and rows[0] is not schema.rows[0]:
        # Moving the depot has renumbered the points, so each is called by its place in the file.
        codes = [str(stood[row] + 1) for row in rows]
    details = {
        _heading(schema, column): with_depot([_as_kept(grid, row, column) for row in rows], "")
        for column in others
        if column not in counting
    }
    geographic = schema.column("lat") is not None and any(x + y)
    points = TablePoints(x, y, demand, names, geographic, codes=codes, details=details)
    named = [column for column in schema.columns if column.role in ("name", "code")]
    points.totals = _labels_of_totals(schema, [*named, *others])
    points.drops_a_load = not added and rows[0].figure(demand_column.position).value > 0
    chosen = [column for column in named if column.role in schema.chosen]
    chosen.sort(key=lambda column: column.role != "code")
    points.chosen_labels = [column.heading for column in chosen]
    points.labels = {
        column.heading: with_depot(
            read_labels(grid, rows, column), code if column.role == "code" else name
        )
        for column in (chosen if "name" in schema.chosen else named + others)
    }
    points.file_order = range(len(points)) if added else [stood[row] for row in rows]
    points.needs_labels = bool(added and not added.place)
    return points


def read_depot(schema: TableSchema) -> Depot:
    """Read the depot from a sheet of its own."""
    name, code = (
        "".join(read_labels(schema.grid, schema.rows, schema.column(role)))
        for role in ("name", "code")
    )
    if not _has_coordinates(schema):
        return Depot(name, code)
    (x,), (y,) = _coordinates(schema, schema.rows)
    return Depot(
        name, code, (x, y), is_in_degrees=bool(schema.column("lat")), unit=schema.unit("x")
    )


def _labels_of_totals(schema: TableSchema, columns: Sequence[FoundColumn]) -> dict[int, list[str]]:
    """List the labels of the rows of totals.

    A column of figures is left aside, since its sum could be any label by chance.
    """
    lines = {line for line, role in schema.other_rows if role == "totals"}
    labels = [column.position for column in columns if column.role != "none"]
    rows = (row for row in schema.grid.rows if row.line in lines)
    return {row.line: [schema.grid.label(row, column) for column in labels] for row in rows}


def _has_coordinates(schema: TableSchema) -> bool:
    return any(map(schema.column, AXES))


def _coordinates(schema: TableSchema, rows: Sequence[Row]) -> list[list[float]]:
    found = [
        read_column(schema.grid, rows, column, quantity)
        for role, quantity in AXES.items()
        if (column := schema.column(role))
    ]
    return found or [[0.0] * len(rows)] * 2


def _are_our_numbers(numbers: list[str]) -> bool:
    """Whether the codes are the numbers that we give: from 1, at the depot."""
    return all(cells.key(number) == str(ours) for ours, number in enumerate(numbers, start=1))


def _only_count(schema: TableSchema) -> bool:
    """Whether the codes are 1, 2, 3, and so no names."""
    codes = schema.column("code")
    return codes is None or _counts_rows(schema, codes)


def _counts_rows(schema: TableSchema, column: FoundColumn) -> bool:
    return is_index([row.figure(column.position).value for row in schema.rows])


def _heading(schema: TableSchema, column: FoundColumn) -> str:
    """Give a column's heading, with its number if another column has the same heading."""
    if sum(each.heading == column.heading for each in schema.columns) == 1:
        return column.heading
    return f"{column.heading} ({schema.grid.number(column.position)})"


def _as_kept(grid: Grid, row: Row, column: FoundColumn) -> str | float:
    """Keep a cell as a number only if it surely is one.

    A postcode keeps its zeros, and 1.200 its doubt.
    """
    text = grid.label(row, column.position)
    is_sure = row.form(column.position) in (cells.UNMARKED, cells.POINT, cells.COMMA)
    if is_sure and re.fullmatch(r"-?(0|[1-9]\d{0,13})([.,]\d+)?", text):
        return row.values[column.position]
    return text
