"""All that has happened in a run and must not happen twice.

A run is its seed and its answers, so the menu goes back by starting again with one answer fewer.
While it catches up, the journal stands in for the user, the disk and the clock.
"""

from collections.abc import Callable
from copy import copy
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, cast

from wgt_classic.common.errors import WgtError

Happened = TypeVar("Happened")


class JournalEntry(NamedTuple):
    value: Any = None
    error: BaseException | None = None
    is_answer: bool = False  # or Ctrl-C in place of one
    written: Path | None = None


class Journal:
    def __init__(self) -> None:
        self._entries: list[JournalEntry] = []
        self._next = 0

    @property
    def is_catching_up(self) -> bool:
        return self._next < len(self._entries)

    @property
    def has_answers(self) -> bool:
        return any(entry.is_answer for entry in self._entries)

    def start_again(self) -> None:
        self._next = 0

    def once(
        self, action: Callable[[], Happened], *, is_answer: bool = False, writes: Path | None = None
    ) -> Happened:
        """Do this the first time that the run comes here. Later, give what it gave or raised."""
        if not self.is_catching_up:
            try:
                entry = JournalEntry(action(), is_answer=is_answer, written=writes)
            except (WgtError, KeyboardInterrupt, EOFError) as error:
                entry = JournalEntry(error=copy(error), is_answer=is_answer)
            self._entries.append(entry)
        entry = self._entries[self._next]
        self._next += 1
        if entry.error:
            raise copy(entry.error)  # a traceback would keep the whole run in memory
        return cast(Happened, entry.value)

    def take_back(self) -> list[JournalEntry]:
        """Remove the last answer and all that followed it, and give them."""
        last = max(index for index, entry in enumerate(self._entries) if entry.is_answer)
        removed = self._entries[last:]
        del self._entries[last:]
        return removed
