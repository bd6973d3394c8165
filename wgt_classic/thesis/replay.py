"""`wgt thesis --step`: a table's rows as scripts of answers for the real 1987 menu."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain
from typing import NamedTuple

from wgt_classic.common.reals import plain
from wgt_classic.common.seeds import Seed
from wgt_classic.files.finder import DATA
from wgt_classic.frota import Frota
from wgt_classic.screens.script import Answer, Card, Cue, Script
from wgt_classic.tempo import QUANTITIES, Tempo
from wgt_classic.thesis import cards
from wgt_classic.thesis.experiment import Run
from wgt_classic.thesis.report.wording import TABLE
from wgt_classic.thesis.results import Result

_YES = "Y"  # a script shows it as S on the Portuguese screens


class MenuRun(NamedTuple):
    """Rows that share a tour are one run of the menu, as they were in 1987."""

    seed: Seed
    script: Script


def menu_runs(rows: Sequence[Result]) -> Iterator[MenuRun]:
    """Make the runs that give these rows of one table. The last ends with the table itself."""
    by_tour: dict[tuple[str, Seed], list[Result]] = defaultdict(list)
    for result in rows:
        by_tour[result.row.run.problem_name, result.fit.seed].append(result)
    previous = None
    for number, sharing in enumerate(by_tour.values(), start=1):
        cues = list(_cues(sharing, previous))
        if number == len(by_tour):
            place = TABLE.filled(table=rows[0].table.number)
            cues.append(Card(place, partial(cards.finished, rows)))
        yield MenuRun(sharing[0].fit.seed, Script(cues, DATA))
        previous = sharing[-1]


def answers_for(run: Run) -> list[str]:
    """List the answers of a whole run that has no working day."""
    return [*_problem(run), *_run(run, tempo=None, before=None), "N"]


def _cues(rows: list[Result], previous: Result | None) -> Iterator[Cue]:
    for before, result in zip([None, *rows], rows, strict=False):
        run = result.row.run
        yield Card(result.key, partial(cards.opening, result, before or previous))
        if before:
            yield Answer(_YES)  # go on using the program
        else:
            yield from map(Answer, _problem(run))
        yield from map(Answer, _run(run, result.tempo, before))
        if run.fuse or run.reprice:
            yield Card(result.key, partial(cards.last_step, result))
        yield Card(result.key, partial(cards.outcome, result))
    yield Answer("N")


def _problem(run: Run) -> Iterator[str]:
    """Give the answers that read the points and give the matrix."""
    yield from (str(len(run.problem)), _YES, run.problem_name, "N")
    if run.problem.xyp.has_coordinates:
        yield from ("N", _YES, "N")
    else:
        yield from (_YES, run.problem_name, "1", "1", "N", "N")


def _run(run: Run, tempo: Tempo | None, before: Result | None) -> Iterator[str]:
    """Answer up to the Resumo. After another row, the menu goes back to Frota or to Tempo."""
    tempo_before = before.tempo if before else None
    changes_fleet = before is None or _vehicles(run.frota) != _vehicles(before.row.run.frota)
    changes_times = tempo != tempo_before
    if before:
        yield _YES if changes_fleet else "N"
    if changes_fleet:
        yield from _fleet(run, before.row.run if before else None)
        yield _YES if changes_times else "N"
    if changes_times or not changes_fleet:
        if tempo:
            yield from (_YES, _YES, *(plain(getattr(tempo, name)) for name in QUANTITIES), "N")
        else:
            yield "N"
    yield from ("N", "N")  # neither print it nor see its zones


def _fleet(run: Run, before: Run | None) -> Iterator[str]:
    wanted = _vehicles(run.frota)
    if before and (before.fleet, before.capv) == (run.fleet, run.capv):
        yield "N"  # correct the present fleet
        present = _vehicles(before.frota)
    elif run.capv:  # type one that is on no disk
        yield from ("N", "N", str(len(wanted)), *chain.from_iterable(wanted), "N", "N")
        return
    else:
        yield from (_YES, str(len(wanted)), f"FROTA{run.fleet}")
        present = _vehicles(Run(run.problem_name, run.fleet).frota)
    for number, (figures, old_figures) in enumerate(zip(wanted, present, strict=True), start=1):
        if figures != old_figures:
            yield from (_YES, str(number), *figures)
    yield "N"  # no more corrections
    if wanted != present:
        yield "N"  # do not save the fleet


def _vehicles(frota: Frota) -> list[list[str]]:
    """Each type's figures, as they are typed."""
    return [list(map(plain, row)) for row in frota.rows()]
