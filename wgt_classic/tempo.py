"""Tempo (time): the working day, and how long a trip takes."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeVar, cast, get_args

import numpy as np

from wgt_classic.common.arguments import as_number, is_one_of, refusal
from wgt_classic.common.errors import ClashError, WgtError
from wgt_classic.common.language import _
from wgt_classic.common.reals import SLACK, Floats, Quantity

Prize = Literal["half", "proportional"]
OwnPrize = Callable[[float], float]  # from a trip's hours to the share of Cfv that it counts
Amount = TypeVar("Amount", float, Floats)

# In the order in which the 1987 program asks for them.
QUANTITIES = {
    "tmax": Quantity(_("Tmax (working day)"), "positive"),
    "tcorte": Quantity(_("Tcorte")),
    "tfixo": Quantity(_("Tfixo")),
    "ttaxa": Quantity(_("Ttaxa")),
    "velocidade": Quantity(_("Velocidade (speed)"), "positive"),
}


class _NoTcorte(float):
    """This is Tcorte's default: a 0 that can be told from one that was given, in a copy too."""


class _NoPrize(str):
    """This is the prize's default: a "half" that can be told from one that was given."""


_NO_TCORTE, _NO_PRIZE = _NoTcorte(0), cast(Prize, _NoPrize("half"))


@dataclass(frozen=True, kw_only=True)
class Tempo:
    """These are the time data. A run without them has no limit and no prize.

    There is a prize only if `tcorte` or `prize` is given.

    Args:
        tmax: The working day, in hours. The default is no limit.
        tcorte: A trip of at most this many hours wins the prize. With `prize` alone: tmax / 2.
        tfixo: The minutes at each stop.
        ttaxa: The minutes to unload one unit of demand.
        velocidade: The speed, in units of distance an hour.
        prize: How much of its fixed cost such a trip counts while the tour is cut: "half", or
            "proportional" for the share of the day that it takes, as section 7.6 proposes.
            A function of the trip's hours may give that share, from 0 to 1. Without `tcorte`, it
            is asked about every trip.
    """

    tmax: float = math.inf
    tcorte: float = _NO_TCORTE
    tfixo: float = 0.0
    ttaxa: float = 0.0
    velocidade: float
    prize: Prize | OwnPrize = _NO_PRIZE

    def __post_init__(self) -> None:
        lacks_tcorte = isinstance(self.tcorte, _NoTcorte | None)
        if self.prize is None:
            self._set("prize", _NO_PRIZE)
        for name, quantity in QUANTITIES.items():
            value = getattr(self, name)
            if name == "tmax" and (value is None or as_number(value, name) == math.inf):
                self._set(name, math.inf)
            elif name == "tcorte" and lacks_tcorte:
                self._set(name, _NO_TCORTE)
            else:
                self._set(name, quantity.check(value))
        if self.tcorte > self.tmax:
            words = _("Tcorte {tcorte:.8g} is above Tmax {tmax:.8g}")
            raise ClashError(words.filled(tcorte=self.tcorte, tmax=self.tmax))
        if callable(self.prize):
            return
        if not is_one_of(self.prize, get_args(Prize)):
            raise refusal("prize", _('"half", "proportional" or a function'), self.prize)
        needs_half_the_day = lacks_tcorte and not isinstance(self.prize, _NoPrize)
        if (needs_half_the_day or self.prize == "proportional") and self.tmax == math.inf:
            raise WgtError(
                _(
                    "the {prize} prize depends on the working day, so it needs Tmax",
                    prize=self.prize,
                )
            )
        if needs_half_the_day:
            self._set("tcorte", self.tmax / 2)

    def _set(self, name: str, value: object) -> None:
        object.__setattr__(self, name, value)  # the class is frozen

    def stated(self) -> dict[str, float]:
        """Give the figures that are not left at their defaults."""
        figures = {name: float(getattr(self, name)) for name in QUANTITIES}
        return {name: value for name, value in figures.items() if 0 < value < math.inf}

    def listed(self) -> str:
        """Write the figures as "Tmax 9, Velocidade 30".

        Every digit is kept, since a user may type them back.
        """
        return ", ".join(f"{name.title()} {value:.15g}" for name, value in self.stated().items())

    def hours(self, distance: Amount, load: Amount, stops: Amount | int) -> Amount:
        """Costkm, line 290: driving, stopping and unloading."""
        return distance / self.velocidade + self.tfixo / 60 * stops + self.ttaxa / 60 * load

    @property
    def longest_prized(self) -> float:
        """Give the hours up to which a trip wins the prize."""
        is_for_every_trip = callable(self.prize) and isinstance(self.tcorte, _NoTcorte)
        return self.tmax if is_for_every_trip else self.tcorte

    def prized_share(self, hours: Floats | float) -> Floats | float:
        """Give the share of its fixed cost that a trip still bears once it has won the prize."""
        if callable(self.prize):
            return _own_shares(self.prize, np.asarray(hours), self.longest_prized)
        return 0.5 if self.prize == "half" else hours / self.tmax


def _own_shares(prize: OwnPrize, hours: Floats, longest: float) -> Floats:
    """Ask a user's function about one trip at a time, and only about those that win the prize."""

    def share_of(trip_hours: float) -> float:
        call = f"prize({trip_hours:.8g})"
        share = as_number(prize(trip_hours), call)
        if not 0 <= share <= 1 + SLACK:
            raise refusal(call, _("a share from 0 to 1"), share)
        return share

    shares, is_prized = np.ones(hours.shape), hours <= longest * (1 + SLACK)
    shares[is_prized] = [share_of(each) for each in np.minimum(hours[is_prized], longest).tolist()]
    return shares
