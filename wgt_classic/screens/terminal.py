"""What the 1987 program asked of its screen and keyboard, and the plain transcript of it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum
from typing import NamedTuple, Protocol, TextIO, TypeVar

from wgt_classic.errors import printable
from wgt_classic.files.pipe import is_unread
from wgt_classic.language import Phrase, _

Frame = TypeVar("Frame")

_MOST_UNREAD_REPEATS = 100  # of one question, before the answers are taken to be endless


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


class Transcript:
    """For pipes: the same questions and answers as plain lines, with no waiting and no colour."""

    def __init__(self, answers: TextIO, out: TextIO) -> None:
        self._answers, self._out = answers, out
        self._line, self._sent = "", 0  # held back, to drop the padding that only colour needs
        self._last_was_blank = True
        self._question, self._repeats = Question().text, 0

    def cls(self, border: bool = False) -> None:
        self._finish_line()
        if not self._last_was_blank:
            self.newline()

    def locate(self, row: int, column: int) -> None:
        self._finish_line()
        self.write(" " * (column - 1))

    def write(self, text: str, colour: Colour = Colour.TEXT) -> None:
        self._line += text

    def newline(self) -> None:
        line = self._line if self._line.endswith("? ") else self._line.rstrip()
        self._out.write(f"{line[self._sent :]}\n")
        self._line, self._sent, self._last_was_blank = "", 0, not self._line.strip()

    def beep(self) -> None:
        pass

    def read(self, question: Question) -> str:
        self._out.write(self._line[self._sent :])
        self._sent = len(self._line)
        self._out.flush()
        self._repeats = self._repeats + 1 if question.text == self._question else 0
        self._question = question.text
        line = "" if self._is_abandoned else self._answers.readline()
        if not line:
            raise EOFError
        answer = line.rstrip("\r\n").lstrip("\ufeff")
        if self._answers.isatty() and self._out.isatty():
            self._line, self._sent = "", 0  # the terminal has echoed it
        else:
            self.write(printable(answer))
            self.newline()
        return answer

    @property
    def _is_abandoned(self) -> bool:
        """With nobody to read the questions, only a script goes on: it may have files to save."""
        has_script = not self._answers.isatty() and self._repeats < _MOST_UNREAD_REPEATS
        return is_unread(self._out) and not has_script

    def wait_for_key(self, hint: str) -> str:
        return ""

    def set_status(self, status: str) -> None:
        pass

    def remark(self, text: str) -> None:
        self._out.write(f"[{text}]\n")

    def scroll(self, lines: Iterable[str], count: int, hint: str) -> None:
        for line in lines:
            if is_unread(self._out):
                return
            self._out.write(f"{line.rstrip()}\n")

    def play(self, frames: Sequence[Frame], seconds: float) -> Iterator[Frame]:
        yield frames[-1]

    def _finish_line(self) -> None:
        if self._line:
            self.newline()
