"""Distancias: the symmetric matrix of distances, and the problem that it completes.

The diagonal is 0 in memory. It is 9E9, as in 1987, only in a .DST file.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from wgt_classic.common.arguments import as_numbers, as_text, of_class, optional
from wgt_classic.common.errors import WgtError
from wgt_classic.common.geography import great_circles
from wgt_classic.common.language import Phrase, _
from wgt_classic.common.reals import Floats, Ints, Quantity, round8
from wgt_classic.tempo import Tempo
from wgt_classic.xyp import Xyp, check_point_count

DISTANCE = Quantity(_("distance"))


class Problem:
    """A problem is some points, and the distances between them.

    Args:
        xyp: The points.
        dist: A symmetric matrix, with 0 on its diagonal. Without it, the distances are calculated.
        name: What reports call the problem.
        tempo: A working day that is part of the problem, as a benchmark's route limit is.
    """

    def __init__(
        self, xyp: Xyp, dist: ArrayLike | None = None, name: str = "", tempo: Tempo | None = None
    ) -> None:
        of_class(xyp, Xyp, "xyp")
        if dist is None and not xyp.has_coordinates:
            raise WgtError(
                _("every coordinate is zero, so the distance matrix must be read from a file")
            )
        self.xyp = xyp
        self.dist = check_matrix(calcula(xyp) if dist is None else dist, len(xyp))
        self.name, self.tempo = as_text(name), optional(tempo, Tempo, "tempo")

    def __len__(self) -> int:
        return len(self.xyp)

    def __repr__(self) -> str:
        return f"<Problem {self.name!r}: {self.xyp.summary}>"


def calcula(xyp: Xyp) -> Floats:
    """Calcula, lines 30-140: straight lines between the points of `xyp`, kept to eight digits."""
    of_class(xyp, Xyp, "xyp")
    everyone = slice(None)
    return np.vstack(
        [round8(straight_distances(xyp, slice(i, i + 1), everyone)) for i in range(len(xyp))]
    )


def straight_distances(xyp: Xyp, i: slice, j: slice) -> Floats:
    """Give the exact distance from each of the points `i` to each of the points `j`."""
    if xyp.geographic:
        return great_circles(xyp.x, xyp.y, i, j)
    dx, dy = xyp.x[i, None] - xyp.x[j], xyp.y[i, None] - xyp.y[j]
    # Not hypot: only sqrt gives the same last bit on every platform.
    return np.sqrt(dx * dx + dy * dy)


def tour_length(dist: Floats, tour: Ints) -> float:
    """Measure a closed tour."""
    return math.fsum(dist[tour, np.roll(tour, -1)].tolist())


def check_distances(values: ArrayLike, points: int | None = None) -> Floats:
    """Check everything about a matrix of distances but its symmetry."""
    dist = np.ascontiguousarray(as_numbers(values, "dist"))
    if dist.ndim != 2 or dist.shape[0] != dist.shape[1]:
        raise WgtError(_("the matrix is not square"))
    n = check_point_count(len(dist))
    if points not in (None, n):
        raise WgtError(
            _(
                "the matrix is for {n} points, but the problem has {points}, with the depot",
                n=n,
                points=points,
            )
        )
    DISTANCE.check_all(dist, lambda index: _cell(*divmod(index, n)))
    if dist.diagonal().any():
        i = int(dist.diagonal().argmax())
        raise WgtError(
            _("a point cannot be {distance:.8g} away from itself", distance=dist[i, i])
        ).at(_cell(i, i))
    return dist


def check_matrix(values: ArrayLike, points: int | None = None) -> Floats:
    dist = check_distances(values, points)
    unequal = dist != dist.T
    if unequal.any():
        i, j = divmod(int(unequal.argmax()), len(dist))
        there, back = (f"d({a + 1},{b + 1}) = {float(dist[a, b])!r}" for a, b in ((i, j), (j, i)))
        raise WgtError(
            _(
                "the matrix is asymmetric, which WGT does not model: {there} but {back}",
                there=there,
                back=back,
            )
        )
    return dist


def _cell(row: int, column: int) -> Phrase:
    return _("row {row}, column {column}", row=row + 1, column=column + 1)
