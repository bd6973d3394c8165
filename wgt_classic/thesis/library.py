"""The thesis's cases, for a notebook."""

from typing import NamedTuple

from wgt_classic.distancias import Problem
from wgt_classic.files.loading import bundled_case
from wgt_classic.frota import Frota


class ThesisCase(NamedTuple):
    """One row of Table 7.2.

    Attributes:
        name: The problem's name and the fleet's number, as in "CE51 #15".
        problem: The points and their distances.
        fleet: The vehicle types.
        cost_1987: The cost that the thesis prints.
        best_known: The lowest cost that is known.
    """

    name: str
    problem: Problem
    fleet: Frota
    cost_1987: float
    best_known: float


def thesis_cases() -> list[ThesisCase]:
    """The 13 cases of Table 7.2, in its order. They are those of `wgt compare --thesis`."""
    from wgt_classic.thesis.tables.calibration import TABLE_2  # a plain run starts sooner without

    return [
        ThesisCase(
            row.run.name,
            *bundled_case(row.run.problem_name, row.run.fleet),
            row.printed["total_cost"],
            row.background["best_known"],
        )
        for row in TABLE_2.rows
    ]
