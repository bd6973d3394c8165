"""The guide to Distancias's screens."""

from wgt_classic.common.language import _
from wgt_classic.guide.explanation import Explanation, Procedure, Term, map_of_points
from wgt_classic.guide.points import on_missing_coordinates
from wgt_classic.pictures.formatting import figure_text
from wgt_classic.pictures.kinds import Mark, Stroke
from wgt_classic.screens import wording
from wgt_classic.screens.subjects import DistanceListed, DistancesAsked

DISTANCIAS = Procedure(
    "Distancias",
    _("how far apart the points are"),
    "100-630",
    "screens/distancias.py: distancias_screens",
)

_IDEA = _(
    "The matrix has the distance between every two points. It is the same both ways, so row I "
    "lists only the points after I."
)
_TERMS = (
    Term("I, J", _("two points, by their numbers")),
    Term(wording.DISTANCE, _("how far it is from I to J")),
    Term(wording.FROM_ROW, _("the first row to list")),
    Term(wording.TO_ROW.filled(last=""), _("the last row to list")),
)


def distances_asked(subject: DistancesAsked) -> Explanation:
    xyp = subject.xyp
    return Explanation(DISTANCIAS, _IDEA, on_missing_coordinates(xyp), _TERMS, map_of_points(xyp))


def distance_listed(subject: DistanceListed) -> Explanation:
    i, j = subject.i, subject.j
    example = _(
        "From point {i} to point {j} is {distance}.",
        i=i + 1,
        j=j + 1,
        distance=figure_text(subject.dist[i, j]),
    )
    ends = [Mark(point, str(point + 1)) for point in (i, j)]
    picture = map_of_points(subject.xyp, [Stroke([i, j], "bold cyan")], ends)
    return Explanation(DISTANCIAS, _IDEA, [example], _TERMS, picture)
