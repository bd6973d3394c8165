"""What the window shows while the program waits: the present screen, an earlier one, or help."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rich.text import Text

from wgt_classic.common.errors import printable
from wgt_classic.common.language import Words, _, speaking
from wgt_classic.screens.terminal import Controls, Guide, Moment, Question, RunKey, RunKeyPressed
from wgt_classic.screens.terminal.answer_line import AnswerLine
from wgt_classic.screens.terminal.full_screen import FullScreen, Painting, Press
from wgt_classic.screens.terminal.history import History, Viewpoint
from wgt_classic.screens.terminal.page import style_of
from wgt_classic.screens.terminal.status import file_rows, size_warning, status_rows
from wgt_classic.screens.terminal.window import (
    GuideView,
    ScreenView,
    has_a_spare_row,
    painted,
    rows_under_a_caption,
    width_of_guide,
)

LEAVING = "c-c", "c-d"

_EXPLAINING = _("Esc return"), _("↓ ↑ scroll")
_LOOKING_BACK = _("Esc return"), _("PgUp PgDn page"), _("↑ ↓ row"), _("← → screen")


class Waiting(NamedTuple):
    """This is what the display is waiting for, as the status line tells it."""

    controls: Controls
    keys: Sequence[Words] = ()
    hint: Words = ""
    question: Question | None = None
    viewpoint: Viewpoint | None = None  # while the user looks back
    in_full_from: int | None = None  # while the screen is explained: the first row of that


class Viewer:
    def __init__(self, screen: FullScreen, guide: Guide, is_guide_open: bool) -> None:
        self._screen, self._guide, self.is_guide_open = screen, guide, is_guide_open
        self.history, self.line = History(), AnswerLine()
        self.remark: Words = ""

    def next_press(self, waiting: Waiting, seconds: float | None = None) -> Press | None:
        return self._screen.next_press(self._painter(waiting), seconds)

    def keep_if_leaving(self, press: Press) -> None:
        """Ctrl-C is put back, for the next question to act on."""
        if press.key in LEAVING:
            self._screen.presses.appendleft(press)

    def explain(self, waiting: Waiting) -> None:
        """Show the whole explanation of the screen, until a key that does not scroll it."""
        top, languages = 0, waiting.controls.languages
        while True:
            if (press := self.next_press(waiting._replace(in_full_from=top))) is None:
                continue
            if press.key == "f2" and RunKey.LANGUAGE in waiting.controls.keys:
                self._screen.presses.appendleft(Press("f1"))  # so that it opens again
                raise RunKeyPressed(RunKey.LANGUAGE)
            page = self._height
            scrolls = {"up": -1, "down": 1, "pageup": -page, "pagedown": page, " ": page}
            if press.key not in scrolls:
                self.keep_if_leaving(press)
                return
            with speaking(languages.guide):
                width = width_of_guide(self._screen.size[0])
                rows = len(self._guide.in_full(self._moment(waiting), width))
            top = max(0, min(top + scrolls[press.key], rows - page))

    def look_back(self, controls: Controls) -> None:
        history = self.history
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
            if (press := self.next_press(waiting)) is None:
                continue
            if press.key in moves:
                at = moves[press.key](at, self._height)
            elif press.key in ("f1", "?"):
                self.explain(waiting)
            else:
                self.keep_if_leaving(press)
                return

    @property
    def _height(self) -> int:
        """Count the rows that a key for a page moves by."""
        columns, rows = self._screen.size
        return max(1, rows - 1 - (rows_under_a_caption(columns) if self.is_guide_open else 0))

    def _painter(self, waiting: Waiting) -> Callable[[int, int], Painting]:
        def paint(columns: int, rows: int) -> Painting:
            screens, guide = waiting.controls.languages
            is_told = self.is_guide_open or waiting.in_full_from is not None
            with speaking(guide if is_told else screens, as_in_1987=not is_told):
                status = self._status_rows(waiting, columns, rows)
                moment = self._moment(waiting)
                told = GuideView(self._guide, moment, self.is_guide_open, waiting.in_full_from)
                return painted(self._view(waiting), told, status, columns, rows)

        return paint

    def _moment(self, waiting: Waiting) -> Moment:
        screen, end = waiting.viewpoint or self.history.present
        subject = self.history.pages[screen].subject_through(end)
        return Moment(subject, waiting.question, waiting.controls.languages)

    def _view(self, waiting: Waiting) -> ScreenView:
        screen, end = waiting.viewpoint or self.history.present
        page, question = self.history.pages[screen], waiting.question
        if question is None or waiting.in_full_from is not None:
            return ScreenView(page, end)
        typed = Text.assemble((printable(self.line.text), style_of(question.colour)))
        if not typed and question.offer:
            typed.append(printable(question.offer), "class:offer")
        return ScreenView(page, end, typed, self.line.cursor)

    def _status_rows(self, waiting: Waiting, columns: int, rows: int) -> list[str]:
        question, controls, above = waiting.question, waiting.controls, size_warning(columns, rows)
        if waiting.in_full_from is not None:
            language = controls.keys.get(RunKey.LANGUAGE, "")
            return above + status_rows([], [*_EXPLAINING, language], columns)
        if waiting.viewpoint:
            return above + status_rows([waiting.hint], [*waiting.keys, _("? help")], columns)
        if question and question.choices:
            above += file_rows(self.line.matching(question.choices), columns)
        keys = [*waiting.keys, _("F1 help") if self.line.text else _("? help")]
        keys += controls.keys.values()
        if not self.history.is_one_short_screen:
            keys.append(_("PgUp review"))
        remark = question and question.remark_on and question.remark_on(self.line.text)
        parts = [controls.place, remark or self.remark or waiting.hint]
        spare = has_a_spare_row(
            len(self.history.pages[-1]), self.is_guide_open, columns, rows - len(above)
        )
        return above + status_rows(parts, [*keys, _("Ctrl-C quit")], columns, spare)
