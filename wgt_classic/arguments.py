"""What a caller gives to the library: taken where it has one clear meaning, and else refused."""

import math
import reprlib
from collections.abc import Iterable, Mapping, Set
from numbers import Integral
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from wgt_classic.errors import WgtError, printable
from wgt_classic.language import Phrase, Words

Wanted = TypeVar("Wanted")

_REFUSED = Phrase("{name} must be {wanted}, not {value}", "{name} deve ser {wanted}, e não {value}")
_NUMBER = Phrase("a number", "um número")
_NUMBERS = Phrase("numbers, in rows of one length", "números, em linhas do mesmo tamanho")
_WHOLE = Phrase("a whole number", "um número inteiro")
_FLAG = Phrase("True or False", "True ou False")
_LIST = Phrase("a list", "uma lista")
_MATRIX = Phrase("a symmetric matrix", "uma matriz simétrica")
_OF_CLASS = Phrase("of the class {name}", "da classe {name}")
_POINTS = Phrase(
    "a list of different points, each from 0 to {last}",
    "uma lista de pontos diferentes, cada um de 0 a {last}",
)
_WHOLE_TOUR = Phrase("a tour that starts at the depot, 0", "um roteiro que começa no depósito, 0")


def refusal(name: Words, wanted: Words, value: object) -> WgtError:
    return WgtError(*_REFUSED.filled(name=name, wanted=wanted, value=reprlib.repr(value)))


def of_class(value: object, wanted: type[Wanted], name: str) -> Wanted:
    if not isinstance(value, wanted):
        raise refusal(name, _OF_CLASS.filled(name=wanted.__name__), value)
    return value


def optional(value: object, wanted: type[Wanted], name: str) -> Wanted | None:
    return None if value is None or value is False else of_class(value, wanted, name)


def is_one_of(value: object, choices: Iterable[str]) -> bool:
    return isinstance(value, str) and value in choices


def as_flag(value: Any, name: str) -> bool:
    if value is not None and not isinstance(value, Integral | np.bool_):
        raise refusal(name, _FLAG, value)
    return bool(value)


def as_number(value: Any, name: Words) -> float:
    try:
        if not isinstance(value, complex) and not getattr(value, "ndim", 0):
            return float(value)
    except (TypeError, ValueError, OverflowError):
        pass
    raise refusal(name, _NUMBER, value)


def as_whole(value: Any, name: Words) -> int:
    """2.0 is 2, but 1.9 is refused."""
    if isinstance(value, Integral):
        return int(value)
    if not as_number(value, name).is_integer():
        raise refusal(name, _WHOLE, value)
    return int(float(value))


def as_list(values: Any, name: str) -> list[Any]:
    """From anything that has an order: a tuple, an array, a column of a table or a generator."""
    try:
        if not isinstance(values, str | bytes | Set | Mapping):
            return list(values)
    except TypeError:
        pass
    raise refusal(name, _LIST, values)


def as_numbers(values: Any, name: str) -> NDArray[np.float64]:
    try:
        array = np.asarray(values if hasattr(values, "ndim") else as_list(values, name))
        if not np.iscomplexobj(array):
            return array.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        pass
    raise refusal(name, _NUMBERS, values)


def as_matrix(values: object) -> NDArray[np.float64]:
    """Distances for Opt2, which might never end on ones that differ by direction."""
    dist = as_numbers(values, "dist")
    if dist.ndim != 2 or dist.shape != dist.T.shape or not np.allclose(dist, dist.T):
        raise refusal("dist", _MATRIX, values)
    return dist


def as_text(value: object) -> str:
    """A number serves as a name. None, or the NaN of an empty cell, is no name."""
    is_empty = value is None or (isinstance(value, float) and math.isnan(value))
    return "" if is_empty else printable(str(value))


def as_texts(values: object, name: str) -> tuple[str, ...]:
    return () if values is None else tuple(map(as_text, as_list(values, name)))


def as_points(values: object, name: str, count: int | None = None) -> NDArray[np.intp]:
    """Indexes into `count` points, none of them twice. Without `count`, they are all there."""
    points = as_numbers(values, name)
    count = points.size if count is None else count
    are_sound = points.ndim == 1 and count > 0 and np.isin(points, np.arange(count)).all()
    if not are_sound or len(set(points.tolist())) < len(points):
        raise refusal(name, _POINTS.filled(last=max(count, 1) - 1), values)
    return points.astype(np.intp)


def as_tour(values: object, count: int) -> NDArray[np.intp]:
    """As Giro leaves it."""
    tour = as_points(values, "tour", count)
    if len(tour) < 2 or tour[0] != 0:
        raise refusal("tour", _WHOLE_TOUR, values)
    return tour
