"""Each claim's sign and size, on figures that are worked by hand."""

import pytest

from wgt_classic.methods.trials import Totals
from wgt_classic.thesis.tables import ROWS

# The row that has the claim, its place there, the figure, and the row that the change starts from.
# Then whether the thesis says that the figure rises.
CLAIMS = [
    ("7.4/7", 0, "mean_capacity", "7.4/1", True),
    ("7.5/2", 0, "total_cost", "7.5/1", False),
    ("7.6/4", 0, "mean_capacity", "7.6/1", False),
    ("7.7/4", 0, "mean_capacity", "7.7/1", True),
    ("7.11/2", 0, "total_cost", "7.11/1", True),
    ("7.11/2", 1, "distance", "7.11/1", True),
    ("7.11/2", 2, "mean_capacity", "7.11/1", False),
    ("7.11/2", 3, "total_cost", None, False),
    ("7.12/7", 0, "total_cost", "7.11/14", False),
    ("7.13/4", 0, "total_cost", "7.11/14", False),
    ("7.13/4", 1, "total_cost", "7.13/3", False),
]
NAMES = {"mean_capacity": "mean capacity", "total_cost": "total cost", "distance": "distance"}
PLAN = Totals({"A": 1}, "A1", 100, 50, 50, 100, 100)


@pytest.mark.parametrize(("key", "place", "figure", "start", "rises"), CLAIMS)
def test_a_change_goes_from_the_earlier_row_to_the_claims_own(key, place, figure, start, rises):
    claim = ROWS[key].claims[place]
    assert NAMES[figure] in claim.measured.en
    assert start is None or set(claim.runs) == {ROWS[key].run, ROWS[start].run}
    for value, change in ((150, 0.5), (80, -0.2), (100, 0)):
        own = PLAN._replace(**{figure: value})
        found = [own if run == ROWS[key].run else PLAN for run in claim.runs]
        assert claim.change(found) == pytest.approx(change)
        assert claim.margin(found) == pytest.approx(change if rises else -change)
    assert claim.direction == (1 if rises else -1)


def test_every_claim_with_a_size_is_worked_here_or_is_the_gap_to_golden():
    worked = {ROWS[key].claims[place].text for key, place, *_ in CLAIMS}
    sized = {
        c.text for key, row in ROWS.items() for c in row.claims if c.change and key[:4] != "7.2/"
    }
    assert sized == worked


@pytest.mark.parametrize(("row", "percent"), [("7.4/7", 87), ("7.7/4", 66)])
def test_vehicles_grow_by_this_much(wgt, row, percent):
    (entry,) = wgt(f"thesis {row} --runs 200 --json").json
    claim = entry["runs"]["claims"][0]
    assert (round(claim["change_percent"]), claim["holds"]) == (percent, 200)
    assert claim["change_of"].endswith(f"from row 1 to row {entry['row']}")
