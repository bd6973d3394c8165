"""Tables that would be read wrongly as a row for each point or vehicle."""

from statistics import mode

from wgt_classic.files.tables.grid import Row
from wgt_classic.files.tables.schema.builder import SchemaBuilder
from wgt_classic.language import _


def refuse_if_across_the_page(table: SchemaBuilder, essential_role: str) -> None:
    """Its headings then run down the first column."""
    meanings = set(filter(None, map(table.vocabulary.meaning, table.texts(0))))
    roles = {meaning.role for meaning in meanings}
    is_headed_down = essential_role in roles and any(meaning.is_named for meaning in meanings)
    if is_headed_down and len(roles) > max(len(table.rows) / 2, len(table.meanings)):
        raise table.grid.not_understood(_("the headings must be in a row, not down a column"))


def refuse_uneven_lines(table: SchemaBuilder) -> None:
    """With no header, only lines of one length show that a column means one thing."""
    usual = mode(len(row) for row in reversed(table.rows))  # in a tie, that of the last line
    for row in table.rows:
        is_short_depot = len(row) == usual - 1 and _may_be_the_depot(table, row)
        if len(row) != usual and not row.texts and not is_short_depot:
            missing = _("no header names x, y, demand, and this line is not as long as the others")
            raise table.grid.not_understood(missing.at(table.grid.place(row.line)))


def _may_be_the_depot(table: SchemaBuilder, row: Row) -> bool:
    """A depot's line may lack its demand. But so does a first line that gives the file's size."""
    if table.options.depot is not None:
        return True
    first, *below = table.rows
    sizes = len(below), len(below) - 1  # with a depot among those rows, or without
    gives_the_size = any(size > 0 and size in first.values for size in sizes)
    next_is_the_depot = below[0].values[-1] == 0
    return row is first and not gives_the_size and not next_is_the_depot
