"""What a table holds, by its headings or its shape."""

from wgt_classic.files.finder import Kind
from wgt_classic.files.tables import headings
from wgt_classic.files.tables.grid import Grid
from wgt_classic.files.tables.table import find_header, header_meanings

_KINDS = (
    (Kind.FLEET, headings.FLEET, "capacity"),
    (Kind.POINTS, headings.POINTS, "demand"),
)


def apparent_kind(grid: Grid) -> Kind | None:
    scores = {}
    for kind, vocabulary, essential in _KINDS:
        header = find_header(grid, vocabulary)
        found = header_meanings(grid, vocabulary, header) if header else []
        ranks = {role: rank for rank, role in sorted(found)}
        if essential in ranks:
            scores[kind] = sum(ranks.values())
    # A lone hint, such as "km" or "Q" among a matrix's labels, does not outweigh its shape.
    if max(scores.values(), default=0) < 2 and _is_matrix(grid):
        return Kind.DISTANCES
    return max(scores, key=scores.__getitem__, default=None)


def _is_matrix(grid: Grid) -> bool:
    """As many rows as columns of numbers, with nothing along the diagonal or no other half."""
    rows = [row for row in grid.rows if row.numbers]
    widest = max((row.numbers for row in rows), default=0)
    if len(rows) < 2 or widest < max(2, len(rows) - 1):
        return False
    gaps = sum(bool((row.values == 0).any()) or row.numbers < widest for row in rows)
    no_diagonal = widest == len(rows) - 1 and widest > 3
    return gaps >= len(rows) - 1 or no_diagonal or (widest > 4 and widest >= len(rows))
