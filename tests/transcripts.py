"""Whole runs as a user sees them, stored in tests/expected/.

To renew them: python -m tests.transcripts. Then read the diff, since it is what users will see.
"""

import contextlib
import io
import sys
import tempfile
from pathlib import Path
from unittest import mock

from wgt_classic.cli import main
from wgt_classic.cli.learn import story_from
from wgt_classic.cli.parser import parse
from wgt_classic.common.language import speaking
from wgt_classic.lesson.terminal.lesson import Lesson

EXPECTED = Path(__file__).with_name("expected")

# Answers between commas. An empty one is Enter alone.
MENU_RUN = [
    ",21,S,CE21-51A,,N",  # the points, on two pages
    "S,CE21-51A,1,1,,,N,N",  # the distances, and their first row
    ",,,,,,",  # the two tours, and Opt2
    "S,5,FROTA3,N",  # the fleet
    "S,S,S,5,2.5,20,2,30,N",  # a day so short that the Resumo takes two pages
    ",S,A short day,N",  # print it
    "S,N,S,N,N",  # look at the times again
    ",N,N,N",
]


def menu():
    typed = io.StringIO(",".join(MENU_RUN).replace(",", "\n") + "\n")
    with (
        tempfile.TemporaryDirectory() as folder,
        contextlib.chdir(folder),
        mock.patch.object(sys, "stdin", typed),
        contextlib.redirect_stdout(io.StringIO()) as shown,
        contextlib.redirect_stderr(shown),
    ):
        main(["--seed", "original+32", "--no-tables"])
        return shown.getvalue() + Path("WGT.LST").read_text(encoding="utf-8")


def lesson(language):
    """Every screen of the short lesson, in a terminal."""
    shown, screens = Lesson(story_from(parse(["learn"]).options)), []
    with speaking(language):
        while True:
            where = shown.chapter, shown.step
            screens.append(str(shown.screen(80, 24)))
            shown.press("right")
            if (shown.chapter, shown.step) == where:
                return "\n\n".join(screens) + "\n"


TRANSCRIPTS = {
    "menu.txt": menu,
    "lesson-en.txt": lambda: lesson("en"),
    "lesson-pt.txt": lambda: lesson("pt"),
}

if __name__ == "__main__":
    for name, run in TRANSCRIPTS.items():
        (EXPECTED / name).write_text(run(), encoding="utf-8", newline="\n")
