"""What a file leaves in doubt, and the one refusal that lists all of it.

A reader that meets a doubt reports it and goes on as far as it can, to find the doubts behind it.
It proposes an answer only where the file leaves no other. Nothing that was read under a doubt is
ever planned with.
"""

import os
import re
import shlex
from collections.abc import Sequence
from typing import NamedTuple, NoReturn

from wgt_classic.common.errors import WgtError, shortened
from wgt_classic.common.language import Phrase, Words, _, joined

# Merely saving is not enough: LibreOffice would keep the zeros that pandas stored.
RECALCULATE = _(
    "open the file in a spreadsheet, force a hard recalculation (Ctrl+Alt+F9 in Excel, "
    "Ctrl+Shift+F9 in LibreOffice), and save it"
)


def with_template(fault: Words, has_matrix: bool = False) -> Phrase:
    """End the refusal of a file that we cannot use with a way out that always works."""
    return _(
        "{fault}. Fill in the template that this writes: wgt convert {example} template.xlsx "
        "--lang en",
        fault=fault,
        example="CW13" if has_matrix else "CE21-51A",
    )


class Caution(Phrase):
    """A caution tells of something that could change the plan, so it is repeated beside the plan.

    A plain notice is for what cannot.
    """

    def __init__(self, notice: Phrase) -> None:
        super().__init__(notice.en, lambda: notice.pt)

    def at(self, place: Words) -> "Caution":
        return Caution(super().at(place))


class Doubt(NamedTuple):
    """A doubt is a question about a file, with the option that answers it.

    If the file does not tell the answer, `blank` follows `value`, for the user to fill in.
    """

    question: Phrase
    option: str
    value: str = ""
    blank: Words = ""

    @property
    def advice(self) -> Words:
        if self.blank:
            return joined([f"{self.option} {self.value}", self.blank], "")
        return typed_option(self.option, self.value)

    @property
    def reason(self) -> Phrase:
        return _("{question}; give {advice}", question=self.question, advice=self.advice)

    def at(self, place: Words) -> "Doubt":
        return self._replace(question=self.question.at(place))


class DoubtError(WgtError):
    """This error lists every doubt of a run's files, with any faults that no option can mend.

    With neither, it only stops a reading whose doubts have been reported already.
    """

    def __init__(self, doubts: Sequence[Doubt] = (), faults: Sequence[WgtError] = ()) -> None:
        self.doubts, self.faults = tuple(doubts), tuple(faults)
        super().__init__(joined(self.reasons, "; "))

    @property
    def reasons(self) -> list[Phrase]:
        return [doubt.reason for doubt in self.doubts] + [fault.phrase for fault in self.faults]

    def at(self, place: Words) -> WgtError:
        return self  # each reason names its own file

    def command(self, typed: Sequence[str]) -> str | None:
        """Give the typed command with every doubt settled; None if the user has more to do."""
        if self.faults or any(doubt.blank for doubt in self.doubts):
            return None
        settings = dict.fromkeys((doubt.option, doubt.value) for doubt in self.doubts)
        answers = [word for option, value in settings for word in _words(option, value)]
        end = typed.index("--") if "--" in typed else len(typed)
        return shell_line(["wgt", *typed[:end], *answers, *typed[end:]])


def with_values(title: str, values: Sequence[str]) -> str:
    """Name a candidate with enough of its content to be known by, as in 'Menge' (0; 12; 40)."""
    shown = [shortened(value) for value in values if value][:3]
    return f"{title} ({'; '.join(shown)})"


def refuse(doubt: Doubt) -> NoReturn:
    raise DoubtError([doubt])


def typed_option(option: str, value: str) -> str:
    """Write an option as it would be typed in a shell."""
    return shell_line(_words(option, value))


def _words(option: str, value: str) -> list[str]:
    if value.startswith("-"):  # alone, it could be taken for an option
        return [f"{option}={value}"]
    return [option, value]


def shell_line(words: Sequence[str]) -> str:
    return " ".join(map(shell_word, words))


def shell_word(word: str) -> str:
    """Quote a word for a shell.

    Double quotes are preferred, since every shell takes them, Windows's too.
    """
    bare = word.replace("\\", "/") if os.name == "nt" else word
    if re.fullmatch(r"[\w+=:,./-]+", bare):
        return word
    if re.search(r'["$`\\!]', bare):
        return shlex.quote(word)
    if named := re.fullmatch(r"([\w-]+=)(.*)", word):
        return f'{named[1]}"{named[2]}"'
    return f'"{word}"'
