"""Any text as LaTeX that pdflatex compiles, with no package and in any font encoding."""

import re
import unicodedata

from wgt_classic.common.errors import printable

_ESCAPES = (
    {char: f"\\{char}" for char in "&%$#_{}"}
    # At the start of a row, these would be taken for options of the \\ before it.
    | {char: f"{{{char}}}" for char in "[*"}
    | {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "`": r"\textasciigrave{}",
        '"': r"\texttt{\char34}",
    }
)
# What LaTeX reads as it stands: most of Latin-1's letters, and some common signs.
_KNOWN = re.compile("[ -~À-ÏÑ-Ýß-ïñ-ýÿŁłŒœªº°§·£€…\u0131\u2013\u2014\u2018\u2019\u201c\u201d]")
_ACCENTS = {
    "\u0300": "`",
    "\u0301": "'",
    "\u0302": "^",
    "\u0303": "~",
    "\u0304": "=",
    "\u0306": "u",
    "\u0307": ".",
    "\u0308": '"',
    "\u030a": "r",
    "\u030b": "H",
    "\u030c": "v",
    "\u0323": "d",
    "\u0327": "c",
}
_LONGEST_WORD = 24  # a longer one, which a file's name may be, can break anywhere


def latex_text(text: str) -> str:
    words = unicodedata.normalize("NFC", printable(text)).split(" ")
    # Two hyphens, quotes or commas together would be set as one sign.
    return re.sub(r"([-',])(?=\1)", r"\1{}", " ".join(map(_word, words)))


def set_length(text: str) -> float:
    """Estimate how wide a text is on the page, in digits."""
    return sum(map(_width, unicodedata.normalize("NFC", text)))


def _width(char: str) -> float:
    if "U+" in _character(char):
        return 11
    if char.isupper() or char in "mw%#&+":
        return 1.5
    return 0.6 if char in " .,:-il" else 1


def _word(word: str) -> str:
    between = r"\hspace{0pt plus 1pt}" if set_length(word) > _LONGEST_WORD else ""
    return between.join(map(_character, word))


def _character(char: str) -> str:
    """A letter of another script has no font here, so its number in Unicode stands for it."""
    if _KNOWN.match(char):
        return _ESCAPES.get(char, char)
    letter, *marks = list(unicodedata.normalize("NFD", char))
    if not (letter.isascii() and letter.isalpha()):
        return f"{{[}}U+{ord(char):04X}]"
    for mark in filter(_ACCENTS.__contains__, marks):
        letter = f"\\{_ACCENTS[mark]}{{{letter}}}"
    return letter
