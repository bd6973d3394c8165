"""`wgt thesis --step`: a table's rows typed into the real 1987 menu, one key a screen."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby

from wgt_classic.files.finder import DATA
from wgt_classic.language import Language, Phrase, say, speaking, spoken
from wgt_classic.reals import plain
from wgt_classic.screens.dialogue import Dialogue
from wgt_classic.screens.program import wgt
from wgt_classic.screens.terminal import Terminal
from wgt_classic.screens.typist import Answer, Cue, Typist
from wgt_classic.tempo import QUANTITIES
from wgt_classic.thesis import cards
from wgt_classic.thesis.experiment import Run
from wgt_classic.thesis.results import Result

_KEYS = Phrase(
    "any key goes on | r skips to the result | q quits",
    "uma tecla avança | r pula ao resultado | q sai",
)
_SKIP_KEY = "r"


def replay(terminal: Terminal, rows: Sequence[Result], menu: Language, tables: bool) -> None:
    """The menu may speak another language than the cards between the rows do.

    Rows that share a problem and a seed share a sitting, as they did in 1987.
    """
    own_language, previous = spoken(), None
    typist = Typist(terminal, [], say(_KEYS), _SKIP_KEY)

    def open_row(result: Result) -> None:
        nonlocal previous
        with speaking(own_language):
            terminal.set_status(cards.where(result))
            cards.opening(typist, result, previous)
        previous = result

    def close_row(result: Result) -> None:
        typist.is_skipping = False
        with speaking(own_language):
            cards.outcome(typist, result)

    for (_, seed), group in groupby(rows, lambda row: (row.row.run.problem_name, row.fit.seed)):
        sitting = list(group)
        yes = "Y" if menu == "en" else "S"
        script: list[Cue] = [*map(Answer, _problem(sitting[0].row.run, yes))]
        for before, result in zip([None, *sitting], sitting, strict=False):
            if before:
                script += [partial(open_row, result), Answer(yes), Answer(yes)]
            script += map(Answer, _run(result, before, yes))
            script.append(partial(close_row, result))
        typist.script.extend([*script, Answer("N")])
        open_row(sitting[0])
        with speaking(menu, as_in_1987=True):
            wgt(Dialogue(typist, DATA, shows_tables=tables), seed)
        typist.cls()


def _problem(run: Run, yes: str) -> Iterator[str]:
    """The answers that read the points and give the matrix."""
    yield from (str(len(run.problem)), yes, run.problem_name, "N")
    if run.problem.xyp.has_coordinates:
        yield from ("N", yes, "N")
    else:
        yield from (yes, run.problem_name, "1", "1", "N", "N")


def _run(result: Result, before: Result | None, yes: str) -> Iterator[str]:
    """The answers from the fleet to the Resumo."""
    yield from _fleet(result.row.run, yes)
    if tempo := result.row.run.tempo(result.fit.velocidade):
        yield from (yes, yes, yes, *(plain(getattr(tempo, name)) for name in QUANTITIES), "N")
    elif before and before.row.run.tempo(before.fit.velocidade):
        yield from (yes, "N")  # the working day of the row before must be lifted
    else:
        yield "N"
    yield from ("N", "N")


def _fleet(run: Run, yes: str) -> Iterator[str]:
    ours, stored = run.frota, Run(run.problem_name, run.fleet).frota
    if run.capv:  # a fleet that is on no disk
        typed = zip(ours.capv, ours.cfv, ours.cvv, strict=True)
        yield from ("N", "N", str(len(ours)), *(plain(x) for row in typed for x in row), "N", "N")
        return
    yield from (yes, str(len(ours)), f"FROTA{run.fleet}")
    changed = ((ours.cfv != stored.cfv) | (ours.cvv != stored.cvv)).nonzero()[0].tolist()
    for v in changed:
        yield from (yes, str(v + 1), *(plain(each[v]) for each in (ours.capv, ours.cfv, ours.cvv)))
    yield from ("N", "N") if changed else ("N",)
