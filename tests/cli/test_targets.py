"""Every target is checked before the work, and no result replaces what a user would miss."""

import os
import subprocess
from pathlib import Path

import pytest

from tests.cli.test_outputs import WGT, posix_only

RESULTS = [
    "solve CW13 --csv",
    "solve CW13 --svg",
    "solve CW13 --sol",
    "solve CW13 --xlsx",
    "solve CW13 --lang pt --xlsx",
    "sweep CW13 --vary cvv=1,2 --csv",
    "sweep CW13 --vary fleet=1,2 --latex",
    "compare CW13 --methods wgt,cw --csv",
    "thesis 7.1 --csv",
    "thesis 7.1 --lang pt --latex",
    "thesis --conclusions 7.5 --runs 2 --csv",
    "practice --key",
]
HOLDINGS = {
    "points": "name,x,y,demand\nD,0,0,0\nA,3,4,5\n",
    "points with no header": "0 0 0\n3 4 5\n",
    "points under unknown headings": "Ort;Ost;Nord;Menge\nD;0;0;0\nA;3;4;5\n",
    "a fleet": "vehicle,capacity,fixed_cost,variable_cost,total_cost\nA,9,1,1,2\n",
    "distances": ",D,A,B\nD,0,5,7\nA,5,0,3\nB,7,3,0\n",
    "a benchmark": "TYPE: CVRP\nDIMENSION: 2\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EUC_2D\n"
    "NODE_COORD_SECTION\n1 0 0\n2 3 4\nDEMAND_SECTION\n1 0\n2 5\n",
    "a benchmark that we do not model": "TYPE: TSP\nDIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n",
    "a recording": "# A run\nseed: 7\nlanguage: pt\n\nNumero de pontos ? 13\n",
}


@pytest.mark.parametrize("holding", HOLDINGS)
def test_no_result_replaces_a_problem_a_fleet_or_a_recording(wgt, holding):
    Path("mine").write_text(HOLDINGS[holding], "utf-8")
    for command in RESULTS:
        refusal = wgt(f"{command} mine").err
        assert "which a result may not replace" in refusal or "--lang pt" in command
    assert Path("mine").read_text("utf-8") == HOLDINGS[holding]


def test_a_problem_that_is_taken_for_the_output_is_kept(wgt):
    for name in ("day1.csv", "day2.csv", "book.xlsx"):
        wgt(f"convert CE21-51A {name}")
    assert "day1.csv holds points" in wgt("compare --fleet 3 --csv day1.csv day2.csv").err
    assert "book.xlsx holds points" in wgt("solve CW13 --xlsx book.xlsx").err


@pytest.mark.parametrize("command", RESULTS)
def test_an_earlier_result_is_replaced(wgt, command):
    Path("out").write_text("some notes\n", "utf-8")
    assert [wgt(f"{command} out").status, wgt("solve CW13 --csv out").status] == [0, 0]


@pytest.mark.parametrize(
    ("target", "fault"),
    [
        ("--csv nofolder/runs.csv", "no such file or directory"),
        ("--csv results/", "results/ is a folder's name"),
        ("--csv .", "is a directory"),
        ("--svg f.pdf", "--svg does not write a .pdf file: end f.pdf in .svg"),
        ("--csv f.XLSX", "does not write a .xlsx"),
    ],
)
def test_a_target_is_refused_before_the_work(wgt, monkeypatch, target, fault):
    monkeypatch.setattr("wgt_classic.cli.compare.run_study", None)
    assert fault in wgt(f"compare CW13 --latex t.tex {target}").err
    assert not list(Path().iterdir())


@pytest.mark.parametrize(("closed", "cause"), [("a.csv", "file is"), ("", "folder is")])
def test_what_is_read_only_is_named_and_excel_is_not(wgt, monkeypatch, tmp_path, closed, cause):
    wgt("solve CW13 --csv a.csv")
    monkeypatch.setattr(os, "access", lambda path, __: Path(path).resolve() != tmp_path / closed)
    refusal = wgt("solve CW13 --csv a.csv").err
    assert (f"{cause} read-only" in refusal, "Excel" in refusal) == (True, False)


def in_a_shell(line, folder):
    return subprocess.run(["sh", "-c", f'"$@" {line}', "sh", *WGT], cwd=folder).returncode


@posix_only
@pytest.mark.parametrize("target", ["/dev/stdout >>", "/dev/stderr 2>>", "/dev/fd/3 3>>"])
def test_a_log_that_is_appended_to_is_kept(tmp_path, target):
    (tmp_path / "log.txt").write_text("0 0 0\n3 4 5\n")
    assert in_a_shell(f"solve CW13 --seed 1 --csv {target} log.txt", tmp_path) == 0
    assert (tmp_path / "log.txt").read_text().startswith("0 0 0\n3 4 5\nzone,vehicle")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_notices_that_cannot_be_written_cost_no_file(tmp_path):
    assert in_a_shell("practice --count 1 --html a --quiz b --key c 2>/dev/full", tmp_path) == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a", "b", "c"]


def test_the_menu_keeps_its_recording_and_says_that_a_whole_fleet_would_go(wgt):
    wgt("convert FROTA1 fleet.csv")
    answers = ",2,N,0,0,3,4,1,N,S,run.txt,fleet.csv,N,".replace(",", "\n")
    shown = wgt("--lang en --record run.txt", typed=answers).out
    assert "*** run.txt is the recording of this run" in shown
    assert "fleet.csv: the file holds a fleet, and all of that is lost" in shown
    assert "fleet.csv" in wgt("--replay run.txt").out
