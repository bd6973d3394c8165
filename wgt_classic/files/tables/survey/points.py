"""Surveying a table of points: a demand each, their coordinates, their labels and the depot."""

from dataclasses import replace
from typing import Literal

from wgt_classic.errors import WgtError
from wgt_classic.files.reading import Reading
from wgt_classic.files.tables import cells, headings, units
from wgt_classic.files.tables.grid import Grid
from wgt_classic.files.tables.survey import columns
from wgt_classic.files.tables.survey.coordinates import (
    AXES,
    coordinate_columns,
    guess_coordinates,
    place_coordinates,
    question_degrees,
)
from wgt_classic.files.tables.survey.decimals import settle_decimals
from wgt_classic.files.tables.survey.depot import find_depot
from wgt_classic.files.tables.survey.labels import place_labels
from wgt_classic.files.tables.survey.result import Depot, Survey
from wgt_classic.files.tables.survey.table import ROW_OF_DASHES, Table
from wgt_classic.files.tables.survey.totals import leave_out_totals
from wgt_classic.language import Phrase
from wgt_classic.xyp import check_point_count

# Where the distances will come from. The menu reads the points before it asks.
Distances = Literal["matrix", "coordinates", "either"]

_NO_COORDINATES = Phrase("the coordinates are left out", "as coordenadas foram ignoradas")
_HINTED = Phrase(
    "the demand could be {hinted}, or else {other}, which has 0 at the depot",
    "a demanda pode ser {hinted}, ou então {other}, que tem 0 no depósito",
)


def survey_points(
    grid: Grid, reading: Reading, distances: Distances, depot_sheet: Depot | None = None
) -> Survey:
    table = Table(grid, headings.POINTS, reading)
    columns.place_chosen(table)
    if table.header is None:
        axes = ("lat", "lon") if table.chosen & {"lat", "lon"} else ("x", "y")
        columns.place_by_position(table, (*axes, "demand"))
    _leave_out_dashes(table)
    try:
        place_coordinates(table, may_guess=distances != "matrix")
    except WgtError as fault:
        _do_without_coordinates(table, fault, distances)
    demand = _place_demand(table)
    if distances == "coordinates":
        guess_coordinates(table)
    demand = _question_a_hinted_demand(table, demand)
    leave_out_totals(table, demand, coordinate_columns(table))
    check_point_count(max(len(table.rows), 2))
    if fault_found := _first_bad_coordinate(table):
        _do_without_coordinates(table, fault_found, distances)
    if distances != "matrix":
        question_degrees(table)
    columns.find_unit(table, "demand", units.load_stated_in)
    columns.find_unit(table, "x", lambda text: units.stated_in(text, units.LENGTHS))
    our_axes = ("lon", "lat") if "lat" in table.positions else ("x", "y")
    settle_decimals(table, (*AXES, "demand"), our_header=("point", *our_axes, "demand"))
    place_labels(table)
    depot = find_depot(table, depot_sheet, has_matrix=distances == "matrix")
    return replace(table.survey(), depot=depot)


def _leave_out_dashes(table: Table) -> None:
    """A first row of dashes alone rules off the header, if the depot's 0 comes after it."""
    first, *rest = table.rows
    if rest and all(map(cells.is_dash, first.filled)) and 0 in rest[0].values:
        table.leave_out(first, "units", ROW_OF_DASHES)


def _place_demand(table: Table) -> int:
    columns.place_by_heading(table, "demand")
    unknown = [each for each in _unknown_figures(table) if min(table.numbers(each)) >= 0]
    # The depot has no demand, and tables mostly give the demand after the place.
    likeliest = sorted(unknown, key=lambda each: (_starts_at_zero(table, each), each), reverse=True)
    return columns.require(table, "demand", likeliest)


def _question_a_hinted_demand(table: Table, demand: int) -> int:
    """A heading such as "Volume" only hints, so an unknown heading may be the real demand."""
    meaning = table.meanings.get(demand)
    if "demand" in table.chosen or meaning is None or meaning.is_named:
        return demand
    for other in _unknown_figures(table):
        if _starts_at_zero(table, other) and any(table.numbers(other)):
            question = _HINTED.filled(hinted=table.title(demand), other=table.title(other))
            likelier = demand if _starts_at_zero(table, demand) else other
            table.guess("demand", likelier, question)
            return likelier
    return demand


def _unknown_figures(table: Table) -> list[int]:
    unknown = columns.unknown_figures(table, headings.BESIDE_POINTS)
    return [each for each in unknown if not table.is_label(each) and not table.counts_rows(each)]


def _starts_at_zero(table: Table, column: int) -> bool:
    return not table.rows[0].has_figure(column) or table.rows[0].figure(column).value == 0


def _first_bad_coordinate(table: Table) -> WgtError | None:
    for row in table.rows:
        for role, quantity in AXES.items():
            if (column := table.positions.get(role)) is None:
                continue
            if not row.has_figure(column):
                return table.grid.not_a_number(row, column)
            try:
                quantity.check(row.figure(column).value)
            except WgtError as fault:
                return fault.at(table.grid.place(row.line, column))
    return None


def _do_without_coordinates(table: Table, fault: WgtError, distances: Distances) -> None:
    """With a matrix, coordinates serve only to draw the map."""
    if distances != "matrix":
        raise fault
    for role in AXES:
        table.positions.pop(role, None)
    table.notify(fault.phrase.at(_NO_COORDINATES))
