import math
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pytest

from wgt_classic import Frota, Problem, Xyp, load_fleet, load_problem, solve
from wgt_classic.pictures.places import places
from wgt_classic.pictures.plan_picture import svg_map

SVG = "{http://www.w3.org/2000/svg}"


def test_a_matrix_is_laid_out_true_to_its_distances():
    real = load_problem("CE51")
    laid = places(Problem(Xyp(*np.zeros((2, 51)), real.xyp.p), real.dist))
    assert laid.approximate
    assert np.allclose(np.linalg.norm(laid.xy[:, None] - laid.xy, axis=2), real.dist, atol=1e-4)


def test_the_svg_has_true_proportions_and_keeps_names_as_text():
    names = ["</title><script>x</script>", "a&b\x00", "c"]
    problem = Problem(Xyp([0, 40, 0], [0, 0, 10], [0, 1, 1], names))
    summary = solve(problem, Frota([2], [5], [1]), seed=1).resumo
    root = ElementTree.fromstring(svg_map(problem, load_fleet(15), summary, "<b>\x1b"))
    east, north = ({k: float(c.get(k)) for k in ("cx", "cy")} for c in root.iter(f"{SVG}circle"))
    assert east["cx"] - north["cx"] == pytest.approx(4 * (east["cy"] - north["cy"]), abs=0.005)
    assert not list(root.iter(f"{SVG}script"))
    assert {names[0], "<b>?", "1", "2", "3", "A", f"{summary.total_cost:.1f}"} <= set(
        root.itertext()
    )


def drawn(name, seed):
    problem, frota = load_problem(name), load_fleet({"CW31": 7, "CE101": 19}.get(name, name))
    summary = solve(problem, frota, seed=seed).resumo
    return summary, ElementTree.fromstring(svg_map(problem, frota, summary, name))


@pytest.mark.parametrize("name", ["AULA", "CW31", "CE101"])
def test_no_number_covers_another_in_the_svg(name):
    circles = [
        [float(circle.get(key)) for key in ("cx", "cy", "r")]
        for circle in drawn(name, 2)[1].iter(f"{SVG}circle")
    ]
    numbered = [circle for circle in circles if circle[2] > 5]
    assert len(numbered) >= 0.9 * (len(load_problem(name)) - 1)
    for (x, y, radius), (other_x, other_y, _) in combinations(numbered, 2):
        assert math.hypot(x - other_x, y - other_y) >= 2 * radius - 0.2


def test_legs_that_lie_on_one_line_are_drawn_apart():
    """On a straight road, the way back would hide the way out, and one trip another."""
    problem = Problem(Xyp([0, 10, 20, 30, 40], [0] * 5, [0, 1, 1, 1, 1]))
    frota = Frota([2], [50], [1])
    summary = solve(problem, frota, seed=1).resumo
    root = ElementTree.fromstring(svg_map(problem, frota, summary, ""))
    lines = [line.get("points").split() for line in root.iter(f"{SVG}polyline")]
    trips = [np.array([each.split(",") for each in line], float) for line in lines if len(line) > 2]
    road = trips[0][0, 1]
    sideways = [reach for trip in trips for reach in (trip[:, 1].min(), trip[:, 1].max())]
    assert len(trips) == 2
    assert min(np.diff(sorted([road, *sideways]))) > 3
