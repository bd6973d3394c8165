"""The schema of a table of points: a demand each, their coordinates, their labels and the depot."""

from dataclasses import replace
from typing import Literal

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.tables import headings, units
from wgt_classic.files.tables.grid import Grid
from wgt_classic.files.tables.read.figures import read_column
from wgt_classic.files.tables.schema import columns
from wgt_classic.files.tables.schema.builder import SchemaBuilder
from wgt_classic.files.tables.schema.coordinates import (
    AXES,
    complete_coordinates,
    coordinate_columns,
    place_coordinates,
    question_degrees,
)
from wgt_classic.files.tables.schema.decimals import settle_decimals
from wgt_classic.files.tables.schema.depot import find_depot
from wgt_classic.files.tables.schema.labels import place_labels
from wgt_classic.files.tables.schema.shapes import (
    refuse_if_across_the_page,
    refuse_if_distances,
    refuse_uneven_lines,
)
from wgt_classic.files.tables.schema.table_schema import Depot, FoundColumn, TableSchema
from wgt_classic.files.tables.schema.totals import leave_out_totals
from wgt_classic.xyp import check_point_count

# Where the distances will come from. The menu reads the points before it asks.
Distances = Literal["matrix", "coordinates", "either"]


def points_schema(
    grid: Grid, options: ReadOptions, distances: Distances, depot_sheet: Depot | None = None
) -> TableSchema:
    table = SchemaBuilder(grid, headings.POINTS, options)
    refuse_if_across_the_page(table, "demand")
    # Each step chooses among the columns that those before it have left free.
    columns.place_chosen(table)
    refuse_if_distances(table)
    if table.header is None:
        refuse_uneven_lines(table)
        axes = ("lat", "lon") if table.chosen & {"lat", "lon"} else ("x", "y")
        columns.place_by_position(table, (*axes, "demand"))
    if table.rows[1:] and 0 in table.rows[1].values:  # or the dashes may be the depot
        table.leave_out_dashes()
    pair = place_coordinates(table)
    _place_demand(table)
    if distances != "matrix":
        complete_coordinates(table, pair, are_needed=distances == "coordinates")
    elif len(coordinate_columns(table)) == 1:
        _drop_coordinates(table)
    # Totals are known by their sums. They must be gone before any column is judged by its figures.
    if "demand" in table.positions:
        leave_out_totals(
            table, table.positions["demand"], coordinate_columns(table), options.kept_lines
        )
        check_point_count(max(len(table.rows), 2))
        _check_coordinates(table, distances)
    our_axes = ("lon", "lat") if "lat" in table.positions else ("x", "y")
    settle_decimals(table, (*AXES, "demand"), our_header=("point", *our_axes, "demand"))
    columns.stop_without(table, "demand")
    columns.find_unit(table, "demand", units.load_stated_in)
    columns.find_unit(table, "x", units.length_stated_in)
    # The depot is found by its label, its place or its demand, so it comes last.
    place_labels(table)
    depot = find_depot(table, depot_sheet, has_matrix=distances == "matrix")
    columns.stop_without(table, *AXES)
    return replace(table.schema(), depot=depot)


def _place_demand(table: SchemaBuilder) -> None:
    """Place the demand.

    A heading such as "Volume" only hints, so an unknown heading may be the real demand.
    """
    columns.place_by_heading(table, "demand")
    unknown = columns.unlabelled_figures(table, headings.BESIDE_POINTS)
    columns.require(table, "demand", unknown)
    meaning = table.meanings.get(table.positions.get("demand", -1))
    rivals = [each for each in unknown if _looks_like_demands(table, each)]
    if rivals and meaning and not meaning.is_named and "demand" not in table.chosen:
        table.ask("demand", [table.positions.pop("demand"), *rivals])


def _looks_like_demands(table: SchemaBuilder, column: int) -> bool:
    """Whether the column has nothing at the depot, and something elsewhere."""
    at_depot = table.rows[0].has_figure(column) and table.rows[0].figure(column).value
    return not at_depot and any(table.numbers(column)) and not table.counts_rows(column)


def _check_coordinates(table: SchemaBuilder, distances: Distances) -> None:
    try:
        for role in (role for role in AXES if role in table.positions):
            column = FoundColumn(table.positions[role], "", role)
            read_column(table.grid, table.rows, column, AXES[role])
    except WgtError as fault:
        if distances != "matrix":
            raise
        _drop_coordinates(table)
        table.notify(fault.phrase.at(_("the coordinates are left out")))
    if distances != "matrix":
        question_degrees(table)


def _drop_coordinates(table: SchemaBuilder) -> None:
    """Do without the coordinates. With a matrix, they serve only to draw the map."""
    for role in AXES:
        table.positions.pop(role, None)
