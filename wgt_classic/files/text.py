"""What the text formats share: decoding, lines, and the choices that a reader may need."""

import codecs
import re
import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, get_args

from wgt_classic.distancias import check_matrix
from wgt_classic.errors import WgtError, quoted
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats, Quantity
from wgt_classic.tuned.distancias import calcula
from wgt_classic.xyp import Xyp

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE = re.compile(r"([^\r\n]*)(?:\r*\n|\r|$)")

Decimal = Literal["point", "comma"]
Symmetric = Literal["mean", "max"]
Notify = Callable[[Phrase], None]

ROLES = "name", "x", "y", "lat", "lon", "demand", "capacity", "fixed", "variable", "available"
DETOUR = Quantity(Phrase("detour factor", "fator de desvio"), "positive")


def warn(notice: Phrase) -> None:
    warnings.warn(notice.en, stacklevel=2)


@dataclass(frozen=True)
class Reading:
    """How to read. `notify` hears of whatever is assumed, renumbered or left out."""

    decimal: Decimal | None = None  # settles a number such as 1.234 in delimited text
    rounded: bool = False  # calculated distances as whole numbers, as TSPLIB has them
    notify: Notify = warn
    columns: Mapping[str, str] = field(default_factory=dict)  # a heading for each of these roles
    sheets: tuple[str, ...] = ()
    detour: float = 1.0  # multiplies calculated distances
    symmetric: Symmetric | None = None
    supplied: frozenset[str] = frozenset()  # a fleet's roles that options give instead

    def __post_init__(self) -> None:
        DETOUR.check(self.detour)
        if self.symmetric not in (None, *get_args(Symmetric)):
            raise WgtError("symmetric is mean or max", "symmetric e mean ou max")
        for role in self.columns.keys() - ROLES:
            raise WgtError(
                f"--columns: {quoted(role)} is none of the roles {', '.join(ROLES)}",
                f"--columns: {quoted(role)} nao e um dos papeis {', '.join(ROLES)}",
            )

    @property
    def adjusts(self) -> bool:
        return self.rounded or self.detour != 1

    def calculated(self, xyp: Xyp) -> Floats:
        return check_matrix(calcula(xyp, self.detour, self.rounded))


def decode(data: bytes) -> str:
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
