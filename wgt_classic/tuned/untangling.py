"""Opt2's whole search, kept so that the tour after any swap can be had at once."""

from itertools import accumulate

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.distancias import tour_length
from wgt_classic.opt2 import after_swaps, opt2_steps

_CHECKPOINT = 64  # a tour is kept every this many swaps; the rest are replayed


class Untangling:
    """These are Opt2's steps from the `drawn` tour.

    `lengths[s]` is the tour's length after `s` swaps.
    """

    def __init__(self, dist: Floats, drawn: Ints) -> None:
        self.steps = list(opt2_steps(dist, drawn))
        self.swaps = [step.swap for step in self.steps if step.swap]
        self.swaps_through = list(accumulate(int(bool(step.swap)) for step in self.steps))
        changes = (swap.ddep - swap.dant for swap in self.swaps)
        self.lengths = list(accumulate(changes, initial=tour_length(dist, drawn)))
        self._checkpoints = [drawn]
        for first in range(0, len(self.swaps), _CHECKPOINT):
            swaps = self.swaps[first : first + _CHECKPOINT]
            self._checkpoints.append(after_swaps(self._checkpoints[-1], swaps))

    @property
    def improved(self) -> Ints:
        return self._checkpoints[-1]

    def tour_after(self, swaps: int) -> Ints:
        checkpoint, since = divmod(swaps, _CHECKPOINT)
        return after_swaps(self._checkpoints[checkpoint], self.swaps[swaps - since : swaps])
