"""The summary, the homework and the references."""

from wgt_classic.common.language import _, say
from wgt_classic.lesson.scenes.history import THESIS
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks import Definitions

LESSONS = {
    _("The tour"): _(
        "Route first: draw one giant tour, and shorten it by 2-opt. It is only a good guess."
    ),
    _("The cut"): _(
        "Cluster second: F(J) is the least F(I) + Cost(I,J). That gives the best cut of this tour, "
        "and the fleet with it."
    ),
    _("The day"): _(
        "A trip that overruns the day costs infinity. The prize favours short trips, and fusion "
        "lets them share a vehicle."
    ),
    _("The costs"): _("The best fleet depends on how fixed costs compare with variable ones."),
}

HOMEWORK = (
    _(
        "Make distance ever dearer. Does the fleet move to large vehicles, or to small ones? Does "
        "it ever stop moving?"
    ),
    _(
        "Raise the fixed cost of B from 160 to 180. A price goes up, and yet the total goes down. "
        "Why?"
    ),
    _(
        "Shorten the day. What does the shortest day that still has a plan cost? Which day has "
        "none, and why?"
    ),
    _("Which Tcorte gives the cheapest plan? Why does an even more generous prize cost more?"),
    _(
        "Cut the tour yourself: first a trip for each customer, then each trip as long as it can "
        "be. How far is each from the best cut?"
    ),
)

WORKS = (
    (1958, "Bellman, R. On a routing problem. Quarterly of Applied Mathematics 16(1), 87-90."),
    (
        1958,
        "Croes, G. A. A method for solving traveling-salesman problems. Operations Research 6(6), "
        "791-812.",
    ),
    (
        1965,
        "Lin, S. Computer solutions of the traveling salesman problem. Bell System Technical "
        "Journal 44(10), 2245-2269.",
    ),
    (
        1983,
        "Beasley, J. E. Route first-cluster second methods for vehicle routing. Omega 11(4), "
        "403-408.",
    ),
    (
        1984,
        "Golden, B., Assad, A., Levy, L., Gheysens, F. The fleet size and mix vehicle routing "
        "problem. Computers & Operations Research 11(1), 49-66.",
    ),
    (
        2004,
        "Prins, C. A simple and effective evolutionary algorithm for the vehicle routing problem. "
        "Computers & Operations Research 31(12), 1985-2002.",
    ),
    (
        2022,
        "Vidal, T. Hybrid genetic search for the CVRP: open-source implementation and SWAP* "
        "neighborhood. Computers & Operations Research 140, 105643.",
    ),
)


class SummaryScene(Scene):
    name = "summary"
    title = _("What to take home")

    def slide(self, step: int) -> Slide:
        caveat = _(
            "The cut is optimal, but only for the tour that it is given, and for the costs of "
            "single trips. Another tour may give a cheaper plan, which is why today's solvers try "
            "so many."
        )
        return Slide(
            say(caveat),
            blocks=[Definitions([(say(term), say(text)) for term, text in LESSONS.items()])],
        )


class HomeworkScene(Scene):
    """The homework's questions were written for the lesson's own example."""

    name = "homework"
    title = _("Homework")

    def slide(self, step: int) -> Slide:
        sentences = _(
            "Guess first. Then try each on the slides: 1 to 4 in the chapter What if, and 5 where "
            "you cut the tour."
        )
        return Slide(
            say(sentences),
            blocks=[Definitions([(str(n), say(text)) for n, text in enumerate(HOMEWORK, start=1)])],
        )


class ReferencesScene(Scene):
    name = "references"
    title = _("References")

    def slide(self, step: int) -> Slide:
        citation = _(
            "The thesis: Man Yu Chih, {title}. Master's dissertation, Escola Politécnica da USP, "
            "1987.",
            title=THESIS,
        )
        return Slide(
            say(citation), blocks=[Definitions([(str(year), work) for year, work in WORKS])]
        )
