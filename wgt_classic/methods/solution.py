"""What a run gives, and its JSON."""

from dataclasses import dataclass, field
from typing import Any

from wgt_classic.frota import Frota
from wgt_classic.language import Phrase
from wgt_classic.naming import vehicles_of_zones
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.seeds import Seed
from wgt_classic.xyp import Xyp


@dataclass(frozen=True)
class Solution:
    method: str
    seed: Seed
    resumo: Resumo  # after any fusion and repricing
    unfused: Resumo  # the same trips, each on a vehicle of its own
    giant_tour: tuple[int, ...] | None = None  # indexes from 0; None if the zones are no cut of one
    path_cost: float | None = None  # Critico's: with the prize, at the costs planned with
    fusion_optimal: bool | None = None  # None unless an integer program was run
    interrupted: bool = False
    notes: tuple[str, ...] = ()  # whatever makes the result less than it seems
    optimal: bool = False  # whether the whole plan is proved the cheapest
    phrases: tuple[Phrase, ...] = field(default=(), repr=False)  # the notes, in both languages
    # For the user's own names of the points and the vehicles.
    xyp: Xyp | None = field(default=None, repr=False, compare=False)
    frota: Frota | None = field(default=None, repr=False, compare=False)

    def as_json(self) -> dict[str, Any]:
        """The document of `wgt solve --json`. It counts points and zones from 1."""
        summary, names = self.resumo, self._vehicle_names()
        document: dict[str, Any] = {
            "method": self.method,
            "seed": self.seed,
            "giant_tour": self.giant_tour and [point + 1 for point in self.giant_tour],
            "zones": list(map(self._zone_json, summary.zones, names)),
            **totals_json(summary),
            "path_cost": self.path_cost,
            "optimal": self.optimal,
        }
        if summary.days:
            document["vehicles"] = [
                {
                    "vehicle": summary.zones[day[0]].letter,
                    "zones": [zone + 1 for zone in day],
                    "vehicle_name": names[day[0]],
                }
                for day in summary.days
            ]
            document["fusion_optimal"] = self.fusion_optimal
        return document | {"interrupted": self.interrupted, "notes": list(self.notes)}

    def _vehicle_names(self) -> list[str | None]:
        if self.frota is None:
            return [None] * len(self.resumo.zones)
        return [vehicle.name for vehicle in vehicles_of_zones(self.resumo, self.frota)]

    def _zone_json(self, zone: Zone, vehicle_name: str | None) -> dict[str, Any]:
        xyp = self.xyp
        stops = [
            {"name": xyp.name(point) if xyp else None, "code": xyp.code(point) if xyp else None}
            for point in zone.points
        ]
        return zone._asdict() | {
            "points": [point + 1 for point in zone.points],
            "vehicle": zone.letter,
            "vehicle_name": vehicle_name,
            "stops": stops,
        }


def totals_json(summary: Resumo) -> dict[str, Any]:
    names = "fleet", "distance", "fixed_cost", "variable_cost", "total_cost"
    return {name: getattr(summary, name) for name in names}
