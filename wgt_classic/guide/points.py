"""The guide to Xyp's screens."""

from math import fsum

import numpy as np

from wgt_classic.common.language import Phrase, _, joined, ngettext
from wgt_classic.guide.explanation import Explanation, Procedure, Term, map_of_points
from wgt_classic.guide.thesis_runs import on_the_problem, thesis_problems
from wgt_classic.pictures.formatting import exact
from wgt_classic.pictures.kinds import MapPicture, Mark
from wgt_classic.pictures.places import Places
from wgt_classic.screens import wording
from wgt_classic.screens.subjects import PointsAsked, PointsListed, PointsTyped
from wgt_classic.xyp import Xyp

XYP = Procedure("Xyp", _("the depot and the customers"), "90-640", "screens/xyp.py: xyp_screens")

_IDEA = _("Point 1 is the depot, and the others are customers. Each has a place and a demand.")
_TERMS = (
    Term("I", _("the point's number")),
    Term("X, Y", _("its place on the map")),
    Term("P", _("peso, or weight: how much the customer needs")),
)


def points_asked(subject: PointsAsked) -> Explanation:
    sizes = [f"{name} ({len(problem)})" for name, problem in thesis_problems().items()]
    bundled = _("The thesis's problems, with their points: {problems}.", problems=joined(sizes))
    terms = [
        Term(wording.DATA_ENTRY, _("the problem is given here")),
        Term(wording.POINT_COUNT, _("N: how many points there are, with the depot")),
    ]
    return Explanation(XYP, _IDEA, [bundled], terms)


def points_typed(subject: PointsTyped) -> Explanation:
    typed = len(subject.x)
    progress = _("Point {number} of {count} is next.", number=typed + 1, count=subject.wanted)
    places = Places(np.column_stack([subject.x, subject.y]), approximate=False, names=())
    return Explanation(XYP, _IDEA, [progress], _TERMS, MapPicture("", places) if typed else None)


def points_listed(subject: PointsListed) -> Explanation:
    xyp, point = subject.xyp, subject.corrected
    demand = ngettext(
        "There is {count} customer, who needs {demand}.",
        "There are {count} customers, who need {demand} in all.",
        count=len(xyp) - 1,
        demand=exact(fsum(xyp.p)),
    )
    marks = [] if point is None else [Mark(point, f">{point + 1}<")]
    figures = [*on_missing_coordinates(xyp), *on_the_problem(xyp), demand]
    return Explanation(XYP, _IDEA, figures, _TERMS, map_of_points(xyp, marks=marks))


def on_missing_coordinates(xyp: Xyp) -> list[Phrase]:
    if xyp.has_coordinates:
        return []
    return [
        _(
            "X and Y are all 0, because this problem has no map: it is given as a table of "
            "distances. Those cannot be calculated, and must be read."
        )
    ]
