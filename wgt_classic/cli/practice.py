"""`wgt practice`: the student does each procedure once, and is marked at once."""

import shutil
import sys
import textwrap
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import Any

from wgt_classic.cli.console import notify, show, show_json
from wgt_classic.cli.options import PracticeOptions
from wgt_classic.cli.outputs import Outputs, is_csv
from wgt_classic.cli.provenance import Provenance
from wgt_classic.common.errors import WgtError, printable
from wgt_classic.common.language import Words, _, joined, say
from wgt_classic.common.seeds import checked_seed
from wgt_classic.files.tables.csv_out import table as csv_table
from wgt_classic.lesson.practice.answer_table import answer_rows
from wgt_classic.lesson.practice.exercise import TITLE, Exercise, exercises_from
from wgt_classic.lesson.practice.marking import FORMS, RIGHT, UNREAD
from wgt_classic.lesson.practice.moodle import moodle_bank
from wgt_classic.lesson.practice.questions import questions_on
from wgt_classic.lesson.practice.questions.question import ExerciseQuestion
from wgt_classic.lesson.practice.quiz import quiz
from wgt_classic.lesson.practice.worksheets import worksheets
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.blocks.text import ANY_WIDTH, table_lines
from wgt_classic.tempo import QUANTITIES, Tempo

_STUDENTS = 40  # in a class, without --count
_TRIES = 2
_SAME_SEEDS = _(
    "the quiz shows its answers, and the other files have the same problems: for graded work, "
    "write those with another --seed"
)


def run(options: PracticeOptions) -> None:
    seed = checked_seed(options.seed)
    files = {
        "html": options.html,
        "quiz": options.quiz,
        "key": options.key,
        "moodle": options.moodle,
    }
    outputs = Outputs(files, options.json)
    outputs.protect()
    if options.count and not outputs.targets:
        raise WgtError(
            _("--count is the number of students: give --html FILE or --quiz FILE as well")
        )
    if options.quiz and len(outputs.targets) > 1:
        notify(_SAME_SEEDS)
    is_a_table = is_csv(options.key or "")
    students = options.count or (_STUDENTS if options.quiz or options.moodle or is_a_table else 1)
    exercises = list(islice(exercises_from(seed, options.day), students))
    provenance = Provenance.of(options.typed, seed, follows_the_computer=True)
    writers = {
        "html": lambda: worksheets(exercises, provenance.credit, keys=not options.key),
        "quiz": lambda: quiz(exercises, provenance.credit),
        "key": lambda: (
            csv_table(answer_rows(exercises))
            if is_a_table
            else worksheets(exercises, provenance.credit, sheets=False)
        ),
        "moodle": lambda: moodle_bank(exercises, provenance.credit),
    }
    with outputs.written(writers):
        if options.json:
            show_json(_document(exercises[0]) | provenance.as_json())
        elif not outputs.targets:
            _ask_all(exercises[0])


def _document(drawn: Exercise) -> dict[str, Any]:
    return {
        "seed": drawn.seed,
        "distances": drawn.problem.dist.astype(int).tolist(),
        "demands": drawn.problem.xyp.p.astype(int).tolist(),
        "vehicles": drawn.vehicles,
        "giant_tour": (drawn.tour + 1).tolist(),
        **_day_if_any(drawn.tempo),
        "questions": [
            {"kind": q.kind, "text": q.text, "answer": q.answer, "working": q.working, **q.about}
            for q in questions_on(drawn)
        ],
    }


def _day_if_any(tempo: Tempo | None) -> dict[str, Any]:
    return {"day": {name: getattr(tempo, name) for name in QUANTITIES}} if tempo else {}


def _ask_all(drawn: Exercise) -> None:
    questions, score = questions_on(drawn), 0
    show([(say(TITLE), "bold")])
    _show_paragraphs(drawn.introduction)
    with suppress(EOFError, KeyboardInterrupt):
        for number, question in enumerate(questions, start=1):
            if question.table:
                _show_tables(question.table)
            elif number in (1, 3):  # where they would have scrolled away
                _show_tables(drawn.point_table(), drawn.fleet_table())
            _show_paragraphs("", f"{number}. {question.text}")
            score += _ask(question)
    total = say(
        _(
            "Score: {score} of {count}. Seed {seed}.",
            score=score,
            count=len(questions),
            seed=drawn.seed,
        )
    )
    show(["", (total, "bold")])


def _ask(question: ExerciseQuestion) -> bool:
    """Ask a question, and tell whether the first try is right.

    A pipe has one line a question, so it gets no second try.
    """
    tries = _TRIES if sys.stdin.isatty() else 1
    for attempt in range(1, tries + 1):
        hint = _hint_for_the_answer(question)
        if hint == RIGHT:
            _show_paragraphs(say(_("Right.")))
            return attempt == 1
        answer = _("The answer is {answer}.", answer=question.every_answer)
        rest: list[Words] = [_("Try once more.")] if attempt < tries else [question.working, answer]
        _show_paragraphs(say(joined([_("No."), hint, *rest], " ")))
    return False


def _hint_for_the_answer(question: ExerciseQuestion) -> str:
    """Read an answer, and give its hint.

    At a terminal, a slip of the hand is no try, and is asked again.
    """
    unread = f"{say(UNREAD)} {say(FORMS[question.marking.form])}"
    while True:
        print("? ", end="", flush=True)
        if not (line := sys.stdin.readline()):
            raise EOFError
        typed = line.strip().lstrip("\ufeff")
        if not (sys.stdin.isatty() and sys.stdout.isatty()):
            print(printable(typed))
        if (hint := question.marking.hint(typed)) is not None:
            return hint
        if not (typed and sys.stdin.isatty()):
            return unread
        _show_paragraphs(unread)


def _show_tables(*tables: Table) -> None:
    """Show the tables side by side. Each is at least as long as the next."""
    first, *others = (table_lines(replace(table, is_matrix=False), ANY_WIDTH) for table in tables)
    for lines in others:
        for line, beside in zip(first, lines, strict=False):
            line += [(" " * 6, ""), *beside]
    show(["", *first])


def _show_paragraphs(*paragraphs: str) -> None:
    width = max(30, min(79, shutil.get_terminal_size().columns - 1))
    show(textwrap.fill(each, width, break_on_hyphens=False) for each in paragraphs)
