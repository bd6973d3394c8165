"""The main program: the title, the procedures in order, and the loop over one giant tour."""

from wgt_classic.common.errors import UnsolvableError
from wgt_classic.common.language import say
from wgt_classic.common.seeds import Seed
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue, MenuSettings
from wgt_classic.screens.disk import offer_unsaved
from wgt_classic.screens.distancias import distancias_screens
from wgt_classic.screens.frota import frota_screens
from wgt_classic.screens.session import Session
from wgt_classic.screens.subjects import TitlePage
from wgt_classic.screens.tempo import tempo_screens
from wgt_classic.screens.terminal import Colour
from wgt_classic.screens.tours import tour_screens
from wgt_classic.screens.xyp import xyp_screens
from wgt_classic.screens.zonas import zonas_screens


def run_menu(session: Session, settings: MenuSettings, seed: Seed) -> Dialogue:
    """Run the program until it ends or the user leaves, and give the pass that stands."""

    def one_pass() -> Dialogue:
        d = Dialogue(session, settings)
        try:
            wgt(d, seed)
        except (KeyboardInterrupt, EOFError) as stop:
            d.unanswered = d.asked if isinstance(stop, EOFError) else None
            d.print()
            session.leave()
            # What a script has typed is not lost: the script still has it.
            if not (session.script.is_followed and d.terminal.is_attended):
                offer_unsaved(d)
        else:
            d.finished = True
            session.show_due_cards(is_the_end=True)
        return d

    return session.run(one_pass)


def wgt(d: Dialogue, seed: Seed) -> None:
    """Run the main program, lines 420-720."""
    title_screen(d)
    xyp = d.points = xyp_screens(d)
    problem = Problem(xyp, distancias_screens(d, xyp))
    tour = tour_screens(d, problem, seed)
    frota, tempo, changes_fleet = None, None, True
    while True:
        if changes_fleet or frota is None:
            frota = frota_screens(d, frota)
            d.session.worth_seeing()
        if not changes_fleet or d.yes(wording.ASK_TIMES, 2):
            tempo = tempo_screens(d, tempo)
        tariff = Tariff(frota.without_limits(), tempo)  # 1987 did not count vehicles
        try:
            zonas_screens(d, problem, seed, tour, tariff)
        except UnsolvableError as error:
            d.print()
            d.complain(error)
        else:
            if not d.yes(wording.ASK_GO_ON):
                return
        changes_fleet = d.yes(wording.ASK_FLEET_OR_TIMES, 2)


def title_screen(d: Dialogue) -> None:
    """Show the title, lines 170-380. The scan has lost the spaces that made the panel."""
    screen = d.terminal
    d.cls(TitlePage())
    for row, text in enumerate(("", "W G T", "", say(wording.SUBTITLE), "", ""), start=10):
        screen.locate(row, 15)
        screen.write(text.center(52), Colour.VALUE)
    screen.locate(17, 15)
    screen.write("(c) 1987 Man Yu Chih, Sao Paulo.".center(52))
    screen.locate(23, 15)
    d.pause(blank_line=False)
