"""At the sizes of 1987, the menu runs the code that a student reads."""

import sys
from pathlib import Path

import numpy as np
import pytest

from wgt_classic import Tariff, load_fleet
from wgt_classic.distancias import Problem
from wgt_classic.giro import giro
from wgt_classic.tuned import by_size
from wgt_classic.xyp import Xyp

TEXTBOOK = {"rotaleatoria", "costkm", "stages", "critico"}


def plain_functions_called(work):
    called = set()

    def watch(frame, event, argument):
        if event == "call" and Path(frame.f_code.co_filename).parent.name == "wgt_classic":
            called.add(frame.f_code.co_name)

    sys.setprofile(watch)
    try:
        work()
    finally:
        sys.setprofile(None)
    return called


def test_the_authors_first_run_calls_the_plain_procedures(wgt):
    called = plain_functions_called(lambda: wgt("thesis", "7.2/1", "--step"))
    assert TEXTBOOK | {"opt2_steps", "giro"} <= called


@pytest.mark.parametrize(("points", "expected"), [(101, TEXTBOOK), (102, set())])
def test_the_twins_take_over_beyond_101_points(points, expected):
    problem = Problem(Xyp(np.arange(points), np.zeros(points), np.arange(points) % 2))

    def run():
        tour = giro(by_size.rotaleatoria(points, 1))
        list(by_size.stages(by_size.zonas(problem, tour, Tariff(load_fleet(15))).cost))

    assert plain_functions_called(run) & TEXTBOOK == expected
