"""A worksheet for each student, one a page, and the worked keys."""

from collections.abc import Sequence

from wgt_classic.common.language import _, say
from wgt_classic.lesson.practice.exercise import TITLE, Exercise
from wgt_classic.lesson.practice.questions import questions_on
from wgt_classic.pictures.blocks.html import block_html
from wgt_classic.pictures.formatting import numbers
from wgt_classic.pictures.inline_svg import InlineDrawing
from wgt_classic.pictures.kinds import MapPicture, Stroke
from wgt_classic.pictures.page import PAPER, element, page, tag
from wgt_classic.pictures.places import places


def worksheets(
    exercises: Sequence[Exercise], credit: str, sheets: bool = True, keys: bool = True
) -> str:
    """The sheets come first, and then the keys."""
    students = list(enumerate(exercises, start=1))
    sections = [_sheet(*student) for student in students if sheets]
    sections += [_key(*student) for student in students if keys]
    return page(say(TITLE), credit, "\n".join(sections), PAPER)


def first_tour(exercise: Exercise) -> MapPicture:
    tour = exercise.drawn.tolist()
    name = say(_("Map of the tour {tour}", tour=numbers(tour)))
    return MapPicture(name, places(exercise.problem), [Stroke([*tour, tour[0]], "dim")])


def matrix_html(exercise: Exercise) -> str:
    """A page shows every question at once, so its matrix leaves out the cost that is asked."""
    key = say(_("The ? is your answer to question 4."))
    return block_html(exercise.cost_table(exercise.asked_trip)) + tag("p", key, "aside")


def _sheet(student: int, exercise: Exercise) -> str:
    drawing = InlineDrawing()
    picture = first_tour(exercise)
    picture.draw(drawing)
    costs = matrix_html(exercise)
    items = [
        element(
            "li", element("div", tag("span", question.text) + (costs if question.table else ""))
        )
        for question in questions_on(exercise)
    ]
    figures = block_html(exercise.point_table()) + block_html(exercise.fleet_table())
    parts = [
        tag("h1", say(TITLE)),
        tag("p", say(_("Student {student}. Name:", student=student))),
        tag("p", exercise.introduction),
        element("div", figures + drawing.element(picture.name), "row"),
        element("ol", "".join(items)),
    ]
    return element("section", "".join(parts), "sheet")


def _key(student: int, exercise: Exercise) -> str:
    title = _(
        "Worked key for student {student}, seed {seed}",
        student=student,
        seed=exercise.seed,
    )
    items = [
        element("li", f"{tag('b', question.every_answer)} {tag('span', question.working)}")
        for question in questions_on(exercise)
    ]
    return element("section", tag("h1", say(title)) + element("ol", "".join(items)), "key")
