"""What a file leaves in doubt, and the one refusal that lists all of it.

A reader that meets a doubt reports it, takes the likeliest choice and goes on. That finds the
doubts behind it too. Nothing that was read under a doubt is ever planned with.
"""

import os
import re
import shlex
from collections.abc import Sequence
from typing import NamedTuple, NoReturn

from wgt_classic.errors import WgtError
from wgt_classic.language import Phrase, Words, joined


class Doubt(NamedTuple):
    """A question, and the option and value that answer it by the likeliest choice."""

    question: Phrase
    option: str
    value: str

    def at(self, place: Words) -> "Doubt":
        return self._replace(question=self.question.at(place))


class DoubtError(WgtError):
    """Every doubt of a run's files, with any faults that no option can mend."""

    def __init__(self, doubts: Sequence[Doubt], faults: Sequence[WgtError] = ()) -> None:
        self.doubts, self.faults = tuple(doubts), tuple(faults)
        super().__init__(*joined(self.reasons, "; "))

    @property
    def reasons(self) -> list[Phrase]:
        return [doubt.question for doubt in self.doubts] + [fault.phrase for fault in self.faults]

    def at(self, place: Words) -> WgtError:
        return self  # each reason names its own file

    def command(self, typed: Sequence[str]) -> str | None:
        """The typed command with every doubt settled; None if it would still be refused."""
        if self.faults:
            return None
        settings = dict.fromkeys((doubt.option, doubt.value) for doubt in self.doubts)
        answers = [word for option, value in settings for word in _words(option, value)]
        end = typed.index("--") if "--" in typed else len(typed)
        return shell_line(["wgt", *typed[:end], *answers, *typed[end:]])


def refuse(doubt: Doubt) -> NoReturn:
    raise DoubtError([doubt])


def typed_option(option: str, value: str) -> str:
    """As it would be typed in a shell."""
    return shell_line(_words(option, value))


def _words(option: str, value: str) -> list[str]:
    if value.startswith("-"):  # alone, it could be taken for an option
        return [f"{option}={value}"]
    return [option, value]


def shell_line(words: Sequence[str]) -> str:
    return " ".join(map(shell_word, words))


def shell_word(word: str) -> str:
    """In double quotes where those will do, since every shell takes them, Windows's too."""
    bare = word.replace("\\", "/") if os.name == "nt" else word
    if re.fullmatch(r"[\w+=:,./-]+", bare):
        return word
    if re.search(r'["$`\\!]', bare):
        return shlex.quote(word)
    if named := re.fullmatch(r"([\w-]+=)(.*)", word):
        return f'{named[1]}"{named[2]}"'
    return f'"{word}"'
