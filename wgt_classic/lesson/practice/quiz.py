"""One page has a problem for each student of a class, and marks their answers."""

import json
import zlib
from collections.abc import Sequence
from pathlib import Path

from wgt_classic.common.language import Words, _, say
from wgt_classic.lesson.practice.exercise import TITLE, Exercise
from wgt_classic.lesson.practice.marking import FORMS, UNREAD
from wgt_classic.lesson.practice.questions import questions_on
from wgt_classic.lesson.practice.questions.question import ExerciseQuestion
from wgt_classic.lesson.practice.worksheets import first_tour, matrix_html
from wgt_classic.lesson.web import STYLE
from wgt_classic.lesson.web.pictures import picture_html
from wgt_classic.pictures.blocks.html import block_html
from wgt_classic.pictures.page import element, page, tag

_SCRIPT = Path(__file__).with_name("quiz.js")


def quiz(exercises: Sequence[Exercise], credit: str) -> str:
    students = range(1, len(exercises) + 1)
    warning = _("The answers are inside this page, so it is for practice, and not for grades.")
    options = "".join(tag("option", number) for number in ("", *students))
    choice = tag("span", say(_("Your number in the class")))
    choice += element("select", options, id="student")
    links = " ".join(element("a", str(number), href=f"#student-{number}") for number in students)
    problems = "\n".join(map(_problem, students, exercises))
    parts = [
        tag("h1", say(TITLE)),
        tag("p", say(warning)),
        element("label", choice, "live picker"),
        element("nav", links, "still"),
        problems,
    ]
    settings = {
        "data_list": zlib.crc32(problems.encode()),  # so that two lists keep their answers apart
        "data_right": say(_("Right.")),
        "data_wrong": say(_("No.")),
        "data_again": say(_("Try once more.")),
        "data_unread": say(UNREAD),
    }
    return page(
        say(TITLE), credit, element("div", "".join(parts), "quiz", **settings), STYLE, _SCRIPT
    )


def _problem(student: int, exercise: Exercise) -> str:
    figures = block_html(exercise.point_table()) + block_html(exercise.fleet_table())
    forms = []
    for number, question in enumerate(questions_on(exercise), start=1):
        # The figures are repeated where they would have scrolled away.
        tables = matrix_html(exercise) if question.table else figures if number == 3 else ""
        forms.append(_form(student, number, question, tables))
    score = f"{tag('span', say(_('Right at the first try:')))} {tag('b', 0, 'score')}/{len(forms)}"
    whose = _(
        "This is the work of student {student}. If that is not you, choose your number above."
    )
    parts = [
        tag("h2", say(_("Student {student}", student=student))),
        tag("p", say(whose, student=student), "live dim"),
        tag("p", exercise.introduction),
        picture_html(first_tour(exercise)),
        figures,
        *forms,
        element("p", score, "live", role="status"),
        _erasing(student),
    ]
    return element("article", "".join(parts), "blocks", id=f"student-{student}")


def _erasing(student: int) -> str:
    """The page asks for itself, since a sandboxed frame may forbid the browser's own dialog."""
    asked = tag("p", say(_("Erase all the answers of student {student}?", student=student)))
    asked += f"{_button(_('Keep them'), 'keep')} {_button(_('Erase them'), 'erase')}"
    return _button(_("Start again"), "live again") + element("div", asked, "erasing", hidden="")


def _button(words: Words, kind: str = "") -> str:
    return element("button", tag("span", say(words)), kind, type="button")


def _form(student: int, number: int, question: ExerciseQuestion, tables: str) -> str:
    field = '<input name="answer" autocomplete="off" autocapitalize="off" enterkeyhint="done">'
    entry = element("label", tag("span", say(_("Answer {number}", number=number))) + field)
    answer = say(_("The answer is {answer}.", answer=question.every_answer))
    working = tag("p", f"{question.working} {answer}", "verdict")
    parts = [
        tag("p", f"{number}. {question.text}"),
        tables,
        tag("p", say(FORMS[question.marking.form]), "live dim"),
        element("div", entry + _button(_("Check")), "live entry"),
        element("p", "", "live mark", role="status"),
        element("details", tag("summary", say(_("The working"))) + working),
    ]
    marking = json.dumps(question.marking.as_json(), ensure_ascii=False)
    return element("form", "".join(parts), id=f"answer-{student}-{number}", data_marking=marking)
