"""A table of another shape gets one refusal, and never a plan."""

import re
from pathlib import Path

import pytest

from wgt_classic import load_problem

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

POINTS = "name,x,y,demand\nD,0,0,0\nA,3,4,5\n"
OTHER_SHAPES = {
    "across, with names": "name,CD,Ana,Bia\nx,0,4,7\ny,0,9,2\ndemand,0,2,3\n",
    "across, three points": "x,0,4,0\ny,1,9,2\npeso,0,2,3\n",
    "across, a point called P": "nome;O;P;Q\nlat;1;2;3\nlon;4;5;6\npeso;0;2;3\n",
    "a place in one cell": 'name,place,demand\nD,"-19.9, -43.9",0\nA,"-19.8, -43.7",4\n',
    "no places": "order,site,kg\nR1,S1,6\nR2,S2,5\n",
    "no numbers": "name:x:y\nD:0:0\n",
    "a count, and then the depot": "9 15\n20 20 0\n25 31 8\n12 28 6\n",
    "a count, and a short depot": "4 15\n20 20\n25 31 8\n12 28 6\n9 14 9\n",
    "roads after their count": "4 5\n1 2 7\n1 3 9\n2 3 4\n2 4 6\n3 4 8\n",
    "roads after the demands": "4\n0,30,40,25\n1,2,7\n1,3,9\n2,3,4\n",
}


@pytest.mark.parametrize("shape", OTHER_SHAPES)
def test_another_shape_is_shown_as_it_was_read(wgt, shape):
    Path("p.csv").write_text(OTHER_SHAPES[shape], "utf-8")
    refused = wgt("solve p.csv --capacity 99")
    first_cell = re.match(r"[\w:]+", OTHER_SHAPES[shape])[0]
    assert refused.status == 2
    assert f"The first rows were read as [{first_cell}" in refused.err
    assert "X,Y" not in refused.err


@pytest.mark.parametrize("language", ["en", "pt"])
@pytest.mark.parametrize("part", ["", "points.csv --distances", "points.csv --fleet"])
def test_the_way_out_writes_a_template_that_solves(wgt, language, part):
    Path("points.csv").write_text(POINTS, "utf-8")
    Path("odd.csv").write_text("a,b\nc,d\n", "utf-8")
    (command,) = re.findall("wgt (convert .*)", wgt(f"solve {part} odd.csv --lang {language}").err)
    assert wgt(command).status == 0
    assert wgt("solve", command.split()[2], "--json").json["total_cost"] > 0


def test_a_fleet_across_the_page_is_refused(wgt):
    Path("f.csv").write_text("capacity,10,20,30\nfixed,5,9,12\nvariable,1,1,2\n", "utf-8")
    assert "not down a column" in wgt("solve CW13 --fleet f.csv").err


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("0 0\n3 4 5\n6 8 7\n", {}),
        ("3 4 5\n2 2\n6 8 7\n", {"depot": "2,2"}),
        ("3\n0 0 0\n3 4 5\n6 8 7\n", {}),
        ("O,0,0,0\nP,3,4,5\nQ,6,8,7\nR,1,1,0\n", {}),
    ],
)
def test_a_plain_table_with_no_header_is_still_read(wgt, text, options):
    Path("p.csv").write_text(text, "utf-8")
    assert load_problem("p.csv", **options).xyp.p.tolist()[:3] == [0, 5, 7]


@pytest.mark.parametrize(
    "table",
    [
        ",A,B,C A,0,5,7 B,5,0,3 C,7,3,0",
        "site,P,X,Y P,0,5,7 X,6,0,3 Y,7,3,0",
        "0,5,7 5,0,3 7,3,0",
        "A,0,5,7 B,5,0,3 C,7,3,0",
        "from,to,km A,B,5 A,C,7 B,C,3",
    ],
)
@pytest.mark.parametrize("options", ["", "--columns x=1,y=2", "--depot line=2"])
def test_distances_alone_are_no_list_of_points(wgt, table, options):
    Path("km.csv").write_text(table.replace(" ", "\n"), "utf-8")
    refused = wgt(f"solve km.csv --capacity 99 {options}")
    assert "this is a table of distances" in refused.err
    assert refused.err.endswith("wgt convert CW13 template.xlsx --lang en\n")


def test_columns_are_advised_only_where_naming_them_would_do(wgt):
    Path("p.txt").write_text("0 0 0 7 7\n3 4 5 9 9\n", "utf-8")
    assert "--columns x=N,y=N,demand=N" in wgt("solve p.txt --capacity 9").err
    assert wgt("solve p.txt --capacity 9 --columns x=1,y=2,demand=3").status == 0
    for table in OTHER_SHAPES.values():
        Path("p.csv").write_text(table, "utf-8")
        assert "--columns" not in wgt("solve p.csv --capacity 99").err
