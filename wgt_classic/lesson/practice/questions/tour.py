"""These questions are on Opt2 and Giro."""

from itertools import combinations, pairwise

from wgt_classic.common.language import _, say
from wgt_classic.giro import giro
from wgt_classic.lesson.practice.exercise import Exercise
from wgt_classic.lesson.practice.marking import RIGHT, Marking
from wgt_classic.lesson.practice.questions.question import (
    ExerciseQuestion,
    Slip,
    by_number,
    digits,
    from_one,
    listed,
)
from wgt_classic.pictures.formatting import numbers


def swap_question(exercise: Exercise) -> ExerciseQuestion:
    """Choose Opt2's first swap, or for one seed in three a swap that it passes over."""
    tour, d = exercise.drawn.tolist(), exercise.problem.dist.item
    legs = combinations(pairwise([*tour, tour[0]]), 2)
    apart = [(*one, *other) for one, other in legs if len({*one, *other}) == 4]
    worse = [(a, b, c, e) for a, b, c, e in apart if d(a, c) + d(b, e) > d(a, b) + d(c, e)]
    a, b, c, e = worse[0] if worse and exercise.number % 3 == 0 else exercise.swaps[0][2:6]
    dant, ddep = d(a, b) + d(c, e), d(a, c) + d(b, e)
    gain = dant - ddep
    one_side = _("{given} is only one pair of legs: take the other pair from it.")
    slips = {
        dant: Slip(one_side),
        ddep: Slip(one_side),
        dant - d(a, e) - d(b, c): Slip(
            _("{given} joins the wrong ends, which would split the tour in two.")
        ),
        -gain: Slip(_("{given} has the sign turned: the saving is what leaves less what enters.")),
    }
    ends = {"a": a + 1, "b": b + 1, "c": c + 1, "d": e + 1}
    lengths = {"ab": d(a, b), "cd": d(c, e), "ac": d(a, c), "bd": d(b, e)}
    verdict = say(_("the swap helps") if gain > 0 else _("the swap does not help"))
    return ExerciseQuestion(
        "swap_gain",
        say(
            _(
                "Opt2. The tour is {tour}, and back to its start. Legs {a}-{b} and {c}-{d} "
                "leave; {a}-{c} and {b}-{d} enter. By how much does the tour get shorter? If "
                "it gets longer, use a minus sign.",
                tour=numbers(tour),
                **ends,
            )
        ),
        round(gain),
        say(
            _(
                "Legs of {ab:g} + {cd:g} leave, and legs of {ac:g} + {bd:g} enter. The difference "
                "is {gain:g}: {verdict}.",
                gain=gain,
                verdict=verdict,
                **lengths,
            )
        ),
        by_number(gain, slips, _("Add the two legs that leave, and take away the two that enter.")),
        {"tour": from_one(tour), **ends},
    )


def giro_question(exercise: Exercise) -> ExerciseQuestion:
    before, right = from_one(exercise.improved), from_one(exercise.tour)
    slips = {
        (1, *(point for point in before if point != 1)): _(
            "{given} moves only the depot, which changes the legs."
        ),
        (1, *right[:0:-1]): _("{given} runs the tour backwards."),
    }
    hints = {digits(tour): say(slip, given=listed(tour)) for tour, slip in slips.items()}
    hints[digits(right)] = RIGHT
    closed = {f"{tour}1": hint for tour, hint in hints.items()}  # back to the depot
    otherwise = _("Start at 1, and read on. At the end of the list, go on from its start.")
    marking = Marking("tour", hints | closed, say(otherwise))
    # Also on offer: the list unturned, the tour before Opt2, and a turn that is one place out.
    others = [tuple(before), tuple(from_one(giro(exercise.drawn)))]
    others += [(1, *right[2:], right[1]), (1, right[-1], *right[1:-1])]
    head, tail = listed(before[: before.index(1)]), listed(before[before.index(1) :])
    return ExerciseQuestion(
        "giro",
        say(
            _(
                "Giro. Opt2 ends with the tour {tour}. Turn it to start at the depot, in the "
                "same direction.",
                tour=listed(before),
            )
        ),
        listed(right),
        say(
            _(
                "Copy from the depot to the end, {tail}, and then what stood before it, {head}.",
                head=head,
                tail=tail,
            )
        ),
        marking,
        {"tour": before},
        choices=sorted(map(listed, {*slips, *others, tuple(right)})),
    )
