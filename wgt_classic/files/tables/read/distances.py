"""The distances of a surveyed matrix, or of a list of pairs, in the order of the points."""

import numpy as np

from wgt_classic.distancias import DISTANCE
from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.tables.cells import key
from wgt_classic.files.tables.read.figures import dash_is_zero, read_column, read_labels
from wgt_classic.files.tables.survey.result import Survey
from wgt_classic.language import _, ngettext
from wgt_classic.reals import Floats
from wgt_classic.xyp import check_point_count


def read_distances(survey: Survey) -> Floats:
    if survey.matrix:
        return survey.matrix.square()[np.ix_(survey.order, survey.order)]
    labels = listed_labels(survey)
    check_point_count(len(survey.order))
    places, order = np.unique(survey.order, return_inverse=True)  # points may share a label
    wanted = [labels[place] for place in places]
    dist = _listed_distances(survey, wanted)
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


def listed_labels(survey: Survey) -> list[str]:
    """Each label of a list once, as it is first spelt."""
    spellings: dict[str, str] = {}
    for pair in zip(*_ends(survey), strict=True):
        for label in pair:
            spellings.setdefault(key(label), label)
    return list(spellings.values())


def _ends(survey: Survey) -> tuple[list[str], list[str]]:
    starts = read_labels(survey.grid, survey.rows, survey.column("from"))
    ends = read_labels(survey.grid, survey.rows, survey.column("to"))
    return starts, ends


def _listed_distances(survey: Survey, wanted: list[str]) -> Floats:
    """With NaN for each that the list does not give."""
    column = survey.column("distance")
    assert column is not None
    point = {key(label): index for index, label in enumerate(wanted)}
    pairs = {
        row: (point[key(start)], point[key(end)])
        for row, start, end in zip(survey.rows, *_ends(survey), strict=True)
        if key(start) in point and key(end) in point and key(start) != key(end)
    }
    values = read_column(survey.grid, list(pairs), column, DISTANCE, dash_is_zero)
    dist = np.full((len(wanted), len(wanted)), np.nan)
    for (row, pair), value in zip(pairs.items(), values, strict=True):
        if not row.has_figure(column.position):
            continue  # a dash
        if not np.isnan(dist[pair]) and dist[pair] != value:
            one, other = (quoted(wanted[index]) for index in pair)
            raise WgtError(
                _(
                    "the distance from {one} to {other} was already given, as {distance:.8g}",
                    one=one,
                    other=other,
                    distance=dist[pair],
                )
            ).at(survey.grid.place(row.line))
        dist[pair] = value
    return dist
