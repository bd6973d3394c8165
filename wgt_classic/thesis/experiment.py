"""What an experiment is made of: a run's inputs, the printed figures, and the claim at stake."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from wgt_classic.common.language import Phrase, Words
from wgt_classic.common.reals import plain
from wgt_classic.common.seeds import Seed
from wgt_classic.distancias import Problem
from wgt_classic.files.bundled import case_name
from wgt_classic.files.loading import bundled_case
from wgt_classic.frota import Frota
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.fusion import Fusion
from wgt_classic.methods.trials import Totals
from wgt_classic.tempo import Prize, Tempo
from wgt_classic.thesis.authors_tours import TOUR_OF_ROW

# Table 7.9: minutes at each stop, and minutes to unload one unit for each fleet.
TFIXO = 20
TTAXA = {1: 4, 3: 2, 7: 0.8, 13: 1.2, 15: 1.5, 17: 0.69, 19: 0.8}

# No speed is printed, so claims are also tried at these: the ends of our fits, and one between.
STATED_SPEEDS = 10.25, 30, 80

FITS_FILE = Path(__file__).with_name("fits.json")
SEEDS_SEARCHED = 100_000

Costs = tuple[float, ...]

_case = cache(bundled_case)


class Fit(NamedTuple):
    """What the thesis does not give: the tour, and any speed."""

    seed: Seed
    velocidade: float | None = None

    @property
    def is_original(self) -> bool:
        """Whether the tour is one of the author's own, and not that of a searched seed."""
        return isinstance(self.seed, str)


@dataclass(frozen=True)
class Run:
    """The inputs that the thesis gives for one run."""

    problem_name: str
    fleet: int
    cfv: Costs | None = None
    cvv: Costs | None = None
    reprice: Costs | None = None
    tmax: float | None = None
    prize: Prize | None = None
    fuse: bool = False
    capv: Costs | None = None  # of vehicles that take the numbered fleet's place

    @property
    def name(self) -> str:
        return case_name(self.problem_name, self.fleet)

    @property
    def problem(self) -> Problem:
        return _case(self.problem_name, self.fleet)[0]

    @property
    def frota(self) -> Frota:
        if self.capv and self.cfv and self.cvv:
            return Frota(self.capv, self.cfv, self.cvv)
        return _case(self.problem_name, self.fleet)[1].replace(cfv=self.cfv, cvv=self.cvv)

    @property
    def fusion(self) -> Fusion | None:
        return Fusion("pairs") if self.fuse else None

    def spelled_out(self) -> "Run":
        """With its variable costs named, even where they are its fleet's own."""
        return replace(self, cvv=tuple(self.frota.cvv.tolist()))

    def tempo(self, velocidade: float | None) -> Tempo | None:
        if self.tmax is None or velocidade is None:
            return None
        return Tempo(
            tmax=self.tmax,
            tcorte=self.tmax / 2 if self.prize else 0.0,
            tfixo=TFIXO,
            ttaxa=TTAXA[self.fleet],
            velocidade=velocidade,
            prize=self.prize or "half",
        )

    def variant(self, velocidade: float | None) -> Variant:
        return Variant(self.frota, self.tempo(velocidade), self.fusion, self.reprice)

    def command(self, fit: Fit) -> list[str]:
        fleet = ["--capacity", _listed(self.capv)] if self.capv else ["--fleet", str(self.fleet)]
        words = ["solve", self.problem_name, *fleet, "--seed", str(fit.seed)]
        for name in ("cfv", "cvv", "reprice"):
            if costs := getattr(self, name):
                words += [f"--{name}", _listed(costs)]
        if tempo := self.tempo(fit.velocidade):
            for name in ("tmax", "tcorte", "tfixo", "ttaxa", "velocidade"):
                if value := getattr(tempo, name):
                    words += [f"--{name}", plain(value)]
        if self.fuse:
            words += ["--fuse", "pairs"]
        return words


def _listed(costs: Costs) -> str:
    return ",".join(map(plain, costs))


class Claim(NamedTuple):
    """It is judged on one seed at a time, by what each of its runs gives."""

    text: Phrase
    runs: tuple[Run, ...]
    margin: Callable[[Sequence[Totals]], float]  # above 0 where it holds, and 0 for a tie
    never_fails: Phrase | None = None  # the reason, if no tour could make it fail
    change: Callable[[Sequence[Totals]], float] | None = None  # the effect's size, as a share
    direction: int = -1  # the sign that it claims for the change


@dataclass(frozen=True)
class ThesisRow:
    label: Words
    run: Run
    printed: Mapping[str, float]
    note: Words = ""  # what we had to infer; or, for a row that is not matched, why
    claims: tuple[Claim, ...] = ()
    follows: str | None = None  # the row, as "7.11/4", whose seed and speed this one shares
    comparable: bool = True  # False if our figure cannot stand for the printed one
    background: Mapping[str, float] = field(default_factory=dict)  # printed, but not ours to match
    as_scanned: Mapping[str, str] = field(default_factory=dict)  # columns that we only show
    cost_in_table_13: float | None = None  # of a run for which its own table prints only fleets

    @property
    def prints_distance_or_cost(self) -> bool:
        return bool(self.printed.keys() & {"distance", "total_cost"})

    @property
    def depends_on_its_tour(self) -> bool:
        """False for a row of inputs, or of running times."""
        return self.prints_distance_or_cost or self.run.fuse

    def reprints(self, other: "ThesisRow") -> bool:
        """Whether the two have the same inputs, and print the same where both print a figure."""
        both = self.printed.keys() & other.printed.keys()
        agree = bool(both) and all(self.printed[name] == other.printed[name] for name in both)
        return agree and self.run.spelled_out() == other.run.spelled_out()


@dataclass(frozen=True)
class ThesisTable:
    number: str
    title: Phrase
    question: Phrase
    shows: Phrase
    rows: tuple[ThesisRow, ...]

    def keyed_rows(self) -> dict[str, ThesisRow]:
        return {f"{self.number}/{index}": row for index, row in enumerate(self.rows, start=1)}


@cache
def stored_fits() -> dict[str, Fit]:
    return {key: Fit(*values) for key, values in json.loads(FITS_FILE.read_text()).items()}


def fit_of(key: str, row: ThesisRow) -> Fit:
    source = row.follows or key
    if tour := TOUR_OF_ROW.get(source):
        return Fit(tour.seed, tour.velocidade if row.run.tmax else None)
    return stored_fits()[source]
