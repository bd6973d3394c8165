"""Answers on offer: those of a recording, of a thesis table, or of the author's first run."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, Words, _, say, spoken, unaccented
from wgt_classic.common.reals import parse_number
from wgt_classic.screens.terminal import Question, Terminal


class Answer(NamedTuple):
    text: str
    question: str | None = None  # as it was asked; None answers whatever is asked
    place: Words = ""  # where it is recorded

    def is_to(self, question: Phrase) -> bool:
        """Whether the answer was given to this very question, in either language."""
        return _bare(self.question or "") in (_bare(question.en), _bare(question.pt))

    def text_for(self, question: Question) -> str:
        """A yes that was given in English is an S in Portuguese."""
        if not (question.is_fork and self.text.strip().upper() == "Y" and spoken() == "pt"):
            return self.text
        return self.text if _bare(self.question or "") == _bare(question.text.pt) else "S"


class Card(NamedTuple):
    """A card is a screen of the script's own, shown when the program's present one is done."""

    place: Words  # for the status line, from this card on
    draw: Callable[[Terminal], None]


Cue = Answer | Card


class ReplayError(Exception):
    """A recording does not fit the run. It is no WgtError, which a prompt takes for a typo."""

    def __init__(self, error: WgtError) -> None:
        super().__init__(error)
        self.error = error


class Script:
    """A script offers its answers in turn, until they are spent or the user gives another.

    If it has a `disk`, the files that it names are read from there.
    """

    def __init__(self, cues: Sequence[Cue] = (), disk: Path | None = None) -> None:
        self._cues, self.disk = cues, disk
        self.start_again()

    def start_again(self) -> None:
        self._next = 0
        self._due: list[Card] = []
        self._own_answers = 0
        self._is_spent = False
        self.place: Words = ""
        self._collect_cards()

    @property
    def is_left(self) -> bool:
        return self._own_answers > 0

    @property
    def is_followed(self) -> bool:
        return bool(self._cues) and not (self.is_left or self._is_spent)

    @property
    def unused(self) -> int:
        """Count the answers that are still to be offered."""
        rest = () if self.is_left else self._cues[self._next :]
        return sum(isinstance(cue, Answer) for cue in rest)

    def offer_for(self, question: Question) -> str | None:
        if question.is_pause:
            return "" if self.is_followed else None
        self._collect_cards()
        self._is_spent |= not self.is_left and self._next == len(self._cues)
        if not self.is_followed or question.needs_a_person:
            return None
        cue = self._cues[self._next]
        assert isinstance(cue, Answer)
        if cue.question is not None and not cue.is_to(question.text):
            words = _(
                "the replay stops: the program asks '{asked}', but the recording has '{recorded}'",
                asked=say(question.text),
                recorded=cue.question,
            )
            raise ReplayError(WgtError(words).at(cue.place))
        return cue.text_for(question)

    def hear(self, question: Question, answer: str, offer: str | None) -> None:
        if question.is_pause or question.needs_a_person or self._is_spent:
            return
        if offer is not None and _meaning(question, answer) == _meaning(question, offer):
            self._next += 1
        else:
            self._own_answers += 1

    def hear_of_refusal(self) -> None:
        """An answer that the program refuses does not leave the script."""
        self._own_answers = max(0, self._own_answers - 1)

    def expects(self, question: Phrase) -> bool:
        """Whether the next answer was recorded for this very question."""
        cue = self._cues[self._next] if self.unused else None
        return isinstance(cue, Answer) and cue.is_to(question)

    def due_cards(self, is_the_end: bool = False) -> list[Card]:
        if is_the_end:
            self._collect_cards()
        due, self._due = self._due, []
        return [] if self.is_left else due

    def _collect_cards(self) -> None:
        while self._next < len(self._cues) and isinstance(cue := self._cues[self._next], Card):
            self._due.append(cue)
            self._next += 1


def _meaning(question: Question, answer: str) -> str | float:
    text = answer.strip().upper()
    if question.is_fork:
        return "S" if text == "Y" and spoken() == "en" else text
    try:
        return parse_number(text)
    except WgtError:
        return text


def _bare(question: str) -> str:
    """Reduce a question to its letters.

    An editor may have changed its spaces, its case or its accents.
    """
    return "".join(unaccented(question).casefold().split())
