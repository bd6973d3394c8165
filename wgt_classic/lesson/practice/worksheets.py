"""A worksheet for each student, one a page, and then the worked keys."""

from collections.abc import Sequence

from wgt_classic.language import _, say
from wgt_classic.lesson.practice import wording
from wgt_classic.lesson.practice.exercise import Exercise
from wgt_classic.lesson.practice.questions import Questions
from wgt_classic.pictures.drawing import Drawing
from wgt_classic.pictures.maps import Map
from wgt_classic.pictures.page import page, table, tag
from wgt_classic.pictures.places import places


def worksheets(exercises: Sequence[Exercise]) -> str:
    asked = [Questions(exercise) for exercise in exercises]
    body = "\n".join([*map(_sheet, asked), *map(_key, asked)])
    return page(say(wording.TITLE, seed=exercises[0].seed), body, "paper.css")


def _sheet(questions: Questions) -> str:
    exercise = questions.exercise
    drawing, tour = Drawing(34, 15), exercise.drawn.tolist()
    chart = Map(drawing, places(exercise.problem))
    chart.path([*tour, tour[0]], "dim")
    chart.points()
    # On paper the matrix comes before any answer is known, so it leaves out the one that is asked.
    costs = table(exercise.cost_table(questions.trip), "headed")
    items = (f"<li>{tag('span', q.text)}{costs if q.table else ''}</li>" for q in questions.all())
    figures = table(exercise.point_table(), "headed") + table(exercise.fleet_table())
    return (
        f'<section class="sheet">{tag("h1", say(wording.TITLE, seed=exercise.seed))}'
        f"{tag('p', say(wording.NAME))}{tag('p', say(wording.INTRODUCTION))}"
        f'<div class="row">{figures}{drawing.svg()}</div><ol>{"".join(items)}</ol></section>'
    )


def _key(questions: Questions) -> str:
    title = say(_("Worked key, seed {seed}", seed=questions.exercise.seed))
    items = (
        f"<li>{tag('b', q.every_answer)} {tag('span', q.working)}</li>" for q in questions.all()
    )
    return f'<section class="key">{tag("h1", title)}<ol>{"".join(items)}</ol></section>'
