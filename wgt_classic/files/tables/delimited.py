"""Delimited text as people save it: finding the separator, and splitting by it."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from wgt_classic.common.errors import WgtError
from wgt_classic.common.language import _
from wgt_classic.files.tables import cells
from wgt_classic.files.tables.grid import MOST_COLUMNS, Grid, Record, filled_rows, too_large
from wgt_classic.files.text import line_place, lines

_DELIMITERS = "\t;|, "  # on equal evidence, the earlier one wins
_LONGEST_LINE = 200_000
_SEP = r'"?sep=([^"\r\n])'
# Excel's hint, a Markdown fence, and the rule under a Markdown table's header.
_MARKUP = re.compile(rf"{_SEP}.*|\s*(```|~~~).*|\s*\|?(\s*:?-+:?\s*\|)+\s*:?-*:?\s*", re.IGNORECASE)


def delimited_grid(text: str, most_rows: int | None = None) -> Grid:
    delimiter = _delimiter(text)
    rows = filled_rows(_records(text, delimiter), most_rows)
    if not rows:
        raise WgtError(_("the file is empty"))
    margin = min(len(row.joined) - len(row.joined.lstrip("\0")) for row in rows)
    columns = range(margin, margin + MOST_COLUMNS)
    return Grid([row.after(margin) for row in rows], columns, delimiter)


def _lines(text: str) -> Iterator[str]:
    for number, line in enumerate(lines(text), start=1):
        if len(line) > _LONGEST_LINE:
            raise too_large().at(line_place(number))
        yield "" if len(line) < 20_000 and _MARKUP.fullmatch(line) else line


def _delimiter(text: str) -> str:
    """Choose the delimiter of a `sep=` line, or else the one that yields the most numbers."""
    if named := re.match(_SEP, text, re.IGNORECASE):
        return named[1]
    sample = [line[:2000].strip(" ") for line in islice(filter(str.strip, _lines(text)), 100)]

    def numbers_found(delimiter: str) -> int:
        readers = (csv.reader([row], delimiter=delimiter, skipinitialspace=True) for row in sample)
        return sum(_numbers_in(next(reader)) for reader in readers)

    def is_in_most_lines(delimiter: str) -> bool:
        return 2 * sum(delimiter in line for line in sample) >= len(sample)

    # Names hold spaces, so another delimiter wins unless spaces yield twice the numbers.
    for group in (_DELIMITERS[:-1], " "):
        best = max(filter(is_in_most_lines, group), key=numbers_found, default=None)
        if best and 2 * numbers_found(best) > numbers_found(" "):
            return best
    present = "".join(sample).replace(" ", "")
    return max(_DELIMITERS, key=lambda each: (numbers_found(each), each in present))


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
                last = line + len(spanned) - 1
                fault = _(
                    "a quotation mark is left open, so the rows as far as line {last} are read as "
                    "one cell",
                    last=last,
                )
                raise WgtError(fault).at(line_place(line))
            yield line, record
            line += len(spanned)
            spanned.clear()
    except csv.Error:
        raise WgtError(_("a quotation mark is never closed")).at(line_place(line)) from None


def _swallows_rows(record: list[str], spanned: list[str], delimiter: str) -> bool:
    """Whether a quoted cell has swallowed lines that could be rows.

    A mere line break, as in an address, is allowed.
    """
    try:
        next(csv.reader(spanned, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return True  # what closed the quote was the start of another
    numbers, width = _numbers_in(record), sum(map(bool, record))
    like_rows = 0
    for line in spanned:
        texts = line.replace('"', "").split(delimiter)
        if len(texts) >= width - 1 and _numbers_in(texts) >= max(numbers, 1):
            like_rows += 1
    own_rows = 1 if numbers else 0  # one of the lines holds the record's own figures
    return like_rows > own_rows


def _numbers_in(texts: list[str]) -> int:
    return sum(cells.classify(cells.trimmed(text))[1] > cells.TEXT for text in texts)
