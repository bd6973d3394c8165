"""One question for each procedure: its key, its working, and the slips that it knows."""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import combinations, pairwise

from wgt_classic.costkm import FIRST_POSITION as FIRST
from wgt_classic.critico import least_costs
from wgt_classic.errors import WgtError
from wgt_classic.frota import LETTERS
from wgt_classic.language import Phrase, say
from wgt_classic.lesson.greed import greedy_cut
from wgt_classic.lesson.practice import wording
from wgt_classic.lesson.practice.exercise import SPEED, Exercise, TextRows
from wgt_classic.pictures.lettering import exact, numbers
from wgt_classic.reals import parse_number

# Gives "" for a right answer and the reason for a wrong one; raises WgtError if it is unreadable.
Marker = Callable[[str], str]


@dataclass(frozen=True)
class ExerciseQuestion:
    kind: str
    text: str
    answer: int | str
    working: str
    fault: Marker
    about: Mapping[str, object] = field(default_factory=dict)  # its figures, for a program
    table: TextRows | None = None  # to be shown with it
    equally_right: tuple[str, ...] = ()

    @property
    def every_answer(self) -> str:
        return say(wording.OR).join([str(self.answer), *self.equally_right])


class Questions:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self.dist, self.cost = exercise.problem.dist, exercise.cost
        self.f: list[float] = least_costs(self.cost).tolist()
        self.trip = self._chosen_trip()

    def all(self) -> list[ExerciseQuestion]:
        makers = self._swap, self._giro, self._vehicle, self._trip, self._next_f, self._least
        return [make() for make in (*makers, self._cut, self._fusion)]

    def _by_number(self, answer: float, slips: Mapping[float, Callable[[str], str]]) -> Marker:
        def fault(typed: str) -> str:
            value = parse_number(typed.replace("\u2212", "-").strip().removesuffix("."))
            if value == answer:
                return ""
            if value in slips:
                return slips[value](exact(value))
            return say(wording.OFF, given=exact(value), by=exact(abs(value - answer)))

        return fault

    def _slip(self, phrase: Phrase, **values: object) -> Callable[[str], str]:
        return lambda given: say(phrase, given=given, **values)

    def _swap(self) -> ExerciseQuestion:
        """Opt2's first swap; for one seed in three, a swap that it passes over."""
        tour, d = self.exercise.drawn.tolist(), self.dist.item
        legs = combinations(pairwise([*tour, tour[0]]), 2)
        apart = [(*one, *other) for one, other in legs if len({*one, *other}) == 4]
        worse = [(a, b, c, e) for a, b, c, e in apart if d(a, c) + d(b, e) > d(a, b) + d(c, e)]
        a, b, c, e = (
            worse[0] if worse and self.exercise.number % 3 == 0 else self.exercise.swaps[0][2:6]
        )
        dant, ddep = d(a, b) + d(c, e), d(a, c) + d(b, e)
        gain = dant - ddep
        slips = {
            dant: self._slip(wording.ONE_SIDE),
            ddep: self._slip(wording.ONE_SIDE),
            dant - d(a, e) - d(b, c): self._slip(wording.CROSSED),
            -gain: self._slip(wording.SIGN),
        }
        ends = {"a": a + 1, "b": b + 1, "c": c + 1, "d": e + 1}
        lengths = {"ab": d(a, b), "cd": d(c, e), "ac": d(a, c), "bd": d(b, e)}
        verdict = say(wording.HELPS if gain > 0 else wording.DOES_NOT_HELP)
        return ExerciseQuestion(
            "swap_gain",
            say(wording.SWAP, tour=numbers(tour), **ends),
            round(gain),
            say(wording.SWAP_WORKED, gain=gain, verdict=verdict, **lengths),
            self._by_number(gain, slips),
            {"tour": _from_one(tour), **ends},
        )

    def _giro(self) -> ExerciseQuestion:
        before, right = _from_one(self.exercise.improved), _from_one(self.exercise.tour)
        slips = {
            (1, *(point for point in before if point != 1)): wording.DEPOT_MOVED,
            (1, *right[:0:-1]): wording.BACKWARDS,
        }

        def fault(typed: str) -> str:
            given = _digits(typed)
            if given in (right, [*right, 1]):
                return ""
            return say(slips.get(tuple(given[: len(right)]), wording.NOT_IT), given=_listed(given))

        head, tail = _listed(before[: before.index(1)]), _listed(before[before.index(1) :])
        return ExerciseQuestion(
            "giro",
            say(wording.GIRO, tour=_listed(before)),
            _listed(right),
            say(wording.GIRO_WORKED, head=head, tail=tail),
            fault,
            {"tour": before},
        )

    def _chosen_trip(self) -> tuple[int, int]:
        """Two or three stops, late in the tour, so that the F(J) given do not betray its cost.

        The seeds take turns at the types, or the answer would nearly always be the largest.
        """
        n, wanted = self.cost.customers, self.exercise.number % len(self.exercise.frota)
        trips = [(k, m) for k, m in combinations(range(n + 1), 2) if 2 <= m - k <= 3]
        return max(
            (trip for trip in trips if self.cost.of(*trip) < math.inf),
            key=lambda t: (min(t[1], n - 1), -abs(self._stops(*t)[1] - wanted), t[1], -t[0]),
        )

    def _stops(self, k: int, m: int) -> tuple[list[int], int, dict[str, int]]:
        """A trip's points, its vehicle, and its K and M as the student sees them."""
        points: list[int] = self.exercise.tour[1:][k:m].tolist()
        load = self.exercise.problem.xyp.p[points].sum(keepdims=True)
        vehicle = self.exercise.tariff.vehicle(load).item()
        return points, vehicle, {"k": k + FIRST, "m": m + FIRST}

    def _vehicle(self) -> ExerciseQuestion:
        (points, vehicle, cell), capv = self._stops(*self.trip), self.exercise.frota.capv
        loads, tour = self.exercise.problem.xyp.p[points], self.exercise.tour

        def fault(typed: str) -> str:
            given = typed.strip(" .").upper()[-2:].strip()
            if given not in list(LETTERS[: len(capv)]):
                raise WgtError(*wording.UNREAD)
            if (chosen := LETTERS.index(given)) == vehicle:
                return ""
            phrase = wording.TOO_SMALL if chosen < vehicle else wording.TOO_LARGE
            return say(phrase, given=given, capacity=capv[chosen])

        weighed = {"points": numbers(points), "terms": _terms(loads), "load": loads.sum()}
        return ExerciseQuestion(
            "vehicle",
            say(wording.VEHICLE, n=len(tour), last=cell["m"] - 1, **cell),
            LETTERS[vehicle],
            say(wording.VEHICLE_WORKED, vehicle=LETTERS[vehicle], **weighed),
            fault,
            cell,
        )

    def _trip(self) -> ExerciseQuestion:
        (points, vehicle, cell), vehicles = self._stops(*self.trip), self.exercise.vehicles
        legs = [self.dist.item(leg) for leg in pairwise([0, *points, 0])]
        (_, cfv, cvv), distance, cost = vehicles[vehicle], sum(legs), self.cost.of(*self.trip)
        slips = {
            distance + cfv: self._slip(wording.NO_CVV),
            cost - cfv: self._slip(wording.NO_FIXED),
            cost - legs[0] * cvv: self._slip(wording.NO_WAY_OUT, leg=legs[0]),
        }
        if self.trip[1] < self.cost.customers:
            longer = self.cost.of(self.trip[0], self.trip[1] + 1)
            slips[longer] = self._slip(wording.ONE_TOO_FAR, m=cell["m"])
        for letter, (_, fixed, variable) in zip(LETTERS, vehicles, strict=False):
            slips[distance * variable + fixed] = self._slip(wording.WRONG_VEHICLE, vehicle=letter)
        slips[cost - legs[-1] * cvv] = self._slip(wording.NO_WAY_BACK, leg=legs[-1])
        route = {"stops": numbers([0, *points, 0]), "terms": _terms(legs), "distance": distance}
        return ExerciseQuestion(
            "trip_cost",
            say(wording.TRIP, **cell),
            round(cost),
            say(
                wording.TRIP_WORKED, vehicle=LETTERS[vehicle], cvv=cvv, cfv=cfv, cost=cost, **route
            ),
            self._by_number(cost, slips),
            cell,
        )

    def _next_f(self) -> ExerciseQuestion:
        def starts(j: int) -> list[int]:
            return [i for i in range(j) if self.cost.of(i, j) < math.inf]

        f = self.f
        j = max(range(2, self.cost.customers), key=lambda j: (len(starts(j)), -abs(j - 3)))
        slips, sums = dict[float, Callable[[str], str]](), list[str]()
        for i in starts(j):
            trip = self.cost.of(i, j)
            slips.setdefault(trip, self._slip(wording.NO_F, i=i + FIRST, j=j + FIRST))
            slips[f[i] + trip] = self._slip(wording.NOT_LEAST, i=i + FIRST)
            sums.append(f"{f[i]:g} + {trip:g} = {f[i] + trip:g} (I = {i + FIRST})")
        known = ", ".join(f"F({i + FIRST}) = {f[i]:g}" for i in range(j))
        return ExerciseQuestion(
            "next_f",
            say(wording.NEXT_F, known=known, j=j + FIRST),
            round(f[j]),
            say(wording.NEXT_F_WORKED, j=j + FIRST, sums=", ".join(sums)),
            self._by_number(f[j], slips),
            {"j": j + FIRST},
            self.exercise.cost_table(),
        )

    def _dearer(self, bounds: list[int]) -> Callable[[str], str]:
        if bounds == greedy_cut(self.cost):
            return self._slip(wording.GREEDY, cost=self.exercise.price(bounds))
        return self._slip(wording.DEARER_CUT, **self._priced(bounds))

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
        slips = {float(low): self._slip(wording.TOO_LOW) for low in range(round(least))}
        slips |= {
            self.exercise.price(cut): self._dearer(cut) for cut in (*cuts, greedy_cut(self.cost))
        }
        return ExerciseQuestion(
            "least_cost",
            say(wording.LEAST, end=n + FIRST),
            round(least),
            say(wording.LEAST_WORKED, values=", ".join(f"{each:g}" for each in self.f)),
            self._by_number(least, slips),
        )

    def _cut(self) -> ExerciseQuestion:
        n, best = self.cost.customers, self._priced(list(self.exercise.cut.bounds))

        def fault(typed: str) -> str:
            given = _digits(typed)
            bounds = sorted({0, n, *(position - FIRST for position in given)})
            if bounds[0] < 0 or bounds[-1] > n:
                raise WgtError(*wording.UNREAD)
            for k, m in pairwise(bounds):
                if self.cost.of(k, m) == math.inf:
                    return say(wording.TOO_HEAVY, given=_listed(given), k=k + FIRST, m=m + FIRST)
            if self.exercise.price(bounds) == self.f[-1]:
                return ""
            return self._dearer(bounds)(_listed(given))

        working = say(wording.CUT_WORKED, end=n + FIRST, **best)
        answer = str(best["starts"])
        cheapest = (cut for cut in self._cuts() if self.exercise.price(cut) == self.f[-1])
        ties = _besides(answer, (str(self._priced(cut)["starts"]) for cut in cheapest))
        return ExerciseQuestion("cut", say(wording.CUT), answer, working, fault, equally_right=ties)

    def _fusion(self) -> ExerciseQuestion:
        zones, pair = self.exercise.summary.zones, self.exercise.shorter_pair or ()
        together = sum(zone.distance for zone in pair) / SPEED
        tmax = math.ceil(max(together, *(zone.distance / SPEED for zone in zones)))
        a, b = (zones.index(zone) + 1 for zone in pair)

        def fault(typed: str) -> str:
            given = sorted(set(_digits(typed)))
            if len(given) != 2 or not 1 <= given[0] < given[1] <= len(zones):
                raise WgtError(*wording.UNREAD)
            one, other = (zones[number - 1] for number in given)
            hours = (one.distance + other.distance) / SPEED
            if one.vehicle == other.vehicle and hours <= tmax:
                return ""
            phrase = wording.TOO_LONG if one.vehicle == other.vehicle else wording.OTHER_TYPES
            return say(phrase, a=given[0], b=given[1], hours=exact(hours))

        trips = [{"hours": zone.distance / SPEED, "vehicle": zone.letter} for zone in zones]
        listed = "; ".join(
            say(wording.FUSION_TRIP, number=n, hours=exact(z.distance / SPEED), vehicle=z.letter)
            for n, z in enumerate(zones, start=1)
        )
        shared = {"vehicle": zones[a - 1].letter, "cfv": zones[a - 1].fixed_cost}
        every_pair = map(_listed, combinations(range(1, len(zones) + 1), 2))
        return ExerciseQuestion(
            "fusion",
            say(wording.FUSION, trips=listed, tmax=tmax),
            f"{a} {b}",
            say(wording.FUSION_WORKED, a=a, b=b, hours=exact(together), **shared),
            fault,
            {"trips": trips, "tmax": tmax},
            equally_right=_besides(f"{a} {b}", (each for each in every_pair if not fault(each))),
        )


def _digits(typed: str) -> list[int]:
    """Every point and position has one digit, so whatever parts them is of no account."""
    if not (found := re.findall("[0-9]", typed)):
        raise WgtError(*wording.UNREAD)
    return [int(digit) for digit in found[:20]]


def _besides(answer: str, right: Iterable[str]) -> tuple[str, ...]:
    return tuple(each for each in right if each != answer)


def _from_one(points: Iterable[int]) -> list[int]:
    return [int(point) + 1 for point in points]


def _listed(values: Iterable[int]) -> str:
    return " ".join(map(str, values))


def _terms(values: Iterable[float]) -> str:
    return " + ".join(f"{value:g}" for value in values)
