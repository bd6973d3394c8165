import numpy as np
import pytest
import vrplib

from wgt_classic.common.errors import WgtError
from wgt_classic.files.instances.vrp_out import write_instance
from wgt_classic.files.loading import bundled_case, load_fleet, load_problem

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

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
        (tmp_path / "in.vrp").write_text(text, "utf-8")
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


KINDS = "CAPACITIES\n20 10\nFIXED_COSTS\n9 7\nVARIABLE_COSTS\n1.5 1\nNUMBER_OF_VEHICLES\n1 3\n"
OTHER_WORDS = KINDS.replace("VARIABLE_COSTS", "COST_COEFFICIENTS").replace(
    "NUMBER_OF_VEHICLES", "VEHICLES_AVAILABLE"
)
FROM_ZERO = """DIMENSION : 3
EDGE_WEIGHT_TYPE : EXACT_2D
CAPACITY : 10
NODE_COORD_SECTION
0 0 0
1 3 4
2 0 30
DEMAND_SECTION
0 {}
1 {}
2 6
DEPOT_SECTION
{}
-1
"""
FIVE_COLUMNS = "2\n0 0 0 0\n1 3 4 6\n2 0 4 6\n2\n6 5 1.0 {} 1\n12 40 1.5 0 2\n"


@pytest.mark.parametrize("kinds", [KINDS, OTHER_WORDS, KINDS.replace("S\n", "S : ")])
@pytest.mark.parametrize("before", ["NODE_COORD_SECTION", "EOF\n"])
def test_a_fleet_by_kinds(saved, kinds, before):
    frota = load_fleet(saved(SMALL.replace(before, f"VEHICLE_KINDS : 2\n{kinds}{before}")))
    assert [frota.capv.tolist(), frota.cfv.tolist(), frota.cvv.tolist()] == [
        [10, 20],
        [7, 9],
        [1, 1.5],
    ]
    assert frota.available == (None, 1)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (f"VEHICLE_KINDS : 3\n{KINDS}", "CAPACITIES has 2 number.*3 kind"),
        (KINDS.replace("9 7", "9"), "FIXED_COSTS has 1 number"),
        (KINDS.replace("1 3", "1 -3"), "kind 2: the number available"),
        ("VEHICLE_KINDS : 2\n", "CAPACITIES is missing"),
        ("COLOUR : red\n", "line 20: the keyword COLOUR is unknown"),
    ],
)
def test_an_unsound_fleet_by_kinds_is_refused(saved, lines, message):
    with pytest.raises(WgtError, match=message):
        load_fleet(saved(SMALL.replace("EOF\n", lines)))


@pytest.mark.parametrize(
    ("demands_and_depot", "x"),
    [((0, 4, 0), [0, 3, 0]), ((0, 4, 1), [0, 3, 0]), ((4, 0, 1), [3, 0, 0])],
)
def test_nodes_counted_from_zero(saved, demands_and_depot, x):
    xyp = load_problem(saved(FROM_ZERO.format(*demands_and_depot))).xyp
    assert (xyp.x.tolist(), xyp.p.tolist()) == (x, [0, 4, 6])


def test_taillards_five_columns(saved):
    assert load_fleet(saved(FIVE_COLUMNS.format(0))).available == (1, None)
    with pytest.raises(WgtError, match=r"line 6: .*a least number of vehicles"):
        load_fleet(saved(FIVE_COLUMNS.format(1)))


def test_one_notice_offers_tsplibs_rounding(wgt, saved):
    assert wgt("solve", saved(SMALL)).err.count("--round") == 1
    assert "--round" not in wgt("solve", saved(SMALL), "--round").err


@pytest.mark.parametrize(
    ("limits", "tmax", "tfixo"),
    [
        ("VEHICLES_MAX_DISTANCE : 70\nSERVICE_TIME : 2", 70, 0),
        ("VEHICLES_MAX_DURATION : 70\nSERVICE_TIME : 2", 70, 120),
        ("DISTANCE : 70\nSERVICE_TIME : 2", 70, 120),
        ("DISTANCE : 70", 70, 0),
    ],
)
def test_a_route_limit_is_read_and_written_in_pyvrps_words_too(saved, limits, tmax, tfixo):
    path = saved(f"{limits}\n{SMALL}")
    problem = load_problem(path)
    assert (problem.tempo.tmax, problem.tempo.tfixo) == (tmax, tfixo)
    path = saved(write_instance(problem, load_fleet(path)).decode())
    assert load_problem(path).tempo == problem.tempo
    theirs = vrplib.read_instance(path)
    assert theirs["vehicles_max_duration" if tfixo else "vehicles_max_distance"] == tmax


def test_a_solution_fits_the_instance_that_solve_names(wgt):
    result = wgt("solve CE51 --seed 7 --method sgt --available 4,any,1 --sol plan.sol")
    command = result.err.split("written by: wgt ")[1].splitlines()[0]
    assert wgt(command).status == 0
    instance, solution = vrplib.read_instance("plan.vrp"), vrplib.read_solution("plan.sol")
    loads = [instance["demand"][route].sum() for route in solution["routes"]]
    assert sum(loads) == instance["demand"].sum()
    assert (loads <= instance["capacity"]).all()
