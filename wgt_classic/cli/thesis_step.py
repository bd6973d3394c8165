"""`wgt thesis --step` runs the menu, with the answers of each row on offer."""

from collections.abc import Iterator
from itertools import groupby

from wgt_classic.cli.computer_language import computer_language
from wgt_classic.cli.console import show
from wgt_classic.cli.menu_terminal import (
    language_cycle,
    leave_on_the_terminal,
    open_terminal,
    pace_of,
)
from wgt_classic.cli.options import ThesisOptions
from wgt_classic.common.language import _, say, switch_to
from wgt_classic.screens.dialogue import MenuSettings
from wgt_classic.screens.program import run_menu
from wgt_classic.screens.session import Session
from wgt_classic.screens.terminal.palette import has_terminal
from wgt_classic.thesis.cards import finished_table
from wgt_classic.thesis.replay import MenuRun, menu_runs
from wgt_classic.thesis.report.terminal import lines
from wgt_classic.thesis.results import Result


def step_through(options: ThesisOptions, rows: list[Result]) -> None:
    guide_language = options.lang or (computer_language() if has_terminal() else "en")
    languages = language_cycle(options.lang or "pt", guide_language, is_guided=True)
    switch_to(guide_language)
    settings = MenuSettings(
        shows_tables=not options.no_tables, pace=pace_of(options.pace, is_guided=True)
    )
    with open_terminal(say(_("Chapter 7, replayed")), is_guided=True) as terminal:
        for table, (seed, script) in _runs(rows):  # noqa: B007 (the last one is shown)
            session = Session(terminal, _("seed {seed}", seed=seed), languages, script)
            d = run_menu(session, settings, seed)
            languages = list(session.languages)
            if script.is_left or not d.finished:
                break
    if script.is_left:
        leave_on_the_terminal(d, seed)
    elif terminal.is_attended:  # its full screen is wiped as it closes
        show(lines(finished_table(table)))


def _runs(rows: list[Result]) -> Iterator[tuple[list[Result], MenuRun]]:
    for __, group in groupby(rows, key=lambda result: result.table.number):
        table = list(group)
        yield from ((table, run) for run in menu_runs(table))
