"""The 1987 screen in a real terminal, and the keys that answer, pause and step."""

import time

from wgt_classic.common.errors import printable
from wgt_classic.common.language import Words, _
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import Subject
from wgt_classic.screens.terminal import (
    Animation,
    Colour,
    Controls,
    Guide,
    Question,
    RunKey,
    RunKeyPressed,
)
from wgt_classic.screens.terminal.full_screen import FullScreen, Press
from wgt_classic.screens.terminal.history import History
from wgt_classic.screens.terminal.page import Page
from wgt_classic.screens.terminal.viewer import LEAVING, Viewer, Waiting

_TICK = 1 / 30  # seconds between the frames of an animation
_QUIET, _MOST_REPEATS = 0.15, 60  # seconds without a key that end a burst of them
_STEPS = {"right": 1, "left": -1}
_RUN_KEYS = {
    RunKey.BACK: "up",
    RunKey.AGAIN: "down",
    RunKey.ONWARD: "down",
    RunKey.RESULT: "end",
    RunKey.LANGUAGE: "f2",
}
_VIEW_KEYS = " ", *_STEPS, "pageup", "f1", "?"
_TIME_IS_UP = "<time is up>"

_RUNNING = _("Space pause"), _("→ step"), _("Enter skip")
_PAUSED = _("Space resume"), _("← → step"), _("Enter skip")
_HELD = _("Enter goes on"), _("← step back")


class Display:
    is_attended = True

    def __init__(self, screen: FullScreen, guide: Guide, is_guide_open: bool) -> None:
        self._screen, self._viewer = screen, Viewer(screen, guide, is_guide_open)
        self._line = self._viewer.line
        self._is_paused = False

    @property
    def _page(self) -> Page:
        return self._viewer.history.pages[-1]

    def start_again(self) -> None:
        self._viewer.history = History()

    def cls(self, subject: Subject) -> None:
        self._viewer.history.pages.append(Page(subject))

    def describe(self, subject: Subject) -> None:
        self._page.subject = subject

    def locate(self, row: int, column: int) -> None:
        self._page.locate(row, column)

    def write(self, text: str, colour: Colour = Colour.TEXT) -> None:
        self._page.write(text, colour)

    def newline(self) -> None:
        self._page.newline()

    def print_table(self, table: RunningTable) -> None:
        self._page.print_table(table)

    def beep(self) -> None:
        self._screen.bell()

    def remark(self, words: Words) -> None:
        self._viewer.remark = words

    def read(self, question: Question, controls: Controls) -> str:
        self._is_paused = False
        hint = _("Enter takes it") if question.offer else question.hint
        waiting = Waiting(controls, hint=hint, question=question)
        while (key := self._next_key(waiting)) != "enter":
            if key == "c-c" or (key == "c-d" and not self._line.text):
                self._line.take()
                raise KeyboardInterrupt if key == "c-c" else EOFError
            self._line.press(key, question.choices)
        answer, self._viewer.remark = self._line.take() or question.offer or "", ""
        self.write(printable(answer), question.colour)
        self.newline()
        return answer

    def wait_for_key(self, controls: Controls) -> None:
        while not (key := self._next_key(Waiting(controls, hint=_("Enter goes on")))):
            pass
        self._viewer.keep_if_leaving(Press(key))

    def play(self, animation: Animation, controls: Controls) -> None:
        last, position = animation.frames - 1, 0.0
        holds_its_end = animation.is_erased_next and self._viewer.is_guide_open
        while position < animation.frames and not self._has_answers_ahead:
            animation.draw(int(position))
            is_held = holds_its_end and position >= last
            keys = _HELD if is_held else _PAUSED if self._is_paused else _RUNNING
            waiting, started = Waiting(controls, keys), time.monotonic()
            key = self._next_key(waiting, None if is_held or self._is_paused else _TICK)
            if key == _TIME_IS_UP:
                position += (time.monotonic() - started) * animation.frames / animation.seconds
                position = min(position, last) if holds_its_end else position
            elif key == " " and not is_held:
                self._is_paused = not self._is_paused
            elif key in _STEPS:
                self._is_paused, position = True, max(0, int(position) + _STEPS[key])
            elif key:
                self._hurry(key, waiting)
                return

    @property
    def _has_answers_ahead(self) -> bool:
        """Whoever has typed or pasted the next answer is not watching."""
        presses = self._screen.presses
        return bool(presses) and (presses[0].is_pasted or presses[0].key not in _VIEW_KEYS)

    def _hurry(self, key: str, waiting: Waiting) -> None:
        """The key that hurries a screen answers nothing, and nor do those right after it."""
        self._is_paused = False
        self._viewer.keep_if_leaving(Press(key))
        if self._viewer.is_guide_open:  # there, one Enter after another is the way through
            return
        for __ in range(_MOST_REPEATS):
            if (press := self._viewer.next_press(waiting, _QUIET)) is None:
                return
            if press.is_pasted or press.key in LEAVING:
                self._screen.presses.appendleft(press)
                return

    def _next_key(self, waiting: Waiting, seconds: float | None = None) -> str:
        """Wait for a key. One that works everywhere is acted on here, and gives an empty text."""
        press = self._viewer.next_press(waiting, seconds)
        if press is None:
            return _TIME_IS_UP if seconds else ""
        self._raise_if_a_run_key(press.key, waiting.controls)
        if press.is_pasted and seconds:  # it is kept for the next question
            self._screen.presses.appendleft(press)
        elif self._asks_for_help(press):
            self._viewer.explain(waiting)
        elif press.key == "pageup":
            self._viewer.look_back(waiting.controls)
        elif press.key != "pagedown":
            return press.key
        return ""

    def _raise_if_a_run_key(self, key: str, controls: Controls) -> None:
        if key == "end" and self._line.text:  # it moves the cursor
            return
        for run_key in controls.keys:
            if _RUN_KEYS[run_key] == key:
                if run_key is not RunKey.LANGUAGE:
                    self._line.take()
                    self._is_paused = False
                raise RunKeyPressed(run_key)

    def _asks_for_help(self, press: Press) -> bool:
        return press.key == "f1" or (press == Press("?") and not self._line.text)
