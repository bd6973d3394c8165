"""The ways in which a grid could be split into a title, labels and distances.

Labels can be numbers, so there may be several. `matrix.py` tries each of them.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _, ngettext
from wgt_classic.common.reals import INFINITY, Floats, Ints
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.grid import Grid, Row, is_index
from wgt_classic.files.tables.matrix_layout import MatrixLayout, Shape, filled_cells, laid_out
from wgt_classic.files.tables.numbers import Numbers

NamesPoints = Callable[[Sequence[str]], bool]

_FAR_LARGER = 10  # times the longest distance, for a triangle's edge to count as its diagonal


class Split(NamedTuple):
    top: list[Row]  # the rows that may label the columns
    body: list[Row]
    label_columns: int  # at the start of each row of the body


def splits(rows: list[Row], names_points: NamesPoints) -> Iterator[Split]:
    """List every plausible split of the grid, the one with most labels first."""
    first = next(index for index, row in enumerate(rows) if row.figure_count)
    starts = [first]
    # A title may hold one number, as a year does; so may the first row of a triangle.
    if rows[first].figure_count == 1 and rows[first].texts and first + 1 < len(rows):
        starts.append(first + 1)
    for start in starts:
        above, head, below = rows[max(0, start - 2) : start], rows[start], rows[start + 1 :]
        if len(below) > 1 and not below[0].figure_count and below[0].texts > 1:  # codes, then names
            yield from _by_label_columns([head, below[0]], below[1:], names_points)
        elif below and (_could_be_labels(head, below) or names_points(head.filled)):
            yield from _by_label_columns([*above[-1:], head], below, names_points)
        yield from _by_label_columns(above, rows[start:], names_points)


def layout_of(grid: Grid, split: Split) -> MatrixLayout:
    picks = [(row, _distances_in(grid, row, split.label_columns)) for row in split.body]
    picks = [(row, columns) for row, columns in picks if len(columns)]
    if not picks:
        raise WgtError(_("no distances found"))
    shape, numbers = _shape(grid, picks, split.label_columns), Numbers(picks)
    square = laid_out(numbers.values, shape, len(picks))
    return MatrixLayout(numbers, shape, _has_diagonal(square, shape))


def is_gap(cell: str) -> bool:
    """Whether the cell is what people put where no distance goes."""
    return cell.lower() in ("x", "inf", "∞") or cells.is_dash(cell)


def _by_label_columns(
    top: list[Row], body: list[Row], names_points: NamesPoints
) -> Iterator[Split]:
    firsts = [row.cell(0) for row in body]
    values = [row.values[0] for row in body]
    is_counted = is_index(values) or is_index([value - 1 for value in values])
    is_named = _is_mostly_text(body, 0)
    if _is_mostly_text(body, 1) and len(body) > 1:
        yield Split(top, body, 2)
        return
    if is_named or is_counted or names_points(firsts) or any(_agree(row, firsts) for row in top):
        yield Split(top, body, 1)
        if all(len(row) == len(body) + 2 for row in body):
            yield Split(top, body, 2)
    if not is_named:
        yield Split(top, body, 0)


def _is_mostly_text(rows: list[Row], column: int) -> bool:
    texts = sum(row.form(column) == cells.TEXT and not is_gap(row.cell(column)) for row in rows)
    return 2 * texts > len(rows)


def _could_be_labels(head: Row, below: list[Row]) -> bool:
    numbers = [head.values[column] for column in range(len(head)) if head.has_figure(column)]
    has_corner = not head.has_figure(0)
    if is_index(numbers):
        # A row of distances can also run 0, 1, 2; but then the diagonal below it has zeros too.
        has_zeros_below = any(0 in row.values for row in below)
        return has_corner or numbers[0] == 1 or len(below) == len(numbers) or not has_zeros_below
    # Distances also repeat down the first column, but after a 0 in the corner.
    if not has_corner and len(head) != len(below):
        return False
    are_whole = all(number.is_integer() for number in numbers)
    return are_whole and _agree(head, [row.cell(0) for row in below])


def _agree(top: Row, side: Sequence[str]) -> bool:
    """Whether most of the labels agree. A slip in one label can then be reported as that."""
    across, down = set(map(cells.key, top.filled)), set(map(cells.key, side))
    return len(top.filled) >= len(side) and 2 * len(across & down) > len(down)


def _distances_in(grid: Grid, row: Row, label_columns: int) -> Ints:
    """List the columns of this row that hold a distance."""
    forms = np.frombuffer(row.forms, np.uint8)[label_columns:]
    for column in (np.flatnonzero(forms == cells.TEXT) + label_columns).tolist():
        if not is_gap(row.cell(column)):
            raise grid.not_a_number(row, column)
    return np.flatnonzero(forms > cells.TEXT) + label_columns


def _shape(grid: Grid, picks: list[tuple[Row, Ints]], label_columns: int) -> Shape:
    """Find the shape that most rows fit. Every row must then fit it."""
    size = len(picks)
    counts = np.array([len(columns) for _, columns in picks])
    shapes: list[Shape] = ["lower", "upper", "full", "no diagonal"]
    expected = {shape: filled_cells(shape, size).sum(axis=1) for shape in shapes}
    shape = max(shapes, key=lambda each: int((counts == expected[each]).sum()))
    for index, (row, columns) in enumerate(picks):
        fills_the_diagonal = shape == "no diagonal" and index + label_columns in columns
        if len(columns) != expected[shape][index] or fills_the_diagonal:
            rows = ngettext("{count} row", "{count} rows", count=size)
            misfit = ngettext(
                "{count} distance does not fit a full or triangular matrix of {rows}",
                "{count} distances do not fit a full or triangular matrix of {rows}",
                count=len(columns),
                rows=rows,
            )
            raise WgtError(misfit).at(grid.place(row.line))
    return shape


def _has_diagonal(square: Floats, shape: Shape) -> bool:
    """Whether the diagonal has zeros, or one number throughout that is larger than any distance."""
    diagonal = square.diagonal()
    if 0 in diagonal:
        return bool(np.isin(diagonal, (0, INFINITY)).all())
    figure = diagonal[0]
    if len(square) == 1 or (diagonal != figure).any():
        return False
    others = square[~np.eye(len(square), dtype=bool)]
    longest = others[others != figure].max(initial=0)
    if figure <= longest * (1 if shape == "full" else _FAR_LARGER):
        return False
    if figure not in others:
        return True
    if longest == 0:  # every distance is this figure, so nothing marks it as special
        return False
    raise WgtError(
        _(
            "{figure:.8g} is on the diagonal, and also seems to stand for missing roads: give "
            "each of those the length of the way round",
            figure=figure,
        )
    )
