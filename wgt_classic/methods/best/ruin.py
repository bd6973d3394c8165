"""Ruin and recreate: take strings of neighbouring customers out, and insert them afresh.

This is SISR, from Christiaens and Vanden Berghe, "Slack induction by string removals for vehicle
routing problems" (Transportation Science, 2020).
"""

from wgt_classic.methods.best import budget
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.insertion import insert

_FEWEST_REMOVED, _MOST_REMOVED = 2, 10
_LONGEST_STRING = 8


def ruin_and_recreate(draft: Draft) -> None:
    draft.budget.spent += budget.FOR_A_RUIN
    centre = draft.any_of(range(1, draft.rules.customers + 1))
    removed = _remove_strings(draft, centre)
    draft.measure_changes()
    for customer in _in_some_order(draft, removed):
        insert(draft, customer)


def _remove_strings(draft: Draft, centre: int) -> list[int]:
    """One string from each of the trips that pass nearest to the centre."""
    wanted = _FEWEST_REMOVED + draft.random() * (_MOST_REMOVED - _FEWEST_REMOVED)
    removed: list[int] = []
    on_ruined_trips: set[int] = set()
    for customer in (centre, *draft.near[centre]):
        if customer in on_ruined_trips:
            continue
        trip = draft.trip_of(customer)
        on_ruined_trips.update(trip)
        stops = len(trip) - 1
        length = 1 + int(draft.random() * min(stops, _LONGEST_STRING, wanted))
        first = trip.index(customer) - int(draft.random() * length)
        first = max(0, min(first, stops - length))
        removed += trip[first : first + length]
        del trip[first : first + length]
        if len(removed) >= wanted:
            break
    return removed


def _in_some_order(draft: Draft, customers: list[int]) -> list[int]:
    """SISR's four orders, about as often as it uses them."""
    rules, chance = draft.rules, draft.random()
    if chance < 0.35:
        return sorted(customers, key=lambda _: draft.random())
    if chance < 0.7:
        return sorted(customers, key=rules.demand.__getitem__, reverse=True)
    is_farthest_first = chance < 0.9
    return sorted(customers, key=rules.dist[0].__getitem__, reverse=is_farthest_first)
