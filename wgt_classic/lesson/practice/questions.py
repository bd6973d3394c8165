"""One question for each procedure: its key, its working, and the slips that it knows."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import combinations, pairwise
from typing import NamedTuple

from wgt_classic.common.language import Phrase, _, say
from wgt_classic.costkm import FIRST_POSITION as FIRST
from wgt_classic.critico import least_costs
from wgt_classic.frota import LETTERS
from wgt_classic.lesson.practice.exercise import SPEED, Exercise
from wgt_classic.lesson.practice.marking import RIGHT, Marking
from wgt_classic.lesson.scenes.greed import greedy_cut
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.formatting import exact, numbers


@dataclass(frozen=True)
class ExerciseQuestion:
    kind: str
    text: str
    answer: int | str
    working: str
    marking: Marking
    about: Mapping[str, object] = field(default_factory=dict)  # its figures, for a program
    table: Table | None = None  # to be shown with it
    equally_right: tuple[str, ...] = ()

    @property
    def every_answer(self) -> str:
        either = say(_("or"))
        return f" {either} ".join([str(self.answer), *self.equally_right])


class Slip(NamedTuple):
    """A slip is a likely mistake. Its words have a field for the answer that was `given`."""

    words: Phrase
    values: Mapping[str, object] = {}

    def said_of(self, given: str) -> str:
        return say(self.words, given=given, **self.values)


class Questions:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self.dist, self.cost = exercise.problem.dist, exercise.cost
        self.f: list[float] = least_costs(self.cost).tolist()
        self.trip = self._chosen_trip()

    def all(self) -> list[ExerciseQuestion]:
        makers = self._swap, self._giro, self._vehicle, self._trip, self._next_f, self._least
        return [make() for make in (*makers, self._cut, self._fusion)]

    def _swap(self) -> ExerciseQuestion:
        """Choose Opt2's first swap, or for one seed in three a swap that it passes over."""
        tour, d = self.exercise.drawn.tolist(), self.dist.item
        legs = combinations(pairwise([*tour, tour[0]]), 2)
        apart = [(*one, *other) for one, other in legs if len({*one, *other}) == 4]
        worse = [(a, b, c, e) for a, b, c, e in apart if d(a, c) + d(b, e) > d(a, b) + d(c, e)]
        a, b, c, e = (
            worse[0] if worse and self.exercise.number % 3 == 0 else self.exercise.swaps[0][2:6]
        )
        dant, ddep = d(a, b) + d(c, e), d(a, c) + d(b, e)
        gain = dant - ddep
        one_side = _("{given} is only one pair of legs: take the other pair from it.")
        slips = {
            dant: Slip(one_side),
            ddep: Slip(one_side),
            dant - d(a, e) - d(b, c): Slip(
                _(
                    "{given} joins the wrong ends, A to D and B to C, which would split the tour "
                    "in two."
                )
            ),
            -gain: Slip(
                _("{given} has the sign turned: the saving is what leaves less what enters.")
            ),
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
                    "Dant = {ab:g} + {cd:g} and Ddep = {ac:g} + {bd:g}, so Dant - Ddep = "
                    "{gain:g}: {verdict}.",
                    gain=gain,
                    verdict=verdict,
                    **lengths,
                )
            ),
            _by_number(
                gain, slips, _("Add the two legs that leave, and take away the two that enter.")
            ),
            {"tour": _from_one(tour), **ends},
        )

    def _giro(self) -> ExerciseQuestion:
        before, right = _from_one(self.exercise.improved), _from_one(self.exercise.tour)
        slips = {
            (1, *(point for point in before if point != 1)): _(
                "{given} moves only the depot, which changes the legs."
            ),
            (1, *right[:0:-1]): _("{given} runs the tour backwards."),
        }
        hints = {_digits(tour): say(slip, given=_listed(tour)) for tour, slip in slips.items()}
        hints[_digits(right)] = RIGHT
        closed = {f"{tour}1": hint for tour, hint in hints.items()}  # back to the depot
        otherwise = _("Start at 1, and read on. At the end of the list, go on from its start.")
        marking = Marking("digits in order", hints | closed, say(otherwise))
        head, tail = _listed(before[: before.index(1)]), _listed(before[before.index(1) :])
        return ExerciseQuestion(
            "giro",
            say(
                _(
                    "Giro. Opt2 ends with the tour {tour}. Turn it to start at the depot, in the "
                    "same direction.",
                    tour=_listed(before),
                )
            ),
            _listed(right),
            say(
                _(
                    "Copy from the depot to the end, {tail}, and then what stood before it, "
                    "{head}.",
                    head=head,
                    tail=tail,
                )
            ),
            marking,
            {"tour": before},
        )

    def _chosen_trip(self) -> tuple[int, int]:
        """Choose a trip of two or three stops.

        It is late in the tour, so that no F(J) given betrays its cost.

        The seeds take turns at the types, or the answer would nearly always be the largest.
        """
        n, wanted = self.cost.customers, self.exercise.number % len(self.exercise.frota)
        trips = [(k, m) for k, m in combinations(range(n + 1), 2) if 2 <= m - k <= 3]
        return max(
            (trip for trip in trips if self.cost.of(*trip) < math.inf),
            key=lambda t: (min(t[1], n - 1), -abs(self._stops(*t)[1] - wanted), t[1], -t[0]),
        )

    def _stops(self, k: int, m: int) -> tuple[list[int], int, dict[str, int]]:
        """Give a trip's points, its vehicle, and its K and M as the student sees them."""
        points: list[int] = self.exercise.tour[1:][k:m].tolist()
        load = self.exercise.problem.xyp.p[points].sum(keepdims=True)
        vehicle = self.exercise.tariff.vehicle(load).item()
        return points, vehicle, {"k": k + FIRST, "m": m + FIRST}

    def _vehicle(self) -> ExerciseQuestion:
        (points, vehicle, cell), capv = self._stops(*self.trip), self.exercise.frota.capv
        loads, tour = self.exercise.problem.xyp.p[points], self.exercise.tour

        too_small = _("{given} carries only {capacity:g}.")
        too_large = _("{given} would carry it, but is not the smallest that does.")
        hints = {
            LETTERS[v]: say(
                too_small if v < vehicle else too_large, given=LETTERS[v], capacity=capacity
            )
            for v, capacity in enumerate(capv)
        }
        marking = Marking("letter", hints | {LETTERS[vehicle]: RIGHT})
        weighed = {"points": numbers(points), "terms": _terms(loads), "load": loads.sum()}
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
        )

    def _trip(self) -> ExerciseQuestion:
        (points, vehicle, cell), vehicles = self._stops(*self.trip), self.exercise.vehicles
        legs = [self.dist.item(leg) for leg in pairwise([0, *points, 0])]
        (__, cfv, cvv), distance, cost = vehicles[vehicle], sum(legs), self.cost.of(*self.trip)
        slips = {
            distance + cfv: Slip(_("{given} forgets to multiply by Cvv.")),
            cost - cfv: Slip(_("{given} forgets the fixed cost.")),
            cost - legs[0] * cvv: Slip(
                _("{given} forgets the way out from the depot, {leg:g}."), {"leg": legs[0]}
            ),
        }
        if self.trip[1] < self.cost.customers:
            longer = self.cost.of(self.trip[0], self.trip[1] + 1)
            slips[longer] = Slip(
                _("{given} takes in position {m} too, but the trip ends just before it."),
                {"m": cell["m"]},
            )
        for letter, (__, fixed, variable) in zip(LETTERS, vehicles, strict=False):
            slips[distance * variable + fixed] = Slip(
                _("{given} is its cost on the wrong vehicle, {vehicle}."), {"vehicle": letter}
            )
        slips[cost - legs[-1] * cvv] = Slip(
            _("{given} forgets the way back to the depot, {leg:g}."), {"leg": legs[-1]}
        )
        route = {"stops": numbers([0, *points, 0]), "terms": _terms(legs), "distance": distance}
        return ExerciseQuestion(
            "trip_cost",
            say(_("Costkm. What is Cost({k},{m})?", **cell)),
            round(cost),
            say(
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
            _by_number(
                cost,
                slips,
                _("Add every leg, from the depot and back. Multiply by Cvv, and then add Cfv."),
            ),
            cell,
        )

    def _next_f(self) -> ExerciseQuestion:
        def starts(j: int) -> list[int]:
            return [i for i in range(j) if self.cost.of(i, j) < math.inf]

        f = self.f
        j = max(range(2, self.cost.customers), key=lambda j: (len(starts(j)), -abs(j - 3)))
        slips, sums = dict[float, Slip](), list[str]()
        for i in starts(j):
            trip = self.cost.of(i, j)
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
            _by_number(
                f[j],
                slips,
                _("Go down column {j}, add F(I) to each cost, and keep the least.", j=j + FIRST),
            ),
            {"j": j + FIRST},
            self.exercise.cost_table(),
        )

    def _dearer(self, bounds: list[int]) -> Slip:
        if bounds == greedy_cut(self.cost):
            return Slip(
                _(
                    "{given} comes of filling greedily: each trip as long as it can be, for "
                    "{cost:g}."
                ),
                {"cost": self.exercise.price(bounds)},
            )
        return Slip(
            _("Trips that start at {starts} cost {terms} = {cost:g}, but a cheaper cut exists."),
            self._priced(bounds),
        )

    def _priced(self, bounds: list[int]) -> dict[str, object]:
        return {
            "starts": _listed(bound + FIRST for bound in bounds[:-1]),
            "terms": _terms(self.cost.of(*trip) for trip in pairwise(bounds)),
            "cost": self.exercise.price(bounds),
        }

    def _cuts(self) -> list[list[int]]:
        n = self.cost.customers
        return [[0, *inner, n] for size in range(n) for inner in combinations(range(1, n), size)]

    def _least(self) -> ExerciseQuestion:
        n, least, cuts = self.cost.customers, self.f[-1], self._cuts()
        slips = {
            self.exercise.price(cut): self._dearer(cut) for cut in (*cuts, greedy_cut(self.cost))
        }
        return ExerciseQuestion(
            "least_cost",
            say(
                _(
                    "Critico. Go on to the end. What is F({end}), the least cost of serving "
                    "everyone?",
                    end=n + FIRST,
                )
            ),
            round(least),
            say(
                _(
                    "From J = 2, F(J) runs {values}.",
                    values=", ".join(f"{each:g}" for each in self.f),
                )
            ),
            _by_number(
                least,
                slips,
                _("No cut costs that. Work out each F(J) in turn, to the last column."),
            ),
        )

    def _cut(self) -> ExerciseQuestion:
        n, best = self.cost.customers, self._priced(list(self.exercise.cut.bounds))

        def hint(bounds: list[int]) -> str:
            given = _listed(bound + FIRST for bound in bounds[:-1])
            for k, m in pairwise(bounds):
                if self.cost.of(k, m) == math.inf:
                    return say(
                        _(
                            "In {given}, no vehicle carries the trip from {k} to just before {m}.",
                            given=given,
                            k=k + FIRST,
                            m=m + FIRST,
                        )
                    )
            is_least = self.exercise.price(bounds) == self.f[-1]
            return RIGHT if is_least else self._dearer(bounds).said_of(given)

        hints = {_digits(bound + FIRST for bound in cut[1:-1]): hint(cut) for cut in self._cuts()}
        marking = Marking("digits in any order", hints, ignored=_digits([FIRST, n + FIRST]))
        working = say(
            _(
                "Walking back from {end}, the trips start at {starts}, and cost {terms} = "
                "{cost:g}.",
                end=n + FIRST,
                **best,
            )
        )
        answer = str(best["starts"])
        cheapest = (cut for cut in self._cuts() if self.exercise.price(cut) == self.f[-1])
        ties = _besides(answer, (str(self._priced(cut)["starts"]) for cut in cheapest))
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
        )

    def _fusion(self) -> ExerciseQuestion:
        zones, pair = self.exercise.summary.zones, self.exercise.shorter_pair or ()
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
        marking = Marking(
            "digits in any order", {_digits(pair): text for pair, text in hints.items()}
        )
        trips = [{"hours": zone.distance / SPEED, "vehicle": zone.letter} for zone in zones]
        listed = "; ".join(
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
                    trips=listed,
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
            equally_right=_besides(
                f"{a} {b}", (_listed(pair) for pair, text in hints.items() if not text)
            ),
        )


def _by_number(answer: float, slips: Mapping[float, Slip], otherwise: Phrase) -> Marking:
    """Mark an answer that is a number. Every figure of an exercise is whole."""
    hints = {
        str(round(value)): slip.said_of(exact(value))
        for value, slip in slips.items()
        if value < math.inf
    }
    return Marking("number", hints | {str(round(answer)): RIGHT}, say(otherwise))


def _digits(values: Iterable[int]) -> str:
    return "".join(map(str, values))


def _besides(answer: str, right: Iterable[str]) -> tuple[str, ...]:
    return tuple(each for each in right if each != answer)


def _from_one(points: Iterable[int]) -> list[int]:
    return [int(point) + 1 for point in points]


def _listed(values: Iterable[int]) -> str:
    return " ".join(map(str, values))


def _terms(values: Iterable[float]) -> str:
    return " + ".join(f"{value:g}" for value in values)
