"""Giro (turn): rotate the tour so that it starts at the depot."""

import numpy as np

from wgt_classic.common.arguments import as_points
from wgt_classic.common.reals import Ints


def giro(tour: Ints) -> Ints:
    """Lines 70-200: the same `tour` in the same direction, with point 0 first."""
    tour = as_points(tour, "tour")
    depot = int(tour.argmin())
    return np.concatenate([tour[depot:], tour[:depot]])
