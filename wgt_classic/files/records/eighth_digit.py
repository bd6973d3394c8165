"""This module gives a calculated distance back the digit that its record could not hold.

Calcula keeps eight digits, but a record holds only seven of a distance such as 5.3851648. That is
enough to turn a near tie in Opt2, and so to change a seed's tour. So where a stored matrix was
plainly calculated from the points, each distance that agrees with them is calculated again.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from wgt_classic.common.errors import WgtError
from wgt_classic.common.reals import Floats, round8
from wgt_classic.distancias import straight_distances
from wgt_classic.files.records.real import as_stored
from wgt_classic.tuned.distancias import upper_blocks
from wgt_classic.xyp import Xyp

_SAMPLE = slice(32)  # the points that show how a matrix was calculated
_DETOUR_DECIMALS = 3  # with more, some factor would fit a small typed matrix by chance


class Calculation(NamedTuple):
    xyp: Xyp
    detour: float

    def distances(self, rows: slice, columns: slice) -> Floats:
        return round8(straight_distances(self.xyp, rows, columns) * self.detour)


def restore(stored: Floats, points: Iterable[Xyp], detour: float) -> None:
    """Calculate the matrix again, in place, from each set of points that it was calculated from.

    A distance that was corrected by hand does not agree with them, and stays as it is.
    """
    sample = stored[_SAMPLE, _SAMPLE].copy()
    distinct = {(xyp.x.tobytes(), xyp.y.tobytes()): xyp for xyp in points}
    for xyp in distinct.values():
        if len(xyp) != len(stored):
            continue
        calculation = _calculation_behind(sample, xyp, detour)
        if calculation is None:
            continue
        for rows, columns in upper_blocks(len(stored)):
            calculated = calculation.distances(rows, columns)
            rounded = as_stored(calculated)
            for half in (stored[rows, columns], stored.T[rows, columns]):
                np.copyto(half, calculated, where=half == rounded)


def read_back(dist: Floats, points: Xyp | None) -> Iterator[tuple[Floats, Floats]]:
    """Give each distance as it is and as a saved .DST will give it, a block at a time."""
    sample = as_stored(dist[_SAMPLE, _SAMPLE])
    calculation = _calculation_behind(sample, points, detour=1) if points else None
    for rows, columns in upper_blocks(len(dist)):
        given = np.triu(dist[rows, columns])
        if calculation is None:
            yield given, as_stored(given)
            continue
        calculated = np.triu(calculation.distances(rows, columns))
        differs = given != calculated
        given, calculated = given[differs], calculated[differs]
        stored = as_stored(given)
        yield given, np.where(stored == as_stored(calculated), calculated, stored)


def _calculation_behind(sample: Floats, xyp: Xyp, detour: float) -> Calculation | None:
    """Find the first calculation that gives most of the stored sample."""
    for calculation in _calculations(sample, xyp, detour):
        calculated = calculation.distances(_SAMPLE, _SAMPLE)
        agrees = (sample == as_stored(calculated))[calculated > 0]
        if 2 * agrees.sum() > len(agrees):
            return calculation
    return None


def _calculations(sample: Floats, xyp: Xyp, detour: float) -> Iterator[Calculation]:
    """A file notes neither its detour factor nor that its points are in degrees, so try each."""
    readings = [xyp]
    with suppress(WgtError):
        readings.append(Xyp(xyp.x, xyp.y, xyp.p, geographic=True))
    for reading in readings:
        yield Calculation(reading, detour)
        straight = straight_distances(reading, _SAMPLE, _SAMPLE)
        if (apart := straight > 0).any():
            usual_ratio = float(np.median(sample[apart] / straight[apart]))
            yield Calculation(reading, round(usual_ratio, _DETOUR_DECIMALS))
