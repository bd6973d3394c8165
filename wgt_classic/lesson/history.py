"""The title, and the method's place among those before it and after it."""

from wgt_classic.language import Phrase, Words, _, say
from wgt_classic.lesson.scene import Board, BoardScene

THESIS = (
    "Influência dos custos fixos e variáveis na roteirização de frotas de veículos de capacidades "
    "variadas"
)

CREDITS: dict[Phrase, Words] = {
    _("Author"): "Man Yu Chih",
    _("Work"): THESIS,
    _("Where"): _("Master's dissertation, Escola Politécnica da USP, São Paulo, 1987"),
}

FORERUNNERS = {
    "1958 Bellman": _(
        "The recursion for a shortest path: the best way to a place is the best way to an earlier "
        "one, plus one step."
    ),
    "1965 Lin": _(
        "2-opt: swap two legs of a tour for as long as that shortens it. Croes had proposed the "
        "swap in 1958."
    ),
    "1983 Beasley": _(
        "Route first, cluster second: make one giant tour, and cut it into trips by a shortest "
        "path."
    ),
    "1984 Golden et al.": _(
        "The mixed fleet: each type has its capacity and its fixed cost, and the cut chooses "
        "among them."
    ),
}

HEIRS = {
    "1987 Man Yu Chih": _(
        "A cost per kilometre for each type. A working day. A prize for short trips, and their "
        "fusion into one vehicle's day."
    ),
    "2004 Prins": _(
        "Beasley's cut, now called Split, prices every giant tour that a genetic algorithm breeds."
    ),
    "2022 Vidal": _("HGS-CVRP, a leading open-source solver, still cuts its giant tours by Split."),
}


class TitleScene(BoardScene):
    name = "title"
    title = _("The thesis")

    def board(self, step: int) -> Board:
        credits = [(say(term), say(text)) for term, text in CREDITS.items()]
        return Board(
            say(_("WGT: which fleet, and which routes?")),
            credits,
            say(
                _(
                    "In 1987, Man Yu Chih wrote a BASIC program that chooses a delivery fleet and "
                    "its routes together. We will follow it step by step, starting from the "
                    "question that opens his thesis."
                )
            ),
        )


class LineageScene(BoardScene):
    name = "lineage"
    title = _("Where the method comes from")
    steps = 2

    def board(self, step: int) -> Board:
        boards = (
            (
                _("Four ideas came first"),
                FORERUNNERS,
                _(
                    "WGT starts from the giant tour of Golden, Assad, Levy and Gheysens. But in "
                    "their problems a kilometre costs the same in every vehicle, and a day has no "
                    "end."
                ),
            ),
            (
                _("What the thesis added, and what came after"),
                HEIRS,
                _(
                    "Split comes from Beasley, not from this thesis, but it is the same cut that "
                    "we will work by hand. In 1987 there was time to cut one tour; a solver today "
                    "cuts many thousands."
                ),
            ),
        )
        heading, works, sentences = boards[step]
        entries = [(who, say(what)) for who, what in works.items()]
        return Board(say(heading), entries, say(sentences))
