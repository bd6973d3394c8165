"""The schema of a matrix of distances: full or one triangle, with or without labels.

Every way to split the grid is tried. The file is accepted only if the ways that work, and fit
the points best, all give the same matrix.
"""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import _
from wgt_classic.common.reals import Floats
from wgt_classic.distancias import check_distances
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.tables import cells, units
from wgt_classic.files.tables.grid import Grid, Row
from wgt_classic.files.tables.matrix_layout import MatrixLayout
from wgt_classic.files.tables.schema import totals
from wgt_classic.files.tables.schema.builder import notify_of_hidden_rows
from wgt_classic.files.tables.schema.decimals import DecimalContext, Digits, decimal_mark
from wgt_classic.files.tables.schema.label_sets import Labels
from wgt_classic.files.tables.schema.matching import Matching, names_the_points
from wgt_classic.files.tables.schema.matrix_forms import Split, layout_of, splits
from wgt_classic.files.tables.schema.rows import NO_NUMBERS, is_remark
from wgt_classic.files.tables.schema.table_schema import RowRole, TableSchema
from wgt_classic.xyp import Xyp


class _Candidate(NamedTuple):
    split: Split
    layout: MatrixLayout
    square: Floats

    def side_labels(self, grid: Grid) -> list[Labels]:
        size, found = len(self.square), list[Labels]()
        for column in range(self.split.label_columns):
            labels = [grid.label(row, column) for row in self.split.body]
            if len(labels) == size:
                found.append(labels)
            elif len(labels) == size - 1 and not self.top_labels(grid):
                # A triangle with no diagonal has one row less than it has points.
                found.append([None, *labels] if self.layout.shape == "lower" else [*labels, None])
        return found

    def top_labels(self, grid: Grid) -> list[Labels]:
        size = len(self.square)
        rows = [row for row in reversed(self.split.top) if len(row.filled) >= size]
        return [
            [grid.label(row, column) for column in range(len(row)) if row.form(column)][-size:]
            for row in rows
        ]

    def labels(self, grid: Grid) -> list[Labels]:
        return self.side_labels(grid) + self.top_labels(grid)


def matrix_schema(grid: Grid, options: ReadOptions, points: Xyp | None) -> TableSchema:
    chosen = _best_candidate(grid, _rows_of_matrix(grid, options), points)
    _refuse_crossed_labels(chosen.side_labels(grid), chosen.top_labels(grid))
    body = chosen.split.body
    is_bare = len(body) == len(grid.rows) and not chosen.split.label_columns
    context = DecimalContext(grid, options, is_ours=is_bare and chosen.layout.shape == "full")
    decimal = decimal_mark(Digits("distance", chosen.layout.numbers), context)
    layout = replace(chosen.layout, decimal=decimal, unit=_unit(grid, chosen))
    corner = [row.cell(0) for row in chosen.split.top]
    order = tuple(range(size := len(chosen.square)))
    if points:
        order = Matching(points, options).order_of_matrix(chosen.labels(grid), size, corner)
    notify_of_hidden_rows(grid, body, options)
    role: RowRole = "title or labels"
    lines = {row.line for row in body}
    others = tuple((row.line, role) for row in grid.rows if row.line not in lines)
    return TableSchema(grid, tuple(body), others, matrix=layout, order=order)


def _rows_of_matrix(grid: Grid, options: ReadOptions) -> list[Row]:
    """Give the rows without remarks or a last row of totals.

    A point called Total would head a column too.
    """
    rows = [row for row in grid.rows if row.figure_count or not is_remark(row)]
    if not any(row.figure_count for row in rows):
        raise grid.not_understood(NO_NUMBERS, has_matrix=True)
    *above, last = rows
    heads_a_column = any(map(totals.is_total, rows[0].cells)) and 0 in last.values
    if (
        totals.is_total(last.cell(0))
        and not heads_a_column
        and any(row.figure_count for row in above)
    ):
        options.notify(totals.LEFT_OUT.at(grid.place(last.line)))
        return above
    return rows


def _best_candidate(grid: Grid, rows: list[Row], points: Xyp | None) -> _Candidate:
    names_them = partial(names_the_points, points)
    found, faults = [], []
    for split in splits(rows, names_them):
        try:
            layout = layout_of(grid, split)
            found.append(_Candidate(split, layout, check_distances(layout.square())))
        except WgtError as fault:
            faults.append(fault)
    if not found:
        raise faults[0]

    def fitness(candidate: _Candidate) -> tuple[bool, bool, bool]:
        return (
            points is not None and len(candidate.square) == len(points),
            np.array_equal(candidate.square, candidate.square.T),
            any(map(names_them, candidate.labels(grid))),
        )

    fitnesses = [fitness(candidate) for candidate in found]
    best, *rivals = [
        candidate
        for candidate, each in zip(found, fitnesses, strict=True)
        if each == max(fitnesses)
    ]
    if any(not np.array_equal(best.square, rival.square) for rival in rivals):
        doubt = _("the first row or column could be labels or distances")
        raise grid.not_understood(doubt, has_matrix=True)
    return best


def _refuse_crossed_labels(sides: list[Labels], tops: list[Labels]) -> None:
    for side in sides:
        down = [cells.key(label or "") for label in side]
        for top in tops:
            for label, expected in zip(top, down, strict=True):
                if label and cells.key(label) != expected and cells.key(label) in down:
                    fault = _("the rows and the columns are labelled in different orders")
                    raise WgtError(fault.at(quoted(label)))


def _unit(grid: Grid, chosen: _Candidate) -> units.Unit | None:
    """Find the unit in the cells, or else in a title, the corner or the sheet's name."""
    stated: dict[units.Unit, tuple[Row, int]] = {}
    for row, columns in chosen.layout.numbers.picks:
        for column in columns.tolist() if cells.WITH_UNIT in row.forms else ():
            if unit := row.figure(column).unit:
                stated.setdefault(unit, (row, column))
    if len(stated) > 1:
        one, other = list(stated)[:2]
        row, column = stated[other]
        fault = _("this is in {unit}, but others are in {first}", unit=other.name, first=one.name)
        raise WgtError(fault).at(grid.place(row.line, column))
    above = [row for row in grid.rows if row.line < chosen.split.body[0].line]
    titles = [row.cell(0) for row in above if len(row.filled) != len(chosen.square)]
    return next(iter(stated), None) or units.length_stated_in(" ".join([grid.sheet, *titles]))
