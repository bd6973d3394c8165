"""The run that the lesson tells: one giant tour, cut under more and more of the rules."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from wgt_classic.common.language import Words, _
from wgt_classic.common.reals import Ints
from wgt_classic.common.seeds import Seed
from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.giro import giro
from wgt_classic.lesson.scenes.parts.printed import PrintedCosts
from wgt_classic.methods.fusion import Fusion, fuse
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import solve
from wgt_classic.pictures.places import Places, places
from wgt_classic.resumo import Resumo
from wgt_classic.tempo import Tempo
from wgt_classic.tuned.opt2 import opt2
from wgt_classic.tuned.rotaleatoria import rotaleatoria
from wgt_classic.tuned.untangling import Untangling
from wgt_classic.tuned.zonas import zonas
from wgt_classic.zonas import Zoning

_MOST_UNTIMED, _SECONDS = 250, 10  # a class does not wait for a long search

UNCOUNTED = _("The 1987 cut ignores this fleet's limit on numbers; wgt solve keeps to it.")


class Units(NamedTuple):
    """These are the units that the teacher's own files state, if they state any."""

    load: Words = ""
    distance: Words = ""


@dataclass
class Story:
    problem: Problem
    frota: Frota
    tempo: Tempo | None
    seed: Seed
    fusion: Fusion
    is_the_example: bool = False  # TURMA, with nothing changed
    units: Units = field(default_factory=Units)

    def __post_init__(self) -> None:
        # Like the menu, the lesson is the 1987 cut, which does not count vehicles.
        self.had_limits = self.frota.limited
        self.frota = self.frota.without_limits()
        self.tariff = Tariff(self.frota, self.tempo)
        self.random_tour: Ints = rotaleatoria(len(self.problem), self.seed)
        self.improved_tour = opt2(self.problem.dist, self.random_tour)
        self.tour = giro(self.improved_tour)
        self.zoning: Zoning = zonas(self.problem, self.tour, self.tariff)  # under every rule

    @cached_property
    def untangling(self) -> Untangling:
        return Untangling(self.problem.dist, self.random_tour)

    @cached_property
    def untimed(self) -> Zoning:
        """This is the cut with no clock."""
        return zonas(self.problem, self.tour, Tariff(self.frota)) if self.tempo else self.zoning

    @cached_property
    def printed(self) -> PrintedCosts:
        """These are the costs of the cut with no clock, as the slides print them."""
        return PrintedCosts(self.untimed.cost)

    @cached_property
    def unprized(self) -> Zoning:
        """This is the cut with the working day, and no prize."""
        if not (self.tempo and self.has_prize):
            return self.zoning
        return zonas(self.problem, self.tour, Tariff(self.frota, replace(self.tempo, tcorte=0)))

    @cached_property
    def plan(self) -> Resumo:
        """This is the plan with every rule, on which the lesson ends."""
        return self.fused(self.zoning.resumo, self.frota, self.tempo)

    @cached_property
    def places(self) -> Places:
        return places(self.problem)

    @property
    def has_day(self) -> bool:
        return is_limited(self.tempo)

    @property
    def has_prize(self) -> bool:
        return self.tempo is not None and self.tempo.tcorte > 0

    @cached_property
    def best(self) -> Solution:
        return solve(
            self.problem,
            self.frota,
            self.tempo,
            seed=self.seed,
            method="best",
            fusion=self.fusion if self.has_day else None,
            seconds=None if len(self.problem) <= _MOST_UNTIMED else _SECONDS,
        )

    def fused(self, summary: Resumo, frota: Frota, tempo: Tempo | None) -> Resumo:
        """Fuse a plan's trips. Where there is no working day to fill, the plan stays as it is."""
        return fuse(summary, frota, tempo, self.fusion)[0] if is_limited(tempo) else summary


def is_limited(tempo: Tempo | None) -> bool:
    return tempo is not None and tempo.tmax < math.inf
