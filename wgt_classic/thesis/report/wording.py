"""The words of the report that several parts use. Those of each table stand with it, in tables/."""

from wgt_classic.common.language import Phrase, _, pgettext
from wgt_classic.thesis.day import STATED_SPEEDS, DaySource

TITLE = _("Choosing delivery vehicles: a thesis of 1987, run again")

# A table
TABLE = _("Table {table}")
STATUSES = {
    "matched": _("matched"),
    "close": _("close"),
    "open": _("open"),
}
TOURS = {"original": _("author's"), "searched": _("searched")}
DAYS: dict[DaySource, Phrase] = {
    "recovered": pgettext("working day", "recovered"),
    "inferred": pgettext("working day", "inferred"),
    "fitted": pgettext("working day", "fitted"),
}
FIGURE_NAMES = {
    "distance": _("Distance"),
    "total_cost": _("Total cost"),
    "variable_cost": _("Variable cost"),
    "share": _("Share, %"),
    "seconds": _("Seconds"),
    "points": _("Points"),
    "min_demand": _("Min demand"),
    "max_demand": _("Max demand"),
    "mean_demand": _("Mean demand"),
    "ttaxa": _("Ttaxa, min"),
    "before": _("Fleet before fusion"),
    "after": _("Fleet after fusion"),
}

METHOD_HEADS = {"sgt": "SGT", "mgt": "MGT", "mgt_x5": "MGT x5"}
BEST_OF_25 = _("The best of 25 tours")
BEHIND = _("Behind each row")
NOTHING = "-"
SCANNED_COUNTS = _(
    "Do not rely on the counts of 1987. They were printed as subscripts, which the scan garbles or "
    "turns into a +. Many of these fleets could not carry the demand."
)
NOT_PAIRED = _(
    "Rows with different seeds are on different tours, so they are no paired experiment."
)

# On new tours
VERDICT_HEADS = {
    "holds": _("Holds"),
    "ties": _("Ties"),
    "fails": _("Fails"),
}
NO_PLAN = _("no plan")
NEW_TOURS = _(
    "Each claim is tried on the new tours of seeds 1 to {seeds}. A change is the mean, tour by "
    "tour, of the figure that the claim names."
)
SPEEDS = _(
    "A case with a working day is weighed at its own speed, which is the author's or a fitted one. "
    "To show how much that matters, it is also tried at {slow}, {middle} and {fast}, with the same "
    "Tfixo. At a low speed, some cases have no plan.",
    slow=STATED_SPEEDS[0],
    middle=STATED_SPEEDS[1],
    fast=STATED_SPEEDS[2],
)
TIES_COUNT_HALF = _("Where 1987 is placed among the runs, a run that ties with it counts as half.")
AMONG_THE_SEEDS = _("Each 1987 figure among those of seeds 1 to {runs}")
