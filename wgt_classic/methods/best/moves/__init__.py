"""Small moves, each of which makes two near customers, u and v, follow one another.

A sweep lays the plan out in arrays and weighs thousands of moves at once. It passes on the few
that the annealing would accept. That weighing only sifts: the moves are then made one by one,
while the plan changes under them, and the draft prices each exactly.
"""

from wgt_classic.methods.best import budget
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.moves.cross_exchange import cross_exchanges
from wgt_classic.methods.best.moves.cyclic_transfer import cyclic_transfers
from wgt_classic.methods.best.moves.layout import Layout, Move
from wgt_classic.methods.best.moves.or_opt import or_opts
from wgt_classic.methods.best.moves.pairs import PairSource
from wgt_classic.methods.best.moves.two_opt import two_opts


def sweep(draft: Draft, source: PairSource, temperature: float) -> list[Move]:
    """List the promising moves for a sample of pairs, in random order."""
    layout = Layout(draft)
    pairs = source.draw(layout, temperature)
    in_one_trip = layout.in_one_trip(pairs.u, pairs.v)
    draft.budget.spent += budget.FOR_A_LAYOUT.of(layout.middle)

    moves: list[Move] = []
    if draft.random() < draft.settings.cross_exchange_chance:
        moves += cross_exchanges(draft, layout, pairs.where(~in_one_trip))
    if draft.random() < draft.settings.cyclic_transfer_chance:
        moves += cyclic_transfers(draft, layout, temperature)
    if draft.random() < draft.settings.within_trip_chance:
        within = pairs.where(in_one_trip)
        draft.budget.spent += budget.FOR_MOVES_WITHIN_TRIPS.of(len(within.u))
        moves += two_opts(layout, within)
        moves += or_opts(draft, layout, within)
    return sorted(moves, key=lambda _: draft.random())
