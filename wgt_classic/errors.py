"""The one error that bad or unsolvable input raises, and the words it is made of."""

import unicodedata
from typing import Literal, NamedTuple

Language = Literal["pt", "en"]


class Phrase(NamedTuple):
    """The same words in English and in Portuguese."""

    en: str
    pt: str

    def say(self, language: Language, **values: object) -> str:
        words = self.en if language == "en" else self.pt
        return words.format(**values) if values else words

    def filled(self, **values: object) -> "Phrase":
        return Phrase(self.en.format(**values), self.pt.format(**values))

    def padded(self, width: int, after: str = "") -> "Phrase":
        return Phrase(self.en.ljust(width) + after, self.pt.ljust(width) + after)

    def at(self, place: "Phrase | str") -> "Phrase":
        """These words, led by the file, line or point that they are about."""
        en, pt = (place, place) if isinstance(place, str) else place
        return Phrase(f"{en}: {self.en}", f"{pt}: {self.pt}")


Words = Phrase | str  # a name or a formula is the same in both languages


def said(words: Words, language: Language, **values: object) -> str:
    return words if isinstance(words, str) else words.say(language, **values)


class WgtError(ValueError):
    """Input that cannot be used. The message names the place and the cause.

    An error that the 1987 menu can show also has Portuguese words, unaccented like its screens.
    """

    def __init__(self, en: str, pt: str | None = None) -> None:
        super().__init__(printable(en))
        self.phrase = Phrase(printable(en), printable(pt or en))

    def at(self, place: Phrase | str) -> "WgtError":
        return type(self)(*self.phrase.at(place))


class UnsolvableError(WgtError):
    """The input is sound, but no plan serves every customer within its limits."""


def printable(text: str) -> str:
    """Users' text with nothing left that a terminal or an XML parser would act on."""
    if text.isprintable():
        return text
    return "".join(
        char if char.isprintable() else " " if unicodedata.category(char) == "Zs" else "?"
        for char in text.replace("\t", " ").replace("\r", "").replace("\n", " ")
    )


def quoted(text: str) -> str:
    """Users' text, short enough to stand in a message."""
    return f"'{text}'" if len(text) <= 40 else f"'{text[:37]}...'"
