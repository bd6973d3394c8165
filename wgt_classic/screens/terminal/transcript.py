"""The dialogue as plain lines, for a pipe."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TextIO

from wgt_classic.errors import printable
from wgt_classic.files.pipe import is_unread
from wgt_classic.screens.terminal import Colour, Frame, Question

_MOST_UNREAD_REPEATS = 100  # of one question, before the answers are taken to be endless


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
