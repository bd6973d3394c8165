import csv
import io
import os
import re
import subprocess
import sys
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
import vrplib

from tests.files.instances.test_vrplib import DEPOT_THIRD, MIXED
from tests.lesson.test_lesson import lesson_for
from wgt_classic import load_problem
from wgt_classic.files.finder import DATA

DAY = "--tmax 10 --tcorte 5 --tfixo 20 --ttaxa 2 --velocidade 40"


def test_the_json_contract(wgt):
    Path("p.csv").write_text("x,y,p\n0,0,0\n3,4,5\n")
    Path("f.csv").write_text("capacity,fixed,variable\n50,100,2\n")
    document = wgt("solve p.csv --fleet f.csv --seed 7 --json").json
    zone = {"points": [2], "vehicle": "A", "capacity": 50, "load": 5, "distance": 10, "hours": 0}
    zone |= {"vehicle_name": None, "stops": [{"name": None, "code": None}]}
    costs = {"fixed_cost": 100, "variable_cost": 20}
    expected = {"method": "wgt", "seed": 7, "giant_tour": [1, 2], "zones": [zone | costs]}
    expected |= {"fleet": {"A": 1}, "distance": 10, **costs, "total_cost": 120, "path_cost": 120}
    assert document.items() >= expected.items()
    savings = wgt("solve p.csv --fleet f.csv --method cw --json").json
    assert (savings["giant_tour"], savings["path_cost"]) == (None, None)


@pytest.mark.parametrize(
    ("method", "total"),
    [
        ("wgt", 2754.9065),
        ("sgt", 2696.8461),
        ("mgt", 2694.2722),
        ("mgt+2opt", 2671.3639),
        ("mgt+oropt", 2684.9919),
        ("cw", 2884.6372),
        ("cs", 2763.3539),
        ("oos", 2962.7141),
        ("ros", 2763.3539),
        ("ros-gamma", 2763.3539),
    ],
)
def test_a_seed_keeps_its_result(wgt, method, total):
    """Released results. A change here breaks every seed that users have noted down."""
    assert (
        round(wgt(f"solve CE51 --seed 7 --method {method} --json").json["total_cost"], 4) == total
    )


def test_a_drawn_seed_is_shown_and_repeats_the_run(wgt):
    first = wgt("solve CE51 --json").json
    again = wgt(f"--seed {first['seed']} solve ce51 --fleet FROTA15 --json").json
    assert again | {"command": first["command"]} == first


def test_the_report_shows_the_resumo_and_each_vehicles_day(wgt):
    command = f"solve CE21-51A --seed 1 {DAY} --fuse exact --reload 30"
    document, report = wgt(f"{command} --json").json, wgt(command).out
    zones, fixed = document["zones"], 0
    for vehicle in document["vehicles"]:
        day = [zones[number - 1] for number in vehicle["zones"]]
        hours = sum(zone["hours"] for zone in day) + 0.5 * (len(day) - 1)
        assert hours <= 10
        assert f"{hours:.2f} h" in report
        fixed += day[0]["fixed_cost"]
    assert len(document["vehicles"]) < len(zones)
    assert document["fixed_cost"] == fixed
    assert f"{document['total_cost']:.2f}" in next(x for x in report.split("\n") if "Totais" in x)
    assert "proved optimal" in report
    *rows, total = csv.DictReader(io.StringIO(wgt(f"{command} --csv").out))
    assert sum(float(row["total_cost"]) for row in rows) == pytest.approx(
        float(total["total_cost"])
    )
    assert float(total["total_cost"]) == document["total_cost"]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("solve NOWHERE", "NOWHERE: no such file"),
        ("solve CE51 --fleet 21", "21: no such file"),
        ("solve CE51 --fleet CE51.XYP", "holds points, not a fleet"),
        ("solve CE51 --distances CE76", "CE76.DST: the matrix is for 76 points"),
        ("solve CE51 --cvv 1,2", "--cvv has 2 values, but the fleet has 3"),
        ("solve CE51 --cfv 1,nan,3", "--cfv: fixed cost: 'nan' is not a number"),
        ("solve CE51 --reprice 1,1,1e999", "--reprice: variable cost inf is too large"),
        ("solve CE51 --cvv -1,1,1", "--cvv: variable cost -1 cannot be negative"),
        ("solve CE51 --tmax -1e3", "--tmax: Tmax (working day) -1000 cannot be negative"),
        ("solve CE51 --tmax 9", "--tmax needs --velocidade"),
        ("solve CE51 --tmax 9 --velocidade 0", "--velocidade: Velocidade (speed) 0 must be above"),
        ("solve CE51 --tmax 9 --tcorte 10 --velocidade 9", "Tcorte 10 is above Tmax 9"),
        ("solve CE51 --tmax 1 --velocidade 9", "cannot be served: a trip to it alone"),
        ("solve CE51 --fleet 1 --available 9,9,0", "no vehicle that carries its demand 41"),
        ("solve CE51 --available 1,1,1", "they carry 310 in all, and the demand is 777"),
        ("solve CE51 --available 1,1,x", "--available: 'x' is not a whole number"),
        ("solve CE51 --fuse pairs", "working day"),
        ("solve CE51 --reload 5", "give --fuse"),
        ("solve CE51 --prize half", "needs --tmax"),
        ("solve CE51 --starts 0", "--starts"),
        ("solve CE51 --method magic", "--method"),
        ("solve CE51 --json --csv", "cannot both be printed"),
        ("sweep CE51 --vary colour=1", "NAME one of"),
        ("sweep CE51 --vary cfv.Z=1", "types A, B, C"),
        ("sweep CE51 --vary tmax=1 --velocidade 1", "no value gives a plan"),
        ("compare CE51 --methods wgt,magic", "'magic'"),
        ("thesis 7.14", "7.1 to 7.13"),
        ("learn", "needs a terminal"),
        ("convert CE51 out.pdf", "name the format"),
        ("convert CE51 nowhere/out.csv", "cannot be saved"),
        ("--disk nowhere", "not a folder"),
    ],
)
def test_bad_input_is_one_message_and_status_2(wgt, command, message):
    result = wgt(command)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert message in result.err


def test_a_result_never_replaces_its_input_and_survives_a_failed_save(wgt, disk_full_for):
    wgt("convert CE51 mine.csv")
    before = Path("mine.csv").read_bytes()
    assert "is an input" in wgt("solve mine.csv --fleet 15 --csv mine.csv").err
    assert Path("mine.csv").read_bytes() == before
    disk_full_for("map.svg")
    failed = wgt("solve CE51 --svg map.svg")
    assert (failed.status, "Totais" in failed.out) == (2, True)


@pytest.mark.parametrize("command", ["solve", "sweep --vary cvv=1"])
@pytest.mark.parametrize("name", ["km.csv", "km", "KM.CSV"])
def test_a_result_never_replaces_the_matrix_however_it_was_named(wgt, command, name):
    wgt("convert CW13 km.csv --part distances")
    before = Path("km.csv").read_bytes()
    result = wgt(f"{command} CW13 --distances {name} --csv km.csv")
    assert (result.status, Path("km.csv").read_bytes()) == (2, before)
    assert "is an input" in result.err


def test_names_stay_text(wgt):
    Path("[red]x.csv").write_text('name,x,y,p\nD,0,0,0\n"=cmd()\x1b[2J",3,4,5\n')
    result = wgt("solve [red]x.csv --fleet 1 --csv out.csv --map")
    assert result.out.startswith("[red]x (2 points)")
    assert ",'=cmd()?[2J" in Path("out.csv").read_text("utf-8")
    assert "\x1b" not in wgt("solve", "\x1b[2J").err


def test_a_matrix_only_map_is_labelled_approximate(wgt):
    drawn = wgt("solve CW13 --seed 1 --map --svg map.svg").out.partition("Routes")[2]
    assert all(word in drawn for word in ("approximate", "[1]", "#1"))
    assert "approximate" in Path("map.svg").read_text(encoding="utf-8")
    assert "approximate" not in wgt("solve CE51 --map").out


@pytest.mark.parametrize(
    ("vary", "options"),
    [
        ("cvv=0.05,5", ["--cvv 0.05,0.05,0.05", "--cvv 5,5,5"]),
        ("cvv=1/2/3", ["--cvv 1,2,3"]),
        ("cfv.B=10,90", ["--cfv 20,10,100", "--cfv 20,90,100"]),
        ("tmax=6,12", ["--tmax 6", "--tmax 12"]),
        ("tcorte=0,3", ["--tcorte 0", "--tcorte 3"]),
        ("speed=20,60", ["--velocidade 20", "--velocidade 60"]),
    ],
)
def test_each_row_of_a_sweep_is_a_solve_on_the_same_seed(wgt, vary, options):
    common = f"CW13 --fleet 1 --seed 4 {DAY}"
    command = f"sweep {common} --vary {vary}"
    rows = zip(
        wgt(f"{command} --json").json,
        csv.DictReader(io.StringIO(wgt(f"{command} --csv").out)),
        strict=True,
    )
    for (entry, line), option in zip(rows, options, strict=True):
        solved = wgt(f"solve {common} {option} --json").json
        assert all(entry[name] == solved[name] for name in ("fleet", "distance", "total_cost"))
        assert float(line["total_cost"]) == solved["total_cost"]
        assert f"{solved['total_cost']:.1f}  █" in wgt(command).out


def test_a_sweep_goes_on_past_a_value_with_no_plan(wgt):
    short, long = wgt("sweep CW13 --velocidade 20 --vary tmax=1,9 --json").json
    assert (short["total_cost"], long["error"]) == (None, None)
    assert "cannot be served" in short["error"]


def test_compare_runs_golden_s_twelve_and_ours(wgt):
    entries = wgt("compare CW13 --fleet 1 --seed 2 --json").json
    assert len(entries) == 14
    for entry in entries:
        starts = f"--starts {entry['starts']}" if entry["starts"] else ""
        total = wgt(f"solve CW13 --seed 2 --method {entry['method']} {starts} --json").json[
            "total_cost"
        ]
        assert (entry["total_cost"], entry["gap_percent"]) == (total, 100 * (total / 602 - 1))
    assert "Gap" in wgt("compare CW13 --methods cw").out
    assert "Gap" not in wgt("compare CW13 --methods cw --cvv 1,1,2").out


def test_compare_says_which_methods_cannot_keep_to_a_limit(wgt):
    table = wgt("compare CW13 --seed 2 --available 0,4,1 --methods cw,mgt+oropt").out
    assert "cw: savings methods do not count vehicles" in table


@pytest.mark.parametrize("name", ["CW31", "CE51"])
def test_convert_goes_round_every_format_without_loss(wgt, name):
    for command in (
        f"convert {name} a.vrp --fleet 7",
        "convert a.vrp p.csv",
        "convert a.vrp d.csv --part distances",
        "convert a.vrp f.tsv --part fleet",
        "convert p.csv b.vrp --distances d.csv --fleet f.tsv",
        "convert p.csv P.XYP",
        "convert d.csv P.DST",
        "convert b.vrp P.FRT",
    ):
        assert wgt(command).status == 0, command
    for ours, bundled in (
        ("P.XYP", f"{name}.XYP"),
        ("P.DST", f"{name}.DST"),
        ("P.FRT", "FROTA7.FRT"),
    ):
        assert Path(ours).read_bytes() == (DATA / bundled).read_bytes()
    expected = wgt(f"solve {name} --fleet 7 --seed 1 --json").json
    assert (
        wgt("solve b.vrp --seed 1 --json").json | {"notices": [], "command": expected["command"]}
        == expected
    )


def test_convert_warns_of_losses_and_overwrites_only_when_told(wgt):
    Path("p.csv").write_text("x,y,p\n0,0,0\n1.23456789,0,1\n")
    Path("P.XYP").write_bytes(b"old")
    refused = wgt("convert p.csv P.XYP")
    assert (refused.status, Path("P.XYP").read_bytes()) == (2, b"old")
    assert "1.23456789 to 1.234568" in wgt("convert p.csv P.XYP --force").err
    assert load_problem("P.XYP").xyp.x[1] == 1.234568
    Path("m.vrp").write_text(MIXED, "utf-8")
    assert "--available any,1" in wgt("convert m.vrp M.FRT").err
    assert "the fleet is not in it" in wgt("convert m.vrp M.XYP").err


@pytest.mark.parametrize("text", [MIXED, DEPOT_THIRD])
def test_a_solution_file_is_numbered_as_its_instance_is(wgt, text):
    Path("in.vrp").write_text(re.sub("COMMENT.*", "", text), "utf-8")
    total = wgt("solve in.vrp --seed 1 --sol out.sol --json").json["total_cost"]
    instance, solution = vrplib.read_instance("in.vrp"), vrplib.read_solution("out.sol")
    xy, depot = np.array([[0, 0], [1, 1], [3, 4], [0, 30]]), instance["depot"][0]
    fixed = np.broadcast_to(instance.get("vehicles_fixed_cost", 0), len(solution["routes"]))
    recounted = sum(
        np.linalg.norm(np.diff(xy[[depot, *route, depot]], axis=0), axis=1).sum() + cost
        for route, cost in zip(solution["routes"], fixed, strict=True)
        if route
    )
    assert [solution["cost"], recounted] == pytest.approx([total, total])


def test_a_closed_pipe_is_quiet():
    command = [sys.executable, "-m", "wgt_classic", "thesis", "7.4", "--step"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_a_pipe_without_unicode_still_gets_its_bars():
    command = [sys.executable, "-m", "wgt_classic", "sweep", "CW13", "--vary", "cvv=1"]
    table = subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert re.search(rb"#+=+\s*$", table)


def test_the_menu_and_the_lesson_stay_near_the_matrix_in_memory(wgt):
    rows = np.random.default_rng(1).integers(1, [999, 999, 30], (999, 3)).tolist()
    Path("big.csv").write_text(
        "\n".join(f"{x},{y},{p}" for x, y, p in [(500, 500, 0), *rows]), "utf-8"
    )
    typed = "\n\nS\nbig\n" + "\n" * 90 + "N\nN\nS\nN\n" + "\n" * 201 + "S\n\n19\nN\nN\n" + "\n" * 40
    tracemalloc.start()
    try:
        assert "Totais" in wgt("--seed 1 --no-tables", typed=typed).out
        lesson = lesson_for("big.csv --fleet 19 --seed 1 --lang en")
        for key in (each for chapter in "12345678" for each in (chapter, "end")):
            lesson.press(key)
            lesson.screen(80, 25)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 2.5 * 8 * 1000**2


def test_a_name_that_could_mean_two_files_says_which_was_read(wgt):
    wgt("convert CW13 turma.xlsx")
    swept = wgt("sweep TURMA --vary cvv=1,2")
    assert "from your file turma.xlsx, and not from the bundled TURMA.XYP" in swept.err
    assert wgt("solve turma.xlsx").err == ""
    wgt("convert FROTA2 FROTA1.FRT")
    assert "from your file FROTA1.FRT" in wgt("solve CW13 --fleet 1").err
    assert "from your file FROTA1.FRT" in wgt("convert 1 fleet.csv").err
    wgt("convert CE51 mine.csv")
    wgt("convert CE76 mine.xlsx")
    assert "from mine.csv, and not from mine.xlsx" in wgt("check mine").out
    assert "lido do seu arquivo turma.xlsx" in wgt("", typed="\n\nS\nturma\n\n").out
