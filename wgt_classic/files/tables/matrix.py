"""A distance matrix from delimited text: full or one triangle, with or without labels.

Labels can be numbers, so a file may read in more than one way. Every way is tried, and the
file is accepted only if all the ways that work give the same matrix.
"""

from collections.abc import Callable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from wgt_classic.distancias import check_distances
from wgt_classic.errors import WgtError
from wgt_classic.files.symmetry import made_symmetric
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.grid import Grid, Row, is_index
from wgt_classic.files.tables.labels import Labels, matched, order_by_labels
from wgt_classic.files.tables.marks import Figures, settle
from wgt_classic.files.tables.table import LEFT_OUT, TOTAL, Account
from wgt_classic.language import Phrase
from wgt_classic.reals import INFINITY, Floats, Ints
from wgt_classic.xyp import Xyp, check_point_count


@dataclass(frozen=True)
class _Layout:
    top: list[str]  # the labels of the columns, if any
    rows: list[Row]
    labelled: bool  # whether each row starts with its label

    @property
    def side(self) -> list[str]:
        return [cells.label(row.cell(0)) for row in self.rows] if self.labelled else []


class _Candidate(NamedTuple):
    dist: Floats
    layout: _Layout
    shape: str
    notices: list[Phrase]  # held back until this reading is the chosen one

    def labels(self) -> tuple[Labels, Labels]:
        """Those of the rows and those of the columns; either may be empty."""
        n, side = len(self.dist), self.layout.side
        top: Labels = [cells.label(cell) for cell in self.layout.top[-n:]]
        if len(top) < n:
            top = []
        if len(side) == n - 1 and not top:  # a triangle with no diagonal has a row less
            return ([None, *side] if self.shape == "lower" else [*side, None]), top
        return (side if len(side) == n else []), top


def read_matrix(grid: Grid, points: Xyp | None = None) -> tuple[Floats, Account]:
    rows = [row for row in grid.rows if row.numbers or not row.joined.startswith("#")]
    if rows and TOTAL.match(rows[-1].joined) and not any(TOTAL.search(r.joined) for r in rows[:-1]):
        grid.notify(LEFT_OUT, rows.pop())
    if not any(row.numbers for row in rows):
        raise grid.no_numbers()

    def names_points(labels: Labels) -> bool:
        return points is not None and bool(matched(points, labels))

    found: list[_Candidate] = []
    faults: list[WgtError] = []
    for layout in _layouts(rows, names_points):
        try:
            found.append(_read(grid, layout))
        except WgtError as error:
            faults.append(error)
    if not found:
        raise faults[0]
    found = [each for each in found if points and len(each.dist) == len(points)] or found
    found = [each for each in found if np.array_equal(each.dist, each.dist.T)] or found
    found = [each for each in found if any(map(names_points, each.labels()))] or found
    chosen = found[0]
    if any(not np.array_equal(chosen.dist, other.dist) for other in found[1:]):
        raise WgtError(
            "the first row or column could be labels or distances: "
            "label the points with names, or write the full matrix with 0 on the diagonal",
            "a primeira linha ou coluna pode ser de rotulos ou de distancias: "
            "use nomes como rotulos, ou escreva a matriz completa com 0 na diagonal",
        )
    for notice in chosen.notices:
        grid.reading.notify(notice)
    account = Account(grid.sheet)
    lines = {row.line for row in chosen.layout.rows}
    account.other_rows = [(r.line, "title or labels") for r in grid.rows if r.line not in lines]
    return made_symmetric(_in_order_of(points, chosen, grid), grid.reading), account


def _layouts(rows: list[Row], names_points: Callable[[Labels], bool]) -> Iterator[_Layout]:
    """Every plausible split into title, labels and figures; the most labelled first."""

    def with_or_without_side(top: list[str], body: list[Row]) -> Iterator[_Layout]:
        named = 2 * sum(row.kind(0) == cells.TEXT and not _is_gap(row.cell(0)) for row in body)
        side, labelled = np.array([row.values[0] for row in body]), _Layout(top, body, True)
        counted = is_index(side) or is_index(side - 1)
        if (
            named > len(body)
            or counted
            or _alike(top, labelled.side)
            or names_points(labelled.side)
        ):
            yield labelled
        if named <= len(body):
            yield _Layout(top, body, False)

    words = next(index for index, row in enumerate(rows) if row.numbers)
    starts = [words]
    # A title may hold one number, as a year does; so may the first row of a triangle.
    if rows[words].numbers == 1 and rows[words].texts and words + 1 < len(rows):
        starts.append(words + 1)
    for start in starts:
        first, body = rows[start], rows[start:]
        if len(body) > 1 and (_could_be_labels(first, body[1:]) or names_points(first.filled)):
            yield from with_or_without_side(first.filled, body[1:])
        yield from with_or_without_side(rows[start - 1].filled if start else [], body)


def _could_be_labels(first: Row, below: list[Row]) -> bool:
    numbers = first.values[first.kinds > cells.TEXT]
    if is_index(numbers):
        # A row of distances can also run 0, 1, 2; but then the diagonal below it has zeros too.
        no_zeros = not any((row.values == 0).any() for row in below)
        square = len(below) == len(numbers)
        return first.kind(0) <= cells.TEXT or numbers[0] == 1 or square or no_zeros
    # Distances also repeat down the first column, but after a 0 in the corner.
    corner_is_free = first.kind(0) <= cells.TEXT or len(first) == len(below)
    whole = (numbers == numbers.round()).all()
    return corner_is_free and whole and _alike(first.filled, [row.cell(0) for row in below])


def _alike(top: Sequence[str], side: Sequence[str]) -> bool:
    """Most of them agree, so a slip in one label can be reported as that."""
    across, down = (set(map(cells.key, each)) for each in (top, side))
    return len(top) >= len(side) and 2 * len(across & down) > len(down)


def _read(grid: Grid, layout: _Layout) -> _Candidate:
    picks = [(row, _figures_in(grid, row, layout.labelled)) for row in layout.rows]
    picks = [(row, columns) for row, columns in picks if len(columns)]
    if not picks:
        raise WgtError("no distances found", "nenhuma distancia encontrada")
    shape = _shape(grid, picks, layout.labelled)
    m = len(picks)
    square = np.zeros((m, m))
    filled = {
        "full": np.ones((m, m), bool),
        "no diagonal": ~np.eye(m, dtype=bool),
        "lower": np.tri(m, dtype=bool),
        "upper": np.tri(m, dtype=bool).T,
    }[shape]
    notices: list[Phrase] = []
    quiet = copy(grid)
    quiet.reading = replace(grid.reading, notify=notices.append)
    figures = Figures(quiet, "distance", picks)
    bare = shape == "full" and m == len(grid.rows) and not layout.labelled
    settle([figures], as_we_write=bare and grid.delimiter == ",")
    square[filled] = figures.values
    if np.isin(square.diagonal(), (0, INFINITY)).all():
        np.fill_diagonal(square, 0)
    elif shape in ("lower", "upper"):  # a triangle without its diagonal
        square = np.pad(square, ((1, 0), (0, 1)) if shape == "lower" else ((0, 1), (1, 0)))
    check_point_count(len(square))
    if not (np.triu(square).any() and np.tril(square).any()):
        square = square + square.T
    return _Candidate(check_distances(square), layout, shape, notices)


def _is_gap(cell: str) -> bool:
    """People put these where no distance goes."""
    return cell in ("x", "X") or cells.is_dash(cell)


def _figures_in(grid: Grid, row: Row, labelled: bool) -> Ints:
    texts = row.cells
    for column in np.flatnonzero(row.kinds == cells.TEXT).tolist():
        if column >= labelled and not _is_gap(texts[column]):
            raise grid.not_a_number(row, column)
    return np.flatnonzero(row.kinds[labelled:] > cells.TEXT) + labelled


def _shape(grid: Grid, picks: list[tuple[Row, Ints]], labelled: bool) -> str:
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
            ).at(grid.place(row.line))
    return shape


def _in_order_of(points: Xyp | None, found: _Candidate, grid: Grid) -> Floats:
    """Where the labels tell which point each row is, follow them."""
    side, top = found.labels()
    if side and top:
        across, down = ([cells.key(label or "") for label in each] for each in (top, side))
        if any(a != b and a in down for a, b in zip(across, down, strict=True)):
            raise WgtError(
                "the rows and the columns are labelled in different orders",
                "os rotulos das linhas e das colunas estao em ordens diferentes",
            )
    if points is None or not (side or top):
        return found.dist
    labels = next((each for each in (side, top) if each and matched(points, each)), side or top)
    order = order_by_labels(points, labels, grid.reading.notify)
    return found.dist[np.ix_(order, order)]
