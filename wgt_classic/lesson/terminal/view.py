"""The lesson in a full-screen terminal."""

import asyncio
import threading
from collections.abc import Callable

from prompt_toolkit.application import Application
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.keys import Keys
from prompt_toolkit.layout import FormattedTextControl, Layout, Window

from wgt_classic.lesson.terminal.lesson import Lesson
from wgt_classic.methods.highs import THREAD
from wgt_classic.screens.terminal.palette import (
    colour_depth,
    leaving_on_sigterm,
    menu_style,
    style_of_ink,
)


def show_lesson(lesson: Lesson, encodable: Callable[[str], str]) -> None:
    """Run the lesson. `encodable` replaces whatever the terminal's encoding lacks."""
    keys = KeyBindings()
    player: asyncio.Task[None] | None = None

    def search() -> None:
        try:
            _ = lesson.story.best
        finally:
            lesson.waiting = False
            app.invalidate()

    searcher, lesson.waiting = threading.Thread(target=search, name=THREAD, daemon=True), True

    def screen() -> StyleAndTextTuples:
        rows, columns = app.output.get_size()
        if lesson.needs_best and not searcher.ident:
            searcher.start()
            searcher.join(0.3)
        fragments: StyleAndTextTuples = []
        for row in lesson.screen(columns, rows).rows():
            fragments += [*((style_of_ink(ink), encodable(text)) for text, ink in row), ("", "\n")]
        return fragments[:-1]

    async def play() -> None:
        lesson.tick()
        while lesson.playing:
            app.invalidate()
            await asyncio.sleep(lesson.seconds_a_step)
            lesson.tick()
        app.invalidate()

    @keys.add("<any>", eager=True)
    def press(event: KeyPressEvent) -> None:
        nonlocal player
        key = event.key_sequence[0].key
        name = key.value if isinstance(key, Keys) else key.lower()
        if player:
            player.cancel()
        if name in ("q", "c-c", "c-d", "<sigint>"):
            if not app.is_done:
                app.exit()
        elif name == "c-z":
            app.suspend_to_background()
        else:
            lesson.press(name)
        player = app.create_background_task(play()) if lesson.playing else None

    layout = Layout(Window(FormattedTextControl(screen, show_cursor=False)))
    depth = colour_depth()
    app: Application[None] = Application(
        layout, key_bindings=keys, full_screen=True, color_depth=depth, style=menu_style(depth)
    )
    app.ttimeoutlen = 0.05
    with leaving_on_sigterm():
        app.run()
