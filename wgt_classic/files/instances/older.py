"""The layouts of OR-Library and of Taillard, read into the fields of a VRPLIB instance."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from wgt_classic.errors import WgtError
from wgt_classic.files.reading import Notify
from wgt_classic.files.text import line_place, lines
from wgt_classic.frota import check_type_count
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats, parse_number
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

Lines = Iterator[tuple[int, str]]


def older_fields(text: str, notify: Notify) -> dict[str, Any] | None:
    """None if the text is in neither layout."""
    rows = ((n, line.strip()) for n, line in enumerate(lines(text), start=1) if line.strip())
    if _OR_LIBRARY.match(text):
        return _or_library(rows)
    return _taillard(rows, notify) if _TAILLARD.match(text) else None


def _or_library(rows: Lines) -> dict[str, Any]:
    """Customers, capacity, route limit and service time; the depot; then x, y and demand."""
    customers, capacity, limit, service = _numbers(rows, 4)
    depot = [*_numbers(rows, 2), 0]
    points = np.array([depot, *(_numbers(rows, 3) for _ in range(_size(customers) - 1))])
    if extra := next((row for row in rows if row[1].upper() != "EOF"), None):
        raise WgtError(
            f"the first line counts {customers:g} customers, but there are more rows",
            f"a primeira linha conta {customers:g} clientes, mas ha mais linhas",
        ).at(line_place(extra[0]))
    fields = _fields(points) | {"capacity": capacity, "service_time": service}
    return fields | ({"distance": limit} if 0 < limit < _NO_LIMIT else {})


def _taillard(rows: Lines, notify: Notify) -> dict[str, Any]:
    """Customers; numbered rows of x, y and demand; the vehicle types; then remarks."""
    rows = (row for row in rows if not row[1].startswith("//"))
    n = _size(_numbers(rows, 1)[0])
    fields = _fields(np.array([_numbers(rows, 4)[1:] for _ in range(n)]))
    rest, types = list(rows), list[list[float]]()
    count = None
    if rest and rest[0][1].isdecimal():
        count = check_type_count(int(rest.pop(0)[1][:9]))
    while len(types) < count if count else rest and re.match(r"v\s|[0-9]", rest[0][1]):
        numbered = [(line, re.sub(r"^v\s*[0-9]+\s", "", text)) for line, text in rest[:1]]
        types.append(_numbers(iter(numbered), 4))
        del rest[0]
    if rest:
        notice = Phrase("from here on, remarks are passed over", "daqui em diante, so comentarios")
        notify(notice.at(line_place(rest[0][0])))
    if not types:
        return fields
    vehicles = np.repeat(types, [int(min(max(each[3], 0), n)) for each in types], axis=0)
    names = "capacity", "vehicles_fixed_cost", "vehicles_unit_distance_cost"
    return fields | dict(zip(names, vehicles.T, strict=False))


def _size(customers: float) -> int:
    return check_point_count(int(min(customers, 1e9)) + 1)


def _fields(points: Floats) -> dict[str, Any]:
    return {
        "edge_weight_type": "EXACT_2D",
        "dimension": len(points),
        "node_coord": points[:, :2],
        "demand": points[:, 2],
    }


def _numbers(rows: Lines, count: int) -> list[float]:
    line, text = next(rows, (0, ""))
    if not line:
        raise WgtError(
            "the file ends before all the rows that it announces",
            "o arquivo termina antes de todas as linhas que anuncia",
        )
    try:
        if len(words := text.split()) != count:
            raise WgtError(
                f"{count} number(s) belong here, not {len(words)}",
                f"aqui cabem {count} numero(s), e nao {len(words)}",
            )
        return [parse_number(word) for word in words]
    except WgtError as error:
        raise error.at(line_place(line)) from None
