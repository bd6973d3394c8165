"""Whether a matrix that was read can belong to the points that it is used with.

A road may be any amount longer than the straight line, but it cannot be shorter.
"""

from collections.abc import Iterator

import numpy as np

from wgt_classic.common.language import Phrase, _, ngettext
from wgt_classic.common.reals import Flags, Floats
from wgt_classic.distancias import straight_distances
from wgt_classic.xyp import Xyp

_MOST_COMPARED = 250_000  # pairs; of a larger matrix, only some rows are compared
_SAME_UNIT = 0.2, 3  # the median distance over its straight line; beyond these, the units differ
_IMPRECISION = 0.02  # of the median straight line, since a place on a map is never exact
_EXACT = 1e-5  # the share by which a calculated distance may differ from its straight line


def foreign_distances(xyp: Xyp, dist: Floats) -> Iterator[Phrase]:
    """Warn, at most once, that the distances seem to be those of other points."""
    if not xyp.has_coordinates:
        return
    rows = slice(None, None, 1 + dist.size // _MOST_COMPARED)
    given, straight = dist[rows], straight_distances(xyp, rows, slice(None))
    is_too_short = given < _least_believable(given, straight)
    if is_too_short.any():
        row, j = np.unravel_index(np.where(is_too_short, straight - given, 0).argmax(), given.shape)
        yield _(
            "these distances cannot belong to these points: from {one} to {other} is "
            "{given:.6g}, but the straight line is {straight:.6g}",
            one=xyp.called(int(row) * rows.step),
            other=xyp.called(int(j)),
            given=given[row, j],
            straight=straight[row, j],
        )
    elif moved := _moved_points(xyp, dist, np.isclose(given, straight, rtol=_EXACT)):
        yield ngettext(
            "these distances were calculated when {point} stood somewhere else",
            "these distances were calculated when {point} and others stood somewhere else",
            point=xyp.called(moved[0]),
            count=len(moved),
        )


def _least_believable(given: Floats, straight: Floats) -> Floats:
    """Allow for rounding, and for a matrix in km beside coordinates in metres."""
    is_apart = straight > 0
    if not is_apart.any():
        return straight
    ratio = np.median(given[is_apart] / straight[is_apart])
    # In an unknown unit, no road network is taken to double the median distance.
    unit = 1 if _SAME_UNIT[0] <= ratio <= _SAME_UNIT[1] else ratio / 2
    rounding = 1 if np.array_equal(given, given.round()) else 0.1
    least: Floats = unit * (straight - _IMPRECISION * np.median(straight[is_apart])) - rounding
    return least


def _moved_points(xyp: Xyp, dist: Floats, is_straight: Flags) -> list[int]:
    """Find the points whose distances are all straight lines, but from another place."""
    is_in_place = is_straight.mean(axis=0) > 0.5
    if xyp.geographic or is_in_place.sum() < 4:  # any three distances fit some place
        return []
    x, y = (axis[is_in_place] - axis[is_in_place].mean() for axis in (xyp.x, xyp.y))
    moved = []
    for point in np.flatnonzero(~is_in_place).tolist():
        given = dist[point, is_in_place]
        # The circles around the other points meet where these linear equations hold.
        equations = np.column_stack([-2 * x, -2 * y, np.ones(len(x))])
        old_x, old_y, __ = np.linalg.lstsq(equations, given**2 - x**2 - y**2)[0]
        if np.allclose(np.hypot(x - old_x, y - old_y), given, rtol=_EXACT):
            moved.append(point)
    return moved
