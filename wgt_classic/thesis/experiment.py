"""What an experiment is made of: a run's inputs, the printed figures, and the claim at stake."""

import json
import re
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
from wgt_classic.thesis import day
from wgt_classic.thesis.authors_tours import TOUR_OF_ROW

FITS_FILE = Path(__file__).with_name("fits.json")
SEEDS_SEARCHED = 100_000

Costs = tuple[float, ...]

_case = cache(bundled_case)


class Fit(NamedTuple):
    """A fit has what the thesis does not print: the tour, and any speed."""

    seed: Seed
    velocidade: float | None = None

    @property
    def is_original(self) -> bool:
        """Whether the tour is one of the author's own, and not that of a searched seed."""
        return isinstance(self.seed, str)


@dataclass(frozen=True)
class Run:
    """These are the inputs that the thesis gives for one run."""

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

    @property
    def day_source(self) -> day.DaySource | None:
        """Tell how we came by the run's speed and Tfixo. It is None with no working day."""
        return day.SOURCES.get(self.problem_name, "fitted") if self.tmax else None

    @property
    def has_his_day(self) -> bool:
        return self.day_source in ("recovered", "inferred")

    def spelled_out(self) -> "Run":
        """Name the variable costs, even where they are the fleet's own."""
        return replace(self, cvv=tuple(self.frota.cvv.tolist()))

    def at_the_menu(self) -> "Run":
        """Leave out fusion and repricing, which the author did by hand after a run."""
        return replace(self.spelled_out(), fuse=False, reprice=None)

    def tempo(self, velocidade: float | None) -> Tempo | None:
        if self.tmax is None or velocidade is None:
            return None
        return Tempo(
            tmax=self.tmax,
            tcorte=self.tmax / 2 if self.prize else 0.0,
            tfixo=day.HIS_TFIXO if self.has_his_day else day.SCANNED_TFIXO,
            ttaxa=day.TTAXA[self.fleet],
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
    """A claim is judged on one seed at a time, by what each of its runs gives."""

    text: Phrase
    runs: tuple[Run, ...]
    margin: Callable[[Sequence[Totals]], float]  # above 0 where it holds, and 0 for a tie
    never_fails: Phrase | None = None  # the reason, if no tour could make it fail
    change: Callable[[Sequence[Totals]], float] | None = None  # the effect's size, as a share
    measured: Phrase | None = None  # the change's quantity, and the two rows that it is between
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
    velocidade: float | None = None  # where it takes another speed than the rest of his day

    @property
    def prints_distance_or_cost(self) -> bool:
        return bool(self.printed.keys() & {"distance", "total_cost"})

    @property
    def depends_on_its_tour(self) -> bool:
        """Whether the row has results. A row of inputs or of running times has none."""
        return self.prints_distance_or_cost or self.run.fuse

    def reprints(self, other: "ThesisRow") -> bool:
        """Whether the two have the same inputs, and print the same where both print a figure."""
        both = self.printed.keys() & other.printed.keys()
        agree = bool(both) and all(self.printed[name] == other.printed[name] for name in both)
        return agree and self.run.spelled_out() == other.run.spelled_out()

    def is_one_run_with(self, other: "ThesisRow") -> bool:
        """Whether both rows came of one run of the menu: the same inputs, and a figure alike."""
        agree = bool(self._results.items() & other._results.items())
        return agree and self.run.at_the_menu() == other.run.at_the_menu()

    @property
    def _results(self) -> dict[str, float]:
        if self.cost_in_table_13:
            return {"total_cost": self.cost_in_table_13}
        return dict(self.printed) if self.prints_distance_or_cost else {}

    def has_its_types(self, fleet: Mapping[str, int]) -> bool:
        """Whether a fleet has the vehicle types that the scan shows, whatever their counts."""
        scanned = self.as_scanned.get("fleet")
        if scanned is None or set(fleet) == set(re.findall("[A-Z]", scanned)):
            return True
        # The scan turns the 8 of "A18" into a B.
        return set(fleet) == {"A"} and bool(re.fullmatch(r"A\d B1?", scanned))


@dataclass(frozen=True)
class ThesisTable:
    number: str
    title: Phrase
    question: Phrase
    shows: Phrase
    rows: tuple[ThesisRow, ...]

    @property
    def checks_inputs(self) -> bool:
        """Whether the table prints only inputs, which our files are checked against."""
        return all(row.comparable and not row.depends_on_its_tour for row in self.rows)

    def keyed_rows(self) -> dict[str, ThesisRow]:
        return {f"{self.number}/{index}": row for index, row in enumerate(self.rows, start=1)}


@cache
def stored_fits() -> dict[str, Fit]:
    return {key: Fit(*values) for key, values in json.loads(FITS_FILE.read_text()).items()}


def fit_of(key: str, row: ThesisRow) -> Fit:
    source = row.follows or key
    if tour := TOUR_OF_ROW.get(source):
        return Fit(tour.seed, (row.velocidade or tour.velocidade) if row.run.tmax else None)
    return stored_fits()[source]
