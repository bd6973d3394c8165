"""A caller's argument is taken where it has one clear meaning, and else refused."""

import math
import reprlib
from collections import Counter
from collections.abc import Iterable, Mapping, Set
from itertools import chain
from numbers import Integral
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from wgt_classic.common.errors import WgtError, printable
from wgt_classic.common.language import Words, _, first_few

Wanted = TypeVar("Wanted")

_SINGLE_PRECISION = 2e-7  # the share by which rounding may part the two directions


def refusal(name: Words, wanted: Words, value: object) -> WgtError:
    return WgtError(
        _(
            "{name} must be {wanted}, not {value}",
            name=name,
            wanted=wanted,
            value=reprlib.repr(value),
        )
    )


def of_class(value: object, wanted: type[Wanted], name: str) -> Wanted:
    if not isinstance(value, wanted):
        raise refusal(name, _("of the class {name}", name=wanted.__name__), value)
    return value


def optional(value: object, wanted: type[Wanted], name: str) -> Wanted | None:
    return None if value is None or value is False else of_class(value, wanted, name)


def is_one_of(value: object, choices: Iterable[str]) -> bool:
    return isinstance(value, str) and value in choices


def as_flag(value: Any, name: str) -> bool:
    if value is not None and not isinstance(value, Integral | np.bool_):
        raise refusal(name, _("True or False"), value)
    return bool(value)


def as_number(value: Any, name: Words) -> float:
    try:
        if not isinstance(value, complex) and not getattr(value, "ndim", 0):
            return float(value)
    except (TypeError, ValueError, OverflowError):
        pass
    raise refusal(name, _("a number"), value)


def as_whole(value: Any, name: Words) -> int:
    """Take a whole number. So 2.0 is 2, but 1.9 is refused."""
    if isinstance(value, (int, Integral)):  # int is tried first, since that is much quicker
        return int(value)
    if not as_number(value, name).is_integer():
        raise refusal(name, _("a whole number"), value)
    return int(float(value))


def as_list(values: Any, name: str) -> list[Any]:
    """Make a list of anything with an order: a tuple, an array, a table's column or a generator."""
    try:
        if not isinstance(values, str | bytes | Set | Mapping):
            return list(values)
    except TypeError:
        pass
    raise refusal(name, _("a list"), values)


def as_numbers(values: Any, name: str) -> NDArray[np.float64]:
    try:
        array = np.asarray(values if hasattr(values, "ndim") else as_list(values, name))
        if not np.iscomplexobj(array):
            return array.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        pass
    raise refusal(name, _("numbers, in rows of one length"), values)


def as_matrix(values: object) -> NDArray[np.float64]:
    """Check distances for Opt2, which might never end on any that are negative or one-way."""
    dist = as_numbers(values, "dist")
    if dist.ndim == 2 and dist.shape == dist.T.shape and (dist >= 0).all():
        if np.array_equal(dist, dist.T):
            return dist
        if np.allclose(dist, dist.T, rtol=_SINGLE_PRECISION, atol=0):
            return np.minimum(dist, dist.T)
    raise refusal("dist", _("a symmetric matrix, with no negative distance"), values)


def as_text(value: object) -> str:
    """Take a name. A number serves as a name. None, or the NaN of an empty cell, is no name."""
    is_empty = value is None or (isinstance(value, float) and math.isnan(value))
    return "" if is_empty else printable(str(value))


def as_texts(values: object, name: str) -> tuple[str, ...]:
    return () if values is None else tuple(map(as_text, as_list(values, name)))


def as_points(values: object, name: str, count: int | None = None) -> NDArray[np.intp]:
    """Check indexes into `count` points, none of them twice. Without `count`, all must be there."""
    points = as_numbers(values, name)
    count = points.size if count is None else count
    are_sound = points.ndim == 1 and count > 0 and np.isin(points, np.arange(count)).all()
    if not are_sound or len(set(points.tolist())) < len(points):
        raise refusal(
            name,
            _("a list of different points, each from 0 to {last}", last=max(count, 1) - 1),
            values,
        )
    return points.astype(np.intp)


def as_ring(values: object, count: int) -> NDArray[np.intp]:
    """Check a round for Opt2. It may leave points out, as one trip does."""
    ring = as_points(values, "tour", count)
    if len(ring) < 2:
        raise refusal("tour", _("a list of at least two points"), values)
    return ring


def as_tour(values: object, count: int) -> NDArray[np.intp]:
    """Check a giant tour, which holds every point once."""
    tour = as_points(values, "tour", count)
    if len(tour) < count:
        missing = np.setdiff1d(np.arange(count), tour).tolist()
        words = _("a tour holds every point once, and this one lacks {points}")
        raise WgtError(words.filled(points=first_few(list(map(str, missing)))))
    return tour


def as_tour_from_the_depot(values: object, count: int) -> NDArray[np.intp]:
    tour = as_tour(values, count)
    if tour[0] != 0:
        raise refusal("tour", _("a tour that starts at the depot, 0"), values)
    return tour


def as_trips(values: object, count: int) -> list[list[int]]:
    """Check trips among `count` points. They may leave customers out, but share none."""
    trips: list[list[int]] = [
        as_points(trip, "trip", count).tolist() for trip in as_list(values, "trips")
    ]
    for trip in trips:
        if not trip or 0 in trip:
            raise refusal("trip", _("a list of customers, without the depot, 0"), trip)
    for customer, visits in Counter(chain(*trips)).most_common(1):
        if visits > 1:
            raise WgtError(_("customer {customer} is in more than one trip", customer=customer))
    return trips
