"""The layouts of OR-Library and of Taillard, read into the fields of a VRPLIB instance.

Solomon's layout is known too, so that it can be refused for what it is.
"""

import re
from collections.abc import Iterator
from itertools import takewhile
from typing import Any

import numpy as np

from wgt_classic.common.errors import WgtError, errors_at
from wgt_classic.common.language import Notify, _, ngettext
from wgt_classic.common.reals import Floats, parse_number
from wgt_classic.files.instances.keywords import KIND_LISTS, TIME_WINDOWS, unmodelled
from wgt_classic.files.text import line_place, lines
from wgt_classic.frota import check_type_count
from wgt_classic.xyp import check_point_count

_NO_LIMIT = 999_999  # OR-Library's route limit, where there is none
_N = r"[-+]?[0-9]+\.?[0-9]*"
_NEXT = r"[ \t]*[\r\n]\s*"


def _row(numbers: int) -> str:
    return r"[ \t]+".join([_N] * numbers) + _NEXT


_OR_LIBRARY = re.compile(rf"\s*{_row(4)}{_row(2)}{_N}[ \t]+{_N}[ \t]+{_N}")
_TAILLARD = re.compile(
    rf"\s*[0-9]+{_NEXT}(?=0\s){_row(4)}(?=1\s){_N}[ \t]+{_N}[ \t]+{_N}[ \t]+{_N}"
)
_SOLOMON = re.compile(r"^\s*CUST(OMER)?\s*NO\.?\s.*(READY|DUE)", re.MULTILINE | re.IGNORECASE)


NumberedLines = Iterator[tuple[int, str]]


def older_fields(text: str, notify: Notify) -> dict[str, Any] | None:
    """Read an instance in an older layout, or give None if the text is in neither."""
    rows = ((n, line.strip()) for n, line in enumerate(lines(text), start=1) if line.strip())
    if _SOLOMON.search(text[:1000]):
        raise unmodelled(_("Solomon's instances"), TIME_WINDOWS)
    if _OR_LIBRARY.match(text):
        return _or_library(rows)
    return _taillard(rows, notify) if _TAILLARD.match(text) else None


def _or_library(rows: NumberedLines) -> dict[str, Any]:
    """Read customers, capacity, route limit and service time; the depot; then x, y and demand."""
    customers, capacity, limit, service = _numbers(rows, 4)
    depot = [*_numbers(rows, 2), 0]
    points = np.array([depot, *(_numbers(rows, 3) for _ in range(_size(customers) - 1))])
    if extra := next((row for row in rows if row[1].upper() != "EOF"), None):
        raise WgtError(
            _(
                "the first line counts {customers:g} customers, but there are more rows",
                customers=customers,
            )
        ).at(line_place(extra[0]))
    fields = _fields(points) | {"capacity": capacity, "service_time": service}
    return fields | ({"distance": limit} if 0 < limit < _NO_LIMIT else {})


def _taillard(rows: NumberedLines, notify: Notify) -> dict[str, Any]:
    """Read the customers; numbered rows of x, y and demand; the vehicle types; then remarks."""
    rows = (row for row in rows if not row[1].startswith("//"))
    n = _size(_numbers(rows, 1)[0])
    fields = _fields(np.array([_numbers(rows, 4)[1:] for _ in range(n)]))
    rest = list(rows)
    if rest and rest[0][1].isdecimal():
        count = check_type_count(int(rest.pop(0)[1][:9]))
    else:
        count = len(list(takewhile(lambda row: re.match(r"v\s|[0-9]", row[1]), rest)))
    type_rows = iter(rest)
    types = [_vehicle_type(type_rows) for _ in range(count)]
    if remark := next(type_rows, None):
        notice = _("from here on, remarks are passed over")
        notify(notice.at(line_place(remark[0])))
    if not types:
        return fields
    return fields | dict(zip(map(str.lower, KIND_LISTS), np.transpose(types), strict=True))


def _vehicle_type(rows: NumberedLines) -> list[float]:
    """Read a type's capacity, fixed cost, variable cost and the number available.

    The row may start with "v" and its number. With five columns, the fourth is a least number.
    """
    line, text = next(rows, (0, ""))
    text = re.sub(r"^v\s*[0-9]+\s", "", text)
    if len(text.split()) != 5:
        return _numbers(iter([(line, text)]), 4)
    *figures, least, most = _numbers(iter([(line, text)]), 5)
    if least:
        raise unmodelled(
            _("a least number of vehicles"),
            ngettext(
                "this type must be used {count} time",
                "this type must be used {count} times",
                count=least,
            ),
        ).at(line_place(line))
    return [*figures, most]


def _size(customers: float) -> int:
    return check_point_count(int(min(customers, 1e9)) + 1)


def _fields(points: Floats) -> dict[str, Any]:
    return {
        "edge_weight_type": "EXACT_2D",
        "dimension": len(points),
        "node_coord": points[:, :2],
        "demand": points[:, 2],
    }


def _numbers(rows: NumberedLines, count: int) -> list[float]:
    line, text = next(rows, (0, ""))
    if not line:
        raise WgtError(_("the file ends before all the rows that it announces"))
    with errors_at(line_place(line)):
        if len(words := text.split()) != count:
            raise WgtError(
                ngettext(
                    "{count} number belongs here, not {found}",
                    "{count} numbers belong here, not {found}",
                    count=count,
                    found=len(words),
                )
            )
        return [parse_number(word) for word in words]
