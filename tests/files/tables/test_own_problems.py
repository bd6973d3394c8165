"""A user's own files, through the commands. Every advice that a refusal gives is followed."""

import math
import re
import shlex
import zipfile
from pathlib import Path

import pytest

import wgt_classic
from tests.files.instances.test_vrplib import SMALL
from tests.workbooks import ERROR, write_workbook
from wgt_classic import load_fleet, load_problem, solve
from wgt_classic.pictures.places import places

POINTS = [["name", "x", "y", "demand"], ["Depot", 0, 0, 0], ["A", 3, 4, 5], ["B", 6, 8, 7]]
FLEET = [["capacity", "fixed", "variable", "available"], [20, 9, 1.5, 2]]
GLOBE = "city,Latitude,Longitude,peso\nA,60,10,0\nB,61,10,1\nC,60,12,1\n"


@pytest.fixture
def check(wgt):
    def run(points="x,y,p\n0,0,0\n3,4,5\n", fleet=None, km=None, options=""):
        words = ["check", "p.csv", "--json", *shlex.split(options)]
        Path("p.csv").write_text(points, encoding="utf-8")
        for option, text in (("fleet", fleet), ("distances", km)):
            if text:
                Path(f"{option}.csv").write_text(text, encoding="utf-8")
                words += [f"--{option}", f"{option}.csv"]
        return wgt(*words)

    return run


def column(result, name):
    return [row[name] for row in result.json["first_rows"]]


def advice(result):
    """The options that the offered command adds."""
    assert result.status == 2
    return re.search(r"--columns .*", result.err.splitlines()[-1])[0]


@pytest.mark.parametrize(
    ("text", "demands", "notice"),
    [
        ("x,y,peso\n0,0,0\n1,0,800\n0,1,1.200\n", [0, 800, 1200], "read as 1200"),
        ("x,y,peso\n0,0,0\n1.234,0,800\n0,1,1.200\n", [0, 800, 1200], "read as 1200"),
        ("x,y,peso\n0,0,0\n1,0,2\n0,1,1.250\n", [0, 2, 1.25], "read as a decimal"),
        (
            "point,x,y,demand\n1,0,0,0\n2,1,0,800\n3,0,1,1.234\n",
            [0, 800, 1.234],
            "read as a decimal",
        ),
        ("x,y,peso\n0,0,0\n12.345,100,8\n1.500,7.125,1\n", [0, 8, 1], ""),
        ('x,y,peso\n0,0, R$ -  \n1,0," 1.200,00 "\n', [0, 1200], ""),
        ("```csv\nx,y,demand\nkm,km,kg\n0,0,0\n1,1,4\n```\n", [0, 4], ""),
        ("| x | y | demand |\n|---|---|---:|\n| 0 | 0 | 0 |\n| 1 | 1 | 4 |\n", [0, 4], ""),
        ("x,y,p\n-,-,-\n0,0,0\n1,1,4\n", [0, 4], "row of dashes"),
        ("name,x,y,p\n,metros,metros,sacos\nD,0,0,0\n# batch,2\nA,1,1,4\n", [0, 4], "remark"),
        ('x,y,p,name\n0,0,0,TV 32"\n1,1,4,TV 40"\n', [0, 4], ""),
        ("name,x,y,p\nD,0,0,0\nA,1,1,4\nSubtotal,1,1,4\nB,2,2,3\n", [0, 4, 3], "totals"),
        ("name,x,y,p\nD,0,0,0\nTotal,1,1,4\nB,2,2,3\n", [0, 4, 3], ""),
        ("name,x,y,p\nA,0,0,0\nDepot,1,1,0\nB,2,2,3\n", [0, 0, 3], "taken for a customer"),
        ("x,y,p\n-46.63,-23.55,0\n-46.89,-23.18,4\n", [0, 4], "look like degrees"),
    ],
)
def test_points_are_read_right_and_guesses_are_told(check, text, demands, notice):
    result = check(text)
    assert column(result, "demand") == demands
    notices = " ".join(result.json["notices"])
    assert notice in notices if notice else not notices


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('x,y,p,name\n0,0,0,D\n1,1,4,"Bar\n2,2,5,Posto\n', "line 3: a quotation mark"),
        ('x,y,p,name\n0,0,0,D\n1,1,4,"Bar\n2,2,5,TV 32"\n3,3,1,C\n', "line 3: a quotation mark"),
        ('name,x,y,p\nD,0,0,0\n"Bar,1,1,4\n"Posto",2,2,5\n', "line 3: a quotation mark"),
        ('x,y,p,name\n0,0,0,D\n1,1,4,"Bar', "line 3: a quotation mark"),
        ("x,y,p\n0,0,0\n1.5,0,800\n0,1,1.200\n", "line 4, column 3: .*--decimal"),
        ("lat,lon,p\n0,0,0\n95,1,1\n", "line 3, column 1: latitude 95 is outside"),
        ("x,y,p\ndeg,deg,kg\n0,0,0\n1,1,1\n", "(?s)in degrees.*--columns lat=HEADING,lon=HEADING"),
    ],
)
def test_doubtful_points_are_refused(check, text, message):
    result = check(text)
    assert result.status == 2
    assert re.search(message, result.err)


@pytest.mark.parametrize(
    ("fleet", "key", "values"),
    [
        ("capacity boxes,payload_kg,fixed,variable\n10,600,1,1\n", "capacity", [10]),
        ("capacity,fixed,variable,own\n10,1,1,3\n", "available", [3]),
        ("number,capacity,fixed,variable\n1,10,1,1\n2,20,1,1\n", "available", [1, 2]),
        ("capacity,fixed,variable,total\n10,1,1,3\n", "available", [3]),
        ("num_vehicle,capacity,fixed,variable\n3,10,1,1\n1,20,1,1\n", "available", [3, 1]),
        ("capacity,R$ (a),variable,available\n10,7.5,1,3\n", "fixed_cost", [7.5]),
    ],
)
def test_a_doubtful_fleet_is_refused_with_advice_that_works(check, fleet, key, values):
    refusal, role = check(fleet=fleet).err, key.removesuffix("_cost")
    assert f"give --columns {role}=HEADING" in refusal
    first_candidate = re.search("It could be '(.*?)'", refusal)[1]
    number = fleet.splitlines()[0].split(",").index(first_candidate) + 1
    result = check(fleet=fleet, options=f"--columns {role}={number}")
    assert [each[key] for each in result.json["fleet"]] == values


def test_a_role_may_be_given_no_column_and_a_cost_by_option(check):
    result = check(fleet="capacity,own\n10,3\n", options="--cfv 4 --columns available=,variable=")
    assert [*result.json["fleet"][0].values()] == ["A", 10, 4, 1, None]
    assert "fixed cost column: 0" in check(fleet="id,capacity\nV1,10\n").json["notices"][0]
    assert "no table" in check(options="--columns capacity=size").err


def test_thousands_in_one_column_cast_doubt_on_the_others(check):
    fleet = "capacity,fixed,variable\n1.500,900,1\n3.000,1.400,2\n"
    assert "--decimal" in check(fleet=fleet).err
    assert check(fleet=fleet, options="--decimal comma").json["fleet"][1]["capacity"] == 3000


def test_units_that_differ_are_reported(check):
    result = check("x,y,Peso (t)\n0,0,0\n1,1,2\n", "capacity_kg,fixed,variable\n900,1,1\n")
    assert "demands are in t and capacities in kg" in result.json["notices"][0]


def test_a_matrix_is_matched_by_any_column_or_refused(check):
    points = "Endereço,Ref,x,Demanda\nRua A,70,?,0\nRua B,90,,1\nRua C,80,,2\n"
    km = "Ref,90,80,70\n90,0,5,2\n80,5,0,3\n70,2,3,0\n"
    assert column(check(points, km=km), "from_depot") == [0, 2, 3]
    assert "do not match" in check(points, km=km.replace("80", "81")).err
    counted = check(points, km=",1,2,3\n1,0,2,3\n2,2,0,5\n3,3,5,0\n")
    assert "in the order of the points" in counted.json["notices"][-2] + counted.json["notices"][-1]
    triangle = check("name,p\nA,0\nB,1\nC,1\n", km="A,7\nB,9,4\n")
    assert column(triangle, "from_depot") == [0, 4, 7]


def test_a_one_way_matrix_needs_a_rule(check):
    points, km = "demand\n0\n1\n", "0,10\n13,0\n"
    assert "--symmetric" in check(points, km=km).err
    for rule, distance, change in (("mean", 11.5, 1.5), ("max", 13, 3)):
        result = check(points, km=km, options=f"--symmetric {rule}")
        assert column(result, "from_depot") == [0, distance]
        assert f"largest change is {change}" in result.json["notices"][0]


def test_degrees_give_great_circles_and_a_true_map(check, wgt):
    degree = 6371 * math.pi / 180
    sixty = math.radians(60)
    east = 6371 * math.acos(math.sin(sixty) ** 2 + math.cos(sixty) ** 2 * math.cos(math.radians(2)))
    assert column(check(GLOBE), "from_depot") == pytest.approx([0, degree, east])
    assert column(check(GLOBE, options="--detour 1.3"), "from_depot")[2] == pytest.approx(
        1.3 * east
    )
    problem = load_problem("p.csv")
    a, b, c = places(problem).fitted(100, 100)
    assert (a[1] - b[1]) / (c[0] - a[0]) == pytest.approx(1, abs=0.02)
    for name in ("again.csv", "again.vrp"):
        wgt(f"convert p.csv {name}")
        assert load_problem(name).dist.tolist() == problem.dist.tolist()
    assert "will not give the same distances" in wgt("convert p.csv P.XYP").err


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_workbooks(wgt, suffix):
    book = Path(f"book{suffix}")
    write_workbook(book, {"Notes": [["hello"]], "Frota": FLEET, "Monday": POINTS})
    result = wgt(f"solve {book} --seed 1 --json")
    assert result.json["total_cost"] == 9 + 1.5 * 20
    assert "sheet 'Notes' plays no part" in result.err
    assert "  39" in wgt(typed=",,S,book,N,N,S,N,,,,S,,book,N,N,,,,".replace(",", "\n")).out
    write_workbook(book, {"Monday": POINTS, "Tuesday": POINTS[:3], "Frota": FLEET})
    assert "--sheet" in wgt(f"solve {book}").err
    assert wgt(f"solve {book} --sheet tuesday --json").json["distance"] == 10
    assert "no sheet is called 'Friday'" in wgt(f"solve {book} --sheet Friday").err
    write_workbook(book, {"Monday": POINTS, "Frota": [FLEET[0], [20, 9, 1.5, ERROR]]})
    assert re.search("sheet 'Frota', cell D2: '#.*' is an error", wgt(f"solve {book}").err)


def test_a_workbook_is_bounded_and_a_formula_needs_its_value(wgt):
    write_workbook(Path("a.xlsx"), {"S": [*POINTS, ["C", 1, 1, "=1+1"]]})
    assert "cell D5: this is a formula with no value" in wgt("check a.xlsx").err
    with zipfile.ZipFile("a.xlsx", "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(301 * 10**6))
    assert "unpacks to more than" in wgt("check a.xlsx").err


@pytest.mark.parametrize(
    ("command", "told"),
    [
        ("solve a.vrp", "working day --tmax 1234567 --velocidade 1"),
        ("solve a.vrp --tmax 7654321 --tfixo 1", "but --tmax 7654321 wins"),
        ("check a.vrp", "Working day: tmax 1234567, velocidade 1"),
        ("convert a.vrp b.csv", "solve with --tmax 1234567 --velocidade 1"),
        ("--lang en", "enter Working day (h) 1234567, Average speed (km/h) 1"),
    ],
)
def test_a_route_limit_is_told_with_all_its_digits(wgt, command, told):
    Path("a.vrp").write_text("DISTANCE: 1234567\n" + SMALL, "utf-8")
    result = wgt(command, typed="\n\nY\na.vrp\n")
    assert told in result.out + result.err


def test_a_route_limit_is_the_working_day(wgt):
    Path("a.vrp").write_text(
        "DISTANCE: 64\nSERVICE_TIME: 2\n" + SMALL.replace("EUC", "EXACT"), "utf-8"
    )
    limited = wgt("solve a.vrp --seed 1 --json").json
    assert all(z["distance"] + 2 * len(z["points"]) == z["hours"] <= 64 for z in limited["zones"])
    library = solve(load_problem("a.vrp"), load_fleet("a.vrp"), seed=1)
    assert library.as_json()["zones"] == limited["zones"]
    assert "--tmax 61 wins" in (result := wgt("solve a.vrp --tmax 61")).err
    assert "cannot be served" in result.err
    wgt("convert a.vrp b.vrp")
    assert wgt("solve b.vrp --seed 1 --json").json["zones"] == limited["zones"]
    assert "--tmax 64 --tfixo 120 --velocidade 1" in wgt("convert a.vrp b.csv").err


def test_the_older_benchmark_layouts(wgt):
    Path("or.txt").write_text(" 2 15 40 3\n 0 0\n 3 4 5\n 6 8 7\n")
    found = wgt("check or.txt --json").json
    assert found["working_day"] == {"tmax": 40, "tfixo": 180, "velocidade": 1}
    assert (found["total_demand"], found["fleet"][0]["capacity"]) == (12, 15)
    Path("or.txt").write_text(" 3 15 999999 0\n 0 0\n 3 4 5\n 6 8 7\n")
    assert "ends before" in wgt("check or.txt").err
    points = "2\n 0 0 0 0\n 1 3 4 5\n 2 6 8 7\n"
    Path("t.txt").write_text(
        f"{points}//types\n2\nv 1 9 2 1.0 1\nv 2 20 3 1.1 4\n\nbest: 1\n2 1 9\n", "utf-8"
    )
    fleet = wgt("check t.txt --json").json["fleet"]
    assert [[*each.values()][1:] for each in fleet] == [[9, 2, 1, 1], [20, 3, 1.1, None]]
    assert "PyVRP cuts a variable cost of 1.1 to 1" in wgt("convert t.txt t.vrp").err


def test_rounding_is_of_the_exact_distance(check):
    assert column(check("x,y,p\n0,0,0\n3600,60,1\n", options="--round"), "from_depot") == [0, 3600]


def test_check_reports_what_makes_a_problem_unsolvable(wgt):
    result = wgt("check CE51 --fleet 1 --available 1,0,0")
    assert result.status == 2
    assert "Customers: 50, with a total demand of 777" in result.out
    assert "Unsolvable: point 19 cannot be served" in result.out


def test_version_and_a_value_of_two_dashes(wgt, capsys):
    with pytest.raises(SystemExit):
        wgt("--version")
    assert capsys.readouterr().out == f"wgt {wgt_classic.__version__}\n"
    for option in ("--seed", "--fleet", "--cvv", "--method"):
        assert wgt(f"solve CE51 {option}=--").status == 2


def test_a_route_names_its_stops(wgt):
    Path("p.csv").write_text("name,x,y,demand\nDepot,0,0,0\n[b]Bar,3,4,5\nMill,6,8,7\n")
    lines = [line.strip() for line in wgt("solve p.csv --fleet 15 --seed 1").out.splitlines()]
    assert lines[-2:] in (["1 A  1 2 3 1", "[b]Bar > Mill"], ["1 A  1 3 2 1", "Mill > [b]Bar"])
