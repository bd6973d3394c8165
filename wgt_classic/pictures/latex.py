"""A table for a paper: LaTeX with booktabs, in which every cell stays text."""

import re
from itertools import groupby

from wgt_classic.errors import printable
from wgt_classic.pictures.grids import PrintedColumn, PrintedTable

_ESCAPES = str.maketrans(
    {char: f"\\{char}" for char in "&%$#_{}"}
    # At the start of a row, these would be taken for options of the \\ before it.
    | {char: f"{{{char}}}" for char in "[*"}
    | {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "`": r"\textasciigrave{}",
        '"': r"\texttt{\char34}",
    }
)


def latex_table(grid: PrintedTable, caption: str) -> str:
    columns = [*grid.keys, *grid.columns]
    alignments = "".join("l" if column.is_text else "r" for column in columns)
    rows = zip(*(_cells(column) for column in columns), strict=True)
    lines = [
        r"% Needs \usepackage{booktabs}",
        r"\begin{table}[htbp]",
        r"\setlength{\belowcaptionskip}{6pt}",
        rf"\caption{{{_text(caption)}}}",
        r"\footnotesize",
        r"\setlength{\tabcolsep}{4pt}",
        r"\makebox[\linewidth]{%",  # centres it, even if it is wider than the text
        rf"\begin{{tabular}}{{{alignments}}}",
        r"\toprule",
        *_shared_heads(columns),
        _row([_text(column.head) for column in columns]),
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
            heads.append(rf"\multicolumn{{{span}}}{{c}}{{{_text(head)}}}")
            rules.append(rf"\cmidrule(lr){{{first}-{first + span - 1}}}")
        else:
            heads += [""] * span
        first += span
    return [_row(heads), " ".join(rules)]


def _cells(column: PrintedColumn) -> list[str]:
    cells = [_text(cell) for cell in column.cells]
    return cells if column.is_text else [re.sub(r"^-(?=\d)", "$-$", cell) for cell in cells]


def _row(cells: list[str]) -> str:
    return " & ".join(cells) + r" \\"


def _text(text: str) -> str:
    """Two hyphens, quotes or commas together would be set as one sign."""
    return re.sub(r"([-',])(?=\1)", r"\1{}", printable(text).translate(_ESCAPES))
