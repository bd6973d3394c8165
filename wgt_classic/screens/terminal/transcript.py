"""The dialogue as plain lines, for a pipe."""

from typing import TextIO

from wgt_classic.common.errors import printable
from wgt_classic.common.language import Words, say
from wgt_classic.files.pipe import is_unread
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import Subject
from wgt_classic.screens.terminal import Animation, Colour, Controls, Question

_MOST_UNREAD_REPEATS = 100  # of one question, before the answers are taken to be endless


class Transcript:
    """A transcript has the dialogue as plain lines, with no waiting and no colour."""

    is_attended = False

    def __init__(self, answers: TextIO, out: TextIO) -> None:
        self._answers, self._out = answers, out
        self._line, self._sent = "", 0  # held back, to drop the padding that only colour needs
        self._last_was_blank = True
        self._question, self._repeats = Question().text, 0

    def start_again(self) -> None:
        pass

    def cls(self, subject: Subject) -> None:
        self._finish_line()
        if not self._last_was_blank:
            self.newline()

    def describe(self, subject: Subject) -> None:
        pass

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

    def read(self, question: Question, controls: Controls) -> str:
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

    def wait_for_key(self, controls: Controls) -> None:
        pass

    def remark(self, words: Words) -> None:
        self._out.write(f"[{say(words)}]\n")

    def print_table(self, table: RunningTable) -> None:
        for line in table:
            if is_unread(self._out):
                return
            self._out.write(f"{line.rstrip()}\n")

    def play(self, animation: Animation, controls: Controls) -> None:
        pass

    def _finish_line(self) -> None:
        if self._line:
            self.newline()
