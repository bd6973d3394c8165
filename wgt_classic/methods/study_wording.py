"""The reports of `sweep` and `compare` share this wording."""

from collections.abc import Sequence

from wgt_classic.common.language import Phrase, _, ngettext
from wgt_classic.common.seeds import Seed
from wgt_classic.methods.study import Series

FIGURES = "distance", "fixed_cost", "variable_cost", "total_cost"  # of a run, in CSV and JSON
NOTHING = "-"

ONLY_WITH_A_PLAN = _(
    "Means are over the seeds with a plan, and comparisons over those on which both sides have one."
)


def seed_range(seeds: Sequence[Seed]) -> Phrase:
    if len(seeds) == 1:
        return _("seed {seed}", seed=seeds[0])
    return _("seeds {first} to {last}", first=seeds[0], last=seeds[-1])


def interruption(study: Sequence[Series], seeds: int) -> Phrase:
    return ngettext(
        "interrupted after {done} of {count} run",
        "interrupted after {done} of {count} runs",
        done=sum(len(series.trials) for series in study),
        count=sum(series.length(seeds) for series in study),
    )


def shown(figure: float | None, sign: str = "-") -> str:
    """Write a figure with one decimal, or with more where that would pass for 0."""
    if figure is None:
        return NOTHING
    return f"{figure:{sign}.1g}" if 0 < abs(figure) < 0.05 else f"{figure:{sign}.1f}"
