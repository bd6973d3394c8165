"""Is 1.200 a decimal, or twelve hundred? docs/formats.md states these rules in the same order."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from wgt_classic.common.language import _
from wgt_classic.files.doubts import Doubt
from wgt_classic.files.read_options import Decimal, ReadOptions
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.grid import Grid
from wgt_classic.files.tables.numbers import Numbers
from wgt_classic.files.tables.schema.builder import SchemaBuilder

_PROOFS: dict[int, Decimal] = {cells.POINT: "point", cells.COMMA: "comma"}
_TWO_WAY: dict[int, Decimal] = {cells.MAYBE_POINT: "point", cells.MAYBE_COMMA: "comma"}
_OTHER: dict[Decimal, Decimal] = {"point": "comma", "comma": "point"}
_BY_SEPARATOR: dict[str, Decimal] = {",": "point", " ": "point", ";": "comma"}
_FIGURE_OF_ROLE = {"x": "coordinates", "y": "coordinates"}
_ALWAYS_DECIMAL = "lat", "lon"


@dataclass(frozen=True)
class DecimalContext:
    """This is what the rest of the file tells of its decimal mark."""

    grid: Grid
    options: ReadOptions
    is_ours: bool  # laid out as WGT writes it
    proved_marks: frozenset[Decimal] = frozenset()  # by numbers such as 2.5, in any column
    has_thousands: bool = False  # in any column


class Digits:
    """This is what the numbers of one figure, such as the demand, tell of themselves."""

    def __init__(self, figure: str, numbers: Numbers) -> None:
        self.figure = figure
        self.proved_marks = {mark for form, mark in _PROOFS.items() if numbers.has(form)}
        self.written_marks = [mark for form, mark in _TWO_WAY.items() if numbers.has(form)]
        self.first = next(numbers.two_way_cells(), None)
        self.texts = {text for _, _, text in numbers.two_way_cells()}
        self.largest_whole = np.abs(numbers.values[numbers.forms == cells.UNMARKED]).max(initial=0)

    @property
    def has_hundreds(self) -> bool:
        return bool(self.largest_whole >= 100)

    @property
    def has_final_zero(self) -> bool:
        """Whether a doubtful number ends in 0.

        Whoever writes 800 with no decimals would write 1.2, and not 1.200.
        """
        return any(re.search(r"[.,]\d\d0", text) for text in self.texts)

    def shows_thousands(self, separator: str) -> bool:
        if self.figure == "coordinates":
            return False
        if self.figure != "variable" and any(map(cells.is_money, self.texts)):
            return True
        by_separator = _BY_SEPARATOR.get(separator)
        is_against_separator = by_separator is not None and by_separator not in self.written_marks
        return self.has_hundreds and (self.has_final_zero or is_against_separator)

    @property
    def hints_at_thousands(self) -> bool:
        """Whether the sizes of the plain numbers suggest that the doubtful ones are thousands.

        So 800 does beside 1.125, and 40 beside 1.200.
        """
        if self.figure == "coordinates":
            return self.has_hundreds and all(text.endswith("0") for text in self.texts)
        return self.has_hundreds or (self.largest_whole >= 10 and self.has_final_zero)


def settle_decimals(
    table: SchemaBuilder, roles: Sequence[str], our_header: Sequence[str] = ()
) -> None:
    """Give each of these roles its decimal mark, where one of its numbers reads in two ways."""
    figures: dict[str, list[str]] = {}
    for role in roles:
        if role in table.positions:
            figures.setdefault(_FIGURE_OF_ROLE.get(role, role), []).append(role)
    digits = {
        figure: Digits(figure, Numbers.in_columns(table.rows, [table.positions[r] for r in own]))
        for figure, own in figures.items()
    }
    doubtful = [
        each for each in digits.values() if each.first and each.figure not in _ALWAYS_DECIMAL
    ]
    context = DecimalContext(
        table.grid,
        table.options,
        is_ours=bool(our_header) and table.has_our_header(our_header),
        proved_marks=frozenset(mark for each in digits.values() for mark in each.proved_marks),
        has_thousands=any(each.shows_thousands(table.grid.delimiter) for each in doubtful),
    )
    for each in doubtful:
        if mark := decimal_mark(each, context):
            table.decimals.update(dict.fromkeys(figures[each.figure], mark))


def decimal_mark(digits: Digits, context: DecimalContext) -> Decimal | None:
    """Give a figure's decimal mark, or None if no number reads in two ways or the user must say."""
    if digits.first is None:
        return None
    row, column, shown = digits.first
    written = _TWO_WAY[row.figure(column).form]
    words = {
        "shown": shown,
        "whole": re.sub("[.,]", "", shown),
        "figure": digits.figure,
        "written": written,
        "other": _OTHER[written],
    }
    place = context.grid.place(row.line, column)
    chosen = context.options.decimals.get(digits.figure)
    if len(digits.proved_marks) == 1:
        (proved,) = digits.proved_marks
        asked = chosen or context.options.decimal
        if asked and asked != proved:
            notice = _("--decimal does not apply to {shown}: its column shows the other mark")
            context.options.notify(notice.filled(**words).at(place))
        return proved
    if chosen:
        return chosen
    mark = context.options.decimal or _mark_by_rule(digits, context, written)
    if mark is None:
        question = _(
            "{shown} is ambiguous: a decimal, or {whole}? It depends on the decimal mark", **words
        ).at(place)
        context.options.doubt(
            Doubt(question, "--decimal", f"{digits.figure}=", _("point or comma"))
        )
    elif mark != written:
        if not context.options.decimal or digits.figure == "coordinates":
            context.options.notify(
                _(
                    "{shown} is read as {whole}; for a decimal, give --decimal {figure}={written}",
                    **words,
                ).at(place)
            )
    elif not (context.options.decimal or context.proved_marks or digits.figure == "coordinates"):
        context.options.notify(
            _(
                "{shown} is read as a decimal; for thousands, give --decimal {figure}={other}",
                **words,
            ).at(place)
        )
    return mark


def _mark_by_rule(digits: Digits, context: DecimalContext, written: Decimal) -> Decimal | None:
    """Give the decimal mark, where the first doubtful number is `written` with one.

    None is a doubt.
    """
    separator, other = context.grid.delimiter, _OTHER[written]
    if len(digits.written_marks) > 1:  # 1.200 and 1,200 in one column
        return next(iter(context.proved_marks)) if len(context.proved_marks) == 1 else None
    if context.proved_marks == {other}:
        return other
    if context.is_ours and separator == "," and written == "point" and not digits.has_final_zero:
        return written
    if digits.shows_thousands(separator):
        is_contradicted = context.proved_marks or digits.largest_whole >= 1000
        return None if is_contradicted else other
    if digits.hints_at_thousands:
        return None
    if context.proved_marks:
        return written if context.proved_marks == {written} else None
    if context.has_thousands and digits.figure != "coordinates":
        return None
    return written if _BY_SEPARATOR.get(separator) == written else None
