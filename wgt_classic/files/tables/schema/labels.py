"""Which columns hold the points' names and codes."""

from wgt_classic.files.tables import headings
from wgt_classic.files.tables.schema.builder import SchemaBuilder


def place_labels(table: SchemaBuilder) -> None:
    """Place the names and the codes.

    Points that have codes and no names are called by their codes.
    """
    if not table.is_settled("code"):
        codes = [column for column in table.free if _holds_codes(table, column)]
        codes = [column for column in codes if tells_points_apart(table, column)]
        if codes:
            table.positions["code"] = codes[0]
    if not table.is_settled("name") and (name := name_column(table)) is not None:
        table.positions["name"] = name


def tells_points_apart(table: SchemaBuilder, column: int) -> bool:
    """Whether the column differs from row to row, as the orders' origin does not.

    With one row, its heading decides.
    """
    if len(table.rows) == 1:
        return not table.words(column) & headings.PAIRS.names["from"]
    return len(set(table.texts(column))) > 1


def name_column(table: SchemaBuilder) -> int | None:
    """Find the names.

    They are headed "name", or else are text under a heading like "Cliente", or else any text.
    """
    texts = [column for column in table.free if table.has_text(column)]
    texts = [column for column in texts if tells_points_apart(table, column)]
    choices = [
        *(column for column in table.free if table.words(column) & headings.NAME),
        *(column for column in texts if table.is_label(column)),
    ]
    if "code" not in table.positions or not table.has_text(table.positions["code"]):
        choices += texts
    return choices[0] if choices else None


def _holds_codes(table: SchemaBuilder, column: int) -> bool:
    """Whether the column is headed as codes, or has numeric labels that do not count rows."""
    words = table.words(column)
    if words & (headings.POSTAL | headings.NAME):
        return False
    if words & headings.CODE:
        return True
    return table.is_label(column) and not table.has_text(column) and not table.counts_rows(column)
