"""The ways to spoil part of a plan, so that repairing it may find a better one.

Strings of neighbouring customers come out, as in Christiaens and Vanden Berghe's SISR. Before
that, the search may change the fleet around them.
"""

from collections.abc import Sequence
from typing import TypeVar

from wgt_classic.methods.best.draft import Draft

_CHANGING_FLEET, _SPLITTING = 0.45, 0.3  # how often; a split string keeps its middle
_MOST_REMOVED, _LONGEST_STRING = 8, 8

Item = TypeVar("Item")


def ruin(draft: Draft, centre: int) -> list[int]:
    """The customers that were taken out."""
    changes_fleet = draft.random() < _CHANGING_FLEET
    loose = _any(draft, _FLEET_CHANGES)(draft, centre) if changes_fleet else []
    loose += _strings(draft, centre)
    for slot in draft.changed():
        draft.days[slot].measure(draft.rules)
    return loose


def in_some_order(draft: Draft, loose: list[int]) -> list[int]:
    chance, rules = draft.random(), draft.rules
    if chance < 0.35:
        return sorted(loose, key=lambda _: draft.random())
    if chance < 0.7:
        return sorted(loose, key=rules.demand.__getitem__, reverse=True)
    return sorted(loose, key=rules.dist[0].__getitem__, reverse=chance < 0.9)


def _any(draft: Draft, items: Sequence[Item]) -> Item:
    # Only `random()` is promised to keep its stream from one Python to the next.
    return items[int(draft.random() * len(items))]


def _strings(draft: Draft, centre: int) -> list[int]:
    random, slot_of = draft.random, draft.slot_of
    wanted = 2 + random() * _MOST_REMOVED
    loose: list[int] = []
    spoilt: set[int] = set()
    for customer in draft.near[centre]:
        if customer in spoilt or slot_of[customer] < 0:
            continue
        trip = draft.trip_of(customer)
        spoilt.update(trip)
        stops = len(trip) - 1
        size = 1 + int(random() * min(stops, _LONGEST_STRING, wanted))
        kept = int(random() * (stops - size + 1)) if size > 1 and random() < _SPLITTING else 0
        first = trip.index(customer) - int(random() * (size + kept))
        first = max(0, min(first, stops - size - kept))
        string, gap = trip[first : first + size + kept], 1 + int(random() * (size - 1))
        trip[first : first + size + kept] = string[gap : gap + kept]
        loose += string[:gap] + string[gap + kept :]
        if len(loose) >= wanted:
            break
    return loose


def _retire(draft: Draft, centre: int) -> list[int]:
    """One vehicle fewer. Where days have several trips, its own go whole to the idlest."""
    rules, slot = draft.rules, draft.slot_of[centre]
    trips, loose = draft.days[slot].trips, []
    draft.dismiss(slot)
    for trip in trips:
        load = sum(rules.demand[point] for point in trip)
        takers = [
            (day.hours, slot)
            for slot, day in draft.days.items()
            if len(day.trips) < rules.most_trips and rules.carries[day.vehicle] >= load
        ]
        if takers and draft.random() < 0.5:
            day = draft.edit(taker := min(takers)[1])
            day.trips.append(trip[:])
            day.measure(rules)
            draft.claim(taker)
        else:
            loose += trip[:-1]
    for customer in loose:
        draft.slot_of[customer] = -1
    return loose


def _hire(draft: Draft, centre: int) -> list[int]:
    if free := [vehicle for vehicle in draft.rules.types if draft.spare[vehicle] > 0]:
        draft.hire(_any(draft, free))
    return []


def _retype(draft: Draft, centre: int) -> list[int]:
    """Another vehicle for this day; if none of that type is left, by exchange."""
    slot, vehicle = draft.slot_of[centre], _any(draft, draft.rules.types)
    own = draft.days[slot].vehicle
    near = (draft.slot_of[customer] for customer in draft.near[centre])
    holders = [each for each in near if draft.days[each].vehicle == vehicle]
    if draft.spare[vehicle] <= 0 or (holders and draft.random() < 0.5):
        holders = holders or [each for each, day in draft.days.items() if day.vehicle == vehicle]
        draft.change_vehicle(holders[int(draft.random() ** 3 * len(holders))], own)
    draft.change_vehicle(slot, vehicle)
    return []


def _merge(draft: Draft, centre: int) -> list[int]:
    """A neighbour's vehicle goes, and this day's changes, to take on the work."""
    own = draft.slot_of[centre]
    others = [each for each in draft.near[centre][:15] if draft.slot_of[each] != own]
    loose = _retire(draft, _any(draft, others)) if others else []
    vehicle = _any(draft, draft.rules.types)
    if draft.spare[vehicle] > 0:
        draft.change_vehicle(own, vehicle)
    return loose


def _divide(draft: Draft, centre: int) -> list[int]:
    """The rest of this trip goes to a new vehicle."""
    if free := [vehicle for vehicle in draft.rules.types if draft.spare[vehicle] > 0]:
        trip, own = draft.trip_of(centre), draft.slot_of[centre]
        slot, at = draft.hire(_any(draft, free)), trip.index(centre)
        draft.days[slot].trips.append(trip[at:])
        trip[at:] = [0]
        draft.claim(slot)
        if draft.spare[vehicle := _any(draft, free)] > 0:
            draft.change_vehicle(own, vehicle)
    return []


_FLEET_CHANGES = _retire, _hire, _retype, _retype, _merge, _divide
