"""The title, and the method's place among those before it and after it."""

from wgt_classic.common.language import Phrase, Words, _, say
from wgt_classic.lesson.scenes.parts.menu_screens import TITLE_SCREEN, MenuScreen
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks import Definitions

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


class TitleScene(Scene):
    name = "title"
    title = _("WGT: which fleet, and which routes?")

    def menu_screen(self, step: int) -> MenuScreen:
        return TITLE_SCREEN

    def slide(self, step: int) -> Slide:
        opening = _(
            "WGT is a BASIC program of 1987, by Man Yu Chih. It chooses a delivery fleet and its "
            "routes together, by cutting up a giant tour: one round of all the customers. We "
            "start from the question that opens his thesis."
        )
        return Slide(
            say(opening),
            blocks=[Definitions([(say(term), say(text)) for term, text in CREDITS.items()])],
        )


class LineageScene(Scene):
    name = "lineage"
    title = _("Where the method comes from")
    steps = 2

    def heading(self, step: int) -> str:
        return say(_("What the thesis added, and what came after") if step else self.title)

    def slide(self, step: int) -> Slide:
        if step == 0:
            works = FORERUNNERS
            sentences = _(
                "WGT starts from the giant tour of Golden, Assad, Levy and Gheysens. But in their "
                "problems a kilometre costs the same in every vehicle, and a day has no end."
            )
        else:
            works = HEIRS
            sentences = _(
                "Split comes from Beasley, not from this thesis, but it is the same cut that we "
                "worked by hand. Golden cut 25 tours. The author's PC had time for one, and a "
                "solver today cuts many thousands."
            )
        return Slide(
            say(sentences), blocks=[Definitions([(who, say(what)) for who, what in works.items()])]
        )
