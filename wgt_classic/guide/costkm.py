"""The guide to Costkm's table."""

from dataclasses import replace

from wgt_classic.common.language import Words, _
from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.guide.explanation import Explanation, Procedure, Term, map_of_tour
from wgt_classic.lesson.scenes.parts import ideas
from wgt_classic.lesson.scenes.parts.plans import route
from wgt_classic.lesson.scenes.parts.workings import trip_workings
from wgt_classic.pictures.kinds import Stroke
from wgt_classic.screens.subjects import TripCosted

COSTKM = Procedure("Costkm", _("what each trip would cost"), "150-490", "costkm.py: costkm")

INFINITY = Term("9E+09", _("infinity: there is no such trip or path"))


def trip_costed(subject: TripCosted) -> Explanation:
    zoned, k, m = subject.zoned, subject.k, subject.m
    idea = _("Any run of customers along the tour could be one trip. Each such trip gets its cost.")
    terms = [
        Term("K", _("the position of the trip's first customer")),
        Term("M", _("the position after its last customer")),
        Term("Cost", _("its distance times the variable cost, plus the fixed cost")),
        INFINITY,
    ]
    picture = map_of_tour(zoned.problem, zoned.tour, "dim")
    if k == m:
        empty = _("Cost({k},{k}) is 0, since that trip has no customer.", k=k + FIRST_POSITION)
        return Explanation(COSTKM, idea, [empty], terms, picture, "200")
    trip = zoned.customers(k, m)
    workings = trip_workings(zoned.problem, zoned.tariff, trip)
    figures: list[Words] = [
        ideas.TRIP_COST.filled(k=k + FIRST_POSITION, m=m + FIRST_POSITION, route=route(trip)),
        workings.outcome,
        *(line.text for line in workings.lines),
    ]
    is_possible = zoned.zoning.cost.of(k, m) < float("inf")
    picture = replace(picture, trips=[Stroke(trip, "bold cyan" if is_possible else "bold red")])
    return Explanation(COSTKM, idea, figures, terms, picture, "380" if is_possible else "390-450")
