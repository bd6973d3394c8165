"""Messages in English and in Portuguese, and the one switch that chooses between them.

Code writes its English in place, as `_("{name} has no plan", name=name)`, and the Portuguese is in
`locale/pt_BR.po`. That gives a `Phrase`, which is not yet in either language: an error is English
in the library, and may be Portuguese on the screen. Whatever shows a phrase to a person calls
`say`, and the command line sets the language with `speaking`.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from string import Formatter
from typing import Any, Literal

from wgt_classic.common.catalogue import portuguese

Language = Literal["pt", "en"]

_SPOKEN: ContextVar[Language] = ContextVar("language", default="en")
_AS_IN_1987: ContextVar[bool] = ContextVar("as_in_1987", default=False)


class Phrase:
    """A phrase has the same words in both languages.

    Only the 1987 screens write out both in the code.

    `pt` may be a function, so that a run in English never opens the catalogue.
    """

    def __init__(self, en: str, pt: str | Callable[[], str]) -> None:
        self.en, self._pt = en, pt

    @property
    def pt(self) -> str:
        return self._pt if isinstance(self._pt, str) else self._pt()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Phrase) and self.en == other.en

    def __hash__(self) -> int:
        return hash(self.en)

    def __repr__(self) -> str:
        return f"Phrase({self.en!r}, {self.pt!r})"

    def __reduce__(self) -> tuple[object, ...]:
        return Phrase, (self.en, self.pt)  # pickle cannot keep a function

    def filled(self, **values: object) -> "Phrase":
        """Fill in the {fields}. A value that is a phrase gives each language its own words."""
        english = _Filler("en").vformat(self.en, (), values)
        return Phrase(english, lambda: _in_portuguese(self.pt, values) or english)

    def changed(self, change: Callable[[str], str]) -> "Phrase":
        """Make the same change to each language."""
        return Phrase(change(self.en), lambda: change(self.pt))

    def padded(self, width: int, after: str = "") -> "Phrase":
        return self.changed(lambda text: text.ljust(width) + after)

    def at(self, place: "Words") -> "Phrase":
        """Lead these words with the file, line or point that they are about."""
        return joined([place, self], ": ")

    def as_in_1987(self) -> "Phrase":
        """Strip the accents, since the 1987 screens had none.

        A word that the English has too is the user's own, such as a file's name, and stays.
        """
        own = set(re.findall(r"\w+", self.en))
        bare = re.sub(
            r"\w+", lambda word: word[0] if word[0] in own else unaccented(word[0]), self.pt
        )
        return Phrase(self.en, bare)


class _Plural(Phrase):
    """This message takes its form from `count`. In both languages, only 1 is singular."""

    def __init__(self, singular: str, plural: str) -> None:
        self._forms = (
            Phrase(singular, lambda: portuguese(singular) or singular),
            Phrase(plural, lambda: portuguese(singular, form=1) or plural),
        )
        super().__init__(plural, lambda: self._forms[1].pt)

    def filled(self, **values: object) -> Phrase:
        singular, plural = self._forms
        return (singular if values["count"] == 1 else plural).filled(**values)


Words = Phrase | str  # a name or a formula is the same in both languages
Notify = Callable[[Phrase], None]  # hears of what was assumed or left out


def _(message: str, /, **values: object) -> Phrase:
    """Take a message from the catalogue.

    Give the values of its {fields} here, or later to `filled`.
    """
    return pgettext("", message, **values)


def pgettext(context: str, message: str, /, **values: object) -> Phrase:
    """Take a message whose English has more than one translation, by its context."""
    phrase = Phrase(message, lambda: portuguese(message, context) or message)
    return phrase.filled(**values) if values else phrase


def ngettext(singular: str, plural: str, /, **values: object) -> Phrase:
    """Take a message in the form that suits the value called `count`."""
    phrase = _Plural(singular, plural)
    return phrase.filled(**values) if values else phrase


@contextmanager
def speaking(language: Language, as_in_1987: bool = False) -> Iterator[None]:
    language_token, accents_token = _SPOKEN.set(language), _AS_IN_1987.set(as_in_1987)
    try:
        yield
    finally:
        _SPOKEN.reset(language_token)
        _AS_IN_1987.reset(accents_token)


def switch_to(language: Language) -> None:
    """Change the language for the rest of the `speaking` block that this is called in."""
    _SPOKEN.set(language)


def spoken() -> Language:
    return _SPOKEN.get()


def say(words: Words, /, **values: object) -> str:
    """Give the words in the language being spoken, with their {fields} filled in."""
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
        lambda: separator.join(phrase.pt for phrase in phrases),
    )


def first_few(
    parts: Sequence[Words], most: int = 5, total: int | None = None, separator: str = ", "
) -> Phrase:
    """List the first few parts, and count the rest.

    Give the `total` if `parts` are only the first.
    """
    listed, rest = joined(parts[:most], separator), (total or len(parts)) - most
    return _("{listed} and {count} more", listed=listed, count=rest) if rest > 0 else listed


def unaccented(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))


def _in_portuguese(template: str, values: Mapping[str, object]) -> str | None:
    """Give the translation.

    It is None if an edit of the catalogue has spoilt one of its {fields}.
    """
    try:
        return _Filler("pt").vformat(template, (), values)
    except (LookupError, ValueError, AttributeError):
        return None


class _Filler(Formatter):
    def __init__(self, language: Language) -> None:
        self._language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Phrase):
            value = getattr(value, self._language)
        text = format(value, format_spec)
        if self._language == "pt" and "," in format_spec:  # 100,000 is 100.000
            return text.translate(str.maketrans(",.", ".,"))
        return text
