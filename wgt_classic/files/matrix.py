"""A distance matrix from delimited text: full or one triangle, with or without labels.

Labels can be numbers, so a file may read in more than one way. Every way is tried, and the
file is accepted only if all the ways that work give the same matrix.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from wgt_classic.distancias import check_matrix
from wgt_classic.errors import Phrase, WgtError
from wgt_classic.files import cells
from wgt_classic.files.columns import label
from wgt_classic.files.grid import Grid, Row, is_index
from wgt_classic.files.text import line_place
from wgt_classic.reals import INFINITY, Floats, Ints
from wgt_classic.xyp import Xyp, check_point_count

_DASHES = {"-", "--", "x", "X", "\u2013", "\u2014"}  # people put these where no distance goes


@dataclass(frozen=True)
class _Layout:
    top: list[str]  # the labels of the columns, if any
    rows: list[Row]
    labelled: bool  # whether each row starts with its label

    @property
    def side(self) -> list[str]:
        return [row.cell(0) for row in self.rows] if self.labelled else []


def read_matrix(grid: Grid, points: Xyp | None = None) -> Floats:
    found: list[tuple[Floats, _Layout]] = []
    faults: list[WgtError] = []
    for layout in _layouts(grid.rows):
        try:
            found.append((_matrix(grid, layout), layout))
        except WgtError as error:
            faults.append(error)
    if not found:
        raise faults[0]
    found = [each for each in found if points and len(each[0]) == len(points)] or found
    dist, layout = found[0]
    if any(not np.array_equal(dist, other) for other, _ in found[1:]):
        raise WgtError(
            "the first row or column could be labels or distances: "
            "label the points with names, or write the full matrix with 0 on the diagonal",
            "a primeira linha ou coluna pode ser de rotulos ou de distancias: "
            "use nomes como rotulos, ou escreva a matriz completa com 0 na diagonal",
        )
    return _in_order_of(points, dist, layout, grid)


def _layouts(rows: list[Row]) -> Iterator[_Layout]:
    """Every plausible split into title, labels and figures; the most labelled first."""
    words = next(index for index, row in enumerate(rows) if row.numbers)
    starts = [words]
    # A title may hold one number, as a year does; so may the first row of a triangle.
    if rows[words].numbers == 1 and rows[words].texts and words + 1 < len(rows):
        starts.append(words + 1)
    for start in starts:
        first, body = rows[start], rows[start:]
        if len(body) > 1 and _could_be_labels(first, body[1:]):
            top = [
                cell for column, cell in enumerate(first.cells) if first.kind(column) > cells.TEXT
            ]
            yield from _with_or_without_side(top, body[1:])
        top = [cell for cell in rows[start - 1].cells if cell] if start else []
        yield from _with_or_without_side(top, body)


def _could_be_labels(first: Row, below: list[Row]) -> bool:
    numbers = first.values[first.kinds > cells.TEXT]
    if is_index(numbers):
        # A row of distances can also run 0, 1, 2; but then the diagonal below it has zeros too.
        no_zeros = not any((row.values == 0).any() for row in below)
        square = len(below) == len(numbers)
        return first.kind(0) <= cells.TEXT or numbers[0] == 1 or square or no_zeros
    side = [row.values[0] for row in below]
    return first.kind(0) <= cells.TEXT and numbers.tolist() == side and bool(below[0].kind(1))


def _with_or_without_side(top: list[str], rows: list[Row]) -> Iterator[_Layout]:
    named = 2 * sum(row.kind(0) == cells.TEXT and row.cell(0) not in _DASHES for row in rows)
    side = np.array([row.values[0] for row in rows])
    if (
        named > len(rows)
        or is_index(side)
        or is_index(side - 1)
        or top == _Layout([], rows, True).side
    ):
        yield _Layout(top, rows, True)
    if named <= len(rows):
        yield _Layout(top, rows, False)


def _matrix(grid: Grid, layout: _Layout) -> Floats:
    picks = [(row, _figures_in(row, layout.labelled)) for row in layout.rows]
    picks = [(row, columns) for row, columns in picks if len(columns)]
    if not picks:
        raise WgtError("no distances found", "nenhuma distancia encontrada")
    shape = _shape(picks, layout.labelled)
    m = len(picks)
    square = np.zeros((m, m))
    filled = {
        "full": np.ones((m, m), bool),
        "no diagonal": ~np.eye(m, dtype=bool),
        "lower": np.tri(m, dtype=bool),
        "upper": np.tri(m, dtype=bool).T,
    }[shape]
    square[filled] = grid.numbers(picks)
    if np.isin(square.diagonal(), (0, INFINITY)).all():
        np.fill_diagonal(square, 0)
    elif shape in ("lower", "upper"):  # a triangle without its diagonal
        square = np.pad(square, ((1, 0), (0, 1)) if shape == "lower" else ((0, 1), (1, 0)))
    check_point_count(len(square))
    if not (np.triu(square).any() and np.tril(square).any()):
        square = square + square.T
    return check_matrix(square)


def _figures_in(row: Row, labelled: bool) -> Ints:
    for column in np.flatnonzero(row.kinds == cells.TEXT).tolist():
        if column >= labelled and row.cell(column) not in _DASHES:
            raise row.not_a_number(column)
    return np.flatnonzero(row.kinds[labelled:] > cells.TEXT) + labelled


def _shape(picks: list[tuple[Row, Ints]], labelled: bool) -> str:
    counts, m = np.array([len(columns) for _, columns in picks]), len(picks)
    expected = {
        "lower": np.arange(1, m + 1),
        "upper": np.arange(m, 0, -1),
        "full": np.full(m, m),
        "no diagonal": np.full(m, m - 1),
    }
    shape = max(expected, key=lambda name: int((counts == expected[name]).sum()))
    for index, ((row, columns), wanted) in enumerate(zip(picks, expected[shape], strict=True)):
        if len(columns) != wanted or (shape == "no diagonal" and index + labelled in columns):
            raise WgtError(
                f"{len(columns)} distances do not fit a full or triangular matrix of {m} rows",
                f"{len(columns)} distancias nao cabem em matriz cheia ou triangular de {m} linhas",
            ).at(line_place(row.line))
    return shape


def _in_order_of(points: Xyp | None, dist: Floats, layout: _Layout, grid: Grid) -> Floats:
    """Where the labels tell which point each row is, follow them."""
    n = len(dist)
    top, side = ([label(cell) for cell in cells_] for cells_ in (layout.top[-n:], layout.side))
    if top != side and sorted(top) == sorted(side):
        raise WgtError(
            "the rows and the columns are labelled in different orders",
            "os rotulos das linhas e das colunas estao em ordens diferentes",
        )
    labels = side if len(side) == n else top
    names = list(points.names) if points else []
    for wanted in (names, *([str(first + i) for i in range(n)] for first in (0, 1))):
        if len(set(wanted)) == n and set(wanted) == set(labels):
            if labels == wanted:
                return dist
            grid.reading.notify(
                Phrase(
                    "the matrix is put in the order of the points, by its labels",
                    "a matriz foi posta na ordem dos pontos, pelos seus rotulos",
                )
            )
            order = [labels.index(name) for name in wanted]
            return dist[np.ix_(order, order)]
    if len(labels) == len(names) and set(labels) & set(names):
        grid.reading.notify(
            Phrase(
                "not every label is a point's name: the rows are taken in the order of the points",
                "nem todo rotulo e nome de ponto: as linhas seguem a ordem dos pontos",
            )
        )
    return dist
