"""Which point is the depot: the one that --depot or a sheet gives, or else the first row."""

import math
import re

from wgt_classic.common.errors import WgtError, errors_at, quoted
from wgt_classic.common.language import Phrase, _, first_few
from wgt_classic.common.reals import parse_number
from wgt_classic.files.doubts import Doubt, typed_option
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.tables import cells, headings
from wgt_classic.files.tables.grid import Grid, Row
from wgt_classic.files.tables.numbers import Numbers
from wgt_classic.files.tables.schema import columns
from wgt_classic.files.tables.schema.builder import SchemaBuilder
from wgt_classic.files.tables.schema.coordinates import (
    AXES,
    complete_coordinates,
    coordinate_columns,
    place_coordinates,
)
from wgt_classic.files.tables.schema.decimals import settle_decimals
from wgt_classic.files.tables.schema.labels import place_labels, tells_points_apart
from wgt_classic.files.tables.schema.table_schema import Depot, TableSchema
from wgt_classic.files.tables.units import length_stated_in

_LINE = re.compile(r"(line|linha) ?= ?(\d{1,9})", re.IGNORECASE)
_MOST_NAMED = 5  # rows in one message; finding a row's own label takes a pass over the table
_NEAR = 5  # degrees


def find_depot(table: SchemaBuilder, on_a_sheet: Depot | None, has_matrix: bool) -> Row | Depot:
    if on_a_sheet:
        if not has_matrix and _is_in_another_unit(table, on_a_sheet):
            reason = _(
                "the depot's sheet differs in unit from the customers' sheet: give both in "
                "degrees, or both in the same unit of length"
            )
            raise table.refusal(reason)
        return _row_or_new(table, on_a_sheet)
    if table.options.depot is not None:
        return _given_depot(table, table.options.depot, has_matrix)
    first = table.rows[0]
    idle = [row for row in table.rows[1:] if not _demand(table, row)]
    if _demand(table, first):
        return _question_the_depot(table, idle, has_matrix)
    called = next(filter(_mentions_a_depot, idle), None)
    if called and not _mentions_a_depot(first):
        label = _label_of(table, called)
        table.caution(
            _(
                "{name} is taken for a customer, since the depot is the first row; if not, give "
                "{advice}",
                name=quoted(label),
                advice=typed_option("--depot", label),
            )
        )
    return first


def depot_sheet_schema(grid: Grid, options: ReadOptions) -> TableSchema | None:
    """Work out the schema of the depot's own sheet, or give None if --depot names no row of it."""
    table = SchemaBuilder(grid, headings.POINTS, options)
    for role, name in options.columns.items():  # they were chosen for the customers' sheet
        if role in AXES and name and len(found := table.headed(name)) == 1:
            table.positions[role] = found[0]
    complete_coordinates(table, place_coordinates(table), are_needed=False)
    columns.stop_without(table, *AXES)
    settle_decimals(table, list(AXES))
    columns.find_unit(table, "x", length_stated_in)
    place_labels(table)
    if options.depot is not None:
        table.rows = _rows_labelled(table, options.depot)
    if len(table.rows) > 1:
        raise table.refusal(
            _(
                "WGT plans for one depot, and this sheet has {count}: choose one with --depot",
                count=len(table.rows),
            )
        )
    return table.schema() if table.rows else None


def _is_in_another_unit(table: SchemaBuilder, depot: Depot) -> bool:
    if "lat" in table.positions and depot.place and not depot.is_in_degrees:
        # Its x and y may be degrees all the same, which would put it near a customer.
        return all(math.dist(depot.place, _place_of(table, row)) > _NEAR for row in table.rows)
    lengths = {depot.unit, table.units.get("x")} - {None}
    return len(lengths) > 1 or (depot.is_in_degrees and "x" in table.positions)


def _given_depot(table: SchemaBuilder, given: str, has_matrix: bool) -> Row | Depot:
    if rows := _rows_labelled(table, given):
        if len(rows) > 1:
            fault = _("{name} is on line {other} too", name=quoted(given), other=rows[0].line)
            raise table.refusal(fault.at("--depot"), rows[1])
        if demand := _demand(table, rows[0]):
            table.caution(
                _("this is the depot, so its demand, {demand}, is left out", demand=demand), rows[0]
            )
        return rows[0]
    if place := _as_place(table, given):
        return _row_or_new(table, Depot(place=place))
    if (has_matrix or table.asked) and not _LINE.fullmatch(given):
        return _row_or_new(table, Depot(name=given))  # the matrix's labels must then have it
    fault = _("no point has the name or code {name}", name=quoted(given)).at("--depot")
    raise WgtError(Doubt(fault, "--depot", blank=_ways_to_give_it(table, has_matrix)).reason)


def _row_or_new(table: SchemaBuilder, depot: Depot) -> Row | Depot:
    """Find the depot's row, or add the depot. The table may list it as well, with no demand."""
    idle = [row for row in table.rows if not _demand(table, row)]
    if depot.place and len(coordinate_columns(table)) == len(depot.place):
        same = [row for row in idle if _place_of(table, row) == depot.place]
    else:
        labelled = {*_rows_labelled(table, depot.name), *_rows_labelled(table, depot.code)}
        same = [row for row in idle if row in labelled]
    if same:
        return same[0]
    if idle and idle[0] is table.rows[0]:
        table.caution(
            _(
                "this row has no demand, but is taken for a customer, since the depot is given "
                "elsewhere"
            ),
            idle[0],
        )
    return depot


def _question_the_depot(table: SchemaBuilder, idle: list[Row], has_matrix: bool) -> Row | Depot:
    """A customer may have no order today. Only a row that is plainly called the depot is one."""
    question = _(
        "the first point is the depot, but it has demand {demand}",
        demand=_demand(table, table.rows[0]),
    )
    question = question.at(table.grid.place(table.rows[0].line))
    if idle:
        named = [quoted(_label_of(table, row)) for row in idle[:_MOST_NAMED]]
        rows = first_few(named, _MOST_NAMED, total=len(idle))
        question = _("{fault}; these rows have none: {rows}", fault=question, rows=rows)
    called = [row for row in idle if any(map(headings.is_depot, row.filled))]
    if len(called) == 1:
        table.options.doubt(Doubt(question, "--depot", _label_of(table, called[0])))
        return called[0]
    table.options.doubt(Doubt(question, "--depot", blank=_ways_to_give_it(table, has_matrix)))
    return Depot()


def _demand(table: SchemaBuilder, row: Row) -> str:
    """Give a row's demand as it is written.

    It is empty if it is 0, or if the cell holds no number.
    """
    column = table.positions.get("demand")  # the depot's own sheet has none
    has_demand = column is not None and row.has_figure(column) and row.figure(column).value
    return row.cell(table.positions["demand"]) if has_demand else ""


def _label_columns(table: SchemaBuilder) -> list[int]:
    named = [table.positions[role] for role in ("name", "code") if role in table.positions]
    labels = filter(table.is_label, table.free)
    return named + [column for column in labels if tells_points_apart(table, column)]


def _rows_labelled(table: SchemaBuilder, label: str) -> list[Row]:
    """Find the rows with this label, in the column that is likeliest to be meant."""
    for same in (str, cells.key):
        found = {}
        for column in _label_columns(table):
            pairs = zip(table.rows, table.texts(column), strict=True)
            found[column] = [row for row, text in pairs if text and same(text) == same(label)]
        matches = [rows for rows in found.values() if rows]
        idle = [rows for rows in matches if not any(_demand(table, row) for row in rows)]
        if "code" in table.chosen:  # so --depot 1 is not the order that is numbered 1
            named = (found.get(table.positions.get(role, -1)) for role in ("code", "name"))
            matches = [*filter(None, named), *idle]
        else:
            matches = idle + matches
        if matches:
            return matches[0]
    line = _LINE.fullmatch(label)
    return [row for row in table.rows if line and row.line == int(line[2])]


def _mentions_a_depot(row: Row) -> bool:
    return any(headings.words(text) & headings.DEPOT for text in row.filled)


def _label_of(table: SchemaBuilder, row: Row) -> str:
    """Give the label that --depot would take for this row alone."""
    labels = (table.grid.label(row, column) for column in _label_columns(table))
    own = (label for label in labels if _rows_labelled(table, label) == [row])
    return next(own, f"line={row.line}")


def _place_of(table: SchemaBuilder, row: Row) -> tuple[float, float]:
    numbers = Numbers.in_columns([row], coordinate_columns(table))
    x, y = numbers.read_with(table.decimals.get("x")).tolist()
    return x, y


def _as_place(table: SchemaBuilder, text: str) -> tuple[float, float] | None:
    parts = text.split(";" if ";" in text else ",")
    try:
        first, second = map(parse_number, parts)
    except ValueError:
        return None
    columns.stop_without(table, *AXES)
    if not coordinate_columns(table):
        raise WgtError(_("--depot gives a place, but the points have no coordinates"))
    roles = ("lat", "lon") if "lat" in table.positions else ("x", "y")
    with errors_at("--depot"):
        for role, value in zip(roles, (first, second), strict=True):
            AXES[role].check(value)
    return (second, first) if "lat" in table.positions else (first, second)


def _ways_to_give_it(table: SchemaBuilder, has_matrix: bool) -> Phrase:
    if has_matrix or not coordinate_columns(table):
        return _("NAME or line=N")
    return _("NAME or {form} or line=N", form="LAT,LON" if "lat" in table.positions else "X,Y")
