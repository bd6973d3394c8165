"""These tables and this chart show what a comparison found."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import NamedTuple

from wgt_classic.common.language import Phrase, _, ngettext, pgettext, say
from wgt_classic.methods.comparison.study_case import StudyCase
from wgt_classic.methods.statistics import Sample, Summary
from wgt_classic.methods.study import Series
from wgt_classic.methods.study_wording import NOTHING, ONLY_WITH_A_PLAN, seed_range, shown
from wgt_classic.pictures.blocks.latex import latex_tables
from wgt_classic.pictures.blocks.table import CaptionedTable, Column, Inked, Table
from wgt_classic.pictures.comparison_chart import ProblemPanel, comparison_chart

LATEX_LABEL = "tab:wgt-compare"

METHOD, GAP, SECONDS = _("Method"), _("Gap"), _("Seconds")
_RECORD = pgettext("wins, ties and losses", "W-T-L")
OVERALL = _("All the problems together: means, and the sum of W-T-L")


class MethodRow(NamedTuple):
    """A row has the results of one method on one problem."""

    case: StudyCase
    series: Series
    summary: Summary

    @property
    def gap(self) -> float | None:
        return self.case.gap_percent(self.summary.cost.mean)

    @property
    def seconds(self) -> float:
        return fmean(trial.seconds for trial in self.series.trials)

    @property
    def is_first(self) -> bool:
        return self.series is self.case.methods[0]


@dataclass
class ComparisonTables:
    cases: Sequence[StudyCase]
    credit: str

    def of_one(self, case: StudyCase) -> Table:
        rows = [row for row in self._rows if row.case is case]
        return Table([_methods(rows)], self._figures(rows))

    def for_a_paper(self) -> CaptionedTable:
        """Several problems go down and the methods across. One problem has its methods' details."""
        if len(self.cases) > 1:
            return self._across_caption(), self._across()
        rows = self._rows
        problems = Column(say(_("Problem")), [row.case.name for row in rows], is_text=True)
        table = Table([problems, _methods(rows)], self._figures(rows))
        return f"{self.title}. {self.how_to_read}", table

    def latex(self) -> str:
        return latex_tables([self.for_a_paper()], self.credit, LATEX_LABEL)

    def chart(self) -> str:
        costs: dict[str, dict[str, Sample]] = defaultdict(dict)
        for row in self._rows:
            costs[row.case.name][row.series.method.label] = row.summary.cost
        panels = [ProblemPanel(each.name, costs[each.name], each.best_known) for each in self.cases]
        return comparison_chart(self.title, panels, self.credit)

    @cached_property
    def _rows(self) -> list[MethodRow]:
        return [
            MethodRow(case, series, case.summary(series))
            for case in self.cases
            for series in case.methods
        ]

    @property
    def seeds(self) -> Phrase:
        longest = max((series.trials for series in self.cases[0].methods), key=len)
        seeds = [trial.seed for trial in longest]
        if len(self.cases) > 1 and len(seeds) > 1 and isinstance(seeds[0], str):
            # How far the 1987 generator moves on depends on each problem's size.
            return _("{count} seeds from {first} on", count=len(seeds), first=seeds[0])
        return seed_range(seeds)

    @property
    def title(self) -> str:
        return say(_("The methods compared, on {seeds}", seeds=self.seeds))

    @property
    def how_to_read(self) -> str:
        first = _("Best, Mean and SD are of the total cost, and Seconds is the mean of a run.")
        return " ".join(map(say, [first, *self._on_the_other_figures]))

    @property
    def _on_the_other_figures(self) -> list[Phrase]:
        rows, sentences = self._rows, []
        if any(row.gap is not None for row in rows):
            sentences.append(_("Gap is how far the mean is above the best known."))
        if not all(row.is_first for row in rows):
            sentences.append(
                _(
                    "W-T-L counts the seeds on which a method costs less than {first}, the same, "
                    "and more.",
                    first=rows[0].series.method.label,
                )
            )
        if not all(row.series.method.starts for row in rows):
            sentences.append(_("A method that draws no lots runs once."))
        sentences += self.on_the_starts
        if any(row.summary.no_plan for row in rows):
            sentences.append(ONLY_WITH_A_PLAN)
        return sentences

    @property
    def on_the_starts(self) -> list[Phrase]:
        methods = [row.series.method for row in self._rows]
        counts = sorted({each.starts or 1 for each in methods if each.has_other_starts})
        return [
            ngettext("x{count} means {count} start.", "x{count} means {count} starts.", count=count)
            for count in counts
        ]

    def _figures(self, rows: Sequence[MethodRow]) -> list[Column]:
        """Make the columns of figures. A column that would say nothing is left out."""
        costs = [row.summary.cost for row in rows]
        cells: dict[Phrase, list[str]] = {}
        lengths = {len(row.series.trials) for row in self._rows if row.series.method.starts}
        if len(lengths) > 1:  # after Ctrl-C
            cells[_("Runs")] = [str(len(row.series.trials)) for row in rows]
        if any(row.summary.no_plan for row in rows):
            cells[_("No plan")] = [str(row.summary.no_plan) for row in rows]
        cells[pgettext("of the runs", "Best")] = [money(min(c.values, default=None)) for c in costs]
        cells[_("Mean")] = [money(each.mean) for each in costs]
        cells[_("SD")] = [shown(each.deviation) for each in costs]
        if any(row.gap is not None for row in rows):
            cells[GAP] = [percent(row.gap) for row in rows]
        cells[SECONDS] = [_seconds(row.seconds) for row in rows]
        if not all(row.is_first for row in rows):
            cells[_RECORD] = [_record([row]) for row in rows]
        return [Column(say(head), column) for head, column in cells.items()]

    def overall(self) -> Table:
        groups = self._by_method
        cells = {
            GAP: [percent(self._mean_gap(rows)) for rows in groups],
            SECONDS: [_seconds(fmean(row.seconds for row in rows)) for rows in groups],
            _RECORD: list(map(_record, groups)),
        }
        figures = [Column(say(head), column) for head, column in cells.items() if any(column)]
        return Table([_methods([rows[0] for rows in groups])], figures)

    @cached_property
    def _by_method(self) -> list[list[MethodRow]]:
        by_method = defaultdict(list)
        for row in self._rows:
            by_method[row.series.method].append(row)
        return list(by_method.values())

    def _mean_gap(self, rows: Sequence[MethodRow]) -> float | None:
        """A mean gap is given only for a method that has one on every problem."""
        known = [row.gap for row in rows if row.gap is not None]
        return fmean(known) if len(known) >= len(self.cases) else None

    def _across(self) -> Table:
        overall = [each for each in self.overall().columns if set(each.cells) != {NOTHING}]
        names = [case.name for case in self.cases] + [each.head for each in overall]
        columns = []
        if any(case.best_known for case in self.cases):
            known = [money(case.best_known) for case in self.cases]
            columns.append(Column(say(_("Best known")), known + [""] * len(overall)))
        for index, rows in enumerate(self._by_method):
            cells = [self._mean_cost(case, rows) for case in self.cases]
            cells += [each.cells[index] for each in overall]
            columns.append(Column(rows[0].series.method.label, cells))
        return Table([Column(say(_("Problem")), names, is_text=True)], columns)

    def _mean_cost(self, case: StudyCase, of_a_method: Sequence[MethodRow]) -> str:
        """The lowest mean is bold. One that leaves out seeds with no plan does not compete."""
        row = next((row for row in of_a_method if row.case is case), None)
        if row is None or (mean := row.summary.cost.mean) is None:
            return NOTHING
        if row.summary.no_plan:
            return f"({money(mean)})"
        rivals = [each.summary for each in self._rows if each.case is case]
        lowest = min(fmean(each.cost.values) for each in rivals if not each.no_plan)
        return Inked(money(mean), "bold" if money(mean) == money(lowest) else "")

    def _across_caption(self) -> str:
        sentences = [
            _("Each cost is a mean over the seeds, and a problem's lowest is in bold."),
            _("Seconds is the mean time of a run."),
            *self._on_the_other_figures,
        ]
        if any(row.summary.no_plan and row.summary.cost.values for row in self._rows):
            sentences.append(_("A cost in brackets leaves out seeds with no plan."))
        return f"{self.title}. {' '.join(map(say, sentences))}"


def _methods(rows: Sequence[MethodRow]) -> Column:
    return Column(say(METHOD), [row.series.method.label for row in rows], is_text=True)


def _record(rows: Sequence[MethodRow]) -> str:
    if rows[0].is_first:
        return ""
    counts = zip(*(row.summary.wins_ties_losses for row in rows), strict=True)
    return "-".join(str(sum(each)) for each in counts)


def money(cost: float | None) -> str:
    return NOTHING if cost is None else f"{cost:.2f}"


def percent(gap: float | None) -> str:
    """The best-known costs are rounded, so a match may come out a hair below them."""
    return NOTHING if gap is None else f"{gap:z.2f}%"


def _seconds(seconds: float) -> str:
    """More than two digits would be noise."""
    two_digits = float(f"{seconds:.2g}")
    return f"{two_digits:.4f}".rstrip("0").removesuffix(".")
