"""Check a VRPLIB text line by line, then have `vrplib` parse it.

The package alone would drop node numbers unread, stop at any "EOF" inside a comment, give no
line numbers, and refuse most of TSPLIB's matrix layouts.
"""

import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.text import line_place, lines
from wgt_classic.frota import MAX_TYPES
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats, parse_number
from wgt_classic.xyp import MAX_POINTS, check_point_count

_DESCRIPTIVE = {"NAME", "COMMENT", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE", "BEST_KNOWN"}
_WORDS = {"TYPE", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT"}
VEHICLE_FIELDS = ("CAPACITY", "VEHICLES_FIXED_COST", "VEHICLES_UNIT_DISTANCE_COST")
_NUMBERS = {"DIMENSION", "VEHICLES", "DISTANCE", "SERVICE_TIME", *VEHICLE_FIELDS}
# The sections of numbered rows, and how many values follow each row's number.
_WIDTHS = {"NODE_COORD": 2, "DISPLAY_DATA": 2} | dict.fromkeys(
    ("DEMAND", "SERVICE_TIME", *VEHICLE_FIELDS), 1
)
_MOST_ROWS = MAX_TYPES * MAX_POINTS
_UNMODELLED = {
    "TIME_WINDOW": Phrase("time windows", "janelas de tempo"),
    "BACKHAUL": Phrase("backhauls", "coletas no retorno"),
    "VEHICLES_DEPOT": Phrase("several depots", "varios depositos"),
}
_KEYWORD = re.compile(r"([A-Za-z][A-Za-z0-9_]*)\s*(?::\s*(.*))?")


def looks_like_vrplib(text: str) -> bool:
    return bool(re.search(r"^\s*(DIMENSION\s*:|[A-Z_]+_SECTION)", text[:4000], re.MULTILINE))


def unmodelled(what: str, meaning: Phrase | None = None) -> WgtError:
    en, pt = (f" ({words})" for words in meaning) if meaning else ("", "")
    return WgtError(f"WGT does not model {what}{en}", f"o WGT nao modela {what}{pt}")


@dataclass
class _Scan:
    specifications: dict[str, str] = field(default_factory=dict)
    sections: dict[str, list[Floats]] = field(default_factory=dict)
    section: str | None = None
    values: int = 0

    def keyword(self, word: str, value: str) -> None:
        name = word.removesuffix("_SECTION")
        self.section, self.values = None, 0
        if word in _DESCRIPTIVE:
            return
        if name in self.specifications or name in self.sections:
            raise WgtError(f"{name} is given twice", f"{name} aparece duas vezes")
        if name != word and name in (*_WIDTHS, "DEPOT", "EDGE_WEIGHT"):
            self.section, self.sections[name] = name, []
        elif word in _WORDS:
            self.specifications[word] = re.sub("EOF|_SECTION", "?", value.upper())
        elif word in _NUMBERS:
            number = _numbers([value]).item()
            if word in ("DIMENSION", "VEHICLES") and not (number.is_integer() and number >= 0):
                raise WgtError(f"{word} must be a whole number", f"{word} deve ser inteiro")
            if word == "DIMENSION":
                check_point_count(int(number))
            self.specifications[word] = repr(number)
        else:
            raise unmodelled(word[:40], _UNMODELLED.get(name))

    def figures(self, line: str) -> None:
        if self.section is None:
            raise WgtError(
                f"{quoted(line)} is neither a KEY: VALUE line nor inside a section",
                f"{quoted(line)} nao e uma linha CHAVE: VALOR nem esta numa secao",
            )
        rows = self.sections[self.section]
        most = MAX_POINTS**2 if self.section == "EDGE_WEIGHT" else 3 * _MOST_ROWS
        rows.append(_numbers(line.split(None, most + 1)[: most + 1]))
        self.values += len(rows[-1])
        if self.values > most:
            raise WgtError(
                f"{self.section}_SECTION is too long: the limit is {MAX_POINTS} points",
                f"{self.section}_SECTION e longa demais: o limite e {MAX_POINTS} pontos",
            )
        width = _WIDTHS.get(self.section)
        if width and len(rows[-1]) != 1 + width:
            raise WgtError(
                f"a row of {self.section}_SECTION has {1 + width} numbers, not {len(rows[-1])}",
                f"uma linha de {self.section}_SECTION tem {1 + width} numeros, nao {len(rows[-1])}",
            )


def scan(text: str) -> dict[str, Any]:
    """`vrplib`'s dictionary, but with `edge_weight` and `depot` as the flat numbers of the file."""
    from vrplib.parse import parse_vrplib

    found = _Scan()
    for number, line in enumerate(map(str.strip, lines(text)), start=1):
        if line.upper() == "EOF":
            break
        if not line or line.startswith("#"):
            continue
        try:
            if keyword := _KEYWORD.fullmatch(line):
                found.keyword(keyword[1].upper(), keyword[2] or "")
            else:
                found.figures(line)
        except WgtError as error:
            raise error.at(line_place(number)) from None
    flat = {
        name.lower(): np.concatenate([[], *found.sections.pop(name)])
        for name in ("EDGE_WEIGHT", "DEPOT")
        if name in found.sections
    }
    clean = [f"{key}: {' '.join(value.split())}" for key, value in found.specifications.items()]
    for name, rows in found.sections.items():
        clean += [f"{name}_SECTION", *(" ".join(map(repr, row)) for row in _in_order(name, rows))]
    instance: dict[str, Any] = parse_vrplib("\n".join(clean), compute_edge_weights=False)
    return instance | flat


def _in_order(name: str, rows: list[Floats]) -> list[list[float]]:
    ordered: list[list[float]] = sorted(row.tolist() for row in rows)
    numbers = [row[0] for row in ordered]
    first = 0 if name in VEHICLE_FIELDS and numbers[:1] == [0] else 1
    if not rows or numbers != list(range(first, first + len(rows))):
        missing = min(set(range(1, len(rows) + 2)) - set(numbers))
        raise WgtError(
            f"{name}_SECTION must number its rows 1, 2, 3..., but {missing} is missing",
            f"{name}_SECTION deve numerar as linhas 1, 2, 3..., mas falta {missing}",
        )
    return ordered


def _numbers(words: list[str]) -> Floats:
    if not re.search("[^-+.0-9eE]", "".join(words)):
        try:
            return np.array(words, dtype=np.float64)
        except ValueError:
            pass
    for word in words:
        if "," in word:
            raise WgtError(
                f"{quoted(word)}: a VRPLIB number has a decimal point and no commas",
                f"{quoted(word)}: um numero VRPLIB tem ponto decimal e nenhuma virgula",
            )
    return np.array([parse_number(word) for word in words])
