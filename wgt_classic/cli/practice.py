"""`wgt practice`: the student does each procedure once, and is marked at once."""

import shutil
import sys
import textwrap
from contextlib import suppress
from itertools import islice
from typing import Any

from wgt_classic.cli.console import columns, show, show_json
from wgt_classic.cli.options import PracticeOptions
from wgt_classic.cli.outputs import Outputs
from wgt_classic.errors import WgtError, printable
from wgt_classic.language import _, say
from wgt_classic.lesson.practice import wording
from wgt_classic.lesson.practice.exercise import Exercise, TextRows, exercises_from
from wgt_classic.lesson.practice.questions import ExerciseQuestion, Questions
from wgt_classic.lesson.practice.worksheets import worksheets
from wgt_classic.seeds import checked_seed


def run(options: PracticeOptions) -> None:
    seed = checked_seed(options.seed)
    if options.count and not options.html:
        raise WgtError(_("--count is the number of worksheets: give --html FILE as well"))
    exercises = list(islice(exercises_from(seed), options.count or 1))
    with Outputs({"html": options.html}, options.json).written(
        {"html": lambda: worksheets(exercises)}
    ):
        if options.json:
            show_json(_document(exercises[0]))
        elif not options.html:
            _ask_all(exercises[0])


def _document(drawn: Exercise) -> dict[str, Any]:
    return {
        "seed": drawn.seed,
        "distances": drawn.problem.dist.astype(int).tolist(),
        "demands": drawn.problem.xyp.p.astype(int).tolist(),
        "vehicles": drawn.vehicles,
        "giant_tour": (drawn.tour + 1).tolist(),
        "questions": [
            {"kind": q.kind, "text": q.text, "answer": q.answer, "working": q.working, **q.about}
            for q in Questions(drawn).all()
        ],
    }


def _ask_all(drawn: Exercise) -> None:
    questions, score = Questions(drawn).all(), 0
    show([(say(wording.TITLE, seed=drawn.seed), "bold")])
    _show_paragraphs(say(wording.INTRODUCTION))
    with suppress(EOFError, KeyboardInterrupt):
        for number, question in enumerate(questions, start=1):
            if question.table:
                _show_tables(question.table)
            elif question.kind in ("swap_gain", "vehicle"):  # where they would have scrolled away
                _show_tables(drawn.point_table(), drawn.fleet_table())
            _show_paragraphs("", f"{number}. {question.text}")
            fault = _fault_of_answer(question)
            score += not fault
            answer = say(_("The answer is {answer}.", answer=question.every_answer))
            wrong = f"{say(wording.WRONG)} {fault} {question.working} {answer}"
            _show_paragraphs(wrong if fault else say(_("Right.")))
    total = say(
        _(
            "Score: {score} of {count}. Seed {seed}.",
            score=score,
            count=len(questions),
            seed=drawn.seed,
        )
    )
    show(["", (total, "bold")])


def _fault_of_answer(question: ExerciseQuestion) -> str:
    """At a terminal, a slip of the hand is asked again. A pipe has one line for each question."""
    while True:
        print("? ", end="", flush=True)
        if not (line := sys.stdin.readline()):
            raise EOFError
        typed = line.strip().lstrip("\ufeff")
        if not (sys.stdin.isatty() and sys.stdout.isatty()):
            print(printable(typed))
        try:
            return question.fault(typed)
        except WgtError:
            if not (typed and sys.stdin.isatty()):
                return say(wording.UNREAD)
            _show_paragraphs(say(wording.UNREAD))


def _show_tables(*tables: TextRows) -> None:
    """Side by side."""
    blocks = [columns(rows, ">" * len(rows[0])) for rows in tables]
    lines = [
        "      ".join(block[row] for block in blocks if row < len(block))
        for row in range(len(blocks[0]))
    ]
    show(["", (lines[0], "bold"), *lines[1:]])


def _show_paragraphs(*paragraphs: str) -> None:
    width = max(30, min(79, shutil.get_terminal_size().columns - 1))
    show(textwrap.fill(each, width, break_on_hyphens=False) for each in paragraphs)
