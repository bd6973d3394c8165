"""The author's first run, which the open guide offers to a newcomer."""

from wgt_classic.common.language import _
from wgt_classic.files.finder import DATA
from wgt_classic.screens.script import Answer, Script
from wgt_classic.thesis.replay import answers_for
from wgt_classic.thesis.tables import ROWS

OPENING = _(
    "WGT chooses delivery vehicles and their routes. To repeat its author's first run, keep "
    "pressing Enter: each answer is shown dimly. Or type your own. ↑ takes an answer back, and ? "
    "explains any screen."
)


def first_run() -> Script:
    return Script(list(map(Answer, answers_for(ROWS["7.2/1"].run))), DATA)
