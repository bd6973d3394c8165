"""Check a VRPLIB text line by line, then have `vrplib` parse it.

The package alone would drop node numbers unread, stop at any "EOF" inside a comment, give no
line numbers, and refuse most of TSPLIB's matrix layouts.
"""

import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from wgt_classic.common.errors import WgtError, quoted
from wgt_classic.common.language import _
from wgt_classic.common.reals import Floats, parse_number
from wgt_classic.files.instances import keywords
from wgt_classic.files.instances.keywords import (
    FLAT_SECTIONS,
    KIND_LISTS,
    ROW_WIDTHS,
    VEHICLE_FIELDS,
)
from wgt_classic.files.text import line_place, lines
from wgt_classic.frota import MAX_TYPES
from wgt_classic.xyp import MAX_POINTS, check_point_count

_MOST_ROWS = MAX_TYPES * MAX_POINTS
_KEYWORD = re.compile(r"([A-Za-z][A-Za-z0-9_]*)\s*(?::\s*(.*))?")


def looks_like_vrplib(text: str) -> bool:
    return bool(re.search(r"^\s*(DIMENSION\s*:|[A-Z_]+_SECTION)", text[:4000], re.MULTILINE))


@dataclass
class _Scan:
    specifications: dict[str, str] = field(default_factory=dict)
    sections: dict[str, list[Floats]] = field(default_factory=dict)
    section: str | None = None
    values: int = 0

    def keyword(self, word: str, value: str) -> None:
        name = word.removesuffix("_SECTION")
        is_section = name != word
        name = keywords.SYNONYMS.get(name, name)
        self.section, self.values = None, 0
        if word in keywords.DESCRIPTIVE:
            return
        if name in self.specifications or name in self.sections:
            raise WgtError(_("{name} is given twice", name=name))
        if name in KIND_LISTS:
            self.section, self.sections[name] = name, []
            if value:
                self.add_figures(value)
        elif is_section and name in (*ROW_WIDTHS, *FLAT_SECTIONS):
            self.section, self.sections[name] = name, []
        elif word in keywords.WORDS:
            self.specifications[word] = re.sub("EOF|_SECTION", "?", value.upper())
        elif word in keywords.NUMBERS:
            number = _numbers([value]).item()
            if word in keywords.COUNTS and not (number.is_integer() and number >= 0):
                raise WgtError(_("{word} must be a whole number", word=word))
            if word == "DIMENSION":
                check_point_count(int(number))
            self.specifications[word] = repr(number)
        else:
            raise keywords.refusal_of(word)

    def add_figures(self, line: str) -> None:
        if self.section is None:
            raise WgtError(
                _("{line} is neither a KEY: VALUE line nor inside a section", line=quoted(line))
            )
        rows = self.sections[self.section]
        most = MAX_POINTS**2 if self.section == "EDGE_WEIGHT" else 3 * _MOST_ROWS
        rows.append(_numbers(line.split(None, most + 1)[: most + 1]))
        self.values += len(rows[-1])
        if self.values > most:
            raise WgtError(
                _(
                    "{section}_SECTION is too long: the limit is {max_points} points",
                    section=self.section,
                    max_points=MAX_POINTS,
                )
            )
        width = ROW_WIDTHS.get(self.section)
        if width and len(rows[-1]) != 1 + width:
            raise WgtError(
                _(
                    "a row of {section}_SECTION has {expected} numbers, not {found}",
                    section=self.section,
                    expected=1 + width,
                    found=len(rows[-1]),
                )
            )


def scan(text: str) -> dict[str, Any]:
    """Give `vrplib`'s dictionary, but with the flat sections as the numbers of the file.

    `first_node` is added: 0 or 1, the number that the file gives to its first node.
    """
    from vrplib.parse import parse_vrplib

    found = _Scan()
    for number, line in enumerate(map(str.strip, lines(text)), start=1):
        if line.upper() == "EOF":
            break
        if not line or line.startswith("#"):
            continue
        try:  # not errors_at, which would name every sound line of a large matrix
            if keyword := _KEYWORD.fullmatch(line):
                found.keyword(keyword[1].upper(), keyword[2] or "")
            else:
                found.add_figures(line)
        except WgtError as error:
            raise error.at(line_place(number)) from None
    flat = {
        name.lower(): np.concatenate([[], *found.sections.pop(name)])
        for name in (*FLAT_SECTIONS, *KIND_LISTS)
        if name in found.sections
    }
    clean = [f"{key}: {' '.join(value.split())}" for key, value in found.specifications.items()]
    first_node = _first_number(found.sections.get("DEMAND", []))
    for name, rows in found.sections.items():
        first = _first_number(rows) if name in VEHICLE_FIELDS else first_node
        clean.append(f"{name}_SECTION")
        clean += [" ".join(map(repr, row)) for row in _in_order(name, rows, first)]
    instance: dict[str, Any] = parse_vrplib("\n".join(clean), compute_edge_weights=False)
    return instance | flat | {"first_node": first_node}


def _first_number(rows: list[Floats]) -> int:
    return 0 if any(row[0] == 0 for row in rows) else 1


def _in_order(name: str, rows: list[Floats], first: int) -> list[list[float]]:
    ordered: list[list[float]] = sorted(row.tolist() for row in rows)
    numbers = [row[0] for row in ordered]
    if not rows or numbers != list(range(first, first + len(rows))):
        missing = min(set(range(first, first + len(rows) + 1)) - set(numbers))
        series = f"{first}, {first + 1}, {first + 2}..."
        raise WgtError(
            _(
                "{name}_SECTION must number its rows {series}, but {missing} is missing",
                name=name,
                series=series,
                missing=missing,
            )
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
                _("{word}: a VRPLIB number has a decimal point and no commas", word=quoted(word))
            )
    return np.array([parse_number(word) for word in words])
