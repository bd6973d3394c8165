"""Chapter 8's three conclusions, each weighed by the claims of Chapter 7 that it rests on."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from wgt_classic.common.language import Phrase, _
from wgt_classic.thesis.day import DaySource
from wgt_classic.thesis.spread import RowStudy
from wgt_classic.thesis.tables import costs, working_day
from wgt_classic.thesis.verdicts import TriedClaim, Verdict

Standing = Literal["holds", "in part", "not shown"]


class Conclusion(NamedTuple):
    number: int
    text: Phrase
    question: Phrase  # the same, for a newcomer
    table: str
    claims: dict[Phrase, Phrase]  # each with plain words for the {size} of its effect


CONCLUSIONS = (
    Conclusion(
        1,
        _("It pays to plan with both fixed and variable costs"),
        _("Does it pay to weigh what each vehicle costs to drive?"),
        "7.5",
        {
            costs.TRUE_COSTS_PAY: _(
                "Planning with each vehicle's own cost a kilometre saves {size}."
            )
        },
    ),
    Conclusion(
        2,
        _("A prize for short trips, with fusion, is very effective"),
        _("Does it pay to favour short trips, so that a vehicle can make two a day?"),
        "7.13",
        {
            working_day.PRIZE_AND_FUSION_PAY: _(
                "Favouring them and sharing vehicles saves {size}."
            ),
            working_day.THE_PRIZE_ITSELF_PAYS: _("Against sharing alone, it saves {size}."),
        },
    ),
    Conclusion(
        3,
        _("The working day is decisive, together with the costs"),
        _("Is the length of the working day decisive, together with those costs?"),
        "7.11",
        {
            working_day.THE_DAY_COSTS: _("A limit on the day's hours adds {size} to the cost."),
            working_day.TRUE_COSTS_PAY_IN_A_DAY: _(
                "Within that limit, weighing each vehicle's cost to drive saves {size}."
            ),
        },
    ),
)


class Effect(NamedTuple):
    """An effect is one claim's change of cost, in one case and at one speed."""

    case: TriedClaim
    verdict: Verdict

    @property
    def is_clear(self) -> bool:
        """Whether the claim holds on most tours, and the change's whole interval is on its side."""
        interval = self.verdict.change.interval
        if interval is None or self.verdict.holds <= self.verdict.tours / 2:
            return False
        return all(end * self.case.claim.direction > 0 for end in interval)

    @property
    def is_at_its_own_day(self) -> bool:
        """Whether the speed is the author's or the row's fitted one, or there is no working day."""
        return self.verdict is self.case.own

    @property
    def day_source(self) -> DaySource | None:
        return self.case.result.row.run.day_source if self.is_at_its_own_day else None

    def as_json(self) -> dict[str, Any]:
        result = self.case.result
        return {
            "claim": self.case.claim.text.en,
            "row": result.key,
            "case": result.row.run.name,
            **self.verdict.as_json(),
            "fitted": self.day_source == "fitted",
            "clear": self.is_clear,
            "day": self.day_source,
            "change_of": self.case.as_json()["change_of"],
        }


class WeighedConclusion(NamedTuple):
    conclusion: Conclusion
    by_claim: list[list[Effect]]

    @property
    def effects(self) -> list[Effect]:
        return [effect for effects in self.by_claim for effect in effects]

    @property
    def can_fail(self) -> bool:
        """Whether some tour could go against it. If none could, only its size was in question."""
        return not all(effect.case.claim.never_fails for effect in self.effects)

    @property
    def standing(self) -> Standing:
        """Weigh each case at its own working day. The other speeds only show what they change."""
        own = [effect for effect in self.effects if effect.is_at_its_own_day]
        are_clear = [effect.is_clear for effect in own if effect.verdict.tours]
        return "holds" if all(are_clear) else "in part" if any(are_clear) else "not shown"

    def as_json(self) -> dict[str, Any]:
        return {
            "number": self.conclusion.number,
            "conclusion": self.conclusion.text.en,
            "verdict": self.standing,
            "can_fail": self.can_fail,
            "effects": [effect.as_json() for effect in self.effects],
        }


def weighed_conclusions(rows: Sequence[RowStudy]) -> list[WeighedConclusion]:
    """Weigh the conclusions whose whole table is among the rows."""
    weighed = []
    for conclusion in CONCLUSIONS:
        own = [row for row in rows if row.result.table.number == conclusion.table]
        if own and len(own) == len(own[0].result.table.rows):
            by_claim = [_effects(claim, own) for claim in conclusion.claims]
            weighed.append(WeighedConclusion(conclusion, by_claim))
    return weighed


def _effects(claim: Phrase, rows: list[RowStudy]) -> list[Effect]:
    cases = [case for row in rows for case in row.claims if case.claim.text == claim]
    return [Effect(case, verdict) for case in cases for verdict in case.verdicts]
