"""The main program: the title, the procedures in order, and the loop over one giant tour."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.errors import UnsolvableError
from wgt_classic.language import Phrase, say
from wgt_classic.screens import wording
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.disk import offer_unsaved
from wgt_classic.screens.distancias import distancias_screens
from wgt_classic.screens.frota import frota_screens
from wgt_classic.screens.subjects import TitlePage
from wgt_classic.screens.tempo import tempo_screens
from wgt_classic.screens.terminal import Colour, Terminal
from wgt_classic.screens.terminal.display import Display
from wgt_classic.screens.terminal.full_screen import open_full_screen
from wgt_classic.screens.terminal.palette import has_terminal
from wgt_classic.screens.terminal.transcript import Transcript
from wgt_classic.screens.tours import tour_screens
from wgt_classic.screens.typist import Typist
from wgt_classic.screens.xyp import xyp_screens
from wgt_classic.screens.zonas import zonas_screens
from wgt_classic.seeds import Seed


@contextmanager
def open_terminal(status: str, encodable: Callable[[str], str]) -> Iterator[Terminal]:
    """The full screen where there is one; a transcript, headed by `status`, where there is not."""
    if has_terminal():
        with open_full_screen(encodable) as screen:
            yield Display(screen, status)
    else:
        print(f"[{status}]")
        yield Transcript(sys.stdin, sys.stdout)


def run_menu(d: Dialogue, seed: Seed) -> Phrase | None:
    """The program, until it ends or Ctrl-C. Gives the question at which any input ended."""
    unanswered = None
    try:
        wgt(d, seed)
        d.finished = True
    except (KeyboardInterrupt, EOFError) as stop:
        unanswered = d.asked if isinstance(stop, EOFError) else None
        d.print()
        # What is asked on the way out is no part of the run, for a recording or a replay.
        terminal = d.terminal.unscripted() if isinstance(d.terminal, Typist) else d.terminal
        offer_unsaved(replace(d, terminal=terminal, record=None))
    return unanswered


def wgt(d: Dialogue, seed: Seed) -> None:
    """Lines 420-720."""
    _title(d)
    xyp = d.points = xyp_screens(d)
    problem = Problem(xyp, distancias_screens(d, xyp))
    tour = tour_screens(d, problem, seed)
    frota, tempo, changes_fleet = None, None, True
    while True:
        if changes_fleet or frota is None:
            frota = frota_screens(d, frota)
            d.worth_seeing()
        if not changes_fleet or d.yes(wording.ASK_TIMES, 2):
            tempo = tempo_screens(d, tempo)
            d.worth_seeing()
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


def _title(d: Dialogue) -> None:
    """Lines 170-380. The scan has lost the spaces that made the panel."""
    screen = d.terminal
    d.cls(TitlePage())
    for row, text in enumerate(("", "W G T", "", say(wording.SUBTITLE), "", ""), start=10):
        screen.locate(row, 15)
        screen.write(text.center(52), Colour.VALUE)
    screen.locate(17, 15)
    screen.write("(c) 1987 Man Yu Chih, Sao Paulo.".center(52))
    screen.locate(23, 15)
    d.pause(blank_line=False)
