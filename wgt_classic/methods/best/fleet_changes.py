"""Changes to the fleet around one customer, which the ruin and recreate that follows may justify.

Moving single customers never pays for another vehicle, nor spares one. Each change returns the
customers that it leaves with no trip.
"""

from wgt_classic.methods.best.draft import NOWHERE, Draft

_NEIGHBOURS = 15


def change_fleet(draft: Draft, centre: int) -> list[int]:
    change = draft.any_of(_CHANGES)
    return change(draft, centre)


def _dismiss(draft: Draft, centre: int) -> list[int]:
    """The centre's vehicle goes. Where days have several trips, some go whole to other days."""
    rules, slot = draft.rules, draft.slot_of[centre]
    dismissed = draft.days[slot]
    draft.dismiss(slot)
    removed = []
    for trip, load in zip(dismissed.trips, dismissed.loads, strict=True):
        takers = [
            slot
            for slot, day in draft.days.items()
            if len(day.trips) < rules.most_trips and rules.capacity[day.vehicle] >= load
        ]
        if takers and draft.random() < 0.5:
            idlest = min(takers, key=lambda slot: draft.days[slot].hours)
            draft.edit(idlest).trips.append(trip[:])
            draft.days[idlest].measure(rules)
            draft.claim(idlest)
        else:
            removed += trip[:-1]
    for customer in removed:
        draft.slot_of[customer] = NOWHERE
    return removed


def _hire(draft: Draft, centre: int) -> list[int]:
    """One more vehicle, empty, with its fixed cost paid."""
    if spare := draft.spare_types():
        draft.hire(draft.any_of(spare))
    return []


def _change_type(draft: Draft, centre: int) -> list[int]:
    """The centre's day takes another type: a spare one, or one that it trades for its own."""
    slot, wanted = draft.slot_of[centre], draft.any_of(draft.rules.types)
    nearby = (draft.slot_of[neighbour] for neighbour in draft.near[centre])
    holders = [each for each in nearby if draft.days[each].vehicle == wanted]
    if draft.spare[wanted] <= 0 or (holders and draft.random() < 0.5):
        holders = holders or [each for each, day in draft.days.items() if day.vehicle == wanted]
        if not holders:
            return []
        mostly_the_nearest = holders[int(draft.random() ** 3 * len(holders))]
        draft.change_vehicle(mostly_the_nearest, draft.days[slot].vehicle)
    draft.change_vehicle(slot, wanted)
    return []


def _merge(draft: Draft, centre: int) -> list[int]:
    """A neighbour's vehicle goes, and the centre's changes type, to take on the work."""
    slot = draft.slot_of[centre]
    elsewhere = [each for each in draft.near[centre][:_NEIGHBOURS] if draft.slot_of[each] != slot]
    removed = _dismiss(draft, draft.any_of(elsewhere)) if elsewhere else []
    _try_a_spare_type(draft, slot)
    return removed


def _divide(draft: Draft, centre: int) -> list[int]:
    """From the centre on, its trip goes to a new vehicle, and the old one changes type."""
    if spare := draft.spare_types():
        slot, trip = draft.slot_of[centre], draft.trip_of(centre)
        new_slot = draft.hire(draft.any_of(spare))
        at = trip.index(centre)
        draft.days[new_slot].trips.append(trip[at:])
        trip[at:] = [0]
        draft.claim(new_slot)
        _try_a_spare_type(draft, slot)
    return []


def _try_a_spare_type(draft: Draft, slot: int) -> None:
    vehicle = draft.any_of(draft.rules.types)
    if draft.spare[vehicle] > 0:
        draft.change_vehicle(slot, vehicle)


_CHANGES = _dismiss, _hire, _change_type, _change_type, _merge, _divide
