"""The report explains each of its words, if one of its rows needs it."""

from collections.abc import Iterator, Sequence

from wgt_classic.common.language import Words, _, pgettext, say
from wgt_classic.pictures.blocks import Definitions, Heading
from wgt_classic.thesis.report.blocks import ReportBlock
from wgt_classic.thesis.results import Result


def terms(rows: Sequence[Result]) -> Iterator[ReportBlock]:
    runs = [result.row.run for result in rows]
    has_results = any(result.row.depends_on_its_tour for result in rows)
    entries: list[tuple[bool, Words, Words]] = [
        (True, "CW13 #1", _("A test problem, with the number of its list of vehicle types.")),
        (
            any(run.cvv or run.reprice for run in runs),
            "Cfv, Cvv",
            _("A vehicle's fixed cost, and its cost for each kilometre."),
        ),
        (
            has_results,
            _("Tour"),
            _(
                "WGT draws a random round of all the customers, and cuts it into trips. Ours is "
                "the author's own, or else we searched for one that fits."
            ),
        ),
        (True, _("Status"), _("Matched is within one unit, and close within 2%. Open is neither.")),
        (
            any(result.row.background or not result.row.comparable for result in rows),
            "SGT, MGT",
            _("Two methods of Golden and others (1984), which cut many tours."),
        ),
        (
            any(run.reprice for run in runs),
            _("Repricing"),
            _("Planning with every Cvv at 1, and then paying the true ones."),
        ),
        (
            any(run.fuse for run in runs),
            _("Fusion"),
            _("Two trips share a vehicle. A2 B1 is two vehicles of type A and one of type B."),
        ),
        (
            any(run.prize for run in runs),
            _("Prize"),
            _("While planning, a short trip counts only half of its fixed cost."),
        ),
        (
            any(run.tmax for run in runs),
            pgettext("the report's term", "Day"),
            _(
                "The thesis prints no speed. It is recovered from the author's runs, inferred "
                "from those, or fitted by us to suit the row."
            ),
        ),
    ]
    yield Heading(say(_("The words in the tables")), 2, "terms")
    yield Definitions([(say(term), say(text)) for is_needed, term, text in entries if is_needed])
