import numpy as np
import pytest
import vrplib

from wgt_classic.errors import WgtError
from wgt_classic.files.instances.vrp_out import write_instance
from wgt_classic.files.loading import bundled_case, load_fleet, load_problem

SMALL = """NAME : small
COMMENT : made up: EOF and _SECTION mean nothing here
TYPE : CVRP
DIMENSION : 4
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY : 10
NODE_COORD_SECTION
1 0 0
2 1 1
4 0 30
3 3 4
DEMAND_SECTION
1 0
2 4
3 5
4 6
DEPOT_SECTION
1
-1
EOF
"""
MIXED = SMALL.replace("CAPACITY : 10", "VEHICLES : 4").replace(
    "DEPOT_SECTION",
    "CAPACITY_SECTION\n1 20\n2 10\n3 10\n4 10\n"
    "VEHICLES_FIXED_COST_SECTION\n1 9\n2 7\n3 7\n4 7\nDEPOT_SECTION",
)
DEPOT_THIRD = (
    SMALL.replace("\n1 0\n", "\n1 5\n").replace("3 5\n", "3 0\n").replace("\n1\n-1", "\n3\n-1")
)


@pytest.fixture
def saved(tmp_path):
    def written(text):
        (tmp_path / "in.vrp").write_text(text)
        return tmp_path / "in.vrp"

    return written


def test_coordinates_follow_their_node_numbers(saved):
    problem, frota = load_problem(saved(SMALL)), load_fleet(saved(SMALL))
    assert problem.dist[0].tolist() == [0, 1.4142136, 5, 30]
    assert load_problem(saved(SMALL), rounded=True).dist[0].tolist() == [0, 1, 5, 30]
    assert (frota.capv[0], frota.cfv[0], frota.cvv[0], frota.available) == (10, 0, 1, (None,))


@pytest.mark.parametrize(("metric", "row"), [("CEIL_2D", [0, 2, 5, 30]), ("ATT", [0, 1, 2, 10])])
def test_other_metrics(saved, metric, row):
    assert load_problem(saved(SMALL.replace("EUC_2D", metric))).dist[0].tolist() == row


@pytest.mark.parametrize(
    ("layout", "weights"),
    [
        ("FULL_MATRIX", "0 1 2 3 1 0\n4 5 2 4 0 6 3 5 6 0"),
        ("UPPER_ROW", "1 2 3\n4 5\n6"),
        ("LOWER_COL", "1 2 3 4\n5 6"),
        ("LOWER_ROW", "1 2 4 3 5 6"),
        ("UPPER_COL", "1 2 4 3 5 6"),
        ("UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"),
        ("LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"),
        ("LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"),
        ("UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"),
    ],
)
def test_every_tsplib_layout(saved, layout, weights):
    text = SMALL.replace("EUC_2D", f"EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}")
    text = text.replace("DEMAND_SECTION", f"EDGE_WEIGHT_SECTION\n{weights}\nDEMAND_SECTION")
    expected = [[0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0]]
    assert load_problem(saved(text)).dist.tolist() == expected


def test_a_depot_that_is_not_first_moves_to_the_front(saved):
    with pytest.warns(UserWarning, match="node 3, becomes point 1"):
        xyp = load_problem(saved(DEPOT_THIRD)).xyp
    assert (xyp.x.tolist(), xyp.p.tolist()) == ([3, 0, 1, 0], [0, 5, 4, 6])


def test_vehicles_are_grouped_and_only_a_real_limit_is_kept(saved):
    frota = load_fleet(saved(MIXED))
    assert (frota.capv.tolist(), frota.cfv.tolist()) == ([10, 20], [7, 9])
    assert frota.available == (None, 1)
    assert load_fleet(saved("VEHICLES: 2\n" + SMALL)).available == (2,)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("DEPOT_SECTION", "TIME_WINDOW_SECTION\n1 0 9\nDEPOT_SECTION", "line 17: .*time windows"),
        ("CVRP", "VRPTW", "time windows"),
        ("\n1\n-1", "\n1\n2\n-1", "several depots"),
        ("EUC_2D", "GEO", "EDGE_WEIGHT_TYPE GEO"),
        ("CAPACITY : 10", "DISTANCE : -9", "DISTANCE.* cannot be negative"),
        ("DEPOT_SECTION", "SERVICE_TIME_SECTION\n1 0\n2 1\n3 1\n4 2\nDEPOT_SECTION", "differ"),
        ("DIMENSION : 4", "DIMENSION : 99999999", "line 4: 99999999 points are too many"),
        ("DIMENSION : 4", "DIMENSION : 5", "has 4 rows, but DIMENSION is 5"),
        ("DIMENSION : 4", "", "DIMENSION is missing"),
        ("3 3 4", "2 3 4", "3 is missing"),
        ("3 3 4", "3 3 nan", "line 11: 'nan' is not a number"),
        ("3 3 4", "3 3", "line 11: .* 3 numbers, not 2"),
        ("2 4\n", "2 -4\n", "DEMAND_SECTION 2: demand -4"),
        (
            "EUC_2D",
            "EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n"
            "0 1 2 3 9 0 4 5 2 4 0 6 3 5 6 0",
            "asymmetric",
        ),
    ],
)
def test_what_is_not_modelled_or_not_sound_is_refused_by_name(saved, old, new, message):
    with pytest.raises(WgtError, match=rf"in\.vrp: .*{message}"):
        load_problem(saved(SMALL.replace(old, new)))


@pytest.mark.parametrize("name", ["CW13", "CE21-51A"])
def test_vrplib_itself_reads_what_we_write(saved, name):
    problem, frota = bundled_case(name, 3)
    theirs = vrplib.read_instance(saved(write_instance(problem, frota).decode()))
    assert np.allclose(theirs["edge_weight"], problem.dist)
    assert theirs["demand"].tolist() == problem.xyp.p.tolist()
    assert theirs["capacity"].tolist() == np.repeat(frota.capv, len(problem) - 1).tolist()
