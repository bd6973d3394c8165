"""Marking is data, so that the terminal and the quiz's script mark alike.

What is typed is brought to one spelling, and that is looked up. `quiz.js` does the same two steps.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Literal

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import Phrase, _
from wgt_classic.common.reals import parse_number

RIGHT = ""  # in place of a hint

# Every point and position has one digit, so whatever parts them is of no account.
Form = Literal["number", "letter", "tour", "starts", "pair"]

FORMS: dict[Form, Phrase] = {
    "number": _("Give a whole number."),
    "letter": _("Give one letter."),
    "tour": _("Give the points in order, with spaces between."),
    "starts": _("Give the positions, with spaces between."),
    "pair": _("Give the two numbers, with a space between."),
}

UNREAD = _("That is no answer of this kind.")

_DASH = re.compile("[\u2010-\u2015\u2212]")
_SPACES_AND_MONEY = re.compile(r"^([+-]?) *(?:R?\$)? *", re.IGNORECASE)
_SHORT_WORDS = {"O", "E"}  # of Portuguese, as in "o C"


@dataclass(frozen=True)
class Marking:
    """A hint names the likely slip, and never gives the answer away."""

    form: Form
    hints: Mapping[str, str]  # for each answer that is foreseen
    otherwise: str | None = None  # for any other; None if no other is an answer of this kind
    ignored: str = ""  # digits that may be typed or left out

    def hint(self, typed: str) -> str | None:
        """Give RIGHT, or the hint for a wrong answer.

        Give None if the text cannot be read as an answer.
        """
        spelling = self._spelling(_DASH.sub("-", " ".join(typed.split())))
        return None if spelling is None else self.hints.get(spelling, self.otherwise)

    def _spelling(self, text: str) -> str | None:
        if self.form == "number":
            return _number(text)
        if self.form == "letter":
            return _letter(text)
        digits = _starts(text) if self.form == "starts" else re.findall("[0-9]", text)
        if digits and self.form != "tour":
            return "".join(sorted(set(digits) - set(self.ignored)))
        return "".join(digits) or None

    def as_json(self) -> dict[str, Any]:
        return {
            "form": self.form,
            "hints": dict(self.hints),
            "otherwise": self.otherwise,
            "ignored": self.ignored,
        }


def _number(text: str) -> str | None:
    try:
        value = parse_number(_SPACES_AND_MONEY.sub(r"\1", text).removesuffix("."))
    except WgtError:
        return None
    return str(int(value)) if value.is_integer() else "not whole"


def _letter(text: str) -> str | None:
    """Find the one letter that stands alone, as in "(b)" or "vehicle B". Two are no answer."""
    words = re.findall("[A-Z\u00c0-\u00de]+", text.upper())
    letters = {word for word in words if re.fullmatch("[A-Z]", word)} - _SHORT_WORDS
    return letters.pop() if len(letters) == 1 else None


def _starts(text: str) -> list[str]:
    """Read "2 4 7", or whole trips such as "2-3, 4-6, 7", as the positions where trips start."""
    parts = re.findall("([0-9])(?: ?- ?([0-9]))?", text)
    are_trips = len(parts) > 1 and all(
        not end or int(next_start) - int(end) in (0, 1)
        for (__, end), (next_start, __) in pairwise(parts)
    )
    if are_trips and not re.search("- ?[0-9] ?-", text):
        return [start for start, __ in parts]
    return re.findall("[0-9]", text)
