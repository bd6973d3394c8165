"""The answer that is being typed, with its editing keys and the completion of file names."""

from collections.abc import Callable
from itertools import takewhile

from prompt_toolkit.buffer import Buffer
from prompt_toolkit.document import Document

from wgt_classic.screens.terminal import Choice, Choices


def _move(line: Buffer, position: int) -> None:
    line.cursor_position = position


def _delete_word(line: Buffer) -> None:
    line.delete_before_cursor(-(line.document.find_start_of_previous_word(WORD=True) or 0))


_EDITS: dict[str, Callable[[Buffer], object]] = {
    "backspace": Buffer.delete_before_cursor,
    "left": Buffer.cursor_left,
    "right": Buffer.cursor_right,
    "delete": Buffer.delete,
    "home": lambda line: _move(line, 0),
    "end": lambda line: _move(line, len(line.text)),
    "c-u": lambda line: line.delete_before_cursor(line.cursor_position),
    "c-k": lambda line: line.delete(len(line.text)),
    "c-w": _delete_word,
}
_SYNONYMS = {"c-a": "home", "c-e": "end", "c-b": "left", "c-f": "right", "c-d": "delete"}


class AnswerLine:
    def __init__(self) -> None:
        self._buffer = Buffer(multiline=False)
        self._cycle: list[str] = []  # the names that Tab goes through

    @property
    def text(self) -> str:
        return self._buffer.text

    @property
    def cursor(self) -> int:
        return self._buffer.cursor_position

    def take(self) -> str:
        """Give the text, and start a new line."""
        text, self._buffer.document = self.text, Document()
        return text

    def press(self, key: str, choices: Choices | None) -> None:
        if len(key) == 1:
            self._buffer.insert_text(key, fire_event=False)
        elif key == "tab" and choices:
            self._complete(choices)
        elif edit := _EDITS.get(_SYNONYMS.get(key, key)):
            edit(self._buffer)

    def matching(self, choices: Choices) -> list[Choice]:
        return choices("" if self.text in self._cycle else self.text)

    def _complete(self, choices: Choices) -> None:
        """Fill in what all the matching names share; after that, go through them in turn."""
        typed = self.text
        if typed in self._cycle:
            text = self._cycle[(self._cycle.index(typed) + 1) % len(self._cycle)]
        else:
            names = [choice.text for choice in choices(typed)]
            letters = zip(*(name.upper() for name in names), strict=False)
            shared = len(list(takewhile(lambda column: len(set(column)) == 1, letters)))
            self._cycle = names if shared <= len(typed) and len(names) > 1 else []
            text = (self._cycle or [name[:shared] for name in names] or [typed])[0]
        self._buffer.document = Document(text)
