"""Rows of totals. Such a row has no place of its own, and adds up."""

import math
import re
from collections.abc import Sequence, Set

from wgt_classic.common.language import _
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.grid import Row
from wgt_classic.files.tables.schema.builder import SchemaBuilder
from wgt_classic.files.tables.schema.rows import NO_DATA

_TOTAL = re.compile(
    r"(grand |sub-?)?(total|totals|totais|totales|sum|soma|suma)( geral| general)?:?", re.IGNORECASE
)
LEFT_OUT = _("this row of totals is left out; rename it if it is not one")
_ROUNDING = 1e-4  # a spreadsheet shows a sum to fewer digits than it holds


def is_total(cell: str) -> bool:
    return bool(_TOTAL.fullmatch(cell))


def leave_out_totals(
    table: SchemaBuilder, amount: int, place: Sequence[int] = (), kept_lines: Set[int] = frozenset()
) -> None:
    """Leave out the rows of totals.

    `amount` is the column of demands or capacities, and `place` has those of the coordinates.
    """
    above: list[Row] = []
    since_subtotal: list[Row] = []
    for row in list(table.rows):
        may_be_totals = _is_called_total(row, place) or _is_unnamed(
            row, above or table.rows[1:], place
        )
        if row.line in kept_lines or not may_be_totals:
            is_totals = False
        else:
            others = [each for each in table.rows if each is not row]
            is_totals = _sums_up(table, row, [since_subtotal, above, others], amount, place)
        if is_totals:
            table.leave_out(row, "totals", LEFT_OUT)
            since_subtotal = []
        else:
            above.append(row)
            since_subtotal.append(row)
    if not table.rows:
        raise table.grid.not_understood(NO_DATA)


def _sums_up(
    table: SchemaBuilder, row: Row, groups: list[list[Row]], amount: int, place: Sequence[int]
) -> bool:
    """Whether the row totals one of these groups of rows."""
    summed = [group for group in groups if _is_sum(row, group, amount)]
    if not _is_called_total(row, place):
        return any(len(group) > 1 for group in summed)
    if _has_place(row, groups, place):
        if any(len(group) > 2 for group in summed):
            table.caution(
                _(
                    "this row is called a total, but it has coordinates, so it is read as a "
                    "customer"
                ),
                row,
            )
        return False
    if summed or not row.cell(amount) or cells.is_dash(row.cell(amount)):
        return True
    if row is not table.rows[-1]:
        return False
    if "available" in table.positions and _is_sum(row, groups[-1], table.positions["available"]):
        return True  # a fleet's total capacity counts each type several times
    raise table.refusal(_("this row is called a total, but does not add up"), row)


def _is_called_total(row: Row, place: Sequence[int]) -> bool:
    """Whether the row's first text calls it a total.

    A later cell may say "total" of a payment, so it counts only if the row has no place.
    """
    texts = [cell for column, cell in enumerate(row.cells) if row.form(column) == cells.TEXT]
    if _is_placeless(row, place):
        return any(map(is_total, texts))
    return bool(texts) and is_total(texts[0])


def _is_unnamed(row: Row, others: list[Row], place: Sequence[int]) -> bool:
    """Whether the row lacks the place that the others have, or, with no places, their names."""
    if row.texts:
        return False
    if place:
        return _is_placeless(row, place)
    if not others or not all(each.texts for each in others):
        return False
    # A number where the others have their names is a name too, unless it counts them.
    name = others[0].forms.index(cells.TEXT)
    return not row.has_figure(name) or row.figure(name).value in (len(others), len(others) - 1)


def _is_placeless(row: Row, place: Sequence[int]) -> bool:
    return bool(place) and not any(map(row.has_figure, place))


def _has_place(row: Row, groups: list[list[Row]], place: Sequence[int]) -> bool:
    """Whether the row has a place.

    Coordinates that were summed or averaged with the rest are none.
    """
    if not place or not all(map(row.has_figure, place)):
        return False
    return not any(
        all(_is_sum(row, group, column, share) for column in place)
        for group in groups
        if group
        for share in (1, 1 / len(group))
    )


def _is_sum(row: Row, group: Sequence[Row], column: int, share: float = 1) -> bool:
    """Whether the figure is the others' sum, whichever way 1.200 is read: that is settled later."""
    if not group or not row.has_figure(column):
        return False
    for scale in (1, 1000):
        total = math.fsum(_value(each, column, scale) for each in group)
        if math.isclose(_value(row, column, scale), total * share, rel_tol=_ROUNDING):
            return True
    return False


def _value(row: Row, column: int, scale: int) -> float:
    if not row.has_figure(column):
        return 0
    value, form, __ = row.figure(column)
    return value * scale if form >= cells.MAYBE_POINT else value
