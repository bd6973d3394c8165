"""One problem of a comparison, with each method's runs on it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from wgt_classic.cli.case import Case
from wgt_classic.files.bundled import best_known
from wgt_classic.methods.finishing import Variant
from wgt_classic.methods.statistics import Summary, summarised
from wgt_classic.methods.study import WGT, MethodRun, Series
from wgt_classic.methods.trials import Trial
from wgt_classic.tempo import Tempo


class StudyCase(NamedTuple):
    name: str
    case: Case
    best_known: float | None
    methods: list[Series]
    prizes: dict[str, Series]  # with fusion: the 1987 method under each prize

    @classmethod
    def of(cls, name: str, case: Case, methods: Sequence[MethodRun]) -> "StudyCase":
        variant = Variant(case.frota, case.tempo, case.fusion, case.reprice)
        study = [Series(case.problem, variant, method) for method in methods]
        prizes = {}
        if WGT in methods and case.tempo and case.fusion:
            for prize, day in _under_each_prize(case.tempo).items():
                another = Series(case.problem, replace(variant, tempo=day))
                prizes[prize] = study[methods.index(WGT)] if day == case.tempo else another
        known = None if case.tempo or case.reprice else best_known(case.problem, case.frota)
        return cls(name, case, known, study, prizes)

    @property
    def other_prizes(self) -> list[Series]:
        return [series for series in self.prizes.values() if series not in self.methods]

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


def _under_each_prize(tempo: Tempo) -> dict[str, Tempo]:
    tcorte = tempo.tcorte or tempo.tmax / 2
    return {
        "none": replace(tempo, tcorte=0, prize="half"),
        "half": replace(tempo, tcorte=tcorte, prize="half"),
        "proportional": replace(tempo, tcorte=tcorte, prize="proportional"),
    }
