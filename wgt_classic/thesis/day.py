"""The working day of the thesis's runs, which it prints only in part.

Table 7.9 has no speed, and scans as 20 minutes a stop. On the author's own tours of CW13 and CE76,
his rows come out at 60 minutes and a speed of 15, and at no speed with 20 minutes.
"""

import json
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

DaySource = Literal["recovered", "inferred", "fitted"]

HIS_TFIXO, HIS_SPEED = 60, 15
SCANNED_TFIXO = 20

# Table 7.9: the minutes to unload one unit, for each fleet.
TTAXA = {1: 4, 3: 2, 7: 0.8, 13: 1.2, 15: 1.5, 17: 0.69, 19: 0.8}

# The other problems cost far too much at his setting, or have no plan, so their speed is fitted.
SOURCES: dict[str, DaySource] = {
    "CW13": "recovered",
    "CE76": "recovered",
    "CE51": "inferred",
    "CE101": "inferred",
}

# Claims are also tried at these speeds, to show how far they depend on the speed.
STATED_SPEEDS = 10.25, 30, 80

# The search tries every pair of these on his tours, to see which print the witnesses.
WITNESSES = "7.11/2", "7.11/14"
TFIXOS_TRIED = range(0, 121, 5)
SPEEDS_TRIED = [tenths / 10 for tenths in range(80, 801)]
SETTINGS_FILE = Path(__file__).with_name("days.json")


class Setting(NamedTuple):
    """At this Tfixo, the speeds from `slowest` to `fastest` print both witnesses."""

    tfixo: int
    slowest: float
    fastest: float


@cache
def stored_settings() -> list[Setting]:
    return [Setting(*each) for each in json.loads(SETTINGS_FILE.read_text())]
