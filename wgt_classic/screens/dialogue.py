"""The kinds of question and of line that all the 1987 screens are made of."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeVar

from wgt_classic.common.errors import WgtError, printable, quoted
from wgt_classic.common.language import Phrase, Words, _, joined, say, spoken
from wgt_classic.common.reals import Ints, Quantity, parse_number, plain, round8
from wgt_classic.files.finder import Kind
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.saving import Part
from wgt_classic.screens import wording
from wgt_classic.screens.pace import BRISK, Pace
from wgt_classic.screens.printing import Columns, Items, number
from wgt_classic.screens.running_table import RunningTable
from wgt_classic.screens.session import Session
from wgt_classic.screens.subjects import Subject, ZonedTour
from wgt_classic.screens.terminal import Animation, Choices, Colour, Question, Terminal
from wgt_classic.xyp import Xyp

Parsed = TypeVar("Parsed")
Listed = TypeVar("Listed")


THE_REST = "+"  # the answer that goes on typing a file that was saved unfinished


class TypeTheRest(Exception):
    """The user has answered `THE_REST`, where that was offered."""


class ShownResumo(NamedTuple):
    zoned: ZonedTour
    run_details: list[Phrase]  # its problem, fleet, times and seed


class MenuSettings(NamedTuple):
    disk: Path = Path()
    read_options: ReadOptions = ReadOptions()
    shows_tables: bool = True
    pace: Pace = BRISK


@dataclass
class Dialogue:
    """A dialogue is one pass through the program, and what it has gathered so far."""

    session: Session
    settings: MenuSettings
    asked: Phrase | None = None  # the last question
    unanswered: Phrase | None = None  # the question at which the input ended
    finished: bool = False
    points: Xyp | None = None  # once Xyp is done
    tour: Ints | None = None  # once it is drawn
    last_resumo: ShownResumo | None = None
    files: dict[Kind, str] = field(default_factory=dict)  # where each part was last read or saved
    unsaved: dict[Kind, Part] = field(default_factory=dict)
    unfinished: set[Kind] = field(default_factory=set)  # what is still being typed
    cautions: dict[Kind, list[Phrase]] = field(default_factory=dict)  # on the files that were read
    # Held until the next S/N question, because the screen is often cleared before then.
    notices: list[Phrase] = field(default_factory=list)

    @property
    def terminal(self) -> Terminal:
        return self.session.terminal

    def once(self, action: Callable[[], Parsed], writes: Path | None = None) -> Parsed:
        """Whatever touches the disk or takes long is not done again when the user goes back."""
        return self.session.journal.once(action, writes=writes)

    def beep(self) -> None:
        self.once(self.terminal.beep)

    @contextmanager
    def typing(self, kind: Kind) -> Iterator[None]:
        """If Ctrl-C comes inside this block, the part stays marked as unfinished."""
        self.unfinished.add(kind)
        yield
        self.unfinished.remove(kind)

    def print(self, *lines: Words, colour: Colour = Colour.TEXT) -> None:
        for line in lines or ("",):
            self.terminal.write(say(line), colour)
            self.terminal.newline()

    def label(self, words: Words, width: int = 0) -> None:
        """Print a label in black on brown, and leave the line open."""
        self.terminal.write(f" {say(words):{width}} ", Colour.LABEL)

    def cls(self, subject: Subject) -> None:
        self.session.show_due_cards()
        self.terminal.cls(subject)

    def title(self, words: Words, subject: Subject) -> None:
        """Start a new screen, under this title."""
        self.cls(subject)
        self.label(words)
        self.print("", "")

    def value(self, words: Words, shown: str, width: int = 0) -> None:
        self.label(words, width)
        self.terminal.write(shown, Colour.VALUE)

    def complain(self, problem: WgtError | Words) -> None:
        self.beep()
        words = problem.phrase if isinstance(problem, WgtError) else problem
        self.print(f"*** {printable(say(words))}")

    def scroll(self, table: RunningTable, is_erased_next: bool = False) -> None:
        def animation() -> Animation:
            seconds = self.settings.pace.of_table(table.rows)
            return Animation(table.rows, table.print_through, seconds, is_erased_next)

        if self.settings.shows_tables:
            self.terminal.print_table(table)
            self.session.play(animation)
            table.print_through(None)

    def play(self, animation: Animation) -> None:
        self.session.play(lambda: animation)
        animation.draw(animation.frames - 1)

    def table_screen(self, title: Words, subject: Subject, table: RunningTable) -> None:
        if self.settings.shows_tables:
            self.title(title, subject)
            self.scroll(table, is_erased_next=True)

    def hold(self, seconds: float) -> None:
        """Leave a screen up that the slow 1987 machine left up by itself."""
        self.play(Animation(1, lambda frame: None, seconds, is_erased_next=True))

    def pages(self, rows: Sequence[Listed], first: int, later: int) -> Iterator[Sequence[Listed]]:
        """Show the rows a page at a time, and wait for Enter in between."""
        yield rows[:first]
        for start in range(first, len(rows), later):
            self.pause()
            yield rows[start : start + later]

    def table(self, columns: Columns, rows: Sequence[Items], first: int, later: int) -> None:
        for page, on_page in enumerate(self.pages(rows, first, later)):
            if page:
                self.print("")
            self.print(*columns.heading, *(columns.row(*row) for row in on_page))

    def pause(self, blank_line: bool = True) -> None:
        """Wait as `INPUT "text";Z$` does, after which BetterBASIC adds no question mark."""
        if blank_line:
            self.print()
        self.terminal.write(say(wording.PRESS_ENTER))
        self._read(Question(_("Enter goes on"), is_pause=True, text=wording.PRESS_ENTER))

    def yes(self, fork: wording.Fork, blank_lines: int = 1) -> bool:
        for __ in range(blank_lines):
            self.print()
        while self.notices:
            self.print(f"* {printable(say(self.notices.pop(0)))}")
        question = Question(
            _("Y or N"),
            is_fork=True,
            needs_a_person=fork is wording.ASK_REPLACE,
            text=fork.on_one_line,
            topic=fork,
        )
        self.print(
            say(wording.PRESS_YES, what=say(fork.yes)),
            say(wording.PRESS_NO, what=say(fork.no)),
        )
        while True:
            self.terminal.write("? ")
            answer = self._read(question).upper()
            # An answer keeps its meaning when the language is changed afterwards.
            if self.once(partial(_is_yes_or_no, answer)):
                return answer != "N"
            if not question.needs_a_person:
                self.session.script.hear_of_refusal()
            self.complain(_("Answer Y or N."))

    def ask(
        self,
        variable: str,
        prompt: Words,
        parse: Callable[[str], Parsed],
        hint: Words,
        *,
        labelled: bool = True,
        choices: Choices | None = None,
        complain: Callable[[WgtError], None] | None = None,
        untyped: Words = "",
    ) -> Parsed:
        """Ask for a `variable` until `parse` accepts the answer.

        If a file lacks something that is `untyped`, the user may choose to `TypeTheRest`.
        """
        if untyped:
            offer = _("To go on typing from {place}, answer {key}", place=untyped, key=THE_REST)
            self.print(f"* {say(offer)}")
        colour = Colour.VALUE if labelled else Colour.TEXT
        words = joined([prompt or variable]).changed(lambda text: " ".join(text.split()))
        remark_on = None if choices else _remark_on_thousands
        question = Question(hint, colour, choices, remark_on, text=words, topic=variable)
        while True:
            if prompt:
                self.terminal.write(f" {say(prompt)} ", Colour.LABEL if labelled else colour)
            self.terminal.write("? ", colour)
            answer = self._read(question)
            if untyped and answer == THE_REST:
                raise TypeTheRest
            try:
                return parse(answer)
            except WgtError as error:
                self.session.script.hear_of_refusal()
                (complain or self.complain)(error)

    def _read(self, question: Question) -> str:
        self.asked = question.text
        answer = self.session.answer(question)
        if question.remark_on and (remark := question.remark_on(answer)):
            self.once(lambda: self.terminal.remark(remark))
        return answer

    def real(
        self,
        variable: str,
        prompt: Words,
        quantity: Quantity,
        default: float | None = None,
        *,
        also: Callable[[float], float] = float,
        labelled: bool = True,
    ) -> float:
        """Ask for a figure, kept to eight digits. `also` may refuse it for a further reason."""

        def parse(text: str) -> float:
            if not text and default is not None:
                return also(default)
            return also(quantity.check(float(round8(quantity.parse(text)))))

        hint = _("a number")
        if default is not None:
            hint = _("Enter alone: {value}", value=number(default).strip())
        return self.ask(variable, prompt, parse, hint, labelled=labelled)

    def whole(
        self,
        variable: str,
        prompt: Words,
        least: int,
        most: int,
        default: int | None = None,
        untyped: Words = "",
    ) -> int:
        # 0 is taken where 1987 took it, but it is no row, so it is not offered.
        hint = _("from {least} to {most}", least=max(1, least), most=most)
        if default is not None:
            hint = joined([hint, _("Enter alone: {value}", value=default)], " | ")

        def parse(text: str) -> int:
            return whole_number(text, least, most) if text or default is None else default

        return self.ask(variable, prompt, parse, hint, untyped=untyped)


def _is_yes_or_no(answer: str) -> bool:
    return answer in ("S", "N") or (answer == "Y" and spoken() == "en")


def _remark_on_thousands(typed: str) -> Words:
    """1.000 is 1, as in 1987, but a Brazilian means a thousand. In English, so does 1,000."""
    marks = ".," if spoken() == "en" else "."
    typed = typed.strip()
    if not re.fullmatch(rf"[+-]?[1-9][0-9]{{0,2}}[{marks}][0-9]{{3}}", typed):
        return ""
    value = plain(parse_number(typed))
    return _(
        "{typed} is read as the decimal {value}; for thousands, type {whole}",
        typed=typed,
        value=Phrase(value, value.replace(".", ",")),
        whole=re.sub("[.,]", "", typed),
    )


def whole_number(text: str, least: int, most: int) -> int:
    try:
        value = parse_number(text)
        if value.is_integer() and least <= value <= most:
            return int(value)
    except WgtError:
        pass
    raise WgtError(
        _(
            "{text} is not a whole number from {least} to {most}",
            text=quoted(text),
            least=least,
            most=most,
        )
    )
