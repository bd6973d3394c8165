"""What the 1987 program asks of its screen and keyboard.

`display.py` gives it a real terminal, and `transcript.py` gives it a pipe.
"""

from collections.abc import Callable, Hashable, Mapping
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple, Protocol

from wgt_classic.common.language import Language, Phrase, Words, _
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import Subject

if TYPE_CHECKING:
    from rich.text import Text


class Colour(Enum):
    """A colour is `COLOR foreground, background`, in CGA numbers."""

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
    needs_a_person: bool = False  # no script may answer it
    text: Phrase = _("")  # its words, by which a recording knows it
    topic: Hashable = ""  # by which the guide knows it: its fork, or the variable that it sets
    offer: str | None = None  # the answer that Enter alone takes


class Animation(NamedTuple):
    """An animation is a running table or counter, as frames that can be drawn in any order."""

    frames: int
    draw: Callable[[int], None]
    seconds: float
    is_erased_next: bool = False  # so an open guide holds its last frame, to let it be read


class Languages(NamedTuple):
    screens: Language
    guide: Language


class RunKey(Enum):
    """This key acts on the run itself, and not on the view of it."""

    BACK = auto()
    AGAIN = auto()  # give the answer that was taken back
    ONWARD = auto()  # take a script's answers, as far as the next thing worth seeing
    RESULT = auto()
    LANGUAGE = auto()


class RunKeyPressed(Exception):
    def __init__(self, key: RunKey) -> None:
        super().__init__(key)
        self.key = key


class Controls(NamedTuple):
    """The controls say how the run stands while the terminal waits.

    Any of their `keys` raises `RunKeyPressed`.
    """

    place: Words  # the seed, or the row of the thesis
    keys: Mapping[RunKey, Words]  # each with its words for the status line
    languages: Languages


class Moment(NamedTuple):
    """A moment is what is on the screen, for the guide to explain."""

    subject: Subject
    question: Question | None
    languages: Languages


class Guide(Protocol):
    def caption(self, moment: Moment, width: int, height: int) -> list["Text"]: ...

    def panel(self, moment: Moment, width: int, height: int) -> list["Text"]: ...

    def in_full(self, moment: Moment, width: int) -> list["Text"]: ...


class Terminal(Protocol):
    is_attended: bool  # whether it shows a screen to a person, and has keys

    def start_again(self) -> None:
        """Forget the screens, since the run is about to draw them again."""

    def cls(self, subject: Subject) -> None: ...

    def describe(self, subject: Subject) -> None:
        """The present screen has come to be about this."""

    def locate(self, row: int, column: int) -> None:
        """Move the cursor. Rows and columns count from 1."""

    def write(self, text: str, colour: Colour = Colour.TEXT) -> None: ...

    def newline(self) -> None: ...

    def print_table(self, table: RunningTable) -> None: ...

    def beep(self) -> None: ...

    def read(self, question: Question, controls: Controls) -> str:
        """Take a line, and leave it on the screen. EOFError or KeyboardInterrupt means to leave."""

    def play(self, animation: Animation, controls: Controls) -> None:
        """Draw as many of the frames as can be seen. The caller then draws the last."""

    def wait_for_key(self, controls: Controls) -> None: ...

    def remark(self, words: Words) -> None:
        """Say something of the last answer. It stands by the status until the next one."""
