"""One problem of a comparison, with each method's runs on it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from wgt_classic.distancias import Problem
from wgt_classic.files.bundled import best_known
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.statistics import Summary, summarised
from wgt_classic.methods.study import MethodRun, Series
from wgt_classic.methods.trials import Trial
from wgt_classic.tempo import Tempo


class StudyCase(NamedTuple):
    name: str
    problem: Problem
    best_known: float | None
    methods: list[Series]
    prizes: dict[str, Series]  # with fusion: the 1987 method under each prize

    @classmethod
    def of(
        cls, name: str, problem: Problem, variant: Variant, methods: Sequence[MethodRun]
    ) -> "StudyCase":
        study = [Series(problem, variant, method) for method in methods]
        prizes = {}
        wgt = next((series for series in study if series.method.is_wgt), None)
        if wgt and variant.tempo and variant.fusion:
            for prize, day in _under_each_prize(variant.tempo).items():
                another = Series(problem, replace(variant, tempo=day))
                prizes[prize] = wgt if day == variant.tempo else another
        known = None if variant.tempo or variant.reprice else best_known(problem, variant.frota)
        return cls(name, problem, known, study, prizes)

    @property
    def all_series(self) -> list[Series]:
        other_prizes = [series for series in self.prizes.values() if series not in self.methods]
        return [*self.methods, *other_prizes]

    def as_far_as_run(self) -> "StudyCase":
        """Leave out the series that Ctrl-C left untried."""
        has_prizes = all(series.trials for series in self.prizes.values())
        methods = [series for series in self.methods if series.trials]
        return self._replace(methods=methods, prizes=self.prizes if has_prizes else {})

    def gap_percent(self, cost: float | None) -> float | None:
        return None if cost is None or not self.best_known else 100 * (cost / self.best_known - 1)

    def summary(self, series: Series) -> Summary:
        """Set a series against the first method.

        A method that draws no lots meets every seed of the other.
        """
        first = self.methods[0]
        seeds = max(len(first.trials), len(series.trials))

        def on_every_seed(each: Series) -> list[Trial]:
            return each.trials if each.method.starts else each.trials * seeds

        paired = summarised(on_every_seed(series), on_every_seed(first))
        return summarised(series.trials, [])._replace(extra_cost=paired.extra_cost)


def refuse_if_no_plan(cases: Sequence[StudyCase]) -> None:
    trials = [trial for each in cases for series in each.methods for trial in series.trials]
    failures = [trial.failure for trial in trials if trial.failure]
    if len(failures) == len(trials):
        raise failures[0]


def _under_each_prize(tempo: Tempo) -> dict[str, Tempo]:
    tcorte = tempo.tcorte or tempo.tmax / 2
    return {
        "none": replace(tempo, tcorte=0, prize="half"),
        "half": replace(tempo, tcorte=tcorte, prize="half"),
        "proportional": replace(tempo, tcorte=tcorte, prize="proportional"),
    }
