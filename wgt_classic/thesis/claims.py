"""What the thesis says of an experiment, in a form that any tour can be put to."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean
from typing import NamedTuple

from wgt_classic.common.language import Phrase, _
from wgt_classic.methods.statistics import difference
from wgt_classic.methods.trials import Totals
from wgt_classic.thesis.experiment import Claim, Run

QUANTITIES = {
    "total_cost": _("the total cost"),
    "distance": _("the distance"),
    "mean_capacity": _("a trip's mean capacity"),
}


class Contrast(NamedTuple):
    """A claim's change goes from one run to another. The words name their rows."""

    before: Run
    after: Run
    words: Phrase


def lower(
    text: Phrase, figure: str, contrast: Contrast, never_fails: Phrase | None = None
) -> Claim:
    """Claim that the figure falls from one run to the other, on the same tour."""

    def change(found: Sequence[Totals]) -> float:
        after, before = (float(getattr(each, figure)) for each in found)
        return difference(after, before) / before

    measured = _("{quantity}, {rows}", quantity=QUANTITIES[figure], rows=contrast.words)
    runs = contrast.after, contrast.before
    return Claim(text, runs, lambda found: -change(found), never_fails, change, measured)


def higher(
    text: Phrase, figure: str, contrast: Contrast, never_fails: Phrase | None = None
) -> Claim:
    """Claim that the figure rises from one run to the other, on the same tour."""
    opposite = lower(text, figure, contrast, never_fails)
    return opposite._replace(margin=lambda found: -opposite.margin(found), direction=1)


def between_rows(runs: Sequence[Run], first: int, last: int) -> Contrast:
    words = _("from row {first} to row {last}", first=first, last=last)
    return Contrast(runs[first - 1], runs[last - 1], words)


def beats_repricing(text: Phrase, run: Run, rows: Phrase) -> Claim:
    """Claim that `run` is cheaper than a plan made with every Cvv at 1, and billed at its Cvv."""
    blind = replace(run, cvv=None, reprice=run.cvv)
    reason = _("the cut is optimal for its tour, at the costs that it is given")
    return lower(text, "total_cost", Contrast(blind, run, rows), reason)


def same_plan(text: Phrase, *runs: Run) -> Claim:
    """Claim that all the runs give one fleet and one distance. This cannot tie."""

    def margin(found: Sequence[Totals]) -> float:
        first = found[0]
        is_same = all(
            each.fleet == first.fleet and not difference(each.distance, first.distance)
            for each in found
        )
        return 1 if is_same else -1

    return Claim(text, runs, margin)


def mean_gap_under(text: Phrase, most: float, references: dict[Run, float]) -> Claim:
    """Claim that the cost is on average less than this share above its reference."""

    def mean_gap(found: Sequence[Totals]) -> float:
        pairs = zip(found, references.values(), strict=True)
        return fmean(each.total_cost / reference - 1 for each, reference in pairs)

    measured = _("the total cost, from Golden's best of 25 to our one tour")
    return Claim(
        text, tuple(references), lambda found: most - mean_gap(found), None, mean_gap, measured
    )
