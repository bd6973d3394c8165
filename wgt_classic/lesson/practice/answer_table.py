"""The class's answers are a table, for marking in a spreadsheet."""

from collections.abc import Iterator, Sequence

from wgt_classic.files.tables.csv_out import Field
from wgt_classic.lesson.practice.exercise import Exercise
from wgt_classic.lesson.practice.questions import questions_on


def answer_rows(exercises: Sequence[Exercise]) -> Iterator[list[Field]]:
    """Give the headings, and then a line for each student."""
    yield ["student", "seed", *(question.kind for question in questions_on(exercises[0]))]
    for student, exercise in enumerate(exercises, start=1):
        answers = [
            each.every_answer if each.equally_right else each.answer
            for each in questions_on(exercise)
        ]
        yield [student, str(exercise.seed), *answers]
