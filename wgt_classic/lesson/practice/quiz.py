"""One page with a problem for each student of a class, which marks their answers."""

import json
from collections.abc import Sequence
from pathlib import Path

from wgt_classic.common.language import _, say
from wgt_classic.lesson.practice.exercise import INTRODUCTION, TITLE, Exercise
from wgt_classic.lesson.practice.marking import FORMS, UNREAD
from wgt_classic.lesson.practice.questions import questions_on
from wgt_classic.lesson.practice.questions.question import ExerciseQuestion
from wgt_classic.lesson.practice.worksheets import first_tour
from wgt_classic.lesson.web import STYLE
from wgt_classic.lesson.web.pictures import picture_html
from wgt_classic.pictures.blocks.html import block_html
from wgt_classic.pictures.page import element, page, tag

_SCRIPT = Path(__file__).with_name("quiz.js")
_FIRST_TRIES = _("Right at the first try:")


def quiz(exercises: Sequence[Exercise], credit: str) -> str:
    title, students = say(TITLE, seed=exercises[0].seed), range(1, len(exercises) + 1)
    warning = _("The answers are inside this page, so it is for practice, and not for grades.")
    options = "".join(tag("option", number) for number in ("", *students))
    choice = tag("span", say(_("Your number in the class"))) + element(
        "select", options, id="student"
    )
    links = " ".join(element("a", str(number), href=f"#student-{number}") for number in students)
    top = (
        tag("h1", title)
        + tag("p", say(warning))
        + element("label", choice, "live")
        + element("nav", links, "still")
    )
    sections = [_section(number, exercise) for number, exercise in enumerate(exercises, start=1)]
    words = {
        "data_right": say(_("Right.")),
        "data_wrong": say(_("No.")),
        "data_again": say(_("Try once more.")),
        "data_unread": say(UNREAD),
    }
    body = element("div", element("div", top, "top") + "\n".join(sections), "quiz", **words)
    return page(title, credit, body, STYLE, _SCRIPT)


def _section(student: int, exercise: Exercise) -> str:
    tables = block_html(exercise.point_table()) + block_html(exercise.fleet_table())
    # All the questions are in view at once, so the matrix leaves out the cost that is asked.
    costs = block_html(exercise.cost_table(exercise.asked_trip))
    forms = [
        _form(
            number,
            question,
            costs if question.table else tables if question.kind == "vehicle" else "",
        )
        for number, question in enumerate(questions_on(exercise), start=1)
    ]
    score = f"{tag('span', say(_FIRST_TRIES))} {tag('b', 0, 'score')}/{len(forms)}"
    parts = [
        tag("h2", say(_("Student {student}, seed {seed}", student=student, seed=exercise.seed))),
        tag("p", say(INTRODUCTION)),
        picture_html(first_tour(exercise)),
        tables,
        *forms,
        element("p", score, "live", role="status"),
        element("button", tag("span", say(_("Start again"))), "live again", type="button"),
    ]
    return element(
        "article", "".join(parts), "blocks", id=f"student-{student}", data_seed=exercise.seed
    )


def _form(number: int, question: ExerciseQuestion, tables: str) -> str:
    field = '<input name="answer" autocomplete="off" autocapitalize="off" enterkeyhint="done">'
    entry = element("label", tag("span", say(_("Answer {number}", number=number))) + field)
    entry += element("button", tag("span", say(_("Check"))))
    answer = say(_("The answer is {answer}.", answer=question.every_answer))
    working = tag("summary", say(_("The working"))) + tag(
        "p", f"{question.working} {answer}", "verdict"
    )
    parts = [
        tag("p", f"{number}. {question.text}"),
        tables,
        tag("p", say(FORMS[question.marking.form]), "live dim"),
        element("div", entry, "live entry"),
        element("p", "", "live mark", role="status"),
        element("details", working),
    ]
    return element(
        "form",
        "".join(parts),
        data_marking=json.dumps(question.marking.as_json(), ensure_ascii=False),
    )
