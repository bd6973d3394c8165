"""The schema of a list of distances: a row for each pair, with from, to and the distance."""

from dataclasses import replace

from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.tables import cells, headings, units
from wgt_classic.files.tables.grid import Grid
from wgt_classic.files.tables.read.distances import listed_labels
from wgt_classic.files.tables.schema import columns
from wgt_classic.files.tables.schema.builder import SchemaBuilder
from wgt_classic.files.tables.schema.decimals import settle_decimals
from wgt_classic.files.tables.schema.label_sets import counted
from wgt_classic.files.tables.schema.matching import Matching
from wgt_classic.files.tables.schema.rows import Lexicon, known_header
from wgt_classic.files.tables.schema.table_schema import TableSchema
from wgt_classic.xyp import Xyp


def is_list_of_pairs(grid: Grid, options: ReadOptions) -> bool:
    """Whether the table is headed from and to, or its rows have two labels and one number."""
    lexicon = Lexicon(headings.PAIRS, options.columns)
    header = known_header(grid, lexicon)
    if header and {"from", "to"} <= {meaning.role for meaning in lexicon.meanings_in(header)}:
        # The labels of a matrix may hold those words too, but they head its rows as well.
        below = {row.cell(0) for row in grid.rows if row.line > header.line}
        return 2 * len(below.intersection(header.filled)) < len(header.filled)
    rows = [row for row in grid.rows if row.figure_count]
    if not rows or not all(
        len(row) == 3 and row.figure_count == 1 and row.has_figure(2) for row in rows
    ):
        return False
    starts, ends = ([row.cell(column) for row in rows] for column in (0, 1))
    return len(set(starts + ends)) <= len(rows) + 1 and starts != ends


def pairs_schema(grid: Grid, options: ReadOptions, points: Xyp | None) -> TableSchema:
    own = {role: name for role, name in options.columns.items() if role in headings.PAIRS.roles}
    table = SchemaBuilder(grid, headings.PAIRS, replace(options, columns=own))
    columns.place_chosen(table)
    for role in ("from", "to"):
        _place_labels(table, role)
    columns.place_by_heading(table, "distance")
    unknown = columns.unlabelled_figures(table, headings.TIME | headings.COST)
    if table.header is None and len(unknown) == 1:
        table.positions.setdefault("distance", unknown[0])
    columns.require(table, "distance", unknown)
    columns.find_unit(table, "distance", units.length_stated_in)
    settle_decimals(table, ["distance"])
    columns.stop_without(table, "distance")
    schema = table.schema()
    labels = listed_labels(schema)
    if points:
        return replace(schema, order=Matching(points, options).order_of_list(labels))
    return replace(schema, order=counted(labels) or tuple(range(len(labels))))


def _place_labels(table: SchemaBuilder, role: str) -> None:
    """Give this role to the first column that is headed so, or else to the first of text."""
    meant = [each for each in table.free if each in table.meanings]
    found = [each for each in meant if table.meanings[each].role == role]
    found = found or [each for each in table.free if table.rows[0].form(each) == cells.TEXT]
    if found:
        table.positions.setdefault(role, found[0])
    columns.require(table, role)
