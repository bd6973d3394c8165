"""The thesis's question, asked of any problem: change one figure, and cut the same tour again."""

import re
from dataclasses import dataclass

from wgt_classic.errors import WgtError, quoted
from wgt_classic.frota import FIXED_COST, LETTERS, VARIABLE_COST, Frota
from wgt_classic.language import Phrase
from wgt_classic.reals import plain
from wgt_classic.tempo import QUANTITIES

_NOT_A_VARIATION = Phrase(
    "{text} is not NAME=V1,V2,.. with NAME one of cvv, cvv.A, cfv, cfv.A (for any vehicle letter), "
    "{times}",
    "{text} não é NOME=V1,V2,.. com NOME entre cvv, cvv.A, cfv, cfv.A (com qualquer letra de "
    "veículo), {times}",
)
_OTHER_FLEET = Phrase(
    "--vary {label}={value} does not fit a fleet of the types {letters}",
    "--vary {label}={value} não serve para uma frota dos tipos {letters}",
)

_COSTS = {"cfv": FIXED_COST, "cvv": VARIABLE_COST}

Value = tuple[float, ...]  # one figure, or one for each vehicle type


@dataclass(frozen=True)
class Variation:
    name: str
    vehicle: int | None
    values: tuple[Value, ...]

    @classmethod
    def parse(cls, text: str) -> "Variation":
        """`NAME=V1,V2,..`. A cost for all vehicles may also be given type by type, as 1/1.2/1.5."""
        name, _, listed = text.partition("=")
        name = name.strip().lower().replace("speed", "velocidade")
        of_one = re.fullmatch(r"(cfv|cvv)[.:_\[(-]?([a-z])[\])]?", name)
        name, vehicle = (of_one[1], LETTERS.index(of_one[2].upper())) if of_one else (name, None)
        quantity = (_COSTS | QUANTITIES).get(name)
        if quantity is None or not listed:
            times = ", ".join(QUANTITIES)
            raise WgtError(*_NOT_A_VARIATION.filled(text=quoted(text), times=times))
        splits = -1 if name in _COSTS and vehicle is None else 0
        values = (tuple(map(quantity.parse, each.split("/", splits))) for each in listed.split(","))
        return cls(name, vehicle, tuple(values))

    @property
    def label(self) -> str:
        return self.name if self.vehicle is None else f"{self.name}.{LETTERS[self.vehicle]}"

    def times(self, value: Value) -> dict[str, float]:
        return {} if self.name in _COSTS else {self.name: value[0]}

    def fleet(self, frota: Frota, value: Value) -> Frota:
        if self.name not in _COSTS:
            return frota
        costs = getattr(frota, self.name).copy()
        if (self.vehicle or 0) >= len(frota) or len(value) not in (1, len(frota)):
            given = {"label": self.label, "value": value_text(value)}
            raise WgtError(*_OTHER_FLEET.filled(letters=", ".join(LETTERS[: len(frota)]), **given))
        costs[slice(None) if self.vehicle is None else [self.vehicle]] = value
        return frota.replace(**{self.name: costs})


def value_text(value: Value) -> str:
    return "/".join(map(plain, value))
