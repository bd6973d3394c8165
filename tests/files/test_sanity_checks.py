"""What cannot well be right is named beside the result, and a sound problem trips nothing."""

import warnings
from pathlib import Path

import pytest

from wgt_classic import Problem, WgtError, Xyp, load_problem
from wgt_classic.files.bundled import DEFAULT_FLEETS
from wgt_classic.files.sanity_checks import sanity_warnings

TOWN = [(-22.91, -47.06), (-22.90, -47.10), (-22.95, -47.00), (-22.85, -47.05), (-22.88, -47.02)]
POINTS = "name,x,y,demand\nYard,0,0,0\nMill,3,4,5\nQuay,6,8,7\n"


def found(places):
    lat, lon = zip(*places, strict=True)
    problem = Problem(Xyp(lon, lat, [0] + [1] * (len(lat) - 1), geographic=True))
    return [each.en for each in sanity_warnings(problem.xyp, problem.dist)]


@pytest.mark.parametrize(
    ("stray", "cause"),
    [
        ((0, 0), "0,0"),
        ((22.9, -47.0), "minus sign"),
        ((-22.9, 47.0), "minus sign"),
        ((-47.0, -22.9), "latitude and longitude seem to be exchanged"),
        ((40.4, -3.7), "check the figures"),
    ],
)
def test_a_far_point_or_depot_is_named_with_its_cause(stray, cause):
    for places, name in (([*TOWN, stray], "point 6 lies"), ([stray, *TOWN], "the depot lies")):
        (warning,) = found(places)
        assert warning.startswith(name)
        assert cause in warning


def test_lost_points_do_not_hide_each_other_and_only_a_handful_are_listed():
    (warning,) = found([*TOWN * 3, *[(0, 0)] * 7])
    assert warning.startswith("point 16, point 17, point 18, point 19, point 20 and 2 more lie")


def test_the_next_town_is_not_far_but_a_lost_sign_at_that_distance_is():
    assert found([*TOWN, (-22.9, -43.2)]) == []
    paris = [(48.85, 2.35), (48.86, 2.33), (48.83, 2.37), (48.87, 2.36)]
    assert "minus sign" in found([*paris, (48.85, -2.35)])[0]


@pytest.mark.parametrize("name", DEFAULT_FLEETS)
def test_no_bundled_problem_is_odd(name):
    with warnings.catch_warnings(action="error"):
        assert len(load_problem(name)) > 1


@pytest.mark.parametrize(
    ("headings", "cells", "is_window"),
    [
        ("READY TIME,DUE DATE", "10,90", True),
        ("Janela,obs", "manhã,x", True),
        ("a,b", "08:00,17:30", True),
        ("Atendimento,obs", "8h às 12h,x", True),
        ("service,amount due", "00:15,90", False),
    ],
)
def test_columns_like_time_windows_are_said_to_be_ignored(wgt, headings, cells, is_window):
    Path("p.csv").write_text(f"x,y,demand,{headings}\n0,0,0,{cells}\n3,4,5,{cells}\n", "utf-8")
    told = " ".join(wgt("solve p.csv --capacity 9 --json").json["warnings"])
    assert ("ignores time windows" in told) == is_window


def test_a_warning_stands_beside_every_result(wgt):
    Path("p.csv").write_text(POINTS.replace(",5\n", ",0\n").replace(",7\n", ",0\n"), "utf-8")
    warning = "Warning: the total demand is 0"
    assert f"none is cheaper.\n{warning}\n" in wgt("solve p.csv --capacity 9 --method best").out
    assert warning in wgt("compare p.csv --capacity 9 --methods wgt").out
    assert warning in wgt("sweep p.csv --capacity 9 --vary cvv=1,2").out
    typed = "\n\nS\np\n\nN\nN\nS\nN\n\n\n\nS\n\n1\nN\nN\n"
    assert "* a demanda total e 0" in wgt("--seed 1 --no-tables", typed=typed).out.split("Taxa")[1]
    with pytest.warns(UserWarning, match="total demand is 0"):
        load_problem("p.csv")


def test_a_handful_of_the_unserved_are_named_and_the_rest_counted(wgt):
    rows = "".join(f"Shop {n},{n},1,{20 + n}\n" for n in range(1, 9))
    Path("p.csv").write_text(POINTS + rows, "utf-8")
    refusal = wgt("solve p.csv --capacity 20").err
    assert [f"(Shop {n})" in refusal for n in range(1, 9)] == [False] * 3 + [True] * 5
    assert "3 more customers cannot be served" in refusal


def test_the_library_checks_its_arguments_as_the_commands_do(wgt):
    Path("p.csv").write_text("x;y;demand\n0;0;0\n3;4;1.125\n")
    assert load_problem("p.csv", decimal=".").xyp.p[1] == 1.125
    assert load_problem("p.csv", decimal=",").xyp.p[1] == 1125
    for wrong in ({"decimal": "dot"}, {"columns": {"name": "absent"}}, {"columns": {"x": 1}}):
        with pytest.raises(WgtError):
            load_problem("p.csv", **{"decimal": "point"} | wrong)


@pytest.mark.parametrize(
    ("heading", "cell", "is_warned"),
    [
        ("Tempo de descarga (min)", "120", True),
        ("ServiceTime", "15", True),
        ("service", "90", True),
        ("unloading_minutes", "20", True),
        ("Duração", "00:45", True),
        ("Tempo (min)", "30 min", True),
        ("Atendimento (h)", "0.5", True),
        ("Service time", "0", False),
        ("Service", "express", False),
        ("Service fee", "12", False),
        ("min order", "3", False),
    ],
)
def test_a_column_of_times_at_the_stops_is_warned_of(wgt, heading, cell, is_warned):
    Path("p.csv").write_text(f"x,y,demand,{heading}\n0,0,0,\n3,4,5,{cell}\n", "utf-8")
    warnings = wgt("solve p.csv --capacity 9 --json").json["warnings"]
    assert [heading in warning for warning in warnings] == [True] * is_warned


@pytest.mark.parametrize(
    ("points", "fleet", "options", "warning"),
    [
        ("x,y,demand (kg) 0,0,0 3,4,5", "capacity (t) 9", "", "no unit is converted"),
        ("x,y,demand 0,0,0 3,4,5", "capacity,fixed (monthly) 9,1", "", "longer than a day"),
        ("name,x,y,demand A,0,0,2 B,3,4,5", "capacity 9", "--depot A", "is left out"),
        ("name,x,y,demand A,0,0,0 Depot,3,4,0 B,1,1,1", "capacity 9", "", "taken for a customer"),
    ],
)
def test_what_could_change_the_plan_is_a_warning_beside_it(wgt, points, fleet, options, warning):
    for name, text in (("p.csv", points), ("f.csv", fleet)):
        Path(name).write_text(text.replace(" (", "(").replace(" ", "\n"), "utf-8")
    (told,) = wgt(f"solve p.csv --fleet f.csv {options} --json").json["warnings"]
    result = wgt(f"solve p.csv --fleet f.csv {options}")
    assert warning in told
    assert f"wgt: warning: {told}" in result.err
    assert warning in " ".join(result.out.partition("Warning: ")[2].split())
