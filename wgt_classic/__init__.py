"""WGT Classic: the 1987 fleet size and mix program, re-created. See docs/library.md."""

from wgt_classic.common.errors import UnsolvableError, WgtError
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.files.bundled import ThesisCase
from wgt_classic.files.loading import load_fleet, load_problem
from wgt_classic.frota import Frota
from wgt_classic.methods.comparison import compare
from wgt_classic.methods.fusion import Fusion
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import solve
from wgt_classic.resumo import Resumo, Zone
from wgt_classic.tempo import Tempo
from wgt_classic.thesis.library import thesis_cases
from wgt_classic.xyp import Xyp

__version__ = "1.4.0"

__all__ = [
    "Frota",
    "Fusion",
    "Problem",
    "Resumo",
    "Solution",
    "Tariff",
    "Tempo",
    "ThesisCase",
    "UnsolvableError",
    "WgtError",
    "Xyp",
    "Zone",
    "compare",
    "load_fleet",
    "load_problem",
    "solve",
    "thesis_cases",
]
