"""The guide to the screens of Rotaleatoria, Opt2 and Giro."""

from wgt_classic.common.language import Phrase, _
from wgt_classic.distancias import tour_length
from wgt_classic.guide.explanation import Explanation, Procedure, Term, map_of_tour, places_of
from wgt_classic.lesson.scenes.parts import ideas
from wgt_classic.lesson.scenes.parts.plans import swap_map
from wgt_classic.lesson.scenes.parts.sums import difference, places_apart
from wgt_classic.opt2 import Swap
from wgt_classic.pictures.formatting import figure_text, numbers
from wgt_classic.screens import wording
from wgt_classic.screens.subjects import SwapTried, TourDrawn, TourImproved

ROTALEATORIA = Procedure(
    "Rotaleatoria", _("a random giant tour"), "110-460", "rotaleatoria.py: rotaleatoria"
)
OPT2 = Procedure("Opt2", _("untangling the tour"), "190-790", "opt2.py: improve")
GIRO = Procedure("Giro", _("starting at the depot"), "70-470", "giro.py: giro")

_MOST_LISTED = 26
_COLUMNS = (
    Term("Seq", _("the position along the tour")),
    Term(wording.POINT, _("the point that stands there")),
    Term("I, J", _("the leg that reaches it, from point I to point J")),
    Term("Dist", _("that leg's length")),
)


def tour_drawn(subject: TourDrawn) -> Explanation:
    problem, tour = subject.problem, subject.tour
    drawn = _(
        "Seed {seed} draws the tour {tour}, which is {length} long.",
        seed=subject.seed,
        tour=numbers(tour, _MOST_LISTED),
        length=figure_text(tour_length(problem.dist, tour)),
    )
    terms = [*_COLUMNS, Term(wording.TOUR_LENGTH, _("the length of the whole tour"))]
    return Explanation(ROTALEATORIA, ideas.ROUTE_FIRST, [drawn], terms, map_of_tour(problem, tour))


def swap_tried(subject: SwapTried) -> Explanation:
    problem, untangling = subject.problem, subject.untangling
    swap, somaflag = untangling.steps[subject.step]
    swaps = untangling.swaps_through[subject.step]
    tour = untangling.tour_after(swaps)
    picture = map_of_tour(problem, tour)
    if swap:
        now, running = _swapped(swap, swaps), "580-680"
        picture = swap_map("", places_of(problem), tour.tolist(), swap)
    elif somaflag < len(problem):
        running = "700-740"
        now = _(
            "No swap helps at this position, so Somaflag goes up to {somaflag}. At {n}, a whole "
            "lap has found none.",
            somaflag=somaflag,
            n=len(problem),
        )
    else:
        running = "760"
        now = _(
            "Somaflag has reached {n}: a whole lap found no swap. The tour went from {start} to "
            "{end}.",
            n=len(problem),
            start=figure_text(untangling.lengths[0]),
            end=figure_text(untangling.lengths[-1]),
        )
    terms = [
        Term("Distrand", _("the length of the random tour")),
        Term("Dist2opt", _("the tour's length now")),
        Term("Somaflag", _("how many positions have been tried since the last swap")),
    ]
    return Explanation(OPT2, ideas.TWO_OPT, [now], terms, picture, running)


def _swapped(swap: Swap, number: int) -> Phrase:
    a, b, c, d = (point + 1 for point in (swap.a, swap.b, swap.c, swap.d))
    return _(
        "Swap {number}: the legs {old} and {other_old} leave, and {new} and {other_new} enter. "
        "That saves {saved}, and Somaflag starts again at 0.",
        number=number,
        old=f"{a}-{b}",
        other_old=f"{c}-{d}",
        new=f"{a}-{c}",
        other_new=f"{b}-{d}",
        saved=difference(swap.dant, swap.ddep, places_apart(swap.dant, swap.ddep)),
    )


def tour_improved(subject: TourImproved) -> Explanation:
    problem, tour = subject.problem, subject.tour
    kept = _(
        "The giant tour is {tour}. It is kept for every fleet that you try.",
        tour=numbers(tour, _MOST_LISTED),
    )
    idea = ideas.CLUSTER_SECOND.filled(n=len(tour))
    return Explanation(GIRO, idea, [kept], _COLUMNS, map_of_tour(problem, tour))
