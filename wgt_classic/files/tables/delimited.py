"""Delimited text as people save it: finding the separator, and splitting by it."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from wgt_classic.errors import WgtError
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.grid import Grid, Record, too_large
from wgt_classic.files.text import Reading, line_place, lines

_DELIMITERS = "\t;|, "  # on equal evidence, the earlier one wins
_LONGEST_LINE = 200_000
_SEP = r'"?sep=([^"\r\n])'
# Excel's hint, a Markdown fence, and the rule under a Markdown table's header.
_MARKUP = re.compile(rf"{_SEP}.*|\s*(```|~~~).*|\s*\|?(\s*:?-+:?\s*\|)+\s*:?-*:?\s*", re.IGNORECASE)


def delimited_grid(text: str, reading: Reading) -> Grid:
    delimiter = _delimiter(text)
    return Grid(_records(text, delimiter), reading, delimiter)


def _lines(text: str) -> Iterator[str]:
    for number, line in enumerate(lines(text), start=1):
        if len(line) > _LONGEST_LINE:
            raise too_large().at(line_place(number))
        yield "" if len(line) < 20_000 and _MARKUP.fullmatch(line) else line


def _delimiter(text: str) -> str:
    """The one that a `sep=` line names, or else the one that yields the most numbers."""
    if named := re.match(_SEP, text, re.IGNORECASE):
        return named[1]
    sample = [line[:2000].strip(" ") for line in islice(filter(str.strip, _lines(text)), 100)]

    def numbers_found(delimiter: str) -> int:
        readers = (csv.reader([row], delimiter=delimiter, skipinitialspace=True) for row in sample)
        return sum(_numbers_in(next(reader)) for reader in readers)

    # Names may hold commas and spaces, so those are the last resort.
    for group in (_DELIMITERS[:-1], _DELIMITERS[-1]):
        used = [each for each in group if 2 * sum(each in line for line in sample) >= len(sample)]
        best = max(used, key=numbers_found, default=None)
        if best and 2 * numbers_found(best) > numbers_found(" "):
            return best
    return max(
        _DELIMITERS,
        key=lambda each: (numbers_found(each), each in "".join(sample).replace(" ", "")),
    )


def _records(text: str, delimiter: str) -> Iterator[Record]:
    spanned: list[str] = []

    def fed() -> Iterator[str]:
        for line in _lines(text):
            spanned.append(line.strip() if delimiter == " " else line)
            yield spanned[-1] + "\n"
        if spanned:  # the reader asks for more in the middle of a record
            raise csv.Error

    line = 1
    try:
        for record in csv.reader(fed(), delimiter=delimiter, skipinitialspace=True):
            if len(spanned) > 1 and _swallows_rows(record, spanned, delimiter):
                raise WgtError(
                    "a quotation mark is left open, and swallows the rows as far as line "
                    f"{line + len(spanned) - 1}: close it or remove it",
                    "ha aspas sem fechamento, que engolem os dados ate a linha "
                    f"{line + len(spanned) - 1}: feche-as ou remova-as",
                ).at(line_place(line))
            yield line, record
            line += len(spanned)
            spanned.clear()
    except csv.Error:
        raise WgtError(
            "a quotation mark is never closed: close it or remove it",
            "ha aspas sem fechamento: feche-as ou remova-as",
        ).at(line_place(line)) from None


def _swallows_rows(record: list[str], spanned: list[str], delimiter: str) -> bool:
    """A cell may hold a line break, as an address does. Lines that could be rows are no cell."""
    try:
        next(csv.reader(spanned, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return True  # what closed the quote was the start of another
    numbers, width = _numbers_in(record), sum(map(bool, record))
    split = [line.replace('"', "").split(delimiter) for line in spanned]
    rows = sum(len(each) >= width - 1 and _numbers_in(each) >= max(numbers, 1) for each in split)
    return rows > bool(numbers)


def _numbers_in(texts: list[str]) -> int:
    return sum(cells.classify(cells.trimmed(text))[1] > cells.TEXT for text in texts)
