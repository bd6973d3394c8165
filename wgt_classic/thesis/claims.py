"""What the thesis says of an experiment, in a form that any tour can be put to."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

from wgt_classic.common.language import Phrase, _
from wgt_classic.methods.statistics import difference
from wgt_classic.methods.trials import Totals
from wgt_classic.thesis.experiment import Claim, Run


def lower(
    text: Phrase, figure: str, run: Run, than: Run, never_fails: Phrase | None = None
) -> Claim:
    """`run` gives a lower figure than the other does, on the same tour."""

    def change(found: Sequence[Totals]) -> float:
        ours, other = (float(getattr(each, figure)) for each in found)
        return difference(ours, other) / other

    return Claim(text, (run, than), lambda found: -change(found), never_fails, change)


def higher(
    text: Phrase, figure: str, run: Run, than: Run, never_fails: Phrase | None = None
) -> Claim:
    opposite = lower(text, figure, run, than, never_fails)
    return opposite._replace(margin=lambda found: -opposite.margin(found), direction=1)


def beats_repricing(text: Phrase, run: Run) -> Claim:
    """`run` is cheaper than a plan that is made with every Cvv at 1, and billed at its Cvv."""
    blind = replace(run, cvv=None, reprice=run.cvv)
    reason = _("the cut is optimal for its tour, at the costs that it is given")
    return lower(text, "total_cost", run, blind, reason)


def same_plan(text: Phrase, *runs: Run) -> Claim:
    """All the runs give one fleet and one distance. This cannot tie."""

    def margin(found: Sequence[Totals]) -> float:
        first = found[0]
        is_same = all(
            each.fleet == first.fleet and not difference(each.distance, first.distance)
            for each in found
        )
        return 1 if is_same else -1

    return Claim(text, runs, margin)


def mean_gap_under(text: Phrase, most: float, references: dict[Run, float]) -> Claim:
    """On average over the runs, the cost is less than this share above its reference."""

    def mean_gap(found: Sequence[Totals]) -> float:
        pairs = zip(found, references.values(), strict=True)
        return fmean(each.total_cost / reference - 1 for each, reference in pairs)

    return Claim(text, tuple(references), lambda found: most - mean_gap(found), change=mean_gap)
