"""What the readers share: decoding, lines, and the names of places in a file."""

import codecs
import re
from collections.abc import Iterator

from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import Phrase, _

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE = re.compile(r"([^\r\n]*)(?:\r*\n|\r|$)")


def decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    # UTF-16 has a zero byte in every digit and line end. A stray one is no sign of it.
    if encoding is None and b"\0" in data[:200] and data.count(0) > data.count(b"\n"):
        encoding = "utf-16-be" if data[:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"
    # Only names can differ between code pages, so falling back cannot misread a figure.
    for candidate in [encoding] if encoding else ["utf-8", "cp1252", "latin-1"]:
        try:
            text = data.decode(candidate)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").rstrip("\x1a")
    raise WgtError(_("this is not text in UTF-8, UTF-16 or Windows-1252"))


def lines(text: str) -> Iterator[str]:
    """Give one line at a time, so that an oversized table is refused before it is all split."""
    return (match[1] for match in _LINE.finditer(text) if match[0])


def line_place(line: int, column: int | None = None) -> Phrase:
    if column is None:
        return _("line {line}", line=line)
    return _("line {line}, column {column}", line=line, column=column + 1)


def sheet_place(name: str) -> Phrase:
    return _("sheet {name}", name=quoted(name))
