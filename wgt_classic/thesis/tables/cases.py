"""The seven problems of Table 7.1, each with its fleet, and what the tables share."""

from collections.abc import Iterable

from wgt_classic.common.reals import plain
from wgt_classic.thesis.experiment import Run

CW13, CE21, CW31 = Run("CW13", 1), Run("CE21-51A", 3), Run("CW31", 7)
CE51_76, CE51, CE76, CE101 = Run("CE51-76", 13), Run("CE51", 15), Run("CE76", 17), Run("CE101", 19)


def slashed(costs: Iterable[float]) -> str:
    return "/".join(map(plain, costs))


def both(distance: float, total_cost: float) -> dict[str, float]:
    return {"distance": distance, "total_cost": total_cost}
