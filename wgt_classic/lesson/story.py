"""The run that the lesson tells, and what every chapter has in common."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.frota import Frota
from wgt_classic.giro import giro
from wgt_classic.language import Phrase
from wgt_classic.methods.fusion import Fusion, fuse
from wgt_classic.methods.solution import Solution
from wgt_classic.methods.solving import solve
from wgt_classic.pictures.canvas import Canvas
from wgt_classic.pictures.maps import Map
from wgt_classic.pictures.places import Places, places
from wgt_classic.reals import Ints
from wgt_classic.resumo import Resumo
from wgt_classic.seeds import Seed
from wgt_classic.tempo import Tempo
from wgt_classic.tuned.opt2 import opt2
from wgt_classic.tuned.rotaleatoria import rotaleatoria
from wgt_classic.tuned.zonas import zonas
from wgt_classic.zonas import Zoning

_PANEL = 36
_MOST_UNTIMED, _SECONDS = 250, 10  # a class does not wait for a long search


@dataclass
class Story:
    problem: Problem
    frota: Frota
    tempo: Tempo | None
    seed: Seed
    fusion: Fusion

    def __post_init__(self) -> None:
        # Like the menu, the lesson is the 1987 cut, which does not count vehicles.
        self.had_limits = self.frota.limited
        self.frota = self.frota.without_limits()
        self.tariff = Tariff(self.frota, self.tempo)
        self.random_tour: Ints = rotaleatoria(len(self.problem), self.seed)
        self.improved_tour = opt2(self.problem.dist, self.random_tour)
        self.tour = giro(self.improved_tour)
        self.zoning: Zoning = zonas(self.problem, self.tour, self.tariff)

    @cached_property
    def places(self) -> Places:
        return places(self.problem)

    @property
    def has_day(self) -> bool:
        return self.tempo is not None and self.tempo.tmax < float("inf")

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

    def fused(self, summary: Resumo, frota: Frota, tempo: Tempo | None) -> Resumo | None:
        """None where there is no working day to fill."""
        if tempo is None or tempo.tmax == float("inf"):
            return None
        return fuse(summary, frota, tempo, self.fusion)[0]


class Chapter(ABC):
    """A step is drawn from its number alone, so going back loses nothing."""

    title: ClassVar[Phrase]
    procedure: ClassVar[str] = ""  # the 1987 procedure that it shows, if there is one
    slide_size: ClassVar[tuple[int, int]] = 80, 16  # columns and rows

    def __init__(self, story: Story) -> None:
        self.story = story

    @property
    @abstractmethod
    def steps(self) -> int: ...

    @abstractmethod
    def draw(self, canvas: Canvas, step: int) -> str:
        """Draw the step's picture, and return its sentences."""

    def procedure_at(self, step: int) -> str:
        return self.procedure

    def line_at(self, step: int) -> str:
        """The 1987 numbers of the line of pseudocode that is running. Empty if none is shown."""
        return ""

    def landmarks(self) -> set[int]:
        """The steps that a shortened lesson must keep."""
        return {0, self.steps - 1}

    def position(self, step: int) -> str:
        return f"{step + 1}/{self.steps}"

    def map_on(self, canvas: Canvas) -> Map:
        return Map(canvas, self.story.places)

    def map_and_panel(self, canvas: Canvas) -> tuple[Map, Canvas]:
        edge = canvas.width - max(_PANEL, min(48, canvas.width // 3))
        return self.map_on(canvas.pane(columns=slice(edge - 1))), canvas.pane(
            columns=slice(edge, None)
        )
