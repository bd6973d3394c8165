"""Deliberate attempts at one vehicle fewer, or at a cheaper one.

Left to itself, a chain that runs late hires a vehicle, and never learns that it could have done
without. A chain made here is denied the choice: it may use only the cheaper fleet.
"""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from wgt_classic.methods.best.annealing import Chain
from wgt_classic.methods.best.day import Day, total_cost, vehicles_used
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.insertion import completed
from wgt_classic.methods.best.penalties import Penalties
from wgt_classic.methods.best.rules import Rules

_LEAST_SAVING = 0.005  # of the plan's cost
_MOST_HOURS_TO_WIN = 0.1  # the share of the plan's hours that better routes might save
# An attempt's share of a stage follows what it would save, up to a limit.
_SHARE_FOR_SAVING = 10
_LARGEST_SHARE = 0.4
# The fleet is barely enough, so penalties that kept the chain feasible would freeze it.
_INFEASIBLE_SHARE = 0.8


class Cut(NamedTuple):
    """One vehicle of a type goes, and one of a cheaper type may come in its place."""

    saving: float
    dropped: int
    added: int | None
    fleet: tuple[int, ...]  # the vehicles of each type that are then left


class Attempt(NamedTuple):
    chain: Chain
    share: float  # of the stage


class CheaperFleets:
    """Takes the cheaper fleets in turn. A fleet that is tried again goes on where it stopped."""

    def __init__(self, draft: Draft, penalties: Penalties) -> None:
        self._draft, self._penalties = draft, penalties
        self._times_tried: Counter[tuple[int, ...]] = Counter()
        self._chains: dict[tuple[int, ...], Chain] = {}

    def next_attempt(self, incumbent: list[Day]) -> Attempt | None:
        rules = self._draft.rules
        cuts = cuts_worth_trying(rules, incumbent)
        if not cuts:
            return None
        cut = min(cuts, key=lambda cut: self._times_tried[cut.fleet])
        self._times_tried[cut.fleet] += 1
        if earlier := self._chains.get(cut.fleet):
            days = earlier.days
        else:
            self._draft.penalties = self._penalties
            days = _plan_after(cut, self._draft, incumbent)
        chain = Chain(days, self._penalties, list(cut.fleet), _INFEASIBLE_SHARE)
        self._chains[cut.fleet] = chain
        share = _SHARE_FOR_SAVING * cut.saving / total_cost(rules, incumbent)
        return Attempt(chain, min(share, _LARGEST_SHARE))


def cuts_worth_trying(rules: Rules, days: list[Day]) -> list[Cut]:
    """The largest saving first."""
    least_saving = _LEAST_SAVING * total_cost(rules, days)
    cuts = [cut for cut in _cuts(rules, days) if cut.saving > least_saving]
    cuts = [cut for cut in cuts if _may_suffice(rules, cut.fleet, days)]
    return sorted(cuts, key=lambda cut: -cut.saving)


def _plan_after(cut: Cut, draft: Draft, days: list[Day]) -> list[Day]:
    """The plan on the cheaper fleet, at first with overload or overtime."""
    rules = draft.rules
    candidates = [day for day in days if day.vehicle == cut.dropped]
    lightest = min(candidates, key=lambda day: (day.hours, max(day.loads)))
    kept = [day for day in days if day is not lightest]
    if cut.added is not None:
        kept.append(Day(rules, cut.added, lightest.trips))
    return completed(draft, kept, list(cut.fleet))


def _cuts(rules: Rules, days: list[Day]) -> Iterator[Cut]:
    used = vehicles_used(rules, days)
    spare_types = [each for each in rules.types if used[each] < rules.available[each]]
    for dropped in sorted({day.vehicle for day in days}):
        for added in (None, *spare_types):
            fleet, saving = used[:], rules.cfv[dropped]
            fleet[dropped] -= 1
            if added is not None:
                fleet[added] += 1
                saving -= rules.cfv[added]
            yield Cut(saving, dropped, added, tuple(fleet))


def _may_suffice(rules: Rules, fleet: tuple[int, ...], days: list[Day]) -> bool:
    capacities = [rules.capacity[v] for v, count in enumerate(fleet) for _ in range(count)]
    if not capacities or max(capacities) < max(rules.demand):
        return False
    if math.fsum(capacities) * rules.most_trips < math.fsum(rules.demand):
        return False
    hours = math.fsum(day.hours for day in days)
    return hours * (1 - _MOST_HOURS_TO_WIN) <= len(capacities) * rules.tmax
