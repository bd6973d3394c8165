"""The words of the report, in both languages. Those of each table stand with it, in tables/."""

from wgt_classic.language import _

TITLE = _("Chapter 7 of the thesis, reproduced")

# A table
TABLE = _("Table {table}")
STATUSES = {
    "matched": _("matched"),
    "close": _("close"),
    "open": _("open"),
}
TOURS = {"original": _("author's"), "searched": _("searched")}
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


# With --runs
VERDICT_HEADS = {
    "holds": _("Holds"),
    "ties": _("Ties"),
    "fails": _("Fails"),
}

# In LaTeX
NOT_PAIRED = _(
    "Rows with different seeds are on different tours, so they are no paired experiment."
)
