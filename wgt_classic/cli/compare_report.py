"""This report shows in the terminal what a comparison found."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from wgt_classic.cli.case import Case
from wgt_classic.cli.console import Styled
from wgt_classic.cli.input_summary import warning_lines
from wgt_classic.common.language import Phrase, Words, _, joined, say
from wgt_classic.common.reals import NOISE
from wgt_classic.methods.comparison.study_case import StudyCase
from wgt_classic.methods.comparison.tables import (
    GAP,
    METHOD,
    OVERALL,
    SECONDS,
    ComparisonTables,
    money,
    percent,
)
from wgt_classic.methods.solving import METHODS
from wgt_classic.methods.statistics import summarised
from wgt_classic.methods.trials import Totals
from wgt_classic.pictures.blocks.table import Table
from wgt_classic.pictures.blocks.text import WIDTH, folded, table_lines

ReportLines = Iterator[Styled]

_PRIZES = {
    "none": _("wgt, no prize"),
    "half": _("wgt, half prize"),
    "proportional": _("wgt, proportional prize"),
}


def one_run_lines(tables: ComparisonTables, given: Case) -> ReportLines:
    (case,) = tables.cases
    heading = _("{case}, {seeds}", case=given.heading, seeds=tables.seeds)
    yield from (say(heading) + _known(case), "")
    yield from table_lines(_one_run_table(case))
    yield ""
    yield " ".join(map(say, [_("* marks the cheapest."), *tables.on_the_starts]))
    yield from _after_the_table(case, given)


def summary_lines(tables: ComparisonTables, given: Sequence[Case]) -> ReportLines:
    yield tables.title
    for case, each in zip(tables.cases, given, strict=False):  # Ctrl-C may have left some untried
        heading = _("{name} ({points} points)", name=case.name, points=len(case.problem))
        yield from ("", (say(joined([heading, each.fleet_heading])) + _known(case), "bold"))
        yield from table_lines(tables.of_one(case))
        yield from _after_the_table(case, each)
    if len(tables.cases) > 1:
        yield from ("", (say(OVERALL), "bold"))
        yield from table_lines(tables.overall())
    yield from ("", *folded(tables.how_to_read, WIDTH))


def _known(case: StudyCase) -> str:
    return say(_("; best known {cost:g}", cost=case.best_known)) if case.best_known else ""


def _one_run_table(case: StudyCase) -> Table:
    trials = [series.trials[0] for series in case.methods]
    least = min(trial.cost for trial in trials if trial.cost is not None)
    heads: list[Words] = [METHOD, _("Cost"), "", GAP if case.best_known else ""]
    rows = [[*map(say, heads), say(SECONDS), say(_("Fleet"))]]
    for series, trial in zip(case.methods, trials, strict=True):
        label, seconds, totals = series.method.label, f"{trial.seconds:.3f}", trial.result
        if isinstance(totals, Totals):
            gap = percent(case.gap_percent(trial.cost)) if case.best_known else ""
            mark = "*" if totals.total_cost <= least * (1 + NOISE) else ""
            rows.append([label, money(trial.cost), mark, gap, seconds, totals.mix])
        else:
            rows.append([label, say(_("no plan")), "", "", seconds, ""])
    return Table.of_rows(rows, sides="<><>><")


def _after_the_table(case: StudyCase, given: Case) -> ReportLines:
    yield from (*_remarks(case), *warning_lines(given.inputs))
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
        rows.append([name, say(_("no plan")) if cost is None else money(cost), share])
    return Table.of_rows(rows)
