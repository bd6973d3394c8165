"""Marking is data, so that the terminal and the quiz's script mark alike.

What is typed is brought to one spelling, and that is looked up. `quiz.js` does the same two steps.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from wgt_classic.common.errors import WgtError
from wgt_classic.common.reals import parse_number

RIGHT = ""  # in place of a hint

# Every point and position has one digit, so whatever parts them is of no account.
Form = Literal["number", "letter", "digits in order", "digits in any order"]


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
        spelling = self._spelling(typed.strip())
        return None if spelling is None else self.hints.get(spelling, self.otherwise)

    def _spelling(self, typed: str) -> str | None:
        if self.form == "number":
            try:
                value = parse_number(typed.replace("\u2212", "-").removesuffix("."))
            except WgtError:
                return None
            return str(int(value)) if value.is_integer() else "not whole"
        if self.form == "letter":
            return typed.strip(" .").upper()[-2:].strip()
        digits = re.findall("[0-9]", typed)
        if digits and self.form == "digits in any order":
            return "".join(sorted(set(digits) - set(self.ignored)))
        return "".join(digits) or None

    def as_json(self) -> dict[str, Any]:
        return {
            "form": self.form,
            "hints": dict(self.hints),
            "otherwise": self.otherwise,
            "ignored": self.ignored,
        }
