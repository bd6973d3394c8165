"""The 1987 screen in a real terminal, and the keys that answer, pause, step and look back."""

import time
from collections.abc import Callable, Sequence
from typing import NamedTuple

from rich.text import Text

from wgt_classic.errors import printable
from wgt_classic.language import Words, _, speaking
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.subjects import Subject
from wgt_classic.screens.terminal import (
    Animation,
    Colour,
    Controls,
    Question,
    RunKey,
    RunKeyPressed,
)
from wgt_classic.screens.terminal.answer_line import AnswerLine
from wgt_classic.screens.terminal.full_screen import FullScreen, Painting, Press
from wgt_classic.screens.terminal.history import History, Viewpoint
from wgt_classic.screens.terminal.page import Page, style_of
from wgt_classic.screens.terminal.status import file_rows, size_warning, status_rows
from wgt_classic.screens.terminal.window import ScreenView, painted

_TICK = 1 / 30  # seconds between the frames of an animation
_QUIET, _MOST_REPEATS = 0.15, 60  # seconds without a key that end a burst of them
_LEAVING = "c-c", "c-d"
_STEPS = {"right": 1, "left": -1}
_RUN_KEYS = {
    RunKey.BACK: "up",
    RunKey.AGAIN: "down",
    RunKey.ONWARD: "down",
    RunKey.RESULT: "end",
    RunKey.LANGUAGE: "f2",
}
_VIEW_KEYS = " ", *_STEPS, "pageup"
_TIME_IS_UP = "<time is up>"

_RUNNING = _("Space pause"), _("→ step"), _("Enter skip")
_PAUSED = _("Space resume"), _("← → step"), _("Enter skip")
_LOOKING_BACK = _("Esc return"), _("PgUp PgDn page"), _("↑ ↓ row"), _("← → screen")


class Waiting(NamedTuple):
    """What the display is waiting for, as the status line tells it."""

    controls: Controls
    keys: Sequence[Words] = ()
    hint: Words = ""
    question: Question | None = None
    viewpoint: Viewpoint | None = None  # while the user looks back


class Display:
    is_attended = True

    def __init__(self, screen: FullScreen) -> None:
        self._screen, self._history, self._line = screen, History(), AnswerLine()
        self._remark: Words = ""
        self._is_paused = False

    @property
    def _page(self) -> Page:
        return self._history.pages[-1]

    def start_again(self) -> None:
        self._history = History()

    def cls(self, subject: Subject) -> None:
        self._history.pages.append(Page(subject))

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
        self._remark = words

    def read(self, question: Question, controls: Controls) -> str:
        self._is_paused = False
        hint = _("Enter takes it") if question.offer else question.hint
        waiting = Waiting(controls, hint=hint, question=question)
        while (key := self._next_key(waiting)) != "enter":
            if key == "c-c" or (key == "c-d" and not self._line.text):
                self._line.take()
                raise KeyboardInterrupt if key == "c-c" else EOFError
            self._line.press(key, question.choices)
        answer, self._remark = self._line.take() or question.offer or "", ""
        self.write(printable(answer), question.colour)
        self.newline()
        return answer

    def wait_for_key(self, controls: Controls) -> None:
        while not (key := self._next_key(Waiting(controls, hint=_("Enter goes on")))):
            pass
        if key in _LEAVING:  # the next question will act on it
            self._screen.presses.appendleft(Press(key))

    def play(self, animation: Animation, controls: Controls) -> None:
        position = 0.0
        while position < animation.frames and not self._has_answers_ahead:
            animation.draw(int(position))
            waiting = Waiting(controls, _PAUSED if self._is_paused else _RUNNING)
            started = time.monotonic()
            key = self._next_key(waiting, None if self._is_paused else _TICK)
            if key == _TIME_IS_UP:
                position += (time.monotonic() - started) * animation.frames / animation.seconds
            elif key == " ":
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
        press: Press | None = Press(key)
        for __ in range(_MOST_REPEATS):
            if press is None:
                return
            if press.is_pasted or press.key in _LEAVING:
                self._screen.presses.appendleft(press)
                return
            press = self._screen.next_press(self._painter(waiting), _QUIET)

    def _next_key(self, waiting: Waiting, seconds: float | None = None) -> str:
        """Wait for a key. One that works everywhere is acted on here, and gives an empty text."""
        press = self._screen.next_press(self._painter(waiting), seconds)
        if press is None:
            return _TIME_IS_UP if seconds else ""
        self._raise_if_a_run_key(press.key, waiting.controls)
        if press.is_pasted and seconds:  # it is kept for the next question
            self._screen.presses.appendleft(press)
        elif press.key == "pageup":
            self._look_back(waiting.controls)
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

    def _look_back(self, controls: Controls) -> None:
        history = self._history
        moves: dict[str, Callable[[Viewpoint, int], Viewpoint]] = {
            "pageup": history.page_up,
            "pagedown": history.page_down,
            "up": history.line_up,
            "down": history.line_down,
            "left": lambda at, height: history.end_of(at.screen - 1),
            "right": lambda at, height: history.end_of(at.screen + 1),
            "home": lambda at, height: history.end_of(0),
        }
        at = history.page_up(history.present, self._height)
        while at != history.present:
            hint = _("screen {number} of {count}", number=at.screen + 1, count=len(history.pages))
            waiting = Waiting(controls, _LOOKING_BACK, hint, viewpoint=at)
            if (press := self._screen.next_press(self._painter(waiting))) is None:
                continue
            if press.key not in moves:
                if press.key in _LEAVING:
                    self._screen.presses.appendleft(press)
                return
            at = moves[press.key](at, self._height)

    @property
    def _height(self) -> int:
        return max(1, self._screen.size[1] - 1)

    def _painter(self, waiting: Waiting) -> Callable[[int, int], Painting]:
        def paint(columns: int, rows: int) -> Painting:
            with speaking(waiting.controls.languages.screens, as_in_1987=True):
                status = self._status_rows(waiting, columns, rows)
            return painted(self._view(waiting), status, columns, rows)

        return paint

    def _view(self, waiting: Waiting) -> ScreenView:
        screen, end = waiting.viewpoint or self._history.present
        page = self._history.pages[screen]
        if waiting.question is None:
            return ScreenView(page, end)
        typed = Text.assemble((printable(self._line.text), style_of(waiting.question.colour)))
        if not typed and waiting.question.offer:
            typed.append(printable(waiting.question.offer), "class:offer")
        return ScreenView(page, end, typed, self._line.cursor)

    def _status_rows(self, waiting: Waiting, columns: int, rows: int) -> list[str]:
        question, above = waiting.question, size_warning(columns, rows)
        remark = question and question.remark_on and question.remark_on(self._line.text)
        if question and question.choices:
            above += file_rows(self._line.matching(question.choices), columns)
        if waiting.viewpoint:
            return above + status_rows([waiting.hint], waiting.keys, columns)
        keys = [*waiting.keys, *waiting.controls.keys.values()]
        if not self._history.is_one_short_screen:
            keys.append(_("PgUp review"))
        parts = [waiting.controls.place, remark or self._remark or waiting.hint]
        return above + status_rows(parts, [*keys, _("Ctrl-C quit")], columns)
