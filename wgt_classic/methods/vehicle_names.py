"""A plan's vehicles in the user's own words, beside the letters of 1987."""

from collections import Counter
from typing import NamedTuple

from wgt_classic.frota import LETTERS, Frota
from wgt_classic.resumo import Resumo


class Vehicle(NamedTuple):
    """This is one vehicle of a plan. Its `plate` and `model` are empty if the fleet has none."""

    number: int  # from 1
    trip: int  # of its day, from 1
    plate: str
    model: str

    @property
    def name(self) -> str | None:
        return self.plate or self.model or None

    @property
    def label(self) -> str:
        return f"{self.plate} ({self.model})" if self.plate and self.model else self.name or ""


def vehicles_of_zones(summary: Resumo, frota: Frota) -> list[Vehicle]:
    """Give the vehicle that makes each trip. Those of one type go out in the order of the fleet."""
    gone_out: Counter[int] = Counter()
    vehicles = {}
    for number, day in enumerate(summary.trips_by_vehicle, start=1):
        kind = summary.zones[day[0]].vehicle
        index, plates = gone_out[kind], frota.plates[kind]
        plate = plates[index] if index < len(plates) else ""
        gone_out[kind] += 1
        for trip, zone in enumerate(day, start=1):
            vehicles[zone] = Vehicle(number, trip, plate, frota.model(kind, index))
    return [vehicles[zone] for zone in range(len(summary.zones))]


def named_mix(summary: Resumo, frota: Frota) -> str:
    """Write the thesis's "A2 B1", and then "(2 x Fiorino, 1 x VUC)" if the types have names."""
    if not any(frota.names):
        return summary.mix
    models = Counter(
        (letter, frota.model(LETTERS.index(letter), index) or letter)
        for letter, count in summary.fleet.items()
        for index in range(count)
    )
    counts = (f"{count} x {model}" for (__, model), count in models.items())
    return f"{summary.mix} ({', '.join(counts)})"
