"""SWAP* (Vidal, 2022): two trips trade a customer each, and each goes to its best place there.

    before:  ... u ... . ...        after:  ... . ... v ...
             ... . ... v ...                ... u ... . ...

Two full trips can seldom trade neighbours, since the loads must match. Here any two customers may
trade, so every two are weighed.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wgt_classic.methods.best import budget
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.moves.layout import Layout, excess
from wgt_classic.methods.best.rules import Rules, Trip
from wgt_classic.reals import Floats, Ints

_MOST_POSITIONS = 130  # the work grows with the square of their number


class SwapStar(NamedTuple):
    u: int
    v: int
    allowed: float

    def make(self, draft: Draft) -> bool:
        trip_u, trip_v = draft.trip_of(self.u), draft.trip_of(self.v)
        if trip_u is trip_v:
            return False
        _replace(draft.rules, trip_u, self.u, self.v)
        _replace(draft.rules, trip_v, self.v, self.u)
        slot_of = draft.slot_of
        slot_of[self.u], slot_of[self.v] = slot_of[self.v], slot_of[self.u]
        return True


def swap_stars(draft: Draft, layout: Layout, temperature: float) -> list[SwapStar]:
    """Each customer's best trade, if the annealing would accept it."""
    positions = _some_trips(draft, layout)
    draft.budget.spend_on_weighing(budget.FOR_SWAP_STARS.of(len(positions) ** 2))
    rises = price_rises(draft, layout, positions)
    allowed = draft.array_generator.exponential(temperature, len(positions))
    stops = layout.stop[positions]
    partners = stops[rises.argmin(axis=1)]
    moves = {}
    for index in np.flatnonzero(rises.min(axis=1) < allowed).tolist():
        u, v = stops.item(index), partners.item(index)
        # Two customers who choose each other must trade once, or they would trade back.
        moves[min(u, v), max(u, v)] = SwapStar(u, v, allowed.item(index))
    return list(moves.values())


def _some_trips(draft: Draft, layout: Layout) -> Ints:
    """The positions of all the trips, or in a large plan of those nearest to some customer."""
    if layout.middle <= _MOST_POSITIONS:
        return np.arange(layout.middle)
    centre = draft.any_of(range(1, draft.rules.customers + 1))
    customers = layout.stop[: layout.middle]
    distance = np.where(customers, draft.rules.problem.dist[centre, customers], np.inf)
    trips = len(layout.end) // 2
    nearest_first = np.minimum.reduceat(distance, layout.start[:trips]).argsort(kind="stable")
    sizes = (layout.end - layout.start[:-1])[nearest_first].cumsum()
    is_chosen = np.zeros(trips, bool)
    is_chosen[nearest_first[: max(2, sizes.searchsorted(_MOST_POSITIONS))]] = True
    return np.flatnonzero(is_chosen[layout.trip[: layout.middle]])


def price_rises(draft: Draft, layout: Layout, positions: Ints) -> Floats:
    """For a trade between every two of these positions, which make up whole trips."""
    rules = draft.rules
    stop, trip = layout.stop[positions], layout.trip[positions]

    # First for one trip alone. A row is the stop that leaves it, and a column the one that comes.
    longer = _lengthening(rules, layout, positions)
    rises = longer * layout.cvv[trip, None]
    demand = rules.problem.xyp.p[stop]
    overload = excess(demand - demand[:, None], layout.room[trip, None])
    rises += overload * draft.penalties.overload
    if rules.has_day:
        service = rules.service_array[stop]
        hours = longer * rules.pace + (service - service[:, None])
        rises += excess(hours, layout.idle[trip, None]) * draft.penalties.overtime

    rises[stop == 0] = np.inf
    rises[trip[:, None] == trip] = np.inf
    for_both_trips: Floats = rises + rises.T
    return for_both_trips


def _lengthening(rules: Rules, layout: Layout, positions: Ints) -> Floats:
    """How much longer a trip gets when the row's stop leaves it, and the column's comes."""
    stop = layout.stop[positions]
    leg_before, leg_after = layout.leg[positions - 1], layout.leg[positions]
    ring = np.concatenate(([0], stop, [0]))
    dist = rules.problem.dist.take(ring, axis=0).take(stop, axis=1)
    from_before, from_here, from_after = dist[:-2], dist[1:-1], dist[2:]

    # The newcomer may take the very place of the stop that leaves...
    in_its_place = from_before + from_after - (leg_before + leg_after)[:, None]

    # ...or the trip's best place for it, unless that place is on a leg of the stop that leaves.
    detour = from_here + from_after - leg_after[:, None]
    is_depot = stop == 0
    shortest_by_trip = np.minimum.reduceat(detour, is_depot.nonzero()[0])
    shortest = shortest_by_trip[is_depot.cumsum() - 1]
    is_on_own_leg = detour == shortest
    is_on_own_leg[1:] |= is_on_own_leg[:-1].copy()
    saved = leg_before + leg_after - layout.between(ring[:-2], ring[2:])
    elsewhere = shortest - saved[:, None]
    elsewhere[is_on_own_leg] = np.inf

    longer: Floats = np.minimum(in_its_place, elsewhere)
    return longer


def _replace(rules: Rules, trip: Trip, leaving: int, coming: int) -> None:
    trip.remove(leaving)
    dist, from_coming = rules.dist, rules.dist[coming]
    detours = [from_coming[a] + from_coming[b] - dist[a][b] for a, b in pairwise([0, *trip])]
    trip.insert(detours.index(min(detours)), coming)
