"""The summary and the references."""

from wgt_classic.language import _, pgettext, say
from wgt_classic.lesson.history import THESIS
from wgt_classic.lesson.scene import Board, BoardScene

LESSONS = {
    _("The tour"): _("Draw one giant tour, and shorten it by 2-opt. It is only a good guess."),
    _("The cut"): _(
        "F(J) is the least F(I) + Cost(I,J). That gives the best cut of this tour, and the fleet "
        "with it."
    ),
    _("The day"): _(
        "A trip that overruns the day costs infinity. The prize favours short trips, and fusion "
        "lets them share a vehicle."
    ),
    _("The costs"): _("The best fleet depends on how fixed costs compare with variable ones."),
}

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


class SummaryScene(BoardScene):
    name = "summary"
    title = pgettext("title of a slide", "Summary")

    def board(self, step: int) -> Board:
        entries = [(say(term), say(text)) for term, text in LESSONS.items()]
        return Board(
            say(_("What to take home")),
            entries,
            say(
                _(
                    "The cut is optimal, but only for the tour that it is given. Another tour may "
                    "give a cheaper plan, which is why today's solvers try so many."
                )
            ),
        )


class ReferencesScene(BoardScene):
    name = "references"
    title = _("References")

    def board(self, step: int) -> Board:
        entries = [(str(year), work) for year, work in WORKS]
        return Board(
            say(self.title),
            entries,
            say(
                _(
                    "The thesis: Man Yu Chih, {title}. Master's dissertation, Escola Politécnica "
                    "da USP, 1987.",
                    title=THESIS,
                )
            ),
        )
