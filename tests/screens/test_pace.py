"""The pace of 1987, against the running times that Table 7.3 prints."""

import io

import pytest

from wgt_classic.screens.dialogue import MenuSettings
from wgt_classic.screens.pace import AS_IN_1987
from wgt_classic.screens.program import run_menu
from wgt_classic.screens.session import Session
from wgt_classic.screens.subjects import DiskCounter, DistancesAsked
from wgt_classic.screens.terminal.transcript import Transcript
from wgt_classic.thesis.replay import menu_runs
from wgt_classic.thesis.results import results
from wgt_classic.thesis.tables import TABLES


class Stopwatch(Transcript):
    """Takes every answer on offer, and adds up the time that is not spent on the data."""

    is_attended = True
    seconds = 0

    def cls(self, subject):
        self.is_timed = not isinstance(subject, DiskCounter | DistancesAsked)

    def read(self, question, controls):
        return question.offer

    def play(self, animation, controls):
        self.seconds += animation.seconds * self.is_timed


def test_the_screens_take_about_as_long_as_table_7_3_says():
    shares = []
    for result in results(TABLES["7.3"]):
        ((seed, script),), watch = menu_runs([result]), Stopwatch(None, io.StringIO())
        run_menu(Session(watch, script=script), MenuSettings(pace=AS_IN_1987), seed)
        shares.append(watch.seconds / result.row.printed["seconds"])
    assert shares[0] == pytest.approx(1, abs=0.005)
    assert (round(min(shares), 1), round(max(shares), 1)) == (0.8, 1.4)
