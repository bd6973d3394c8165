"""A stand-in for a 32-bit Python, on which numpy's index type has four bytes."""

import numpy as np
import pytest


@pytest.mark.parametrize(
    "command",
    [
        "sweep CE51 --vary cvv=1,2 --runs 8 --json",
        "thesis 7.4 --runs 8 --json",
        "solve CE51 --available 4,3,2 --seed 1 --json",
    ],
)
def test_results_do_not_depend_on_the_width_of_an_index(wgt, monkeypatch, command):
    wide = wgt(command).json
    monkeypatch.setattr(np, "intp", np.int32)
    assert wgt(command).json == wide
