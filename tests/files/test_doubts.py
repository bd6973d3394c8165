"""All the doubts of a run come in one refusal, and the command that it offers works."""

import io
import re
import shlex
import zipfile
from pathlib import Path

import pytest

from tests.workbooks import write_workbook

FLEET = "capacity,fixed,variable\n5000,10,1\n"
POINTS = "name,x,y,demand\nYard,0,0,0\nMill,3,4,5\nQuay,6,8,7\n"
ONE_WAY = ",Yard,Mill,Quay\nYard,0,5,10\nMill,7,0,5\nQuay,10,5,0\n"


def zipped(member):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr(member, b"\x83\x01")
    return packed.getvalue()


def offered(result):
    assert result.status == 2
    program, *words = shlex.split(result.err.splitlines()[-1])
    assert program == "wgt"
    return words


def test_three_doubts_in_three_files_take_one_refusal(wgt):
    Path("my points.csv").write_text(POINTS.replace("demand", "Bedarf"), "utf-8")
    Path("km.csv").write_text(ONE_WAY, "utf-8")
    Path("f.csv").write_text("capacity,shift (min),Tagessatz,cost per km\n50,480,100,2\n")
    first = wgt("solve", "my points.csv", "--fleet", "f.csv", "--distances", "km.csv", "--json")
    for name in ("my points.csv", "km.csv", "f.csv"):
        assert f"wgt: {name}: " in first.err
    answers = ["--columns", "demand=Bedarf,fixed=Tagessatz", "--symmetric", "mean", "--json"]
    again = wgt("solve", "my points.csv", "--fleet", "f.csv", "--distances", "km.csv", *answers)
    assert again.json["total_cost"] == 100 + 2 * (6 + 5 + 10)


@pytest.mark.parametrize(
    ("points", "listed", "blank"),
    [
        (
            "name,Ost,Nord,demand\nYard,0,0,0\nMill,3,4,5\n",
            "'Ost' (0; 3), 'Nord' (0; 4)",
            "x=HEADING",
        ),
        ("name,x,y,demand\nMill,3,4,5\nYard,0,0,0\n", "none: 'Yard'", "--depot NAME or X,Y"),
        ("name,x,y,demand\nMill,3,4,5\nHome Depot,0,0,0\n", "'Home Depot'", "--depot NAME"),
        ("name,x,y,demand\nMill,3,4,5\nDepot,0,0,0\nCD,1,1,0\n", "'Depot', 'CD'", "--depot NAME"),
        ("x,y,weight,quantity\n0,0,0,0\n3,4,5,6\n", "'quantity' (0; 6)", "demand=HEADING"),
        ("x,y,Menge,Rest\n0,0,0,0\n3,4,5,6\n", "'Menge' (0; 5), 'Rest'", "demand=HEADING"),
        ("x,y,demand\n0,0,0\n3,4,800\n3,4,1.125\n", "1125", "--decimal demand=point or comma"),
    ],
)
def test_where_the_file_does_not_tell_the_candidates_are_listed(wgt, points, listed, blank):
    Path("p.csv").write_text(points, "utf-8")
    refusal = wgt("solve p.csv --capacity 9000").err
    assert listed in refusal
    assert blank in refusal
    assert "wgt solve" not in refusal


def test_doubts_behind_an_open_one_are_reported_with_it(wgt):
    Path("p.csv").write_text("name,Menge,Rest\nYard,0,0\nMill,5,1\nQuay,7,2\n")
    Path("km.csv").write_text(ONE_WAY, "utf-8")
    Path("f.csv").write_text("Nutzlast,Tagessatz\n50,100\n")
    refusal = wgt("solve p.csv --distances km.csv --fleet f.csv").err
    for advice in ("demand=HEADING", "--symmetric", "capacity=HEADING", "fixed=HEADING"):
        assert advice in refusal


def test_a_place_is_not_advised_for_a_depot_that_a_matrix_must_have(wgt):
    Path("p.csv").write_text(POINTS.replace("Yard,0,0,0\n", ""), "utf-8")
    Path("km.csv").write_text(ONE_WAY.replace("7", "5"), "utf-8")
    refusal = wgt("solve p.csv --distances km.csv --capacity 20").err
    assert "names no point: 'Yard'; give --depot NAME" in refusal
    assert "X,Y" not in refusal
    assert (
        wgt("solve p.csv --distances km.csv --capacity 20 --depot Yard --json").json["distance"]
        == 20
    )


@pytest.mark.parametrize(
    ("points", "distance"),
    [
        ("name,x,y,Menge\nYard,0,0,0\nMill,3,4,5\n", 10),
        ("name,x,Nord,demand\nYard,0,0,0\nMill,3,4,5\n", 10),
        ("name,x,y,demand\nMill,3,4,5\nIdle,1,1,0\nDepot,0,0,0\n", pytest.approx(10.02, abs=0.01)),
    ],
)
@pytest.mark.parametrize("command", ["solve", "check"])
def test_an_offered_command_runs(wgt, command, points, distance):
    Path("p.csv").write_text(points, "utf-8")
    Path("f.csv").write_text(FLEET, "utf-8")
    again = wgt(*offered(wgt(f"{command} p.csv --fleet f.csv --json"))).json
    if command == "solve":
        assert again["distance"] == distance
    else:
        assert again["first_rows"][0]["demand"] == 0


def test_the_notices_on_the_files_are_in_the_json(wgt):
    Path("p.csv").write_text(POINTS, "utf-8")
    Path("f.csv").write_text("capacity,fixed cost,cost per 100 km\n50,10,150\n")
    result = wgt("solve p.csv --fleet f.csv --json")
    assert result.json["total_cost"] == 10 + 1.5 * 20
    assert [f"wgt: note: {each}" for each in result.json["notices"]] == result.err.splitlines()
    assert "100 km" in result.err


def test_a_true_zero_formula_reads_but_an_uncalculated_one_does_not(wgt):
    import xlsxwriter

    for name, is_calculated in (("saved.xlsx", True), ("fresh.xlsx", False)):
        with xlsxwriter.Workbook(name) as book:
            book.calc_on_load = not is_calculated
            sheet = book.add_worksheet()
            for line, row in enumerate([["x", "y", "demand"], [0, 0, "=1-1"], [3, 4, 5]]):
                sheet.write_row(line, 0, row)
    assert wgt("solve saved.xlsx --capacity 9 --json").json["distance"] == 10
    refusal = wgt("solve fresh.xlsx --capacity 9").err
    assert "C2" in refusal
    assert "hard recalculation" in refusal


@pytest.mark.parametrize(
    ("name", "content", "called"),
    [
        ("page.xls", b"<html><body><table><tr><td>1</td></tr></table>", "web page"),
        ("~$book.xlsx", b"\x05Maria" + b" " * 159, "lock file"),
        ("book.xlsb", zipped("xl/workbook.bin"), ".xlsb"),
    ],
)
def test_what_is_no_workbook_is_called_what_it_is(wgt, name, content, called):
    Path(name).write_bytes(content)
    result = wgt(f"solve {name} --capacity 9")
    assert result.status == 2
    assert called in result.err.removeprefix(f"wgt: {name}")


def test_a_vehicle_is_out_of_service_only_where_its_cell_says_no(wgt):
    Path("p.csv").write_text(POINTS, "utf-8")
    rows = "AAA1,50,10,1,yes\nBBB2,50,10,1,\nCCC3,50,10,1,no\nDDD4,50,10,1,yes\n"
    Path("f.csv").write_text(f"plate,capacity,fixed,variable,available\n{rows}", "utf-8")
    assert re.search(r"50 +10 +1 +3\n", wgt("check p.csv --fleet f.csv").out)
    Path("f.csv").write_text(Path("f.csv").read_text("utf-8").replace(",no", ",perhaps"), "utf-8")
    assert "'perhaps'" in wgt("solve p.csv --fleet f.csv").err


def test_rows_that_may_be_single_vehicles_get_a_notice(wgt):
    Path("p.csv").write_text(POINTS, "utf-8")
    Path("f.csv").write_text("Wagen,capacity,fixed,variable\nV1,50,10,1\nV2,60,12,1\nV3,70,14,1\n")
    assert "plate=" in wgt("solve p.csv --fleet f.csv").err


def test_two_points_of_one_name_cannot_be_matched_to_a_matrix(wgt):
    Path("p.csv").write_text(POINTS.replace("Quay", "Mill"), "utf-8")
    Path("km.csv").write_text(",Mill,Yard,Mill\nMill,0,5,10\nYard,5,0,5\nMill,10,5,0\n")
    Path("f.csv").write_text(FLEET, "utf-8")
    refusal = wgt("solve p.csv --fleet f.csv --distances km.csv")
    assert refusal.status == 2
    assert "'Mill'" in refusal.err


def test_a_last_row_with_no_name_or_place_is_a_total_if_it_adds_up(wgt):
    Path("p.csv").write_text(POINTS + ",,,12\n", "utf-8")
    Path("f.csv").write_text(FLEET, "utf-8")
    (zone,) = wgt("solve p.csv --fleet f.csv --json").json["zones"]
    assert sorted(zone["points"]) == [2, 3]


def test_a_type_whose_number_is_left_blank_has_no_limit(wgt):
    Path("p.csv").write_text(POINTS, "utf-8")
    Path("f.csv").write_text("capacity,fixed,variable,available\n7,10,1,\n50,900,1,1\n")
    assert wgt("solve p.csv --fleet f.csv --method best --json").json["fleet"] == {"A": 2}


@pytest.mark.parametrize("first", [0, 1])
def test_a_matrix_with_no_header_may_number_its_rows(wgt, first):
    Path("p.csv").write_text(POINTS, "utf-8")
    Path("km.csv").write_text(f"{first},0,6,11\n{first + 1},6,0,7\n{first + 2},11,7,0\n", "utf-8")
    Path("f.csv").write_text(FLEET, "utf-8")
    assert wgt("solve p.csv --fleet f.csv --distances km.csv --json").json["distance"] == 24


def test_a_sheet_called_depot_that_lists_demands_holds_the_points(wgt):
    points = [["name", "x", "y", "demand"], ["Yard", 0, 0, 0], ["Mill", 3, 4, 5]]
    fleet = [["capacity", "fixed", "variable"], [50, 10, 1]]
    write_workbook(Path("book.xlsx"), {"Depot": points, "Fleet": fleet})
    assert wgt("solve book.xlsx --json").json["total_cost"] == 10 + 2 * 5
