"""Each loss of a save is told, and a save that loses nothing says nothing."""

import pytest

from wgt_classic import Frota, Xyp
from wgt_classic.distancias import calcula
from wgt_classic.files.losses import losses_by_replacing, losses_of_format
from wgt_classic.files.read_options import ReadOptions

POINTS = Xyp([0, 3, 0], [0, 4, 9], [0, 5, 1], names=["CD", "Loja", "Bar"])
FLEET = Frota([10, 20], [1, 2], [1, 1])
STREETS = "name,x,y,demand,street\nCD,0,0,0,Rua A\nLoja,3,4,5,Rua B\n"
VRP = (
    "NAME: a\nTYPE: CVRP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nCAPACITY: 9\n"
    "NODE_COORD_SECTION\n1 0 0\n2 3 4\nDEMAND_SECTION\n1 0\n2 5\nDEPOT_SECTION\n1\n-1\nEOF\n"
)


@pytest.mark.parametrize(
    ("old", "part", "losses"),
    [
        ("name,x,y,demand\nCD,0,0,0\nLoja,3,4,5\n", POINTS, []),
        (STREETS, POINTS, ["saving leaves out the column 'street'"]),
        ("capacity,fixed cost,variable cost\n99,5,1\n", FLEET, []),
        (
            "type,capacity,fixed cost,variable cost,colour\nVan,99,5,1,blue\n",
            FLEET,
            ["saving leaves out the column 'colour'"],
        ),
        ("0,5,9\n5,0,6\n9,6,0\n", calcula(POINTS), []),
        (STREETS, FLEET, ["the file holds points, and all of that is lost"]),
        ("seed: 7\n", POINTS, ["the file holds a recording, and all of that is lost"]),
        (VRP, POINTS, ["the file holds a whole problem, and saving leaves only this part of it"]),
    ],
)
def test_replacing_a_table_tells_exactly_what_is_lost(tmp_path, old, part, losses):
    (path := tmp_path / "old.csv").write_text(old)
    told = losses_by_replacing(path, part, POINTS, ReadOptions())
    assert [each.en for each in told] == losses


def test_a_column_that_the_new_points_have_too_is_no_loss(wgt, tmp_path):
    (tmp_path / "old.csv").write_text(STREETS)
    (tmp_path / "new.csv").write_text(STREETS.replace("Rua", "Avenida"))
    assert "street" not in wgt("convert new.csv old.csv --force").err.replace("'street' plays", "")
    assert "leaves out the column 'street'" in wgt("convert CW13 old.csv --force").err


@pytest.mark.parametrize(
    ("frota", "losses"),
    [
        (FLEET, []),
        (Frota([10, 20], [1, 2], [1, 1], [1, 1], plates=[["AAA1"], ["BBB2"]]), []),
        (
            Frota([10, 20], [1, 2], [1, 1], [1, None], plates=[["AAA1"], []]),
            ["saving leaves out the plates"],
        ),
    ],
)
def test_plates_are_lost_only_where_some_vehicle_has_none(tmp_path, frota, losses):
    assert [each.en for each in losses_of_format(tmp_path / "f.csv", frota)] == losses
