"""The 1987 screen in a real terminal, with a status line below it.

The dialogue is plain sequential code, as it was in BASIC. The prompt_toolkit application runs as
a task that gets its turn whenever the dialogue waits for an answer or for time to pass.
"""

import asyncio
import math
import textwrap
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice, takewhile

from prompt_toolkit.application import Application
from prompt_toolkit.buffer import Buffer
from prompt_toolkit.document import Document
from prompt_toolkit.filters import Condition
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import (
    BufferControl,
    ConditionalContainer,
    Float,
    FloatContainer,
    FormattedTextControl,
    HSplit,
    Layout,
    Window,
)
from prompt_toolkit.layout.processors import (
    BeforeInput,
    Processor,
    Transformation,
    TransformationInput,
)

from wgt_classic.errors import printable
from wgt_classic.screens.terminal import Colour, Frame, Question
from wgt_classic.screens.terminal.page import KEPT_LINES, Page, fragments
from wgt_classic.screens.terminal.palette import colour_depth, leaving_on_sigterm, menu_style

_TICK = 1 / 30
_TABLE_SECONDS = 3
_MOST_STATUS_ROWS = 5
_QUIET, _MOST_REPEATS = 0.15, 60  # seconds without a key that end a burst of them


@contextmanager
def open_display(status: str) -> Iterator["Display"]:
    display = Display(status)
    with leaving_on_sigterm():
        try:
            yield display
        finally:
            display.close()


class Display:
    def __init__(self, status: str) -> None:
        self._status, self._page, self._border = status, Page(), False
        self._question, self._remark = Question(), ""
        self._wants_key = False
        self._key: str | None = None  # pressed to go on or to hurry, and so no answer
        self._typed: deque[str | BaseException] = deque()  # lines not yet asked for
        self._cycle: list[str] = []
        self._buffer = Buffer(multiline=False)
        depth = colour_depth()
        self._app: Application[None] = Application(
            self._layout(),
            style=menu_style(depth),
            key_bindings=self._bindings(),
            full_screen=True,
            color_depth=depth,
        )
        self._app.ttimeoutlen = 0.05
        self._loop = asyncio.new_event_loop()
        self._woken = asyncio.Event()
        self._task = self._loop.create_task(self._app.run_async())
        self._task.add_done_callback(lambda _: self._woken.set())

    def close(self) -> None:
        self._task.cancel()
        with suppress(asyncio.CancelledError, EOFError, OSError):
            self._loop.run_until_complete(self._task)
        for task in asyncio.all_tasks(self._loop):
            task.cancel()
            with suppress(asyncio.CancelledError):
                self._loop.run_until_complete(task)
        self._loop.close()

    def cls(self, border: bool = False) -> None:
        self._page, self._border = Page(), border

    def locate(self, row: int, column: int) -> None:
        self._page.locate(row, column)

    def write(self, text: str, colour: Colour = Colour.TEXT) -> None:
        self._page.write(text, colour)

    def newline(self) -> None:
        self._page.newline()

    def beep(self) -> None:
        self._app.output.bell()

    def read(self, question: Question) -> str:
        answer = self._answer(question)
        self._remark = ""
        self.write(printable(answer), question.colour)
        self.newline()
        return answer

    def set_status(self, status: str) -> None:
        self._status = status

    def remark(self, text: str) -> None:
        self._remark = text

    def wait_for_key(self, hint: str) -> str:
        self._question, self._wants_key, self._key = Question(hint), True, None
        try:
            while not (self._typed or self._key):
                self._wait(None)
            key = self._key or self._answer(self._question)
        finally:
            self._question, self._wants_key = Question(), False
        if key.lower() == "q":
            raise KeyboardInterrupt
        return key

    def scroll(self, lines: Iterable[str], count: int, hint: str) -> None:
        rest, step = iter(lines), max(5, math.ceil(count * _TICK / _TABLE_SECONDS))
        with self._timed(hint):
            while self._is_watched and (batch := deque(islice(rest, step), KEPT_LINES)):
                for line in batch:
                    self.write(line)
                    self.newline()
                self._wait(_TICK)

    def play(self, frames: Sequence[Frame], seconds: float) -> Iterator[Frame]:
        ticks = round(seconds / _TICK)
        with self._timed():
            for tick in takewhile(lambda _: self._is_watched, range(ticks)):
                yield frames[tick * len(frames) // ticks]
                self._wait(_TICK)
            yield frames[-1]

    @property
    def _is_watched(self) -> bool:
        return not (self._typed or self._buffer.text or self._key)

    @contextmanager
    def _timed(self, hint: str = "") -> Iterator[None]:
        """A screen that a key hurries. That key, and those right after it, answer nothing."""
        self._key = None
        self._question, self._wants_key = Question(hint), self._is_watched
        try:
            yield
            if self._wants_key and not self._key:
                self._wait(_TICK)
            for _ in takewhile(lambda _: self._key, range(_MOST_REPEATS)):
                self._key = None
                self._wait(_QUIET)
        finally:
            self._question, self._wants_key = Question(), False

    def _answer(self, question: Question) -> str:
        self._question = question
        while not self._typed:
            self._wait(None)
        self._question = Question()
        answer = self._typed.popleft()
        if isinstance(answer, BaseException):
            raise answer
        return answer

    def _wait(self, seconds: float | None) -> None:
        """Draw the screen, and take keys until a line is typed or the time is up."""

        async def until_woken() -> None:
            self._app.invalidate()
            with suppress(TimeoutError):
                async with asyncio.timeout(seconds):
                    await self._woken.wait()

        if self._task.done():  # the terminal has gone
            raise EOFError
        self._woken.clear()
        self._loop.run_until_complete(until_woken())

    def _submit(self, answer: str | BaseException) -> None:
        self._typed.append(answer)
        self._buffer.reset()
        self._woken.set()

    def _bindings(self) -> KeyBindings:
        keys = KeyBindings()

        @keys.add(
            "<any>", filter=Condition(lambda: self._wants_key and not self._typed), eager=True
        )
        def go_on(event: KeyPressEvent) -> None:
            self._key = self._key or event.data or " "
            self._woken.set()

        keys.add("enter")(lambda _: self._submit(self._buffer.text))
        keys.add("tab")(lambda _: self._complete())
        keys.add("c-z", eager=True)(lambda event: event.app.suspend_to_background())
        keys.add("c-d", filter=Condition(lambda: not self._buffer.text), eager=True)(
            lambda _: self._submit(EOFError())
        )

        @keys.add("c-c", eager=True)
        @keys.add("<sigint>", eager=True)
        def interrupt(_: KeyPressEvent) -> None:
            self._submit(KeyboardInterrupt())

        @keys.add("<bracketed-paste>", eager=True)
        def paste(event: KeyPressEvent) -> None:
            *whole, last = event.data.replace("\r\n", "\n").replace("\r", "\n").split("\n")
            for line in whole:
                self._submit(self._buffer.text + line)
            self._buffer.insert_text(last)

        return keys

    def _complete(self) -> None:
        """Fill in what all the matching names share; after that, go through them in turn."""
        typed = self._buffer.text
        if typed in self._cycle:
            text = self._cycle[(self._cycle.index(typed) + 1) % len(self._cycle)]
        else:
            names = [choice.text for choice in (self._question.choices or (lambda _: []))(typed)]
            letters = zip(*(name.upper() for name in names), strict=False)
            shared = len(list(takewhile(lambda column: len(set(column)) == 1, letters)))
            self._cycle = names if shared <= len(typed) and len(names) > 1 else []
            text = (self._cycle or [name[:shared] for name in names] or [typed])[0]
        self._buffer.document = Document(text)

    def _status_rows(self) -> list[str]:
        width = max(20, self._app.output.get_size().columns)
        remark_on = self._question.remark_on
        remark = (remark_on and remark_on(self._buffer.text)) or self._remark
        rows = [f" {self._status} | {remark or self._question.hint}".rstrip(" |")]
        if choices := self._question.choices:
            typed = "" if self._buffer.text in self._cycle else self._buffer.text
            files = "  ".join(f"{name}\0({size})" for name, size in choices(typed))
            listed = textwrap.wrap(
                files, width - 2, max_lines=_MOST_STATUS_ROWS - 1, break_on_hyphens=False
            )
            rows[:0] = [" " + printable(row.replace("\0", " ")) for row in listed]
        return rows

    def _above_input(self) -> StyleAndTextTuples:
        rows, columns = self._app.output.get_size()
        input_rows = 1 + (self._page.lines[-1].cell_len + len(self._buffer.text)) // max(1, columns)
        height = rows - len(self._status_rows()) - input_rows
        return self._page.above_last_line(max(1, columns), max(0, height))

    def _layout(self) -> Layout:
        display = self

        class InColour(Processor):
            def apply_transformation(self, line: TransformationInput) -> Transformation:
                style = f"class:{display._question.colour.name.lower()}"
                return Transformation([(style, fragment[1]) for fragment in line.fragments])

        processors = [InColour(), BeforeInput(lambda: fragments(self._page.lines[-1]))]
        entry = Window(BufferControl(self._buffer, processors), wrap_lines=True)
        above = Window(FormattedTextControl(self._above_input), dont_extend_height=True)
        status = Window(
            FormattedTextControl(lambda: "\n".join(self._status_rows())),
            dont_extend_height=True,
            style=lambda: "class:border" if self._border else "class:status",
        )
        has_lines = Condition(lambda: len(self._page.lines) > 1)
        screen = HSplit([ConditionalContainer(above, has_lines), entry, status], style="class:text")

        # A terminal has no overscan, so the title's brown border takes its outermost cells.
        def edge() -> ConditionalContainer:
            return ConditionalContainer(
                Window(style="class:border"), Condition(lambda: self._border)
            )

        frame = [
            Float(edge(), top=0, left=0, right=0, height=1),
            Float(edge(), top=0, bottom=1, left=0, width=2),
            Float(edge(), top=0, bottom=1, right=0, width=2),
        ]
        return Layout(FloatContainer(screen, frame), focused_element=entry)
