"""Sums that add up as they are printed. On a wall, 262.7 + 128.2 = 390.8 looks like a mistake."""

from collections.abc import Iterable
from itertools import accumulate, pairwise
from math import fsum

from wgt_classic.pictures.formatting import figure_text, places_for

CENTS = 2  # decimals of a plan's cost

_MOST_PLACES = 10


def addends(terms: Iterable[float], places: int) -> list[float]:
    """Round the terms of a sum.

    The running total is what is rounded, so a term may be one off in its last digit.
    """
    running = [round(float(total), places) for total in accumulate(terms, initial=0.0)]
    return [after - before for before, after in pairwise(running)]


def written_sum(terms: list[float], places: int | None = None) -> str:
    """Write a sum as `130 + 180 = 310`."""
    if places is None:
        places = places_for(fsum(terms))
    printed = addends(terms, places)
    total = figure_text(fsum(printed), places)
    if len(terms) == 1:
        return total
    return f"{' + '.join(figure_text(term, places) for term in printed)} = {total}"


def difference(more: float, less: float, places: int = CENTS) -> str:
    """Subtract two figures as they are printed."""
    return figure_text(round(float(more), places) - round(float(less), places), places)


def places_apart(one: float, other: float) -> int:
    """Count the decimals that it takes to show that two figures differ."""
    enough = range(places_for(max(one, other)), _MOST_PLACES)
    apart = (places for places in enough if figure_text(one, places) != figure_text(other, places))
    return next(apart, enough.start)


def places_for_product(factor: float, rate: float, added: float) -> int:
    """Count the decimals of `factor` that make `factor x rate + added` add up as printed."""
    result = factor * rate + added
    enough = range(1, _MOST_PLACES)
    printed = figure_text(result, CENTS)
    fitting = (p for p in enough if figure_text(round(factor, p) * rate + added, CENTS) == printed)
    return next(fitting, _MOST_PLACES)
