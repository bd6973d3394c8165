"""Route fusion (sections 6.2 and 7.5): one vehicle makes several short trips in its day."""

import math
from dataclasses import dataclass
from typing import Any, Literal, cast, get_args

import numpy as np

from wgt_classic.common.arguments import is_one_of, optional
from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.common.reals import SLACK, Floats, Quantity
from wgt_classic.frota import Frota
from wgt_classic.methods.deadline import Deadline
from wgt_classic.methods.packing import Days, cheapest_days, first_fit
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.tempo import Tempo

Way = Literal["pairs", "exact", "mixed"]

RELOAD = Quantity(_("reload time"))
TIME_LIMIT = Quantity(_("time limit"), "positive")

UNPROVED = _("fusion reached its time or size limit: optimality is not proved")


@dataclass(frozen=True)
class Fusion:
    """These settings say how a vehicle may make several trips in its day.

    Args:
        way: "pairs" allows two trips, as the thesis does. "exact" allows any number. "mixed" also
            lets a large vehicle take a small one's trip.
        reload: The minutes at the depot between two trips.
        seconds: The time limit of the integer programs behind "exact" and "mixed".
    """

    way: Way = "pairs"
    reload: float = 0.0
    seconds: float = 10.0

    def __post_init__(self) -> None:
        if not is_one_of(self.way, get_args(Way)):
            raise WgtError(_("fusion is pairs, exact or mixed, not {way}", way=repr(self.way)))
        object.__setattr__(self, "reload", RELOAD.check(self.reload))
        object.__setattr__(self, "seconds", TIME_LIMIT.check(self.seconds))

    def day_hours(self, trips: list[Zone]) -> float:
        return math.fsum(trip.hours for trip in trips) + self.reload / 60 * (len(trips) - 1)


def as_fusion(given: Any) -> Fusion | None:
    """Take a caller's fusion, which may be just the name of its way."""
    return Fusion(cast(Way, given)) if isinstance(given, str) else optional(given, Fusion, "fusion")


def working_day(tempo: Tempo | None) -> float:
    if tempo is None or tempo.tmax == math.inf:
        raise WgtError(
            _(
                "fusion fills a vehicle's working day with trips, so it needs one: give --tmax "
                "and --velocidade"
            )
        )
    return tempo.tmax


def fuse(
    summary: Resumo,
    frota: Frota,
    tempo: Tempo | None,
    fusion: Fusion,
    deadline: Deadline | None = None,
) -> tuple[Resumo, bool | None]:
    """Fuse a plan's trips.

    Tell also whether the days are proved the best, which is None for pairs.
    """
    deadline = deadline or Deadline(fusion.seconds)
    # A reload after every trip, and one more in the day, is a reload between every two.
    room = working_day(tempo) + fusion.reload / 60
    # Largest vehicles first, so that a day's first trip tells which vehicle drives it.
    order = sorted(
        range(len(summary.zones)),
        key=lambda z: (-summary.zones[z].vehicle, -summary.zones[z].hours),
    )
    zones = [summary.zones[z] for z in order]
    hours = np.array([zone.hours + fusion.reload / 60 for zone in zones])
    types = np.array([zone.vehicle for zone in zones])
    days: Days = []
    proved = True
    for vehicle in np.unique(types):
        trips = np.flatnonzero(types == vehicle)
        found = pairs(hours[trips], room)
        if fusion.way != "pairs":
            share = 0.25 if fusion.way == "mixed" else 1
            found, optimal = _fewest(hours[trips], room, found, deadline, share)
            proved &= optimal
        days += [trips[day].tolist() for day in found]
    if fusion.way == "mixed" and types[0] != types[-1]:
        distance = np.array([zone.distance for zone in zones])
        costs = distance[:, None] * frota.cvv[types] + np.diag(frota.cfv[types])
        days, proved = cheapest_days(hours, room, costs, days, deadline)
    driven = {order[i]: zones[i].on(frota, types.item(min(day))) for day in days for i in day}
    fused = Resumo(
        tuple(driven[z] for z in range(len(zones))),
        tuple(sorted(tuple(sorted(order[i] for i in day)) for day in days)),
    )
    return fused, None if fusion.way == "pairs" else proved


def pairs(hours: Floats, room: float) -> Days:
    """Follow the thesis's seven steps, for the trips of one vehicle type."""
    waiting: list[int] = np.argsort(hours, kind="stable").tolist()  # step 1
    days: Days = []
    while waiting:  # step 6
        longest = waiting.pop()
        if waiting and hours[waiting[0]] + hours[longest] <= room * (1 + SLACK):  # steps 2 and 3
            days.append([longest, waiting.pop(0)])  # step 5
        else:
            days.append([longest])  # step 4
    return days


def _fewest(
    hours: Floats, room: float, paired: Days, deadline: Deadline, share: float
) -> tuple[Days, bool]:
    start = min(paired, first_fit(hours, room), key=len)
    if len(start) <= max(1, math.ceil(math.fsum(hours) / room * (1 - SLACK))):
        return start, True
    return cheapest_days(hours, room, np.eye(len(hours)), start, deadline, share)
