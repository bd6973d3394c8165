"""Which fleet the next recombined plan gets: a branch and bound on the numbers of vehicles.

A cover with fractions of vehicles makes a weak bound. With whole numbers of them the bound is
nearly exact, though its days are still fractions. So the fleet is settled first.
"""

import heapq
from collections import Counter
from itertools import count

import numpy as np

from wgt_classic.common.reals import Floats
from wgt_classic.methods.best.covering import INCUMBENT_COST, WHOLE, Cover, Covering, FleetRange
from wgt_classic.methods.best.rules import Rules

_HANDICAP = 0.0006 * INCUMBENT_COST  # on a fleet's bound for each of its turns, so others get one
_AS_GOOD = 0.001 * INCUMBENT_COST  # a fleet whose bound is this near the lowest may take the turn


class FleetQueue:
    """Ranges of fleets wait in a heap, the lowest bound first."""

    def __init__(self, rules: Rules, covering: Covering) -> None:
        self._rules, self._covering = rules, covering
        self._turns: Counter[tuple[float, ...]] = Counter()  # the turns of each fleet so far
        self._waiting: list[tuple[float, int, FleetRange]] = []
        self._arrival = count()  # breaks ties
        most = np.array([*rules.available, rules.customers], dtype=np.float64)
        self._wait(FleetRange(np.zeros_like(most), most), bound=0.0)

    @property
    def is_empty(self) -> bool:
        return not self._waiting

    def next_cover(self) -> Cover | None:
        """Give a cover with whole vehicles, or None if cheaper fleets are waiting."""
        *_, fleets = heapq.heappop(self._waiting)
        cover = self._narrow_to_one(fleets)
        if cover is None:
            return None
        numbers = tuple(cover.fleet.most.tolist())
        bound = cover.cost + _HANDICAP * self._turns[numbers]
        if self._must_wait(bound):
            self._wait(cover.fleet, bound)
            return None
        self._turns[numbers] += 1
        self._wait(cover.fleet, bound + _HANDICAP)
        return cover

    def _narrow_to_one(self, fleets: FleetRange) -> Cover | None:
        """Follow the likelier half until every count is whole. All the other fleets wait."""
        while self._may_suffice(fleets) and (cover := self._covering.cheapest(fleets)):
            halves = _halves(fleets, cover.vehicles)
            if halves is None:
                for others in _all_but(fleets, cover.fleet.most):
                    self._wait(others, cover.cost)
                return cover
            fleets, less_likely = halves
            must_wait = self._must_wait(cover.cost)
            self._wait(less_likely, cover.cost)
            if must_wait:
                self._wait(fleets, cover.cost)
                break
        return None

    def _must_wait(self, bound: float) -> bool:
        """The first whole fleet never waits: there may be time for no other."""
        if not self._turns or not self._waiting:
            return False
        lowest, *_ = self._waiting[0]
        return bound > lowest + _AS_GOOD

    def _wait(self, fleets: FleetRange, bound: float) -> None:
        if self._may_suffice(fleets):
            heapq.heappush(self._waiting, (bound, next(self._arrival), fleets))

    def _may_suffice(self, fleets: FleetRange) -> bool:
        """Whether the range's roomiest fleet can carry the load. It is far quicker than a cover."""
        least, most = (bounds.astype(np.intp) for bounds in fleets)
        optional = most[-1] - least[:-1].sum()
        if (least > most).any() or optional < 0:
            return False
        types = np.arange(len(least) - 1)  # in order of capacity
        largest_first = types.repeat((most - least)[:-1])[::-1]
        vehicles = np.r_[types.repeat(least[:-1]), largest_first[:optional]]
        return self._rules.can_carry(vehicles.tolist())


def _halves(fleets: FleetRange, vehicles: Floats) -> tuple[FleetRange, FleetRange] | None:
    """Split on a count that is not whole: the total first, then the largest type.

    The likelier half comes first. None if every count is whole.
    """
    fractional = np.flatnonzero(np.abs(vehicles - vehicles.round()) > WHOLE)
    if not len(fractional):
        return None
    row = fractional[-1]
    fewer = fleets._replace(most=_with(fleets.most, row, np.floor(vehicles[row])))
    more = fleets._replace(least=_with(fleets.least, row, np.ceil(vehicles[row])))
    if vehicles[row] % 1 > 0.5:
        return more, fewer
    return fewer, more


def _all_but(fleets: FleetRange, numbers: Floats) -> list[FleetRange]:
    """Give ranges that together hold all these fleets but the one with these numbers."""
    others = []
    least, most = fleets
    *by_type, _total = numbers
    for vehicle, number in reversed(list(enumerate(by_type))):
        others.append(FleetRange(least, _with(most, vehicle, number - 1)))
        others.append(FleetRange(_with(least, vehicle, number + 1), most))
        least, most = _with(least, vehicle, number), _with(most, vehicle, number)
    return others


def _with(bounds: Floats, row: int, value: float) -> Floats:
    changed = bounds.copy()
    changed[row] = value
    return changed
