"""One cell of a table: is it a number, and what could its point or comma mean?"""

import math
import re
import unicodedata
from typing import NamedTuple

from wgt_classic.common.errors import printable
from wgt_classic.common.language import unaccented
from wgt_classic.files.tables import units

# The form of a cell. Plain numbers, not an enum: a matrix has millions of them.
BLANK = 0
TEXT = 1
WITH_UNIT = 2  # 525 kg
UNMARKED = 3  # 800, or any number that a workbook holds as a number
POINT = 4  # 2.5 or 1,200,000: the decimal mark can only be a point
COMMA = 5  # 2,5 or 1.200,00
MAYBE_POINT = 6  # 1.200: a decimal, or twelve hundred
MAYBE_COMMA = 7  # 1,200

_PLAIN = re.compile(r"[+-]?(?=[.,]?[0-9])[0-9]*([.,]?)[0-9]*(?:[eE][+-]?[0-9]+)?")
_EITHER_WAY = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(
    r"""(?P<whole> [+-]?[1-9][0-9]{0,2}
                   (?P<separator>[.,'\ ]) [0-9]{3}
                   (?: (?P=separator) [0-9]{3} )* )
        (?: (?!(?P=separator)) (?P<mark>[.,]) (?P<fraction>[0-9]*) )?""",
    re.VERBOSE,
)
_NUMBER_AND_UNIT = re.compile(r"(.*?[0-9][ $€£]*?) ?/? ?([a-z]+3?)\.?")
_CURRENCY = re.compile(r"^(?:R\$|US\$|[$€£]) *| *[$€£]$")
_LOOKALIKES = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2019": "'"})
_ERROR = re.compile(r"#([^\sa-z]+([!?]|/[^\sa-z]+)|NV|ERROR|Err:\d+)")
CLOCK = re.compile(r"\b[0-2]?\d(:[0-5]\d|h\b|h[0-5]\d| ?[ap]m\b)", re.IGNORECASE)
_NO_LIMIT = re.compile(
    r"|any|inf|infinity|infinit[oa]|∞|unlimited|no limit|ilimitad[oa]s?|sem limite|sin limite"
)
_IN_SERVICE = "active|ac?tiv[oa]|available|disponivel|disponible"
_OUT_OF_SERVICE = f"(in|un|not? |nao )({_IN_SERVICE})"
_YES = re.compile(f"yes|y|sim|si|s|true|verdadeiro|verdadero|{_IN_SERVICE}")
_NO = re.compile(f"no|n|nao|false|falso|{_OUT_OF_SERVICE}")
# A spreadsheet that splits at semicolons starts a new cell after each one.
_FORMULA_START = re.compile(r"(^|[;\t])(?=[' ]*[=+\-@])")
_GUARD = re.compile(r"(^|[;\t])'(?=[' ]*[=+\-@])")


class Figure(NamedTuple):
    value: float
    form: int
    unit: units.Unit | None = None


def classify(cell: str) -> tuple[float, int]:
    """Give the value and the form.

    A number that reads either way, like 1.234, is given as a decimal.
    """
    value, form = _number(cell)
    if form == TEXT and read_figure(cell).unit:
        return math.nan, WITH_UNIT
    return value, form


def read_figure(cell: str) -> Figure:
    """Classify a cell that may have a unit: "525 kg" gives its number, with "kg" beside it."""
    parts = _NUMBER_AND_UNIT.fullmatch(unaccented(cell).lower()) if len(cell) < 40 else None
    if parts and (unit := units.LOADS.get(parts[2]) or units.LENGTHS.get(parts[2])):
        value, form = _number(parts[1].upper().strip())
        if form >= UNMARKED:
            return Figure(value, form, unit)
    return Figure(*_number(cell))


def _number(cell: str) -> tuple[float, int]:
    if not cell:
        return math.nan, BLANK
    match = _PLAIN.fullmatch(cell)
    if not match:
        cell = _bare(cell)
        match = _PLAIN.fullmatch(cell)
    if not match:
        return _grouped(cell)
    value, mark = float(cell.replace(",", ".")), match[1]
    if not mark:
        return value, UNMARKED
    if _EITHER_WAY.fullmatch(cell):
        return value, MAYBE_POINT if mark == "." else MAYBE_COMMA
    return value, POINT if mark == "." else COMMA


def _grouped(cell: str) -> tuple[float, int]:
    """Read a number whose thousands are surely set apart, as in 1 200 or 1.200,50."""
    match = _GROUPED.fullmatch(cell)
    if not match:
        return math.nan, TEXT
    whole, separator, mark, fraction = match.groups()
    value = float(f"{whole.replace(separator, '')}.{fraction or 0}")
    if mark == "." or separator == ",":
        return value, POINT
    if mark == "," or separator == ".":
        return value, COMMA
    return value, UNMARKED


def _bare(cell: str) -> str:
    """Strip a money or degree sign."""
    return _CURRENCY.sub("", cell.translate(_LOOKALIKES)).removesuffix("°")


def trimmed(cell: str) -> str:
    return cell.strip().strip("\u200b\ufeff")


def is_money(cell: str) -> bool:
    return bool(_CURRENCY.search(cell))


def is_dash(cell: str) -> bool:
    """Whether the cell is a dash, which is how accountants write 0."""
    return _bare(cell) in ("-", "--", "\u2013", "\u2014")


def is_error(cell: str) -> bool:
    """Whether the cell shows a formula that failed, such as #DIV/0!, #¡REF! or #N/DISP."""
    return bool(_ERROR.fullmatch(cell))


def is_clock(cell: str) -> bool:
    """A time of day is written as 07:00, 7h30 or 7 pm."""
    return bool(CLOCK.search(cell))


def is_no_limit(cell: str) -> bool:
    return bool(_NO_LIMIT.fullmatch(key(cell)))


def is_yes(cell: str) -> bool:
    return bool(_YES.fullmatch(key(cell)))


def is_no(cell: str) -> bool:
    return bool(_NO.fullmatch(key(cell)))


def is_status(cell: str) -> bool:
    return bool(re.fullmatch(f"{_IN_SERVICE}|{_OUT_OF_SERVICE}", key(cell)))


def label(cell: str) -> str:
    return printable(unicodedata.normalize("NFC", cell))


def key(text: str) -> str:
    """Give one key to two spellings of a label: São João and SAO JOAO, or 007 and 7.0."""
    if number := re.fullmatch(r"0*([0-9]+)(?:[.,]0{1,2})?", text):
        return number[1]
    return " ".join(unaccented(text).casefold().replace("_", " ").split())


def guarded(text: str) -> str:
    """Put an apostrophe before anything that a spreadsheet would run as a formula."""
    return _FORMULA_START.sub(r"\1'", text)


def unguarded(text: str) -> str:
    return _GUARD.sub(r"\1", text)
