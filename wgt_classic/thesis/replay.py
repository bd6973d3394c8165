"""`wgt thesis --step`: a table's rows typed into the real 1987 menu."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain

from wgt_classic.files.finder import DATA
from wgt_classic.frota import Frota
from wgt_classic.language import Language, _, say, speaking, spoken
from wgt_classic.reals import plain
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.program import wgt
from wgt_classic.screens.subjects import ReplayCard
from wgt_classic.screens.terminal import Terminal
from wgt_classic.screens.typist import Answer, Cue, PaceKeys, Typist
from wgt_classic.seeds import Seed
from wgt_classic.tempo import QUANTITIES
from wgt_classic.thesis import cards
from wgt_classic.thesis.experiment import Run
from wgt_classic.thesis.report.wording import TABLE
from wgt_classic.thesis.results import Result

_KEYS = PaceKeys(skip="r", slow="s")


class Replay:
    """The menu may speak another language than the cards between the rows do."""

    def __init__(self, terminal: Terminal, menu: Language, tables: bool) -> None:
        self._typist = Typist(
            terminal,
            [],
            say(_("any key goes on | s every screen | r to the result | q quits")),
            _KEYS,
        )
        self._menu, self._own_language, self._shows_tables = menu, spoken(), tables
        self._yes = "Y" if menu == "en" else "S"
        self._previous: Result | None = None

    def table(self, rows: Sequence[Result]) -> None:
        """Rows that share a tour are one run of the menu, as they were in 1987."""
        by_tour: dict[tuple[str, Seed], list[Result]] = defaultdict(list)
        for result in rows:
            by_tour[result.row.run.problem_name, result.fit.seed].append(result)
        self._previous = None
        for sharing in by_tour.values():
            self._one_run(sharing)
        self._typist.set_status(say(TABLE, table=rows[0].table.number))
        cards.finished(self._typist, rows)
        self._typist.finish()

    def _one_run(self, rows: list[Result]) -> None:
        first, yes = rows[0], self._yes
        script: list[Cue] = [*map(Answer, _problem(first.row.run, yes))]
        for before, result in zip([None, *rows], rows, strict=False):
            if before:
                script += [partial(self._open, result), Answer(yes)]  # S: go on using the program
            script += map(Answer, _run(result, before, yes))
            if result.row.run.fuse or result.row.run.reprice:
                script.append(partial(self._take_the_last_step, result))
            script.append(partial(self._close, result))
        self._typist.script.extend([*script, Answer("N")])
        self._typist.cls(ReplayCard())
        self._open(first)
        with speaking(self._menu, as_in_1987=True):
            wgt(Dialogue(self._typist, DATA, shows_tables=self._shows_tables), first.fit.seed)
        self._typist.cls(ReplayCard())

    def _open(self, result: Result) -> None:
        with speaking(self._own_language):
            self._typist.set_status(result.key)
            cards.opening(self._typist, result, self._previous)
        self._previous = result

    def _take_the_last_step(self, result: Result) -> None:
        with speaking(self._own_language):
            cards.last_step(self._typist, result)

    def _close(self, result: Result) -> None:
        self._typist.is_skipping = False
        with speaking(self._own_language):
            cards.outcome(self._typist, result)


def _problem(run: Run, yes: str) -> Iterator[str]:
    """The answers that read the points and give the matrix."""
    yield from (str(len(run.problem)), yes, run.problem_name, "N")
    if run.problem.xyp.has_coordinates:
        yield from ("N", yes, "N")
    else:
        yield from (yes, run.problem_name, "1", "1", "N", "N")


def _run(result: Result, before: Result | None, yes: str) -> Iterator[str]:
    """The answers up to the Resumo. After another row, the menu goes back to Frota or to Tempo."""
    run = result.row.run
    tempo = run.tempo(result.fit.velocidade)
    tempo_before = before.row.run.tempo(before.fit.velocidade) if before else None
    changes_fleet = before is None or _vehicles(run.frota) != _vehicles(before.row.run.frota)
    changes_times = tempo != tempo_before
    if before:
        yield yes if changes_fleet else "N"
    if changes_fleet:
        yield from _fleet(run, before.row.run if before else None, yes)
        yield yes if changes_times else "N"
    if changes_times or not changes_fleet:
        if tempo:
            yield from (yes, yes, *(plain(getattr(tempo, name)) for name in QUANTITIES), "N")
        else:
            yield "N"
    yield from ("N", "N")  # neither print it nor see its zones


def _fleet(run: Run, before: Run | None, yes: str) -> Iterator[str]:
    wanted = _vehicles(run.frota)
    if before and (before.fleet, before.capv) == (run.fleet, run.capv):
        yield "N"  # correct the present fleet
        present = _vehicles(before.frota)
    elif run.capv:  # type one that is on no disk
        yield from ("N", "N", str(len(wanted)), *chain.from_iterable(wanted), "N", "N")
        return
    else:
        yield from (yes, str(len(wanted)), f"FROTA{run.fleet}")
        present = _vehicles(Run(run.problem_name, run.fleet).frota)
    for number, (figures, old_figures) in enumerate(zip(wanted, present, strict=True), start=1):
        if figures != old_figures:
            yield from (yes, str(number), *figures)
    yield "N"  # no more corrections
    if wanted != present:
        yield "N"  # do not save the fleet


def _vehicles(frota: Frota) -> list[list[str]]:
    """Each type's figures, as they are typed."""
    return [list(map(plain, row)) for row in frota.rows()]
