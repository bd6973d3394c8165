"""These questions are on Costkm: one trip's vehicle, and its cost."""

from wgt_classic.common.language import _, say
from wgt_classic.costkm import FIRST_POSITION as FIRST
from wgt_classic.frota import LETTERS
from wgt_classic.lesson.practice.exercise import Exercise
from wgt_classic.lesson.practice.marking import RIGHT, Marking
from wgt_classic.lesson.practice.questions.question import ExerciseQuestion, Slip, by_number, terms
from wgt_classic.pictures.formatting import numbers


def cell_of(k: int, m: int) -> dict[str, int]:
    """Give a trip's K and M as the student sees them."""
    return {"k": k + FIRST, "m": m + FIRST}


def vehicle_question(exercise: Exercise) -> ExerciseQuestion:
    trip, capv = exercise.asked_trip, exercise.frota.capv
    points, vehicle, cell = exercise.points_of(*trip), exercise.vehicle_of(*trip), cell_of(*trip)
    loads, tour = exercise.problem.xyp.p[points], exercise.tour

    too_small = _("{given} carries only {capacity:g}.")
    too_large = _("{given} would carry it, but is not the smallest that does.")
    hints = {
        LETTERS[v]: say(
            too_small if v < vehicle else too_large, given=LETTERS[v], capacity=capacity
        )
        for v, capacity in enumerate(capv)
    }
    marking = Marking("letter", hints | {LETTERS[vehicle]: RIGHT})
    weighed = {"points": numbers(points), "terms": terms(loads), "load": loads.sum()}
    return ExerciseQuestion(
        "vehicle",
        say(
            _(
                "Costkm. The tour that answers question 2 fills positions 1 to {n}. "
                "Cost({k},{m}) is one trip through positions {k} to {last}. Which vehicle "
                "does it take?",
                n=len(tour),
                last=cell["m"] - 1,
                **cell,
            )
        ),
        LETTERS[vehicle],
        say(
            _(
                "Points {points} weigh {terms} = {load:g}, and the smallest vehicle for that "
                "is {vehicle}.",
                vehicle=LETTERS[vehicle],
                **weighed,
            )
        ),
        marking,
        cell,
        choices=list(hints),
    )


def cost_question(exercise: Exercise) -> ExerciseQuestion:
    k, m = exercise.asked_trip
    points, vehicle, cell = exercise.points_of(k, m), exercise.vehicle_of(k, m), cell_of(k, m)
    legs, cost = exercise.legs_of(k, m), exercise.cost.of(k, m)
    share = 0.5 if exercise.is_prized(k, m) else 1
    rates = [(share * fixed, variable) for __, fixed, variable in exercise.vehicles]
    (cfv, cvv), distance = rates[vehicle], sum(legs)
    slips = {
        distance + cfv: Slip(_("{given} forgets to multiply by Cvv.")),
        cost - cfv: Slip(_("{given} forgets the fixed cost.")),
        cost - legs[0] * cvv: Slip(
            _("{given} forgets the way out from the depot, {leg:g}."), {"leg": legs[0]}
        ),
    }
    if m < exercise.cost.customers:
        longer = exercise.cost.of(k, m + 1)
        slips[longer] = Slip(
            _("{given} takes in position {m} too, but the trip ends just before it."),
            {"m": cell["m"]},
        )
    for letter, (fixed, variable) in zip(LETTERS, rates, strict=False):
        slips[distance * variable + fixed] = Slip(
            _("{given} is its cost on the wrong vehicle, {vehicle}."), {"vehicle": letter}
        )
    slips[cost - legs[-1] * cvv] = Slip(
        _("{given} forgets the way back to the depot, {leg:g}."), {"leg": legs[-1]}
    )
    prize, otherwise = (
        "",
        _("Add every leg, from the depot and back. Multiply by Cvv, and then add Cfv."),
    )
    if share < 1:
        slips[cost + cfv] = Slip(_("{given} counts the whole Cfv: how long does the trip take?"))
        slips[cfv + distance * cvv / 2] = Slip(
            _("{given} halves the whole cost, and not only Cfv.")
        )
        words = _("It takes {minutes} minutes, so only half of its Cfv counts.")
        prize = f"{say(words, minutes=exercise.minutes_of(k, m))} "
    route = {"stops": numbers([0, *points, 0]), "terms": terms(legs), "distance": distance}
    return ExerciseQuestion(
        "trip_cost",
        say(_("Costkm. What is Cost({k},{m})?", **cell)),
        round(cost),
        prize
        + say(
            _(
                "The trip {stops} is {terms} = {distance:g} long; on {vehicle} it costs "
                "{distance:g} × {cvv:g} + {cfv:g} = {cost:g}.",
                vehicle=LETTERS[vehicle],
                cvv=cvv,
                cfv=cfv,
                cost=cost,
                **route,
            )
        ),
        by_number(cost, slips, otherwise),
        cell,
    )
