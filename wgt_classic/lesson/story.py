"""The run that the lesson tells, and what every chapter has in common."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from wgt_classic.costkm import Tariff
from wgt_classic.distancias import Problem
from wgt_classic.errors import Language, Phrase
from wgt_classic.frota import Frota
from wgt_classic.giro import giro
from wgt_classic.lesson.canvas import Canvas, Ink
from wgt_classic.lesson.maps import Map
from wgt_classic.lesson.places import Places, places
from wgt_classic.methods.fusion import Fusion, fuse
from wgt_classic.opt2 import opt2
from wgt_classic.reals import Ints
from wgt_classic.resumo import Resumo
from wgt_classic.rotaleatoria import rotaleatoria
from wgt_classic.tempo import Tempo
from wgt_classic.zonas import Zoning, zonas

Lines = list[str | tuple[str, Ink]]

_PANEL = 36


@dataclass
class Story:
    problem: Problem
    frota: Frota
    tempo: Tempo | None
    seed: int
    language: Language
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

    def fused(self, summary: Resumo, frota: Frota, tempo: Tempo | None) -> Resumo | None:
        """None where there is no working day to fill."""
        if tempo is None or tempo.tmax == float("inf"):
            return None
        return fuse(summary, frota, tempo, self.fusion)[0]


class Chapter(ABC):
    """A step is drawn from its number alone, so going back loses nothing."""

    title: ClassVar[Phrase]
    procedure: ClassVar[str]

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

    def position(self, step: int) -> str:
        return f"{step + 1}/{self.steps}"

    def say(self, phrase: Phrase, **values: object) -> str:
        return phrase.say(self.story.language, **values)

    def map_on(self, canvas: Canvas) -> Map:
        return Map(canvas, self.story.places, self.story.language)

    def map_and_panel(self, canvas: Canvas) -> tuple[Map, Canvas]:
        edge = canvas.width - max(_PANEL, min(48, canvas.width // 3))
        return self.map_on(canvas.part(columns=slice(edge - 1))), canvas.part(
            columns=slice(edge, None)
        )


def figure(value: float) -> str:
    """Short enough for a sentence: one decimal, or three digits for a small value."""
    if value == float("inf"):
        return "∞"
    return f"{value:.3g}" if abs(value) < 10 else f"{value:.1f}".removesuffix(".0")


def numbers(points: Ints | list[int] | tuple[int, ...], most: int = 12) -> str:
    """Points as users count them, with the middle of a long run left out."""
    texts = [str(point + 1) for point in points]
    if len(texts) > most:
        texts = [*texts[: most // 2], "…", *texts[-(most // 2) :]]
    return " ".join(texts)


def window(count: int, focus: int, size: int) -> range:
    """At most `size` of `count` indexes, around `focus`."""
    first = max(0, min(focus - size // 2, count - size))
    return range(first, min(count, first + max(0, size)))


def bar(share: float, width: int) -> str:
    return ("█" * round(share * width)).ljust(width, "·")
