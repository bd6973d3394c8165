"""Delimited text as people save it, made into rows of cells whose numbers can be trusted."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from wgt_classic.errors import Phrase, WgtError, quoted
from wgt_classic.files import cells
from wgt_classic.files.text import Reading, line_place, lines
from wgt_classic.reals import Floats, Ints
from wgt_classic.xyp import MAX_POINTS

_DELIMITERS = "\t;|, "  # on equal evidence, the earlier one wins
_MOST_CELLS = MAX_POINTS + 50  # along either side, with room for titles and labels
_LONGEST_LINE = 200_000
_TOTAL = re.compile(
    r"(^|\0)(grand )?(total|totals|totais|sum|soma)( geral)?:?($|\0)", re.IGNORECASE
)


@dataclass(frozen=True)
class Row:
    line: int
    joined: str  # one string instead of a list of them: a large matrix stays small
    values: Floats
    kinds: NDArray[np.int8]

    def __len__(self) -> int:
        return len(self.kinds)

    @property
    def cells(self) -> list[str]:
        return self.joined.split("\0")

    @property
    def numbers(self) -> int:
        return int((self.kinds > cells.TEXT).sum())

    @property
    def texts(self) -> int:
        return int((self.kinds == cells.TEXT).sum())

    def kind(self, column: int) -> int:
        return int(self.kinds[column]) if column < len(self) else cells.BLANK

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self) else ""

    def not_a_number(self, column: int) -> WgtError:
        shown = quoted(self.cell(column))
        error = WgtError(f"{shown} is not a number", f"{shown} nao e um numero")
        if self.kind(column) == cells.BLANK:
            error = WgtError("a number is missing", "falta um numero")
        return error.at(line_place(self.line, column))


class Grid:
    """The rows that hold anything, without their trailing empty cells."""

    def __init__(self, text: str, reading: Reading) -> None:
        self.reading = reading
        self.delimiter = _delimiter(text)
        self.rows: list[Row] = []
        for line, texts in _split(lines(text), self.delimiter):
            if len(self.rows) >= _MOST_CELLS or len(texts) > _MOST_CELLS:
                raise _too_large(line)
            values, kinds = zip(*map(cells.classify, texts), strict=True)
            self.rows.append(
                Row(line, "\0".join(texts), np.array(values), np.array(kinds, np.int8))
            )
        if self.rows and _TOTAL.search(self.rows[-1].joined):
            reading.notify(
                Phrase(
                    "this row of totals is left out; rename it if it is not one",
                    "esta linha de totais foi ignorada; mude seu nome se ela for um dado",
                ).at(line_place(self.rows.pop().line))
            )
        if not any(row.numbers for row in self.rows):
            raise WgtError(
                "no numbers found: separate the columns by comma, semicolon or tab",
                "nenhum numero encontrado: separe as colunas por virgula, ponto e virgula ou tab",
            )

    def numbers(self, picks: Sequence[tuple[Row, Ints]]) -> Floats:
        """The picked cells, row after row, with one decimal mark settled for them all."""
        values = np.concatenate([row.values[columns] for row, columns in picks])
        kinds = np.concatenate([row.kinds[columns] for row, columns in picks])
        present = {kind for kind in range(7) if (kinds == kind).any()}
        if present & {cells.MAYBE_POINT, cells.MAYBE_COMMA}:
            row, column = next(
                (row, int(columns[doubtful.argmax()]))
                for row, columns in picks
                if (doubtful := row.kinds[columns] >= cells.MAYBE_POINT).any()
            )
            decimal = self._decimal_mark(present, row, column)
            thousands = kinds == (cells.MAYBE_COMMA if decimal == "point" else cells.MAYBE_POINT)
            values[thousands] = np.rint(values[thousands] * 1000)
        return values

    def _decimal_mark(self, present: set[int], row: Row, column: int) -> str:
        if self.reading.decimal:
            return self.reading.decimal
        marks = present - {cells.WHOLE}
        if len(clues := marks & {cells.POINT, cells.COMMA}) == 1:
            return "point" if clues == {cells.POINT} else "comma"
        if marks == {cells.MAYBE_POINT} and self.delimiter in ", ":
            return "point"
        shown, place = row.cell(column), line_place(row.line, column)
        if marks == {cells.MAYBE_COMMA} and self.delimiter == ";":
            self.reading.notify(
                Phrase(
                    f"{shown} is read with a decimal comma; for thousands, use --decimal point",
                    f"{shown} foi lido com virgula decimal; se for milhar, use --decimal point",
                ).at(place)
            )
            return "comma"
        whole = re.sub("[.,]", "", shown)
        raise WgtError(
            f"{shown} is ambiguous: a decimal, or {whole} with a thousands separator? Write it as "
            f"{shown}0 or {whole}, or name the decimal mark with --decimal point or comma",
            f"{shown} e ambiguo: decimal, ou {whole} com separador de milhar? Escreva "
            f"{shown}0 ou {whole}, ou indique a marca decimal com --decimal point ou comma",
        ).at(place)


def is_index(values: Floats) -> bool:
    """Whether these count up by one, from 0 or from 1."""
    return bool(len(values) and values[0] in (0, 1) and (np.diff(values) == 1).all())


def _delimiter(text: str) -> str:
    """The one that a `sep=` line names, or else the one that yields the most numbers."""
    if named := re.match(r'"?sep=([^"\r\n])', text, re.IGNORECASE):
        return named[1]
    sample = [line[:2000] for line in islice(filter(str.strip, lines(text)), 100)]

    def numbers_found(delimiter: str) -> int:
        rows = _split(sample, delimiter)
        return sum(cells.classify(cell)[1] > cells.TEXT for _, texts in rows for cell in texts)

    # Names may hold commas and spaces, so those are the last resort.
    for group in (_DELIMITERS[:-1], _DELIMITERS[-1]):
        used = [each for each in group if 2 * sum(each in line for line in sample) >= len(sample)]
        best = max(used, key=numbers_found, default=None)
        if best and 2 * numbers_found(best) > numbers_found(" "):
            return best
    return max(_DELIMITERS, key=numbers_found)


def _split(source: Iterable[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    def bounded() -> Iterator[str]:
        for number, line in enumerate(source, start=1):
            if len(line) > _LONGEST_LINE:
                raise _too_large(number)
            yield (line.strip() if delimiter == " " else line) + "\n"

    reader = csv.reader(bounded(), delimiter=delimiter, skipinitialspace=True)
    try:
        for record in reader:
            texts = [cell.strip().strip("\u200b\ufeff") for cell in record]
            while texts and not texts[-1]:
                texts.pop()
            if texts:
                yield reader.line_num, texts
    except csv.Error:
        raise WgtError("a quotation mark is never closed", "aspas sem fechamento").at(
            line_place(reader.line_num)
        ) from None


def _too_large(line: int) -> WgtError:
    return WgtError(
        f"the table is too large: the limit is {MAX_POINTS} points",
        f"a tabela e grande demais: o limite e {MAX_POINTS} pontos",
    ).at(line_place(line))
