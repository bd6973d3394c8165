"""The units that a heading or a cell may state."""

import re
from typing import Literal, NamedTuple

from wgt_classic.common.language import Phrase, _, joined, unaccented

Measure = Literal["weight", "volume", "packages", "length"]


class Unit(NamedTuple):
    symbol: str  # empty where a heading tells only what is measured, as "Weight" does
    measure: Measure
    times: float = 1  # 100 for "per 100 km"

    @property
    def name(self) -> Phrase:
        name = _NAMES.get(self.symbol or self.measure, joined([self.symbol]))
        if self.times == 1:
            return name
        return joined([f"{self.times:g}", name], " ")

    def differs_from(self, other: "Unit") -> bool:
        if self.symbol and other.symbol:
            return self != other
        return self.measure != other.measure


def _spellings(measure: Measure, **spellings: str) -> dict[str, Unit]:
    return {
        word: Unit(symbol, measure) for symbol, words in spellings.items() for word in words.split()
    }


LOADS = {
    **_spellings(
        "weight",
        kg="kg kgs kilo kilos quilo quilos kilograms",
        t="t ton tons tonne tonnes tonelada toneladas",
        lb="lb lbs pounds",
        g="g grams gramas gramos",
    ),
    **_spellings(
        "volume",
        m3="m3 cbm",
        ft3="ft3 cuft",
        litres="l lt litre litres liter liters litro litros",
        gallons="gal gallons",
    ),
    **_spellings(
        "packages",
        boxes="box boxes caixa caixas caja cajas cx",
        pallets="pallet pallets palete paletes palet palets",
        units="un und unid units unidades pcs",
    ),
}
LENGTHS = _spellings(
    "length",
    km="km kms kilometre kilometres kilometer kilometers quilometro quilometros kilometro",
    miles="mi mile miles milha milhas milla millas",
    metres="m metre metres meter meters metro metros",
)
KILOMETRES = LENGTHS["km"]

_UNSTATED_LOADS = {
    "weight": Unit("", "weight"),
    "peso": Unit("", "weight"),
    "volume": Unit("", "volume"),
    "volumen": Unit("", "volume"),
    "cubagem": Unit("", "volume"),
}
_NAMES = {
    "weight": _("weight"),
    "volume": _("volume"),
    "litres": _("litres"),
    "gallons": _("gallons"),
    "boxes": _("boxes"),
    "pallets": _("pallets"),
    "units": _("units"),
    "miles": _("miles"),
    "metres": _("metres"),
}
# A word, with any "per" and any number before it, as in "per 50 km" or "1.000kg". A year is none.
_TOKEN = re.compile(
    r"(?P<per>(?:per|por|/)[ _]*)?"
    r"(?:(?<![\d.,])(?!20[1-9]\d)(?P<times>[1-9]\d*(?:[.,]\d+)?)[ _-]*)?"
    r"(?<![a-z])(?P<word>[a-z]+3?)"
)


def stated_in(text: str, known: dict[str, Unit]) -> Unit | None:
    """Find the last of these units that the text names: "Kilos per box (t)" is in t."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", unaccented(text)).lower()
    found = [token for token in _TOKEN.finditer(spaced) if token["word"] in known]
    if not found:
        return None
    unit = known[found[-1]["word"]]
    # In "cost per km (over 50 km)", the 50 is no part of the unit.
    counted = next((each for each in found if each["per"] and unit.measure == "length"), found[-1])
    times = re.sub("[.,](?=000)", "", counted["times"] or "1")
    return unit._replace(times=float(times.replace(",", ".")))


def load_stated_in(text: str) -> Unit | None:
    return stated_in(text, LOADS) or stated_in(text, _UNSTATED_LOADS)


def length_stated_in(text: str) -> Unit | None:
    return stated_in(text, LENGTHS)
