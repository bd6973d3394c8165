"""A terminal that answers from a script, one key a stop. It plays recordings and the thesis."""

from collections import deque
from collections.abc import Callable, Iterable
from typing import NamedTuple

from wgt_classic.errors import WgtError, printable
from wgt_classic.language import Phrase, Words, _, say, spoken, unaccented
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import ReplayCard, Subject
from wgt_classic.screens.terminal import Animation, Colour, Question, Terminal
from wgt_classic.screens.terminal.transcript import Transcript


class Answer(NamedTuple):
    text: str
    question: str | None = None  # as recorded; None answers whatever is asked
    place: Phrase | str = ""  # where it is recorded


# Besides answers, a script may hold screens of its own, each shown when the present one is done.
Cue = Answer | Callable[[], None]


class ReplayError(Exception):
    """No WgtError, which a prompt would take for a mistyped answer."""

    def __init__(self, error: WgtError) -> None:
        super().__init__(error)
        self.error = error


class PaceKeys(NamedTuple):
    skip: str  # stop nowhere, until `is_skipping` is cleared
    slow: str  # stop at every screen; or, pressed again, only at those worth seeing


class Typist:
    """When the script ends, the person at the terminal takes over.

    It stops at every screen. Given `keys` to change its pace, it starts with only the marked ones.
    """

    def __init__(
        self, terminal: Terminal, script: Iterable[Cue], hint: str, keys: PaceKeys | None = None
    ) -> None:
        self._terminal, self.script = terminal, deque(script)
        self._hint, self._keys = hint, keys
        self.is_skipping = self._is_marked = False
        self._attended = not isinstance(terminal, Transcript)
        self._is_slow = keys is None or not self._attended
        self._unseen = self._handed_over = False
        self._interludes: deque[Callable[[], None]] = deque()

    def cls(self, subject: Subject) -> None:
        if not self._interludes:
            self.finish()
        while self._interludes:
            self._terminal.cls(ReplayCard())
            self._interludes.popleft()()
            self.finish()
        self._terminal.cls(subject)

    def read(self, question: Question) -> str:
        while self.script and not question.is_pause and callable(cue := self.script[0]):
            self._interludes.append(cue)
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

    def expects(self, question: Phrase) -> bool:
        """Whether the next answer was recorded for this very question."""
        cue = self.script[0] if self.script else None
        return isinstance(cue, Answer) and _is_worded(question, cue.question or "")

    def _next(self, question: Question) -> str:
        cue = self.script.popleft()
        assert isinstance(cue, Answer)
        if cue.question is not None and not _is_worded(question.text, cue.question):
            asked = say(question.text)
            words = _(
                "the replay stops: the program asks '{asked}', but the recording has '{recorded}'",
                asked=asked,
                recorded=cue.question,
            )
            raise ReplayError(WgtError(words).at(cue.place))
        # A run that was recorded in English can be played in Portuguese.
        was_in_english = cue.question is None or _bare(cue.question) != _bare(question.text.pt)
        is_yes = question.is_fork and was_in_english and cue.text.upper() == "Y"
        return "S" if is_yes and spoken() == "pt" else cue.text

    def mark_worth_seeing(self) -> None:
        """The next place to stop is a stop at any pace."""
        self._is_marked = True

    @property
    def _is_watched(self) -> bool:
        return not self.is_skipping and (self._is_slow or self._is_marked)

    def wait_for_key(self, hint: Words) -> str:
        key = self._terminal.wait_for_key(hint) if self._is_watched else ""
        if self._keys and key.lower() == self._keys.skip:
            self.is_skipping = True
        if self._keys and key.lower() == self._keys.slow:
            self._is_slow = not self._is_slow
        self._unseen = self._is_marked = False
        return key

    def set_status(self, status: Words) -> None:
        self._terminal.set_status(status)

    def remark(self, words: Words) -> None:
        self._terminal.remark(words)

    def write(self, text: str, colour: Colour = Colour.TEXT) -> None:
        self._unseen |= bool(text)
        self._terminal.write(text, colour)

    def print_table(self, table: RunningTable) -> None:
        self._terminal.print_table(table)

    def play(self, animation: Animation) -> None:
        if self._is_watched:
            self._terminal.play(animation)

    def describe(self, subject: Subject) -> None:
        pass

    def locate(self, row: int, column: int) -> None:
        self._terminal.locate(row, column)

    def newline(self) -> None:
        self._terminal.newline()

    def beep(self) -> None:
        self._terminal.beep()


def _is_worded(question: Phrase, recorded: str) -> bool:
    return _bare(recorded) in (_bare(question.en), _bare(question.pt))


def _bare(question: str) -> str:
    """An editor may have changed its spaces, its case or its accents."""
    return "".join(unaccented(question).casefold().split())
