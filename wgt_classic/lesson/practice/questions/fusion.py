"""This question is on fusion."""

import math
from itertools import combinations

from wgt_classic.common.language import _, say
from wgt_classic.lesson.practice.exercise import SPEED, Exercise
from wgt_classic.lesson.practice.marking import RIGHT, Marking
from wgt_classic.lesson.practice.questions.question import ExerciseQuestion, besides, digits, listed
from wgt_classic.pictures.formatting import exact


def fusion_question(exercise: Exercise) -> ExerciseQuestion:
    zones, pair = exercise.summary.zones, exercise.shorter_pair or ()
    together = sum(zone.distance for zone in pair) / SPEED
    tmax = math.ceil(max(together, *(zone.distance / SPEED for zone in zones)))
    a, b = (zones.index(zone) + 1 for zone in pair)

    def hint(a: int, b: int) -> str:
        one, other = zones[a - 1], zones[b - 1]
        hours = (one.distance + other.distance) / SPEED
        if one.vehicle != other.vehicle:
            return say(_("Trips {a} and {b} take different vehicles.", a=a, b=b))
        if hours > tmax:
            return say(
                _(
                    "Trips {a} and {b} last {hours} h together, which is over the day.",
                    a=a,
                    b=b,
                    hours=exact(hours),
                )
            )
        return RIGHT

    hints = {pair: hint(*pair) for pair in combinations(range(1, len(zones) + 1), 2)}
    marking = Marking("pair", {digits(pair): text for pair, text in hints.items()})
    trips = [{"hours": zone.distance / SPEED, "vehicle": zone.letter} for zone in zones]
    described = "; ".join(
        say(
            _(
                "({number}) {hours} h on {vehicle}",
                number=n,
                hours=exact(z.distance / SPEED),
                vehicle=z.letter,
            )
        )
        for n, z in enumerate(zones, start=1)
    )
    shared = {"vehicle": zones[a - 1].letter, "cfv": zones[a - 1].fixed_cost}
    return ExerciseQuestion(
        "fusion",
        say(
            _(
                "Fusion. A plan has these trips: {trips}. The working day is {tmax:g} h. Name "
                "two trips that can share a vehicle of their own type.",
                trips=described,
                tmax=tmax,
            )
        ),
        f"{a} {b}",
        say(
            _(
                "Trips {a} and {b} both take {vehicle}, and last {hours} h together. That "
                "saves {cfv:g}.",
                a=a,
                b=b,
                hours=exact(together),
                **shared,
            )
        ),
        marking,
        {"trips": trips, "tmax": tmax},
        choices=list(map(listed, hints)),
        equally_right=besides(
            f"{a} {b}", (listed(pair) for pair, text in hints.items() if not text)
        ),
    )
