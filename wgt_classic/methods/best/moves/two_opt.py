"""2-opt within a trip: the stretch between u and v is turned round.

before:  ... u [a ... v] y ...
after:   ... u [v ... a] y ...
"""

from typing import NamedTuple

import numpy as np

from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.moves.layout import Gap, Layout
from wgt_classic.methods.best.moves.pairs import Pairs


class TwoOpt(NamedTuple):
    after_u: Gap
    v: int
    allowed: float

    def make(self, draft: Draft) -> bool:
        trip = draft.trip_of(self.after_u.customer)
        head, tail = self.after_u.split(trip)
        if self.v not in tail:
            return False
        turned = tail.index(self.v) + 1
        self.after_u.rewrite(trip, head + tail[:turned][::-1] + tail[turned:])
        return True


def two_opts(layout: Layout, pairs: Pairs) -> list[TwoOpt]:
    stop, leg = layout.stop, layout.leg
    u = pairs.u
    v = np.where(layout.read_alike(u, pairs.v), pairs.v, layout.mirrored(pairs.v))
    added = layout.between(stop[u], stop[v]) + layout.between(stop[u + 1], stop[v + 1])
    rises = (added - leg[u] - leg[v]) * layout.cvv[layout.trip[u]]
    rises[v <= u] = np.inf
    return [
        TwoOpt(layout.gap_after(u), stop.item(v), allowed)
        for u, v, allowed, _ in pairs.promising(rises[None])
    ]
