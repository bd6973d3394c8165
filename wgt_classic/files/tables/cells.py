"""One cell of a spreadsheet: is it a number, and what does its point or comma mean?"""

import math
import re
import unicodedata

from wgt_classic.errors import printable
from wgt_classic.files.tables.headings import unaccented

# What a cell is, and what it tells about the file's decimal mark.
BLANK, TEXT, UNMARKED, POINT, COMMA, MAYBE_POINT, MAYBE_COMMA = range(7)

_PLAIN = re.compile(r"[+-]?(?=[.,]?[0-9])[0-9]*([.,]?)[0-9]*(?:[eE][+-]?[0-9]+)?")
_EITHER_WAY = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(
    r"([+-]?[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]*))?"
)
_CURRENCY = re.compile(r"^(?:R\$|US\$|[$€£]) *| *[$€£]$")
_LOOKALIKES = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2019": "'"})
_NO_LIMIT = re.compile(
    r"|any|inf|infinity|infinit[oa]|∞|unlimited|no limit|ilimitad[oa]s?|sem limite|sin limite"
)
_FORMULA_STARTS = ("=", "+", "-", "@")


def classify(cell: str) -> tuple[float, int]:
    """The value and the kind. A number that reads either way, like 1.234, is given as a decimal."""
    if not cell:
        return math.nan, BLANK
    if not (match := _PLAIN.fullmatch(cell)):
        cell = _bare(cell)
        if not (match := _PLAIN.fullmatch(cell)):
            return _grouped(cell)
    value = float(cell.replace(",", "."))
    if not match[1]:
        return value, UNMARKED
    if _EITHER_WAY.fullmatch(cell):
        return value, MAYBE_POINT if match[1] == "." else MAYBE_COMMA
    return value, POINT if match[1] == "." else COMMA


def trimmed(cell: str) -> str:
    return cell.strip().strip("\u200b\ufeff")


def is_money(cell: str) -> bool:
    return bool(_CURRENCY.search(cell))


def is_dash(cell: str) -> bool:
    """As accountants write 0."""
    return _bare(cell) in ("-", "--", "\u2013", "\u2014")


def is_no_limit(cell: str) -> bool:
    return bool(_NO_LIMIT.fullmatch(key(cell)))


def label(cell: str) -> str:
    return printable(unicodedata.normalize("NFC", unguarded(cell)))


def key(text: str) -> str:
    """The same for any two spellings of one label: São João and SAO  JOAO, or 007 and 7.0."""
    if number := re.fullmatch(r"0*([0-9]+)(?:[.,]0{1,2})?", text):
        return number[1]
    return " ".join(unaccented(text).casefold().replace("_", " ").split())


def _bare(cell: str) -> str:
    return _CURRENCY.sub("", cell.translate(_LOOKALIKES))


def _grouped(cell: str) -> tuple[float, int]:
    if not (match := _GROUPED.fullmatch(cell)):
        return math.nan, TEXT
    whole, separator, mark, fraction = match.groups()
    value = float(f"{whole.replace(separator, '')}.{fraction or 0}")
    if mark == "." or separator == ",":
        return value, POINT
    return value, COMMA if mark == "," or separator == "." else UNMARKED


def guarded(text: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return f"'{text}" if text.lstrip("' ").startswith(_FORMULA_STARTS) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and guarded(text) != text else text
