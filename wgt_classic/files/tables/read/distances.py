"""The distances of a matrix, or of a list of pairs, in the order of the points."""

import numpy as np

from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import _, ngettext
from wgt_classic.common.reals import Floats
from wgt_classic.distancias import DISTANCE
from wgt_classic.files.tables.cells import key
from wgt_classic.files.tables.read.figures import dash_is_zero, read_column, read_labels
from wgt_classic.files.tables.schema.table_schema import TableSchema
from wgt_classic.xyp import check_point_count


def read_distances(schema: TableSchema) -> Floats:
    if schema.matrix:
        return schema.matrix.square()[np.ix_(schema.order, schema.order)]
    labels = listed_labels(schema)
    check_point_count(len(schema.order))
    places, order = np.unique(schema.order, return_inverse=True)  # points may share a label
    wanted = [labels[place] for place in places]
    dist = _listed_distances(schema, wanted)
    np.fill_diagonal(dist, 0)
    dist = np.where(np.isnan(dist), dist.T, dist)  # one direction serves for both
    if len(missing := np.argwhere(np.isnan(dist))):
        one, other = (quoted(wanted[index]) for index in missing[0])
        raise WgtError(
            ngettext(
                "the list lacks {count} distance, such as that between {one} and {other}",
                "the list lacks {count} distances, such as that between {one} and {other}",
                count=len(missing) // 2,
                one=one,
                other=other,
            )
        )
    return dist[np.ix_(order, order)]


def listed_labels(schema: TableSchema) -> list[str]:
    """List each label of a list once, as it is first spelt."""
    spellings: dict[str, str] = {}
    for pair in zip(*_ends(schema), strict=True):
        for label in pair:
            spellings.setdefault(key(label), label)
    return list(spellings.values())


def _ends(schema: TableSchema) -> tuple[list[str], list[str]]:
    starts = read_labels(schema.grid, schema.rows, schema.column("from"))
    ends = read_labels(schema.grid, schema.rows, schema.column("to"))
    return starts, ends


def _listed_distances(schema: TableSchema, wanted: list[str]) -> Floats:
    """Make a matrix of a list of distances, with NaN for each that the list does not give."""
    column = schema.column("distance")
    assert column is not None
    point = {key(label): index for index, label in enumerate(wanted)}
    pairs = {
        row: (point[key(start)], point[key(end)])
        for row, start, end in zip(schema.rows, *_ends(schema), strict=True)
        if key(start) in point and key(end) in point and key(start) != key(end)
    }
    values = read_column(schema.grid, list(pairs), column, DISTANCE, dash_is_zero)
    dist = np.full((len(wanted), len(wanted)), np.nan)
    for (row, pair), value in zip(pairs.items(), values, strict=True):
        if not row.has_figure(column.position):
            continue  # a dash gives no distance
        if not np.isnan(dist[pair]) and dist[pair] != value:
            one, other = (quoted(wanted[index]) for index in pair)
            raise WgtError(
                _(
                    "the distance from {one} to {other} was already given, as {distance:.8g}",
                    one=one,
                    other=other,
                    distance=dist[pair],
                )
            ).at(schema.grid.place(row.line))
        dist[pair] = value
    return dist
