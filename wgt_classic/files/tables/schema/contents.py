"""What a table holds, by its headings or by its shape."""

from wgt_classic.files.finder import Kind
from wgt_classic.files.read_options import ReadOptions
from wgt_classic.files.tables import headings
from wgt_classic.files.tables.grid import Grid
from wgt_classic.files.tables.schema.pairs import is_list_of_pairs
from wgt_classic.files.tables.schema.rows import Lexicon, known_header

_ESSENTIAL_ROLES = {
    Kind.FLEET: (headings.FLEET, "capacity"),
    Kind.POINTS: (headings.POINTS, "demand"),
}


def apparent_kind(grid: Grid, options: ReadOptions) -> Kind | None:
    scores = {kind: _score(grid, options, kind) for kind in _ESSENTIAL_ROLES}
    kind = max(scores, key=scores.__getitem__)
    # A lone hint, such as "km" or "Q" among a matrix's labels, does not outweigh its shape.
    if scores[kind] < 2 and (is_list_of_pairs(grid, options) or _is_matrix(grid)):
        return Kind.DISTANCES
    return kind if scores[kind] else None


def _score(grid: Grid, options: ReadOptions, kind: Kind) -> int:
    """Score two for each role that the header names, and one for each that it hints at."""
    vocabulary, essential = _ESSENTIAL_ROLES[kind]
    lexicon = Lexicon(vocabulary, options.columns)
    header = known_header(grid, lexicon)
    meanings = sorted(lexicon.meanings_in(header)) if header else []
    scores = {meaning.role: 2 if meaning.is_named else 1 for meaning in meanings}
    return sum(scores.values()) if essential in scores else 0


def _is_matrix(grid: Grid) -> bool:
    """Whether the numbers make a square with a diagonal that stands out, or half of one."""
    rows = [row for row in grid.rows if row.figure_count]
    widest = max((row.figure_count for row in rows), default=0)
    if len(rows) < 2 or widest < max(2, len(rows) - 1):
        return False
    with_a_gap = sum(0 in row.values or row.figure_count < widest for row in rows)
    largest = {
        max(row.values[each] for each in range(len(row)) if row.has_figure(each)) for row in rows
    }
    if with_a_gap >= len(rows) - 1 or (len(largest) == 1 and widest == len(rows)):
        return True
    return widest > 4 or (widest == 4 and len(rows) == 5)
