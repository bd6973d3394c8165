"""What the 1987 program asked of its screen and keyboard."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum
from typing import NamedTuple, Protocol, TypeVar

from wgt_classic.language import Phrase, _

Frame = TypeVar("Frame")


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
    hint: str = ""
    colour: Colour = Colour.TEXT
    choices: Choices | None = None
    remark_on: Callable[[str], str] | None = None  # how what is being typed will be read
    is_pause: bool = False  # any answer will do
    is_fork: bool = False  # S or N
    follows_a_result: bool = False  # so a replay stops to let it be read
    needs_a_person: bool = False  # no script may answer it
    text: Phrase = _("")  # its words, by which a recording knows it


class Terminal(Protocol):
    def cls(self, border: bool = False) -> None: ...

    def locate(self, row: int, column: int) -> None:
        """Both count from 1."""

    def write(self, text: str, colour: Colour = Colour.TEXT) -> None: ...

    def newline(self) -> None: ...

    def beep(self) -> None: ...

    def read(self, question: Question) -> str:
        """A line, left on the screen. Raises EOFError or KeyboardInterrupt to leave."""

    def wait_for_key(self, hint: str) -> str:
        """Gives the key."""

    def set_status(self, status: str) -> None:
        """What stands below the 1987 screen, before each hint."""

    def remark(self, text: str) -> None:
        """A word on the last answer, which stands by the status until the next answer."""

    def scroll(self, lines: Iterable[str], count: int, hint: str) -> None:
        """Let a table of about `count` lines go by. A key skips the rest."""

    def play(self, frames: Sequence[Frame], seconds: float) -> Iterator[Frame]:
        """As many of the frames as can be seen in that time, and always the last."""
