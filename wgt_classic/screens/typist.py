"""A terminal that answers from a script, one key a screen. It plays recordings and the thesis."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from wgt_classic.errors import WgtError, printable
from wgt_classic.language import Language, Phrase
from wgt_classic.screens import wording
from wgt_classic.screens.terminal import Colour, Frame, Question, Terminal, Transcript


class Answer(NamedTuple):
    text: str
    question: str | None = None  # as recorded; None answers whatever is asked
    place: Phrase | str = ""  # where it is recorded


# Besides answers, a script may hold screens of its own, each shown when the present one is done.
Cue = Answer | Callable[[], None]


class ReplayError(Exception):
    """No WgtError, which a prompt would take for a mistyped answer."""

    def __init__(self, error: WgtError) -> None:
        self.error = error


class Typist:
    """When the script ends, the person at the terminal takes over."""

    def __init__(
        self, terminal: Terminal, script: Iterable[Cue], language: Language, status: str = ""
    ) -> None:
        self._terminal, self.script, self._language = terminal, deque(script), language
        self._hint = status + wording.HINT_REPLAY.say(language)
        self._attended = not isinstance(terminal, Transcript)
        self._unseen = self._handed_over = False
        self._interlude: Callable[[], None] | None = None

    def cls(self, border: bool = False) -> None:
        if interlude := self._interlude:
            self._interlude = None
            self._terminal.cls()
            interlude()
        self.finish()
        self._terminal.cls(border)

    def read(self, question: Question) -> str:
        while self.script and not question.is_pause and callable(cue := self.script[0]):
            self._interlude = cue
            self.script.popleft()
        self._handed_over |= not (self.script or question.is_pause)
        if self._attended and (self._handed_over or question.needs_a_person):
            return self._terminal.read(question)
        if self._handed_over:
            raise EOFError
        answer = (
            "" if question.is_pause else "N" if question.needs_a_person else self._next(question)
        )
        if question.is_pause or question.follows_a_result:
            self.wait_for_key(self._hint)
        self.write(printable(answer), question.colour)
        self.newline()
        return answer

    def finish(self) -> None:
        """Let the last of this screen be seen."""
        if self._unseen and not self._handed_over:
            self.wait_for_key(self._hint)

    def unscripted(self) -> "Typist":
        self.script.clear()
        return self

    def _next(self, question: Question) -> str:
        cue = self.script.popleft()
        assert isinstance(cue, Answer)
        if cue.question is not None and _bare(cue.question) not in map(_bare, question.text):
            asked = question.text.say(self._language)
            words = wording.OTHER_QUESTION.filled(asked=asked, recorded=cue.question)
            raise ReplayError(WgtError(*words).at(cue.place))
        # A run that was recorded in English can be played in Portuguese.
        is_yes = question.is_fork and cue.text.upper() == "Y" and cue.question != question.text.pt
        return "S" if is_yes and self._language == "pt" else cue.text

    def wait_for_key(self, hint: str) -> None:
        self._terminal.wait_for_key(hint)
        self._unseen = False

    def write(self, text: str, colour: Colour = Colour.TEXT) -> None:
        self._unseen |= bool(text)
        self._terminal.write(text, colour)

    def scroll(self, lines: Iterable[str], count: int, hint: str) -> None:
        self._unseen = True
        self._terminal.scroll(lines, count, hint)

    def play(self, frames: Sequence[Frame], seconds: float) -> Iterator[Frame]:
        return self._terminal.play(frames, seconds)

    def locate(self, row: int, column: int) -> None:
        self._terminal.locate(row, column)

    def newline(self) -> None:
        self._terminal.newline()

    def beep(self) -> None:
        self._terminal.beep()


def _bare(question: str) -> str:
    """An editor may have changed its spaces or its case."""
    return "".join(question.casefold().split())
