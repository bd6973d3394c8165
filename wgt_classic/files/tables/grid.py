"""Rows of cells, from delimited text or from a sheet, and how to name a place among them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from wgt_classic.errors import WgtError, quoted
from wgt_classic.files.tables import cells
from wgt_classic.files.text import Reading, line_place
from wgt_classic.language import Phrase
from wgt_classic.reals import Floats, plain
from wgt_classic.xyp import MAX_POINTS

MOST_CELLS = MAX_POINTS + 50  # along either side, with room for titles and labels

Record = tuple[int, Sequence[str | float]]  # a line's number, and its cells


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
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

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

    def after(self, margin: int) -> "Row":
        rest = slice(margin, None)
        return replace(
            self, joined=self.joined[rest], values=self.values[rest], kinds=self.kinds[rest]
        )


class Grid:
    """The rows that hold anything, less the empty cells at their ends and any empty margin."""

    def __init__(
        self, records: Iterable[Record], reading: Reading, delimiter: str = "", sheet: str = ""
    ) -> None:
        self.reading, self.delimiter, self.sheet = reading, delimiter, sheet
        self._margin = 0
        rows: list[Row] = []
        for line, given in records:
            texts = [cells.trimmed(c) if isinstance(c, str) else plain(c) for c in given]
            while texts and not texts[-1]:
                texts.pop()
            if not texts:
                continue
            if len(rows) >= MOST_CELLS or len(texts) > MOST_CELLS:
                raise too_large().at(self.place(line))
            values, kinds = zip(
                *(
                    cells.classify(text) if isinstance(cell, str) else (cell, cells.UNMARKED)
                    for text, cell in zip(texts, given, strict=False)
                ),
                strict=True,
            )
            rows.append(Row(line, "\0".join(texts), np.array(values), np.array(kinds, np.int8)))
        if not rows:
            name = quoted(sheet)
            raise WgtError(
                f"sheet {name} is empty" if sheet else "the file is empty",
                f"a planilha {name} esta vazia" if sheet else "o arquivo esta vazio",
            )
        self._margin = min(int((row.kinds > cells.BLANK).argmax()) for row in rows)
        self.rows = [row.after(self._margin) for row in rows]

    def number(self, column: int) -> int:
        """The column's number in the file, from 1."""
        return self._margin + column + 1

    def place(self, line: int, column: int | None = None) -> Phrase:
        if not self.sheet:
            return line_place(line, None if column is None else self._margin + column)
        name = quoted(self.sheet)
        if column is None:
            return Phrase(f"sheet {name}, row {line}", f"planilha {name}, linha {line}")
        address = f"{_letters(self.number(column))}{line}"
        return Phrase(f"sheet {name}, cell {address}", f"planilha {name}, celula {address}")

    def notify(self, notice: Phrase, row: Row, column: int | None = None) -> None:
        self.reading.notify(notice.at(self.place(row.line, column)))

    def not_a_number(self, row: Row, column: int) -> WgtError:
        shown = quoted(row.cell(column))
        error = WgtError(f"{shown} is not a number", f"{shown} nao e um numero")
        if row.kind(column) == cells.BLANK:
            error = WgtError("a number is missing", "falta um numero")
        elif shown.startswith("'#"):
            error = WgtError(f"{shown} is an error, not a number", f"{shown} e um erro, nao numero")
        elif shown.startswith("'="):
            error = WgtError(
                f"{shown} is a formula with no value: open the file in a spreadsheet, and save it",
                f"{shown} e uma formula sem valor: abra o arquivo numa planilha e salve-o",
            )
        return error.at(self.place(row.line, column))

    def no_numbers(self) -> WgtError:
        if len(self.rows) == 1:
            return header_alone().at(self.place(self.rows[0].line))
        return WgtError(
            "no numbers found: separate the columns by comma, semicolon or tab",
            "nenhum numero encontrado: separe as colunas por virgula, ponto e virgula ou tab",
        )


def is_index(values: Floats) -> bool:
    """Whether these count up by one, from 0 or from 1."""
    return bool(len(values) and values[0] in (0, 1) and (np.diff(values) == 1).all())


def header_alone() -> WgtError:
    return WgtError(
        "this is a header alone: there are no rows below the header",
        "ha somente o cabecalho: nao ha linhas abaixo dele",
    )


def too_large() -> WgtError:
    return WgtError(
        f"the table is too large: the limit is {MAX_POINTS} points",
        f"a tabela e grande demais: o limite e {MAX_POINTS} pontos",
    )


def _letters(number: int) -> str:
    before, last = divmod(number - 1, 26)
    return (_letters(before) if before else "") + chr(ord("A") + last)
