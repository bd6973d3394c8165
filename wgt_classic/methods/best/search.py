"""The stages of the search: try a cheaper fleet, recombine, and anneal the best chains."""

import math
from collections.abc import Callable, Iterator

from wgt_classic.common.seeds import Seed
from wgt_classic.methods.best.annealing import Annealing, Chain
from wgt_classic.methods.best.budget import Budget
from wgt_classic.methods.best.cheaper_fleets import CheaperFleets, FleetTrial
from wgt_classic.methods.best.day import Day, total_cost
from wgt_classic.methods.best.draft import Draft
from wgt_classic.methods.best.insertion import completed
from wgt_classic.methods.best.packing import packed
from wgt_classic.methods.best.penalties import PROHIBITIVE, Penalties, first_penalties
from wgt_classic.methods.best.pool import Pool
from wgt_classic.methods.best.recombination import Recombination, is_worth_recombining
from wgt_classic.methods.best.rules import Rules
from wgt_classic.methods.best.settings import Settings
from wgt_classic.methods.best.starts import random_start
from wgt_classic.rotaleatoria import stream_of

_FIRST_SHARE = 0.17  # of the budget, for making the first chains and annealing them
_STAGES = 3  # they share the rest of the budget
_MOST_STAGES = 10  # while a cheaper fleet is within reach, and the search is not by the clock
_CHAINS_TIMES_CUSTOMERS = 1000  # a larger problem has time for fewer chains
_STARTING_SHARE = 0.075  # of the budget, at most, for making them
_SURVIVING_SHARE = 0.5  # of the chains, after each stage
_MENDING_SHARE = 0.012  # of the whole budget, for each recombined plan

_LEAST_DRIVING_SHARE = 0.02  # of the cost; with free driving there would be no temperature

_PACKING_ARCS = 300, 3000, 60_000  # for ever more of the heaviest customers
_PACKING_SECONDS = 20

Work = Iterator[None]  # pauses every few milliseconds, for the progress bar and for Ctrl-C


class Search:
    """This is one search. `incumbent` is its cheapest feasible plan so far."""

    def __init__(
        self,
        rules: Rules,
        budget: Budget,
        seed: Seed,
        settings: Settings,
        start: Callable[[Draft], list[Day]] = random_start,
    ) -> None:
        self._rules, self._budget, self._settings, self._start = rules, budget, settings, start
        self._draft = Draft(rules, budget, stream_of(seed), settings)
        self._pool = Pool(rules)
        self._annealing = Annealing(self._draft, self._pool)
        self._packings_left = list(_PACKING_ARCS)
        self.incumbent: list[Day] | None = None
        self._incumbent_cost = math.inf

        # The first plan sets the scale of the temperatures and the penalties.
        days = start(self._draft)
        cost, driving = total_cost(rules, days) or 1.0, _driving_cost(rules, days)
        self._leg_cost = driving / (rules.customers + len(days))
        self._recombines = settings.recombining_share > 0 and is_worth_recombining(rules, days)
        self._draft.penalties = first_penalties(rules, days, cost)
        self._chains = [Chain(days, self._draft.penalties, rules.available)]
        # A chain that cannot hire has only its driving to weigh against the penalties.
        self._cheaper_fleets = CheaperFleets(self._draft, first_penalties(rules, days, driving))

    def offer(self, days: list[Day]) -> None:
        if (cost := total_cost(self._rules, days)) < self._incumbent_cost:
            self.incumbent, self._incumbent_cost = days, cost

    def run(self) -> Work:
        yield
        yield from self._start_more_chains()
        yield from self._anneal_chains(end=_FIRST_SHARE)
        for stage in range(1, _MOST_STAGES + 1):
            is_extra = stage > _STAGES
            trial = None
            if (
                self._settings.tries_cheaper_fleets
                and self.incumbent
                and self._budget.deadline.left
            ):
                trial = self._cheaper_fleets.next_trial(self.incumbent, only_near_misses=is_extra)
            if is_extra and trial is None:
                return
            yield from self._stage(_FIRST_SHARE + (1 - _FIRST_SHARE) * stage / _STAGES, trial)

    def _start_more_chains(self) -> Work:
        rules, draft = self._rules, self._draft
        wanted = min(self._settings.most_chains, round(_CHAINS_TIMES_CUSTOMERS / rules.customers))
        while len(self._chains) < wanted and self._budget.progress < _STARTING_SHARE:
            self._chains.append(Chain(self._start(draft), draft.penalties, rules.available))
            yield

    def _stage(self, end: float, trial: FleetTrial | None) -> Work:
        """Run a stage, until the share `end` of the whole budget has been used."""
        chains = self._chains
        survivors = max(min(2, len(chains)), int(len(chains) * _SURVIVING_SHARE))
        if trial:
            yield from self._anneal(trial.chain, self._part_way(trial.share, end))
            if trial.chain.best:
                chains.append(trial.chain)
        if self._recombines:
            yield from self._recombine(until=self._part_way(self._settings.recombining_share, end))

        chains.sort(key=lambda chain: chain.best_cost)
        plans = [chain.best or chain.days for chain in chains]
        if self.incumbent is None:
            plans = self._packed_plans() + plans
        penalties = chains[0].penalties
        self._chains = [Chain(plan, penalties, self._rules.available) for plan in plans[:survivors]]
        yield from self._anneal_chains(end)

    def _anneal_chains(self, end: float) -> Work:
        for index, chain in enumerate(self._chains):
            even_share = 1 / (len(self._chains) - index)
            yield from self._anneal(chain, self._part_way(even_share, end))

    def _part_way(self, share: float, end: float) -> float:
        """Give the progress at which this share of the way from here to `end` is done."""
        progress = self._budget.progress
        return progress + share * (end - progress)

    def _anneal(self, chain: Chain, until: float) -> Work:
        """Cool the chain, until the progress is `until` or the time is up."""
        began = self._budget.progress
        self._annealing.take_up(chain)
        while True:
            if chain.best and chain.best_cost < self._incumbent_cost:
                self.offer(chain.best)
            yield
            progress = self._budget.progress
            if progress >= until or not self._budget.deadline.left:
                self._cheaper_fleets.note_ending(chain.days)
                return
            done = (progress - began) / (until - began)
            self._annealing.step(self._leg_cost * self._settings.temperature(done))

    def _recombine(self, until: float) -> Work:
        """Each recombined plan is annealed briefly, and becomes one more chain."""
        if self.incumbent is None or not self._budget.deadline.left:
            return
        recombination = Recombination(self._draft, self._pool, self.incumbent)
        penalties = min(self._chains, key=lambda chain: chain.best_cost).penalties
        while recombination.has_fleets_left and self._budget.progress < until:
            if start := recombination.next_start(self._incumbent_cost):
                chain = Chain(self._completed(start, penalties), penalties, self._rules.available)
                self._chains.append(chain)
                yield from self._anneal(chain, self._budget.progress + _MENDING_SHARE)
                penalties = chain.penalties
            yield

    def _completed(self, days: list[Day], penalties: Penalties) -> list[Day]:
        self._draft.penalties = penalties
        return completed(self._draft, days, self._rules.available)

    def _packed_plans(self) -> list[list[Day]]:
        """Let HiGHS load the vehicles, as starts for a search that has found no plan."""
        rules = self._rules
        plans: list[list[Day]] = []
        if not rules.frota.limited or rules.most_trips > 1:
            return plans
        while self._packings_left and self.incumbent is None:
            seconds = min(_PACKING_SECONDS, self._budget.deadline.left)
            if days := packed(rules, self._packings_left.pop(0), seconds):
                plans.append(self._completed(days, PROHIBITIVE))
                if all(day.is_feasible(rules) for day in plans[-1]):
                    self.offer(plans[-1])
        return plans


def _driving_cost(rules: Rules, days: list[Day]) -> float:
    driving = math.fsum(rules.cvv[day.vehicle] * day.distance for day in days)
    return max(driving, _LEAST_DRIVING_SHARE * total_cost(rules, days)) or 1.0
