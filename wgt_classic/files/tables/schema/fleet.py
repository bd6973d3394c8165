"""The schema of a fleet: which columns hold its capacities, its costs and its numbers."""

from dataclasses import replace
from functools import partial

from wgt_classic.common.language import _
from wgt_classic.files.doubts import typed_option
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.tables import cells, headings, units
from wgt_classic.files.tables.grid import Grid
from wgt_classic.files.tables.schema import columns
from wgt_classic.files.tables.schema.builder import SchemaBuilder
from wgt_classic.files.tables.schema.decimals import settle_decimals
from wgt_classic.files.tables.schema.limits import holds_clock_times, warn_of_unused_limits
from wgt_classic.files.tables.schema.shapes import refuse_if_across_the_page
from wgt_classic.files.tables.schema.table_schema import TableSchema
from wgt_classic.files.tables.schema.totals import leave_out_totals
from wgt_classic.files.tables.schema.vehicles import OUR_HEADER, lists_single_vehicles

_OPTIONAL = "variable", "fixed", "available"
_MOST_VEHICLES = 1000

_COULD_BE = _(
    "which is the {role} column, if any? It could be {candidates}; for none, leave the heading out"
)
_WITHOUT = {
    "fixed": _("no fixed cost column: 0 is used"),
    "variable": _("no variable cost column: 1 is used"),
}


def fleet_schema(grid: Grid, options: ReadOptions) -> TableSchema:
    table = SchemaBuilder(grid, headings.FLEET, options)
    refuse_if_across_the_page(table, "capacity")
    columns.place_chosen(table)
    if table.header is None:
        columns.place_by_position(table, ("capacity", "fixed", "variable"), needed=["capacity"])
    table.leave_out_dashes()
    _question_row_numbers(table)
    for column in filter(partial(holds_clock_times, table), table.free):
        table.meanings.pop(column, None)  # "available from" is no count of vehicles
    for role in ("capacity", *_OPTIONAL, "active"):
        columns.place_by_heading(table, role)
    _place_status(table)
    unpriced = [column for column in _unknown_figures(table) if not _is_priced(table, column)]
    columns.require(table, "capacity", unpriced)
    if "capacity" in table.positions:
        leave_out_totals(table, table.positions["capacity"])
    _question_unknown_columns(table)
    columns.find_unit(table, "capacity", units.load_stated_in)
    columns.find_unit(table, "variable", units.length_stated_in)
    settle_decimals(table, ("capacity", *_OPTIONAL), OUR_HEADER)
    columns.stop_without(table, "capacity")
    _notify_of_costs(table)
    _notify_of_dashes(table)
    by_vehicle = lists_single_vehicles(table)
    warn_of_unused_limits(table)
    return replace(table.schema(), by_vehicle=by_vehicle)


def _place_status(table: SchemaBuilder) -> None:
    """Place the column that says which vehicles are in use.

    Under another heading, "Inactive" may be said of a driver or a tracker.
    """
    if table.is_settled("active"):
        return
    stated = [each for each in table.free if any(map(cells.is_status, table.texts(each)))]
    of_the_vehicle = headings.STATUS | headings.VEHICLE | {"do", "da"}  # "Situação do veículo"
    if len(stated) == 1 and table.words(stated[0]) <= of_the_vehicle:
        table.positions["active"] = stated[0]
    elif any(cells.is_no(text) for each in stated for text in table.texts(each)):
        table.ask("active", stated, _COULD_BE)


def _question_row_numbers(table: SchemaBuilder) -> None:
    """A column headed just "number" that runs 1, 2, 3 may count the rows, or the vehicles."""
    for column in table.free:
        words = table.words(column)
        if not (words and words <= headings.NUMBER and table.counts_rows(column)):
            continue
        table.meanings.pop(column, None)
        meant = {meaning.role for meaning in table.meanings.values()}
        if "available" in meant or table.is_settled("available"):
            continue
        if column == 0 and len(table.rows) > 2:
            advice = typed_option("--columns", f"available={table.choice(column)}")
            table.notify(
                _(
                    "column {title} only numbers the rows; if it counts vehicles, give {advice}",
                    title=table.title(column),
                    advice=advice,
                )
            )
        else:
            table.ask("available", [column], _COULD_BE)


def _question_unknown_columns(table: SchemaBuilder) -> None:
    """No cost or limit takes its default while an unknown column could be it."""
    for role in _OPTIONAL:
        candidates = [each for each in _unknown_figures(table) if _could_be(table, each, role)]
        named = [each for each in table.free if table.words(each) & headings.FLEET.names[role]]
        candidates += [each for each in named if table.numbers(each) and each not in candidates]
        candidates = [each for each in candidates if not holds_clock_times(table, each)]
        if candidates and not table.is_settled(role):
            table.ask(role, sorted(candidates), _COULD_BE)


def _could_be(table: SchemaBuilder, column: int, role: str) -> bool:
    if role != "variable" and table.words(column) & headings.DISTANCE:
        return False
    if role == "available":
        numbers = table.numbers(column)
        are_counts = all(each.is_integer() and 0 <= each < _MOST_VEHICLES for each in numbers)
        return are_counts and not _is_priced(table, column)
    return True


def _unknown_figures(table: SchemaBuilder) -> list[int]:
    unknown = columns.unknown_figures(
        table, headings.BESIDE_VEHICLES | headings.TIME | headings.RANGE
    )
    return [column for column in unknown if not _holds_labels(table, column)]


def _holds_labels(table: SchemaBuilder, column: int) -> bool:
    """Whether the column holds labels, which differ from row to row.

    Under "vehicle number", small ones could well be counts.
    """
    texts = table.texts(column)
    if not table.is_label(column) or len(set(texts)) < len(texts):
        return False
    are_small = max(table.numbers(column)) < 100 and not table.counts_rows(column)
    return not (are_small and table.words(column) & headings.NUMBER)


def _is_priced(table: SchemaBuilder, column: int) -> bool:
    has_sign = any(cells.is_money(row.cell(column)) for row in table.rows)
    return has_sign or bool(table.words(column) & headings.COST)


def _notify_of_costs(table: SchemaBuilder) -> None:
    for role, without in _WITHOUT.items():
        if not table.is_settled(role):
            table.notify(without)
        if (column := table.positions.get(role)) is None:
            continue
        title, words, unit = table.title(column), table.words(column), table.units.get(role)
        if unit and unit.times != 1:
            table.notify(
                _(
                    "column {title} is a cost per {unit}, so it is divided by {times}",
                    title=title,
                    unit=unit.name,
                    times=f"{unit.times:g}",
                )
            )
        if words & headings.CENTS:
            table.caution(_("column {title} is in cents, and is not converted", title=title))
        if words & headings.LONGER_THAN_A_DAY:
            notice = _("column {title} is for longer than a day, but is charged in full")
            table.caution(notice.filled(title=title))


def _notify_of_dashes(table: SchemaBuilder) -> None:
    if (column := table.positions.get("available")) is not None:
        for row in table.rows:
            if cells.is_dash(row.cell(column)):
                table.notify(_("the dash is read as no vehicles"), row, column)
