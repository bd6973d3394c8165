"""A user's names and codes come back in the report, the JSON, the map, the CSV and the workbook."""

import csv
import io
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from wgt_classic import load_fleet, load_problem

POINTS = (
    "code,name,lat,lon,demand,address\n"
    "D-0,Yard,-23.55,-46.633,0,Rua A 1\n"
    "007,a;=1+1;b,-23.6,-46.7,6.5,=SUM(A1)\n"
    "C-31,Padaria São João,-23.5,-46.6,7,Rua C 3\n"
)
BY_TYPE = "model,capacity,fixed cost,cost per km\nFiorino,8,10,1\nVUC,20,500,2\n"
BY_PLATE = (
    "plate,model,capacity,fixed cost,cost per km\n"
    "AAA-0001,Fiorino,8,10,1\nAAA-0002,Fiorino,8,10,1\nBBB-0003,VUC,20,500,2\n"
)


@pytest.fixture
def solve(wgt):
    Path("p.csv").write_text(POINTS, encoding="utf-8")
    Path("types.csv").write_text(BY_TYPE, "utf-8")
    Path("plates.csv").write_text(BY_PLATE, "utf-8")
    return lambda options, fleet="types": wgt(f"solve p.csv --fleet {fleet}.csv --seed 1 {options}")


def test_the_json_names_vehicles_and_stops(solve):
    zones = solve("--json").json["zones"]
    assert [zone["vehicle_name"] for zone in zones] == ["Fiorino", "Fiorino"]
    assert {"name": "a;=1+1;b", "code": "007"} in [zone["stops"][0] for zone in zones]
    by_plate = solve("--json", "plates").json["zones"]
    assert {zone["vehicle_name"] for zone in by_plate} == {"AAA-0001", "AAA-0002"}


def test_the_report_the_map_and_the_csv_name_them_too(solve):
    report = solve("--csv plan.csv --svg plan.svg").out
    assert "Customers: 2, with a total demand of 13.5" in report
    assert "no limit" in report
    saved = [Path(name).read_text(encoding="utf-8") for name in ("plan.csv", "plan.svg")]
    for text in (report, *saved):
        assert "Fiorino" in text
        assert "C-31" in text


@pytest.mark.parametrize("separator", ",;\t")
def test_no_separator_makes_a_formula_of_a_name(solve, separator):
    Path("p.csv").write_text(POINTS.replace("007", "x\t=2+2"), encoding="utf-8")
    solve("--csv plan.csv")
    text = Path("plan.csv").read_text(encoding="utf-8-sig")
    rows = csv.reader(io.StringIO(text), delimiter=separator)
    assert "=1+1" in text
    assert not [cell for row in rows for cell in row if cell.startswith("=")]


def test_the_plan_workbook_has_numbers_as_numbers_and_text_as_text(solve):
    document = solve("--json --xlsx plan.xlsx").json
    book = openpyxl.load_workbook("plan.xlsx")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    values = [cell.value for cell in cells]
    assert not [cell for cell in cells if cell.data_type == "f"]
    assert {-46.7, 6.5, "007", "=SUM(A1)", "Fiorino"} <= set(values)
    assert pytest.approx(document["total_cost"]) in values
    assert "wgt solve p.csv --fleet types.csv --seed 1 --json --xlsx plan.xlsx" in values


@pytest.mark.parametrize("language", ["en", "pt"])
@pytest.mark.parametrize("source", ["CE21-51A", "CW13", "p.csv --fleet plates.csv"])
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_a_problem_workbook_reads_back_the_same_in_silence(wgt, solve, source, language):
    assert wgt(f"--lang {language} convert {source} mine.xlsx").status == 0
    before, after = (wgt(f"solve {each} --seed 3 --json") for each in (source, "mine.xlsx"))
    assert after.json["zones"] == before.json["zones"]
    assert "plays no part" not in after.err.replace("'address' plays no part", "")
    assert np.array_equal(load_problem("mine.xlsx").dist, load_problem(source.split()[0]).dist)
    assert len(load_fleet("mine.xlsx")) > 0


def test_two_outputs_with_one_name_are_refused_before_the_run(solve):
    result = solve("--csv plan --svg ./PLAN")
    assert (result.status, result.out) == (2, "")
    assert "--csv and --svg" in result.err


def test_an_output_that_cannot_be_saved_does_not_stop_the_others(solve, disk_full_for):
    disk_full_for("plan.csv")
    result = solve("--csv plan.csv --svg plan.svg")
    assert result.status == 2
    assert "plan.csv" in result.err
    assert Path("plan.svg").exists()
    assert "Fiorino" in result.out


@pytest.mark.parametrize("depot", ["Yard", "D-0", "0,0"])
def test_the_depot_and_the_fleet_by_options(wgt, depot):
    rows = ["code,name,x,y,demand", "C-1,Mill,3,4,5", "D-0,Yard,0,0,0", "C-2,Quay,-3,-4,5"]
    if depot == "0,0":
        del rows[2]
    Path("p.csv").write_text("\n".join(rows), "utf-8")
    found = wgt(f"solve p.csv --depot {depot} --capacity 10,5 --cfv 40,3 --json").json
    assert (found["total_cost"], found["fleet"]) == (2 * 3 + 20, {"A": 2})


@pytest.mark.parametrize(
    ("table", "options", "codes"),
    [
        ("Customer,x,y,kg 0,0,0,0 1,3,4,5 2,6,8,7", "", {5: "1", 7: "2"}),
        ("Nº,x,y,kg 1,3,4,5 2,6,8,7", "--depot 0,0", {5: "1", 7: "2"}),
        ("cliente,x,y,kg 1,3,4,5 2,6,8,7 3,0,0,0", "--depot 3", {5: "1", 7: "2"}),
        ("0,0,0,0 1,3,4,5 2,6,8,7", "", {5: "1", 7: "2"}),
        ("x,y,kg 3,4,5 6,8,7 0,0,0", "--depot line=4", {5: "1", 7: "2"}),
        ("Customer,x,y,kg 1,0,0,0 2,3,4,5 3,6,8,7", "", {5: None, 7: None}),  # they are ours
    ],
)
def test_plain_numbers_come_back_where_they_differ_from_ours(wgt, table, options, codes):
    Path("p.csv").write_text(table.replace(" ", "\n"), "utf-8")
    zones = wgt(f"solve p.csv --capacity 7 {options} --json").json["zones"]
    assert {zone["load"]: zone["stops"][0]["code"] for zone in zones} == codes


@pytest.mark.parametrize("saved_as", ["f.csv", "copy.csv", "copy.xlsx"])
def test_each_plate_has_its_own_model(wgt, saved_as):
    Path("p.csv").write_text("name,x,y,demand\nD,0,0,0\nA,3,4,40\nB,-3,4,40\n", "utf-8")
    fleet = "placa,modelo,capacidade\nT-1,Moto,5\nK-1,Kombi,50\nD-2,Doblo,50\nS-3,Saveiro,50\n"
    Path("f.csv").write_text(fleet, "utf-8")
    wgt("convert f.csv copy.csv")
    wgt("convert p.csv copy.xlsx --fleet f.csv")
    report = wgt(f"solve p.csv --fleet {saved_as} --cfv 1,2 --xlsx plan.xlsx").out
    for words in ("K-1 (Kombi)", "D-2 (Doblo)", "B2 (1 x Kombi, 1 x Doblo)"):
        assert words in report
    stops = str(list(openpyxl.load_workbook("plan.xlsx")["Stops"].values))
    assert "Saveiro" not in stops
