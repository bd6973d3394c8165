"""These questions are on the thesis's own ideas: the working day, the prize and the real bill."""

import math
from itertools import combinations, pairwise

from wgt_classic.common.language import _, say
from wgt_classic.lesson.practice.exercise import PACE, STOP, Exercise
from wgt_classic.lesson.practice.questions.question import ExerciseQuestion, Slip, by_number, terms
from wgt_classic.lesson.practice.questions.trips import cell_of
from wgt_classic.pictures.formatting import numbers


def minutes_question(exercise: Exercise) -> ExerciseQuestion:
    """Ask about the shortest trip that a vehicle could carry, but that overruns the day."""
    assert exercise.tempo
    trips = [
        trip
        for trip in combinations(range(exercise.cost.customers + 1), 2)
        if exercise.vehicle_of(*trip) < len(exercise.frota) and exercise.cost.of(*trip) == math.inf
    ]
    k, m = min(trips, key=lambda trip: (trip[1] - trip[0], -exercise.minutes_of(*trip)))
    legs, minutes, cell = exercise.legs_of(k, m), exercise.minutes_of(k, m), cell_of(k, m)
    slips = {
        minutes - STOP * (m - k): Slip(_("{given} forgets the stops.")),
        minutes + STOP: Slip(_("{given} counts a stop at the depot too.")),
        minutes - PACE * legs[-1]: Slip(
            _("{given} forgets the way back to the depot, {leg:g}."), {"leg": legs[-1]}
        ),
    }
    question = _(
        "Costkm. The tour that answers question 2 fills positions 1 to {n}. Cost({k},{m}) is one "
        "trip through positions {k} to {last}. How many minutes does it take?",
        n=len(exercise.tour),
        last=cell["m"] - 1,
        **cell,
    )
    working = _(
        "The trip {stops} is {terms} = {distance:g} long, so it takes {distance:g} × {pace} + "
        "{count} × {stop} = {minutes}. That overruns the day, so its cost is infinite.",
        stops=numbers([0, *exercise.points_of(k, m), 0]),
        terms=terms(legs),
        distance=sum(legs),
        pace=PACE,
        count=m - k,
        stop=STOP,
        minutes=minutes,
    )
    otherwise = _(
        "Add every leg, from the depot and back. Turn that into minutes, and add the stops."
    )
    marking = by_number(minutes, slips, otherwise)
    return ExerciseQuestion("trip_minutes", say(question), minutes, say(working), marking, cell)


def bill_question(exercise: Exercise) -> ExerciseQuestion:
    unfused, fused = exercise.summary, exercise.fused
    minutes = [exercise.minutes_of(*trip) for trip in pairwise(exercise.cut.bounds)]
    saved = unfused.total_cost - fused.total_cost
    slips = {
        exercise.cut.cost - saved: Slip(_("{given} still has the prize, which is never paid out.")),
        exercise.cut.cost: Slip(_("{given} is Critico's cost, with the prize and with no fusion.")),
        unfused.total_cost: Slip(_("{given} hires a vehicle for every trip, but some can share.")),
    }
    question = _(
        "Fusion. Two trips of your cut share a vehicle if they take the same type, and fit in one "
        "day together. Each vehicle then pays its whole Cfv, once. What is the least total cost?"
    )
    days = [
        _(
            "{vehicle} for {minutes} minutes",
            vehicle=fused.zones[day[0]].letter,
            minutes=terms(minutes[zone] for zone in day),
        )
        for day in fused.trips_by_vehicle
    ]
    working = _(
        "The vehicles are {days}. They cost {fixed}, and the driving {variable:g}, which makes "
        "{total:g}.",
        days="; ".join(map(say, days)),
        fixed=terms(fused.zones[zone].fixed_cost for zone in fused.first_trips),
        variable=fused.variable_cost,
        total=fused.total_cost,
    )
    otherwise = _("Add distance × Cvv for every trip, and then one Cfv for each vehicle.")
    marking = by_number(fused.total_cost, slips, otherwise)
    return ExerciseQuestion("bill", say(question), round(fused.total_cost), say(working), marking)
