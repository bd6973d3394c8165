"""A study, against one `solve` for each run and plain statistics."""

import csv
import io
import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.paper import compiled

STUDY = "compare CW13 CE21-51A --methods wgt,cw,sgt --runs 6"
DAY = "--tmax 10 --tfixo 20 --ttaxa 2 --velocidade 50 --fuse pairs"


def costs_of(entries, problem, method):
    return np.array(
        [e["total_cost"] for e in entries if (e["problem"], e["method"]) == (problem, method)]
    )


@pytest.mark.parametrize("options", ["", DAY, "--seed original"])
def test_each_entry_is_its_single_solve(wgt, options):
    entries = wgt(f"{STUDY} {options} --json").json
    assert [e["method"] for e in entries] == (["wgt"] * 6 + ["cw"] + ["sgt"] * 6) * 2
    assert len({entry["seed"] for entry in entries[:6]}) == 6
    for entry in entries:
        command = f"solve {entry['problem']} {options} --seed {entry['seed']} --json"
        solved = wgt(f"{command} --method {entry['method']}").json
        for key in ("fleet", "distance", "total_cost", "notes", "optimal"):
            assert entry[key] == solved[key]
        if options == DAY and entry["method"] == "wgt":
            assert entry["prizes"]["half"] == wgt(f"{command} --prize half").json["total_cost"]


def test_the_thesis_gives_its_13_cases_whatever_the_folder_holds(wgt):
    entries = wgt("compare --thesis --methods wgt --runs 4 --json").json
    assert len(entries) == 13 * 4
    for entry in entries[3::4]:
        name, fleet = entry["problem"].split(" #")
        solved = wgt(f"solve {name} --fleet {fleet} --seed 4 --json").json
        assert (entry["total_cost"], entry["gap_percent"] >= 0) == (solved["total_cost"], True)
    wgt("convert CE51 CW13.XYP")
    assert wgt("compare --thesis --methods wgt --json").json[0]["total_cost"] < 700


@pytest.mark.parametrize("methods", ["wgt,cw,sgt", "cw,wgt,sgt"])
def test_the_table_equals_plain_statistics(wgt, methods):
    command = f"compare CW13 CE21-51A --methods {methods} --runs 6"
    entries, screen = wgt(f"{command} --json").json, wgt(command)
    first, *others = methods.split(",")
    for problem, known in (("CW13", 602), ("CE21-51A", 961.03)):
        latex = wgt(f"compare {problem} --methods {methods} --runs 6 --latex")
        for method in others:
            costs = costs_of(entries, problem, method)
            extra = np.round(costs - costs_of(entries, problem, first), 6)
            cells = [
                *(method, f"{costs.min():.2f}", f"{costs.mean():.2f}"),
                f"{costs.std(ddof=1):.1f}" if len(costs) > 1 else "-",
                rf"{100 * (costs.mean() / known - 1):.2f}\\?%",
                r"[\d.]+",
                f"{(extra < 0).sum()}-{(extra == 0).sum()}-{(extra > 0).sum()}",
            ]
            assert re.search(" & ".join([problem, *cells]), latex.out)
            assert re.search(" +".join(cells), screen.out)
    assert max(map(len, screen.out.splitlines())) < 80


def test_the_csv_has_every_run(wgt):
    rows = csv.DictReader(io.StringIO(wgt(f"{STUDY} --csv").out))
    for row, entry in zip(rows, wgt(f"{STUDY} --json").json, strict=True):
        for key in ("total_cost", "gap_percent", "seed"):
            assert float(row[key]) == entry[key]
        assert (row["problem"], row["method"]) == (entry["problem"], entry["method"])


def test_ctrl_c_keeps_every_finished_run_and_writes_the_files(wgt, ctrl_c):
    def runs(result):
        return {(e["problem"], e["method"], e["seed"], e["total_cost"]) for e in result.json}

    whole = runs(wgt(f"{STUDY} --json"))
    for done in (1, 4, 7):
        ctrl_c("compare", at=done / 26)
        stopped = wgt(f"{STUDY} --json --svg a.svg --latex a.tex")
        assert runs(stopped) < whole
        assert f"interrupted after {len(stopped.json)} of 26 runs" in stopped.err
        assert len(stopped.json) in (done - 1, done)
    assert "Runs" in wgt(STUDY).out


def test_a_problem_with_no_plan_spoils_no_other_and_has_no_gap_overall(wgt):
    shown = wgt("compare CW13 CW31 --methods wgt,cw --runs 2 --tmax 5 --velocidade 30 --svg a.svg")
    assert re.search(r"wgt +2 +- +- +-", shown.out)
    assert "wgt, cw: point" in shown.out
    overall = wgt("compare CW13 CW31 --methods wgt --runs 2").out.partition("together")[2]
    assert re.search(r"wgt +- ", overall)


def test_problems_of_one_name_are_told_apart_and_names_stay_text(wgt):
    for folder in ("a&<b", "東京"):
        Path(folder).mkdir()
        Path(folder, "p.csv").write_text("x,y,demand\n0,0,0\n3,4,1\n")
    command = "compare a&<b/p.csv 東京/p.csv --fleet 1 --methods wgt,cw --svg a.svg --latex a.tex"
    assert {e["problem"] for e in wgt(f"{command} --json").json} == {"a&<b/p.csv", "東京/p.csv"}
    assert "a&<b/p.csv" in set(ElementTree.parse("a.svg").getroot().itertext())
    assert "U+6771" in compiled(Path("a.tex").read_text(encoding="utf-8"))


def test_the_whole_study_fits_a_paper(wgt):
    table = wgt("compare --thesis --methods wgt,cw,cs,mgt --runs 2 --lang pt --latex").out
    assert compiled(table).count("CE101") == 1


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("", "name a problem"),
        ("--thesis --fleet 1", "its own fleet"),
        ("CW13 CE21-51A --cvv 1,2,3", "CE21-51A: --cvv has 3 values"),
        ("CW13 absent", "wgt: absent: no such file"),
        ("CW13 CE51 --distances CW13", "one problem"),
        ("CW13 --csv --latex", "cannot both be printed"),
    ],
)
def test_bad_options_are_refused_before_any_run(wgt, options, message):
    result = wgt(f"compare {options}")
    assert (result.status, result.out, message in result.err) == (2, "", True)


@pytest.mark.parametrize("change", ["--reprice 2,3,4", "--tmax 99 --velocidade 50", "--cvv 2,3,4"])
def test_a_changed_case_has_no_gap_to_the_best_known_cost(wgt, change):
    command = "compare CW13 --methods wgt --seed 1 --json"
    assert wgt(command).json[0]["gap_percent"] > 0
    assert wgt(f"{command} {change}").json[0]["gap_percent"] is None


def test_starts_go_to_each_method_that_draws_lots(wgt):
    study = "compare CE21-51A --methods wgt,sgt,mgt+2opt,cw --starts 3 --runs 2"
    entries = wgt(f"{study} --json").json
    assert [entry["starts"] for entry in entries] == [3] * 6 + [None]
    for entry in entries:
        options = f"--method {entry['method']} --starts 3 --seed {entry['seed']}"
        assert wgt(f"solve CE21-51A {options} --json").json["total_cost"] == entry["total_cost"]
    shown = " ".join(wgt(study).out.split())
    assert "mgt+2opt x3" in shown
    assert "x3 means 3 starts." in shown
    assert "changes nothing" in wgt("compare CW13 --methods cw --starts 3").err


def test_a_papers_table_has_the_problems_down_and_the_lowest_mean_in_bold(wgt):
    entries, latex = wgt(f"{STUDY} --json").json, wgt(f"{STUDY} --latex").out
    assert (latex.count(r"\begin{tabular}"), latex.count(r"\label{tab:wgt-compare}")) == (1, 1)
    assert r"Problem & Best known & wgt & cw & sgt \\" in latex
    for problem in ("CW13", "CE21-51A"):
        means = [costs_of(entries, problem, method).mean() for method in ("wgt", "cw", "sgt")]
        cells = [rf"\textbf{{{x:.2f}}}" if x == min(means) else f"{x:.2f}" for x in means]
        assert re.search(rf"(?m)^{problem} & [\d.]+ & {re.escape(' & '.join(cells))} ", latex)


def test_a_mean_that_leaves_out_seeds_is_never_bold(wgt):
    study = "compare CW13 CW13.XYP --available 4,1,2 --methods wgt,mgt --runs 9"
    costs = [entry["total_cost"] for entry in wgt(f"{study} --json").json[:9]]
    assert None in costs
    latex = wgt(f"{study} --latex").out
    assert f"& ({np.mean([cost for cost in costs if cost]):.2f}) &" in latex
    assert "A cost in brackets" in latex


def test_the_prizes_are_compared_only_with_fusion_and_at_the_tcorte_given(wgt):
    day = DAY.removesuffix(" --fuse pairs")
    assert "prizes" not in wgt(f"compare CE21-51A --methods wgt {day} --json").json[0]
    case = f"CE21-51A {DAY} --tcorte 2 --seed 1 --json"
    (entry,) = wgt(f"compare {case} --methods wgt").json
    for prize in ("half", "proportional"):
        assert entry["prizes"][prize] == wgt(f"solve {case} --prize {prize}").json["total_cost"]


def test_only_a_proved_plan_is_called_optimal(wgt):
    entries = wgt("compare AULA --methods wgt,best --seed 1 --json").json
    assert [entry["optimal"] for entry in entries] == [False, True]
