"""Where each answer comes from, and what the keys that act on the run do.

Going back, changing the language and running on through a script are one mechanism: the program
starts again, and the journal gives it the answers that stand.
"""

import os
from collections import deque
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple, TypeVar

from wgt_classic.common.errors import WgtError, printable
from wgt_classic.common.language import Words, _, say, speaking
from wgt_classic.screens.journal import Journal
from wgt_classic.screens.recording import Recorder
from wgt_classic.screens.script import Answer, Script
from wgt_classic.screens.subjects import ReplayCard
from wgt_classic.screens.terminal import (
    Animation,
    Controls,
    Languages,
    Question,
    RunKey,
    RunKeyPressed,
    Terminal,
)

Ending = TypeVar("Ending")

_LANGUAGE_KEY = {"en": "F2 English", "pt": "F2 Português"}  # each in its own language


class GivenAnswer(NamedTuple):
    answer: Answer
    is_recorded: bool


class Session:
    """A session is one run of the menu.

    F2 goes through the `languages`, and the first is spoken at once.
    """

    def __init__(
        self,
        terminal: Terminal,
        place: Words = "",
        languages: Iterable[Languages] = (Languages("pt", "pt"),),
        script: Script | None = None,
        recorder: Recorder | None = None,
    ) -> None:
        self.terminal, self.journal, self.script = terminal, Journal(), script or Script()
        self.languages = deque(languages)
        self._place, self._recorder = place, recorder
        self._answers_itself = script is not None and not terminal.is_attended
        self._taken_back: list[Answer] = []
        self._running_on: RunKey | None = None  # the key that asked for it
        self._is_leaving = False

    def run(self, program: Callable[[], Ending]) -> Ending:
        while True:
            self.journal.start_again()
            self.script.start_again()
            self.terminal.start_again()
            self._is_leaving = False
            try:
                with speaking(self.languages[0].screens, as_in_1987=True):
                    return program()
            except RunKeyPressed as pressed:
                self._act_on(pressed.key)

    def refuse_the_recording(self, path: Path) -> None:
        """The file that this run is being recorded in takes nothing else."""
        if self._recorder and os.path.realpath(path) == os.path.realpath(self._recorder.path):
            raise WgtError(_("{file} is the recording of this run", file=path))

    def leave(self) -> None:
        """What is asked on the way out is no part of the run, for a recording or a script."""
        self._is_leaving = True

    def answer(self, question: Question) -> str:
        offer = None if self._is_leaving else self.script.offer_for(question)
        is_old = self.journal.is_catching_up
        given = self.journal.once(lambda: self._new_answer(question, offer), is_answer=True)
        text = given.answer.text_for(question)
        if is_old:
            self._type(text, question)
        self.script.hear(question, text, offer)
        return text.strip()

    def play(self, animation: Callable[[], Animation]) -> None:
        """An animation is made and played only once, and only if someone is watching."""

        def show() -> None:
            if self.terminal.is_attended and not self._running_on:
                self.terminal.play(animation(), self._controls())

        self.journal.once(show)

    def worth_seeing(self, is_result: bool = False) -> None:
        """Stop running on through the script. The key for the result stops only at one."""

        def stop() -> None:
            if is_result or self._running_on is RunKey.ONWARD:
                self._running_on = None

        self.journal.once(stop)

    def show_due_cards(self, is_the_end: bool = False) -> None:
        def wait() -> None:
            if not self._running_on:
                self.terminal.wait_for_key(self._controls())

        for card in self.script.due_cards(is_the_end):
            self.script.place = card.place
            self.terminal.cls(ReplayCard())
            with speaking(self.languages[0].guide):
                card.draw(self.terminal)
            self.worth_seeing(is_result=True)
            self.journal.once(wait)

    def _new_answer(self, question: Question, offer: str | None) -> GivenAnswer:
        again = self._answer_taken_back(question)
        text = self._unasked_answer(question, offer, again)
        if text is None:
            self._running_on = None
            text = self.terminal.read(question._replace(offer=offer), self._controls(again))
        else:
            self._type(text, question)
        if again is not None:
            self._taken_back.pop()
        answer = Answer(text, say(question.text))
        is_recorded = not (question.is_pause or question.needs_a_person or self._is_leaving)
        if self._recorder and is_recorded:
            self._recorder.add(answer)
        return GivenAnswer(answer, is_recorded)

    def _unasked_answer(
        self, question: Question, offer: str | None, again: str | None
    ) -> str | None:
        if self._answers_itself:
            if self._is_leaving or not self.script.is_followed:
                raise EOFError
            return "N" if question.needs_a_person else offer
        if self._running_on is RunKey.AGAIN:
            self._running_on = None
            return again
        return offer if self._running_on else None

    def _answer_taken_back(self, question: Question) -> str | None:
        if self._taken_back and self._taken_back[-1].is_to(question.text):
            return self._taken_back[-1].text_for(question)
        return None

    def _type(self, text: str, question: Question) -> None:
        self.terminal.write(printable(text), question.colour)
        self.terminal.newline()

    def _controls(self, again: str | None = None) -> Controls:
        keys: dict[RunKey, Words] = {}
        if self.journal.has_answers:
            keys[RunKey.BACK] = _("↑ back")
        if self.script.unused and not self._is_leaving:
            keys[RunKey.ONWARD] = _("↓ skip on")
            keys[RunKey.RESULT] = _("End result")
        elif again is not None:
            keys[RunKey.AGAIN] = _("↓ redo")
        if len(self.languages) > 1:
            now, then = self.languages[0], self.languages[1]
            changed = then.guide if then.screens == now.screens else then.screens
            keys[RunKey.LANGUAGE] = _LANGUAGE_KEY[changed]
        place = "" if self.script.is_left else self.script.place
        return Controls(place or self._place, keys, self.languages[0])

    def _act_on(self, key: RunKey) -> None:
        if key is RunKey.LANGUAGE:
            self.languages.rotate(-1)
        elif key is RunKey.BACK:
            self._take_back()
        else:
            self._running_on = key

    def _take_back(self) -> None:
        last, *what_followed = self.journal.take_back()
        if isinstance(given := last.value, GivenAnswer):
            self._taken_back.append(given.answer)
            if self._recorder and given.is_recorded:
                self._recorder.take_back()
        for entry in what_followed:
            if entry.written:
                self.terminal.remark(_("{file} stays as it was saved", file=entry.written))
