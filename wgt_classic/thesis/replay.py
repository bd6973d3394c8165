"""A table's rows typed into the real 1987 menu, one key a screen."""

import textwrap
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby

from wgt_classic.files.finder import DATA
from wgt_classic.language import Language
from wgt_classic.reals import plain
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.program import wgt
from wgt_classic.screens.terminal import Colour, Terminal
from wgt_classic.screens.typist import Answer, Typist
from wgt_classic.screens.wording import SEED
from wgt_classic.tempo import QUANTITIES
from wgt_classic.thesis import wording
from wgt_classic.thesis.experiment import Run
from wgt_classic.thesis.report import Report
from wgt_classic.thesis.results import Result, figures_text


def replay(
    terminal: Terminal, rows: Sequence[Result], chosen: Language | None, tables: bool
) -> None:
    """With no language chosen, the menu is in Portuguese and our own words are in English.

    Rows that share a problem and a seed share a sitting, as they did in 1987.
    """
    menu, report = chosen or "pt", Report([], None, chosen or "en")
    for (_, seed), sitting in groupby(rows, lambda r: (r.row.run.problem_name, r.fit.seed)):
        typist = Typist(terminal, [], report.language, f"{report.say(SEED, seed=seed)} | ")
        typist.script.extend(
            Answer(cue) if isinstance(cue, str) else partial(_card, typist, report, cue)
            for cue in _script(list(sitting), "Y" if menu == "en" else "S")
        )
        wgt(Dialogue(typist, menu, DATA, shows_tables=tables), seed)
        typist.cls()


def _script(rows: list[Result], yes: str) -> Iterator[str | Result]:
    """The answers, and each row where it is to be set beside 1987."""
    first = rows[0].row.run
    yield from (str(len(first.problem)), yes, first.problem_name, "N")
    if first.problem.xyp.has_coordinates:
        yield from ("N", yes, "N")
    else:
        yield from (yes, first.problem_name, "1", "1", "N", "N")
    timed = False
    for result in rows:
        yield from _fleet(result.row.run, yes)
        if tempo := result.row.run.tempo(result.fit.velocidade):
            yield from (yes, yes, yes, *(plain(getattr(tempo, name)) for name in QUANTITIES), "N")
        else:
            yield from (yes, "N") if timed else ("N",)
        timed = tempo is not None
        yield from ("N", "N", result)
        yield from ("N",) if result is rows[-1] else (yes, yes)


def _fleet(run: Run, yes: str) -> Iterator[str]:
    ours, stored = run.frota, Run(run.problem_name, run.fleet).frota
    yield from (yes, str(len(ours)), f"FROTA{run.fleet}")
    changed = ((ours.cfv != stored.cfv) | (ours.cvv != stored.cvv)).nonzero()[0].tolist()
    for v in changed:
        yield from (yes, str(v + 1), *(plain(each[v]) for each in (ours.capv, ours.cfv, ours.cvv)))
    yield from ("N", "N") if changed else ("N",)


def _card(terminal: Terminal, report: Report, result: Result) -> None:
    run, say = result.row.run, report.say
    compared = say(
        wording.CARD,
        printed=figures_text(dict(result.row.printed), exact=True),
        ours=figures_text(result.obtained),
        mix=result.outcome.resumo.mix,
        status=report.status(result),
        command=" ".join(result.command),
    )
    lines = [
        report.figure_names(result),
        *compared.splitlines(),
        report.evidence(result.evidence) if result.evidence else "",
        result.note(report.language),
        say(wording.AFTER_FUSION if run.fuse else wording.AFTER_REPRICING if run.reprice else ""),
    ]
    where = f"{say(wording.TABLE)} {result.table.number}, {say(wording.ROW)} {result.number}"
    terminal.write(f" {where}: {say(result.row.label)} ", Colour.LABEL)
    terminal.newline()
    for line in filter(None, lines):
        terminal.newline()
        for part in textwrap.wrap(line, 78, break_on_hyphens=False):
            terminal.write(part)
            terminal.newline()
