"""An exercise has eight questions, in the order of the procedures."""

from wgt_classic.lesson.practice.exercise import Exercise
from wgt_classic.lesson.practice.questions import cut, day, fusion, tour, trips
from wgt_classic.lesson.practice.questions.question import ExerciseQuestion


def questions_on(exercise: Exercise) -> list[ExerciseQuestion]:
    has_day = exercise.tempo is not None
    makers = (
        tour.swap_question,
        tour.giro_question,
        day.minutes_question if has_day else trips.vehicle_question,
        trips.cost_question,
        cut.next_f_question,
        cut.least_question,
        cut.cut_question,
        day.bill_question if has_day else fusion.fusion_question,
    )
    return [make(exercise) for make in makers]
