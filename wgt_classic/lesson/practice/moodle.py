"""A bank of questions in Moodle XML, from which a quiz draws one problem for each student.

Each problem is one Cloze question. Typed text is compared sign for sign there, so whatever is not
a number is chosen from a list.
"""

import re
from collections.abc import Sequence
from html import escape
from xml.etree import ElementTree

from wgt_classic.common.language import _, say
from wgt_classic.costkm import FIRST_POSITION
from wgt_classic.lesson.practice.exercise import TITLE, Exercise
from wgt_classic.lesson.practice.marking import RIGHT
from wgt_classic.lesson.practice.questions import questions_on
from wgt_classic.lesson.practice.questions.question import ExerciseQuestion
from wgt_classic.lesson.practice.worksheets import first_tour, matrix_html
from wgt_classic.pictures.blocks.html import block_html
from wgt_classic.pictures.inline_svg import InlineDrawing
from wgt_classic.pictures.page import element, tag

_TOLERANCE = 0.001
_TABLE = '<table border="1" cellpadding="4" style="text-align: right; margin-bottom: 1em"'


def moodle_bank(exercises: Sequence[Exercise], credit: str) -> str:
    bank = ElementTree.Element("quiz")
    category = ElementTree.SubElement(bank, "question", type="category")
    _add_text(category, "category", f"$course$/top/{_category(exercises)}")
    _add_text(category, "info", credit, format="plain_text")
    for exercise in exercises:
        questions = questions_on(exercise)
        cloze = ElementTree.SubElement(bank, "question", type="cloze")
        _add_text(cloze, "name", say(_("WGT, seed {seed}", seed=exercise.seed)))
        _add_text(cloze, "questiontext", _problem(exercise, questions), format="html")
        workings = "".join(tag("li", f"{each.working} ({each.every_answer})") for each in questions)
        _add_text(cloze, "generalfeedback", element("ol", workings), format="html")
    ElementTree.indent(bank)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(bank, "unicode")}\n'


def _category(exercises: Sequence[Exercise]) -> str:
    """Name the bank by its seeds, so that a second one is not filed with the first."""
    first, last = exercises[0], exercises[-1]
    name = f"{say(TITLE)} {first.seed}-{last.seed}"
    return f"{name}, {say(_('with a working day'))}" if first.tempo else name


def _add_text(parent: ElementTree.Element, name: str, text: str, **attributes: str) -> None:
    ElementTree.SubElement(ElementTree.SubElement(parent, name, attributes), "text").text = text


def _problem(exercise: Exercise, questions: Sequence[ExerciseQuestion]) -> str:
    picture, drawing = first_tour(exercise), InlineDrawing()
    picture.draw(drawing)
    parts = [
        tag("p", exercise.introduction),
        element("div", drawing.element(picture.name), style="max-width: 342px"),
        block_html(exercise.point_table()),
        block_html(exercise.fleet_table()),
    ]
    for number, question in enumerate(questions, start=1):
        parts.append(tag("p", f"{number}. {question.text}"))
        if question.table:
            parts.append(matrix_html(exercise))
        parts.append(element("div", _blank(exercise, question), style="margin-bottom: 1.5em"))
    return "\n".join(parts).replace("<table", _TABLE)  # a question brings no style sheet


def _blank(exercise: Exercise, question: ExerciseQuestion) -> str:
    """Write the field for one answer, with the likely slips and their feedback."""
    marking = question.marking
    if marking.form == "number":
        slips = {value: hint for value, hint in marking.hints.items() if hint != RIGHT}
        hints = {str(question.answer): RIGHT} | slips
        return _field(
            "NUMERICAL", [_option(f"{x}:{_TOLERANCE}", hint) for x, hint in hints.items()]
        )
    if marking.form == "starts" and not question.equally_right:
        starts = str(question.answer).split()
        later = map(str, range(FIRST_POSITION + 1, FIRST_POSITION + exercise.cost.customers))
        ticks = _field("MULTIRESPONSE_H", [f"={x}" if x in starts else x for x in later])
        return tag("p", say(_("Tick each position after 2 at which a trip starts."))) + ticks
    # Where two cuts tie, ticks could mark only one of them right.
    return _field("MULTICHOICE", [_option(x, marking.hint(x)) for x in question.choices])


def _field(kind: str, options: Sequence[str]) -> str:
    return f"{{1:{kind}:{'~'.join(options)}}}"


def _option(answer: str, hint: str | None) -> str:
    assert hint is not None  # every choice is an answer of its question's kind
    feedback = re.sub("[#}]", r"\\\g<0>", escape(hint or say(_("Right.")), quote=False))
    return f"{'=' if hint == RIGHT else '%0%'}{answer}#{feedback}"
