"""Tables for a paper: LaTeX with booktabs, each split as often as it takes to fit a page."""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from wgt_classic.common.errors import printable
from wgt_classic.common.language import _, say
from wgt_classic.pictures.grids import PrintedColumn, PrintedTable, parts_that_fit
from wgt_classic.pictures.latex_text import latex_text, set_length

CaptionedTable = tuple[str, PrintedTable]

# In points, at \footnotesize. The narrowest usual text, that of a plain article, is 345 wide.
_CHARACTER, _PADDING, _WIDEST_TABLE = 4.3, 8, 385
_LONGEST_CELL = 26  # digits; a longer text is folded
_MOST_LINES = 42
_MOST_FLOATS = 16  # that LaTeX can hold back for a later page


def latex_tables(tables: Iterable[CaptionedTable], credit: str) -> str:
    floats: list[str] = []
    for caption, grid in tables:
        for index, columns in enumerate(_parts(grid)):
            if floats and len(floats) % _MOST_FLOATS == 0:
                floats[-1] += "\\clearpage\n"
            floats.append(_float(say(_("Continued.")) if index else caption, columns, credit))
    return "\n".join(floats)


def _parts(grid: PrintedTable) -> Iterator[list[PrintedColumn]]:
    for part in parts_that_fit(grid, lambda columns: _width(columns) <= _WIDEST_TABLE):
        columns = [*grid.keys, *part]
        longest = max(set_length(cell) for column in columns for cell in column.cells)
        rows = max(1, _MOST_LINES // math.ceil(max(1, longest) / _LONGEST_CELL))
        for first in range(0, len(columns[0].cells), rows):
            yield [each._replace(cells=each.cells[first : first + rows]) for each in columns]


def _length(column: PrintedColumn) -> float:
    return max(map(set_length, [column.head, *column.cells]))


def _width(columns: list[PrintedColumn]) -> float:
    width = 0.0
    for head, group in groupby(columns, key=lambda column: column.group):
        own = sum(_CHARACTER * min(_length(each), _LONGEST_CELL) + _PADDING for each in group)
        width += max(own, _CHARACTER * set_length(head) + _PADDING)
    return width


def _alignment(column: PrintedColumn) -> str:
    if _length(column) > _LONGEST_CELL:
        return f"p{{{_CHARACTER * _LONGEST_CELL:.0f}pt}}"
    return "l" if column.is_text else "r"


def _float(caption: str, columns: list[PrintedColumn], credit: str) -> str:
    rows = zip(*(_cells(column) for column in columns), strict=True)
    lines = [
        r"% Needs \usepackage{booktabs}",
        r"\begin{table}[htbp]",
        f"% {printable(credit)}",
        r"\setlength{\belowcaptionskip}{6pt}",
        r"\sloppy",
        rf"\caption{{{latex_text(caption)}}}",
        r"\footnotesize",
        rf"\setlength{{\tabcolsep}}{{{_PADDING // 2}pt}}",
        r"\makebox[\linewidth]{%",  # centres it, even if it is a little wider than the text
        rf"\begin{{tabular}}{{{''.join(map(_alignment, columns))}}}",
        r"\toprule",
        *_shared_heads(columns),
        _row([latex_text(column.head) for column in columns]),
        r"\midrule",
        *(_row(list(cells)) for cells in rows),
        r"\bottomrule",
        r"\end{tabular}}",
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"


def _shared_heads(columns: list[PrintedColumn]) -> list[str]:
    if not any(column.group for column in columns):
        return []
    heads, rules, first = [], [], 1
    for head, group in groupby(columns, key=lambda column: column.group):
        span = len(list(group))
        if head:
            heads.append(rf"\multicolumn{{{span}}}{{c}}{{{latex_text(head)}}}")
            rules.append(rf"\cmidrule(lr){{{first}-{first + span - 1}}}")
        else:
            heads += [""] * span
        first += span
    return [_row(heads), " ".join(rules)]


def _cells(column: PrintedColumn) -> list[str]:
    cells = [latex_text(cell) for cell in column.cells]
    return cells if column.is_text else [re.sub(r"(?<!\S)-(?=\d)", "$-$", cell) for cell in cells]


def _row(cells: list[str]) -> str:
    return " & ".join(cells) + r" \\"
