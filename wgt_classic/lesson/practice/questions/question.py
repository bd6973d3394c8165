"""A question has its key, its working, and the slips that it knows."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from wgt_classic.common.language import Phrase, _, say
from wgt_classic.lesson.practice.marking import RIGHT, Marking
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.formatting import exact


@dataclass(frozen=True)
class ExerciseQuestion:
    kind: str
    text: str
    answer: int | str
    working: str
    marking: Marking
    about: Mapping[str, object] = field(default_factory=dict)  # its figures, for a program
    table: Table | None = None  # to be shown with it
    equally_right: tuple[str, ...] = ()
    choices: Sequence[str] = ()  # for a list to pick from, if the answer is no number

    @property
    def every_answer(self) -> str:
        either = say(_("or"))
        return f" {either} ".join([str(self.answer), *self.equally_right])


class Slip(NamedTuple):
    """A slip is a likely mistake. Its words have a field for the answer that was `given`."""

    words: Phrase
    values: Mapping[str, object] = {}

    def said_of(self, given: str) -> str:
        return say(self.words, given=given, **self.values)


def by_number(answer: float, slips: Mapping[float, Slip], otherwise: Phrase) -> Marking:
    """Mark an answer that is a number. Every figure of an exercise is whole."""
    hints = {
        str(round(value)): slip.said_of(exact(value))
        for value, slip in slips.items()
        if float(value).is_integer()
    }
    return Marking("number", hints | {str(round(answer)): RIGHT}, say(otherwise))


def digits(values: Iterable[int]) -> str:
    return "".join(map(str, values))


def besides(answer: str, right: Iterable[str]) -> tuple[str, ...]:
    return tuple(each for each in right if each != answer)


def from_one(points: Iterable[int]) -> list[int]:
    return [int(point) + 1 for point in points]


def listed(values: Iterable[int]) -> str:
    return " ".join(map(str, values))


def terms(values: Iterable[float]) -> str:
    return " + ".join(f"{value:g}" for value in values)
