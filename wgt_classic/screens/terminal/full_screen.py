"""A real terminal as two things: a picture of the whole window, and a queue of keys.

The dialogue is plain sequential code, as it was in BASIC. The prompt_toolkit application runs as
a task that gets its turn whenever the dialogue waits for a key or for time to pass.
"""

import asyncio
import re
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import groupby
from typing import NamedTuple

from prompt_toolkit.application import Application
from prompt_toolkit.data_structures import Point
from prompt_toolkit.filters import Condition
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.keys import Keys
from prompt_toolkit.layout import FormattedTextControl, Layout, Window
from rich.text import Text

from wgt_classic.screens.terminal.palette import colour_depth, leaving_on_sigterm, menu_style

_NAMES = {"c-m": "enter", "c-j": "enter", "c-i": "tab", "c-h": "backspace", "<sigint>": "c-c"}


class Press(NamedTuple):
    """A press is a key, by its character or by a name such as "up".

    Pasted text is never a command.
    """

    key: str
    is_pasted: bool = False


class Painting(NamedTuple):
    rows: list[Text]
    cursor: Point | None = None


Painter = Callable[[int, int], Painting]  # for a window of so many columns and rows


@contextmanager
def open_full_screen(encodable: Callable[[str], str]) -> Iterator["FullScreen"]:
    """Take over the terminal. `encodable` replaces whatever the terminal's encoding lacks."""
    screen = FullScreen(encodable)
    with leaving_on_sigterm():
        try:
            yield screen
        finally:
            screen.close()


class FullScreen:
    def __init__(self, encodable: Callable[[str], str]) -> None:
        self.presses: deque[Press] = deque()
        self._encodable = encodable
        self._painter: Painter = lambda columns, rows: Painting([])
        self._cursor: Point | None = None
        control = FormattedTextControl(self._fragments, get_cursor_position=lambda: self._cursor)
        has_no_cursor = Condition(lambda: self._cursor is None)
        depth = colour_depth()
        self._app: Application[None] = Application(
            Layout(Window(control, style="class:text", always_hide_cursor=has_no_cursor)),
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

    @property
    def size(self) -> tuple[int, int]:
        rows, columns = self._app.output.get_size()
        return max(columns, 1), max(rows, 1)

    def next_press(self, painter: Painter, seconds: float | None = None) -> Press | None:
        """Show the picture until a key comes, or give None when the time is up."""

        async def until_woken() -> None:
            self._app.invalidate()
            with suppress(TimeoutError):
                async with asyncio.timeout(seconds):
                    await self._woken.wait()

        if not self.presses:
            if self._task.done():  # the terminal has gone
                raise EOFError
            self._painter = painter
            self._woken.clear()
            self._loop.run_until_complete(until_woken())
        return self.presses.popleft() if self.presses else None

    def bell(self) -> None:
        self._app.output.bell()

    def close(self) -> None:
        self._painter = lambda columns, rows: Painting([])
        self._task.cancel()
        with suppress(asyncio.CancelledError, EOFError, OSError):
            self._loop.run_until_complete(self._task)
        for task in asyncio.all_tasks(self._loop):
            task.cancel()
            with suppress(asyncio.CancelledError):
                self._loop.run_until_complete(task)
        self._loop.close()

    def _bindings(self) -> KeyBindings:
        bindings = KeyBindings()

        @bindings.add("<any>", eager=True)
        def queue(event: KeyPressEvent) -> None:
            key = event.key_sequence[0].key
            if key == Keys.ControlZ:
                event.app.suspend_to_background()
            elif key == Keys.BracketedPaste:
                self.presses += (Press(_name(char), True) for char in _lines_of(event.data))
            elif key not in (Keys.CPRResponse, Keys.Ignore):
                self.presses.append(Press(_name(key.value if isinstance(key, Keys) else key)))
            if self.presses:
                self._woken.set()

        return bindings

    def _fragments(self) -> StyleAndTextTuples:
        rows, self._cursor = self._painter(*self.size)
        fragments: StyleAndTextTuples = []
        for row in rows:
            fragments += [(style, self._encodable(text)) for style, text in _runs(row)]
            fragments.append(("", "\n"))
        return fragments[:-1]


def _lines_of(pasted: str) -> str:
    return re.sub("\r\n?", "\n", pasted)


def _name(key: str) -> str:
    return "enter" if key == "\n" else _NAMES.get(key, key)


def _runs(line: Text) -> Iterator[tuple[str, str]]:
    """Split a line into runs of one style. Its spans hold prompt_toolkit's styles."""
    styles = [str(line.style)] * len(line)
    for start, end, style in line.spans:
        styles[start:end] = [f"{under} {style}" for under in styles[start:end]]
    for run_style, run in groupby(zip(styles, line.plain, strict=True), key=lambda cell: cell[0]):
        yield run_style, "".join(char for _, char in run)
