"""The exchanges between two legs of a plan, measured for many pairs of legs at once.

The trips lie end to end in one line, with the depot between them and an empty trip last. Leg p
joins stops p and p + 1 of the line. Running totals give any stretch's distance and load.
"""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.distancias import Problem
from wgt_classic.methods.plan import Trip

DISTANCE, LOAD, STOPS = range(3)


class TripRow:
    def __init__(self, problem: Problem, trips: list[Trip]) -> None:
        self.dist, self.trips = problem.dist, [*trips, []]
        self.stops = stops = np.array([point for trip in self.trips for point in (0, *trip)] + [0])
        self.depots = np.flatnonzero(stops == 0)
        self.trip = np.cumsum(stops[:-1] == 0) - 1  # the trip that each leg belongs to
        # Rows are DISTANCE, LOAD and STOPS, from the start of the line through each stop.
        self.so_far = np.zeros((3, len(stops)))
        self.so_far[:, 1:] = (
            self.leg(stops[:-1], stops[1:]),
            problem.xyp.p[stops[1:]],
            stops[1:] > 0,
        )
        np.cumsum(self.so_far, axis=1, out=self.so_far)
        self.totals = np.diff(self.so_far[:, self.depots])
        # What a trip has before each of its legs, and after.
        self.head = self.so_far[:, :-1] - self.so_far[:, self.depots[self.trip]]
        self.tail = self.so_far[:, self.depots[self.trip + 1]] - self.so_far[:, :-1]
        self.tail[DISTANCE] -= np.diff(self.so_far[DISTANCE])

    def leg(self, a: Ints, b: Ints) -> Floats:
        return self.dist.take(a * len(self.dist) + b)

    def split(self, p: int) -> tuple[Trip, Trip]:
        """Give the customers of leg p's trip before it, and after."""
        trip = self.trip[p]
        served = p - self.depots[trip]
        return self.trips[trip][:served], self.trips[trip][served:]


class Measured(NamedTuple):
    """These are the pairs of legs that allow a move, with their trips' totals after it."""

    p: Ints
    q: Ints
    first: Floats
    second: Floats  # all zero for a move within one trip


class Exchange(Protocol):
    def measure(self, line: TripRow, p: Ints, q: Ints) -> Measured: ...

    def make(self, line: TripRow, p: int, q: int) -> tuple[Trip, Trip]:
        """Give the two new trips; the second is empty for a move within one trip."""


@dataclass(frozen=True)
class ExchangeLegs:
    """2-opt: remove both legs, and join the loose ends in one of the two other ways."""

    head_to_head: bool

    def measure(self, line: TripRow, p: Ints, q: Ints) -> Measured:
        if not self.head_to_head:  # within one trip this would cut a loop off it
            apart = line.trip[p] != line.trip[q]
            p, q = p[apart], q[apart]
        a, b, c, d = (line.stops.take(at) for at in (p, p + 1, q, q + 1))
        head, tail = line.head.take(q, axis=1), line.tail.take(q, axis=1)
        if not self.head_to_head:
            head, tail, c, d = tail, head, d, c
        first, second = line.head.take(p, axis=1) + head, line.tail.take(p, axis=1) + tail
        first[DISTANCE] += line.leg(a, c)
        second[DISTANCE] += line.leg(b, d)
        return _within_one_trip(line, Measured(p, q, first, second))

    def make(self, line: TripRow, p: int, q: int) -> tuple[Trip, Trip]:
        if line.trip[p] == line.trip[q]:
            (before, rest), between = line.split(min(p, q)), abs(p - q)
            return before + rest[:between][::-1] + rest[between:], []
        (head_p, tail_p), (head_q, tail_q) = line.split(p), line.split(q)
        if self.head_to_head:
            return head_p + head_q[::-1], tail_p[::-1] + tail_q
        return head_p + tail_q, head_q + tail_p


@dataclass(frozen=True)
class MoveChain:
    """Or-opt: the `give` stops after leg p move into leg q, whichever way round is shorter."""

    give: int

    def measure(self, line: TripRow, p: Ints, q: Ints) -> Measured:
        clear = (line.trip[p] != line.trip[q]) | (q < p) | (q > p + self.give)
        clear &= (line.tail[STOPS] >= self.give)[p]
        p, q = p[clear], q[clear]
        first = line.head.take(p, axis=1) + line.tail.take(p + self.give, axis=1)
        first[DISTANCE] += line.leg(line.stops.take(p), line.stops.take(p + self.give + 1))
        return _within_one_trip(line, Measured(p, q, first, self._receiving(line, p, q)))

    def make(self, line: TripRow, p: int, q: int) -> tuple[Trip, Trip]:
        (head_p, tail_p), (head_q, tail_q) = line.split(p), line.split(q)
        given, rest = tail_p[: self.give], head_p + tail_p[self.give :]
        if line.trip[p] == line.trip[q]:
            at = len(head_q) - (self.give if q > p else 0)
            return _joined(line, rest[:at], given, rest[at:]), []
        return rest, _joined(line, head_q, given, tail_q)

    def _receiving(self, line: TripRow, p: Ints, q: Ints) -> Floats:
        """Give the totals of leg q's trip, with the chain in it."""
        totals: Floats = line.head.take(q, axis=1) + line.tail.take(q, axis=1)
        left, right, give = line.stops.take(q), line.stops.take(q + 1), self.give
        start, end = line.stops.take(p + 1), line.stops.take(p + give)
        links = line.leg(left, start) + line.leg(end, right)
        if give > 1:
            np.minimum(links, line.leg(left, end) + line.leg(start, right), out=links)
        chains = line.so_far[:, give:] - line.so_far[:, :-give]
        along = line.so_far[DISTANCE]
        chains[DISTANCE] = along[give:] - along[1:][: chains.shape[1]]
        totals += chains.take(p, axis=1)
        totals[DISTANCE] += links
        return totals


def _within_one_trip(line: TripRow, outcome: Measured) -> Measured:
    """Where both legs are of one trip, its two changes add up."""
    p, q, first, second = outcome
    same = np.flatnonzero(line.trip[p] == line.trip[q])
    first[:, same] += second[:, same] - line.totals[:, line.trip[p[same]]]
    second[:, same] = 0
    return outcome


def _joined(line: TripRow, head: Trip, chain: Trip, tail: Trip) -> Trip:
    left, right = head[-1] if head else 0, tail[0] if tail else 0
    if len(chain) > 1:
        forwards = line.dist[left, chain[0]] + line.dist[chain[-1], right]
        if line.dist[left, chain[-1]] + line.dist[chain[0], right] < forwards:
            chain = chain[::-1]
    return head + chain + tail


Moves = tuple[Exchange, ...]

TWO_OPT: Moves = (ExchangeLegs(head_to_head=True), ExchangeLegs(head_to_head=False))
OR_OPT: Moves = (MoveChain(1), MoveChain(2), MoveChain(3))
