"""Which column of the points the labels of the distances stand for."""

from pathlib import Path

import numpy as np
import pytest

from wgt_classic import WgtError, load_fleet, load_problem

pytestmark = [pytest.mark.filterwarnings("ignore::UserWarning"), pytest.mark.usefixtures("wgt")]


def problem(points, sites=range(1, 9), form="matrix", **options):
    """Site s lies s * s along one road."""
    if form == "matrix":
        rows = [["", *sites], *([a, *(abs(a * a - b * b) for b in sites)] for a in sites)]
    else:
        rows = [["from", "to", "km"], *([a, b, abs(a * a - b * b)] for a in sites for b in sites)]
    Path("km.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows), "utf-8")
    Path("p.csv").write_text(points.replace(" ", "\n"), "utf-8")
    return load_problem("p.csv", "km.csv", **options)


def at_sites(*sites):
    return np.abs(np.subtract.outer(np.square(sites), np.square(sites))).tolist()


@pytest.mark.parametrize("form", ["matrix", "list"])
@pytest.mark.parametrize("heading", ["location", "destino", "Standort"])
@pytest.mark.parametrize("last", [7, 8])
def test_an_id_and_a_location_are_asked_about_and_the_answer_is_obeyed(form, heading, last):
    orders = f"ID,{heading},weight 1,1,0 2,5,4 3,7,3 4,{last},5"
    with pytest.raises(WgtError, match=f"'ID'.*'{heading}'.*code=HEADING"):
        problem(orders, form=form)
    for columns in ({"code": heading}, {"name": heading}, {"name": "ID", "code": heading}):
        assert problem(orders, form=form, columns=columns).dist.tolist() == at_sites(1, 5, 7, last)
    assert problem(orders, form=form, columns={"code": "ID"}).dist.tolist() == at_sites(1, 2, 3, 4)


def test_a_corner_that_says_id_does_not_settle_it():
    problem("site,weight 1,0 5,4")
    Path("km.csv").write_text("ID" + Path("km.csv").read_text("utf-8"), "utf-8")
    Path("p.csv").write_text("ID,site,weight\n1,1,0\n2,5,4\n3,5,3\n", "utf-8")
    with pytest.raises(WgtError, match="code=HEADING"):
        load_problem("p.csv", "km.csv")


def test_they_are_asked_about_where_one_site_is_mistyped():
    with pytest.raises(WgtError, match="code=HEADING"):
        problem("ID,site,weight 1,1,0 2,5,4 3,7,3 4,88,5")


def test_they_are_asked_about_where_the_orders_are_as_many_as_the_sites():
    with pytest.raises(WgtError, match="code=HEADING"):
        problem("ID,site,weight 1,1,0 2,2,4 3,4,3 4,4,5", range(1, 5))


@pytest.mark.parametrize("sites", [range(1, 9), range(1, 5)])
def test_a_chosen_column_with_an_unknown_site_is_refused(sites):
    with pytest.raises(WgtError, match="'9' has no label"):
        problem("ID,site,weight 1,1,0 2,2,4 3,3,3 4,9,5", sites, columns={"code": "site"})


def test_a_code_of_another_kind_leaves_the_key_to_another_column():
    with pytest.warns(UserWarning, match="the labels fit 'site', and not the column that"):
        found = problem("sku,site,weight K0,1,0 K1,5,4 K2,3,3", columns={"code": "sku"})
    assert found.dist.tolist() == at_sites(1, 5, 3)


def test_but_never_to_one_that_only_numbers_the_orders():
    with pytest.raises(WgtError, match="'S1', has no label"):
        problem("ID,site,weight 1,S1,0 2,S5,4 3,S3,3", columns={"code": "site"})


@pytest.mark.parametrize("heading", ["priority", "route_id", "category"])
def test_numbers_that_are_plainly_no_sites_are_not_asked_about(heading):
    assert problem(f"ID,{heading},weight 1,1,0 2,2,4 3,2,3").dist.tolist() == at_sites(1, 2, 3)


def test_the_depots_site_is_not_taken_for_an_orders_number():
    found = problem("ID,site,weight 1,5,4 2,7,3", depot="1", columns={"code": "site"})
    assert (found.xyp.p.tolist(), found.dist.tolist()) == ([0, 4, 3], at_sites(1, 5, 7))


@pytest.mark.parametrize("form", ["matrix", "list"])
@pytest.mark.parametrize("depot", ["0", "CD"])
def test_distances_that_lack_the_depot_say_so(form, depot):
    with pytest.raises(WgtError, match=f"the depot, '{depot}', has no label here"):
        problem(f"node,weight {depot},0 1,4 2,3 3,5", range(1, 4), form)


@pytest.mark.parametrize(
    "matrix",
    ["500,12,15 12,500,500 15,500,500", "500 12,500 15,500,500", "9E9,12,15 12,9E9,9E9 15,9E9,9E9"],
)
def test_a_figure_for_the_diagonal_and_for_missing_roads_is_named(matrix):
    Path("p.csv").write_text("name,demand\nD,0\nA,3\nB,4\n", "utf-8")
    Path("km.csv").write_text(matrix.replace(" ", "\n"), "utf-8")
    with pytest.raises(WgtError, match="on the diagonal, and also seems to stand for missing"):
        load_problem("p.csv", "km.csv")


@pytest.mark.parametrize(
    ("header", "sites"), [("customer,items", range(1, 9)), ("ID,seller_id", range(1, 4))]
)
def test_a_key_that_is_plain_is_not_asked_about(header, sites):
    found = problem(f"{header},weight 1,1,0 2,2,4 3,2,3", sites)
    assert found.dist.tolist() == at_sites(1, 2, 3)


@pytest.mark.parametrize("form", ["matrix", "list"])
@pytest.mark.parametrize("sites", [range(1, 5), range(1, 9)])
@pytest.mark.parametrize("orders", ["1,3,4 2,4,3 3,2,5", "1,3,4 2,4,3 3,3,5 4,2,0"])
def test_the_depot_is_a_site_where_an_order_would_lose_its_load(form, sites, orders):
    found = problem(f"id,site,weight {orders}", sites, form, depot="1")
    __, stops, loads = zip(*(map(int, order.split(",")) for order in orders.split()), strict=True)
    assert (found.xyp.p.tolist(), found.dist.tolist()) == ([0, *loads], at_sites(1, *stops))


def test_under_an_unknown_heading_that_is_asked():
    with pytest.raises(WgtError, match="code=HEADING"):
        problem("id,Standort,weight 1,3,4 2,4,3 3,2,5 4,3,1", range(1, 5), depot="1")


@pytest.mark.parametrize("last", ["Total", "3"])
def test_a_row_that_equals_a_sum_is_a_point_if_the_distances_have_its_label(wgt, last):
    Path("p.csv").write_text(f"name,weight\nD,0\nP,2\nQ,3\n{last},5\n", "utf-8")
    Path("all.csv").write_text(f",D,P,Q,{last}\nD,0,1,2,3\nP,1,0,1,2\nQ,2,1,0,1\n{last},3,2,1,0")
    Path("three.csv").write_text(",D,P,Q\nD,0,1,2\nP,1,0,1\nQ,2,1,0\n", "utf-8")
    kept = wgt("check p.csv --distances all.csv --json").json
    assert (kept["total_demand"], kept["notices"]) == (10, [])
    assert load_problem("p.csv", "three.csv").xyp.p.tolist() == [0, 2, 3]
    assert "row of totals, but" in wgt("--lang en", typed="\n\nS\np\nN\nS\nall\n").out


@pytest.mark.parametrize("rows", ["100 40 60", "Van,40 Lorry,60 1620,100"])
def test_a_vehicle_as_large_as_the_others_together_is_no_total(rows):
    head = "type,capacity" if "," in rows else "capacity"
    Path("f.csv").write_text("\n".join([head, *rows.split()]), "utf-8")
    assert load_fleet("f.csv").capv.tolist() == [40, 60, 100]


def test_a_spare_label_that_is_called_the_depot_is_a_warning():
    Path("p.csv").write_text("name,weight\nAna,0\nRui,2\n", "utf-8")
    Path("km.csv").write_text(",Depot,Ana,Rui\nDepot,0,4,2\nAna,4,0,3\nRui,2,3,0\n", "utf-8")
    with pytest.warns(UserWarning, match="if that is the depot, give --depot Depot"):
        load_problem("p.csv", "km.csv")
    assert load_problem("p.csv", "km.csv", depot="Depot").dist[0].tolist() == [0, 4, 2]


def test_demands_in_the_unit_of_the_capacities_are_the_likelier(wgt):
    Path("p.csv").write_text("x,y,quantity (pallets),kg\n0,0,0,0\n3,4,2,700\n", "utf-8")
    Path("f.csv").write_text("type,capacity (kg)\nVan,900\n", "utf-8")
    advised = wgt("solve p.csv --fleet f.csv --json").err.splitlines()[-1].removeprefix("wgt ")
    assert wgt(advised).json["zones"][0]["load"] == 700
