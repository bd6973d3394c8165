"""Every message in English and in Portuguese, and the one switch that chooses between them.

Code builds a `Phrase`, which holds both languages. Whatever shows it to a person calls `say`.
The command line sets the language with `speaking`. Portuguese is written with its accents, and
the 1987 screens ask to have them stripped.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from string import Formatter
from typing import Any, Literal, NamedTuple

Language = Literal["pt", "en"]

_SPOKEN: ContextVar[Language] = ContextVar("language", default="en")
_AS_IN_1987: ContextVar[bool] = ContextVar("as_in_1987", default=False)


class Phrase(NamedTuple):
    """The same words in English and in Portuguese."""

    en: str
    pt: str

    def filled(self, **values: object) -> "Phrase":
        """With its {fields} filled in. A value that is a phrase gives each language its own.

        `{n:# trip|# trips}` takes the first form if n is 1, and puts n in place of the #.
        """
        return Phrase(
            _Filler("en").format(self.en, **values), _Filler("pt").format(self.pt, **values)
        )

    def padded(self, width: int, after: str = "") -> "Phrase":
        return Phrase(self.en.ljust(width) + after, self.pt.ljust(width) + after)

    def at(self, place: "Words") -> "Phrase":
        """These words, led by the file, line or point that they are about."""
        return joined([place, self], ": ")

    def as_in_1987(self) -> "Phrase":
        """With no accents, as the 1987 screens had none.

        A word that the English has too is the user's own, such as a file's name, and stays.
        """
        own = set(re.findall(r"\w+", self.en))
        bare = re.sub(
            r"\w+", lambda word: word[0] if word[0] in own else unaccented(word[0]), self.pt
        )
        return Phrase(self.en, bare)


Words = Phrase | str  # a name or a formula is the same in both languages
Notify = Callable[[Phrase], None]  # hears of what was assumed or left out

_AND_MORE = Phrase("{listed} and {count} more", "{listed} e mais {count}")


@contextmanager
def speaking(language: Language, as_in_1987: bool = False) -> Iterator[None]:
    language_token, accents_token = _SPOKEN.set(language), _AS_IN_1987.set(as_in_1987)
    try:
        yield
    finally:
        _SPOKEN.reset(language_token)
        _AS_IN_1987.reset(accents_token)


def spoken() -> Language:
    return _SPOKEN.get()


def say(words: Words, /, **values: object) -> str:
    """The words in the language being spoken, with their {fields} filled in."""
    if isinstance(words, str):
        return words
    if values:
        words = words.filled(**values)
    if spoken() == "en":
        return words.en
    return words.as_in_1987().pt if _AS_IN_1987.get() else words.pt


def joined(parts: Iterable[Words], separator: str = ", ") -> Phrase:
    phrases = [Phrase(part, part) if isinstance(part, str) else part for part in parts]
    return Phrase(
        separator.join(phrase.en for phrase in phrases),
        separator.join(phrase.pt for phrase in phrases),
    )


def handful(parts: Sequence[Words], most: int = 5) -> Phrase:
    """The first few, and a count of the rest."""
    listed = joined(parts[:most])
    if len(parts) <= most:
        return listed
    return _AND_MORE.filled(listed=listed, count=len(parts) - most)


def unaccented(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))


class _Filler(Formatter):
    def __init__(self, language: Language) -> None:
        self._language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Phrase):
            value = getattr(value, self._language)
        if "|" in format_spec:
            singular, plural = format_spec.split("|")
            return (singular if value == 1 else plural).replace("#", f"{value:.15g}")
        text = format(value, format_spec)
        if self._language == "pt" and "," in format_spec:  # 100,000 is 100.000
            return text.translate(str.maketrans(",.", ".,"))
        return text
