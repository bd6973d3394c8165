"""Where the points stand on a map: at their coordinates, or as near as a matrix allows."""

from typing import NamedTuple

import numpy as np

from wgt_classic.common.geography import projected
from wgt_classic.common.reals import Floats
from wgt_classic.distancias import Problem
from wgt_classic.xyp import Xyp

_ITERATIONS = 60


class Places(NamedTuple):
    xy: Floats
    approximate: bool
    names: tuple[str, ...]

    def fitted(self, width: float, height: float) -> Floats:
        """Centre the places in a box, with north up and the same scale both ways."""
        low, span = self.xy.min(axis=0), np.ptp(self.xy, axis=0)
        box = np.array([max(width, 1), max(height, 1)])
        scale = 1 / max((span / box).max(), 1e-300)
        x, y = ((self.xy - low) * scale + (box - span * scale) / 2).T
        return np.column_stack([x, box[1] - y])


def places(problem: Problem) -> Places:
    given = places_of_points(problem.xyp)
    if problem.xyp.has_coordinates or problem.xyp.geographic:
        return given
    return given._replace(xy=_classical_scaling(problem.dist), approximate=True)


def places_of_points(xyp: Xyp) -> Places:
    xy = projected(xyp.x, xyp.y) if xyp.geographic else np.column_stack([xyp.x, xyp.y])
    return Places(xy, False, tuple(map(xyp.label, range(len(xyp)))))


def _classical_scaling(dist: Floats) -> Floats:
    """Find the two leading axes of the doubly centred squares, without forming a second matrix."""

    def centred_squares_times(vectors: Floats) -> Floats:
        vectors = vectors - vectors.mean(axis=0)
        blocks = np.array_split(dist, 1 + len(dist) // 64)
        product = -0.5 * np.vstack([(block * block) @ vectors for block in blocks])
        centred: Floats = product - product.mean(axis=0)
        return centred

    # More axes than two, because a matrix that is not Euclidean has strong negative ones.
    basis = np.sin(
        np.outer(np.arange(1, len(dist) + 1), np.arange(1, min(len(dist), 8) + 1) ** 1.5)
    )
    for _ in range(_ITERATIONS):
        basis = np.linalg.qr(centred_squares_times(basis))[0]
    strengths, turn = np.linalg.eigh(basis.T @ centred_squares_times(basis))
    xy: Floats = (basis @ turn)[:, :-3:-1] * np.sqrt(np.maximum(strengths[:-3:-1], 0))
    xy *= np.where(xy[0] > 0, -1, 1)  # an axis has no sign of its own: put the depot bottom left
    return xy
