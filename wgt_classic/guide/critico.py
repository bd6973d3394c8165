"""The guide to Critico's screens: the stages, the walk back and the cut."""

from itertools import pairwise
from math import inf

from wgt_classic.common.language import Phrase, Words, _, first_few, ngettext
from wgt_classic.costkm import FIRST_POSITION, Cost
from wgt_classic.guide.costkm import INFINITY
from wgt_classic.guide.explanation import Explanation, Procedure, Term
from wgt_classic.lesson.scenes.parts import ideas
from wgt_classic.lesson.scenes.parts.plans import route
from wgt_classic.lesson.scenes.parts.sums import written_sum
from wgt_classic.pictures.canvas import zone_ink
from wgt_classic.pictures.formatting import figure_text, numbers, window
from wgt_classic.pictures.kinds import Arc, ArcsPicture
from wgt_classic.screens import wording
from wgt_classic.screens.subjects import ArcTried, CutListed, StageComputed, ZonedTour
from wgt_classic.tuned.critico import least_costs

CRITICO = Procedure("Critico", _("the cheapest cut"), "140-980", "critico.py: critico")

_MOST_ARCS = 6  # that a picture has room for
_MOST_TRIPS_LISTED = 60


def stage_computed(subject: StageComputed) -> Explanation:
    cost = subject.zoned.zoning.cost
    terms = [
        Term("K", _("the stage: at most this many trips may be used")),
        Term("J", _("a position; everyone before it is to be served")),
        Term("I", _("where the last of those trips starts. Stage 1 has F(K,J) in this column")),
        Term("F(K,J)", _("the least cost of doing so")),
        INFINITY,
    ]
    return Explanation(
        CRITICO._replace(lines="140-530", python="critico.py: stages"),
        _shortest_path(cost),
        [_how_f_came_about(subject), ideas.STAGES],
        terms,
        ArcsPicture("", cost.customers, _last_trips(subject)),
        "270-440" if subject.before else "160-190",
    )


def _how_f_came_about(subject: StageComputed) -> Phrase:
    zoned, (k, f, imin), j = subject.zoned, subject.stage, subject.j
    i, end = imin.item(j), j + FIRST_POSITION
    name, last_trip = f"F({k},{end})", f"Cost({i + FIRST_POSITION},{end})"
    if j == 0:
        return _("{f} is 0, since no customer stands before position 2.", f=name)
    if f[j] == inf:
        return ngettext(
            "{f} is infinite: {count} trip cannot serve everyone before position {j}.",
            "{f} is infinite: {count} trips cannot serve everyone before position {j}.",
            f=name,
            count=k,
            j=end,
        )
    total = f"{name} = {last_trip} = {figure_text(f[j])}"
    if subject.before:
        added = written_sum([subject.before.f[i], zoned.zoning.cost.of(i, j)])
        total = f"{name} = F({k - 1},{i + FIRST_POSITION}) + {last_trip} = {added}"
    return _(
        "{sum}. The last trip is {route}, and no other does better.",
        sum=total,
        route=route(zoned.customers(i, j)),
    )


def _last_trips(subject: StageComputed) -> list[Arc]:
    """Find the trips that could end at J in this stage, around the one that wins."""
    cost, j, before = subject.zoned.zoning.cost, subject.j, subject.before
    starts = [
        i
        for i in cost.starts_to(j)
        if i < j and cost.of(i, j) < inf and (before.f[i] < inf if before else i == 0)
    ]
    if (winner := subject.stage.imin.item(j)) not in starts:
        return []
    shown = (starts[index] for index in window(len(starts), starts.index(winner), _MOST_ARCS))
    return [Arc(i, j, cost.of(i, j), "bold green" if i == winner else "dim") for i in shown]


def arc_tried(subject: ArcTried) -> Explanation:
    cost, cut, __ = subject.zoned.zoning
    i, j = subject.i, subject.j
    idea = _(
        "The least cost is known. To find its trips, the program walks back from the end, and "
        "looks for the trip that accounts for each F(J)."
    )
    terms = [
        Term("K", _("a counter, which goes down from N with each trip that is found")),
        Term("I", _("the position that is tried as the start of a trip")),
        Term("J", _("the position that the walk has come to")),
        Term("Cost(I,J)", _("the cost of that trip, from Costkm")),
        INFINITY,
    ]
    is_found = (i, j) in pairwise(cut.bounds)
    arcs = [arc for arc in _arcs_of(subject.zoned) if arc.start >= (i if is_found else j)]
    if not is_found and i < j and cost.of(i, j) < inf:
        arcs.insert(0, Arc(i, j, cost.of(i, j), "dim"))
    procedure = CRITICO._replace(lines="600-830", python="critico.py: walk_back")
    picture = ArcsPicture("", cost.customers, arcs[:_MOST_ARCS])
    return Explanation(procedure, idea, [_verdict(subject, is_found)], terms, picture, "650-830")


def _verdict(subject: ArcTried, is_found: bool) -> Phrase:
    cost, i, j = subject.zoned.zoning.cost, subject.i, subject.j
    start, end = i + FIRST_POSITION, j + FIRST_POSITION
    if cost.of(i, j) == inf:
        return _("No trip can start at position {i} and end before position {j}.", i=start, j=end)
    f = least_costs(cost)
    total = f"F({start}) + Cost({start},{end}) = {written_sum([f[i], cost.of(i, j)])}"
    if is_found:
        trip = route(subject.zoned.customers(i, j))
        return _(
            "{sum}, which is F({j}). So the trip {route} is in the plan.",
            sum=total,
            j=end,
            route=trip,
        )
    return _("{sum}, which is more than F({j}) = {f}.", sum=total, j=end, f=figure_text(f[j]))


def cut_listed(subject: CutListed) -> Explanation:
    zoned = subject.zoned
    cost, cut, summary = zoned.zoning
    trips = [
        _(
            "{start} to {end} serves {points}",
            start=i + FIRST_POSITION,
            end=j + FIRST_POSITION,
            points=numbers(zoned.customers(i, j)),
        )
        for i, j in pairwise(cut.bounds[: _MOST_TRIPS_LISTED + 1])
    ]
    listed = first_few(trips, _MOST_TRIPS_LISTED, len(summary.zones), "; ")
    figures: list[Words] = [_("These are the positions where trips start: {trips}.", trips=listed)]
    if figure_text(cut.cost) != figure_text(summary.total_cost):
        figures.append(_("This cost counts the prize. The Resumo bills every fixed cost in full."))
    terms = [
        Term(wording.SEQUENCE, _("the position where each trip starts, and then the tour's end")),
        Term(wording.TOTAL_COST, _("the length of the shortest path")),
    ]
    picture = ArcsPicture("", cost.customers, _arcs_of(zoned)[:_MOST_TRIPS_LISTED])
    return Explanation(CRITICO, _shortest_path(cost), figures, terms, picture)


def _shortest_path(cost: Cost) -> Phrase:
    return ideas.SHORTEST_PATH.filled(end=cost.customers + FIRST_POSITION)


def _arcs_of(zoned: ZonedTour) -> list[Arc]:
    cost, cut, __ = zoned.zoning
    trips = enumerate(pairwise(cut.bounds))
    return [Arc(i, j, cost.of(i, j), zone_ink(zone)) for zone, (i, j) in trips]
