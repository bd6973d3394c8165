"""What a fleet's table probably means as a limit, and a plan does not keep. Each gets a warning."""

from wgt_classic.common.language import Phrase, _, joined
from wgt_classic.files.doubts import typed_option
from wgt_classic.files.tables import cells, headings
from wgt_classic.files.tables.schema.builder import SchemaBuilder


def warn_of_unused_limits(table: SchemaBuilder) -> None:
    has_a_day = "tmax" in table.options.supplied
    for column in table.free:
        if limit := _limit_in(table, column):
            what, advice = limit
            warning = _(
                "column {title} looks like {limit}, which the plan does not keep",
                title=table.title(column),
                limit=what,
            )
            table.caution(joined([warning, advice], "; ") if advice and not has_a_day else warning)


def warn_if_rows_may_be_vehicles(table: SchemaBuilder, column_of_ids: int | None) -> None:
    """The rows are read as types, though they have IDs, or share the name of their type."""
    if table.is_settled("available") or "plate" in table.chosen or len(table.rows) < 2:
        return
    names = table.texts(table.positions["vehicle"]) if "vehicle" in table.positions else []
    if column_of_ids is not None:
        advice = typed_option("--columns", f"plate={table.choice(column_of_ids)}")
    elif len(set(names)) < len(names):
        advice = typed_option("--available", ",".join("1" * len(names)))
    else:
        return
    table.caution(
        _(
            "each row is read as a type, with no limit on its number; if each is one vehicle, "
            "give {advice}",
            advice=advice,
        )
    )


def holds_clock_times(table: SchemaBuilder, column: int) -> bool:
    """Whether a column's cells are times of day, or its heading says from when or until when."""
    is_an_end = table.words(column) & headings.FROM_OR_UNTIL
    is_of_availability = table.words(column) & headings.FLEET.names["available"]
    return bool(is_an_end and is_of_availability) or any(map(cells.is_clock, table.texts(column)))


def _limit_in(table: SchemaBuilder, column: int) -> tuple[Phrase, Phrase | None] | None:
    """Name the limit that an unused column seems to hold, and any option that would keep one."""
    words, meaning = table.words(column), table.meanings.get(column)
    a_day = _("a working day"), _("--tmax gives every vehicle one day, in hours")
    if holds_clock_times(table, column):
        return a_day
    if not any(table.numbers(column)) or words & (headings.COST | headings.NO_LIMITS):
        return None
    if words & headings.RANGE or (words & headings.DISTANCE and words & headings.AT_MOST):
        return _("a range"), _("--tmax KM --velocidade 1 gives every trip one range")
    if words & headings.DAY or (words & headings.TIME and words & headings.AT_MOST):
        return a_day
    if words & headings.STOPS_OR_TRIPS:
        return _("a limit on stops or trips"), None
    if meaning and meaning.role == "capacity":
        return _("a second capacity"), None
    return None
