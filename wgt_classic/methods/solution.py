"""What a run gives, and its JSON."""

from dataclasses import dataclass, field
from typing import Any

from wgt_classic.common.language import Phrase
from wgt_classic.common.seeds import Seed
from wgt_classic.frota import Frota
from wgt_classic.methods.vehicle_names import vehicles_of_zones
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.xyp import Xyp


@dataclass(frozen=True)
class Solution:
    """A solution is what `solve` gives.

    Attributes:
        method: The method's name.
        seed: The seed, as it was given or drawn. None if only a tour was given.
        resumo: The plan, after any fusion and repricing.
        unfused: The same trips, each on a vehicle of its own.
        giant_tour: The tour that was cut, as indexes from 0. None if the plan is no cut of one.
        path_cost: The cost of Critico's path: with the prize, and before fusion and repricing.
        fusion_optimal: Whether the fusion is proved the best. None for "pairs".
        interrupted: Whether Ctrl-C cut the search short.
        notes: Whatever makes the result less than it seems, in English.
        optimal: Whether the whole plan is proved the cheapest.
        phrases: The notes, for showing in either language.
        xyp: The points, for the user's own names.
        frota: The fleet, for the same.
    """

    method: str
    seed: Seed | None
    resumo: Resumo
    unfused: Resumo
    giant_tour: tuple[int, ...] | None = None
    path_cost: float | None = None
    fusion_optimal: bool | None = None
    interrupted: bool = False
    notes: tuple[str, ...] = ()
    optimal: bool = False
    phrases: tuple[Phrase, ...] = ()
    xyp: Xyp | None = field(default=None, compare=False)
    frota: Frota | None = field(default=None, compare=False)

    def __repr__(self) -> str:
        plan = self.resumo
        figures = f"distance {plan.distance:.2f}, total cost {plan.total_cost:.2f}"
        notes = "".join(f"; {note}" for note in self.notes)
        source = "a given tour" if self.seed is None else f"seed {self.seed}"
        return f"<Solution by {self.method}, {source}: fleet {plan.mix}, {figures}{notes}>"

    def as_json(self) -> dict[str, Any]:
        """Give the document of `wgt solve --json`. It counts points and zones from 1."""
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
        return {
            "points": [point + 1 for point in zone.points],
            "vehicle": zone.letter,
            "capacity": zone.capacity,
            "load": zone.load,
            "distance": zone.distance,
            "hours": zone.hours,
            "fixed_cost": zone.fixed_cost,
            "variable_cost": zone.variable_cost,
            "vehicle_name": vehicle_name,
            "stops": stops,
        }


def totals_json(summary: Resumo) -> dict[str, Any]:
    return {
        "fleet": summary.fleet,
        "distance": summary.distance,
        "fixed_cost": summary.fixed_cost,
        "variable_cost": summary.variable_cost,
        "total_cost": summary.total_cost,
    }
