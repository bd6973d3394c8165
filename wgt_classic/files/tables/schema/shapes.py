"""Tables that would be read wrongly as a row for each point or vehicle."""

from statistics import mode

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.files.doubts import with_template
from wgt_classic.files.tables import cells, headings
from wgt_classic.files.tables.grid import Row
from wgt_classic.files.tables.schema.builder import SchemaBuilder


def refuse_if_across_the_page(table: SchemaBuilder, essential_role: str) -> None:
    """Refuse a table that runs across the page, with its headings down the first column."""
    meanings = set(filter(None, map(table.vocabulary.meaning, table.texts(0))))
    roles = {meaning.role for meaning in meanings}
    is_headed_down = essential_role in roles and any(meaning.is_named for meaning in meanings)
    if is_headed_down and len(roles) > max(len(table.rows) / 2, len(table.meanings)):
        raise table.grid.not_understood(_("the headings must be in a row, not down a column"))


def refuse_if_distances(table: SchemaBuilder) -> None:
    """A matrix or a list of distances has no demands, so it cannot stand for the points."""
    has_demands = "demand" in {meaning.role for meaning in table.meanings.values()}
    is_a_list = not has_demands and "demand" not in table.chosen and _names_a_pair(table)
    if is_a_list or _is_square_of_distances(table):
        fault = _(
            "this is a table of distances, and no list of points: the points need a table of their "
            "own, with each one's name and demand"
        )
        raise WgtError(with_template(fault, has_matrix=True))


def _names_a_pair(table: SchemaBuilder) -> bool:
    meanings = (headings.PAIRS.meaning(table.heading(column)) for column in range(table.width))
    return {meaning.role for meaning in meanings if meaning} == set(headings.PAIRS.roles)


def _is_square_of_distances(table: SchemaBuilder) -> bool:
    """Whether the columns are headed as the rows are, or mirror them around a diagonal of zeros."""
    size = len(table.rows)
    last_headings = [cells.key(table.heading(column)) for column in range(table.width)][1:]
    if size > 1 and last_headings == [cells.key(text) for text in table.texts(0)]:
        return True
    if size < 3 or not size <= table.width <= size + 1 or table.meanings:
        return False
    square = [[row.cell(table.width - size + j) for j in range(size)] for row in table.rows]
    is_symmetric = square == [list(column) for column in zip(*square, strict=True)]
    return is_symmetric and all(square[i][i] in ("", "0") for i in range(size))


def refuse_uneven_lines(table: SchemaBuilder) -> None:
    """With no header, only lines of one length show that a column means one thing."""
    usual = mode(len(row) for row in reversed(table.rows))  # in a tie, that of the last line
    for row in table.rows:
        is_short_depot = len(row) == usual - 1 and _may_be_the_depot(table, row)
        if len(row) != usual and not row.texts and not is_short_depot:
            missing = _("there is no header, and this line is not as long as the others")
            raise table.grid.not_understood(missing.at(table.grid.place(row.line)))


def _may_be_the_depot(table: SchemaBuilder, row: Row) -> bool:
    """Whether a short first line may be the depot's, which lacks a demand.

    A line that gives the file's size is short too.
    """
    if table.options.depot is not None:
        return True
    first, *below = table.rows
    sizes = len(below), len(below) - 1  # with a depot among those rows, or without
    gives_the_size = any(size > 0 and size in first.values for size in sizes)
    next_is_the_depot = below[0].values[-1] == 0
    return row is first and not gives_the_size and not next_is_the_depot
