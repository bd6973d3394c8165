"""The giant tours that the author himself drew, and the rows that they print.

The 1987 generator always starts alike, so a tour depends only on the runs that came before it in
one sitting. These follow the order of the thesis's own tables; no seed was searched for them.
"""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

from wgt_classic.common.language import Phrase, _
from wgt_classic.thesis.day import HIS_SPEED

CHANCES_FILE = Path(__file__).with_name("chances.json")


class AuthorsTour(NamedTuple):
    problem: str
    seed: str
    earlier_runs: tuple[str, ...]  # of that sitting; between them they use the seed's draws
    rows: tuple[str, ...]
    doubt: Phrase | None = None
    velocidade: float | None = None  # for its rows with a working day

    @property
    def chance(self) -> int:
        """Count the generator's first starting places that print all these rows."""
        return _stored_chances()[self.rows[0]]


AUTHORS_TOURS = (
    AuthorsTour(
        "CW13",
        "original",
        (),
        ("7.2/1", "7.2/2", "7.5/2", "7.8/1", "7.8/2", "7.8/3", "7.11/1"),
    ),
    AuthorsTour("CE21-51A", "original+32", ("CW13",), ("7.2/3", "7.5/3", "7.5/4")),
    AuthorsTour("CE21-51B", "original+87", ("CW13", "CE21-51A"), ("7.2/5", "7.2/6")),
    AuthorsTour(
        "CE51",
        "original+299",
        ("CW13", "CE21-51A", "CE21-51B", "CE51-76"),
        ("7.2/9", "7.2/10"),
    ),
    AuthorsTour(
        "CE76",
        "original+299",
        ("CW13", "CE21-51A", "CW31", "CE51-76"),
        ("7.2/11", "7.2/12", "7.5/9", "7.5/10", "7.11/13"),
    ),
    AuthorsTour("CE76", "original", (), ("7.7/1", "7.7/2", "7.7/3", "7.7/4")),
    # Two of those tours again. Their rows with a working day are weighed apart, since that day was
    # found by them.
    AuthorsTour("CW13", "original", (), ("7.11/2",), velocidade=HIS_SPEED),
    AuthorsTour(
        "CE76",
        "original+299",
        ("CW13", "CE21-51A", "CW31", "CE51-76"),
        ("7.11/14", "7.13/3", "7.13/4"),
        velocidade=HIS_SPEED,
    ),
    AuthorsTour(
        "CW13",
        "original+76",
        ("CE21-51A",),
        ("7.4/1", "7.4/2", "7.4/3", "7.4/4", "7.4/5", "7.4/6", "7.4/7"),
        _("One tour in ten gives these rows, and we chose the earlier run: any of 21 points."),
    ),
    AuthorsTour(
        "CW31",
        "original+32",
        ("CW13",),
        ("7.11/3", "7.11/4"),
        _(
            "The first row drives 599, for the printed 600. The second is exact only after "
            "fusion, and at a speed from 29 to 35."
        ),
        velocidade=30,
    ),
)

TOUR_OF_ROW = {key: tour for tour in AUTHORS_TOURS for key in tour.rows}


@cache
def _stored_chances() -> dict[str, int]:
    """Read the counts that the search made, by each tour's first row."""
    chances: dict[str, int] = json.loads(CHANCES_FILE.read_text())
    return chances
