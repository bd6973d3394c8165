"""The ways to give a depot that is not the first row."""

from pathlib import Path

import pytest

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
