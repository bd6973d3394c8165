"""Tables for a paper: LaTeX with booktabs, each split as often as it takes to fit a page.

A table's type has one size, whatever the paper's, so it fits an article of 10, 11 or 12 points.
One that is wider than a column of a two-column paper is a `table*`, which spans both.
"""

import math
import re
from collections.abc import Iterable, Iterator

from wgt_classic.common.errors import printable
from wgt_classic.common.language import _, say
from wgt_classic.pictures.blocks.latex_text import latex_text, set_length
from wgt_classic.pictures.blocks.table import CaptionedTable, Column, Table, ink_of

# In points. Of the standard articles, these are the narrowest text and column, and the lowest page.
_TEXT_WIDTH, _COLUMN_WIDTH, _TEXT_HEIGHT = 345, 225, 541
_TYPE, _LINE, _DIGIT, _PADDING = 8, 9.5, 4.3, 6
_BOLD_WIDTH = 1.15
_RULES = 45  # the height of a table's rules, and of the space around its caption
_CAPTION_LINE, _CAPTION_DIGIT = 14.5, 6.2  # at 12 points

_LONGEST_CELL = 26  # digits; a longer text is folded
_MOST_FLOATS = 16  # that LaTeX can hold back for a later page


def latex_tables(tables: Iterable[CaptionedTable], credit: str, label: str = "") -> str:
    """Set the tables. The first one gets the `label`, for the paper to refer to."""
    floats: list[str] = []
    for whole in tables:
        for caption, part in _parts(whole):
            if floats and len(floats) % _MOST_FLOATS == 0:
                floats[-1] += "\\clearpage\n"
            floats.append(_float(caption, part, credit, "" if floats else label))
    return "\n".join(floats)


def _parts(whole: CaptionedTable) -> Iterator[CaptionedTable]:
    """Split a table across, and then down. Only the first part has the caption."""
    caption, table = whole
    for part in table.parts(lambda part: _width(part) <= _TEXT_WIDTH):
        first, rows = 0, len(part.rows)
        while first < rows:
            last = first + 1
            while last < rows and _fits_a_page(caption, part.with_rows(range(first, last + 1))):
                last += 1
            yield caption, part.with_rows(range(first, last))
            caption, first = say(_("Continued.")), last


def _fits_a_page(caption: str, table: Table) -> bool:
    return _height(caption, table, _TEXT_WIDTH) <= _TEXT_HEIGHT


def _fits_a_column(caption: str, table: Table) -> bool:
    return _width(table) <= _COLUMN_WIDTH and _height(caption, table, _COLUMN_WIDTH) <= _TEXT_HEIGHT


def _height(caption: str, table: Table, caption_width: float) -> float:
    heads = [column.head for column in table.all_columns]
    shared_heads = [head for head, __ in table.groups]
    lines = sum(max(map(_folded_lines, row)) for row in (shared_heads, heads, *table.rows))
    caption_lines = 1 + math.ceil(_CAPTION_DIGIT * set_length(caption) / caption_width)
    return _RULES + _LINE * lines + _CAPTION_LINE * caption_lines


def _folded_lines(text: str) -> int:
    """Folding wastes the end of each line, so a folded text may take one more."""
    length = set_length(text)
    return 1 if length <= _LONGEST_CELL else 1 + math.ceil(length / _LONGEST_CELL)


def _length(column: Column) -> float:
    cells = [column.head, *column.cells]
    return max(set_length(cell) * (_BOLD_WIDTH if _is_bold(cell) else 1) for cell in cells)


def _is_bold(cell: str) -> bool:
    return "bold" in ink_of(cell).split()


def _width(table: Table) -> float:
    return sum(_group_width(head, columns) for head, columns in table.groups)


def _group_width(head: str, columns: list[Column]) -> float:
    def padded(length: float) -> float:
        return _DIGIT * min(length, _LONGEST_CELL) + _PADDING

    return max(sum(padded(_length(column)) for column in columns), padded(set_length(head)))


def _alignment(column: Column) -> str:
    if _length(column) > _LONGEST_CELL:
        return f"p{{{_DIGIT * _LONGEST_CELL:.0f}pt}}"
    return "l" if column.is_text else "r"


def _float(caption: str, table: Table, credit: str, label: str) -> str:
    columns = table.all_columns
    kind = "table" if _fits_a_column(caption, table) else "table*"
    lines = [
        r"% Needs \usepackage{booktabs}",
        rf"\begin{{{kind}}}[htbp]",
        f"% {printable(credit)}",
        r"\setlength{\belowcaptionskip}{6pt}",
        r"\sloppy",
        rf"\caption{{{latex_text(caption)}}}",
        *([rf"\label{{{label}}}"] if label else []),
        rf"\fontsize{{{_TYPE}}}{{{_LINE}}}\selectfont",
        rf"\setlength{{\tabcolsep}}{{{_PADDING // 2}pt}}",
        r"\centering",
        rf"\begin{{tabular}}{{{''.join(map(_alignment, columns))}}}",
        r"\toprule",
        *(_shared_heads(table) if table.has_groups else ()),
        _row(latex_text(column.head) for column in columns),
        r"\midrule",
        *(_row(map(_cell, cells, columns)) for cells in table.rows),
        r"\bottomrule",
        r"\end{tabular}",
        rf"\end{{{kind}}}",
    ]
    return "\n".join(lines) + "\n"


def _shared_heads(table: Table) -> list[str]:
    heads, rules, first = [], [], 1
    for head, columns in table.groups:
        span, room = len(columns), _group_width(head, columns) - _PADDING
        if head:
            alignment = "c" if _DIGIT * set_length(head) <= room + 1 else f"p{{{room:.0f}pt}}"
            heads.append(rf"\multicolumn{{{span}}}{{{alignment}}}{{{latex_text(head)}}}")
            rules.append(rf"\cmidrule(lr){{{first}-{first + span - 1}}}")
        else:
            heads += [""] * span
        first += span
    return [_row(heads), " ".join(rules)]


def _cell(text: str, column: Column) -> str:
    written = latex_text(text)
    if not column.is_text:
        written = re.sub(r"(?<!\S)-(?=\d)", "$-$", written)
    return rf"\textbf{{{written}}}" if _is_bold(text) else written


def _row(cells: Iterable[str]) -> str:
    return " & ".join(cells) + r" \\"
