"""A table's rows typed into the real 1987 menu, one key a screen."""

import textwrap
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from wgt_classic.errors import Language
from wgt_classic.files.finder import DATA
from wgt_classic.reals import plain
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.program import wgt
from wgt_classic.screens.terminal import Colour, Frame, Question, Terminal
from wgt_classic.tempo import QUANTITIES
from wgt_classic.thesis.experiment import Run
from wgt_classic.thesis.results import Result, figures_text

_HINT = "any key goes on | q quits"

# An answer to type; None to stop and look; or a row to set beside 1987 when its screen is done.
Cue = str | None | Result


def replay(terminal: Terminal, rows: Sequence[Result], language: Language, tables: bool) -> None:
    """Rows that share a problem and a seed share a sitting, as they did in 1987."""
    for (_, seed), sitting in groupby(rows, lambda r: (r.row.run.problem_name, r.fit.seed)):
        typist = Typist(terminal, _script(list(sitting), "Y" if language == "en" else "S"), seed)
        wgt(Dialogue(typist, language, DATA, shows_tables=tables), seed)
        typist.cls()


def _script(rows: list[Result], yes: str) -> Iterator[Cue]:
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
        yield from (None, "N", "N", result)
        yield from ("N",) if result is rows[-1] else (yes, yes)


def _fleet(run: Run, yes: str) -> Iterator[Cue]:
    ours, stored = run.frota, Run(run.problem_name, run.fleet).frota
    yield from (yes, str(len(ours)), f"FROTA{run.fleet}")
    changed = ((ours.cfv != stored.cfv) | (ours.cvv != stored.cvv)).nonzero()[0].tolist()
    for v in changed:
        yield from (yes, str(v + 1), *(plain(each[v]) for each in (ours.capv, ours.cfv, ours.cvv)))
    yield from ("N", "N") if changed else ("N",)


class Typist:
    """A terminal that answers from a script, and waits for a key before a screen is lost."""

    def __init__(self, terminal: Terminal, script: Iterable[Cue], seed: int) -> None:
        self._terminal, self._script = terminal, deque(script)
        self._hint = f"seed {seed} | {_HINT}"
        self._unseen = False
        self._finished: Result | None = None

    def cls(self, border: bool = False) -> None:
        if self._finished:
            self._card(self._finished)
            self._finished = None
        if self._unseen:
            self.wait_for_key(self._hint)
        self._terminal.cls(border)

    def read(self, question: Question) -> str:
        cue: Cue = ""
        if question.is_pause:
            self.wait_for_key(self._hint)
        else:
            while not isinstance(cue := self._script.popleft(), str):
                if cue is None:
                    self.wait_for_key(self._hint)
                self._finished = cue
        assert isinstance(cue, str)
        self.write(cue, question.colour)
        self.newline()
        return cue

    def _card(self, result: Result) -> None:
        run = result.row.run
        later = "fusion" if run.fuse else "repricing" if run.reprice else None
        lines = [
            f"Figures: {', '.join(result.row.printed)}".replace("_", " "),
            f"1987:    {figures_text(dict(result.row.printed), exact=True)}",
            f"Ours:    {figures_text(result.obtained)}  ({result.outcome.resumo.mix})",
            f"Status:  {result.status}",
            f"Repeat:  wgt {' '.join(result.command)}",
            result.note,
            f"The 1987 menu has no {later}: ours is its Resumo after that step." if later else "",
        ]
        self._terminal.cls()
        title = f" Table {result.table.number}, row {result.number}: {result.row.label} "
        self.write(title, Colour.LABEL)
        self.newline()
        for line in filter(None, lines):
            self.newline()
            for part in textwrap.wrap(line, 78, break_on_hyphens=False):
                self.write(part)
                self.newline()

    def wait_for_key(self, hint: str) -> None:
        self._terminal.wait_for_key(hint)
        self._unseen = False

    def write(self, text: str, colour: Colour = Colour.TEXT) -> None:
        self._unseen |= bool(text)
        self._terminal.write(text, colour)

    def scroll(self, lines: Iterable[str], count: int, hint: str) -> None:
        self._unseen = True
        self._terminal.scroll(lines, count, hint)

    def play(self, frames: Sequence[Frame], seconds: float) -> Iterator[Frame]:
        return self._terminal.play(frames, seconds)

    def locate(self, row: int, column: int) -> None:
        self._terminal.locate(row, column)

    def newline(self) -> None:
        self._terminal.newline()

    def beep(self) -> None:
        self._terminal.beep()
