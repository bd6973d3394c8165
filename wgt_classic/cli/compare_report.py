"""This report shows what a comparison found, in the terminal, as LaTeX or as a chart."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import NamedTuple

from wgt_classic.cli.console import Styled
from wgt_classic.cli.input_summary import warning_lines
from wgt_classic.cli.study_case import StudyCase
from wgt_classic.cli.study_wording import NOTHING, ONLY_WITH_A_PLAN, seed_range, shown
from wgt_classic.common.language import Phrase, Words, _, joined, pgettext, say
from wgt_classic.common.reals import NOISE
from wgt_classic.methods.solving import METHODS
from wgt_classic.methods.statistics import Sample, Summary, summarised
from wgt_classic.methods.study import MANY_STARTS, Series
from wgt_classic.methods.trials import Totals
from wgt_classic.pictures.blocks.latex import latex_tables
from wgt_classic.pictures.blocks.table import Column, Table
from wgt_classic.pictures.blocks.text import WIDTH, folded, table_lines
from wgt_classic.pictures.comparison_chart import ProblemPanel, comparison_chart

ReportLines = Iterator[Styled]

_METHOD, _GAP, _SECONDS = _("Method"), _("Gap"), _("Seconds")
_RECORD = pgettext("wins, ties and losses", "W-T-L")
_OVERALL = _("All the problems together: means, and the sum of W-T-L")
_PRIZES = {
    "none": _("wgt, no prize"),
    "half": _("wgt, half prize"),
    "proportional": _("wgt, proportional prize"),
}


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
class ComparisonReport:
    cases: Sequence[StudyCase]
    credit: str

    def one_run_lines(self) -> ReportLines:
        (case,) = self.cases
        heading = _("{case}, {seeds}", case=case.case.heading, seeds=self._seeds)
        yield from (say(heading) + _known(case), "")
        yield from table_lines(_one_run_table(case))
        yield ""
        yield say(_("* the cheapest; x5: five starts"))
        yield from _after_the_table(case)

    def summary_lines(self) -> ReportLines:
        yield self._title
        for case in self.cases:
            rows = [row for row in self._rows if row.case is case]
            heading = _("{name} ({points} points)", name=case.name, points=len(case.case.problem))
            yield from (
                "",
                (say(joined([heading, case.case.fleet_heading])) + _known(case), "bold"),
            )
            yield from table_lines(Table([_methods(rows)], self._figures(rows)))
            yield from _after_the_table(case)
        if len(self.cases) > 1:
            yield from ("", (say(_OVERALL), "bold"))
            yield from table_lines(self._overall())
        yield from ("", *folded(self._how_to_read, WIDTH))

    def latex(self) -> str:
        rows = self._rows
        problems = Column(say(_("Problem")), [row.case.name for row in rows], is_text=True)
        table = Table([problems, _methods(rows)], self._figures(rows))
        tables = [(f"{self._title}. {self._how_to_read}", table)]
        if len(self.cases) > 1:
            tables.append((f"{say(_OVERALL)}.", self._overall()))
        return latex_tables(tables, self.credit)

    def chart(self) -> str:
        costs: dict[str, dict[str, Sample]] = defaultdict(dict)
        for row in self._rows:
            costs[row.case.name][row.series.method.label] = row.summary.cost
        panels = [ProblemPanel(each.name, costs[each.name], each.best_known) for each in self.cases]
        return comparison_chart(self._title, panels, self.credit)

    @cached_property
    def _rows(self) -> list[MethodRow]:
        return [
            MethodRow(case, series, case.summary(series))
            for case in self.cases
            for series in case.methods
        ]

    @property
    def _seeds(self) -> Phrase:
        longest = max((series.trials for series in self.cases[0].methods), key=len)
        seeds = [trial.seed for trial in longest]
        if len(self.cases) > 1 and len(seeds) > 1 and isinstance(seeds[0], str):
            # How far the 1987 generator moves on depends on each problem's size.
            return _("{count} seeds from {first} on", count=len(seeds), first=seeds[0])
        return seed_range(seeds)

    @property
    def _title(self) -> str:
        return say(_("The methods compared, on {seeds}", seeds=self._seeds))

    @property
    def _how_to_read(self) -> str:
        rows = self._rows
        sentences = [
            _("Best, Mean and SD are of the total cost, and Seconds is the mean of a run.")
        ]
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
        if any(row.series.method.starts == MANY_STARTS for row in rows):
            sentences.append(_("x5 is the best of five starts."))
        if any(row.summary.no_plan for row in rows):
            sentences.append(ONLY_WITH_A_PLAN)
        return " ".join(map(say, sentences))

    def _figures(self, rows: Sequence[MethodRow]) -> list[Column]:
        """Make the columns of figures. A column that would say nothing is left out."""
        costs = [row.summary.cost for row in rows]
        cells: dict[Phrase, list[str]] = {}
        lengths = {len(row.series.trials) for row in self._rows if row.series.method.starts}
        if len(lengths) > 1:  # after Ctrl-C
            cells[_("Runs")] = [str(len(row.series.trials)) for row in rows]
        if any(row.summary.no_plan for row in rows):
            cells[_("No plan")] = [str(row.summary.no_plan) for row in rows]
        cells[pgettext("of the runs", "Best")] = [
            _money(min(c.values, default=None)) for c in costs
        ]
        cells[_("Mean")] = [_money(each.mean) for each in costs]
        cells[_("SD")] = [shown(each.deviation) for each in costs]
        if any(row.gap is not None for row in rows):
            cells[_GAP] = [_percent(row.gap) for row in rows]
        cells[_SECONDS] = [_seconds(row.seconds) for row in rows]
        if not all(row.is_first for row in rows):
            cells[_RECORD] = [_record([row]) for row in rows]
        return [Column(say(head), column) for head, column in cells.items()]

    def _overall(self) -> Table:
        """A mean gap is given only for a method that has one on every problem."""
        by_method = defaultdict(list)
        for row in self._rows:
            by_method[row.series.method].append(row)
        groups, gaps = list(by_method.values()), []
        for rows in groups:
            known = [row.gap for row in rows if row.gap is not None]
            gaps.append(_percent(fmean(known) if len(known) >= len(self.cases) else None))
        seconds = [_seconds(fmean(row.seconds for row in rows)) for rows in groups]
        cells = {_GAP: gaps, _SECONDS: seconds, _RECORD: list(map(_record, groups))}
        figures = [Column(say(head), column) for head, column in cells.items() if any(column)]
        return Table([_methods([rows[0] for rows in groups])], figures)


def _methods(rows: Sequence[MethodRow]) -> Column:
    return Column(say(_METHOD), [row.series.method.label for row in rows], is_text=True)


def _record(rows: Sequence[MethodRow]) -> str:
    if rows[0].is_first:
        return ""
    counts = zip(*(row.summary.wins_ties_losses for row in rows), strict=True)
    return "-".join(str(sum(each)) for each in counts)


def _money(cost: float | None) -> str:
    return NOTHING if cost is None else f"{cost:.2f}"


def _percent(gap: float | None) -> str:
    """The best-known costs are rounded, so a match may come out a hair below them."""
    return NOTHING if gap is None else f"{gap:z.2f}%"


def _seconds(seconds: float) -> str:
    """More than two digits would be noise."""
    return f"{float(f'{seconds:.2g}'):.4f}".rstrip("0").removesuffix(".")


def _known(case: StudyCase) -> str:
    return say(_("; best known {cost:g}", cost=case.best_known)) if case.best_known else ""


def _one_run_table(case: StudyCase) -> Table:
    trials = [series.trials[0] for series in case.methods]
    least = min(trial.cost for trial in trials if trial.cost is not None)
    heads: list[Words] = [_METHOD, _("Cost"), "", _GAP if case.best_known else ""]
    rows = [[*map(say, heads), say(_SECONDS), say(_("Fleet"))]]
    for series, trial in zip(case.methods, trials, strict=True):
        label, seconds, totals = series.method.label, f"{trial.seconds:.3f}", trial.result
        if isinstance(totals, Totals):
            gap = _percent(case.gap_percent(trial.cost)) if case.best_known else ""
            mark = "*" if totals.total_cost <= least * (1 + NOISE) else ""
            rows.append([label, _money(trial.cost), mark, gap, seconds, totals.mix])
        else:
            rows.append([label, say(_("no plan")), "", "", seconds, ""])
    return Table.of_rows(rows, sides="<><>><")


def _after_the_table(case: StudyCase) -> ReportLines:
    yield from (*_remarks(case), *warning_lines(case.case.inputs))
    if case.prizes:
        yield ""
        yield from table_lines(_prize_table(case))


def _remarks(case: StudyCase) -> Iterator[str]:
    """List each remark once, after the methods that it is about."""
    labels: dict[Phrase, dict[str, None]] = defaultdict(dict)
    for series in case.methods:
        for trial in series.trials:
            for remark in [trial.failure.phrase] if trial.failure else trial.notes:
                labels[remark][series.method.label] = None
    for remark, about in labels.items():
        yield say(remark.at(", ".join(about)))


def _prize_table(case: StudyCase) -> Table:
    """Give each prize's mean cost, over the seeds that all the prizes have had."""
    compared = {say(_PRIZES[prize]): series for prize, series in case.prizes.items()}
    planner = next((each for each in case.methods if METHODS[each.method.name].plans_days), None)
    if planner:
        compared[planner.method.name] = planner
    seeds = min(len(series.trials) for series in compared.values())
    costs = [summarised(series.trials[:seeds], []).cost.mean for series in compared.values()]
    without_prize, least = costs[0], costs[-1] if planner else None
    share_head = say(_("Share of best's saving")) if least is not None else ""
    rows = [[say(_("What the prize collects")), say(_("Cost")), share_head]]
    for name, cost in zip(compared, costs, strict=True):
        share = ""
        if without_prize and least and cost and without_prize - least > 0.005:
            share = f"{(without_prize - cost) / (without_prize - least):z.0%}"
        rows.append([name, say(_("no plan")) if cost is None else _money(cost), share])
    return Table.of_rows(rows)
