"""Cyclic transfers (Thompson and Psaraftis, 1993): trips pass customers round in a ring.

    before:  ... u ... . ...        after:  ... . ... v ...
             ... v ... . ...                ... . ... w ...
             ... . ... w ...                ... u ... . ...

Each customer goes to its best place in its new trip. A ring of two trips is SWAP* (Vidal, 2022).
A trip's depot in the ring stands for nobody: that trip gives no customer, and the one before it in
the ring gets none. Full trips can seldom trade neighbours, since the loads must match, so here any
customers may trade.
"""

from typing import NamedTuple

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.methods.best import budget
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.insertion import shortest_detour
from wgt_classic.methods.best.moves.layout import Layout, excess
from wgt_classic.methods.best.rules import Rules

_MOST_POSITIONS = 130  # the work grows with the square of their number
_BEGINNINGS = 200  # the most promising transfers, for each of which a third trip is sought


class Link(NamedTuple):
    """A link is a trip in the ring. It is named by a customer, so that it outlives other moves."""

    customer: int
    leaves: bool  # or else the trip gives nobody


class CyclicTransfer(NamedTuple):
    ring: list[Link]  # each trip gets what the next one gives
    allowed: float

    def make(self, draft: Draft) -> bool:
        trips = [draft.trip_of(link.customer) for link in self.ring]
        if len({id(trip) for trip in trips}) < len(trips):
            return False
        next_links = [*self.ring[1:], self.ring[0]]
        for trip, own, coming in zip(trips, self.ring, next_links, strict=True):
            if own.leaves:
                trip.remove(own.customer)
            if coming.leaves:
                _, ahead_of = shortest_detour(draft, coming.customer, trip)
                trip.insert(trip.index(ahead_of), coming.customer)
        for slot in draft.before:
            draft.claim(slot)
        return True


def cyclic_transfers(draft: Draft, layout: Layout, temperature: float) -> list[CyclicTransfer]:
    """Find the acceptable rings: the best of two for each stop, and some of three."""
    positions = _some_trips(draft, layout)
    draft.budget.spend_on_weighing(budget.FOR_CYCLIC_TRANSFERS.of(len(positions) ** 2))
    rises = price_rises(draft, layout, positions)
    moves = {}
    for rings, ring_rises in (_rings_of_two(rises), _rings_of_three(rises)):
        allowed = draft.allowed_rises(temperature, len(rings))
        for index in np.flatnonzero(ring_rises < allowed).tolist():
            ring = positions[rings[index]].tolist()
            links = [_link(layout, position) for position in ring]
            # A ring may be found from each of its stops. Made twice, it would be undone.
            moves[frozenset(ring)] = CyclicTransfer(links, allowed.item(index))
    return list(moves.values())


def _rings_of_two(rises: Floats) -> tuple[Ints, Floats]:
    closed = rises + rises.T
    first, second = np.arange(len(rises)), closed.argmin(axis=1)
    return np.column_stack((first, second)), closed[first, second]


def _rings_of_three(rises: Floats) -> tuple[Ints, Floats]:
    rank = min(_BEGINNINGS, rises.size - 1)
    is_promising = rises < np.partition(rises, rank, axis=None)[rank]
    first, second = np.divmod(np.flatnonzero(is_promising), len(rises))
    closed = rises[second] + rises.T.copy()[first]
    third = closed.argmin(axis=1)
    ring_rises = rises[first, second] + closed[np.arange(len(third)), third]
    return np.column_stack((first, second, third)), ring_rises


def _link(layout: Layout, position: int) -> Link:
    if customer := layout.stop.item(position):
        return Link(customer, leaves=True)
    return Link(layout.stop.item(position + 1), leaves=False)


def _some_trips(draft: Draft, layout: Layout) -> Ints:
    """Give the positions of all the trips, or in a large plan of those nearest to some customer."""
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
    """Price the change to the trip of the row's stop, when that stop leaves and the column's comes.

    The positions make up whole trips. The driving that a stop saves by leaving is counted in its
    column, not its row. A ring's sum is the same, and each entry then shows its own promise.
    """
    rules = draft.rules
    stop, trip = layout.stop[positions], layout.trip[positions]
    saved, added = _detours(rules, layout, positions)
    cvv = layout.cvv[trip]
    rises: Floats = added * cvv[:, None] - saved * cvv

    demand = rules.problem.xyp.p[stop]
    overload = excess(demand - demand[:, None], layout.room[trip, None])
    rises += overload * draft.penalties.overload
    if rules.has_day:
        service = rules.service_array[stop]
        hours = (added - saved[:, None]) * rules.pace + (service - service[:, None])
        rises += excess(hours, layout.idle[trip, None]) * draft.penalties.overtime

    is_depot = stop == 0
    rises[is_depot[:, None] & is_depot] = np.inf
    rises[trip[:, None] == trip] = np.inf
    return rises


def _detours(rules: Rules, layout: Layout, positions: Ints) -> tuple[Floats, Floats]:
    """Give the distance that each stop saves by leaving, and that the column's stop adds."""
    stop = layout.stop[positions]
    is_depot = stop == 0
    leg_before, leg_after = layout.leg[positions - 1], layout.leg[positions]
    row = np.concatenate(([0], stop, [0]))
    shortcut = layout.between(row[:-2], row[2:])
    saved = np.where(is_depot, 0.0, leg_before + leg_after - shortcut)
    dist = rules.problem.dist.take(row, axis=0).take(stop, axis=1)
    from_before, from_here, from_after = dist[:-2], dist[1:-1], dist[2:]

    # The newcomer may take the very place of the stop that leaves...
    in_its_place = from_before + from_after - shortcut[:, None]

    # ...or the trip's best place for it, unless that place is on a leg of the stop that leaves.
    detour = from_here + from_after - leg_after[:, None]
    shortest_by_trip = np.minimum.reduceat(detour, is_depot.nonzero()[0])
    elsewhere = shortest_by_trip[is_depot.cumsum() - 1]
    is_on_own_leg = detour == elsewhere
    is_on_own_leg[1:] |= is_on_own_leg[:-1].copy()
    elsewhere[is_on_own_leg] = np.inf

    added: Floats = np.minimum(in_its_place, elsewhere)
    added[is_depot] = shortest_by_trip
    added[:, is_depot] = 0
    return saved, added
