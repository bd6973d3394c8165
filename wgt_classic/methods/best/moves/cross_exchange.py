"""CROSS exchange (Taillard and others, 1997): two trips trade a string of customers each.

    before                          after
    ... u [a ... a'] x ...          ... u [v ... v'] x ...
    ... w [v ... v'] y ...          ... w [a ... a'] y ...

Its special cases are the usual moves between trips. With the string a...a' empty it is relocate,
or or-opt. With one customer in each string it is swap. With both strings running to the depot it
is 2-opt*.
"""

from typing import NamedTuple

import numpy as np

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.methods.best import budget
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.moves.layout import TO_THE_END, Gap, Layout, excess
from wgt_classic.methods.best.moves.pairs import Pairs

_SHORT = [1, 2]
_LONGER = [3, 3, 3, 4, 5, 6, 8, 10]  # each sweep tries one of these


class CrossExchange(NamedTuple):
    after_u: Gap
    before_v: Gap
    given: int  # the length of a...a'
    taken: int  # the length of v...v'
    allowed: float

    def make(self, draft: Draft) -> bool:
        trip_u = draft.trip_of(self.after_u.customer)
        trip_v = draft.trip_of(self.before_v.customer)
        if trip_u is trip_v:
            return False
        head_u, tail_u = self.after_u.split(trip_u)
        head_v, tail_v = self.before_v.split(trip_v)
        self.after_u.rewrite(trip_u, head_u + tail_v[: self.taken] + tail_u[self.given :])
        self.before_v.rewrite(trip_v, head_v + tail_u[: self.given] + tail_v[self.taken :])
        for slot in draft.before:
            draft.claim(slot)
        return True


def cross_exchanges(draft: Draft, layout: Layout, pairs: Pairs) -> list[CrossExchange]:
    draft.budget.spend_on_weighing(budget.FOR_CROSS_EXCHANGES.of(len(pairs.u)))
    taken = [*_SHORT, draft.any_of(_LONGER), TO_THE_END]
    given = [0, *taken]
    variants = [(a, b) for a in given for b in taken]
    rises = price_rises(draft, layout, pairs, given, taken).reshape(len(variants), len(pairs.u))
    return [
        CrossExchange(layout.gap_after(u), layout.gap_before(v), *variants[variant], allowed)
        for u, v, allowed, variant in pairs.promising(rises)
    ]


def price_rises(
    draft: Draft, layout: Layout, pairs: Pairs, given: list[int], taken: list[int]
) -> Floats:
    """Price each exchange, by the length given, the length taken, and the pair."""
    u, w = pairs.u, pairs.v - 1
    last_a = layout.string_ends(u, given)[:, None]
    last_v = layout.string_ends(w, taken)
    trip_u, trip_v = layout.trip[u], layout.trip[w]

    def gained_by_u(totals: Floats) -> Floats:
        gained: Floats = (totals[last_v] - totals[w]) - (totals[last_a] - totals[u])
        return gained

    longer_u = _lengthening(layout, old=(u, last_a), new=(w, last_v))
    longer_v = _lengthening(layout, old=(w, last_v), new=(u, last_a))
    rises: Floats = longer_u * layout.cvv[trip_u] + longer_v * layout.cvv[trip_v]

    load = gained_by_u(layout.loaded)
    overload = excess(load, layout.room[trip_u]) + excess(-load, layout.room[trip_v])
    rises += overload * draft.penalties.overload

    if draft.rules.has_day:
        service = gained_by_u(layout.served)
        hours_u = longer_u * draft.rules.pace + service
        hours_v = longer_v * draft.rules.pace - service
        # Where both trips belong to one day, that day bears both changes.
        is_one_day = layout.slot[trip_u] == layout.slot[trip_v]
        hours_u += hours_v * is_one_day
        hours_v *= ~is_one_day
        overtime = excess(hours_u, layout.idle[trip_u]) + excess(hours_v, layout.idle[trip_v])
        rises += overtime * draft.penalties.overtime
    return rises


def _lengthening(layout: Layout, old: tuple[Ints, Ints], new: tuple[Ints, Ints]) -> Floats:
    """Measure how much longer a trip gets when a new string takes the place of its old one.

    Each string is given by the position before it, and its last position.
    """
    stop, driven = layout.stop, layout.driven
    (before_old, last_old), (before_new, last_new) = old, new
    left, right = stop[before_old], stop[last_old + 1]
    is_empty = last_new == before_new
    # From the stop on the left, as far as the end of the new string; and from there to the right.
    way_in = layout.between(left, stop[before_new + 1]) - driven[before_new + 1] + driven[last_new]
    way_in[is_empty] = 0
    way_out = layout.between(np.where(is_empty, left, stop[last_new]), right)
    longer: Floats = way_in + way_out - (driven[last_old + 1] - driven[before_old])
    return longer
