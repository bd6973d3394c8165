"""The question of the thesis's Chapter 1: the Mercedes or the Kombi?"""

from typing import NamedTuple

from wgt_classic.common.language import _, say
from wgt_classic.lesson.scenes.parts.sums import addends
from wgt_classic.lesson.scenes.scene import Scene
from wgt_classic.lesson.slide import Slide
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.formatting import exact, figure_text

CUSTOMERS, TONNES_EACH, DAYS_A_MONTH = 4, 0.8, 22


class Candidate(NamedTuple):
    """A candidate has the figures that the thesis gives, in cruzados of May 1986."""

    name: str
    tonnes: float
    fixed_cost: float  # a month
    cost_per_km: float
    trips: int  # a day
    km_a_trip: float
    hours: float  # a day
    printed_cost: float

    @property
    def km_a_day(self) -> float:
        return self.trips * self.km_a_trip

    @property
    def variable_cost(self) -> float:
        return self.km_a_day * DAYS_A_MONTH * self.cost_per_km

    @property
    def cost(self) -> float:
        return self.fixed_cost + self.variable_cost


MERCEDES = Candidate("Mercedes L608", 3.5, 7818, 1.1454, 1, 33, 3, 8650)
KOMBI = Candidate("Kombi", 0.8, 4749, 0.6655, 4, 30, 6, 6509)

GIVEN = {
    "tonnes": _("Capacity, t"),
    "fixed_cost": _("Fixed cost a month, Cz$"),
    "cost_per_km": _("Cost a km, Cz$"),
    "trips": _("Trips a day"),
    "km_a_day": _("Km a day"),
}


class KombiScene(Scene):
    name = "kombi"
    title = _("The Mercedes or the Kombi?")

    def asks(self, step: int) -> bool:
        return True

    def slide(self, step: int) -> Slide:
        both = MERCEDES, KOMBI
        given = [["", *(each.name for each in both)]]
        for field, label in GIVEN.items():
            given.append([say(label), *(exact(getattr(each, field)) for each in both)])
        bills = [addends([each.fixed_cost, each.variable_cost], 0) for each in both]
        worked = [
            [
                say(_("{days} days of driving, Cz$", days=DAYS_A_MONTH)),
                *(figure_text(bill[1]) for bill in bills),
            ],
            [say(_("In all, Cz$ of May 1986")), *(figure_text(sum(bill)) for bill in bills)],
            [say(_("As printed in the thesis")), *(exact(each.printed_cost) for each in both)],
        ]
        question = _(
            "{customers} customers take {tonnes} t each, on {days} days a month. The Mercedes "
            "serves them all in one trip, while the Kombi must go back to the depot every time. "
            "Which would you hire?",
            customers=CUSTOMERS,
            tonnes=exact(TONNES_EACH),
            days=DAYS_A_MONTH,
        )
        answer = _(
            "The Kombi drives {times} times as far, and still costs {share}% less. So the "
            "shortest routes need not be the cheapest: we must weigh fixed and variable costs "
            "together.",
            times=figure_text(KOMBI.km_a_day / MERCEDES.km_a_day, 1),
            share=figure_text(100 * (1 - KOMBI.cost / MERCEDES.cost), 0),
        )
        bill = Table.of_rows(
            [*given, *worked], {len(given) + 1: "bold green", len(given) + 2: "dim"}
        )
        return Slide(
            say(question), blocks=[Table.of_rows(given)], answer=Slide(say(answer), blocks=[bill])
        )
