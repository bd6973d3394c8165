"""What the text formats share: decoding, lines, and the choices that a reader may need."""

import codecs
import re
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from wgt_classic.errors import Phrase, WgtError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_LINE = re.compile(r"([^\r\n]*)(?:\r*\n|\r|$)")

Decimal = Literal["point", "comma"]
Notify = Callable[[Phrase], None]


def warn(notice: Phrase) -> None:
    warnings.warn(notice.en, stacklevel=2)


@dataclass(frozen=True)
class Reading:
    """How to read. `notify` hears of whatever is assumed, renumbered or left out."""

    decimal: Decimal | None = None  # settles a number such as 1.234 in delimited text
    rounded: bool = False  # calculated distances as whole numbers, as TSPLIB has them
    notify: Notify = warn


def workbook_error() -> WgtError:
    return WgtError(
        "this is a spreadsheet workbook: open it, save it as CSV, and give that file",
        "esta e uma planilha: abra-a, salve como CSV e use esse arquivo",
    )


def decode(data: bytes) -> str:
    if data.startswith(_WORKBOOKS):
        raise workbook_error()
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:200]:
        encoding = "utf-16-be" if data[:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"
    # Only names can differ between code pages, so falling back cannot misread a figure.
    for candidate in [encoding] if encoding else ["utf-8", "cp1252", "latin-1"]:
        try:
            text = data.decode(candidate)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").rstrip("\x1a")
    raise WgtError(
        "this is not text in UTF-8, UTF-16 or Windows-1252",
        "nao e um texto em UTF-8, UTF-16 ou Windows-1252",
    )


def lines(text: str) -> Iterator[str]:
    """One at a time, so that an oversized table is refused before it is all split."""
    return (match[1] for match in _LINE.finditer(text) if match[0])


def line_place(line: int, column: int | None = None) -> Phrase:
    if column is None:
        return Phrase(f"line {line}", f"linha {line}")
    return Phrase(f"line {line}, column {column + 1}", f"linha {line}, coluna {column + 1}")
