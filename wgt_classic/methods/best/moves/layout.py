"""The plan as arrays, from which any string's length and load are two look-ups.

All the trips are written in one row, and then once more backwards:

    0 a b c 0 d e 0 e d 0 c b a 0
                  ^ the middle

So every customer has two positions, one for each direction, and a move need only be written for
one direction.
"""

from typing import NamedTuple, Protocol

import numpy as np

from wgt_classic.common.reals import Flags, Floats, Ints
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.rules import Loop

TO_THE_END = 10**6  # the length of a string that runs on to the end of its trip


class Gap(NamedTuple):
    """A gap is a place between two stops.

    It is named by a customer, so that it outlives other moves.
    """

    customer: int
    is_after: bool  # whether it is after the customer, or before
    is_backwards: bool  # the direction in which the trip is read

    def split(self, trip: Loop) -> tuple[list[int], list[int]]:
        """Give the trip's customers before the gap, and those after it."""
        customers = trip[-2::-1] if self.is_backwards else trip[:-1]
        at = customers.index(self.customer) + self.is_after
        return customers[:at], customers[at:]

    def rewrite(self, trip: Loop, customers: list[int]) -> None:
        trip[:-1] = customers[::-1] if self.is_backwards else customers


class Move(Protocol):
    @property
    def allowed(self) -> float:
        """This is the rise in price up to which the move is accepted."""

    def make(self, draft: Draft) -> bool:
        """Make the move, if it is still valid after the moves made since it was priced."""


class Layout:
    def __init__(self, draft: Draft) -> None:
        rules = draft.rules
        stops, trips = [0], []
        for slot, day in draft.days.items():
            cvv, capacity = rules.cvv[day.vehicle], rules.capacity[day.vehicle]
            for trip, load in zip(day.trips, day.loads, strict=True):
                stops += trip
                trips.append((slot, cvv, capacity - load, rules.tmax - day.hours))
        self._dist, self._points = rules.problem.dist.ravel(), len(rules.demand)
        self.middle = len(stops) - 1

        # By position: the stop, the leg that leaves it, and the totals up to it.
        forwards = np.array(stops)
        self.stop = np.concatenate((forwards, forwards[-2::-1]))
        self.leg = self.between(self.stop[:-1], self.stop[1:])
        self.driven = np.concatenate(([0.0], self.leg.cumsum()))
        self.loaded = rules.problem.xyp.p[self.stop].cumsum()
        if rules.has_day:
            self.served = rules.service_array[self.stop].cumsum()
        at_depot = self.stop == 0
        self.trip = at_depot.cumsum() - 1  # the depot counts with the trip that leaves it

        # By trip. Room and idle hours are negative where there is overload or overtime.
        self.start = at_depot.nonzero()[0]
        self.end = self.start[1:]
        self.slot, self.cvv, self.room, self.idle = np.array(trips + trips[::-1]).T

        # By customer, read forwards; then by customer again, read backwards.
        position = np.empty(self._points, np.intp)
        position[forwards] = np.arange(len(forwards))
        self.position = np.concatenate((position, self.mirrored(position)))

    def between(self, points: Ints, others: Ints) -> Floats:
        return self._dist.take(points * self._points + others)

    def mirrored(self, positions: Ints) -> Ints:
        """Give the same stops, read in the other direction."""
        return 2 * self.middle - positions

    def read_alike(self, positions: Ints, others: Ints) -> Flags:
        """Whether each of two positions in one trip is read in the same direction."""
        alike: Flags = self.trip[positions] == self.trip[others]
        return alike

    def in_one_trip(self, positions: Ints, others: Ints) -> Flags:
        last_trip = len(self.end) - 1
        is_mirror_image = self.trip[positions] + self.trip[others] == last_trip
        together: Flags = self.read_alike(positions, others) | is_mirror_image
        return together

    def string_ends(self, before: Ints, lengths: list[int]) -> Ints:
        """Give the last position of the string that follows each position: a row for each length.

        A string stops short at the depot. An empty string ends at the position before it.
        """
        last_customer = self.end[self.trip[before]] - 1
        ends: Ints = np.minimum(before + np.array(lengths)[:, None], last_customer)
        return ends

    def gap_after(self, position: int) -> Gap:
        is_backwards = position >= self.middle
        if customer := self.stop.item(position):
            return Gap(customer, True, is_backwards)
        return self.gap_before(position + 1)

    def gap_before(self, position: int) -> Gap:
        return Gap(self.stop.item(position), False, position > self.middle)


def excess(added: Floats, room: Floats) -> Floats:
    """Measure how much the amount beyond a limit grows.

    `room` is negative if some is beyond it now.
    """
    growth: Floats = np.maximum(added, room) - np.maximum(room, 0)
    return growth
