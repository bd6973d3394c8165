"""What is known about the thesis's problems, beyond their files."""

from typing import NamedTuple

import numpy as np

from wgt_classic.distancias import Problem
from wgt_classic.files import records
from wgt_classic.files.finder import DATA
from wgt_classic.frota import Frota

# Table 7.1. CE21-51B is not in it, and takes its first fleet of Table 7.2.
DEFAULT_FLEETS = {
    "CW13": "1",
    "CE21-51A": "3",
    "CE21-51B": "5",
    "CW31": "7",
    "CE51-76": "13",
    "CE51": "15",
    "CE76": "17",
    "CE101": "19",
    "AULA": "AULA",
    "TURMA": "TURMA",
    "VILA": "TURMA",
}

# The lowest published or found costs of Table 7.2's problems; data/README.md has the sources.
BEST_KNOWN = {
    ("CW13", 1): 602.0,
    ("CW13", 2): 722.0,
    ("CE21-51A", 3): 961.03,
    ("CE21-51A", 4): 6437.33,
    ("CE21-51B", 5): 1007.05,
    ("CE21-51B", 6): 6516.47,
    ("CE51-76", 13): 2406.36,
    ("CE51-76", 14): 9119.03,
    ("CE51", 15): 2586.37,
    ("CE51", 16): 2720.43,
    ("CE76", 17): 1734.53,
    ("CE76", 18): 2369.65,
    ("CE101", 19): 8661.81,
}


class ThesisCase(NamedTuple):
    """A case is one row of Table 7.2.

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


def case_name(problem: str, fleet: int) -> str:
    """Name a problem and its fleet as the thesis's tables do."""
    return f"{problem} #{fleet}"


def best_known(problem: Problem, frota: Frota) -> float | None:
    """Give the best known cost of a thesis case.

    It is recognised by its figures and not its name, so any change makes it another problem.
    """
    if frota.limited:
        return None
    for (name, number), cost in BEST_KNOWN.items():
        fleet = records.read_frt((DATA / f"FROTA{number}.FRT").read_bytes())
        if frota.rows() != fleet.rows():
            continue
        xyp = records.read_xyp((DATA / f"{name}.XYP").read_bytes())
        dist = records.read_dst((DATA / f"{name}.DST").read_bytes(), [xyp])
        if np.array_equal(problem.xyp.p, xyp.p) and np.array_equal(problem.dist, dist):
            return cost
    return None
