"""Deliberate trials at one vehicle fewer, or at a cheaper one.

Left to itself, a chain that runs late hires a vehicle, and never learns that it could have done
without. A chain made here is denied the choice. It may use only the cheaper fleet, whose vehicles
count as paid for, so that all its effort goes into making the plan fit them.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from wgt_classic.methods.best.annealing import Chain
from wgt_classic.methods.best.day import Day, total_cost, vehicles_used
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.insertion import completed
from wgt_classic.methods.best.penalties import Penalties
from wgt_classic.methods.best.rules import Rules

_LEAST_SAVING = 0.005  # as a share of the plan's cost
_MOST_HOURS_TO_WIN = 0.1  # the share of the plan's hours that better routes might save
# A trial's share of a stage follows what it would save, up to a limit.
_SHARE_FOR_SAVING = 10
_LARGEST_SHARE = 0.4
# A chain is a near miss if it ends with at least this saving, and at most this excess.
_NEAR_MISS_SAVING = 0.02  # as a share of the plan's cost
_NEAR_MISS_EXCESS = 0.05  # of one vehicle's capacity, or of one working day

Fleet = tuple[int, ...]  # the number of vehicles of each type


class Downsizing(NamedTuple):
    """One vehicle of a type goes, and one of a cheaper type may come in its place."""

    saving: float
    dropped: int
    added: int | None
    fleet: Fleet  # the vehicles that remain after the change


class FleetTrial(NamedTuple):
    chain: Chain
    share: float  # its share of the stage's budget


class CheaperFleets:
    """This takes the cheaper fleets in turn."""

    def __init__(self, draft: Draft, penalties: Penalties) -> None:
        self._draft, self._penalties = draft, penalties
        self._trials: Counter[Fleet] = Counter()
        self._endings: dict[Fleet, list[list[Day]]] = defaultdict(list)

    def note_ending(self, days: list[Day]) -> None:
        """Note the plan on which some chain ended, feasible or not."""
        self._endings[tuple(vehicles_used(self._draft.rules, days))].append(days)

    def next_trial(self, incumbent: list[Day], only_near_misses: bool) -> FleetTrial | None:
        rules = self._draft.rules
        downsizings = downsizings_worth_trying(rules, incumbent)
        if only_near_misses:
            downsizings = [
                downsizing
                for downsizing in downsizings
                if self._may_be_within_reach(downsizing, incumbent)
            ]
        if not downsizings:
            return None
        downsizing = min(downsizings, key=lambda downsizing: self._trials[downsizing.fleet])
        self._draft.penalties = self._penalties
        days = _plan_after(downsizing, self._draft, incumbent)
        chain = Chain(days, self._penalties, list(downsizing.fleet), is_paid_for=True)
        self._trials[downsizing.fleet] += 1
        share = _SHARE_FOR_SAVING * downsizing.saving / total_cost(rules, incumbent)
        return FleetTrial(chain, min(share, _LARGEST_SHARE))

    def _may_be_within_reach(self, downsizing: Downsizing, incumbent: list[Day]) -> bool:
        rules = self._draft.rules
        cost = total_cost(rules, incumbent)
        wanted = _NEAR_MISS_SAVING * cost
        if not self._trials[downsizing.fleet]:
            return downsizing.saving > wanted
        return any(
            cost - total_cost(rules, days) > wanted and _excess(rules, days) < _NEAR_MISS_EXCESS
            for days in self._endings[downsizing.fleet]
        )


def _excess(rules: Rules, days: list[Day]) -> float:
    """Add up the overload, in vehicles, and the overtime, in working days."""
    shares = [day.hours / rules.tmax for day in days]
    shares += [load / rules.capacity[day.vehicle] for day in days for load in day.loads]
    return math.fsum(share - 1 for share in shares if share > 1)


def downsizings_worth_trying(rules: Rules, days: list[Day]) -> list[Downsizing]:
    """List the downsizings that could pay, the largest saving first."""
    least_saving = _LEAST_SAVING * total_cost(rules, days)
    downsizings = [
        downsizing
        for downsizing in _downsizings(rules, days)
        if downsizing.saving > least_saving and _may_suffice(rules, downsizing.fleet, days)
    ]
    return sorted(downsizings, key=lambda downsizing: -downsizing.saving)


def _plan_after(downsizing: Downsizing, draft: Draft, days: list[Day]) -> list[Day]:
    """Make the plan on the cheaper fleet, at first with overload or overtime."""
    rules = draft.rules
    candidates = [day for day in days if day.vehicle == downsizing.dropped]
    lightest = min(candidates, key=lambda day: (day.hours, max(day.loads)))
    kept = [day for day in days if day is not lightest]
    if downsizing.added is not None:
        kept.append(Day(rules, downsizing.added, lightest.trips))
    return completed(draft, kept, list(downsizing.fleet))


def _downsizings(rules: Rules, days: list[Day]) -> Iterator[Downsizing]:
    used = vehicles_used(rules, days)
    spare_types = [each for each in rules.types if used[each] < rules.available[each]]
    for dropped in sorted({day.vehicle for day in days}):
        for added in (None, *spare_types):
            fleet, saving = used[:], rules.cfv[dropped]
            fleet[dropped] -= 1
            if added is not None:
                fleet[added] += 1
                saving -= rules.cfv[added]
            yield Downsizing(saving, dropped, added, tuple(fleet))


def _may_suffice(rules: Rules, fleet: Fleet, days: list[Day]) -> bool:
    vehicles = [vehicle for vehicle, count in enumerate(fleet) for _ in range(count)]
    hours = math.fsum(day.hours for day in days)
    has_time = hours * (1 - _MOST_HOURS_TO_WIN) <= len(vehicles) * rules.tmax
    return has_time and rules.can_carry(vehicles)
