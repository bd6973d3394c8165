"""What a run gives, and its JSON."""

from dataclasses import dataclass, field
from typing import Any

from wgt_classic.language import Phrase
from wgt_classic.resumo import Resumo, Zone


@dataclass(frozen=True)
class Solution:
    method: str
    seed: int
    resumo: Resumo  # after any fusion and repricing
    unfused: Resumo  # the same trips, each on a vehicle of its own
    giant_tour: tuple[int, ...] | None = None  # indexes from 0; None if the zones are no cut of one
    path_cost: float | None = None  # Critico's: with the prize, at the costs planned with
    fusion_optimal: bool | None = None  # None unless an integer program was run
    interrupted: bool = False
    notes: tuple[str, ...] = ()  # whatever makes the result less than it seems
    optimal: bool = False  # whether the whole plan is proved the cheapest
    phrases: tuple[Phrase, ...] = field(default=(), repr=False)  # the notes, in both languages

    def as_json(self) -> dict[str, Any]:
        """The document of `wgt solve --json`. It counts points and zones from 1."""
        summary = self.resumo
        document: dict[str, Any] = {
            "method": self.method,
            "seed": self.seed,
            "giant_tour": self.giant_tour and [point + 1 for point in self.giant_tour],
            "zones": [_zone_json(zone) for zone in summary.zones],
            **totals_json(summary),
            "path_cost": self.path_cost,
            "optimal": self.optimal,
        }
        if summary.days:
            document["vehicles"] = [
                {"vehicle": summary.zones[day[0]].letter, "zones": [zone + 1 for zone in day]}
                for day in summary.days
            ]
            document["fusion_optimal"] = self.fusion_optimal
        return document | {"interrupted": self.interrupted, "notes": list(self.notes)}


def totals_json(summary: Resumo) -> dict[str, Any]:
    names = "fleet", "distance", "fixed_cost", "variable_cost", "total_cost"
    return {name: getattr(summary, name) for name in names}


def _zone_json(zone: Zone) -> dict[str, Any]:
    return zone._asdict() | {"points": [point + 1 for point in zone.points], "vehicle": zone.letter}
