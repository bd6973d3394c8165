"""Or-opt within a trip: the string that starts at v moves, in either direction, to follow u.

before:  ... u a ... w [v ... v'] y ...
after:   ... u [v ... v'] a ... w y ...
"""

from typing import NamedTuple

import numpy as np

from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.moves.layout import TO_THE_END, Gap, Layout
from wgt_classic.methods.best.moves.pairs import Pairs

_SHORT = [1, 2, 3]
_LONGER = range(4, 14)  # each sweep tries one of these


class OrOpt(NamedTuple):
    after_u: Gap
    before_v: Gap
    length: int
    allowed: float

    def make(self, draft: Draft) -> bool:
        trip = draft.trip_of(self.after_u.customer)
        if self.before_v.customer not in trip:
            return False
        _, from_v = self.before_v.split(trip)
        string = from_v[: self.length]
        head, tail = (
            [customer for customer in part if customer not in string]
            for part in self.after_u.split(trip)
        )
        self.after_u.rewrite(trip, head + string + tail)
        return True


def or_opts(draft: Draft, layout: Layout, pairs: Pairs) -> list[OrOpt]:
    stop, leg = layout.stop, layout.leg
    lengths = [*_SHORT, draft.any_of(_LONGER), TO_THE_END]
    u, v, w = pairs.u, pairs.v, pairs.v - 1
    last = layout.string_ends(w, lengths)
    added = (
        layout.between(stop[u], stop[v])
        + layout.between(stop[last], stop[u + 1])
        + layout.between(stop[w], stop[last + 1])
    )
    rises = (added - leg[u] - leg[w] - leg[last]) * layout.cvv[layout.trip[u]]
    # The leg from u to a, as v's direction reads it, must not touch the string.
    broken_leg = np.where(layout.read_alike(u, v), u, layout.mirrored(u + 1))
    rises[(w <= broken_leg) & (broken_leg <= last)] = np.inf
    return [
        OrOpt(layout.gap_after(u), layout.gap_before(v), lengths[variant], allowed)
        for u, v, allowed, variant in pairs.promising(rises)
    ]
