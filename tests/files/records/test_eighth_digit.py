"""A record holds seven digits of some distances, and yet every seed keeps its result."""

from pathlib import Path

import numpy as np
import pytest

from tests import version_1
from wgt_classic import Frota, Problem, Xyp, load_problem
from wgt_classic.distancias import calcula
from wgt_classic.files import records
from wgt_classic.files.finder import DATA
from wgt_classic.files.losses import losses_of_format
from wgt_classic.files.saving import save_part
from wgt_classic.tuned.many_tours import giant_tours

DEGREES = "lat,lon,demand\n-23.55,-46.63,0\n-23.57,-46.69,1\n-23.5,-46.6,2\n-23.61,-46.66,3\n"


def notices_of_saving(path, part, points=None):
    heard = []
    heard += losses_of_format(path, part, points)
    save_part(path, part, points)
    return [notice.en for notice in heard]


def test_seven_digits_would_change_some_tours():
    problem, seeds = load_problem("CE101"), range(1, 500)
    as_stored = Problem(problem.xyp, records.read_dst((DATA / "CE101.DST").read_bytes()))
    assert (giant_tours(problem, seeds) != giant_tours(as_stored, seeds)).any()
    assert np.array_equal(load_problem("CE101", "CE101").dist, calcula(problem.xyp))


@pytest.mark.parametrize("detour", [1, 1.3, 1.275])
@pytest.mark.parametrize("points", ["CE76", "degrees.csv"])
def test_a_saved_matrix_reads_back_as_it_was_calculated(wgt, points, detour):
    Path("degrees.csv").write_text(DEGREES, "utf-8")
    calculated = load_problem(points, detour=detour).dist
    source = "CE76.XYP" if points == "CE76" else points
    assert wgt(f"convert {source} km.DST --detour {detour}").err == ""
    wgt(f"convert {source} places.XYP")
    assert not np.array_equal(records.read_dst(Path("km.DST").read_bytes()), calculated)
    for name in (points, "places.XYP"):
        assert np.array_equal(load_problem(name, "km.DST").dist, calculated)


def test_the_points_beside_a_matrix_serve_where_the_runs_have_no_places(wgt):
    problem = load_problem("CE51")
    save_part(Path("bare.XYP"), Xyp([0] * 51, [0] * 51, problem.xyp.p))
    assert np.array_equal(load_problem("bare", "CE51").dist, problem.dist)
    wgt("convert CE51.DST km.csv")
    assert np.array_equal(load_problem("bare", "km.csv").dist, problem.dist)


@pytest.mark.filterwarnings("ignore:.*cannot belong to these points")
def test_a_corrected_distance_stays_and_only_its_rounding_is_told(tmp_path):
    problem = load_problem("CE51")
    dist = problem.dist.copy()
    dist[40, 3] = dist[3, 40] = 1.2345678
    (notice,) = notices_of_saving(tmp_path / "a.DST", dist, problem.xyp)
    assert "1 value" in notice
    assert "1.2345678 to 1.234568" in notice
    dist[40, 3] = dist[3, 40] = 1.234568
    assert np.array_equal(load_problem("CE51", tmp_path / "a.DST").dist, dist)


def test_a_matrix_of_the_users_own_is_read_as_it_is(tmp_path):
    xyp = Xyp([0, 2, 9], [0, 5, 9], [0, 1, 1])
    dist = np.array([[0, 5.385165, 20], [5.385165, 0, 9], [20, 9, 0]])  # only the first is straight
    assert notices_of_saving(tmp_path / "a.DST", dist, xyp) == []
    assert np.array_equal(records.read_dst((tmp_path / "a.DST").read_bytes(), [xyp]), dist)


def test_version_1_is_never_recalculated():
    xyp, dist = Xyp([0, 2], [0, 5], [0, 1]), np.array([[0, 5.385165], [5.385165, 0]])
    assert np.array_equal(records.read_dst(version_1.encode(dist), [xyp]), dist)


def test_saving_says_when_it_rounds_a_figure_that_was_given(tmp_path):
    (notice,) = notices_of_saving(tmp_path / "a.FRT", Frota([13.892444], [122.41942], [1.1454]))
    assert "122.41942 to 122.4194" in notice
    (notice,) = notices_of_saving(tmp_path / "a.XYP", Xyp([0, -5.3851648], [0, 1], [0, 1]))
    assert "-5.3851648 to -5.385165" in notice
