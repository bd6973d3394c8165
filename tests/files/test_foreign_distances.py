"""A matrix of other points gets a warning, and a matrix of roads gets none."""

import numpy as np
import pytest

from wgt_classic import Xyp, load_problem
from wgt_classic.distancias import calcula
from wgt_classic.files.bundled import DEFAULT_FLEETS
from wgt_classic.files.foreign_distances import foreign_distances

CE51 = load_problem("CE51")


def warned(xyp, dist):
    return "".join(warning.en for warning in foreign_distances(xyp, dist))


def test_solve_and_the_menu_warn_of_another_problems_matrix(wgt):
    (warning,) = wgt("solve CE51 --distances CE51-76 --seed 1 --json").json["warnings"]
    assert warning.startswith("CE51-76.DST: these distances cannot belong to these points")
    answers = ",51,S,CE51,,,,,N,S,CE51-76,1,0,N,N" + "," * 14 + "S,3,15,N,N,,N,N,N,"
    shown = wgt("--seed 1 --no-tables --lang en", typed=answers.replace(",", "\n")).out
    before_the_tour, __, after_it = shown.partition("Random tour")
    assert warning in before_the_tour
    assert warning in after_it.partition("Utilisation")[2]


@pytest.mark.parametrize("name", DEFAULT_FLEETS)
def test_a_bundled_matrix_belongs_to_its_points(name):
    problem = load_problem(name)
    assert warned(problem.xyp, problem.dist) == ""


@pytest.mark.parametrize("unit", [1, 0.001, 1000, 1 / 30])
def test_roads_are_no_fault_in_any_unit_but_other_points_are(unit):
    detours = np.random.default_rng(1).uniform(1, 1.8, CE51.dist.shape)
    assert warned(CE51.xyp, CE51.dist * np.maximum(detours, detours.T) * unit) == ""
    assert warned(CE51.xyp, np.floor(CE51.dist * unit)) == ""
    assert warned(CE51.xyp, load_problem("CE51-76").dist * max(unit, 1 / 30)) != ""


@pytest.mark.parametrize("point", range(0, 51, 3))
@pytest.mark.parametrize("share", [0.02, 0.5])
def test_the_old_matrix_of_a_corrected_point_is_noticed(point, share):
    x, y, p = CE51.xyp.x, CE51.xyp.y, CE51.xyp.p
    inwards = [each[point] + share * (each.mean() - each[point]) for each in (x, y)]
    assert f"point {point + 1} " in warned(CE51.xyp.corrected(point, *inwards, p[point]), CE51.dist)


def test_a_customer_beyond_a_bridge_is_no_fault():
    dist = CE51.dist.copy()
    dist[7] += 5
    dist[:, 7] += 5
    dist[7, 7] = 0
    assert warned(CE51.xyp, dist) == ""


def test_a_large_matrix_is_checked_too():
    x, y = np.random.default_rng(1).uniform(0, 1000, (2, 900))
    xyp = Xyp(x, y, np.zeros(900))
    assert "point 7 " in warned(xyp.corrected(6, 2000, 0, 0), calcula(xyp))
