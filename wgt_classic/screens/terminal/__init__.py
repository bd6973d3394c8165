"""What the 1987 program asks of its screen and keyboard.

`display.py` gives it a real terminal, and `transcript.py` gives it a pipe.
"""

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple, Protocol

from wgt_classic.language import Phrase, Words, _
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import Subject


class Colour(Enum):
    """`COLOR foreground, background`, in CGA numbers."""

    TEXT = (7, 0)
    LABEL = (0, 6)
    VALUE = (0, 7)
    BUSY = (0, 15)  # a background from 8 up blinks, in the colour 8 below it


class Choice(NamedTuple):
    text: str
    size: str


Choices = Callable[[str], list[Choice]]  # the files whose names start with what is typed


class Question(NamedTuple):
    hint: Words = ""  # the form of an answer, for the status line
    colour: Colour = Colour.TEXT
    choices: Choices | None = None
    remark_on: Callable[[str], Words] | None = None  # how what is being typed will be read
    is_pause: bool = False  # any answer will do
    is_fork: bool = False  # S or N
    follows_a_result: bool = False  # so a replay stops to let it be read
    needs_a_person: bool = False  # no script may answer it
    text: Phrase = _("")  # its words, by which a recording knows it


class Animation(NamedTuple):
    """A table that scrolls or a counter that counts, as frames that can be drawn in any order."""

    frames: int
    draw: Callable[[int], None]
    seconds: float


class Terminal(Protocol):
    def cls(self, subject: Subject) -> None: ...

    def describe(self, subject: Subject) -> None:
        """The present screen has come to be about this."""

    def locate(self, row: int, column: int) -> None:
        """Both count from 1."""

    def write(self, text: str, colour: Colour = Colour.TEXT) -> None: ...

    def newline(self) -> None: ...

    def print_table(self, table: RunningTable) -> None: ...

    def beep(self) -> None: ...

    def read(self, question: Question) -> str:
        """Take a line, and leave it on the screen. EOFError or KeyboardInterrupt means to leave."""

    def play(self, animation: Animation) -> None:
        """Draw as many of the frames as can be seen. The caller then draws the last."""

    def wait_for_key(self, hint: Words) -> str:
        """Gives the key."""

    def set_status(self, status: Words) -> None:
        """What stands below the 1987 screen, before each hint."""

    def remark(self, words: Words) -> None:
        """Say something of the last answer. It stands by the status until the next one."""
