"""What each screen is about, with the run's own figures. The guide explains these."""

from dataclasses import dataclass
from typing import NamedTuple

from wgt_classic.common.reals import Floats, Ints
from wgt_classic.common.seeds import Seed
from wgt_classic.costkm import Tariff
from wgt_classic.critico import Stage
from wgt_classic.distancias import Problem
from wgt_classic.files.finder import Kind
from wgt_classic.frota import Frota
from wgt_classic.tempo import Tempo
from wgt_classic.tuned.untangling import Untangling
from wgt_classic.xyp import Xyp
from wgt_classic.zonas import Zoning


class ZonedTour(NamedTuple):
    """This is one pass through Zonas: what it was given, and what it made."""

    problem: Problem
    seed: Seed
    tour: Ints
    tariff: Tariff
    zoning: Zoning

    def customers(self, start: int, end: int) -> list[int]:
        """List the points of the trip from position `start` to just before `end`."""
        points: list[int] = self.tour[1:][start:end].tolist()
        return points


class Subject:
    """Every screen has a subject, and so has every row of a running table."""


class TitlePage(Subject):
    pass


class PointsAsked(Subject):
    pass


@dataclass
class PointsTyped(Subject):
    x: Floats  # of the points so far
    y: Floats
    wanted: int


@dataclass
class PointsListed(Subject):
    xyp: Xyp
    corrected: int | None = None


@dataclass
class DiskCounter(Subject):
    kind: Kind


@dataclass
class DistancesAsked(Subject):
    xyp: Xyp


@dataclass
class DistanceListed(Subject):
    xyp: Xyp
    dist: Floats
    i: int
    j: int


@dataclass
class TourDrawn(Subject):
    problem: Problem
    tour: Ints
    seed: Seed


@dataclass
class SwapTried(Subject):
    problem: Problem
    untangling: Untangling
    step: int


@dataclass
class TourImproved(Subject):
    problem: Problem
    tour: Ints


@dataclass
class FleetListed(Subject):
    xyp: Xyp | None
    frota: Frota | None = None


@dataclass
class TimesListed(Subject):
    tempo: Tempo | None


@dataclass
class TripCosted(Subject):
    """A row shows Cost(K,M). Here and below, positions count the customers from 0."""

    zoned: ZonedTour
    k: int
    m: int


@dataclass
class StageComputed(Subject):
    """A row shows F(K,J). `before` is the stage that it comes from, unless it is the first."""

    zoned: ZonedTour
    stage: Stage
    before: Stage | None
    j: int


@dataclass
class ArcTried(Subject):
    """The walk back has come to J, and tries Cost(I,J)."""

    zoned: ZonedTour
    i: int
    j: int


@dataclass
class CutListed(Subject):
    zoned: ZonedTour


@dataclass
class ResumoListed(Subject):
    zoned: ZonedTour


@dataclass
class ZoneListed(Subject):
    zoned: ZonedTour
    index: int


class UnsavedWork(Subject):
    """Our own screen offers to save, on the way out."""


class ReplayCard(Subject):
    """Our own screen stands between the rows of a thesis table."""
