"""The author's working day, the scan's letters, and rows that were one run."""

import json
import subprocess
import sys
from itertools import combinations

import pytest

from wgt_classic.thesis.day import stored_settings
from wgt_classic.thesis.experiment import fit_of
from wgt_classic.thesis.search import search_problem, speeds_that_print_his_rows
from wgt_classic.thesis.tables import ROWS

CE76 = "solve CE76 --seed original+299 --tmax 10 --tfixo 60 --ttaxa 0.69 --json"


@pytest.fixture
def entries(wgt):
    return {f"{each['table']}/{each['row']}": each for each in wgt("thesis --json").json}


def test_each_row_says_how_we_came_by_its_day(wgt, entries):
    def having(source):
        return " ".join(key for key, entry in entries.items() if entry["day"] == source)

    assert having("recovered") == "7.11/2 7.11/14 7.12/7 7.13/3 7.13/4"
    assert having("inferred") == "7.11/8 7.11/10 7.11/12 7.11/16 7.12/5 7.12/6 7.13/5 7.13/6"
    for key, entry in entries.items():
        command = " ".join(entry["command"])
        if entry["day"] == "fitted":
            assert "--tfixo 20 " in command
        elif entry["day"]:
            assert "--tfixo 60 " in command
            assert f"--velocidade {15.1 if key == '7.13/4' else 15} " in f"{command} "
            assert (entry["tour"] == "original") == (entry["day"] == "recovered")
    shown = " ".join(wgt("thesis 7.13 --runs 2").out.split())
    assert "recovered in rows 3, 4; inferred in rows 5, 6; fitted in rows 1, 2." in shown


@pytest.mark.parametrize("tfixo", [20, 60, 65])
def test_the_stored_settings_are_those_that_the_search_finds(tfixo):
    speeds = speeds_that_print_his_rows(tfixo)
    found = [(tfixo, speeds[0], speeds[-1])] if speeds else []
    assert found == [setting for setting in stored_settings() if setting.tfixo == tfixo]
    assert bool(found) == (tfixo != 20)


def test_at_15_a_pair_of_row_7_13_4_overruns_by_less_than_the_resumo_shows(wgt):
    prized = f"{CE76} --tcorte 5 --fuse pairs --velocidade"
    at_15, faster = wgt(f"{prized} 15").json, wgt(f"{prized} 15.1").json
    hours = [[at_15["zones"][z - 1]["hours"] for z in day["zones"]] for day in faster["vehicles"]]
    longest = max(hours, key=sum)
    assert (round(sum(longest), 2), {round(each, 1) for each in longest}) == (10.01, {6.2, 3.8})
    assert (round(at_15["total_cost"]), round(faster["total_cost"])) == (2502, 2477)


def test_a_row_with_other_types_than_the_scan_says_so(entries):
    other = [key for key, entry in entries.items() if not ROWS[key].has_its_types(entry["fleet"])]
    told = [key for key, entry in entries.items() if "other vehicle types" in entry["note"]]
    assert other == told == ["7.5/7"]
    assert ROWS["7.11/8"].has_its_types({"A": 18})
    assert not ROWS["7.11/14"].has_its_types({"A": 26})


def test_rows_that_were_one_run_share_a_seed_or_say_that_they_do_not(entries):
    pairs = [(a, b) for a, b in combinations(ROWS, 2) if ROWS[a].is_one_run_with(ROWS[b])]
    assert {("7.5/7", "7.11/5"), ("7.11/16", "7.13/5"), ("7.12/1", "7.13/2")} < set(pairs)
    for one, other in pairs:
        is_parted = fit_of(one, ROWS[one]).seed != fit_of(other, ROWS[other]).seed
        assert (f"Row {other} prints the same run" in entries[one]["note"]) == is_parted
        assert (f"Row {one} prints the same run" in entries[other]["note"]) == is_parted


def test_the_search_prefers_the_scans_letters_and_one_seed_for_one_run(monkeypatch):
    monkeypatch.setattr("wgt_classic.thesis.fitting.SPEEDS", (50, 80))
    monkeypatch.setattr("wgt_classic.thesis.fitting._TIMED_SHARE", 1)
    fits, _ = search_problem({key: ROWS[key] for key in ("7.12/1", "7.13/2")}, 400)
    assert fits == {"7.12/1": (203, 50), "7.13/2": (203, 50)}


def test_the_searchs_own_command_runs():
    command = [sys.executable, "-m", "wgt_classic.thesis.search", "--seeds", "2"]
    fits = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert fits["7.11/8"][1] == 15


def test_a_replay_says_that_the_scans_counts_are_garbled(wgt):
    assert "the scan garbles" in " ".join(wgt("thesis 7.11/1 --step --no-tables").out.split())
