"""The one error that bad or unsolvable input raises, and the words it is made of."""

import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager

from wgt_classic.common.language import Phrase, Words


class WgtError(ValueError):
    """Input that cannot be used. The message names the place and the cause.

    `en` is the message in English, and `pt` is the same in Portuguese, if there is one. Our own
    code gives a phrase of the catalogue as `en`, which has both. `str(error)` is always English.
    """

    def __init__(self, en: Words, pt: str | None = None) -> None:
        phrase = en if isinstance(en, Phrase) else Phrase(en, pt or en)
        self.phrase = phrase.changed(printable)
        super().__init__(self.phrase.en)

    def at(self, place: Words) -> "WgtError":
        return type(self)(self.phrase.at(place))

    def __reduce__(self) -> tuple[object, ...]:
        """Tell pickle how to copy the error. It would call each subclass with the message alone."""
        return type(self).__new__, (type(self), *self.args), vars(self)


class UnsolvableError(WgtError):
    """The input is sound, but no plan serves every customer within its limits."""


class ClashError(WgtError):
    """Two values are each sound, but make no sense together, such as Tcorte 6 with Tmax 4."""


@contextmanager
def errors_at(place: Words) -> Iterator[None]:
    """Put this file, line or option in front of the message of any error raised inside."""
    try:
        yield
    except WgtError as error:
        raise error.at(place) from None


def printable(text: str) -> str:
    """Remove from users' text whatever a terminal or an XML parser would act on."""
    if text.isprintable():
        return text
    return "".join(
        char if char.isprintable() else " " if unicodedata.category(char) == "Zs" else "?"
        for char in text.replace("\t", " ").replace("\r", "").replace("\n", " ")
    )


def quoted(text: str) -> str:
    return f"'{shortened(text)}'"


def shortened(text: str) -> str:
    """Cut users' text short enough to stand in a message."""
    return text if len(text) <= 40 else f"{text[:37]}..."
