"""How to read: the user's options, and who hears of notices and doubts."""

import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Literal, get_args

from wgt_classic.common.arguments import is_one_of
from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import Notify, Phrase, Words, _
from wgt_classic.common.reals import Floats, Quantity
from wgt_classic.distancias import check_matrix
from wgt_classic.files.doubts import Caution, Doubt, DoubtError, refuse
from wgt_classic.tuned.distancias import calcula
from wgt_classic.xyp import Xyp

Decimal = Literal["point", "comma"]
Symmetric = Literal["mean", "max"]

POINT_ROLES = "name", "code", "x", "y", "lat", "lon", "demand"
FLEET_ROLES = "vehicle", "plate", "capacity", "fixed", "variable", "available", "active"
PAIR_ROLES = "from", "to", "distance"
ROLES = (*POINT_ROLES, *FLEET_ROLES, *PAIR_ROLES)
# The figures that may each be given a decimal mark of their own.
FIGURES = "coordinates", "demand", "capacity", "fixed", "variable", "available", "distance"

DETOUR = Quantity(_("detour factor"), "positive")


def warn(notice: Phrase) -> None:
    warnings.warn(notice.en, stacklevel=2)


@dataclass(frozen=True)
class ReadOptions:
    """These options say how files are read.

    `notify` hears of whatever is assumed, renumbered or left out.
    """

    decimal: Decimal | None = None  # settles a number such as 1.234 in delimited text
    rounded: bool = False  # calculated distances as whole numbers, as TSPLIB has them
    notify: Notify = warn
    columns: Mapping[str, str] = field(default_factory=dict)  # a heading for each of these roles
    sheets: tuple[str, ...] = ()
    detour: float = 1.0  # multiplies calculated distances
    symmetric: Symmetric | None = None
    supplied: frozenset[str] = frozenset()  # the fleet's roles, and the times, that options give
    depot: str | None = None  # a name, a code, a place or "line=N"
    decimals: Mapping[str, Decimal] = field(default_factory=dict)  # for single FIGURES
    doubt: Callable[[Doubt], None] = refuse
    kept_lines: frozenset[int] = frozenset()  # of the points, which are known to be no totals

    def __post_init__(self) -> None:
        if self.symmetric is not None and not is_one_of(self.symmetric, get_args(Symmetric)):
            raise WgtError(_("symmetric is mean or max"))
        if self.decimal is not None and not is_one_of(self.decimal, get_args(Decimal)):
            raise WgtError(
                _("decimal is point or comma, not {decimal}", decimal=repr(self.decimal))
            )
        depots = () if self.depot is None else (self.depot,)
        for name in (*self.columns.values(), *self.sheets, *depots):
            if not isinstance(name, str):
                raise WgtError(
                    _(
                        "a column, a sheet or a depot is named by text, not by {name}",
                        name=repr(name),
                    )
                )
        for role in map(str, self.columns.keys() - ROLES):
            raise WgtError(
                _(
                    "--columns: {role} is none of the roles {roles}",
                    role=quoted(role),
                    roles=", ".join(ROLES),
                )
            )

    @property
    def adjusts(self) -> bool:
        return self.rounded or self.detour != 1

    def calculated(self, xyp: Xyp) -> Floats:
        return check_matrix(calcula(xyp, self.detour, self.rounded))

    def caution(self, notice: Phrase) -> None:
        self.notify(Caution(notice))

    def at(self, place: Words) -> "ReadOptions":
        """Give the same options, with every notice and doubt led by this place."""
        return replace(
            self,
            notify=lambda notice: self.notify(notice.at(place)),
            doubt=lambda doubt: self.doubt(doubt.at(place)),
        )


class ReadAgain(Exception):
    """The distances show that the points were misread, and how to read them.

    `reason` is for a reader that cannot start again, such as the menu.
    """

    def __init__(self, reason: Phrase, *, kept_line: int = 0, code: str = "") -> None:
        super().__init__(reason.en)
        self.reason, self._kept_line, self._code = reason, kept_line, code

    def corrected(self, options: ReadOptions) -> ReadOptions:
        if self._code:
            return replace(options, columns={**options.columns, "code": self._code})
        return replace(options, kept_lines=options.kept_lines | {self._kept_line})


class DoubtCollector:
    """The collector reads several files to the end, and then refuses once for all their faults.

    Notices wait until nothing is in doubt, since the doubt may be what caused them.
    """

    def __init__(self, options: ReadOptions) -> None:
        self._notify = options.notify
        self._notices: list[Phrase] = []
        self._doubts: list[Doubt] = []
        self._faults: list[WgtError] = []
        self.options = replace(options, notify=self._notices.append, doubt=self._doubts.append)

    @contextmanager
    def part(self, is_provisional: bool = False) -> Iterator[None]:
        """A fault ends this part of the reading, and the next part still runs.

        A provisional part rests on one that failed or is in doubt, which may be what causes its
        faults. So only its doubts are kept.
        """
        try:
            yield
        except DoubtError as refusal:  # of a collector inside this one
            self._doubts += refusal.doubts
            self._faults += refusal.faults
        except WgtError as fault:
            if not is_provisional and str(fault) not in map(str, self._faults):
                self._faults.append(fault)

    @property
    def is_unsettled(self) -> bool:
        return bool(self._faults) or any(doubt.blank for doubt in self._doubts)

    def raise_if_any(self) -> None:
        if self._doubts or len(self._faults) > 1:
            raise DoubtError(list(dict.fromkeys(self._doubts)), self._faults)
        if self._faults:
            raise self._faults[0]

    @property
    def cautions(self) -> tuple[Phrase, ...]:
        return tuple(dict.fromkeys(each for each in self._notices if isinstance(each, Caution)))

    def conclude(self) -> None:
        self.raise_if_any()
        for notice in dict.fromkeys(self._notices):
            self._notify(notice)
