"""Xyp: the points. X and Y place each one, P (peso) is its demand, and the first is the depot."""

from collections.abc import Mapping, Sequence
from copy import copy
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from wgt_classic.common.arguments import as_flag, as_numbers, as_texts
from wgt_classic.common.errors import WgtError
from wgt_classic.common.geography import LATITUDE, LONGITUDE
from wgt_classic.common.language import Phrase, _, joined, pgettext
from wgt_classic.common.reals import Quantity, frozen

MAX_POINTS = 2000

COORDINATE = Quantity(_("coordinate"), "any")
DEMAND = Quantity(pgettext("as the 1987 screens call it", "demand"))


class Xyp:
    """These are the depot, at index 0, and its customers.

    Each argument has one entry for each point.

    Args:
        x: The first coordinate, or the longitude.
        y: The second coordinate, or the latitude.
        p: The demand (peso). The depot's is 0.
        names: The user's own names, if there are any.
        geographic: Whether x and y are degrees, so that distances are great-circle km.
        codes: The user's own codes, if there are any.
        details: The user's other columns, by heading. They are only copied into what is saved.
    """

    def __init__(
        self,
        x: ArrayLike,
        y: ArrayLike,
        p: ArrayLike,
        names: Sequence[str] = (),
        geographic: bool = False,
        *,
        codes: Sequence[str] = (),
        details: Mapping[str, Sequence[str | float]] | None = None,
    ) -> None:
        self.geographic = as_flag(geographic, "geographic")
        self.x, self.y = frozen(as_numbers(x, "x")), frozen(as_numbers(y, "y"))
        self.p = frozen(as_numbers(p, "p"))
        self.names, self.codes = as_texts(names, "names"), as_texts(codes, "codes")
        self.details = dict(details or {})
        same_shape = self.p.ndim == 1 and self.x.shape == self.y.shape == self.p.shape
        words = self.names, self.codes, *self.details.values()
        if not same_shape or any(len(each) not in (0, len(self.p)) for each in words):
            raise WgtError(_("x, y, p and any names need one entry for each point"))
        check_point_count(len(self.p))
        for axis, values in zip(self.axes, (self.x, self.y), strict=True):
            axis.check_all(values, _point)
        DEMAND.check_all(self.p, _point)
        check_depot_demand(self.p[0])

    def __len__(self) -> int:
        return len(self.p)

    def __repr__(self) -> str:
        return f"<Xyp: {self.summary}>"

    @property
    def summary(self) -> str:
        return f"{len(self)} points with the depot, total demand {self.p.sum():.8g}"

    def corrected(self, i: int, x: float, y: float, p: float) -> Self:
        """Corrige: a copy in which point `i` has these figures."""
        changed, is_i = copy(self), np.arange(len(self)) == i
        changed.x, changed.y, changed.p = (
            frozen(np.where(is_i, new, old)) for new, old in ((x, self.x), (y, self.y), (p, self.p))
        )
        return changed

    def extended(self, x: float, y: float, p: float) -> "Xyp":
        """Digita: a copy with one more customer, who has no name or code."""
        return Xyp(
            np.append(self.x, x),
            np.append(self.y, y),
            np.append(self.p, p),
            (*self.names, "") if self.names else (),
            self.geographic,
            codes=(*self.codes, "") if self.codes else (),
            details={heading: (*cells, "") for heading, cells in self.details.items()},
        )

    def name(self, i: int) -> str | None:
        """Give a point's name. It is None also where the points are only called by their codes."""
        return (self.names[i] or None) if self.names and self.names != self.codes else None

    def code(self, i: int) -> str | None:
        return (self.codes[i] or None) if self.codes else None

    def label(self, i: int) -> str:
        """Give the point in the user's words, such as "Padaria (C-17)"; empty if it has none."""
        name, code = self.name(i), self.code(i)
        return f"{name} ({code})" if name and code and name != code else name or code or ""

    def called(self, i: int) -> Phrase:
        """Name a point for a message, as in "point 3 (Padaria)"."""
        label = self.name(i) or self.code(i)
        return joined([_point(i), f"({label})"], " ") if label else _point(i)

    @property
    def axes(self) -> tuple[Quantity, Quantity]:
        return (LONGITUDE, LATITUDE) if self.geographic else (COORDINATE, COORDINATE)

    @property
    def has_coordinates(self) -> bool:
        """Whether the points have coordinates. In CW13 and CW31, only a matrix places them."""
        return bool(self.x.any() or self.y.any())


def check_point_count(n: int) -> int:
    if n > MAX_POINTS:
        raise WgtError(
            _("{n} points are too many: the limit is {max_points}", n=n, max_points=MAX_POINTS)
        )
    if n < 2:
        raise WgtError(
            _("a problem needs at least 2 points, the depot and a customer, not {n}", n=n)
        )
    return n


def check_depot_demand(demand: float) -> float:
    if demand != 0:
        raise WgtError(
            _(
                "the first point is the depot, but it has demand {demand:.8g}: put the depot "
                "first, with demand 0",
                demand=demand,
            )
        )
    return demand


def _point(index: int) -> Phrase:
    return _("point {number}", number=index + 1)
