"""Overtime is often cured by giving a whole trip to another vehicle, or by trading two trips."""

from collections.abc import Iterator
from typing import NamedTuple

from wgt_classic.methods.best import budget
from wgt_classic.methods.best.day import Day
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.rules import Rules

_MOST_PARTNERS = 12


class _Size(NamedTuple):
    hours: float
    distance: float
    load: float


class _Trade(NamedTuple):
    rise: float  # in the plan's price
    partner: int  # a slot
    given: int  # a trip of the late day
    taken: int  # a trip of the partner's; one beyond its last if it gives none


def trade_trips(draft: Draft) -> None:
    """Make the best trade for each changed day that runs late."""
    for slot in draft.changed_slots():
        if not draft.days[slot].is_late(draft.rules):
            continue
        if trade := min(_trades_that_pay(draft, slot), default=None):
            _make(draft, slot, trade)


def _trades_that_pay(draft: Draft, slot: int) -> Iterator[_Trade]:
    rules, day = draft.rules, draft.days[slot]
    overtime = day.hours - rules.tmax
    own_trips = _sizes(rules, day)
    idlest_first = sorted(draft.days, key=lambda each: draft.days[each].hours)
    for partner in idlest_first[:_MOST_PARTNERS]:
        other = draft.days[partner]
        idle = rules.tmax - other.hours
        if idle <= 0:
            return
        their_trips = _sizes(rules, other)
        if len(other.trips) < rules.most_trips:
            their_trips.append(_Size(0.0, 0.0, 0.0))
        dearer = rules.cvv[other.vehicle] - rules.cvv[day.vehicle]
        draft.budget.spent += budget.FOR_TRADES.of(len(own_trips) * len(their_trips))
        for i, given in enumerate(own_trips):
            if given.load > rules.capacity[other.vehicle]:
                continue
            for j, taken in enumerate(their_trips):
                moved = given.hours - taken.hours
                if 0 < moved < idle + overtime and taken.load <= rules.capacity[day.vehicle]:
                    cured = min(moved, overtime) - max(0.0, moved - idle)
                    driving = dearer * (given.distance - taken.distance)
                    rise = driving - cured * draft.penalties.overtime
                    if rise < 0:
                        yield _Trade(rise, partner, i, j)


def _sizes(rules: Rules, day: Day) -> list[_Size]:
    sizes = []
    for trip, load in zip(day.trips, day.loads, strict=True):
        distance, hours = rules.length(trip), rules.reload
        for point in trip:
            hours += rules.service[point]
        sizes.append(_Size(hours + distance * rules.pace, distance, load))
    return sizes


def _make(draft: Draft, slot: int, trade: _Trade) -> None:
    own, theirs = draft.edit(slot).trips, draft.edit(trade.partner).trips
    theirs.append([0])
    own[trade.given], theirs[trade.taken] = theirs[trade.taken], own[trade.given]
    for each in (slot, trade.partner):
        draft.days[each].measure(draft.rules)
        draft.claim(each)
