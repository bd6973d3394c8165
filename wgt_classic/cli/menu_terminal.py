"""This module opens the terminal that the menu runs in, for `wgt` and `wgt thesis --step`."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from wgt_classic.cli.console import notify, show
from wgt_classic.cli.streams import encodable
from wgt_classic.common.language import Language, Words, _, say, speaking
from wgt_classic.common.seeds import Seed
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.pace import AS_IN_1987, BRISK, READABLE, Pace
from wgt_classic.screens.resumo import listing
from wgt_classic.screens.run_details import parting_lines
from wgt_classic.screens.terminal import Languages, Terminal
from wgt_classic.screens.terminal.display import Display
from wgt_classic.screens.terminal.full_screen import open_full_screen
from wgt_classic.screens.terminal.palette import has_terminal
from wgt_classic.screens.terminal.transcript import Transcript


@contextmanager
def open_terminal(heading: str, is_guided: bool, opening: Words = "") -> Iterator[Terminal]:
    """Open the full screen where there is one, or else a transcript under this heading.

    The guide says the `opening` on the title screen.
    """
    if has_terminal():
        from wgt_classic.guide.layout import MenuGuide  # a pipe starts sooner without it

        with open_full_screen(encodable) as screen:
            yield Display(screen, MenuGuide(opening), is_guided)
    else:
        print(f"[{heading}]")
        yield Transcript(sys.stdin, sys.stdout)


def pace_of(option: str | None, is_guided: bool) -> Pace:
    if option == "1987":
        return AS_IN_1987
    return READABLE if is_guided else BRISK


def language_cycle(screens: Language, guide: Language, is_guided: bool) -> list[Languages]:
    """List what F2 goes through. An open guide can also be given the screens' own language."""
    other: Language = "en" if screens == "pt" else "pt"
    cycle = [Languages(screens, guide), Languages(other, other)]
    if is_guided and guide != screens:
        cycle.append(Languages(screens, screens))
    return cycle


def leave_on_the_terminal(d: Dialogue, seed: Seed) -> None:
    """Print what the run came to, since the full screen is wiped as it closes."""
    with speaking(d.session.languages[0].screens, as_in_1987=True):
        if d.last_resumo and d.terminal.is_attended:  # a transcript has its Resumo already
            show(listing(d.last_resumo.zoned.zoning.resumo, decimals=1))
        show(["", *map(say, parting_lines(d, seed))])
        question = say(d.unanswered or "")
    for notice in d.notices:  # no question came to show them
        notify(notice)
    if question:
        notify(_("the input ended, with no answer to '{question}'", question=question))
