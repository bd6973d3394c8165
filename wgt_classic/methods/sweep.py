"""The thesis's question, asked of any problem: change one thing, and cut the same tour again."""

import re
from dataclasses import dataclass
from typing import Any

from wgt_classic.common.errors import ClashError, WgtError, printable, quoted
from wgt_classic.common.language import _
from wgt_classic.common.reals import plain
from wgt_classic.frota import FIXED_COST, LETTERS, VARIABLE_COST, Frota
from wgt_classic.tempo import QUANTITIES

PRIZES = "none", "half", "proportional"


_COSTS = {"cfv": FIXED_COST, "cvv": VARIABLE_COST}
_NAMES = *QUANTITIES, "fleet", "prize"

Value = tuple[float, ...] | str  # a figure, or one for each vehicle type; or a fleet, or a prize


@dataclass(frozen=True)
class Variation:
    name: str
    vehicle: int | None
    values: tuple[Value, ...]

    @classmethod
    def parse(cls, text: str) -> "Variation":
        """Read `NAME=V1,V2,..`.

        A cost for all vehicles may also be given type by type, as 1/1.2/1.5.
        """
        name, __, listed = text.partition("=")
        name, vehicle = name.strip().lower().replace("speed", "velocidade"), None
        if of_one := re.fullmatch(r"(cfv|cvv)[.:_\[(-]?([a-z])[\])]?", name):
            name, vehicle = of_one[1], LETTERS.index(of_one[2].upper())
        if name not in (*_COSTS, *_NAMES) or not listed:
            raise WgtError(
                _(
                    "{text} is not NAME=V1,V2,.. with NAME one of cvv, cvv.A, cfv, cfv.A (for any "
                    "vehicle letter), {times}, fleet or prize",
                    text=quoted(text),
                    times=", ".join(QUANTITIES),
                )
            )
        return cls(name, vehicle, tuple(_value(name, vehicle, each) for each in listed.split(",")))

    @property
    def label(self) -> str:
        return self.name if self.vehicle is None else f"{self.name}.{LETTERS[self.vehicle]}"

    def day_options(self, value: Value) -> dict[str, Any]:
        """Give the options of the working day that this value replaces.

        Costs are left to `fleet`.
        """
        if self.name in _COSTS:
            return {}
        if (self.name, value) == ("prize", "none"):
            return {"prize": None, "tcorte": None}
        return {self.name: value if isinstance(value, str) else value[0]}

    def fleet(self, frota: Frota, value: Value) -> Frota:
        if self.name not in _COSTS:
            return frota
        costs = getattr(frota, self.name).copy()
        if (self.vehicle or 0) >= len(frota) or len(value) not in (1, len(frota)):
            given = {"label": self.label, "value": value_text(value)}
            raise ClashError(
                _(
                    "--vary {label}={value} does not fit a fleet of the types {letters}",
                    letters=", ".join(LETTERS[: len(frota)]),
                    **given,
                )
            )
        costs[slice(None) if self.vehicle is None else [self.vehicle]] = value
        return frota.replace(**{self.name: costs})


def _value(name: str, vehicle: int | None, text: str) -> Value:
    if name == "fleet":
        if not text.strip():
            raise WgtError(_("a fleet's name is missing"))
        return text.strip()
    if name == "prize":
        if text.strip().lower() not in PRIZES:
            raise WgtError(
                _(
                    "{text} is no prize: choose from {prizes}",
                    text=quoted(text),
                    prizes=", ".join(PRIZES),
                )
            )
        return text.strip().lower()
    is_for_every_type = name in _COSTS and vehicle is None
    figures = text.split("/") if is_for_every_type else [text]
    return tuple(map((_COSTS | QUANTITIES)[name].parse, figures))


def value_text(value: Value) -> str:
    return printable(value) if isinstance(value, str) else "/".join(map(plain, value))
