"""These questions are on Critico: one F(J), the last one, and the cut."""

import math
from itertools import pairwise

from wgt_classic.common.language import _, say
from wgt_classic.costkm import FIRST_POSITION as FIRST
from wgt_classic.lesson.practice.exercise import Exercise
from wgt_classic.lesson.practice.marking import RIGHT, Marking
from wgt_classic.lesson.practice.questions.question import (
    ExerciseQuestion,
    Slip,
    besides,
    by_number,
    digits,
    listed,
    terms,
)
from wgt_classic.lesson.scenes.greed import greedy_cut

_MOST_CHOICES = 10  # of the cheapest cuts


def next_f_question(exercise: Exercise) -> ExerciseQuestion:
    def starts(j: int) -> list[int]:
        return [i for i in range(j) if exercise.cost.of(i, j) < math.inf]

    f = exercise.f
    j = max(range(2, exercise.cost.customers), key=lambda j: (len(starts(j)), -abs(j - 3)))
    slips, sums = dict[float, Slip](), list[str]()
    for i in starts(j):
        trip = exercise.cost.of(i, j)
        slips.setdefault(
            trip,
            Slip(
                _("{given} is Cost({i},{j}) alone: add F({i})."),
                {"i": i + FIRST, "j": j + FIRST},
            ),
        )
        slips[f[i] + trip] = Slip(
            _("{given} comes by I = {i}, but another I is cheaper."), {"i": i + FIRST}
        )
        sums.append(f"{f[i]:g} + {trip:g} = {f[i] + trip:g} (I = {i + FIRST})")
    known = ", ".join(f"F({i + FIRST}) = {f[i]:g}" for i in range(j))
    return ExerciseQuestion(
        "next_f",
        say(
            _(
                "Critico. The table has Cost(K,M). F(J), the least cost of reaching position "
                "J, is the least F(I) + Cost(I,J). So far {known}. What is F({j})?",
                known=known,
                j=j + FIRST,
            )
        ),
        round(f[j]),
        say(_("F({j}) is the least of {sums}.", j=j + FIRST, sums=", ".join(sums))),
        by_number(
            f[j],
            slips,
            _("Go down column {j}, add F(I) to each cost, and keep the least.", j=j + FIRST),
        ),
        {"j": j + FIRST},
        exercise.cost_table(),
    )


def least_question(exercise: Exercise) -> ExerciseQuestion:
    n, least, cuts = exercise.cost.customers, exercise.f[-1], exercise.cuts
    slips = {
        exercise.price(cut): _dearer(exercise, cut) for cut in (*cuts, greedy_cut(exercise.cost))
    }
    return ExerciseQuestion(
        "least_cost",
        say(
            _(
                "Critico. Go on to the end. What is F({end}), the least cost of serving everyone?",
                end=n + FIRST,
            )
        ),
        round(least),
        say(
            _(
                "From J = 2, F(J) runs {values}.",
                values=", ".join(f"{each:g}" for each in exercise.f),
            )
        ),
        by_number(
            least,
            slips,
            _("No cut costs that. Work out each F(J) in turn, to the last column."),
        ),
    )


def cut_question(exercise: Exercise) -> ExerciseQuestion:
    n, best = exercise.cost.customers, _priced(exercise, list(exercise.cut.bounds))

    def hint(bounds: list[int]) -> str:
        given = listed(bound + FIRST for bound in bounds[:-1])
        for k, m in pairwise(bounds):
            if exercise.cost.of(k, m) == math.inf:
                return say(
                    _(
                        "In {given}, the trip from {k} to just before {m} is not possible.",
                        given=given,
                        k=k + FIRST,
                        m=m + FIRST,
                    )
                )
        is_least = exercise.price(bounds) == exercise.f[-1]
        return RIGHT if is_least else _dearer(exercise, bounds).said_of(given)

    hints = {digits(bound + FIRST for bound in cut[1:-1]): hint(cut) for cut in exercise.cuts}
    marking = Marking("starts", hints, ignored=digits([FIRST, n + FIRST]))
    working = say(
        _(
            "Walking back from {end}, the trips start at {starts}, and cost {terms} = {cost:g}.",
            end=n + FIRST,
            **best,
        )
    )
    answer = str(best["starts"])
    cheapest = (cut for cut in exercise.cuts if exercise.price(cut) == exercise.f[-1])
    offered = sorted(exercise.cuts, key=exercise.price)[:_MOST_CHOICES]
    ties = besides(answer, (str(_priced(exercise, cut)["starts"]) for cut in cheapest))
    return ExerciseQuestion(
        "cut",
        say(
            _(
                "Critico. Where is the tour cut? Give the position at which each trip starts, "
                "from 2."
            )
        ),
        answer,
        working,
        marking,
        equally_right=ties,
        choices=sorted(str(_priced(exercise, cut)["starts"]) for cut in offered),
    )


def _dearer(exercise: Exercise, bounds: list[int]) -> Slip:
    if bounds == greedy_cut(exercise.cost):
        return Slip(
            _("Filling each vehicle in turn costs {cost:g}, but a cheaper cut exists."),
            {"cost": exercise.price(bounds)},
        )
    return Slip(
        _("Trips that start at {starts} cost {terms} = {cost:g}, but a cheaper cut exists."),
        _priced(exercise, bounds),
    )


def _priced(exercise: Exercise, bounds: list[int]) -> dict[str, object]:
    return {
        "starts": listed(bound + FIRST for bound in bounds[:-1]),
        "terms": terms(exercise.cost.of(*trip) for trip in pairwise(bounds)),
        "cost": exercise.price(bounds),
    }
