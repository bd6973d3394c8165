"""A sweep over many tours, against one `solve` for each run and plain statistics."""

import csv
import io
import re
import tracemalloc
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.paper import compiled
from wgt_classic import load_fleet, load_problem
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.many_runs import many_runs

DAY = "--tmax 10 --tfixo 20 --ttaxa 2 --velocidade 50"
AWKWARD = "[a_b&c%--#$x~^{<].csv"
FLEET = "capacity,fixed,variable\n50,100,1\n160,300,1.5\n"


@pytest.mark.parametrize(
    ("common", "vary", "options"),
    [
        ("CE51", "cvv=0.1,5", ["--cvv 0.1,0.1,0.1", "--cvv 5,5,5"]),
        ("CE51 --cvv 1,2,3", "fleet=15,16", ["--fleet 15", "--fleet 16"]),
        (
            "CW13 --available 1,2,2 --reprice 1,2,3",
            "cfv.A=1,90",
            ["--cfv 1,50,100", "--cfv 90,50,100"],
        ),
        (
            f"CE21-51A {DAY} --fuse pairs",
            "prize=none,half,proportional",
            ["", "--prize half", "--prize proportional"],
        ),
        (f"CE21-51A {DAY} --fuse mixed", "tcorte=0,4", ["", "--tcorte 4"]),
    ],
)
def test_each_run_is_a_solve_on_its_seed(wgt, common, vary, options):
    entries = wgt(f"sweep {common} --vary {vary} --runs 5 --json").json
    assert [entry["seed"] for entry in entries] == [1, 2, 3, 4, 5] * len(options)
    for entry, option in zip(entries, np.repeat(options, 5), strict=True):
        solved = wgt(f"solve {common} {option} --seed {entry['seed']} --json")
        if entry["error"]:
            assert entry["error"] in solved.err
        else:
            assert all(
                entry[key] == solved.json[key] for key in ("fleet", "distance", "total_cost")
            )


def test_no_prize_is_none_even_where_tcorte_is_given(wgt):
    common = f"CE21-51A {DAY} --fuse pairs --seed 66 --json"
    none, half = wgt(f"sweep {common} --tcorte 5 --vary prize=none,half").json
    assert none["total_cost"] == wgt(f"solve {common}").json["total_cost"] != half["total_cost"]


def test_the_seeds_follow_on_from_the_one_given(wgt):
    def seeds(first):
        return [
            e["seed"] for e in wgt(f"sweep CW13 --vary cvv=1 --runs 2 --json --seed {first}").json
        ]

    assert (seeds(7), seeds("original")) == ([7, 8], ["original", "original+32"])


def test_the_summary_equals_plain_statistics_and_counts_the_runs_with_no_plan(wgt):
    command = "sweep CW13 --available 1,2,2 --velocidade 30 --vary tmax=99,3.7 --runs 40"
    rows = list(csv.DictReader(io.StringIO(wgt(f"{command} --csv").out)))
    first, second = np.array([float(row["total_cost"] or "nan") for row in rows]).reshape(2, 40)
    solved, extra = second[~np.isnan(second)], (second - first)[~np.isnan(second - first)]
    assert 1 < len(solved) < 40
    distances = [float(row["distance"]) for row in rows[40:] if row["distance"]]
    expected = [
        *("3.7", 40 - len(solved), f"{solved.mean():.1f}", f"{solved.std(ddof=1):.1f}"),
        *(f"{np.mean(distances):.1f}", ".*", rf"\+{extra.mean():.1f}"),
        f"{extra.std(ddof=1) / len(extra) ** 0.5:.1f}",
        *((extra < 0).sum(), (extra == 0).sum(), (extra > 0).sum()),
    ]
    assert re.search(" & ".join(map(str, expected)), wgt(f"{command} --latex").out)
    assert f"tmax=3.7: no plan on {40 - len(solved)} tour" in wgt(command).out


def test_a_cheaper_value_wins_and_the_mean_fleet_counts_every_tour(wgt):
    command = "sweep CW13 --vary cfv.A=60,10 --runs 10"
    fleets = [entry["fleet"] for entry in wgt(f"{command} --json").json[10:]]
    mean = " ".join(f"{v}{sum(fleet.get(v, 0) for fleet in fleets) / 10:.1f}" for v in "ABC")
    assert re.search(
        rf"{mean} & \$-\$[\d.]+ & [\d.]+ & [1-9]\d* & \d & 0 ", wgt(f"{command} --latex").out
    )


def test_ctrl_c_gives_the_summary_of_the_tours_so_far(wgt, ctrl_c):
    whole = wgt("sweep CW13 --vary cvv=1,5 --runs 3")
    ctrl_c("sweep", at=7 / 2000)
    result = wgt("sweep CW13 --vary cvv=1,5 --runs 1000")
    assert (result.status, result.out) == (0, whole.out)
    assert "interrupted after 3 of 1000 tours" in result.err


@pytest.mark.parametrize("second", ["", "--vary cfv.A=1,2"])
def test_ctrl_c_in_the_first_seed_keeps_the_values_so_far(wgt, ctrl_c, second):
    command = f"sweep CW13 --vary cvv=1,2,3,4 {second} --seed 1 --svg a.svg --latex a.tex"
    whole = wgt(f"{command} --json").json
    ctrl_c("sweep", at=0.5)
    assert wgt(f"{command} --json").json == whole[: len(whole) // 2]
    assert f"after {len(whole) // 2} of {len(whole)} runs" in wgt(command).err


@pytest.mark.parametrize("method", ["wgt", "mgt+2opt", "cw"])
@pytest.mark.parametrize(
    ("common", "first", "second", "options"),
    [
        ("", "cvv.B=3,4", "cvv=1,2", "--cvv {1},{0},{1}"),
        ("", "cfv.A=5,90", "fleet=1,2", "--fleet {1} --cfv {0},{fixed}"),
        (
            "--velocidade 30 --fuse pairs --prize half",
            "tmax=4,6",
            "tfixo=0,5",
            "--tmax {0} --tfixo {1}",
        ),
    ],
)
def test_each_pair_of_values_is_a_solve_by_that_method(wgt, method, common, first, second, options):
    common = f"CW13 {common} --method {method}"
    entries = wgt(f"sweep {common} --vary {first} --vary {second} --runs 2 --json").json
    assert len(entries) == (4 if method == "cw" else 8)
    assert {(e["vary"], e["vary2"]) for e in entries} == {
        (first.split("=")[0], second.split("=")[0])
    }
    for entry in entries:
        fixed = ",".join(map(str, load_fleet(2 if entry["value2"] == "2" else 1).cfv[1:]))
        own = options.format(entry["value"], entry["value2"], fixed=fixed)
        solved = wgt(f"solve {common} {own} --seed {entry['seed']} --json").json
        assert (entry["fleet"], entry["total_cost"]) == (solved["fleet"], solved["total_cost"])


def test_the_grid_has_the_first_values_down_and_the_second_across(wgt):
    command = "sweep CW13 --vary cvv=1,2 --vary cfv.C=100,70,40 --runs 5"
    costs = [entry["total_cost"] for entry in wgt(f"{command} --json").json]
    means = [[f"{cost:.1f}" for cost in row] for row in np.reshape(costs, (2, 3, 5)).mean(axis=2)]
    shown = wgt(f"{command} --svg a.svg --csv a.csv").out
    assert re.search(rf"100 +70 +40\n1 +{' +'.join(means[0])}\n2 +{' +'.join(means[1])}\n", shown)
    texts = ElementTree.parse("a.svg").getroot().findall(".//{*}text")
    cells = sorted((float(t.get("y")), float(t.get("x")), t.text) for t in texts)
    assert [text for *_, text in cells if re.fullmatch(r"\d+\.\d", text)] == means[0] + means[1]
    assert Path("a.csv").read_text("utf-8-sig").startswith("cvv,cfv.C,fleet,")


def test_memory_does_not_grow_with_the_tours():
    def peak(runs):
        tracemalloc.start()
        for _ in many_runs(load_problem("CE51"), [Variant(load_fleet(15))], range(runs)):
            pass
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(1500) < 1.3 * peak(500)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--vary cvv=1 --runs 100001", "from 1 to 100,000"),
        ("--vary prize=double", "'double' is no prize"),
        ("--vary prize=none,half", "needs --tmax"),
        ("--vary fleet=1,", "name is missing"),
        ("--vary fleet=1,absent", "absent: no such file"),
        ("--vary cvv=1 --vary cvv=2", "given twice"),
        ("--vary cvv=1 --vary cfv=2 --vary tmax=3", "one thing or two"),
        ("--vary cvv=1 --csv --latex", "cannot both be printed"),
        ("--vary cvv=1 --latex a --svg a", "would both be saved"),
    ],
)
def test_bad_options_are_refused_before_any_run(wgt, options, message):
    result = wgt(f"sweep CW13 {options}")
    assert (result.status, result.out, message in result.err) == (2, "", True)


def test_names_stay_text_in_the_chart_and_in_latex(wgt):
    Path(AWKWARD).write_text(FLEET, "utf-8")
    assert (
        wgt(f"sweep CE51 --vary fleet=15,{AWKWARD} --runs 4 --svg a.svg --latex a.tex").status == 0
    )
    chart = ElementTree.parse("a.svg").getroot()
    assert AWKWARD in [text.text for text in chart.findall(".//{*}text")]
    colours = set(re.findall(r'"#(\w\w)(\w\w)(\w\w)"', Path("a.svg").read_text("utf-8")))
    assert all(red == green == blue for red, green, blue in colours)
    escaped = r"{[}a\_b\&c\%-{}-\#\$x\textasciitilde{}\textasciicircum{}\{\textless{}].csv & "
    assert escaped in Path("a.tex").read_text("utf-8")


def test_the_latex_compiles(wgt):
    Path(AWKWARD).write_text(FLEET, "utf-8")
    table = wgt(f"sweep CE51 --vary fleet={AWKWARD},15 --runs 4 --lang pt --latex").out
    assert "CE51" in compiled(table)


@pytest.mark.parametrize("tcortes", ["2,6", "6,2"])
def test_a_senseless_pair_is_one_cell_with_its_reason(wgt, tcortes):
    case = "CW13 --velocidade 60 --json"
    cells = wgt(f"sweep {case} --vary tcorte={tcortes} --vary tmax=4,8 --runs 2").json
    assert len(cells) == 8
    for cell in cells:
        tcorte, tmax = cell["value"], cell["value2"]
        if tcorte > tmax:
            assert (cell["total_cost"], cell["error"]) == (None, "Tcorte 6 is above Tmax 4")
        else:
            solved = wgt(f"solve {case} --seed {cell['seed']} --tcorte {tcorte} --tmax {tmax}")
            assert cell["total_cost"] == solved.json["total_cost"]


def test_a_cost_of_a_type_that_one_fleet_lacks_is_one_cell(wgt):
    result = wgt("sweep CE51 --seed 1 --vary fleet=15,13 --vary cfv.F=500")
    assert result.status == 0
    assert "does not fit a fleet of the types A, B, C" in result.out


def test_a_sweep_of_nothing_but_senseless_pairs_is_refused(wgt):
    result = wgt("sweep CW13 --tmax 4 --velocidade 60 --vary tcorte=5,6")
    assert result.status == 2
    assert "Tcorte 5 is above Tmax 4" in result.err
