from pathlib import Path

import pytest

from benchmarks.cases import in_folder


@pytest.mark.parametrize("stated", ["6.02", "602", "602000"])
def test_a_solutions_cost_is_brought_to_the_scale_of_its_instance(wgt, stated):
    wgt("convert CW13 X13.vrp")
    Path("X13.sol").write_text(f"Route #1: 1\nCost: {stated}\n", "utf-8")
    (case,) = in_folder(Path())
    assert case.best_known == pytest.approx(602)
