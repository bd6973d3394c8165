"""Frota (fleet): the vehicle types on offer, lettered A, B, C from the smallest.

Capv is a type's capacity, Cfv its fixed cost, and Cvv its variable cost per unit of distance.
"""

from collections.abc import Sequence
from string import ascii_uppercase

import numpy as np
from numpy.typing import ArrayLike

from wgt_classic.common.arguments import as_list, as_number, as_numbers, as_texts
from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, _
from wgt_classic.common.reals import Quantity, frozen

LETTERS = ascii_uppercase
MAX_TYPES = len(LETTERS)

CAPACITY = Quantity(_("capacity"), "positive")
FIXED_COST = Quantity(_("fixed cost"))
VARIABLE_COST = Quantity(_("variable cost"))
NUMBER_OF_VEHICLES = Quantity(_("number of vehicles"))

Available = Sequence[int | None]


class Frota:
    """A fleet is some vehicle types, sorted by capacity.

    `reordered` tells whether they came in another order.

    Args:
        capv: The capacity of each type.
        cfv: Its fixed cost, paid once for each vehicle that is used.
        cvv: Its variable cost, for each unit of distance.
        available: The number of its vehicles, or None for no limit. 1987 had no limits.
        names: The user's name for it.
        plates: A list of its single vehicles' plates.
        models: A list of their models, in the same order.
    """

    def __init__(
        self,
        capv: ArrayLike,
        cfv: ArrayLike,
        cvv: ArrayLike,
        available: Available | None = None,
        *,
        names: Sequence[str] = (),
        plates: Sequence[Sequence[str]] = (),
        models: Sequence[Sequence[str]] = (),
    ) -> None:
        columns = as_numbers(capv, "capv"), as_numbers(cfv, "cfv"), as_numbers(cvv, "cvv")
        types = check_type_count(columns[0].size)
        limits = [None] * types if available is None else _limits(available)
        names = as_texts(names, "names") or [""] * types
        plates = _lists_of_texts(plates, "plates") or [()] * types
        models = _lists_of_texts(models, "models") or [()] * types
        shapes = {column.shape for column in columns}
        if shapes != {(types,)} or {*map(len, (limits, names, plates, models))} != {types}:
            raise WgtError(
                _("the fleet needs one value for each vehicle type: {types} in all", types=types)
            )
        for quantity, column in zip((CAPACITY, FIXED_COST, VARIABLE_COST), columns, strict=True):
            quantity.check_all(column, _vehicle)
        order = np.argsort(columns[0], kind="stable").tolist()
        self.capv, self.cfv, self.cvv = (frozen(column[order]) for column in columns)
        self.available = tuple(limits[v] for v in order)
        self.names: tuple[str, ...] = tuple(names[v] for v in order)
        self.plates = tuple(tuple(plates[v]) for v in order)
        self.models: tuple[tuple[str, ...], ...] = tuple(tuple(models[v]) for v in order)
        self.reordered = order != sorted(order)

    def __len__(self) -> int:
        return len(self.capv)

    def __repr__(self) -> str:
        shown = f"capv={self.capv.tolist()}, cfv={self.cfv.tolist()}, cvv={self.cvv.tolist()}"
        if self.limited:
            shown += f", available={list(self.available)}"
        if any(self.names):
            shown += f", names={list(self.names)}"
        return f"Frota({shown})"

    @property
    def limited(self) -> bool:
        return any(limit is not None for limit in self.available)

    def rows(self) -> list[list[float]]:
        """Give each type's Capv, Cfv and Cvv."""
        return [list(map(float, row)) for row in zip(self.capv, self.cfv, self.cvv, strict=True)]

    def model(self, kind: int, index: int) -> str:
        """Give the model of one vehicle of a type, counted from 0, or else the type's name."""
        models = self.models[kind]
        return models[index] if index < len(models) else self.names[kind]

    def usable(self, customers: int) -> list[int]:
        """Count how many of each type a plan could use: at most its limit, and one a customer."""
        return [customers if limit is None else min(limit, customers) for limit in self.available]

    def without_limits(self) -> "Frota":
        return self.replace(available=[None] * len(self))

    def extended(self, capv: float, cfv: float, cvv: float) -> "Frota":
        """Digita: a copy with one more type, which has no name and no limit."""
        longer = Frota(
            np.append(self.capv, capv),
            np.append(self.cfv, cfv),
            np.append(self.cvv, cvv),
            (*self.available, None),
            names=(*self.names, ""),
            plates=(*self.plates, ()),
            models=(*self.models, ()),
        )
        longer.reordered |= self.reordered
        return longer

    def replace(
        self,
        *,
        cfv: ArrayLike | None = None,
        cvv: ArrayLike | None = None,
        available: Available | None = None,
    ) -> "Frota":
        """Make a copy with another `cfv`, `cvv` or `available`, each from the smallest type up."""
        return Frota(
            self.capv,
            self.cfv if cfv is None else cfv,
            self.cvv if cvv is None else cvv,
            self.available if available is None else available,
            names=self.names,
            plates=self.plates,
            models=self.models,
        )


def _lists_of_texts(given: Sequence[Sequence[str]], argument: str) -> list[Sequence[str]]:
    return [as_texts(each, argument) for each in as_list(() if given is None else given, argument)]


def check_type_count(types: int) -> int:
    if not 1 <= types <= MAX_TYPES:
        raise WgtError(
            _(
                "a fleet has from 1 to {max_types} vehicle types, not {types}",
                max_types=MAX_TYPES,
                types=types,
            )
        )
    return types


def _limits(available: Available) -> list[int | None]:
    """Check the number of each type. Infinity is no limit, as None is."""
    limits = [
        np.inf if limit is None else as_number(limit, "available")
        for limit in as_list(available, "available")
    ]
    if not all(limit == np.inf or (limit >= 0 and limit.is_integer()) for limit in limits):
        raise WgtError(_("a number of vehicles must be whole and not negative"))
    return [None if limit == np.inf else int(limit) for limit in limits]


def _vehicle(index: int) -> Phrase:
    return _("vehicle {number}", number=index + 1)
