"""The obvious way to cut a tour, which the lesson and the practice set against Critico."""

import numpy as np

from wgt_classic.costkm import Cost


def greedy_cut(cost: Cost) -> list[int]:
    """Each trip as long as it can be. Gives where each starts, and the end of the line."""
    longest, bounds = (cost.band < np.inf).sum(axis=0), [0]
    while bounds[-1] < cost.customers:
        bounds.append(bounds[-1] + max(1, int(longest[bounds[-1]])))
    return bounds
