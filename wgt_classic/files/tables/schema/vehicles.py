"""Does each row of a fleet give a vehicle type, or one vehicle? And what are they called?"""

import re

from wgt_classic.common.errors import quoted
from wgt_classic.common.language import _
from wgt_classic.files.tables import cells, headings
from wgt_classic.files.tables.grid import Row
from wgt_classic.files.tables.schema.builder import SchemaBuilder
from wgt_classic.files.tables.schema.limits import holds_clock_times, warn_if_rows_may_be_vehicles
from wgt_classic.frota import LETTERS

OUR_HEADER = "vehicle", "capacity", "fixed_cost", "variable_cost"

_PLATE = re.compile(r"[A-Z]{3}[- ]?\d[A-Z\d]\d{1,2}|\d{4} ?[A-Z]{3}|[A-Z]{2}\d\d ?[A-Z]{3}")
_SERIAL = re.compile(r"(\D*)(\d+)")


def lists_single_vehicles(table: SchemaBuilder) -> bool:
    """Place the names and plates, and tell whether each row is one vehicle."""
    by_vehicle = _is_by_vehicle(table)
    _place_type_names(table)
    if by_vehicle:
        _refuse_repeated_plates(table)
        if "plate" not in table.chosen:
            table.notify(
                _("each row is read as one vehicle; if each is a type, give --columns plate=")
            )
    else:
        warn_if_rows_may_be_vehicles(table, _column_of_possible_ids(table))
    for role in ("active", "available") if by_vehicle else ("active",):
        if role in table.positions:
            _leave_out_those_out_of_service(table, table.positions[role])
    return by_vehicle


def _is_by_vehicle(table: SchemaBuilder) -> bool:
    if "plate" in table.chosen:
        return "plate" in table.positions
    if _counts_several(table):
        return False
    if (plates := _plate_column(table)) is not None:
        table.positions["plate"] = plates
        return True
    if table.has_our_header(OUR_HEADER) and table.texts(0) == list(LETTERS[: len(table.rows)]):
        return False
    return _has_equal_rows(table)


def _counts_several(table: SchemaBuilder) -> bool:
    column = table.positions.get("available")
    return column is not None and any(number > 1 for number in table.numbers(column))


def _plate_column(table: SchemaBuilder) -> int | None:
    """Find the plates by their heading or their look, or else IDs that tell the vehicles apart."""
    labels = [
        column
        for column in table.free
        if not table.words(column) & headings.TYPE and any(table.texts(column))
    ]
    for test in (_is_headed_as_plates, _holds_plates, _holds_vehicle_ids):
        for column in labels:
            if test(table, column):
                return column
    return None


def _is_headed_as_plates(table: SchemaBuilder, column: int) -> bool:
    """Whether the heading is that of plates.

    A column of driving licences repeats its values, as plates do not.
    """
    words, texts = table.words(column), table.texts(column)
    if words & (headings.PLATE - {"licence", "license"}):
        return True
    return bool(words & headings.PLATE) and all(re.search(r"\d\d", text) for text in texts)


def _holds_plates(table: SchemaBuilder, column: int) -> bool:
    return all(_PLATE.fullmatch(text) for text in table.texts(column))


def _holds_vehicle_ids(table: SchemaBuilder, column: int) -> bool:
    words = table.words(column)
    if words & headings.VEHICLE and words & (headings.CODE | headings.NUMBER):
        return True
    if _repeats_figures(table) and _look_like_ids(table, column):
        return True
    if not table.is_label(column) or not _is_serial(table.texts(column)):
        return False
    return (bool(words & headings.CODE) and table.has_text(column)) or _repeats_figures(table)


def _look_like_ids(table: SchemaBuilder, column: int) -> bool:
    """Whether the texts all differ, and all have a number of several digits."""
    texts = table.texts(column)
    all_differ = len(set(texts)) == len(texts)
    all_numbered = all(re.search(r"\d\d", text) for text in texts)
    return all_differ and all_numbered and table.has_text(column) and not table.is_label(column)


def _is_serial(texts: list[str]) -> bool:
    """Whether the names are numbered in series, as V1, V2, V3 or Van 1, Van 2, Truck 1."""
    parts = [_SERIAL.fullmatch(text) for text in texts]
    stems = [part[1] for part in parts if part]
    return len(stems) == len(set(texts)) == len(texts) > len(set(stems))


def _repeats_figures(table: SchemaBuilder) -> bool:
    figures = [table.positions.get(role) for role in ("capacity", "fixed", "variable")]
    rows = {tuple(row.cell(each) for each in figures if each is not None) for row in table.rows}
    return len(rows) < len(table.rows)


def _has_equal_rows(table: SchemaBuilder) -> bool:
    """Nobody lists one type twice, so rows with equal figures and names are vehicles."""
    labels = [column for column in table.free if table.has_text(column)][:1]
    shown = [*table.positions.values(), *labels]
    rows = {tuple(row.cell(column) for column in shown) for row in table.rows}
    return len(rows) < len(table.rows)


def _place_type_names(table: SchemaBuilder) -> None:
    if table.is_settled("vehicle"):
        return
    if "name" in table.positions:  # as --columns name= has it
        table.positions["vehicle"] = table.positions.pop("name")
        return
    texts = [column for column in table.free if table.has_text(column)]
    texts = [column for column in texts if not holds_clock_times(table, column)]
    for words in (headings.NAME, headings.TYPE, headings.VEHICLE):
        for column in texts:
            if table.words(column) & words and not table.words(column) & headings.CREW:
                table.positions["vehicle"] = column
                return
    if texts and "plate" not in table.positions:
        table.positions["vehicle"] = texts[0]


def _column_of_possible_ids(table: SchemaBuilder) -> int | None:
    """Find a column that may tell single vehicles apart.

    Van 1, Van 2, IDs or drivers may stand for single vehicles, though nothing proves it.
    """
    named = [table.positions["vehicle"]] if "vehicle" in table.positions else []
    for column in (*named, *table.free):
        words, texts = table.words(column), table.texts(column)
        is_numbered = table.has_text(column) and _is_serial(texts)
        has_drivers = table.has_text(column) and words & headings.CREW
        could_be_ids = (
            is_numbered or has_drivers or words & headings.CODE or _repeats_figures(table)
        )
        if could_be_ids and not words & headings.TYPE and len(set(texts)) == len(texts):
            return column
    return None


def _refuse_repeated_plates(table: SchemaBuilder) -> None:
    if (column := table.positions.get("plate")) is None:
        return
    seen = set()
    for row, plate in zip(table.rows, table.texts(column), strict=True):
        if plate and cells.key(plate) in seen:
            fault = _(
                "vehicle {plate} is listed twice: delete one row, or give --columns plate= if the "
                "rows are types",
                plate=quoted(plate),
            )
            raise table.refusal(fault, row, column)
        seen.add(cells.key(plate))


def _leave_out_those_out_of_service(table: SchemaBuilder, column: int) -> None:
    for row in list(table.rows):
        if not _is_in_service(table, row, column):
            table.leave_out(
                row, "out of service", _("this vehicle is not available, and is left out")
            )
    if not table.rows:
        raise table.refusal(_("no vehicle is available"))


def _is_in_service(table: SchemaBuilder, row: Row, column: int) -> bool:
    cell = row.cell(column)
    if row.has_figure(column):
        return row.figure(column).value > 0
    if cells.is_no(cell) or cells.is_dash(cell):
        return False
    if cells.is_yes(cell) or (not cell and not table.grid.hides_a_value(row, column)):
        return True
    if not cell or cells.is_error(cell) or cell.startswith("="):
        raise table.grid.not_a_number(row, column)
    raise table.refusal(_("{cell} is neither yes nor no", cell=quoted(cell)), row, column)
