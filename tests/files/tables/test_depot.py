"""The ways to give a depot that is not the first row."""

from pathlib import Path

import pytest

from tests.workbooks import write_workbook
from wgt_classic import WgtError, load_problem

pytestmark = [pytest.mark.filterwarnings("ignore::UserWarning"), pytest.mark.usefixtures("wgt")]

NAMELESS = "x,y,demand\n\n3,4,5\n0,0,9\n6,8,7\n"


def file(name, text):
    Path(name).write_text(text, "utf-8")
    return name


@pytest.mark.parametrize("given", ["line=4", "linha=4"])
def test_a_line_counts_as_the_file_does_with_its_header_and_blank_lines(given):
    xyp = load_problem(file("p.csv", NAMELESS), depot=given).xyp
    assert (xyp.x.tolist(), xyp.p.tolist()) == ([0, 3, 6], [0, 5, 7])


@pytest.mark.parametrize("line", ["1", "2", "9", "9" * 50])
def test_a_line_with_no_point_is_refused(line):
    with pytest.raises(WgtError, match=r"--depot: no point .* line=N"):
        load_problem(file("p.csv", NAMELESS), depot=f"line={line}")


def test_a_row_with_no_name_is_offered_by_its_line(wgt):
    file("p.csv", "x,y,demand\n3,4,5\n0,0,0\n")
    assert "these rows have none: 'line=3'; give" in wgt("solve p.csv --capacity 9").err


def test_a_place_is_not_suggested_for_points_that_have_none(wgt):
    file("p.csv", "name,demand\nA,5\nB,7\n")
    for options in ("", "--depot Z"):
        refused = wgt(f"convert p.csv q.XYP {options}")
        assert ("NAME or line=N" in refused.err, "X,Y" in refused.err) == (True, False)


def with_a_depot_sheet(axes, depot_axes, place):
    customers = [["name", *axes, "demand"], ["A", -38.5, -3.7, 4]]
    depot = [["name", *depot_axes], ["CD", *place]]
    return write_workbook(Path("a.xlsx"), {"Customers": customers, "Depot": depot})


@pytest.mark.parametrize(
    ("axes", "depot_axes", "place"),
    [
        (("lon", "lat"), ("x", "y"), (12, 31)),
        (("lon", "lat"), ("x", "y"), (553000, 9587000)),
        (("lon", "lat"), ("x", "y"), (-3.8, -38.6)),
        (("x", "y"), ("lon", "lat"), (-38.6, -3.8)),
        (("x (km)", "y (km)"), ("x (m)", "y (m)"), (12, 31)),
    ],
)
def test_a_depot_sheet_in_another_unit_is_refused(axes, depot_axes, place):
    with pytest.raises(WgtError, match="the depot's sheet differs in unit"):
        load_problem(with_a_depot_sheet(axes, depot_axes, place))


def test_a_depot_sheet_may_call_its_degrees_x_and_y():
    problem = load_problem(with_a_depot_sheet(("lon", "lat"), ("x", "y"), (-38.5, -3.8)))
    assert problem.dist[0, 1] == pytest.approx(11.12, abs=0.01)  # a tenth of a degree


@pytest.mark.parametrize(
    "orders",
    [
        "Origin Code,Destination Code,kg\nW9,501,5\nW9,502,4\n",
        "origem,destino,kg\nW9,501,5\nW9,502,4\n",
        "nota,Cod. Filial,cliente,kg\nN1,W9,501,5\nN2,W9,502,4\n",
        "Origin Code,Destination Code,kg\nW9,501,5\n",
    ],
)
def test_a_depot_may_be_named_only_as_every_orders_origin(orders):
    km = file("km.csv", "from,to,km\n501,502,7\nW9,501,9\nW9,502,8\n")
    problem = load_problem(file("p.csv", orders), km, depot="W9")
    size = orders.count("\n")
    assert problem.xyp.p.tolist() == [0, 5, 4][:size]
    assert problem.dist[0].tolist() == [0, 9, 8][:size]
    assert "W9" not in problem.xyp.label(1)


def test_the_saved_distances_of_nameless_points_keep_to_their_points(wgt):
    file("p.csv", NAMELESS)
    wgt("convert p.csv km.csv --part distances --depot line=4")
    assert load_problem("p.csv", "km.csv", depot="line=4").dist[0].tolist() == [0, 5, 10]


def test_a_place_is_not_taken_for_a_name_where_the_points_have_none():
    points, km = file("p.csv", "name,demand\nA,5\nB,7\n"), file("km.csv", "0,1,2\n1,0,3\n2,3,0\n")
    with pytest.raises(WgtError, match="the points have no coordinates"):
        load_problem(points, km, depot="0,0")


def test_the_idle_rows_that_are_not_named_are_counted(wgt):
    file("p.csv", "x,y,demand\n3,4,5\n" + "0,0,0\n" * 7)
    assert "'line=7' and 2 more; give" in wgt("solve p.csv --capacity 9").err
