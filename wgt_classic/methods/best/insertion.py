"""Putting a customer where it adds least, in a trip, on a new trip or on a new vehicle."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from wgt_classic.methods.best import budget
from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.draft import NOWHERE, Draft
from wgt_classic.methods.best.rules import Loop

_FEW_DAYS = 30  # beyond this, a customer is offered only to the days of its nearest neighbours
_MOST_REMOVED = 10  # customers that one ruin takes out


class _Place(NamedTuple):
    price: float
    slot: int  # NOWHERE for a new vehicle
    trip: int  # its index in the day; one beyond the last for a new trip
    ahead_of: int  # the stop that will follow the customer
    detour: float


def insert(draft: Draft, customer: int) -> None:
    rules = draft.rules
    draft.budget.spent += budget.FOR_AN_INSERTION
    price, vehicle = _cheapest_new_vehicle(draft, customer)
    place = _Place(price, NOWHERE, 0, 0, 2 * rules.dist[0][customer])
    for slot in _slots_to_offer(draft, customer):
        if slot in draft.days:
            place = _cheaper_place(draft, customer, slot, place)
    slot = draft.hire(vehicle) if place.slot == NOWHERE else place.slot
    day = draft.edit(slot)
    if place.trip == len(day.trips):
        day.trips.append([0])
        day.loads.append(0.0)
        day.hours += rules.reload
    trip = day.trips[place.trip]
    trip.insert(trip.index(place.ahead_of), customer)
    day.loads[place.trip] += rules.demand[customer]
    day.hours += place.detour * rules.pace + rules.service[customer]
    draft.slot_of[customer] = slot


def ruin_and_recreate(draft: Draft) -> None:
    """Take a few neighbours out, and insert them afresh, mostly the heavy ones first.

    No other change can hire a vehicle or begin a trip, which a chain may need to become feasible.
    """
    rules = draft.rules
    draft.budget.spent += budget.FOR_A_RUIN
    centre = draft.any_of(range(1, rules.customers + 1))
    neighbour_count = draft.any_of(range(_MOST_REMOVED))
    removed = [centre, *draft.near[centre][:neighbour_count]]
    for customer in removed:
        draft.trip_of(customer).remove(customer)
    draft.measure_changes()
    priority = {customer: rules.demand[customer] * draft.random() for customer in removed}
    for customer in sorted(removed, key=priority.__getitem__, reverse=True):
        insert(draft, customer)


def completed(draft: Draft, days: list[Day], available: list[int]) -> list[Day]:
    """Put into these days every customer that they leave out, the heaviest first."""
    rules = draft.rules
    draft.start_from(days, available)
    absent = [each for each in range(1, rules.customers + 1) if draft.slot_of[each] == NOWHERE]
    for customer in sorted(absent, key=rules.demand.__getitem__, reverse=True):
        insert(draft, customer)
    for slot in draft.days:
        draft.edit(slot)
    draft.measure_changes()
    draft.settle()
    return list(draft.days.values())


def _cheapest_new_vehicle(draft: Draft, customer: int) -> tuple[float, int]:
    """Give the price of a vehicle for this customer alone, and its type.

    Infinite if none is spare.
    """
    rules, penalties = draft.rules, draft.penalties
    distance, demand = 2 * rules.dist[0][customer], rules.demand[customer]
    least, cheapest = math.inf, -1
    for vehicle in draft.spare_types():
        price = draft.cfv[vehicle] + rules.cvv[vehicle] * distance
        if demand > rules.capacity[vehicle]:
            price += (demand - rules.capacity[vehicle]) * penalties.overload
        if price < least:
            least, cheapest = price, vehicle
    overtime = max(0.0, distance * rules.pace + rules.service[customer] - rules.tmax)
    return least + overtime * penalties.overtime, cheapest


def _slots_to_offer(draft: Draft, customer: int) -> Iterable[int]:
    """The days being changed come first: they have room, and so rule most others out."""
    if len(draft.days) > _FEW_DAYS and draft.before:
        nearby = [draft.slot_of[neighbour] for neighbour in draft.near[customer]]
        offered = draft.before | dict.fromkeys(nearby)
        if any(slot in draft.days for slot in offered):
            return offered
    return draft.before | draft.days


def _cheaper_place(draft: Draft, customer: int, slot: int, best: _Place) -> _Place:
    """Find the cheapest place in this day, if it beats the best so far."""
    rules, day = draft.rules, draft.days[slot]
    overload_penalty, overtime_penalty = draft.penalties
    demand = rules.demand[customer]
    draft.budget.spent += 1

    idle = rules.tmax - day.hours
    hours_to_drive = (idle if idle > 0 else 0.0) - rules.service[customer]
    if -hours_to_drive * overtime_penalty >= best.price:
        return best

    loads = day.loads
    if len(loads) < rules.most_trips:
        loads = [*loads, 0.0]  # the day may take a new trip
    for index, load in enumerate(loads):
        overload = load + demand - rules.capacity[day.vehicle]
        price = 0.0
        if overload > 0:
            price = (overload if overload < demand else demand) * overload_penalty
            if price >= best.price:
                continue
        if index < len(day.trips):
            detour, ahead_of = shortest_detour(draft, customer, day.trips[index])
            hours = detour * rules.pace
        else:
            detour, ahead_of = 2 * rules.dist[0][customer], 0
            hours = detour * rules.pace + rules.reload
        price += rules.cvv[day.vehicle] * detour
        if hours > hours_to_drive:
            price += (hours - hours_to_drive) * overtime_penalty
        if price < best.price:
            best = _Place(price, slot, index, ahead_of, detour)
    return best


def shortest_detour(draft: Draft, customer: int, trip: Loop) -> tuple[float, int]:
    """Give what the customer adds to this trip at its best place, and the stop after it."""
    dist = draft.rules.dist
    draft.budget.spent += budget.FOR_A_TRIP_OFFERED.of(len(trip))
    from_customer = dist[customer]
    shortest, ahead_of, before = math.inf, 0, 0
    for after in trip:
        detour = from_customer[before] + from_customer[after] - dist[before][after]
        if detour < shortest:
            shortest, ahead_of = detour, after
        before = after
    return shortest, ahead_of
